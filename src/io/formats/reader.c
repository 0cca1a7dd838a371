#include "io/formats/reader.h"

enum { MAX_TITLES = 10 };

bool sc_next_data_line(sc_lines *lines) {
    while (sc_next_line(lines)) {
        const sc_span word = sc_next_word(lines);
        lines->rest.begin = word.begin;
        if (word.begin < word.end && *word.begin != '#' && *word.begin != '%')
            return true;
    }
    return false;
}

int32_t sc_take_integers(sc_lines *lines, int64_t *values, int32_t most) {
    int32_t count = 0;
    for (; count < most; count++) {
        const sc_span word = sc_next_word(lines);
        if (!sc_span_integer(word, &values[count])) {
            lines->rest.begin = word.begin;
            break;
        }
    }
    return count;
}

int32_t sc_skip_titles(sc_lines *lines) {
    sc_lines ahead = *lines;
    for (int32_t titles = 0; titles <= MAX_TITLES; titles++) {
        const sc_lines before = ahead;
        int64_t number = 0;
        if (!sc_next_data_line(&ahead))
            break;
        if (sc_take_integers(&ahead, &number, 1) == 1) {
            *lines = before;
            return titles;
        }
    }
    return 0;
}

sumcolor_status sc_declare_size(sc_reader *reader, int64_t vertices, int64_t edges) {
    if (vertices < 0 || vertices > SC_MAX_VERTICES || edges < 0 || edges > SC_MAX_EDGES)
        return SC_BAD_LINE(&reader->lines, "a graph has 0 to %d vertices and 0 to %d edges", SC_MAX_VERTICES,
                           SC_MAX_EDGES);
    reader->vertices = vertices;
    reader->declared_edges = edges;
    return SUMCOLOR_OK;
}

sumcolor_status sc_read_vertex_number(sc_reader *r, int64_t *vertex) {
    const sumcolor_status status = sc_next_integer(&r->lines, "a vertex number", vertex);
    if (status)
        return status;
    if (*vertex < 0 || *vertex > r->vertices)
        return SC_BAD_LINE(&r->lines, "vertex %lld is outside 1 to %lld", (long long)*vertex,
                           (long long)r->vertices);
    if (*vertex == 0 && !r->line_of_zero) {
        r->line_of_zero = r->lines.number;
        r->first_id = 0;
    }
    if (*vertex == r->vertices && !r->line_of_last)
        r->line_of_last = r->lines.number;
    if (r->line_of_zero && r->line_of_last)
        return SC_BAD_LINE(&r->lines,
                           "vertices 0 (line %lld) and %lld (line %lld) both occur, but there are only %lld",
                           (long long)r->line_of_zero, (long long)r->vertices, (long long)r->line_of_last,
                           (long long)r->vertices);
    return SUMCOLOR_OK;
}

sumcolor_status sc_check_index(const sc_reader *reader, int64_t graphs) {
    const int64_t wanted = reader->settings->index;
    if (graphs == 0)
        return SC_BAD_INPUT(reader->lines.error, "%s: holds no graph", reader->file.name);
    if (wanted > graphs || (graphs > 1 && !wanted))
        return SC_BAD_INPUT(reader->lines.error,
                            "%s: holds %lld graphs; choose one with --index, counting from 1",
                            reader->file.name, (long long)graphs);
    return SUMCOLOR_OK;
}

sumcolor_status sc_read_numbered_edge(sc_reader *reader) {
    int64_t u = 0, v = 0;
    sumcolor_status status = sc_read_vertex_number(reader, &u);
    if (!status)
        status = sc_read_vertex_number(reader, &v);
    if (status)
        return status;
    sc_builder_add(&reader->builder, (int32_t)u, (int32_t)v);
    reader->listed_edges++;
    reader->weights |= sc_span_length(sc_next_word(&reader->lines)) > 0;
    return SUMCOLOR_OK;
}

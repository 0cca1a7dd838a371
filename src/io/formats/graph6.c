/* graph6 and sparse6, as nauty defines them: one graph on each line, six bits in each character. */
#include <string.h>

#include "core/numbers.h"
#include "io/formats/reader.h"

static const char INCREMENTAL[] = "this is incremental sparse6, in which a line changes the graph before it; "
                                  "rewrite the file with 'copyg -s'";
static const char DIRECTED[] = "this is digraph6; make it undirected with 'underlyingg'";

typedef struct code {
    bool sparse;
    int64_t vertices;
    const char *data;
    int64_t bits, next;
} code;

static int64_t take_bits(code *c, int32_t count) {
    int64_t value = 0;
    for (; count > 0; count--, c->next++)
        value = value << 1 | ((c->data[c->next / 6] - 63) >> (5 - c->next % 6) & 1);
    return value;
}

/* Returns what is wrong with a line, or NULL. */
static const char *open_code(sc_span line, code *c) {
    line = sc_span_trim(line);
    if (sc_span_length(line) > 2 && *line.begin == '>')
        line.begin += strncmp(line.begin, ">>graph6<<", 10) == 0    ? 10
                      : strncmp(line.begin, ">>sparse6<<", 11) == 0 ? 11
                                                                    : 0;
    if (line.begin < line.end && *line.begin == ';')
        return INCREMENTAL;
    if (sc_begins_with(line.begin, ">>digraph6<<") || (line.begin < line.end && *line.begin == '&'))
        return DIRECTED;
    c->sparse = line.begin < line.end && *line.begin == ':';
    line.begin += c->sparse;
    for (const char *at = line.begin; at < line.end; at++)
        if (*at < 63 || *at > 126)
            return "a character is outside ? to ~, so this is not graph6 or sparse6";
    const int32_t marks = sc_span_length(line) > 1 && line.begin[0] == '~' ? 1 + (line.begin[1] == '~') : 0;
    const int32_t size_bits = marks ? 18 * marks : 6;
    c->data = line.begin + marks;
    c->bits = 6 * (line.end - c->data);
    c->next = 0;
    if (c->bits < size_bits)
        return "the line ends before the number of vertices";
    c->vertices = take_bits(c, size_bits);
    if (c->vertices > SC_MAX_VERTICES)
        return "the graph has more vertices than the limit";
    if (!c->sparse && c->bits - c->next != (sc_triangle(c->vertices - 1) + 5) / 6 * 6)
        return "the line's length does not fit its number of vertices; it may be cut off";
    return NULL;
}

static bool next_code_line(sc_lines *lines) {
    while (sc_next_line(lines))
        if (sc_span_length(sc_span_trim(lines->rest)) > 0)
            return true;
    return false;
}

bool sc_looks_like_graph6(const sc_reader *reader) {
    sc_lines lines = reader->lines;
    code c;
    int32_t valid = 0;
    while (valid < 3 && next_code_line(&lines)) {
        if (strncmp(lines.rest.begin, ">>graph6<<", 10) == 0 ||
            strncmp(lines.rest.begin, ">>sparse6<<", 11) == 0)
            return true;
        const char *fault = open_code(lines.rest, &c);
        if (fault)
            return (fault == INCREMENTAL && valid > 0) ||
                   (fault == DIRECTED && !strpbrk(lines.rest.begin, " \t,"));
        valid++;
    }
    return valid > 0;
}

static void add_dense_edges(sc_reader *reader, code *c) {
    for (int32_t v = 1; v < c->vertices && !reader->lines.status; v++) {
        for (int32_t u = 0; u < v; u++)
            if (take_bits(c, 1))
                sc_builder_add(&reader->builder, u, v);
        reader->lines.status = sc_file_overdue(&reader->file, reader->lines.error);
    }
}

static void add_sparse_edges(sc_reader *reader, code *c) {
    const int32_t width = sc_bit_length((int32_t)SC_MAX(c->vertices - 1, 0));
    for (int64_t v = 0; c->bits - c->next > width;) {
        v += take_bits(c, 1);
        const int64_t x = take_bits(c, width);
        if (x > v)
            v = x;
        else if (v < c->vertices)
            sc_builder_add(&reader->builder, (int32_t)x, (int32_t)v);
    }
}

sumcolor_status sc_read_graph6(sc_reader *reader) {
    sc_lines *lines = &reader->lines, chosen = *lines;
    const int64_t wanted = reader->settings->index;
    int64_t graphs = 0;
    while (next_code_line(lines)) {
        if (*lines->rest.begin == ';')
            return SC_BAD_LINE(lines, "%s", INCREMENTAL);
        if (++graphs == SC_MAX(wanted, 1))
            chosen = *lines;
    }
    const sumcolor_status status = lines->status ? lines->status : sc_check_index(reader, graphs);
    if (status)
        return status;
    code c;
    const char *fault = open_code(chosen.rest, &c);
    if (fault)
        return SC_BAD_LINE(&chosen, "%s", fault);
    reader->vertices = c.vertices;
    reader->first_id = 0;
    reader->format = c.sparse ? "sparse6" : "graph6";
    if (c.sparse)
        add_sparse_edges(reader, &c);
    else
        add_dense_edges(reader, &c);
    return SUMCOLOR_OK;
}

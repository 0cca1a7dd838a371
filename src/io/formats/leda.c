/* LEDA: `LEDA.GRAPH`, two types, perhaps the direction, n, n labels as `|{label}|`, m, and m edges. */
#include "io/formats/reader.h"

static sumcolor_status next_count(sc_lines *lines, const char *expected, int64_t *count) {
    return sc_next_data_line(lines) ? sc_next_integer(lines, expected, count)
                                    : SC_BAD_LINE(lines, "expected %s, but the file ends", expected);
}

static sumcolor_status read_labels(sc_reader *reader) {
    sc_lines *lines = &reader->lines;
    for (int32_t v = 0; v < reader->vertices; v++) {
        const sc_span line = sc_next_data_line(lines) ? sc_span_trim(lines->rest) : sc_span_of("");
        if (sc_span_length(line) < 4 || !sc_begins_with(line.begin, "|{"))
            return sc_unexpected(lines, "a node, as in |{label}|", line);
        sc_label_vertex(reader, v, (sc_span){line.begin + 2, line.end - 2});
    }
    return SUMCOLOR_OK;
}

sumcolor_status sc_read_leda(sc_reader *reader) {
    sc_lines *lines = &reader->lines;
    int64_t vertices = -1, edges = 0;
    for (int32_t i = 0; i < 3; i++)
        sc_next_data_line(lines);
    sumcolor_status status = next_count(lines, "the number of nodes", &vertices);
    if (!status && vertices < 0)
        status = next_count(lines, "the number of nodes", &vertices);
    if (!status && !(status = sc_declare_size(reader, vertices, 0)))
        status = read_labels(reader);
    if (!status && !(status = next_count(lines, "the number of edges", &edges)))
        status = sc_declare_size(reader, vertices, edges);
    while (!status && sc_next_data_line(lines))
        status = sc_read_numbered_edge(reader);
    reader->weights = false;
    return status ? status : sc_name_numbers_by_labels(reader);
}

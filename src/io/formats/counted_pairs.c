/* `n m` on one line or two, or `n` alone; then the pairs, numbered from 0 or from 1. */
#include "io/formats/reader.h"

sumcolor_status sc_read_counted_pairs(sc_reader *reader) {
    sc_lines *lines = &reader->lines;
    int64_t size[2] = {0, 0}, next[2];
    sc_skip_titles(lines);
    const int32_t given = sc_next_data_line(lines) ? sc_take_integers(lines, size, 2) : 0;
    if (given == 0)
        return SC_BAD_LINE(lines, "expected the numbers of vertices and edges");
    sc_lines ahead = *lines;
    if (given == 1 && sc_next_data_line(&ahead) && sc_take_integers(&ahead, next, 2) == 1) {
        size[1] = next[0];
        *lines = ahead;
    }
    sumcolor_status status = sc_declare_size(reader, size[0], size[1]);
    while (!status && sc_next_data_line(lines))
        status = sc_read_numbered_edge(reader);
    if (!status && reader->listed_edges > 0 && !reader->line_of_zero && !reader->line_of_last)
        SC_WARN(reader, "neither vertex 0 nor vertex %lld occurs; taking the numbers to start at 1",
                (long long)reader->vertices);
    return status;
}

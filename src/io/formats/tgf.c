/* The Trivial Graph Format: lines of an id and a label, a line with only `#`, then lines of two ids and a
 * label. */
#include "io/formats/reader.h"

static bool is_divider(sc_span line) {
    return sc_span_is(sc_span_trim(line), "#");
}

/* Without the extension, the nodes must be numbered in order, and edges must follow the divider. */
bool sc_looks_like_tgf(const sc_reader *reader) {
    sc_lines lines = sc_lines_of(&reader->file, NULL);
    int64_t first = 0, count = 0, number[2] = {0, 0};
    for (; sc_next_line(&lines) && !is_divider(lines.rest); count++) {
        if (sc_take_integers(&lines, number, 1) == 0 || (count > 0 && number[0] != first + count))
            return false;
        first = count ? first : number[0];
    }
    return count >= 2 && sc_next_line(&lines) && sc_take_integers(&lines, number, 2) == 2 &&
           number[0] < first + count && number[1] < first + count;
}

static sumcolor_status read_edge(sc_reader *reader, sc_span first) {
    sc_lines *lines = &reader->lines;
    const sc_span ends[2] = {first, sc_next_word(lines)};
    for (int32_t i = 0; i < 2; i++)
        if (sc_find_named(reader, ends[i]) < 0)
            return sc_unexpected(lines, "the id of a node listed above", ends[i]);
    return sc_add_named_edge(reader, lines, ends[0], ends[1]);
}

sumcolor_status sc_read_tgf(sc_reader *reader) {
    sc_lines *lines = &reader->lines;
    sumcolor_status status = SUMCOLOR_OK;
    bool divided = false;
    for (lines->loose = false; !status && sc_next_line(lines);) {
        const sc_span id = sc_next_word(lines);
        int32_t vertex = 0;
        if (sc_span_length(id) == 0 || *id.begin == '#')
            divided |= sc_span_is(id, "#") && reader->names.count > 0;
        else if (divided)
            status = read_edge(reader, id);
        else if (!(status = sc_name_vertex(reader, lines, id, &vertex)))
            sc_label_vertex(reader, vertex, lines->rest);
    }
    sc_prefer_labels(reader, false);
    return status || divided ? status : SC_BAD_LINE(lines, "expected a line with only #, and then the edges");
}

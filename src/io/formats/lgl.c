/* Large Graph Layout: a line `# vertex`, then a line for each of its neighbours, perhaps with a weight. */
#include "io/formats/reader.h"
#include "io/text/spelling.h"

/* Without the extension it must have several such blocks, and no line that could be an edge. */
bool sc_looks_like_lgl(const sc_reader *reader) {
    enum { SAMPLED_LINES = 400 };
    int32_t blocks = 0;
    bool after_neighbour = false;
    for (sc_lines lines = sc_lines_of(&reader->file, NULL);
         lines.number < SAMPLED_LINES && sc_next_line(&lines);) {
        const sc_span first = sc_next_word(&lines), second = sc_next_word(&lines);
        const bool heading = sc_span_is(first, "#");
        if (sc_span_length(sc_next_word(&lines)) > 0 ||
            (heading ? sc_span_length(second) == 0
                     : lines.number == 1 || (sc_span_length(second) > 0 && !sc_is_number(second))))
            return false;
        if (!heading && sc_span_length(second) > 0 && sc_is_number(first) &&
            !memchr(second.begin, '.', sc_span_length(second)))
            return false;
        if (!heading && (memchr(first.begin, ',', sc_span_length(first)) ||
                         memchr(first.begin, ';', sc_span_length(first))))
            return false;
        blocks += heading && after_neighbour;
        after_neighbour = !heading && sc_span_length(first) > 0;
    }
    return blocks >= 2;
}

sumcolor_status sc_read_lgl(sc_reader *reader) {
    sc_lines *lines = &reader->lines;
    sumcolor_status status = SUMCOLOR_OK;
    int32_t source = -1, target = 0;
    for (lines->loose = false; !status && sc_next_line(lines);) {
        const sc_span first = sc_next_word(lines), second = sc_next_word(lines);
        if (sc_span_is(first, "#"))
            status = sc_name_vertex(
                reader, lines,
                (sc_span){second.begin, sc_span_trim((sc_span){second.begin, lines->rest.end}).end}, &source);
        else if (sc_span_length(first) == 0)
            continue;
        else if (source < 0 || (sc_span_length(second) > 0 && !sc_is_number(second)))
            status =
                sc_unexpected(lines, source < 0 ? "# and a vertex" : "a weight", source < 0 ? first : second);
        else if (!(status = sc_name_vertex(reader, lines, first, &target)))
            sc_builder_add(&reader->builder, source, target);
    }
    return status;
}

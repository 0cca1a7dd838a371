/* Matrix Market coordinates: a banner, `rows columns entries`, then `i j [values]` from 1. Copies in
 * circulation lack the banner or the size line, or have the size line as a comment. */
#include "core/numbers.h"
#include "io/formats/reader.h"

static sumcolor_status declare(sc_reader *reader, const int64_t size[3]) {
    if (size[0] != size[1])
        return SC_BAD_LINE(&reader->lines, "the matrix is %lld by %lld, but a graph's is square",
                           (long long)size[0], (long long)size[1]);
    return sc_declare_size(reader, size[0], size[2]);
}

/* Reads up to the line before the first entry. */
static sumcolor_status read_header(sc_reader *reader) {
    sc_lines *lines = &reader->lines;
    int64_t size[4], commented[3] = {-1, -1, -1};
    for (sc_lines before = *lines; sc_next_line(lines); before = *lines) {
        sc_span word = sc_next_word(lines);
        const bool comment = word.begin < word.end && *word.begin == '%';
        for (lines->rest.begin = word.begin; lines->rest.begin < word.end && *lines->rest.begin == '%';)
            lines->rest.begin++;
        const int32_t count = sc_take_integers(lines, size, 4);
        const bool sized = count == 3 && sc_span_length(lines->rest) == 0;
        if (!comment && count > 0) {
            if (sized)
                return declare(reader, size);
            *lines = before;
            break;
        }
        if (sized && size[0] == size[1])
            SC_COPY(commented, size, 3);
        if (sc_span_is(sc_next_word(lines), "matrixmarket") && sc_span_is(sc_next_word(lines), "matrix") &&
            sc_span_is(sc_next_word(lines), "array"))
            return SC_BAD_LINE(lines, "this is a dense Matrix Market array; save it in coordinate form");
    }
    return commented[0] < 0 ? SUMCOLOR_OK : declare(reader, commented);
}

sumcolor_status sc_read_matrix_market(sc_reader *reader) {
    sumcolor_status status = read_header(reader);
    const bool sized = reader->vertices >= 0;
    if (!sized)
        reader->vertices = SC_MAX_VERTICES;
    int64_t largest = 0;
    while (!status && sc_next_data_line(&reader->lines)) {
        sc_lines ahead = reader->lines;
        int64_t ends[2] = {0, 0};
        if (!sized && sc_take_integers(&ahead, ends, 2) == 2)
            largest = SC_MAX(largest, SC_MAX(ends[0], ends[1]));
        status = sc_read_numbered_edge(reader);
    }
    if (status)
        return status;
    if (!sized) {
        reader->vertices = largest + 1 - reader->first_id;
        SC_WARN(reader, "has no size line, so its %lld vertices end at the highest that occurs",
                (long long)reader->vertices);
    }
    if (reader->line_of_zero)
        SC_WARN(reader, "%s", "vertices are numbered from 0, not from 1");
    reader->builder.loops = 0; /* a diagonal is normal here */
    return SUMCOLOR_OK;
}

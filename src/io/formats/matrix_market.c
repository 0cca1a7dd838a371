/* Matrix Market coordinates: a banner, `rows columns entries`, then `i j [values]` from 1. Copies in
 * circulation lack the banner or the size line, or have the size line as a comment. The array form lists
 * every value, column by column. */
#include "core/numbers.h"
#include "io/formats/reader.h"
#include "io/tables/table.h"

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
    }
    return commented[0] < 0 ? SUMCOLOR_OK : declare(reader, commented);
}

/* A symmetric array has only its lower triangle, and a skew one not even the diagonal. */
static sumcolor_status read_array(sc_reader *reader, sc_span symmetry) {
    sc_lines *lines = &reader->lines;
    int64_t size[3] = {0, 0, 0};
    if (!sc_next_data_line(lines) || sc_take_integers(lines, size, 2) != 2)
        return SC_BAD_LINE(lines, "expected the numbers of rows and columns");
    sumcolor_status status = declare(reader, size);
    const bool skew = sc_span_is(symmetry, "skew-symmetric"),
               triangle = skew || sc_span_among(symmetry, "symmetric hermitian");
    for (int32_t column = 0; column < size[0] && !status; column++)
        for (int32_t row = triangle ? column + skew : 0; row < size[0] && !status; row++) {
            if (!sc_next_data_line(lines))
                return SC_BAD_LINE(lines, "the array ends in column %d of %lld; it may be cut off",
                                   column + 1, (long long)size[0]);
            for (sc_span value = sc_next_word(lines); !status && value.begin < value.end;
                 value = sc_next_word(lines)) {
                const sc_cell_kind kind = sc_kind_of_text(value);
                status = sc_is_numeric(kind) ? SUMCOLOR_OK : sc_unexpected(lines, "a number", value);
                reader->weights |= kind > SC_CELL_ONE;
                if (kind != SC_CELL_ZERO && row != column)
                    sc_builder_add(&reader->builder, row + 1, column + 1);
            }
        }
    return status || !sc_next_data_line(lines) ? status
                                               : SC_BAD_LINE(lines, "more values than the array has cells");
}

static sumcolor_status read_coordinates(sc_reader *reader) {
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

sumcolor_status sc_read_matrix_market(sc_reader *reader) {
    enum { LATEST_BANNER = 10 };
    for (sc_lines lines = reader->lines; lines.number < LATEST_BANNER && sc_next_line(&lines);) {
        if (!sc_span_among(sc_next_word(&lines), "%%matrixmarket %matrixmarket matrixmarket"))
            continue;
        const sc_span object = sc_next_word(&lines), form = sc_next_word(&lines);
        if (sc_span_is(object, "vector"))
            return SC_BAD_LINE(&lines, "this is a Matrix Market vector, not the square matrix of a graph");
        sc_next_word(&lines);
        if (sc_span_is(form, "array"))
            return read_array(reader, sc_next_word(&lines));
    }
    return read_coordinates(reader);
}

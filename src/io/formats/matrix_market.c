/* Matrix Market coordinates: a banner, `rows columns entries`, then `i j [values]` from 1. Copies in
 * circulation lack the banner or the size line, or have the size line as a comment. The array form lists
 * every value, column by column. */
#include "core/numbers.h"
#include "io/formats/reader.h"
#include "io/tables/table.h"
#include "model/graph.h"

typedef struct matrix {
    sc_reader *reader;
    bool by_columns, mirrored;
    int64_t rows, zeros;
} matrix;

static sumcolor_status declare(matrix *self, const int64_t size[3]) {
    sc_reader *reader = self->reader;
    self->rows = size[0];
    if (size[0] != size[1] && self->mirrored)
        return SC_BAD_LINE(&reader->lines, "a symmetric matrix cannot be %lld by %lld", (long long)size[0],
                           (long long)size[1]);
    if (size[0] != size[1] && !self->by_columns)
        return SC_BAD_LINE(
            &reader->lines,
            "the matrix is %lld by %lld, but a graph's is square; --color columns colors its columns",
            (long long)size[0], (long long)size[1]);
    const sumcolor_status status = sc_declare_size(reader, size[0], size[2]);
    return status ? status : sc_declare_size(reader, size[1], size[2]);
}

/* Both are numbered from 1. */
static void add_entry(matrix *self, int32_t row, int32_t column) {
    if (!self->by_columns)
        sc_builder_add(&self->reader->builder, row, column);
    if (self->by_columns)
        sc_enrol(self->reader, row - 1, column - 1);
    if (self->by_columns && self->mirrored)
        sc_enrol(self->reader, column - 1, row - 1);
}

static sumcolor_status read_index(sc_lines *lines, const char *what, int64_t most, int64_t *index) {
    const sumcolor_status status = sc_next_integer(lines, "the number of a row or a column", index);
    return status || (*index >= 1 && *index <= most)
               ? status
               : SC_BAD_LINE(lines, "%s %lld is outside 1 to %lld", what, (long long)*index, (long long)most);
}

/* A complex value is zero if both of its parts are. */
static sumcolor_status read_entry(matrix *self, int64_t ends[2]) {
    sc_reader *reader = self->reader;
    sc_lines *lines = &reader->lines;
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t i = 0; i < 2 && !status; i++)
        status = self->by_columns
                     ? read_index(lines, i ? "column" : "row", i ? reader->vertices : self->rows, &ends[i])
                     : sc_read_vertex_number(reader, &ends[i]);
    sc_span value = sc_next_word(lines);
    bool zero = value.begin < value.end && !reader->settings->keeps_zeros;
    reader->weights |= value.begin < value.end && !self->by_columns;
    for (; zero && value.begin < value.end; value = sc_next_word(lines))
        zero = !(*value.begin >= '1' && *value.begin <= '9') && sc_kind_of_text(value) == SC_CELL_ZERO;
    reader->listed_edges++;
    self->zeros += zero && (self->by_columns || ends[0] != ends[1]);
    if (!status && !zero)
        add_entry(self, (int32_t)ends[0], (int32_t)ends[1]);
    return status;
}

/* Reads up to the line before the first entry. */
static sumcolor_status read_header(matrix *self) {
    sc_reader *reader = self->reader;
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
                return declare(self, size);
            *lines = before;
            break;
        }
        if (sized && size[0] == size[1])
            SC_COPY(commented, size, 3);
    }
    return commented[0] < 0 ? SUMCOLOR_OK : declare(self, commented);
}

/* A symmetric array has only its lower triangle, and a skew one not even the diagonal. */
static sumcolor_status read_array(matrix *self, bool skew) {
    sc_reader *reader = self->reader;
    sc_lines *lines = &reader->lines;
    int64_t size[3] = {0, 0, 0};
    if (!sc_next_data_line(lines) || sc_take_integers(lines, size, 2) != 2)
        return SC_BAD_LINE(lines, "expected the numbers of rows and columns");
    sumcolor_status status = declare(self, size);

    for (int32_t column = 0; column < size[1] && !status; column++)
        for (int32_t row = self->mirrored ? column + skew : 0; row < size[0] && !status; row++) {
            if (!sc_next_data_line(lines))
                return SC_BAD_LINE(lines, "the array ends in column %d of %lld; it may be cut off",
                                   column + 1, (long long)size[1]);
            for (sc_span value = sc_next_word(lines); !status && value.begin < value.end;
                 value = sc_next_word(lines)) {
                const sc_cell_kind kind = sc_kind_of_text(value);
                status = sc_is_numeric(kind) ? SUMCOLOR_OK : sc_unexpected(lines, "a number", value);
                reader->weights |= kind > SC_CELL_ONE && !self->by_columns;
                if (kind != SC_CELL_ZERO && (row != column || self->by_columns))
                    add_entry(self, row + 1, column + 1);
            }
        }
    return status || !sc_next_data_line(lines) ? status
                                               : SC_BAD_LINE(lines, "more values than the array has cells");
}

static sumcolor_status read_coordinates(matrix *self) {
    sc_reader *reader = self->reader;
    sumcolor_status status = read_header(self);
    const bool sized = reader->vertices >= 0;
    if (!status && !sized && self->by_columns)
        return SC_BAD_LINE(&reader->lines, "expected the numbers of rows, columns and entries");
    if (!sized)
        reader->vertices = SC_MAX_VERTICES;
    int64_t largest = 0;
    while (!status && sc_next_data_line(&reader->lines)) {
        int64_t ends[2] = {0, 0};
        status = read_entry(self, ends);
        largest = SC_MAX(largest, SC_MAX(ends[0], ends[1]));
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
    if (self->zeros > 0)
        SC_WARN(reader, "stored zeros were taken for no entries: %lld; --zeros keep counts them",
                (long long)self->zeros);
    reader->builder.loops = 0; /* a diagonal is normal here */
    return SUMCOLOR_OK;
}

sumcolor_status sc_read_matrix_market(sc_reader *reader) {
    enum { LATEST_BANNER = 10 };
    matrix self = {.reader = reader, .by_columns = reader->settings->rules.subject == SC_COLOR_COLUMNS};
    if (self.by_columns)
        sc_say_enrolments(reader, "columns", "rows");
    for (sc_lines lines = reader->lines; lines.number < LATEST_BANNER && sc_next_line(&lines);) {
        if (!sc_span_among(sc_next_word(&lines), "%%matrixmarket %matrixmarket matrixmarket"))
            continue;
        const sc_span object = sc_next_word(&lines), form = sc_next_word(&lines);
        if (sc_span_is(object, "vector"))
            return SC_BAD_LINE(&lines, "this is a Matrix Market vector, not the square matrix of a graph");
        sc_next_word(&lines);
        const sc_span symmetry = sc_next_word(&lines);
        self.mirrored = sc_span_among(symmetry, "symmetric skew-symmetric hermitian");
        if (sc_span_is(form, "array"))
            return read_array(&self, sc_span_is(symmetry, "skew-symmetric"));
    }
    return read_coordinates(&self);
}

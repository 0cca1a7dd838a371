/* An adjacency matrix: n rows of n zeros and ones. A spreadsheet's may have the names in a top row and a
 * first column, and counts or crosses for ones. */
#include <string.h>

#include "core/numbers.h"
#include "io/formats/reader.h"
#include "io/records.h"

enum { MOST_TITLES = 5, SAMPLED_ROWS = 200 };

typedef enum cell_kind { NOT_A_CELL, EMPTY, ZERO, ONE, WEIGHT } cell_kind;

typedef struct matrix {
    sc_reader *reader;
    bool collect, named, takes_weights;
    int32_t titles, rows;
    sc_records records;
    sc_names names;
} matrix;

/* Numbers may have a decimal point or comma, and an exponent as numpy writes it. */
static cell_kind classify(sc_span cell) {
    if (sc_span_length(cell) == 0)
        return EMPTY;
    if (sc_span_is(cell, "x"))
        return WEIGHT;
    if (*cell.begin < '0' || *cell.begin > '9')
        return NOT_A_CELL;
    const bool one_digit = sc_span_length(cell) == 1 || cell.begin[1] == '.' || cell.begin[1] == ',';
    cell_kind kind = *cell.begin == '0' ? ZERO : *cell.begin == '1' && one_digit ? ONE : WEIGHT;
    for (const char *at = cell.begin + 1; at < cell.end; at++) {
        if (!strchr("0123456789.,eE+-", *at))
            return NOT_A_CELL;
        if (*at >= '1' && *at <= '9')
            kind = WEIGHT;
    }
    return kind;
}

static sumcolor_status read_top_row(matrix *m) {
    sc_lines *lines = &m->records.lines;
    if (!sc_next_record(&m->records))
        return SC_BAD_LINE(lines, "expected a row of names");
    sc_next_field(&m->records);
    for (sc_span name; sc_span_length(name = sc_next_field(&m->records)) > 0;) {
        const int32_t expected = m->names.count,
                      index = sc_names_add(&m->names, name.begin, sc_span_length(name));
        if (index != expected)
            return index < 0 ? SC_NO_MEMORY(lines->error)
                             : sc_unexpected(lines, "a name that no other column has", name);
    }
    return SUMCOLOR_OK;
}

/* Returns the number of cells up to the last that is not empty, or -1 after explaining a bad one. */
static int64_t read_row(matrix *m, int32_t row) {
    int64_t columns = 0;
    for (int32_t column = 0; m->records.more && column < SC_MAX_VERTICES; column++) {
        const sc_span cell = sc_next_field(&m->records);
        const cell_kind kind = classify(cell);
        if (kind == NOT_A_CELL || (kind == WEIGHT && !m->takes_weights)) {
            sc_unexpected(&m->records.lines, m->takes_weights ? "a number from 0" : "0 or 1", cell);
            return -1;
        }
        if (kind >= ONE && m->collect && row != column) {
            sc_builder_add(&m->reader->builder, row + 1, column + 1);
            m->reader->weights |= kind == WEIGHT && !sc_span_is(cell, "x");
        }
        columns = kind != EMPTY ? column + 1 : columns;
    }
    return columns;
}

/* The first row of a symmetric matrix of weights repeats its first column, as names would; only the corner
 * tells them apart. Without names it could also be a short list of weighted edges, so it has to be asked for.
 */
static bool layout_takes_weights(const matrix *m) {
    sc_records ahead = m->records;
    const bool numeric_corner = sc_next_record(&ahead) && classify(sc_next_field(&ahead)) >= ZERO;
    return m->named ? !numeric_corner : numeric_corner && m->reader->settings->format == SC_FORMAT_MATRIX;
}

static sumcolor_status parse(matrix *m, sumcolor_error *error) {
    sc_lines *lines = &m->records.lines;
    sc_records_open(&m->records, &m->reader->file, error);
    for (int32_t i = 0; i < m->titles; i++)
        sc_next_record(&m->records);
    m->takes_weights = layout_takes_weights(m);
    const sumcolor_status status = m->named ? read_top_row(m) : SUMCOLOR_OK;
    if (status)
        return status;
    int64_t order = m->named ? m->names.count : -1;
    for (m->rows = 0; sc_next_record(&m->records); m->rows++) {
        const int32_t row = m->rows;
        const sc_span name = m->named ? sc_next_field(&m->records) : lines->rest;
        if (m->named && sc_names_find(&m->names, name.begin, sc_span_length(name)) != row)
            return sc_unexpected(lines, "the rows in the order of the columns", name);
        const int64_t columns = read_row(m, row);
        if (columns < 0)
            return SUMCOLOR_BAD_INPUT;
        order = order < 0 ? columns : order;
        if (row >= order || columns > order || (columns < order && !m->named))
            return SC_BAD_LINE(lines, "expected %lld rows of %lld cells", (long long)order, (long long)order);
    }
    return lines->status || m->rows == order
               ? lines->status
               : SC_BAD_LINE(lines, "the matrix ends after %d rows, and is not square", m->rows);
}

/* Finds how the matrix is laid out, and returns its order. If nothing fits it returns -1, with the layout
 * that read the most rows. */
static int64_t find_layout(const sc_reader *reader, matrix *m) {
    sc_reader trial = *reader;
    int32_t best = 0, most_rows = 0;
    for (int32_t attempt = 0; attempt < 2 * MOST_TITLES; attempt++) {
        *m = (matrix){.reader = &trial, .named = attempt % 2, .titles = attempt / 2};
        const bool fits = parse(m, NULL) == SUMCOLOR_OK;
        sc_names_free(&m->names);
        m->reader = NULL;
        if (fits && m->rows > 0)
            return m->rows;
        best = m->rows > most_rows ? attempt : best;
        most_rows = SC_MAX(most_rows, m->rows);
    }
    *m = (matrix){.named = best % 2, .titles = best / 2};
    return -1;
}

/* Anything smaller is more likely a list of edges. */
bool sc_looks_like_matrix(const sc_reader *reader) {
    matrix m;
    return find_layout(reader, &m) >= 3;
}

bool sc_looks_like_damaged_matrix(const sc_reader *reader) {
    sc_records records;
    sc_records_open(&records, &reader->file, NULL);
    int32_t rows = 0, matrix_rows = 0, width = 0;
    for (; rows < SAMPLED_ROWS && sc_next_record(&records); rows++) {
        int32_t count[WEIGHT + 1] = {0};
        while (records.more)
            count[classify(sc_next_field(&records))]++;
        const int32_t cells = count[EMPTY] + count[ZERO] + count[ONE] + count[WEIGHT];
        if (count[ZERO] + count[ONE] >= 3 || (cells >= 5 && count[ZERO] > 0)) {
            matrix_rows++;
            width = SC_MAX(width, cells);
        }
    }
    return matrix_rows >= 3 && 2 * matrix_rows > rows && width + MOST_TITLES / 2 >= matrix_rows;
}

sumcolor_status sc_read_matrix(sc_reader *reader) {
    matrix m;
    find_layout(reader, &m);
    m.reader = reader;
    m.collect = true;
    const sumcolor_status status = parse(&m, reader->lines.error);
    reader->names = m.names;
    reader->vertices = m.rows;
    if (!status && m.titles > 0)
        SC_WARN(reader, "skipped %d rows above the matrix", m.titles);
    return status;
}

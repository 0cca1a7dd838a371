/* An adjacency matrix: n rows of n zeros and ones. A spreadsheet's may have the names in a top row and a
 * first column. */
#include "io/formats/reader.h"
#include "io/records.h"

enum { MOST_TITLES = 5 };

typedef struct matrix {
    sc_reader *reader;
    bool collect, named;
    int32_t titles;
    sc_records records;
    sc_names names;
} matrix;

/* 0 or 1, also as numpy writes them; or -1. An empty cell is 0. */
static int cell_value(sc_span cell) {
    const size_t length = sc_span_length(cell);
    if (length == 0)
        return 0;
    if ((*cell.begin != '0' && *cell.begin != '1') ||
        (length > 1 && cell.begin[1] != '.' && cell.begin[1] != ','))
        return -1;
    for (const char *at = cell.begin + 2; at < cell.end; at++)
        if (*at != '0' && *at != 'e' && *at != '+')
            return -1;
    return *cell.begin - '0';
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
        const int value = cell_value(cell);
        if (value < 0) {
            sc_unexpected(&m->records.lines, "0 or 1", cell);
            return -1;
        }
        if (value && m->collect && row != column)
            sc_builder_add(&m->reader->builder, row + 1, column + 1);
        columns = sc_span_length(cell) > 0 ? column + 1 : columns;
    }
    return columns;
}

/* The matrix's order goes to the reader. */
static sumcolor_status parse(matrix *m, sumcolor_error *error) {
    sc_lines *lines = &m->records.lines;
    sc_records_open(&m->records, &m->reader->file, error);
    for (int32_t i = 0; i < m->titles; i++)
        sc_next_record(&m->records);
    const sumcolor_status status = m->named ? read_top_row(m) : SUMCOLOR_OK;
    if (status)
        return status;
    int64_t order = m->named ? m->names.count : -1;
    int32_t row = 0;
    for (; sc_next_record(&m->records); row++) {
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
    m->reader->vertices = row;
    return lines->status || row == order
               ? lines->status
               : SC_BAD_LINE(lines, "the matrix ends after %d rows, and is not square", row);
}

/* Finds how the matrix is laid out, and returns its order, or -1. */
static int64_t find_layout(const sc_reader *reader, matrix *m) {
    sc_reader trial = *reader;
    for (int32_t attempt = 0; attempt < 2 * MOST_TITLES; attempt++) {
        *m = (matrix){.reader = &trial, .named = attempt % 2, .titles = attempt / 2};
        const bool fits = parse(m, NULL) == SUMCOLOR_OK;
        sc_names_free(&m->names);
        m->reader = NULL;
        if (fits)
            return trial.vertices;
    }
    m->named = false;
    m->titles = 0;
    return -1;
}

/* Anything smaller is more likely a list of edges. */
bool sc_looks_like_matrix(const sc_reader *reader) {
    matrix m;
    return find_layout(reader, &m) >= 3;
}

sumcolor_status sc_read_matrix(sc_reader *reader) {
    matrix m;
    find_layout(reader, &m);
    m.reader = reader;
    m.collect = true;
    const sumcolor_status status = parse(&m, reader->lines.error);
    reader->names = m.names;
    if (!status && m.titles > 0)
        SC_WARN(reader, "skipped %d rows above the matrix", m.titles);
    return status;
}

#include "io/tables/table.h"

#include <stdlib.h>

#include "io/text/spelling.h"

enum { SAMPLED_CELLS = 200000, LEAST_SAMPLED_ROWS = 16, MAX_CELLS = INT32_MAX / 2 };

static sc_cell_kind kind_of_number(sc_span text) {
    const char *digit = text.begin;
    while (digit < text.end && strchr("+-0.,", *digit))
        digit++;
    if (digit == text.end || sc_lower(*digit) == 'e')
        return SC_CELL_ZERO;
    int64_t value = 0;
    if (sc_span_among(text, "1,0 1,00") ||
        (sc_whole_number(text, &value) && value == 1 && *text.begin == '1'))
        return SC_CELL_ONE;
    return sc_whole_number(text, &value) ? SC_CELL_WHOLE : SC_CELL_FRACTION;
}

sc_cell_kind sc_kind_of_text(sc_span text) {
    if (sc_span_length(text) == 0)
        return SC_CELL_EMPTY;
    if (sc_is_number(text))
        return kind_of_number(text);
    if (sc_span_length(text) > strlen("falsch"))
        return SC_CELL_WORD;
    if (sc_is_missing(text))
        return SC_CELL_MISSING;
    if (sc_span_length(text) == 1 && strchr("YTNF", *text.begin))
        return strchr("YT", *text.begin) ? SC_CELL_YES : SC_CELL_NO;
    if (sc_span_among(text, "x true yes wahr vrai ja \xe2\x9c\x93 \xe2\x9c\x94 \xc3\x97"))
        return SC_CELL_YES;
    return sc_span_among(text, "false no falsch faux nein - -- . \xe2\x80\x93 \xe2\x80\x94") ? SC_CELL_NO
                                                                                             : SC_CELL_WORD;
}

static sumcolor_status classify_texts(sc_table *table) {
    free(table->kinds);
    table->kinds = malloc((size_t)table->texts.count + 1);
    for (int32_t i = 0; table->kinds && i < table->texts.count; i++)
        table->kinds[i] = (uint8_t)sc_kind_of_text(sc_span_of(sc_name(&table->texts, i)));
    return table->kinds ? SUMCOLOR_OK : SC_NO_MEMORY(table->error);
}

static sumcolor_status load_row(sc_table *table, sc_records *records) {
    const int64_t start = table->cells.count;
    int64_t end = start;
    sc_push(&table->line_numbers, (int32_t)SC_MIN(records->lines.number, INT32_MAX));
    for (bool first = true; records->more && table->cells.count < MAX_CELLS; first = false) {
        const sc_span field = sc_next_field(records);
        const int32_t text = sc_span_length(field)
                                 ? sc_names_add(&table->texts, field.begin, sc_span_length(field))
                                 : SC_NO_TEXT;
        if (text == SC_NAMES_OUT_OF_MEMORY)
            return SC_NO_MEMORY(table->error);
        table->first_cells_quoted = first ? records->quoted : table->first_cells_quoted;
        sc_push(&table->cells, text);
        end = text == SC_NO_TEXT ? end : table->cells.count;
    }
    table->cells.count = end;
    sc_push(&table->row_starts, (int32_t)end);
    if (table->cells.failed || table->row_starts.failed || table->line_numbers.failed)
        return SC_NO_MEMORY(table->error);
    table->rows++;
    table->widest = SC_MAX(table->widest, (int32_t)(end - start));
    if (records->more || (uint64_t)(end + 2 * (int64_t)table->rows) * sizeof(int32_t) > table->file->limit)
        return SC_BAD_LINE(&records->lines, "the table's cells need more than the limit of %zu MiB",
                           table->file->limit >> 20);
    return SUMCOLOR_OK;
}

/* A table need not start in the first column of its sheet. */
static int32_t empty_columns(const sc_table *table) {
    int32_t least = table->widest;
    for (int32_t row = 0; row < table->rows && least > 0; row++) {
        int32_t column = 0;
        while (column < least && sc_cell(table, row, column) == SC_NO_TEXT)
            column++;
        least = column;
    }
    return least;
}

sumcolor_status sc_table_load(sc_table *table, const sc_file *file, sc_dialect dialect, bool whole,
                              sumcolor_error *error) {
    *table = (sc_table){.file = file, .error = error, .dialect = dialect, .whole = true};
    sc_records records;
    sc_records_open(&records, file, dialect, error);
    sc_push(&table->row_starts, 0);
    sumcolor_status status = SUMCOLOR_OK;
    while (!status && table->whole && sc_next_record(&records)) {
        table->whole = whole || table->rows < LEAST_SAMPLED_ROWS ||
                       (table->rows < SC_JUDGED_ROWS && table->cells.count < SAMPLED_CELLS);
        status = table->whole ? load_row(table, &records) : SUMCOLOR_OK;
    }
    if (status || records.lines.status)
        return status ? status : records.lines.status;
    table->margin = empty_columns(table);
    table->widest -= table->margin;
    return classify_texts(table);
}

sumcolor_status sc_table_merge_spellings(sc_table *table) {
    int32_t *place = NULL;
    /* Beside 1.1, the name 1.0 is not 1. */
    bool fractions = false;
    for (int32_t row = 0; row < table->rows && !fractions; row++)
        fractions = sc_kind(table, row, 0) == SC_CELL_FRACTION || sc_kind(table, row, 1) == SC_CELL_FRACTION;
    if (!sc_merge_spellings(&table->texts, !fractions, &place))
        return SC_NO_MEMORY(table->error);
    if (!place)
        return SUMCOLOR_OK;
    int32_t *cells = table->cells.items;
    table->respelt = true;
    for (int64_t i = 0; i < table->cells.count; i++)
        cells[i] = cells[i] == SC_NO_TEXT ? SC_NO_TEXT : place[cells[i]];
    free(place);
    return classify_texts(table);
}

void sc_table_free(sc_table *table) {
    sc_names_free(&table->texts);
    free(table->kinds);
    table->kinds = NULL;
    sc_int_list_free(&table->cells);
    sc_int_list_free(&table->row_starts);
    sc_int_list_free(&table->line_numbers);
}

int32_t sc_filled(const sc_table *table, int32_t row) {
    int32_t count = 0;
    for (int32_t column = 0; column < sc_width(table, row); column++)
        count += sc_cell(table, row, column) != SC_NO_TEXT;
    return count;
}

bool sc_rows_equal(const sc_table *table, int32_t a, int32_t b) {
    int32_t same = 0;
    while (same < sc_width(table, a) && sc_cell(table, a, same) == sc_cell(table, b, same))
        same++;
    return same == sc_width(table, a) && same == sc_width(table, b);
}

sc_lines sc_place_of_row(const sc_table *table, int32_t row) {
    return (sc_lines){.file = table->file,
                      .number = row >= 0 && row < table->rows ? table->line_numbers.items[row] : 1,
                      .error = table->error};
}

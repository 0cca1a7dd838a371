#include "io/tables/columns.h"

#include "model/coloring.h"

static void count_cell(sc_column_census *self, int32_t row, int32_t c) {
    sc_column *column = &self->columns[SC_MIN(c, SC_JUDGED_COLUMNS - 1)];
    const sc_cell_kind kind = sc_kind(self->table, row, c);
    if (kind <= SC_CELL_MISSING)
        return;
    sc_column_set *found_in = &self->found_in[sc_cell(self->table, row, c)];
    column->words += sc_is_wordy(kind);
    column->fractions += kind == SC_CELL_FRACTION;
    column->marks += sc_is_mark(kind);
    column->zeros += sc_means_no(kind);
    column->filled++;
    column->distinct += !(*found_in & sc_column_bit(c));
    *found_in |= sc_column_bit(c);
}

bool sc_count_columns(sc_column_census *self, const sc_table *table, const sc_header *header) {
    *self = (sc_column_census){.table = table, .header = header, .rows = header->end_row - header->first_row};
    self->found_in = SC_NEW(&self->arena, sc_column_set, table->texts.count);
    self->scratch = SC_NEW(&self->arena, int32_t, table->texts.count);
    for (int32_t row = header->first_row; row < header->end_row && !self->arena.failed; row++) {
        const int32_t width = sc_repeats_headings(table, header, row) ? 0 : sc_width(table, row);
        self->width = SC_MAX(self->width, SC_MIN(width, SC_JUDGED_COLUMNS));
        for (int32_t c = 0; c < width; c++)
            count_cell(self, row, c);
    }
    return !self->arena.failed;
}

int32_t sc_columns_overlap(const sc_column_census *self, sc_column_set first, sc_column_set second) {
    int32_t count = 0;
    for (int32_t text = 0; text < self->table->texts.count; text++)
        count += self->found_in[text] & first && self->found_in[text] & second;
    return count;
}

bool sc_determines(const sc_column_census *self, int32_t key, int32_t column) {
    int32_t *value_of = self->scratch;
    sc_fill(value_of, self->table->texts.count, SC_NO_TEXT);
    for (int32_t row = self->header->first_row; row < self->header->end_row; row++) {
        const int32_t text = sc_cell(self->table, row, key), value = sc_cell(self->table, row, column);
        if (text == SC_NO_TEXT || value == SC_NO_TEXT)
            continue;
        if (value_of[text] != SC_NO_TEXT && value_of[text] != value)
            return false;
        value_of[text] = value;
    }
    return true;
}

bool sc_has_row_numbers(const sc_column_census *self) {
    const sc_header *header = self->header;
    const sc_heading *heading = &header->headings[0];
    const bool numbers = sc_is_unique(&self->columns[0]) && self->columns[0].words == 0;
    if (header->row < 0)
        return self->width >= 3 && numbers && self->rows > 1 && self->columns[1].words > 0 &&
               self->columns[2].words > 0;
    return self->width >= 3 &&
           (header->shift || sc_cell(self->table, header->row, 0) == SC_NO_TEXT ||
            (heading->meaning == SC_MEANS_ID && heading->pure && sc_is_unique(&self->columns[0]) &&
             header->headings[2].meaning < SC_MEANS_DETAIL));
}

/* The next value under `row` that differs from the one there. */
static int32_t next_value(const sc_column_census *self, int32_t row, int32_t column) {
    const int32_t text = row < self->header->first_row ? SC_NO_TEXT : sc_cell(self->table, row, column);
    while (++row < self->header->end_row &&
           (sc_cell(self->table, row, column) == text || sc_cell(self->table, row, column) == SC_NO_TEXT))
        continue;
    return row;
}

void sc_show_columns(const sc_column_census *self, char *text, size_t size) {
    enum { LINE = 96 };
    const sc_table *table = self->table;
    for (int32_t c = 0; c < self->width; c++) {
        const size_t length = strlen(text);
        const int32_t first = next_value(self, self->header->first_row - 1, c),
                      distinct = self->columns[c].distinct;
        const sc_span heading = sc_cell_text(table, self->header->row, c - self->header->shift);
        if (length + 2 * (size_t)LINE > size) {
            snprintf(text + length, size - length, "\n  and %d more", table->widest - c);
            return;
        }
        if (distinct > 0)
            snprintf(text + length, size - length, "\n  %d%s%.24s: %.20s%s%.20s%s (%d different)",
                     sc_column_number(table, c), heading.begin < heading.end ? " " : "",
                     sc_quote_span(heading).text, sc_quote_span(sc_cell_text(table, first, c)).text,
                     distinct > 1 ? ", " : "",
                     distinct > 1 ? sc_quote_span(sc_cell_text(table, next_value(self, first, c), c)).text
                                  : "",
                     distinct > 2 ? ", ..." : "", distinct);
    }
}

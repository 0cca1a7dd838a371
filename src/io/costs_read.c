#include "io/costs_read.h"

#include <stdlib.h>

#include "core/control.h"
#include "io/rule_tables.h"
#include "io/side_table.h"
#include "io/tables/unused.h"
#include "io/tables/vocabulary.h"
#include "io/text/spelling.h"
#include "io/vertex_lookup.h"
#include "model/subject.h"
#include "model/words.h"

enum { MAX_TITLES = 10, MAX_PAIRS = 1 << 27 };

typedef struct cost_table {
    const sumcolor_graph *graph;
    sc_side_table side;
    int32_t *end_of; /* if the vertices are edges: the end that each text names */
    int32_t header;  /* or -1 */
    int32_t vertex, color, cost;
    bool by_ends; /* an edge is named in two columns */
} cost_table;

static int32_t width_of(const cost_table *self, int32_t row) {
    return row >= 0 && row < self->side.table.rows ? sc_width(&self->side.table, row) : 0;
}

static int32_t end_in(const cost_table *self, int32_t row, int32_t column) {
    const int32_t text = sc_cell(&self->side.table, row, column);
    return text == SC_NO_TEXT ? -1 : self->end_of[text];
}

static int32_t vertex_of_row(const cost_table *self, int32_t row) {
    return self->by_ends ? sc_vertex_of_edge(self->graph, end_in(self, row, self->vertex),
                                             end_in(self, row, self->vertex + 1))
                         : sc_vertex_in_cell(&self->side, row, self->vertex);
}

static bool is_data(const sc_table *table, int32_t row) {
    for (int32_t column = 0; column < sc_width(table, row); column++)
        if (sc_is_numeric(sc_kind(table, row, column)))
            return sc_filled(table, row) > 2;
    return false;
}

/* The one column of the header that mentions one of the words: -1 if there is none, and -2 for several. */
static int32_t column_headed(const cost_table *self, const char *words, int32_t taken) {
    const sc_table *table = &self->side.table;
    int32_t found = -1;
    for (int32_t column = 0; column < sc_width(table, self->header); column++)
        if (column != taken && sc_mentions(sc_cell_text(table, self->header, column), words))
            found = found == -1 ? column : -2;
    return found;
}

/* The first that is headed as vertices are, or else the first that has a heading at all. */
static int32_t vertex_column(const cost_table *self) {
    const sc_table *table = &self->side.table;
    int32_t found = -1;
    for (int32_t column = 0; column < sc_width(table, self->header); column++) {
        const sc_heading heading = sc_read_heading(sc_cell_text(table, self->header, column));
        if (column == self->color || column == self->cost)
            continue;
        if (heading.meaning >= SC_MEANS_VERTEX && heading.meaning < SC_MEANS_DETAIL &&
            sc_vertex_in_cell(&self->side, self->header + 1, column) >= 0)
            return column;
        found = found < 0 && heading.text[0] ? column : found;
    }
    return found;
}

static sumcolor_status find_columns(cost_table *self) {
    const sc_table *table = &self->side.table;
    int32_t first_row = 0;
    while (first_row < SC_MIN(table->rows, MAX_TITLES) && !is_data(table, first_row) &&
           sc_vertex_in_cell(&self->side, first_row, 0) < 0)
        first_row++;
    self->header = first_row > 0 && sc_filled(table, first_row - 1) > 2 ? first_row - 1 : -1;
    self->by_ends = self->end_of && width_of(self, first_row) > 3;
    self->color = 1 + self->by_ends;
    self->cost = self->color + 1;
    if (self->header < 0) {
        self->header = first_row - 1;
        return table->widest > self->cost + 1
                   ? SC_BAD_TABLE(table, "it has %d columns; head three of them vertex, color and cost",
                                  table->widest)
                   : SUMCOLOR_OK;
    }
    const int32_t last = sc_width(table, self->header) - 1, cost = column_headed(self, SC_COST_WORDS, -1),
                  color = column_headed(
                      self, "color colour slot timeslot period session sitting day date time", cost);
    /* One heading may be in other words if the columns stand in the usual order. */
    const bool usual =
        last == self->cost && ((cost == last && color == -1) || (color == self->color && cost == -1));
    if (!usual) {
        self->cost = cost;
        self->color = color;
        self->vertex = vertex_column(self);
        self->by_ends = self->end_of && sc_vertex_in_cell(&self->side, first_row, self->vertex) < 0;
    }
    return self->cost < 0 || self->color < 0 || self->vertex < 0
               ? SC_BAD_ROW(
                     table, self->header, "%s",
                     "these headings do not say which columns to take; head one each vertex, color and cost")
               : SUMCOLOR_OK;
}

/* Adds a pair for each color that the row names, and the row's number beside it. */
static sumcolor_status read_row(const cost_table *self, int32_t row, sc_int_list *ranges, sc_int_list *pairs,
                                sc_int_list *row_of) {
    const sc_table *table = &self->side.table;
    const sc_lines place = sc_place_of_row(table, row);
    const sc_span colors = sc_cell_text(table, row, self->color);
    const int32_t vertex = vertex_of_row(self, row),
                  width = SC_MAX(width_of(self, self->header), self->cost + 1);
    if (vertex < 0)
        return SC_BAD_LINE(
            &place, "the graph has no %s %s%s%s", SC_VERTEX_WORD(self->graph),
            sc_quote_span(sc_cell_text(table, row, self->vertex)).text, self->by_ends ? " to " : "",
            self->by_ends ? sc_quote_span(sc_cell_text(table, row, self->vertex + 1)).text : "");
    if (sc_width(table, row) > width)
        return sc_unexpected(&place, "the row to end after one cost", sc_cell_text(table, row, width));
    ranges->count = 0;
    const sumcolor_status status = sc_parse_color_list(self->graph, &place, colors, vertex, ranges);
    if (status || ranges->count == 0)
        return status ? status : sc_unexpected(&place, "a color", colors);
    for (const int32_t *range = ranges->items; range < ranges->items + ranges->count; range += 3) {
        if (range[2] >= SUMCOLOR_MAX_SLOTS || row_of->count > MAX_PAIRS)
            return SC_BAD_LINE(
                &place, "costs can be given for colors up to %d, and for 2^27 pairs of a vertex and a color",
                SUMCOLOR_MAX_SLOTS);
        for (int32_t color = range[1]; color <= range[2]; color++) {
            sc_push(pairs, vertex);
            sc_push(pairs, color + 1);
            sc_push(row_of, row);
        }
    }
    return pairs->failed || row_of->failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
}

static sumcolor_status read_rows(const cost_table *self, sc_cost_rows *rows) {
    const sc_table *table = &self->side.table;
    sc_int_list ranges = {0}, row_of = {0};
    sumcolor_status status = SUMCOLOR_OK;
    const int32_t last = table->rows - 1;
    const bool has_total = last > self->header && vertex_of_row(self, last) < 0 &&
                           sc_says_total(sc_cell_text(table, last, self->vertex));
    for (int32_t row = self->header + 1; row < table->rows - has_total && !status; row++)
        status = read_row(self, row, &ranges, &rows->pairs, &row_of);
    if (!status && !(rows->costs = calloc((size_t)row_of.count + 1, sizeof *rows->costs)))
        status = SC_NO_MEMORY(table->error);
    for (int64_t i = 0; i < row_of.count && !status; i++) {
        const sc_lines place = sc_place_of_row(table, row_of.items[i]);
        status = sc_parse_amount(&place, sc_cell_text(table, row_of.items[i], self->cost), "cost",
                                 &rows->costs[i]);
    }
    sc_int_list_free(&ranges);
    sc_int_list_free(&row_of);
    if (status)
        return status;
    sc_note_unused_columns(table, self->header, 0,
                           sc_column_bit(self->vertex) | sc_column_bit(self->vertex + self->by_ends) |
                               sc_column_bit(self->color) | sc_column_bit(self->cost));
    if (self->header + 1 < table->rows)
        return SUMCOLOR_OK;
    if (self->header >= 0 && sc_filled(table, self->header) < 3)
        return SC_BAD_TABLE(table, "%s", "it has no row with a vertex, a color and a cost");
    sc_log(table->file->control, SUMCOLOR_LOG_WARNING, "%s: it has no rows, so it changes nothing",
           table->file->name);
    return SUMCOLOR_OK;
}

sumcolor_status sc_read_costs(const sumcolor_graph *graph, const char *path, sc_cost_rows *rows,
                              sumcolor_control *control, sumcolor_error *error) {
    cost_table self = {.graph = graph};
    sumcolor_status status = sc_side_table_read(&self.side, graph, path, control, error);
    if (!status && graph->labels.base &&
        !((self.end_of = calloc((size_t)self.side.table.texts.count + 1, sizeof *self.end_of)) &&
          sc_look_up_vertices(graph->labels.base, &self.side.table, false, self.end_of)))
        status = SC_NO_MEMORY(error);
    if (!status && !(status = find_columns(&self)))
        status = read_rows(&self, rows);
    free(self.end_of);
    sc_side_table_free(&self.side);
    return status;
}

void sc_cost_rows_free(sc_cost_rows *rows) {
    sc_int_list_free(&rows->pairs);
    free(rows->costs);
}

sumcolor_status sc_parse_color_costs(const char *text, int64_t costs[SUMCOLOR_MAX_SLOTS], int32_t *count,
                                     sumcolor_error *error) {
    static const char BLANKS[] = " \t\r\n";
    *count = 0;
    for (const char *at = text + strspn(text, BLANKS); *at; ++*count) {
        const sc_span item = {at, at + strcspn(at, ",; \t\r\n")};
        if (*count == SUMCOLOR_MAX_SLOTS)
            return SC_BAD_INPUT(error, "--color-costs takes up to %d colors", SUMCOLOR_MAX_SLOTS);
        /* In 1,000 the comma is more likely a separator of thousands. */
        if (!sc_whole_number(item, &costs[*count]) || (at[0] == '0' && sc_is_digit(at[1])))
            return SC_BAD_INPUT(
                error,
                "--color-costs takes whole numbers from 0, such as 1,2,5,9, with no separators "
                "of thousands; that of color %d is '%s'",
                *count + 1, sc_quote_span(item).text);
        at = item.end + strspn(item.end, BLANKS);
        at += *at == ',' || *at == ';';
        at += strspn(at, BLANKS);
    }
    return SUMCOLOR_OK;
}

/* Further groups. The graph shows which columns hold its vertices; another may name the group, or else each
 * row is one. */
#include "core/control.h"
#include "io/readings/pairs.h"
#include "io/side_table.h"
#include "io/text/spelling.h"
#include "io/timetable/tables.h"
#include "io/vertex_lookup.h"

typedef struct reading {
    sc_side_table side;
    sc_column_set members, keys;
    sc_int_list groups; /* of this row, or of the last that named any */
    sc_int_list *pairs;
    sc_names *names, folded;
} reading;

typedef struct mark {
    char text[2];
} mark;

static mark mark_in(const char *cell, const char *candidates) {
    while (*candidates && !strchr(cell, *candidates))
        candidates++;
    return (mark){{*candidates}};
}

static bool names_a_vertex(const sc_side_table *side, int32_t row, int32_t column) {
    const char *cell = sc_cell_text(&side->table, row, column).begin;
    const mark between = mark_in(cell, ";|\n, ");
    return sc_vertex_in_cell(side, row, column) >= 0 ||
           (between.text[0] && sc_vertex_named(side->graph, sc_next_item(&cell, between.text, false)) >= 0);
}

static bool is_above_the_data(const sc_side_table *side, int32_t row) {
    bool known = sc_filled(&side->table, row) == 1 && (row == 0 || sc_filled(&side->table, row - 1) == 1);
    for (int32_t column = 0; column < sc_width(&side->table, row); column++) {
        const sc_heading heading = sc_read_heading(sc_cell_text(&side->table, row, column));
        if (names_a_vertex(side, row, column))
            return false;
        known |= heading.meaning && heading.pure;
    }
    return known;
}

/* The numbers of students and rooms may be those of exams too, so a heading goes before the cells. */
static sumcolor_status find_columns(reading *self) {
    sc_side_table *side = &self->side;
    const sc_table *table = &side->table;
    sc_column_set others = 0, details = 0, headed = 0;
    int32_t first_row = 0;
    while (first_row < SC_MIN(table->rows, SC_MAX_TITLES) && is_above_the_data(side, first_row))
        first_row++;
    sc_begin_data(side, first_row);
    for (int32_t column = 0; column < SC_MIN(table->widest, SC_JUDGED_COLUMNS); column++) {
        const sc_heading *heading = &side->header.headings[column];
        int32_t filled = 0, vertices = 0;
        for (int32_t row = first_row; row < side->header.end_row; row++) {
            filled += sc_cell(table, row, column) != SC_NO_TEXT;
            vertices += names_a_vertex(side, row, column);
        }
        const bool spilled = column >= 2 && !heading->text[0] && self->members & sc_column_bit(column - 1);
        if (heading->meaning == SC_MEANS_PERSON ||
            sc_mentions(sc_cell_text(table, side->header.row, column), "group"))
            self->keys |= sc_column_bit(column);
        else if ((2 * vertices >= filled && vertices > 0 && heading->meaning < SC_MEANS_LEARNER) ||
                 heading->meaning == SC_MEANS_NEIGHBOUR || spilled)
            self->members |= sc_column_bit(column);
        else if (filled > 0)
            *(heading->meaning >= SC_MEANS_DETAIL || sc_means_taken(heading->meaning) ||
                      (heading->meaning == SC_MEANS_LABEL && !strstr(heading->text, "name"))
                  ? &details
                  : &others) |= sc_column_bit(column);
        if (self->members & sc_column_bit(column) &&
            (heading->meaning >= SC_MEANS_VERTEX || (spilled && headed)))
            headed |= sc_column_bit(column);
    }
    others = others ? others : details;
    if (!self->keys && others & (others - 1) && side->header.row >= 0)
        return sc_refuse_lack(side, &(sc_role){"people or groups", "group", {0}});
    self->keys = self->keys ? self->keys : others & -others;
    self->members = headed ? headed : self->members ? self->members : ~self->keys;
    side->used = self->keys | self->members;
    return SUMCOLOR_OK;
}

static sumcolor_status read_keys(reading *self, int32_t row) {
    const sc_table *table = &self->side.table;
    const bool one_row_each = !self->keys || __builtin_ctz(self->keys) > __builtin_ctz(self->members);
    bool fresh = one_row_each;
    self->groups.count = fresh ? 0 : self->groups.count;
    if (!self->keys)
        sc_push(&self->groups, row);
    for (int32_t column = 0; column < sc_width(table, row); column++) {
        const char *cell = sc_cell_text(table, row, column).begin;
        for (const mark between = mark_in(cell, ";|\n"); self->keys & sc_column_bit(column) && *cell;) {
            const sc_span name = sc_next_item(&cell, between.text, false);
            self->groups.count = fresh ? self->groups.count : 0;
            fresh = true;
            if (name.begin == name.end || sc_span_among(name, "- tba tbd tbc n/a nan null"))
                continue;
            /* "Dr Ash" and "DR ASH" are one person, but "a" and "A" may be two groups. */
            char key[SUMCOLOR_NAME_SIZE];
            const size_t length = sc_fold(name, key);
            const int32_t group = length > 2 ? sc_names_add(&self->folded, key, length)
                                             : sc_names_add(&self->folded, name.begin, sc_span_length(name));
            self->groups.failed |=
                group < 0 || (group == self->names->count &&
                              sc_names_add(self->names, name.begin, sc_span_length(name)) < 0);
            sc_push(&self->groups, group);
        }
    }
    return self->groups.failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
}

static sumcolor_status read_members(reading *self, int32_t row, int32_t column) {
    const sc_table *table = &self->side.table;
    const int32_t whole = sc_vertex_in_cell(&self->side, row, column);
    const char *cell = sc_cell_text(table, row, column).begin;
    const mark between =
        mark_in(cell, whole >= 0                                                       ? ""
                      : strchr(cell, ' ') && !names_a_vertex(&self->side, row, column) ? ";|\n,"
                                                                                       : ";|\n, ");
    while (*cell) {
        const sc_span name = sc_next_item(&cell, between.text, false);
        const int32_t vertex = whole >= 0 ? whole : sc_vertex_named(self->side.graph, name);
        if (vertex < 0 && name.begin < name.end)
            return SC_BAD_ROW(table, row, "the graph has no %s %s", self->side.graph->labels.words.vertex[0],
                              sc_quote_span(name).text);
        for (int64_t i = 0; vertex >= 0 && i < self->groups.count; i++) {
            sc_push(self->pairs, self->groups.items[i]);
            sc_push(self->pairs, vertex);
        }
        /* A row with many groups and many members makes every pair of the two. */
        if ((uint64_t)self->pairs->count * sizeof(int32_t) > table->file->limit / 2)
            return SC_BAD_ROW(table, row, "the groups' members need more than the limit of %zu MiB",
                              table->file->limit >> 20);
    }
    return self->pairs->failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
}

sumcolor_status sc_read_also(const sumcolor_graph *graph, const char *path, sc_int_list *pairs,
                             sc_names *names, sumcolor_control *control, sumcolor_error *error) {
    reading self = {.pairs = pairs, .names = names};
    const sc_header *header = &self.side.header;
    sumcolor_status status = sc_side_table_read(&self.side, graph, path, control, error);
    status = status ? status : find_columns(&self);
    for (int32_t row = header->first_row; !status && row < header->end_row; row++) {
        status = read_keys(&self, row);
        for (int32_t column = 0; !status && column < sc_width(&self.side.table, row); column++)
            status = self.members & sc_column_bit(column) ? read_members(&self, row, column) : SUMCOLOR_OK;
    }
    if (!status && pairs->count == 0 && header->first_row < header->end_row)
        status = SC_BAD_TABLE(&self.side.table, "no row has both a group and one of the %s",
                              graph->labels.words.vertex[1]);
    if (!status) {
        sc_account_for_columns(&self.side);
        sc_log(control, SUMCOLOR_LOG_INFO, "%s: %d further groups, %s", path,
               self.keys ? names->count : header->end_row - header->first_row,
               self.keys ? "by their names" : "one in each row");
    }
    sc_names_free(&self.folded);
    sc_int_list_free(&self.groups);
    sc_side_table_free(&self.side);
    return status;
}

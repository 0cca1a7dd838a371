/* Further groups. The graph shows which columns hold its vertices; another may name the group, or else each
 * row is one. */
#include "core/control.h"
#include "io/side_table.h"
#include "io/tables/profile.h"
#include "io/timetable/tables.h"
#include "io/vertex_lookup.h"

enum { MAX_TITLES = 10 };

typedef struct reading {
    const sumcolor_graph *graph;
    const sc_side_table *side;
    int32_t header;
    sc_column_set members, keys;
    sc_int_list groups; /* of this row, or of the last that named any */
    sc_int_list *pairs;
    sc_names *names;
} reading;

static char separator_in(sc_span cell, const char *candidates) {
    while (*candidates && !memchr(cell.begin, *candidates, sc_span_length(cell)))
        candidates++;
    return *candidates;
}

static bool names_a_vertex(const reading *self, int32_t row, int32_t column) {
    sc_span cell = sc_cell_text(&self->side->table, row, column);
    const char separator = separator_in(cell, ";|\n, ");
    return sc_vertex_in_cell(self->side, row, column) >= 0 ||
           (separator && sc_vertex_named(self->graph, sc_next_item(&cell, separator)) >= 0);
}

static bool is_above_the_data(const reading *self, int32_t row) {
    const sc_table *table = &self->side->table;
    bool known = sc_filled(table, row) == 1;
    for (int32_t column = 0; column < sc_width(table, row); column++) {
        const sc_heading heading = sc_read_heading(sc_cell_text(table, row, column));
        if (names_a_vertex(self, row, column))
            return false;
        known |= heading.meaning != SC_MEANS_NOTHING && heading.pure;
    }
    return known;
}

static void find_columns(reading *self) {
    const sc_table *table = &self->side->table;
    sc_column_set others = 0;
    for (self->header = -1;
         self->header + 1 < SC_MIN(table->rows, MAX_TITLES) && is_above_the_data(self, self->header + 1);)
        self->header++;
    for (int32_t column = 0; column < SC_MIN(table->widest, SC_JUDGED_COLUMNS); column++) {
        const sc_span text = sc_cell_text(table, self->header, column);
        const sc_meaning meaning = sc_read_heading(text).meaning;
        int32_t filled = 0, vertices = 0;
        for (int32_t row = self->header + 1; row < table->rows; row++) {
            filled += sc_cell(table, row, column) != SC_NO_TEXT;
            vertices += names_a_vertex(self, row, column);
        }
        const bool spilled =
            column >= 2 && text.begin == text.end && self->members & sc_column_bit(column - 1);
        if (meaning == SC_MEANS_PERSON || sc_mentions(text, "invigilator examiner speaker group"))
            self->keys |= sc_column_bit(column);
        else if ((2 * vertices >= filled && vertices > 0 && meaning < SC_MEANS_DETAIL) || spilled)
            self->members |= sc_column_bit(column);
        else if (filled > 0)
            others |= sc_column_bit(column);
    }
    self->keys = self->keys ? self->keys : others & -others;
    self->members = self->members ? self->members : ~self->keys;
}

static sumcolor_status read_keys(reading *self, int32_t row) {
    const sc_table *table = &self->side->table;
    const bool one_row_each = !self->keys || __builtin_ctz(self->keys) > __builtin_ctz(self->members);
    bool fresh = one_row_each;
    self->groups.count = fresh ? 0 : self->groups.count;
    if (!self->keys)
        sc_push(&self->groups, row);
    for (int32_t column = 0; column < sc_width(table, row); column++) {
        sc_span cell = sc_cell_text(table, row, column);
        for (const char separator = separator_in(cell, ";|\n");
             self->keys & sc_column_bit(column) && cell.begin < cell.end;) {
            const sc_span name = sc_next_item(&cell, separator);
            self->groups.count = fresh ? self->groups.count : 0;
            fresh = true;
            if (name.begin == name.end || sc_span_among(name, "- tba tbd tbc n/a nan null"))
                continue;
            const int32_t group = sc_names_add(self->names, name.begin, sc_span_length(name));
            self->groups.failed |= group < 0;
            sc_push(&self->groups, group);
        }
    }
    return self->groups.failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
}

static sumcolor_status read_members(reading *self, int32_t row, int32_t column) {
    const sc_table *table = &self->side->table;
    const int32_t whole = sc_vertex_in_cell(self->side, row, column);
    sc_span cell = sc_cell_text(table, row, column);
    const char separator =
        separator_in(cell, whole >= 0                                                      ? ""
                           : strchr(cell.begin, ' ') && !names_a_vertex(self, row, column) ? ";|\n,"
                                                                                           : ";|\n, ");
    while (cell.begin < cell.end) {
        const sc_span name = sc_next_item(&cell, separator);
        const int32_t vertex = whole >= 0 ? whole : sc_vertex_named(self->graph, name);
        if (vertex < 0 && name.begin < name.end)
            return SC_BAD_ROW(table, row, "the graph has no %s %s", self->graph->labels.words.vertex[0],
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
    sc_side_table side;
    reading self = {.graph = graph, .side = &side, .pairs = pairs, .names = names};
    sumcolor_status status = sc_side_table_read(&side, graph, path, control, error);
    if (!status)
        find_columns(&self);
    for (int32_t row = self.header + 1; !status && row < side.table.rows; row++) {
        status = read_keys(&self, row);
        for (int32_t column = 0; !status && column < sc_width(&side.table, row); column++)
            status = self.members & sc_column_bit(column) ? read_members(&self, row, column) : SUMCOLOR_OK;
    }
    if (!status) {
        sc_note_unused_columns(&side.table, self.header, 0, self.members | self.keys);
        sc_log(control, pairs->count ? SUMCOLOR_LOG_INFO : SUMCOLOR_LOG_WARNING, "%s: %d further groups, %s",
               path, self.keys ? names->count : side.table.rows - self.header - 1,
               !pairs->count ? "so it changes nothing"
               : self.keys   ? "by their names"
                             : "one in each row");
    }
    sc_int_list_free(&self.groups);
    sc_side_table_free(&side);
    return status;
}

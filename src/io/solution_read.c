/* Solutions, whole or in part. */
#include <stdlib.h>

#include "core/control.h"
#include "io/solution_cells.h"
#include "io/text/spelling.h"
#include "io/timetable/slot_names.h"
#include "io/vertex_lookup.h"
#include "io/vertex_table.h"

enum { NO_COLOR = -1 };

typedef struct solution {
    int32_t *colors;
    bool partial;
    bool by_group;    /* a vertex has a row for each of its groups */
    int32_t *slot_of; /* under a calendar: the slot that each text names, or -1 */
    sc_solution_cells cells;
    int32_t time_columns[2]; /* for jobs: those of the start and the finish, or -1 */
} solution;

static int32_t slot_in_cell(const sc_vertex_table *s, const solution *self, int32_t row, int32_t column) {
    const int32_t text = sc_cell(&s->side.table, row, column);
    return !self->slot_of || text == SC_NO_TEXT ? -1
           : self->slot_of[text] >= 0
               ? self->slot_of[text]
               : sc_find_slot(s->side.graph->rules.calendar, sc_cell_text(&s->side.table, row, column));
}

/* A sheet that we wrote has a slot's number and its name, and whoever moves an exam may change only one. */
static sumcolor_status read_color(const sc_vertex_table *s, const solution *self, int32_t row,
                                  int64_t *color) {
    const sc_table *table = &s->side.table;
    const sc_calendar *calendar = s->side.graph->rules.calendar;
    const sc_lines place = sc_place_of_row(table, row);
    const sc_span text = sc_cell_text(table, row, s->value_column),
                  beside = sc_cell_text(table, row, s->value_column + 1);
    const bool by_name = sc_span_is(sc_cell_text(table, s->side.header.row, s->value_column), "slot") &&
                         slot_in_cell(s, self, row, s->value_column) >= 0;
    if (by_name || !sc_whole_number(text, color)) {
        *color = slot_in_cell(s, self, row, s->value_column) + 1;
        return *color ? SUMCOLOR_OK
                      : sc_unexpected(&place, calendar ? "a slot of the calendar" : "a color", text);
    }
    if (calendar && beside.begin < beside.end &&
        sc_span_is(sc_cell_text(table, s->side.header.row, s->value_column + 1), "slot") &&
        slot_in_cell(s, self, row, s->value_column + 1) + 1 != *color)
        return SC_BAD_LINE(&place,
                           "slot number %lld is not the slot '%s' of this calendar; change both, or delete "
                           "one of the two columns",
                           (long long)*color, sc_quote_span(beside).text);
    return SUMCOLOR_OK;
}

/* Likewise a job's color, start and finish. A table may have the start in place of the color. */
static sumcolor_status match_times(const sc_vertex_table *s, const solution *self, int32_t row, int32_t job,
                                   int64_t *color) {
    const sc_table *table = &s->side.table;
    *color += s->value_column == self->time_columns[0] && *color >= 0;
    for (int32_t end = 0; end < 2 && job >= 0; end++) {
        const int64_t expected = *color - 1 + end * sumcolor_graph_duration(s->side.graph, job);
        int64_t time = 0;
        if (self->time_columns[end] < 0 || sc_kind(table, row, self->time_columns[end]) <= SC_CELL_MISSING)
            continue;
        if (sc_read_amount(&s->side, row, self->time_columns[end], end ? "finish" : "start", &time))
            return SUMCOLOR_BAD_INPUT;
        if (time != expected)
            return SC_BAD_ROW(table, row,
                              "the %s is %lld, but the rest of the row and the duration make it %lld; change "
                              "them alike, or keep only the column of starts",
                              end ? "finish" : "start", (long long)time, (long long)expected);
    }
    return SUMCOLOR_OK;
}

static sumcolor_status read_row(const sc_vertex_table *s, const solution *self, int32_t row) {
    const sc_table *table = &s->side.table;
    int32_t *colors = self->colors;
    const sc_lines place = sc_place_of_row(table, row);
    const sc_span name = sc_cell_text(table, row, s->vertex_column);
    const int32_t vertex = sc_vertex_of_row(s, row, 0),
                  next = SC_MAX(s->vertex_column + s->name_columns - 1, s->value_column) + 1;
    int64_t color = 0;
    if (vertex < 0 && s->side.graph->labels.names.count == 0 && !sc_whole_number(name, &color))
        return sc_unexpected(&place, "a vertex number", name);
    if (read_color(s, self, row, &color) || match_times(s, self, row, vertex, &color))
        return SUMCOLOR_BAD_INPUT;
    if (table->dialect.separator == SC_BLANKS && s->side.header.first_row == 0 &&
        sc_width(table, row) > next + (self->cells.room == next))
        return sc_unexpected(&place, "the line to end after the color", sc_cell_text(table, row, next));
    if (vertex < 0)
        sc_refuse_unknown_vertex(s, row, table->error);
    else if (color < 0 || color > INT32_MAX)
        sc_explain_line(&place, "color %lld is outside 1 to %d", (long long)color, INT32_MAX);
    else if (colors[vertex] != NO_COLOR && !(self->by_group && colors[vertex] == color))
        sc_explain_line(&place, "vertex %s is colored a second time",
                        sc_quote_vertex(s->side.graph, vertex).text);
    else {
        colors[vertex] = (int32_t)color;
        return sc_read_solution_cells(&self->cells, row, vertex, (int32_t)color);
    }
    return SUMCOLOR_WRONG;
}

/* A vertex without a color gets 0. */
static sumcolor_status count_from_one(const sc_vertex_table *s, int32_t *colors) {
    const sc_file *file = s->side.table.file;
    bool from_zero = false;
    int32_t most = 0;
    for (int32_t v = 0; v < s->side.graph->vertices; v++) {
        from_zero |= colors[v] == 0;
        most = SC_MAX(most, colors[v]);
    }
    if (from_zero && most == INT32_MAX)
        return SC_FAIL(s->side.table.error, SUMCOLOR_WRONG, "%s: its colors start at 0, so none may be %d",
                       file->name, INT32_MAX);
    for (int32_t v = 0; v < s->side.graph->vertices; v++)
        colors[v] += from_zero || colors[v] == NO_COLOR;
    if (from_zero)
        sc_log(file->control, SUMCOLOR_LOG_WARNING, "%s: its colors start at 0, so they were shifted up by 1",
               file->name);
    return SUMCOLOR_OK;
}

/* A few unknown vertices have been withdrawn. If most are unknown, the file is for another graph. */
static sumcolor_status account_for_strangers(const sc_vertex_table *s, int32_t count, int32_t first) {
    sumcolor_error fault;
    sc_refuse_unknown_vertex(s, first, &fault);
    if (2 * count > s->side.table.rows - s->side.header.first_row)
        return SC_FAIL(s->side.table.error, SUMCOLOR_WRONG, "%s, nor most of the others", fault.message);
    sc_log(s->side.table.file->control, SUMCOLOR_LOG_WARNING, "%s; rows left out for that reason: %d",
           fault.message, count);
    return SUMCOLOR_OK;
}

static sumcolor_status read_colors(const sc_vertex_table *s, const solution *self) {
    const sc_table *table = &s->side.table;
    sumcolor_status status = SUMCOLOR_OK;
    int32_t strangers = 0, first_stranger = 0;
    sc_fill(self->colors, s->side.graph->vertices, NO_COLOR);
    for (int32_t row = s->side.header.first_row; row < s->side.header.end_row && !status; row++) {
        if (self->partial && sc_vertex_of_row(s, row, 0) < 0)
            first_stranger = strangers++ ? first_stranger : row;
        else if (!self->partial || sc_kind(table, row, s->value_column) > SC_CELL_MISSING)
            status = read_row(s, self, row);
    }
    if (!status && strangers > 0)
        status = account_for_strangers(s, strangers, first_stranger);
    for (int32_t v = 0; v < s->side.graph->vertices && !status && !self->partial; v++)
        if (self->colors[v] == NO_COLOR)
            status = SC_FAIL(table->error, SUMCOLOR_WRONG, "%s: vertex %s has no color", table->file->name,
                             sc_quote_vertex(s->side.graph, v).text);
    sc_end_solution_cells(&self->cells);
    return status ? status : count_from_one(s, self->colors);
}

static sumcolor_status read_rows(const sc_vertex_table *s, void *context) {
    solution *self = context;
    const sc_calendar *calendar = s->side.graph->rules.calendar;
    for (int32_t column = 0;
         s->side.header.first_row > 0 && column < sc_width(&s->side.table, s->side.header.row); column++)
        self->by_group |= sc_span_is(sc_cell_text(&s->side.table, s->side.header.row, column),
                                     s->side.graph->labels.words.group[0]);
    self->by_group |= sc_column_under(s, "staff seats") >= 0;
    const bool jobs = sumcolor_graph_has_jobs(s->side.graph);
    self->time_columns[0] = jobs ? sc_column_under(s, SC_START_HEADINGS) : -1;
    self->time_columns[1] = jobs ? sc_column_under(s, "finish finishtime end endtime") : -1;
    self->slot_of = calendar ? calloc((size_t)s->side.table.texts.count + 1, sizeof *self->slot_of) : NULL;
    sumcolor_status status = sc_begin_solution_cells(&self->cells, s, self->colors, self->partial);
    if (!status)
        status =
            calendar && !(self->slot_of && sc_look_up_names(&calendar->names, &s->side.table, self->slot_of))
                ? SC_NO_MEMORY(s->side.table.error)
                : read_colors(s, self);
    free(self->cells.room_of);
    free(self->slot_of);
    return status;
}

sumcolor_status sumcolor_coloring_read(const sumcolor_graph *graph, const char *path,
                                       sumcolor_control *control, int32_t *colors, sumcolor_error *error) {
    return sc_read_vertex_table(graph, path, SC_COLOR_VALUES, read_rows, &(solution){.colors = colors},
                                control, error);
}

sumcolor_status sumcolor_coloring_read_partial(const sumcolor_graph *graph, const char *path,
                                               sumcolor_control *control, int32_t *colors,
                                               sumcolor_error *error) {
    return sc_read_vertex_table(graph, path, SC_COLOR_VALUES, read_rows,
                                &(solution){.colors = colors, .partial = true}, control, error);
}

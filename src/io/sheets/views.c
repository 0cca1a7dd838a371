#include "io/sheets/views.h"

#include <stdlib.h>

#include "core/c_locale.h"
#include "io/sheets/changes.h"
#include "io/sheets/room_sheets.h"
#include "model/alternatives.h"
#include "model/subject.h"
#include "model/terms/capacity.h"
#include "model/terms/durations.h"
#include "model/terms/spread.h"
#include "model/words.h"

static int32_t color_of(const sc_scribe *self, int32_t v) {
    return v == SC_NONE ? SC_NONE : self->colors[v];
}

static void put_rooms(sc_scribe *self, int32_t v) {
    sc_put_rooms(self, "room", v, v == SC_NONE ? NULL : sc_parts_of(self->graph, self->colors, v));
}

static void write_by_vertex(sc_scribe *self) {
    for (int32_t v = SC_NONE; v < self->graph->vertices; v++) {
        sc_put_vertex(self, v);
        sc_put_color(self, color_of(self, v), v);
        sc_put_job_times(self, v);
        put_rooms(self, v);
        sc_put_heads(self, v);
        sc_end_row(&self->writer);
    }
}

static int compare_keys(const void *a, const void *b) {
    return (*(const int64_t *)a > *(const int64_t *)b) - (*(const int64_t *)a < *(const int64_t *)b);
}

/* Each key has a color above a vertex. `members` is NULL for all the vertices. */
static void sort_by_color(const sc_scribe *self, const int32_t *members, int32_t count, int64_t *keys) {
    for (int32_t i = 0; i < count; i++)
        keys[i] =
            (int64_t)self->colors[members ? members[i] : i] * ((int64_t)1 << 32) + (members ? members[i] : i);
    qsort(keys, (size_t)count, sizeof *keys, compare_keys);
}

static void put_load(sc_scribe *self, int32_t color, int64_t load) {
    const sumcolor_graph *graph = self->graph;
    const int64_t seats = sc_capacity_of(&graph->rules, SC_MAX(color, 0) - 1);
    if (color == SC_NONE)
        sc_put_text(&self->writer,
                    SC_COLOR_WORD(graph, 1)[0] == 's' ? "total in the slot" : "total in the color");
    else
        sc_put_number(&self->writer, load);
    if (graph->rules.capacity && color == SC_NONE)
        sc_put_text(&self->writer, "capacity");
    else if (graph->rules.capacity && seats < SC_MAX_AMOUNT)
        sc_put_number(&self->writer, seats);
}

static void write_by_color(sc_scribe *self, int64_t *keys) {
    const sumcolor_graph *graph = self->graph;
    const bool by_heads = graph->groups.head_count && !graph->rules.capacity;
    int64_t load = 0;
    sort_by_color(self, NULL, graph->vertices, keys);
    for (int32_t i = SC_NONE, end = 0; i < graph->vertices; i++) {
        const int32_t v = i == SC_NONE ? SC_NONE : (int32_t)keys[i],
                      color = v == SC_NONE ? SC_NONE : self->colors[v];
        for (load = i == end ? 0 : load;
             end < graph->vertices && i != SC_NONE && self->colors[(int32_t)keys[end]] == color; end++)
            load += by_heads ? graph->groups.head_count[(int32_t)keys[end]]
                             : sc_size(&graph->rules, (int32_t)keys[end]);
        sc_put_color(self, color, v);
        sc_put_vertex(self, v);
        sc_put_job_times(self, v);
        put_rooms(self, v);
        sc_put_heads(self, v);
        if (!sc_has_durations(&graph->rules))
            put_load(self, color, load);
        sc_end_row(&self->writer);
    }
}

/* Each student of a split vertex is told one room. They fill its parts in their order, and `seen` counts
 * those before. */
static void put_own_room(sc_scribe *self, int32_t v, int32_t *seen) {
    const sumcolor_graph *graph = self->graph;
    const sc_part *part = sc_parts_of(graph, self->colors, v),
                  *last = part + sc_part_count(&graph->rules, v) - 1;
    for (int64_t seat = seen[v]++ * sc_size(&graph->rules, v) / graph->groups.head_count[v];
         part < last && seat >= part->seats; part++)
        seat -= part->seats;
    const sumcolor_room *room = part->room >= 1 && part->room <= graph->rules.rooms.count
                                    ? &graph->rules.rooms.list[part->room - 1]
                                    : NULL;
    sc_put_text(&self->writer, room ? room->name : "");
}

static void write_sitting(sc_scribe *self, const sc_groups *groups, int32_t group, int32_t v, int32_t *seen) {
    sc_put_group(self, groups, group);
    sc_put_color(self, color_of(self, v), v);
    sc_put_vertex(self, v);
    sc_put_job_times(self, v);
    if (groups == &self->graph->groups && group >= 0 && self->graph->rules.rooms.count)
        put_own_room(self, v, seen);
    else
        put_rooms(self, v);
    sc_end_row(&self->writer);
}

static void write_by_group(sc_scribe *self, const sc_groups *groups, int64_t *keys, int32_t *seen) {
    write_sitting(self, groups, SC_NONE, SC_NONE, seen);
    for (int32_t group = 0; group < groups->count; group++) {
        const int32_t count = (int32_t)(groups->start[group + 1] - groups->start[group]);
        sort_by_color(self, groups->members + groups->start[group], count, keys);
        for (int32_t i = 0; i < count; i++)
            write_sitting(self, groups, group, (int32_t)keys[i], seen);
    }
    /* With these, the sheet holds the whole coloring. */
    for (int32_t v = 0; groups->head_count && v < self->graph->vertices; v++)
        if (groups->head_count[v] == 0)
            write_sitting(self, groups, SC_NOBODY, v, seen);
}

static bool write_clash(void *context, int32_t group, int32_t first, int32_t second) {
    sc_scribe *self = context;
    sc_put_group(self, &self->graph->groups, group);
    sc_put_color(self, color_of(self, first), first);
    sc_put_vertex(self, first);
    sc_put_vertex(self, second);
    sc_end_row(&self->writer);
    return true;
}

static void begin_view(sc_scribe *self, sc_view_id view, bool postponed) {
    static const char *const FLAGS[SC_VIEWS] = {[SUMCOLOR_BY_COLOR] = "slot",
                                                [SUMCOLOR_BY_GROUP] = "student",
                                                [SUMCOLOR_BY_ROOM] = "room",
                                                [SUMCOLOR_BY_FURTHER_GROUP] = "staff"};
    const sumcolor_graph *graph = self->graph;
    const char *const nouns[] = {SC_VERTEX_WORD(graph),
                                 SC_COLOR_WORD(graph, 1),
                                 graph->labels.words.group[0],
                                 "Clashes",
                                 "room",
                                 "staff",
                                 "Room grid",
                                 "Moves",
                                 "Alternatives"};
    const bool by = view == SUMCOLOR_BY_VERTEX || FLAGS[view];
    char note[200] = "There was no time to write this sheet.";
    sc_begin_sheet(&self->writer, by ? "By" : nouns[view], by ? nouns[view] : "");
    if (postponed && by)
        snprintf(note + strlen(note), sizeof note - strlen(note),
                 " 'sumcolor verify --by-%s FILE' makes it from this workbook.", FLAGS[view]);
    if (postponed)
        sc_put_text(&self->writer, note);
}

/* Returns false when out of memory. */
static bool write_view(sc_scribe *self, sc_view_id view, int64_t *keys, int32_t *seen) {
    switch (view) {
    case SUMCOLOR_BY_VERTEX:
        write_by_vertex(self);
        return true;
    case SUMCOLOR_BY_COLOR:
        write_by_color(self, keys);
        return true;
    case SUMCOLOR_BY_GROUP:
    case SUMCOLOR_BY_FURTHER_GROUP:
        write_by_group(self, view == SUMCOLOR_BY_GROUP ? &self->graph->groups : &self->graph->also, keys,
                       seen);
        return true;
    case SUMCOLOR_CLASHES:
        write_clash(self, SC_NONE, SC_NONE, SC_NONE);
        sumcolor_coloring_clashes(self->graph, self->colors, write_clash, self);
        return true;
    case SC_MOVES_VIEW:
        sc_write_moves(self);
        return true;
    default:
        return view == SUMCOLOR_BY_ROOM ? sc_write_by_room(self)
               : view == SC_GRID_VIEW   ? sc_write_room_grid(self)
                                        : sc_write_alternatives(self);
    }
}

static bool is_timetable(const sumcolor_graph *graph) {
    return graph->rules.calendar || graph->rules.spread || graph->rules.rooms.count;
}

sc_views sc_workbook_views(const sumcolor_graph *graph, bool repairs) {
    const int32_t rooms = graph->rules.rooms.count;
    const bool wanted[SC_VIEWS] = {true,
                                   true,
                                   graph->groups.count > 0,
                                   sc_allows_clashes(&graph->rules),
                                   rooms > 0,
                                   graph->also.names.count > 0,
                                   rooms > 0 && rooms <= SC_MOST_GRID_ROOMS,
                                   repairs,
                                   is_timetable(graph)};
    sc_views views = 0;
    for (sc_view_id view = 0; view < SC_VIEWS; view++)
        views |= (sc_views)wanted[view] << view;
    return views;
}

sumcolor_status sc_write_views(const sumcolor_graph *graph, const int32_t *colors, const int32_t *former,
                               sc_views views, sc_views postponed, const char *path, sumcolor_error *error) {
    sc_scribe self = {
        .writer.format = sc_output_format_of(path), .graph = graph, .colors = colors, .former = former};
    int64_t *keys = malloc(((size_t)graph->vertices + 1) * sizeof *keys);
    int32_t *seen = calloc((size_t)graph->vertices + 1, sizeof *seen);
    const locale_t host = sc_enter_c_locale();
    self.writer.seals = self.writer.format == SC_AS_XLSX && (is_timetable(graph) || graph->groups.count > 0);
    for (sc_view_id view = 0; view < SC_VIEWS; view++) {
        if (!(views >> view & 1))
            continue;
        begin_view(&self, view, postponed >> view & 1);
        if (!(postponed >> view & 1) && !(keys && seen && write_view(&self, view, keys, seen)))
            self.writer.bytes.failed = true;
    }
    sc_leave_c_locale(host);
    free(keys);
    free(seen);
    return sc_write_sheets(&self.writer, path, error);
}

int64_t sc_cells_in_view(const sumcolor_graph *graph, sc_view_id view) {
    enum { STEPS_IN_CELL = 200 };
    const sumcolor_slot *slot = sumcolor_graph_slot(graph, 1);
    const sc_groups *groups = view == SUMCOLOR_BY_GROUP ? &graph->groups : &graph->also;
    const int64_t n = graph->vertices, rooms = graph->rules.rooms.count,
                  heads = graph->groups.head_count != NULL;
    const int64_t sitting = 2 + (graph->labels.base != NULL) + sc_repeats_edges(graph) +
                            (graph->labels.titles != NULL) + 2 * sumcolor_graph_has_jobs(graph) +
                            (rooms > 0) +
                            (slot ? 1 + (slot->day != NULL) + (slot->year > 0) + 2 * (slot->start >= 0) : 0);
    return view == SUMCOLOR_BY_VERTEX || view == SUMCOLOR_BY_ROOM ? n * (sitting + heads)
           : view == SUMCOLOR_BY_COLOR ? n * (sitting + heads + 1 + (graph->rules.capacity > 0))
           : view == SC_ALTERNATIVES_VIEW
               ? SC_ALTERNATIVES * n * (sitting + 2) +
                     (2 * graph->edges + n * (rooms + 1)) * graph->rules.max_colors / STEPS_IN_CELL
           : view == SC_GRID_VIEW ? rooms * graph->rules.max_colors
           : (view == SUMCOLOR_BY_GROUP || view == SUMCOLOR_BY_FURTHER_GROUP) && groups->count > 0
               ? groups->start[groups->count] * (sitting + 1)
               : 0;
}

sumcolor_status sumcolor_graph_check_view(const sumcolor_graph *graph, sumcolor_view view,
                                          sumcolor_error *error) {
    const char *lack = (unsigned)view > SUMCOLOR_BY_FURTHER_GROUP ? "there is no such view"
                       : view == SUMCOLOR_BY_GROUP && graph->groups.count == 0
                           ? "the input has no students or other groups"
                       : view == SUMCOLOR_BY_ROOM && graph->rules.rooms.count == 0
                           ? "there are no rooms; give them with --rooms"
                       : view == SUMCOLOR_BY_FURTHER_GROUP && graph->also.count == 0
                           ? "there are no staff; give them with --also"
                           : NULL;
    return lack ? SC_BAD_INPUT(error, "%s", lack) : SUMCOLOR_OK;
}

sumcolor_status sumcolor_coloring_write_view(const sumcolor_graph *graph, const int32_t *colors,
                                             sumcolor_view view, const char *path, sumcolor_error *error) {
    sumcolor_status status = sumcolor_graph_check_view(graph, view, error);
    if (status)
        sc_explain_place(error, "%s", path);
    status = status ? status : sumcolor_output_check_name(path, SUMCOLOR_SHEET_FILE, error);
    return status ? status : sc_write_views(graph, colors, NULL, 1U << view, 0, path, error);
}

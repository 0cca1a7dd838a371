#include "io/sheets/views.h"

#include <stdlib.h>

#include "core/numbers.h"
#include "model/subject.h"
#include "model/terms/term.h"

enum { NOBODY = -2 };

typedef struct scribe {
    sc_sheet_writer writer;
    const sumcolor_graph *graph;
    const int32_t *colors;
} scribe;

/* Here and below, SC_NONE stands for the headings. */
static void put_vertex(scribe *self, int32_t v) {
    const sumcolor_graph *graph = self->graph;
    char name[SUMCOLOR_NAME_SIZE];
    for (int32_t end = 0; end < (graph->labels.base ? 2 : 1); end++) {
        if (v != SC_NONE)
            sumcolor_graph_vertex_name(graph->labels.base ? graph->labels.base : graph,
                                       graph->labels.base ? graph->labels.ends[2 * v + end] : v, name,
                                       sizeof name);
        sc_put_text(&self->writer, v != SC_NONE          ? name
                                   : !graph->labels.base ? SC_VERTEX_WORD(graph)
                                   : end                 ? "target"
                                                         : "source");
    }
    /* Only its name tells an item from others with the same ends. */
    if (sc_repeats_edges(graph))
        sc_put_text(&self->writer, v == SC_NONE ? "item" : sc_name(&graph->labels.names, v));
    if (graph->labels.titles)
        sc_put_text(&self->writer, v == SC_NONE ? "title" : graph->labels.titles[v]);
}

static void put_color(scribe *self, int32_t color) {
    const sumcolor_graph *graph = self->graph;
    const char *name = sumcolor_graph_slot_name(graph, color), *day = sumcolor_graph_slot_day(graph, color);
    if (color == SC_NONE)
        sc_put_text(&self->writer, graph->rules.calendar ? "slot number" : SC_COLOR_WORD(graph, 1));
    else
        sc_put_number(&self->writer, color);
    if (graph->rules.calendar)
        sc_put_text(&self->writer, color == SC_NONE ? "slot" : name ? name : "");
    if (sumcolor_graph_slot_day(graph, 1))
        sc_put_text(&self->writer, color == SC_NONE ? "day" : day ? day : "");
}

static void put_times(scribe *self, int32_t v) {
    if (!sumcolor_graph_has_jobs(self->graph))
        return;
    if (v == SC_NONE) {
        sc_put_text(&self->writer, "start");
        sc_put_text(&self->writer, "finish");
    } else {
        sc_put_number(&self->writer, self->colors[v] - 1);
        sc_put_number(&self->writer, self->colors[v] - 1 + sumcolor_graph_duration(self->graph, v));
    }
}

static void put_heads(scribe *self, int32_t v) {
    const sumcolor_graph *graph = self->graph;
    if (graph->groups.head_count && v == SC_NONE)
        sc_put_text(&self->writer, graph->labels.words.group[1]);
    else if (graph->groups.head_count)
        sc_put_number(&self->writer, graph->groups.head_count[v]);
}

static void put_group(scribe *self, int32_t group) {
    char name[SUMCOLOR_NAME_SIZE];
    sumcolor_graph_group_name(self->graph, group, name, sizeof name);
    if (self->graph->groups.count > 0)
        sc_put_text(&self->writer, group == SC_NONE  ? self->graph->labels.words.group[0]
                                   : group == NOBODY ? ""
                                                     : name);
}

static void write_by_vertex(scribe *self) {
    for (int32_t v = SC_NONE; v < self->graph->vertices; v++) {
        put_vertex(self, v);
        put_color(self, v == SC_NONE ? SC_NONE : self->colors[v]);
        put_times(self, v);
        put_heads(self, v);
        sc_end_row(&self->writer);
    }
}

static int compare_keys(const void *a, const void *b) {
    return (*(const int64_t *)a > *(const int64_t *)b) - (*(const int64_t *)a < *(const int64_t *)b);
}

/* Each key has a color above a vertex. `members` is NULL for all the vertices. */
static void sort_by_color(const scribe *self, const int32_t *members, int32_t count, int64_t *keys) {
    for (int32_t i = 0; i < count; i++)
        keys[i] =
            (int64_t)self->colors[members ? members[i] : i] * ((int64_t)1 << 32) + (members ? members[i] : i);
    qsort(keys, (size_t)count, sizeof *keys, compare_keys);
}

static void put_load(scribe *self, int32_t color, int64_t load) {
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

static void write_by_color(scribe *self, int64_t *keys) {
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
        put_color(self, color);
        put_vertex(self, v);
        put_times(self, v);
        put_heads(self, v);
        if (!sc_has_durations(&graph->rules))
            put_load(self, color, load);
        sc_end_row(&self->writer);
    }
}

static void write_sitting(scribe *self, int32_t group, int32_t v) {
    put_group(self, group);
    put_color(self, v == SC_NONE ? SC_NONE : self->colors[v]);
    put_vertex(self, v);
    put_times(self, v);
    sc_end_row(&self->writer);
}

static void write_by_group(scribe *self, int64_t *keys) {
    const sc_groups *groups = &self->graph->groups;
    write_sitting(self, SC_NONE, SC_NONE);
    for (int32_t group = 0; group < groups->count; group++) {
        const int32_t count = (int32_t)(groups->start[group + 1] - groups->start[group]);
        sort_by_color(self, groups->members + groups->start[group], count, keys);
        for (int32_t i = 0; i < count; i++)
            write_sitting(self, group, (int32_t)keys[i]);
    }
    /* With these, the sheet holds the whole coloring. */
    for (int32_t v = 0; groups->head_count && v < self->graph->vertices; v++)
        if (groups->head_count[v] == 0)
            write_sitting(self, NOBODY, v);
}

static bool write_clash(void *context, int32_t group, int32_t first, int32_t second) {
    scribe *self = context;
    put_group(self, group);
    put_color(self, first == SC_NONE ? SC_NONE : self->colors[first]);
    put_vertex(self, first);
    put_vertex(self, second);
    sc_end_row(&self->writer);
    return true;
}

static void write_view(scribe *self, sumcolor_view view, bool postponed, int64_t *keys) {
    const sumcolor_graph *graph = self->graph;
    const char *const nouns[] = {SC_VERTEX_WORD(graph), SC_COLOR_WORD(graph, 1), graph->labels.words.group[0],
                                 ""};
    sc_begin_sheet(&self->writer, view == SUMCOLOR_CLASHES ? "Clashes" : "By", nouns[view]);
    if (postponed) {
        sc_put_text(&self->writer, view == SUMCOLOR_BY_COLOR
                                       ? "There was no time to write this sheet. 'sumcolor verify --by-slot "
                                         "FILE' makes it from this workbook."
                                       : "There was no time to write this sheet. 'sumcolor verify "
                                         "--by-student FILE' makes it from this workbook.");
    } else if (view == SUMCOLOR_BY_VERTEX) {
        write_by_vertex(self);
    } else if (view == SUMCOLOR_BY_COLOR) {
        write_by_color(self, keys);
    } else if (view == SUMCOLOR_BY_GROUP) {
        write_by_group(self, keys);
    } else {
        write_clash(self, SC_NONE, SC_NONE, SC_NONE);
        sumcolor_coloring_clashes(graph, self->colors, write_clash, self);
    }
}

sc_views sc_workbook_views(const sumcolor_graph *graph) {
    return 1U << SUMCOLOR_BY_VERTEX | 1U << SUMCOLOR_BY_COLOR |
           (unsigned)(sumcolor_graph_groups(graph) > 0) << SUMCOLOR_BY_GROUP |
           (unsigned)sc_allows_clashes(&graph->rules) << SUMCOLOR_CLASHES;
}

sumcolor_status sc_write_views(const sumcolor_graph *graph, const int32_t *colors, sc_views views,
                               sc_views postponed, const char *path, sumcolor_error *error) {
    scribe self = {.writer.format = sc_output_format_of(path), .graph = graph, .colors = colors};
    int64_t *keys = malloc(((size_t)graph->vertices + 1) * sizeof *keys);
    if (!keys)
        return SC_NO_MEMORY(error);
    for (sumcolor_view view = SUMCOLOR_BY_VERTEX; view <= SUMCOLOR_CLASHES; view++)
        if (views >> view & 1)
            write_view(&self, view, postponed >> view & 1, keys);
    free(keys);
    return sc_write_sheets(&self.writer, path, error);
}

int64_t sc_cells_in_view(const sumcolor_graph *graph, sumcolor_view view) {
    const int32_t sitting = 2 + (graph->labels.base != NULL) + sc_repeats_edges(graph) +
                            (graph->labels.titles != NULL) + 2 * sumcolor_graph_has_jobs(graph) +
                            (graph->rules.calendar != NULL) + (sumcolor_graph_slot_day(graph, 1) != NULL);
    const int32_t heads = graph->groups.head_count != NULL;
    return view == SUMCOLOR_BY_VERTEX ? (int64_t)graph->vertices * (sitting + heads)
           : view == SUMCOLOR_BY_COLOR
               ? (int64_t)graph->vertices * (sitting + heads + 1 + (graph->rules.capacity > 0))
           : view == SUMCOLOR_BY_GROUP && graph->groups.count > 0
               ? graph->groups.start[graph->groups.count] * (sitting + 1)
               : 0;
}

sumcolor_status sumcolor_coloring_write_view(const sumcolor_graph *graph, const int32_t *colors,
                                             sumcolor_view view, const char *path, sumcolor_error *error) {
    if (view > SUMCOLOR_CLASHES || (view == SUMCOLOR_BY_GROUP && sumcolor_graph_groups(graph) == 0))
        return SC_BAD_INPUT(error, "%s: the input has no students or other groups to list", path);
    const sumcolor_status status = sumcolor_output_check_name(path, SUMCOLOR_SHEET_FILE, error);
    return status ? status : sc_write_views(graph, colors, 1U << view, 0, path, error);
}

#include "io/sheets/views.h"

#include <stdlib.h>

#include "core/numbers.h"
#include "io/text/lines.h"
#include "model/terms/term.h"

typedef struct scribe {
    sc_sheet_writer writer;
    const sumcolor_graph *graph;
    const int32_t *colors;
} scribe;

bool sc_has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot && sc_span_is(sc_span_of(dot), extension);
}

/* Here and below, SC_NONE stands for the headings. */
static void put_vertex(scribe *self, int32_t v) {
    const sumcolor_graph *graph = self->graph;
    char name[SUMCOLOR_NAME_SIZE];
    for (int32_t end = 0; end < (graph->base ? 2 : 1); end++) {
        if (v != SC_NONE)
            sumcolor_graph_vertex_name(graph->base ? graph->base : graph,
                                       graph->base ? graph->ends[2 * v + end] : v, name, sizeof name);
        sc_put_text(&self->writer, v != SC_NONE   ? name
                                   : !graph->base ? SC_VERTEX_WORD(graph)
                                   : end          ? "target"
                                                  : "source");
    }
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

static void put_heads(scribe *self, int32_t v) {
    const sumcolor_graph *graph = self->graph;
    if (graph->groups.head_count && v == SC_NONE)
        sc_put_text(&self->writer, graph->words.group[1]);
    else if (graph->groups.head_count)
        sc_put_number(&self->writer, graph->groups.head_count[v]);
}

static void put_group(scribe *self, int32_t group) {
    char name[SUMCOLOR_NAME_SIZE];
    sumcolor_graph_group_name(self->graph, group, name, sizeof name);
    if (self->graph->groups.count > 0)
        sc_put_text(&self->writer, group == SC_NONE ? self->graph->words.group[0] : name);
}

static void write_by_vertex(scribe *self) {
    sc_begin_sheet(&self->writer, "By", SC_VERTEX_WORD(self->graph));
    for (int32_t v = SC_NONE; v < self->graph->vertices; v++) {
        put_vertex(self, v);
        put_color(self, v == SC_NONE ? SC_NONE : self->colors[v]);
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
    sc_begin_sheet(&self->writer, "By", SC_COLOR_WORD(graph, 1));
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
        put_heads(self, v);
        put_load(self, color, load);
        sc_end_row(&self->writer);
    }
}

static void write_sitting(scribe *self, int32_t group, int32_t v) {
    put_group(self, group);
    put_color(self, v == SC_NONE ? SC_NONE : self->colors[v]);
    put_vertex(self, v);
    sc_end_row(&self->writer);
}

static void write_by_group(scribe *self, int64_t *keys) {
    const sc_groups *groups = &self->graph->groups;
    sc_begin_sheet(&self->writer, "By", self->graph->words.group[0]);
    write_sitting(self, SC_NONE, SC_NONE);
    for (int32_t group = 0; group < groups->count; group++) {
        const int32_t count = (int32_t)(groups->start[group + 1] - groups->start[group]);
        sort_by_color(self, groups->members + groups->start[group], count, keys);
        for (int32_t i = 0; i < count; i++)
            write_sitting(self, group, (int32_t)keys[i]);
    }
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

/* `views` has a bit for each. */
static sumcolor_status write_views(const sumcolor_graph *graph, const int32_t *colors, unsigned views,
                                   const char *path, sumcolor_error *error) {
    scribe self = {.writer.workbook = sc_has_extension(path, ".xlsx"), .graph = graph, .colors = colors};
    int64_t *keys = malloc(((size_t)graph->vertices + 1) * sizeof *keys);
    if (!keys)
        return SC_NO_MEMORY(error);
    if (views >> SUMCOLOR_BY_VERTEX & 1)
        write_by_vertex(&self);
    if (views >> SUMCOLOR_BY_COLOR & 1)
        write_by_color(&self, keys);
    if (views >> SUMCOLOR_BY_GROUP & 1 && graph->groups.count > 0)
        write_by_group(&self, keys);
    if (views >> SUMCOLOR_CLASHES & 1) {
        sc_begin_sheet(&self.writer, "Clashes", "");
        write_clash(&self, SC_NONE, SC_NONE, SC_NONE);
        sumcolor_coloring_clashes(graph, colors, write_clash, &self);
    }
    free(keys);
    return sc_write_sheets(&self.writer, path, error);
}

sumcolor_status sc_write_workbook(const sumcolor_graph *graph, const int32_t *colors, const char *path,
                                  sumcolor_error *error) {
    return write_views(graph, colors, sc_allows_clashes(&graph->rules) ? ~0U : ~(1U << SUMCOLOR_CLASHES),
                       path, error);
}

sumcolor_status sumcolor_coloring_write_view(const sumcolor_graph *graph, const int32_t *colors,
                                             sumcolor_view view, const char *path, sumcolor_error *error) {
    if (view > SUMCOLOR_CLASHES || (view == SUMCOLOR_BY_GROUP && graph->groups.count == 0))
        return SC_BAD_INPUT(error, "%s: the input has no students or other groups to list", path);
    return write_views(graph, colors, 1U << view, path, error);
}

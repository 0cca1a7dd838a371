/* Checks a user's coloring against the edges and every rule. */
#include <stdarg.h>
#include <stdlib.h>

#include "core/numbers.h"
#include "model/coloring.h"

typedef struct inspection {
    const sumcolor_graph *graph;
    const int32_t *colors;
    sumcolor_fault_fn *tell;
    void *context;
    bool wanted, found;
} inspection;

SC_PRINTF(2, 3) static void note(inspection *self, const char *format, ...) {
    sumcolor_error fault;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault.message, sizeof fault.message, format, arguments);
    va_end(arguments);
    self->found = true;
    self->wanted = self->tell(self->context, fault.message);
}

static void inspect_vertices(inspection *self) {
    const sc_rules *rules = &self->graph->rules;
    for (int32_t v = 0; v < self->graph->vertices && self->wanted; v++) {
        const int32_t color = self->colors[v];
        const char *fault = color < 1 ? "but colors start at 1" : NULL;
        char limit[64];
        if (!fault && rules->max_colors && color > rules->max_colors) {
            snprintf(limit, sizeof limit, "but the last color is %d", rules->max_colors);
            fault = limit;
        } else if (!fault && sc_has_list(rules, v) && !sc_may_take(rules, v, color - 1)) {
            fault = "which is not among its allowed colors";
        }
        if (fault)
            note(self, "vertex %s has color %d, %s", sc_quote_vertex(self->graph, v).text, color, fault);
    }
}

static void inspect_edges(inspection *self) {
    const sumcolor_graph *graph = self->graph;
    for (int32_t v = 0; v < graph->vertices && self->wanted; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v) && *u < v; u++)
            if (self->colors[*u] == self->colors[v] && self->wanted)
                note(self, "adjacent vertices %s and %s both have color %d", sc_quote_vertex(graph, *u).text,
                     sc_quote_vertex(graph, v).text, self->colors[v]);
}

/* Returns false when out of memory. */
static bool inspect_loads(inspection *self) {
    const sc_rules *rules = &self->graph->rules;
    const int32_t n = self->graph->vertices;
    sc_arena arena = {0};
    int32_t *place = SC_NEW(&arena, int32_t, n), *color = SC_NEW(&arena, int32_t, n);
    int64_t *load = SC_NEW(&arena, int64_t, n);
    const int32_t classes = arena.failed ? -1 : sc_compact_labels(self->colors, n, place);
    for (int32_t v = 0; classes > 0 && v < n; v++) {
        load[place[v]] += sc_size(rules, v);
        color[place[v]] = self->colors[v];
    }
    for (int32_t c = 0; c < classes && self->wanted; c++)
        if (load[c] > rules->capacity)
            note(self, "color %d has a load of %lld, which is over the capacity of %lld", color[c],
                 (long long)load[c], (long long)rules->capacity);
    sc_arena_free(&arena);
    return classes >= 0;
}

sumcolor_status sumcolor_coloring_faults(const sumcolor_graph *graph, const int32_t *colors,
                                         sumcolor_fault_fn *tell, void *context) {
    inspection self = {graph, colors, tell, context, true, false};
    inspect_vertices(&self);
    const bool inspected = graph->rules.capacity == 0 || inspect_loads(&self);
    inspect_edges(&self);
    return !inspected ? SUMCOLOR_NO_MEMORY : self.found ? SUMCOLOR_WRONG : SUMCOLOR_OK;
}

static bool keep_first(void *error, const char *fault) {
    sc_explain(error, "%s", fault);
    return false;
}

sumcolor_status sumcolor_coloring_check(const sumcolor_graph *graph, const int32_t *colors, int64_t *sum,
                                        int32_t *color_count, sumcolor_error *error) {
    *sum = 0;
    for (int32_t v = 0; v < graph->vertices; v++) {
        int64_t cost = 0;
        if (__builtin_mul_overflow(sc_weight(&graph->rules, v), colors[v], &cost) ||
            __builtin_add_overflow(*sum, cost, sum))
            return SC_BAD_INPUT(error, "the sum overflows at vertex %s, which has color %d",
                                sc_quote_vertex(graph, v).text, colors[v]);
    }
    *color_count = sc_compact_labels(colors, graph->vertices, NULL);
    const sumcolor_status status =
        *color_count < 0 ? SUMCOLOR_NO_MEMORY : sumcolor_coloring_faults(graph, colors, keep_first, error);
    return status == SUMCOLOR_NO_MEMORY ? SC_NO_MEMORY(error) : status;
}

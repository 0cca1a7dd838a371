/* Checks a user's coloring against the edges and every rule. */
#include "model/terms/terms.h"

static void inspect_vertices(sc_inspection *self) {
    for (int32_t v = 0; v < self->graph->vertices && self->wanted; v++)
        if (self->colors[v] < 1)
            sc_tell_fault(self, "vertex %s has color %d, but colors start at 1",
                          sc_quote_vertex(self->graph, v).text, self->colors[v]);
}

static void inspect_edges(sc_inspection *self) {
    const sumcolor_graph *graph = self->graph;
    for (int32_t v = 0; v < graph->vertices && self->wanted; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v) && *u < v; u++)
            if (self->colors[*u] == self->colors[v] && self->wanted)
                sc_tell_fault(self, "adjacent vertices %s and %s both have color %d",
                              sc_quote_vertex(graph, *u).text, sc_quote_vertex(graph, v).text,
                              self->colors[v]);
}

sumcolor_status sumcolor_coloring_faults(const sumcolor_graph *graph, const int32_t *colors,
                                         sumcolor_fault_fn *tell, void *context) {
    sc_inspection self = {.graph = graph, .colors = colors, .tell = tell, .context = context, .wanted = true};
    inspect_vertices(&self);
    for (const sc_term *const *term = sc_all_terms; *term; term++)
        if (graph->rules.terms & (*term)->bit && (*term)->inspect)
            (*term)->inspect(&self);
    inspect_edges(&self);
    return self.out_of_memory ? SUMCOLOR_NO_MEMORY : self.found ? SUMCOLOR_WRONG : SUMCOLOR_OK;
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

/* Checks a user's coloring against the edges and every rule. */
#include "model/groups.h"
#include "model/terms/terms.h"

static void inspect_vertices(sc_inspection *self) {
    for (int32_t v = 0; v < self->graph->vertices && self->wanted; v++)
        if (self->colors[v] < 1)
            sc_tell_fault(self, "vertex %s has color %d, but colors start at 1",
                          sc_quote_vertex(self->graph, v).text, self->colors[v]);
}

/* Naming the people in a clash takes a pass over the enrolments. */
enum { MAX_CLASHES_EXPLAINED = 1000 };

static bool are_related(const sc_rules *rules, int32_t u, int32_t v) {
    for (int32_t i = 0; rules->relations && i < rules->relations->count; i++) {
        const sc_relation *at = &rules->relations->list[i];
        if (at->kind != SUMCOLOR_TOGETHER &&
            ((at->first == u && at->second == v) || (at->first == v && at->second == u)))
            return true;
    }
    return false;
}

static void tell_clash(sc_inspection *self, int32_t u, int32_t v, bool explained) {
    const sumcolor_graph *graph = self->graph;
    const sc_quote first = sc_quote_vertex(graph, u), second = sc_quote_vertex(graph, v),
                   color = sc_quote_color(graph, self->colors[v]);
    const bool given =
        !sc_allows_clashes(&graph->rules) && sc_find_neighbour(sc_given_graph(graph), u, v) >= 0;
    int32_t group = 0;
    const int32_t sharing =
        explained ? sc_count_common_groups(given ? &graph->groups : &graph->also, u, v, &group) : 0;
    char who[200] = "";
    if (sharing == 0 && !given && self->colors[u] == self->colors[v] && are_related(&graph->rules, u, v))
        return; /* the relation has been told */
    if (sharing > 0 && given)
        snprintf(who, sizeof who, sharing > 1 ? ", and %s %s has both (one of %d)" : ", and %s %s has both",
                 graph->labels.words.group[0], sc_quote_group(&graph->groups, group).text, sharing);
    else if (sharing > 0)
        snprintf(who, sizeof who, ", and %s%s has both", graph->also.names.count ? "" : "further group ",
                 sc_quote_group(&graph->also, group).text);
    if (self->colors[u] != self->colors[v])
        sc_tell_fault(self, "%s %s and %s have the slots %s and %s, which overlap%s",
                      graph->labels.words.vertex[1], first.text, second.text,
                      sc_quote_color(graph, self->colors[u]).text, color.text, who);
    else
        sc_tell_fault(self, "%s%s %s and %s both have %s %s%s", sharing ? "" : "adjacent ",
                      graph->labels.words.vertex[1], first.text, second.text, SC_COLOR_WORD(graph, 1),
                      color.text, who);
}

static void tell_overlap(sc_inspection *self, int32_t u, int32_t v) {
    const sumcolor_graph *graph = self->graph;
    const long long first = self->colors[u] - 1LL, second = self->colors[v] - 1LL;
    sc_tell_fault(self, "%s and %s conflict, but they run from %lld to %lld and from %lld to %lld",
                  sc_quote_vertex(graph, u).text, sc_quote_vertex(graph, v).text, first,
                  first + sc_duration(&graph->rules, u), second, second + sc_duration(&graph->rules, v));
}

static void inspect_edges(sc_inspection *self) {
    const sumcolor_graph *graph =
        sc_allows_clashes(&self->graph->rules) ? self->graph->separations : self->graph;
    int64_t clashes = 0;
    for (int32_t v = 0; graph && v < graph->vertices && self->wanted; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v) && *u < v; u++) {
            const sc_rules *rules = &self->graph->rules;
            if (!self->wanted || !(sc_run_at_once(rules, self->colors, *u, v) ||
                                   (sc_has_overlaps(rules->calendar) &&
                                    sc_slots_clash(rules->calendar, SC_MAX(self->colors[*u], 0) - 1,
                                                   SC_MAX(self->colors[v], 0) - 1))))
                continue;
            if (sc_has_durations(rules))
                tell_overlap(self, *u, v);
            else
                tell_clash(self, *u, v, clashes++ < MAX_CLASHES_EXPLAINED);
        }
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
    const int32_t v = sc_add_up_sum(graph, colors, sum);
    if (v != SC_NONE)
        return SC_BAD_INPUT(error, "the sum overflows at vertex %s, which has color %d",
                            sc_quote_vertex(graph, v).text, colors[v]);
    *color_count = sc_has_durations(&graph->rules) ? (int32_t)SC_MIN(sc_makespan(graph, colors), INT32_MAX)
                                                   : sc_compact_labels(colors, graph->vertices, NULL);
    const sumcolor_status status =
        *color_count < 0 ? SUMCOLOR_NO_MEMORY : sumcolor_coloring_faults(graph, colors, keep_first, error);
    return status == SUMCOLOR_NO_MEMORY ? SC_NO_MEMORY(error) : status;
}

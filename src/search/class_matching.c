#include "search/class_matching.h"

#include "core/numbers.h"

typedef struct matching {
    const sumcolor_graph *graph;
    const int32_t *color;
    int32_t size;
    double *cost; /* [class][color] */
} matching;

/* A vertex that has to leave its color usually finds room only in the last. */
static void charge_for_leaving(const matching *self, int32_t v, int32_t c) {
    const sc_rules *rules = &self->graph->rules;
    self->cost[self->color[v] * self->size + c] +=
        (double)sc_weight(rules, v) *
        (double)SC_MAX(sc_cost_of_rank(rules, self->size) - sc_cost_of_label(rules, c), 1);
}

void sc_match_classes(const sumcolor_graph *graph, int32_t *color, int32_t classes, double *scratch) {
    const sc_rules *rules = &graph->rules;
    if (classes > SC_MAX_ASSIGNED)
        return;
    /* Empty classes take the colors that the others would pay more in. */
    if (rules->terms & SC_OWN_COSTS)
        classes = SC_MAX(classes, SC_MIN(SC_MIN(rules->horizon, SC_MAX_ASSIGNED),
                                         rules->costs.fall ? INT32_MAX : 2 * classes));
    const matching self = {graph, color, classes, scratch};
    double weight[SC_MAX_ASSIGNED] = {0};
    int32_t color_of[SC_MAX_ASSIGNED];
    SC_ZERO(scratch, classes * classes);
    for (int32_t v = 0; v < graph->vertices; v++) {
        const int32_t fixed = sc_is_restricted(rules, v) ? sc_fixed_color(rules, v) : SC_NONE;
        weight[color[v]] += fixed == SC_NONE ? (double)sc_weight(rules, v) : 0;
        for (int32_t c = 0; fixed == SC_NONE && sc_is_restricted(rules, v) && c < classes; c++)
            if (!sc_may_take(rules, v, c))
                charge_for_leaving(&self, v, c);
        for (int32_t i = 0; i < sc_surcharge_count(&rules->costs, v); i++) {
            const sc_surcharge surcharge = sc_surcharges_of(&rules->costs, v)[i];
            if (surcharge.color < classes)
                scratch[color[v] * classes + surcharge.color] += (double)surcharge.cost;
        }
        for (const int32_t *u = sc_neighbours(graph, v);
             fixed != SC_NONE && fixed < classes && u < sc_neighbours_end(graph, v); u++)
            charge_for_leaving(&self, *u, fixed);
    }
    for (int32_t i = 0; i < classes * classes; i++)
        scratch[i] += weight[i / classes] * (double)(sc_cost_of_label(rules, i % classes) - 1);
    sc_assign(scratch, classes, color_of);
    for (int32_t v = 0; v < graph->vertices; v++)
        color[v] = color_of[color[v]];
}

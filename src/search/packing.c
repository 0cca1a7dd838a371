#include "search/packing.h"

#include <math.h>

#include "search/class_table.h"

/* In sets. */
static const double HOT = 0.22, COLD = 0.08;

void sc_packing_init(sc_packing *packing, sc_arena *arena, const sc_kernels *kernels, int32_t sets,
                     int32_t vertices, uint64_t seed) {
    *packing = (sc_packing){.kernels = kernels, .state.random = {seed}};
    sc_class_table_init(&packing->state.table, arena, sets, 1);
    packing->state.uncovered = SC_NEW(arena, uint64_t, sc_words_for(vertices));
    packing->state.best = SC_NEW(arena, uint64_t, sc_words_for(sets));
    packing->state.gains = SC_NEW(arena, sc_packing_gain, sets);
    packing->chosen = SC_NEW(arena, int32_t, sets);
}

void sc_packing_start(sc_packing *packing, const sc_matrix *graph, const sc_set_pool *pool,
                      const sc_matrix *intersection, sc_packing_plan plan, sc_meter *meter) {
    sc_packing_state *state = &packing->state;
    const double deviation = sqrt(1 + plan.density * (1 - plan.density) * pool->size * graph->vertices);
    sc_charge(meter, sc_class_table_load(&state->table, packing->kernels, intersection, NULL));
    /* However late it is, there must be time to fill the packing. */
    const int64_t least_ticks = 300 * (int64_t)SC_MIN(pool->count * pool->size, 2 * graph->vertices);
    state->graph = graph;
    state->sets = pool->members;
    state->set_size = pool->size;
    state->density = (float)plan.density;
    state->first_smaller = plan.first_smaller;
    state->larger_worth = plan.first_smaller < pool->count ? (float)plan.larger_worth : 1;
    state->edge_value = (float)(plan.edge_weight / deviation);
    state->uncovered_count = graph->vertices;
    state->value = 0;
    state->version++;
    state->best_value = -INFINITY;
    sc_put_first(state->uncovered, graph->words, graph->vertices);
    sc_put_first(state->best, intersection->words, 1);
    packing->cooling =
        (sc_cooling){HOT * sqrt((double)state->larger_worth), COLD, SC_MAX(plan.ticks, least_ticks)};
}

int32_t sc_packing_advance(sc_packing *packing, sc_meter *meter) {
    sc_packing_state *state = &packing->state;
    while (packing->cooling.ticks_left > 0) {
        if (!sc_meter_running(meter))
            return 0;
        state->temperature = (float)packing->cooling.temperature;
        sc_cool(&packing->cooling, packing->kernels->packing_moves(state, sc_rung_ticks(&packing->cooling)),
                meter);
    }
    return sc_list(state->best, state->table.matrix->words, packing->chosen);
}

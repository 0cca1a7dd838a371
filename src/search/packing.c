#include "search/packing.h"

#include <math.h>

#include "model/coloring.h"
#include "search/class_table.h"

/* In sets. */
static const double HOT = 0.165, COLD = 0.09;
/* A set that meets twice as many others as is usual seems worth this much less. */
static const double CROWDING_COST = 0.7;
static const double FORESIGHT_PER_EDGE_WEIGHT = 1.3;

enum { TICKS_PER_PAIR = 1000 };
/* For a pool of all the sets; tuned on random graphs of density 0.9. Parts are of the time that is left, and
 * foresight, which is slow, gets more of the packing's the nearer that is to enough. */
static const double TICKS_PER_TRIPLE = 0.25, LEAST_PART = 0.002, MOST_PART = 0.8, EDGE_EMPHASIS = 0.33;
static const double LEAST_FORESEEN = 0.08, MOST_FORESEEN = 0.7;

int64_t sc_most_packing_ticks(const sc_set_pool *pool) {
    return TICKS_PER_PAIR * (int64_t)pool->count * pool->count;
}

void sc_plan_for_all_sets(sc_packing_plan *plan, const sc_set_pool *pool, int64_t ticks_left) {
    const double left = (double)SC_MAX(ticks_left, 0);
    const double enough = fmin((double)sc_most_packing_ticks(pool),
                               fmax(TICKS_PER_TRIPLE * pow(pool->count, 3), LEAST_PART * left));
    plan->ticks = (int64_t)fmin(enough, MOST_PART * left);
    plan->edge_weight *= EDGE_EMPHASIS;
    if (pool->size > 3)
        plan->foreseen_part = fmax(LEAST_FORESEEN, MOST_FORESEEN * pow((double)plan->ticks / enough, 2));
}

void sc_packing_init(sc_packing *packing, sc_arena *arena, const sc_kernels *kernels, int32_t sets,
                     int32_t vertices, uint64_t seed) {
    *packing = (sc_packing){.kernels = kernels, .state.random = {seed}};
    sc_class_table_init(&packing->state.table, arena, sets, 1);
    packing->state.uncovered = SC_NEW(arena, uint64_t, sc_words_for(vertices));
    packing->state.best = SC_NEW(arena, uint64_t, sc_words_for(sets));
    packing->state.gains = SC_NEW(arena, sc_packing_gain, sets);
    packing->state.guide = SC_NEW(arena, float, sets);
    packing->chosen = SC_NEW(arena, int32_t, sets);
}

/* For the sets `first` .. `end` - 1, which have one size. */
static void set_guides(sc_packing *packing, int32_t first, int32_t end, sc_meter *meter) {
    const sc_matrix *intersection = packing->state.table.matrix;
    float *guide = packing->state.guide;
    double total = 0;
    for (int32_t i = first; i < end; i++) {
        const uint64_t *row = sc_row(intersection, i);
        total += guide[i] = (float)(1 + packing->kernels->count_common(row, row, intersection->words));
    }
    for (int32_t i = first; i < end; i++)
        guide[i] = (float)(CROWDING_COST * (1 - guide[i] * (double)(end - first) / total));
    sc_charge_each(meter, end - first, 5 + intersection->words / 4);
}

void sc_packing_start(sc_packing *packing, const sc_matrix *graph, const sc_set_pool *pool,
                      const sc_matrix *intersection, sc_packing_plan plan, sc_meter *meter) {
    sc_packing_state *state = &packing->state;
    const double deviation = sqrt(1 + plan.density * (1 - plan.density) * pool->size * graph->vertices);
    sc_charge(meter, sc_class_table_load(&state->table, packing->kernels, intersection, NULL));
    /* However late it is, there must be time to fill the packing. */
    const int64_t least_ticks = 300 * (int64_t)SC_MIN(pool->count * pool->size, 2 * graph->vertices);
    set_guides(packing, 0, plan.first_smaller, meter);
    set_guides(packing, plan.first_smaller, pool->count, meter);
    packing->foreseen_ticks = (int64_t)(plan.foreseen_part * (double)plan.ticks);
    state->foresight =
        (sc_packing_foresight){.weight = (float)(FORESIGHT_PER_EDGE_WEIGHT * plan.edge_weight)};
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

/* It goes on from the best packing so far, whose value starts again at 0. */
static void turn_to_foresight(sc_packing *packing, sc_meter *meter) {
    sc_packing_state *state = &packing->state;
    const int32_t count = sc_list(state->best, state->table.matrix->words, packing->chosen);
    sc_charge(meter, sc_class_table_load(&state->table, packing->kernels, state->table.matrix, NULL));
    sc_put_first(state->uncovered, state->graph->words, state->graph->vertices);
    for (const int32_t *set = packing->chosen; set < packing->chosen + count; set++) {
        packing->kernels->class_add(&state->table, *set, 0);
        for (int32_t i = 0; i < state->set_size; i++)
            sc_drop(state->uncovered, state->sets[(size_t)*set * state->set_size + i]);
    }
    state->uncovered_count = state->graph->vertices - count * state->set_size;
    state->foresight.on = true;
    state->foresight.sets = SC_NONE;
    state->value = state->best_value = 0;
    state->version++;
}

int32_t sc_packing_advance(sc_packing *packing, sc_meter *meter) {
    sc_packing_state *state = &packing->state;
    while (packing->cooling.ticks_left > 0) {
        if (!sc_meter_running(meter))
            return 0;
        if (packing->cooling.ticks_left < packing->foreseen_ticks && !state->foresight.on)
            turn_to_foresight(packing, meter);
        state->temperature = (float)packing->cooling.temperature;
        sc_cool(&packing->cooling, packing->kernels->packing_moves(state, sc_rung_ticks(&packing->cooling)),
                meter);
    }
    return sc_list(state->best, state->table.matrix->words, packing->chosen);
}

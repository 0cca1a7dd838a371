#include "search/ramp.h"

#include <math.h>

#include "search/class_table.h"
#include "search/greedy.h"

/* In temperatures: the first price, and how far under and over the price classes are still fluid. */
static const double MARGIN = 2, FLUID_BELOW = 10, OPEN_ABOVE = 1.5;
/* The last classes are left to the polish that follows, and the first, which matter most, get more
 * time. */
static const double TOP_PER_COLOR = 0.93, PACE = 1.4;
enum { RUNGS = 300 }; /* at least, if there is time */

void sc_ramp_init(sc_ramp *ramp, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                  int32_t color_capacity, uint64_t seed) {
    *ramp = (sc_ramp){.kernels = kernels, .state.random = {seed}, .color_capacity = color_capacity};
    sc_class_table_init(&ramp->state.table, arena, vertices, color_capacity);
    ramp->state.uncolored = SC_NEW(arena, uint64_t, sc_words_for(vertices));
}

void sc_ramp_start(sc_ramp *ramp, const sc_matrix *matrix, sc_ramp_plan plan, int64_t ticks,
                   sc_meter *meter) {
    sc_charge(meter, sc_class_table_load(&ramp->state.table, ramp->kernels, matrix, NULL));
    sc_put_first(ramp->state.uncolored, matrix->words, matrix->vertices);
    ramp->plan = plan;
    ramp->progress = 0;
    ramp->until = 1;
    ramp->census = (sc_ramp_census){0};
    ramp->ticks_left = ticks;
    ramp->state.temperature = (float)plan.temperature;
}

void sc_ramp_resume(sc_ramp *ramp, const int32_t *color, double progress, sc_meter *meter) {
    const sc_matrix *matrix = ramp->state.table.matrix;
    sc_charge(meter, sc_class_table_load(&ramp->state.table, ramp->kernels, matrix, color));
    SC_ZERO(ramp->state.uncolored, matrix->words);
    for (int32_t v = 0; v < matrix->vertices; v++)
        if (color[v] == SC_NONE)
            sc_put(ramp->state.uncolored, v);
    ramp->progress = progress;
    ramp->census = (sc_ramp_census){0};
}

double sc_ramp_price(const sc_ramp_plan *plan, double progress) {
    return MARGIN * plan->temperature + plan->colors * TOP_PER_COLOR * pow(progress, PACE);
}

/* Returns the mean degree among the uncolored vertices. */
static double take_census(sc_ramp *ramp, int64_t *ticks) {
    const sc_matrix *matrix = ramp->state.table.matrix;
    const uint64_t *uncolored = ramp->state.uncolored;
    int64_t vertices = 0, ends = 0;
    for (int32_t w = 0; w < matrix->words; w++)
        for (uint64_t left = uncolored[w]; left; left &= left - 1, vertices++)
            ends += ramp->kernels->count_common(sc_row(matrix, sc_lowest(w, left)), uncolored, matrix->words);
    *ticks += vertices * (3 + matrix->words / 8);
    for (int32_t c = 0; c < ramp->color_capacity; c++)
        ramp->census.colored_cost += (double)c * ramp->state.table.size[c];
    ramp->census.looks++;
    ramp->census.uncolored += (double)vertices;
    ramp->census.ends += (double)ends;
    return vertices ? (double)ends / (double)vertices : 0;
}

static int64_t set_prices(sc_ramp *ramp) {
    const sc_ramp_plan *plan = &ramp->plan;
    sc_ramp_state *state = &ramp->state;
    int64_t ticks = 100;
    const double price = sc_ramp_price(plan, ramp->progress);
    const double degree = take_census(ramp, &ticks), slope = plan->degree_weight / fmax(degree, 2);
    state->degree_price = (float)slope;
    state->base_price = (float)(price - slope * degree);
    state->open_classes =
        (int32_t)fmax(1, fmin(price + OPEN_ABOVE * plan->temperature + 1, ramp->color_capacity));
    state->first_fluid =
        (int32_t)fmax(0, fmin(price - FLUID_BELOW * plan->temperature, state->open_classes - 1));
    return ticks;
}

bool sc_ramp_advance(sc_ramp *ramp, sc_meter *meter) {
    while (ramp->ticks_left > 0) {
        if (!sc_meter_running(meter))
            return false;
        const double rungs = fmax(1, RUNGS * (ramp->until - ramp->progress));
        const int64_t rung = SC_MIN((int64_t)((double)ramp->ticks_left / rungs) + 5000, 2 * SC_CHUNK_TICKS);
        int64_t used = set_prices(ramp);
        used += ramp->kernels->ramp_moves(&ramp->state, rung);
        ramp->progress += (ramp->until - ramp->progress) * fmin(1, (double)used / (double)ramp->ticks_left);
        ramp->ticks_left -= used;
        sc_charge(meter, used);
    }
    return true;
}

void sc_ramp_complete(sc_ramp *ramp, int32_t *color, sc_meter *meter) {
    const sc_class_table *table = &ramp->state.table;
    int32_t classes = ramp->color_capacity;
    while (classes > 0 && table->size[classes - 1] == 0)
        classes--;
    SC_COPY(color, table->color, table->matrix->vertices);
    sc_complete_greedily(table->matrix, color, classes, &ramp->state.random, meter);
}

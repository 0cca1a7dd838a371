#include "engines/ramp/price_ramp.h"

#include <math.h>

#include "search/class_table.h"
#include "search/greedy.h"

/* Good temperatures are about in proportion to a vertex's neighbours in each class. */
static const double TEMPERATURE_PER_NEIGHBOUR = 0.26, LEAST_TEMPERATURE = 0.25, USUAL_DEGREE_WEIGHT = 2.8;
/* In temperatures: the first price, and how far under and over the price classes are still fluid. */
static const double MARGIN = 1, FLUID_BELOW = 10, OPEN_ABOVE = 1;
/* The last classes are left to the polish that follows, and the first, which matter most, get more
 * time. */
static const double TOP_PER_COLOR = 0.85, PACE = 1.33;
/* Against the mean weight. */
static const double LEAST_WEIGHT = 0.01;
static const float FIXED_SURCHARGE = 1e9F;
/* Tuned on random graphs with random weights. */
static const double WEIGHT_POWER = 0.6;
enum { RUNGS = 300 }; /* at least, if there is time */

sc_ramp_plan sc_plan_ramp(const sc_ramp_settings *settings, const sumcolor_graph *graph, int32_t colors) {
    const double neighbours = 2.0 * (double)graph->edges / graph->vertices / colors;
    const double temperature = settings->temperature > 0
                                   ? settings->temperature
                                   : fmax(LEAST_TEMPERATURE, TEMPERATURE_PER_NEIGHBOUR * neighbours);
    const double degree_weight = settings->degree_weight > 0 ? settings->degree_weight : USUAL_DEGREE_WEIGHT;
    return (sc_ramp_plan){temperature, degree_weight * temperature, colors};
}

void sc_ramp_init(sc_ramp *ramp, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                  int32_t color_capacity, uint64_t seed) {
    *ramp = (sc_ramp){.kernels = kernels, .state.random = {seed}, .color_capacity = color_capacity};
    sc_class_table_init(&ramp->state.table, arena, vertices, color_capacity);
    ramp->state.uncolored = SC_NEW(arena, uint64_t, sc_words_for(vertices));
}

void sc_ramp_init_terms(sc_ramp *ramp, sc_arena *arena, const sumcolor_graph *graph) {
    ramp->graph = graph;
    ramp->fixed = SC_NEW(arena, int32_t, graph->vertices);
    ramp->state.terms = (sc_ramp_terms){
        .vertices = SC_NEW(arena, sc_ramp_vertex, graph->vertices),
        .allowed = SC_NEW(arena, uint64_t, (size_t)ramp->color_capacity * sc_words_for(graph->vertices)),
        .room = SC_NEW(arena, int64_t, ramp->color_capacity)};
}

static bool has_neighbour_in(const sumcolor_graph *graph, const int32_t *color, int32_t v, int32_t c) {
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
        if (color[*u] == c)
            return true;
    return false;
}

/* The limit on colors is left to the mending, since the ramp needs room to pass through more. */
static void load_terms(sc_ramp *ramp, const sc_matrix *matrix, sc_meter *meter) {
    const sc_rules *rules = &ramp->graph->rules;
    const double mean_weight = fmax((double)rules->total_weight / matrix->vertices, 1e-9);
    sc_ramp_terms *terms = &ramp->state.terms;
    sc_fill(ramp->fixed, matrix->vertices, SC_NONE);
    for (int32_t c = 0; c < ramp->color_capacity; c++)
        sc_put_first(terms->allowed + (size_t)c * matrix->words, matrix->words, matrix->vertices);
    for (int32_t v = 0; v < matrix->vertices; v++) {
        const int32_t c = sc_is_restricted(rules, v) ? sc_fixed_color(rules, v) : SC_NONE;
        const bool fixed =
            c != SC_NONE && c < ramp->color_capacity && !has_neighbour_in(ramp->graph, ramp->fixed, v, c);
        ramp->fixed[v] = fixed ? c : SC_NONE;
        terms->vertices[v] =
            (sc_ramp_vertex){(float)fmax((double)sc_weight(rules, v) / mean_weight, LEAST_WEIGHT),
                             fixed ? FIXED_SURCHARGE : 0, sc_size(rules, v)};
        for (int32_t other = 0; sc_is_restricted(rules, v) && other < ramp->color_capacity; other++)
            if (!sc_may_take(rules, v, other))
                sc_drop(terms->allowed + (size_t)other * matrix->words, v);
    }
    sc_charge_each(meter, matrix->vertices, 10);
}

static void load(sc_ramp *ramp, const sc_matrix *matrix, const int32_t *color, sc_meter *meter) {
    sc_ramp_terms *terms = &ramp->state.terms;
    sc_charge(meter, sc_class_table_load(&ramp->state.table, ramp->kernels, matrix, color));
    sc_put_first(ramp->state.uncolored, matrix->words, matrix->vertices);
    for (int32_t c = 0; ramp->graph && c < ramp->color_capacity; c++)
        terms->room[c] = ramp->graph->rules.capacity ? ramp->graph->rules.capacity : SC_MAX_TOTAL;
    for (int32_t v = 0; color && v < matrix->vertices; v++) {
        if (color[v] == SC_NONE)
            continue;
        sc_drop(ramp->state.uncolored, v);
        if (ramp->graph)
            terms->room[color[v]] -= terms->vertices[v].size;
    }
}

void sc_ramp_start(sc_ramp *ramp, const sc_matrix *matrix, sc_ramp_plan plan, int64_t ticks,
                   sc_meter *meter) {
    if (ramp->graph)
        load_terms(ramp, matrix, meter);
    load(ramp, matrix, ramp->fixed, meter);
    ramp->plan = plan;
    ramp->progress = 0;
    ramp->until = 1;
    ramp->census = (sc_ramp_census){0};
    ramp->ticks_left = ticks;
}

void sc_ramp_resume(sc_ramp *ramp, const int32_t *color, double progress, sc_meter *meter) {
    load(ramp, ramp->state.table.matrix, color, meter);
    ramp->progress = progress;
    ramp->census = (sc_ramp_census){0};
}

double sc_ramp_price(const sc_ramp_plan *plan, double progress) {
    return MARGIN * plan->temperature + plan->colors * TOP_PER_COLOR * pow(progress, PACE);
}

/* Returns this look alone. */
static sc_ramp_census take_census(sc_ramp *ramp, int64_t *ticks) {
    const sc_matrix *matrix = ramp->state.table.matrix;
    const uint64_t *uncolored = ramp->state.uncolored;
    int64_t vertices = 0, ends = 0;
    for (int32_t w = 0; w < matrix->words; w++)
        for (uint64_t left = uncolored[w]; left; left &= left - 1, vertices++)
            ends += ramp->kernels->count_common(sc_row(matrix, sc_lowest(w, left)), uncolored, matrix->words);
    *ticks += vertices * (3 + matrix->words / 8);
    const sc_class_table *table = &ramp->state.table;
    const sc_ramp_vertex *weighed = ramp->state.terms.vertices;
    sc_ramp_census look = {
        .uncolored = (double)vertices, .weight = weighed ? 0 : (double)vertices, .ends = (double)ends};
    for (int32_t c = 0; !weighed && c < ramp->color_capacity; c++)
        look.colored_cost += (double)c * table->size[c];
    for (int32_t v = 0; weighed && v < matrix->vertices; v++, ++*ticks)
        if (table->color[v] == SC_NONE)
            look.weight += weighed[v].weight;
        else
            look.colored_cost += (double)weighed[v].weight * table->color[v];
    ramp->census.looks++;
    ramp->census.colored_cost += look.colored_cost;
    ramp->census.uncolored += look.uncolored;
    ramp->census.weight += look.weight;
    ramp->census.ends += look.ends;
    return look;
}

double sc_ramp_scale(const sc_ramp_census *census) {
    return census->uncolored > 0 ? pow(census->weight / census->uncolored, WEIGHT_POWER) : LEAST_WEIGHT;
}

static int64_t set_prices(sc_ramp *ramp) {
    const sc_ramp_plan *plan = &ramp->plan;
    sc_ramp_state *state = &ramp->state;
    int64_t ticks = 100;
    const double price = sc_ramp_price(plan, ramp->progress);
    const sc_ramp_census look = take_census(ramp, &ticks);
    const double degree = look.ends / fmax(look.uncolored, 1), scale = ramp->graph ? sc_ramp_scale(&look) : 1;
    const double slope = scale * plan->degree_weight / fmax(degree, 2);
    state->temperature = (float)(scale * plan->temperature);
    state->degree_price = (float)slope;
    state->terms.price_per_weight = (float)price;
    state->base_price = (float)((ramp->graph ? 0 : price) - slope * degree);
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

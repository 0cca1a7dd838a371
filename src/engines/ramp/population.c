#include "engines/ramp/population.h"

#include <math.h>

#include "model/coloring.h"

/* So many times along the ramp, the worst members are replaced by copies of better ones. */
enum { RESAMPLINGS = SC_RESAMPLING_LEVELS, TOURNAMENT = 3, MAX_STORED_COLORS = 1 << 20 };
/* With m members among all workers, each vertex has m * m times this many ticks. */
static const double TICKS_PER_VERTEX = 16500;
static const double REPLACED = 0.115; /* of the members, at each resampling */
/* The ramp's prices understate what the uncolored vertices and their edges will cost, to keep it fluid.
 * Members are compared at prices that are higher by this many temperatures, and by this factor. */
static const double VERTEX_SURCHARGE = 1, EDGE_SURCHARGE = 1.35;

void sc_ramp_population_init(sc_ramp_population *population, sc_arena *arena, const sc_kernels *kernels,
                             int32_t vertices, int32_t color_capacity, int32_t max_members, uint64_t seed) {
    const int32_t members = SC_MAX(1, SC_MIN(max_members, MAX_STORED_COLORS / SC_MAX(vertices, 1)));
    *population = (sc_ramp_population){.member_capacity = members};
    sc_ramp_init(&population->ramp, arena, kernels, vertices, color_capacity, seed);
    population->colors = SC_NEW(arena, int32_t, (size_t)members * vertices);
    population->census = SC_NEW(arena, sc_ramp_census, members);
    population->cost = SC_NEW(arena, double, members);
}

static int32_t *colors_of(const sc_ramp_population *population, int32_t member) {
    return population->colors + (size_t)member * population->ramp.state.table.matrix->vertices;
}

void sc_ramp_population_start(sc_ramp_population *population, const sc_matrix *matrix, sc_ramp_plan plan,
                              int64_t ticks, double team, sc_meter *meter) {
    const double wanted = sqrt((double)ticks / matrix->vertices / TICKS_PER_VERTEX / team);
    population->members = (int32_t)fmax(1, fmin(wanted, population->member_capacity));
    population->alone = sqrt((double)ticks * team / matrix->vertices / TICKS_PER_VERTEX) < 2 ||
                        population->member_capacity == 1;
    population->landed = false;
    population->in_team = team > 1;
    population->resampling = population->climber = 0;
    population->climbing = false;
    population->ticks_left = ticks;
    sc_ramp_start(&population->ramp, matrix, plan, 0, meter);
    for (int32_t member = 0; member < population->members; member++)
        SC_COPY(colors_of(population, member), population->ramp.state.table.color, matrix->vertices);
}

/* What a census says of a member, for each look. */
static void list_amounts(const sc_ramp_census *census, double *amounts) {
    const double totals[SC_COST_TERMS] = {census->colored_cost, census->weight, census->uncolored,
                                          census->ends};
    for (int32_t i = 0; i < SC_COST_TERMS; i++)
        amounts[i] = totals[i] / census->looks;
}

static void list_prices(const sc_ramp_population *population, double *prices) {
    const sc_ramp_plan *plan = &population->ramp.plan;
    sc_ramp_census all = {0};
    for (int32_t i = 0; i < population->members; i++) {
        all.uncolored += population->census[i].uncolored;
        all.weight += population->census[i].weight;
        all.ends += population->census[i].ends;
    }
    const double degree = all.ends / fmax(all.uncolored, 1), scale = sc_ramp_scale(&all);
    const double slope = scale * plan->degree_weight / fmax(degree, 2);
    prices[0] = 1;
    prices[1] = sc_ramp_price(plan, population->ramp.progress);
    prices[2] = VERTEX_SURCHARGE * scale * plan->temperature - slope * degree;
    prices[3] = EDGE_SURCHARGE * slope / 2;
}

/* Returns the cheapest member. */
static int32_t price_members(sc_ramp_population *population) {
    double *prices = population->migrant.prices, amounts[SC_COST_TERMS];
    int32_t best = 0;
    list_prices(population, prices);
    for (int32_t i = 0; i < population->members; i++) {
        list_amounts(&population->census[i], amounts);
        population->cost[i] = 0;
        for (int32_t term = 0; term < SC_COST_TERMS; term++)
            population->cost[i] += prices[term] * amounts[term];
        best = population->cost[i] < population->cost[best] ? i : best;
    }
    return best;
}

static void replace_worst(sc_ramp_population *population) {
    sc_random *random = &population->ramp.state.random;
    double *cost = population->cost;
    int32_t worst = 0, parent = sc_random_below(random, population->members);
    for (int32_t i = 1; i < population->members; i++)
        worst = cost[i] > cost[worst] ? i : worst;
    for (int32_t i = 1; i < TOURNAMENT; i++) {
        const int32_t rival = sc_random_below(random, population->members);
        parent = cost[rival] < cost[parent] ? rival : parent;
    }
    if (parent != worst)
        SC_COPY(colors_of(population, worst), colors_of(population, parent),
                population->ramp.state.table.matrix->vertices);
    cost[worst] = cost[parent];
}

static void land(sc_ramp_population *population, sc_meter *meter) {
    const int32_t best = price_members(population);
    population->climber = 0;
    population->landed = false;
    if (++population->resampling == RESAMPLINGS) {
        sc_ramp_resume(&population->ramp, colors_of(population, best), 1, meter);
        return;
    }
    const double replaced = REPLACED * population->members + sc_random_unit(&population->ramp.state.random);
    for (int32_t i = 0; i < (int32_t)replaced; i++)
        replace_worst(population);
    population->migrant.level = population->resampling;
    population->migrant.color = colors_of(population, best);
    population->migrant.replacement = colors_of(population, population->members - 1);
    list_amounts(&population->census[best], population->migrant.amounts);
    population->landed = true;
    if (population->in_team)
        meter->pause_at = meter->ticks;
}

static void start_climb(sc_ramp_population *population, sc_meter *meter) {
    const int32_t climbs = (RESAMPLINGS - population->resampling) * population->members - population->climber;
    sc_ramp *ramp = &population->ramp;
    sc_ramp_resume(ramp, colors_of(population, population->climber),
                   (double)population->resampling / RESAMPLINGS, meter);
    ramp->until = (population->resampling + 1.0) / RESAMPLINGS;
    ramp->ticks_left = SC_MAX(1, population->ticks_left / climbs);
    population->climbing = true;
}

bool sc_ramp_population_advance(sc_ramp_population *population, sc_meter *meter) {
    sc_ramp *ramp = &population->ramp;
    if (population->alone) {
        ramp->ticks_left = population->ticks_left;
        const bool done = sc_ramp_advance(ramp, meter);
        population->ticks_left = ramp->ticks_left;
        return done;
    }
    while (population->resampling < RESAMPLINGS && sc_meter_running(meter)) {
        const int64_t before = meter->ticks;
        if (!population->climbing)
            start_climb(population, meter);
        if (sc_ramp_advance(ramp, meter)) {
            SC_COPY(colors_of(population, population->climber), ramp->state.table.color,
                    ramp->state.table.matrix->vertices);
            population->census[population->climber] = ramp->census;
            population->climbing = false;
            if (++population->climber == population->members)
                land(population, meter);
        }
        population->ticks_left -= meter->ticks - before;
    }
    return population->resampling == RESAMPLINGS;
}

void sc_ramp_population_meet(sc_ramp_population *population, void *levels, sc_view *view) {
    /* Where turns do not end at once, some may have climbed on. Then the migrant is no longer what its
     * amounts say. */
    const bool current =
        population->landed && population->migrant.color >= colors_of(population, population->climber);
    if (current && sc_resample(levels, view, &population->migrant) &&
        population->climber == population->members - 1)
        population->climbing = false;
    population->landed = false;
}

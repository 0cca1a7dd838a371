#include "engines/ramp/climb.h"

#include <math.h>

#include "model/coloring.h"
#include "worker/waypoint.h"

/* So many times along the ramp, the worst members are replaced by copies of better ones. */
enum { RESAMPLINGS = SC_RESAMPLING_LEVELS, MAX_STORED_COLORS = 1 << 20 };
/* With m members among all workers, each vertex has m * m times this many ticks. */
static const double TICKS_PER_VERTEX = 16500;
static const double REPLACED = 0.115; /* of the members, at each resampling */
/* The ramp's prices understate what the uncolored vertices and their edges will cost, to keep it fluid.
 * Members are compared at prices that are higher by this many temperatures, and by this factor. */
static const double VERTEX_SURCHARGE = 1, EDGE_SURCHARGE = 1.35;

void sc_climb_init(sc_climb *climb, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                   int32_t color_capacity, int32_t max_members, uint64_t seed) {
    const int32_t members = SC_MAX(1, SC_MIN(max_members, MAX_STORED_COLORS / SC_MAX(vertices, 1)));
    *climb = (sc_climb){0};
    sc_ramp_init(&climb->ramp, arena, kernels, vertices, color_capacity, seed);
    sc_replicas_init(&climb->members, arena, members, vertices);
    climb->census = SC_NEW(arena, sc_ramp_census, members);
}

void sc_climb_start(sc_climb *climb, const sc_matrix *matrix, sc_ramp_plan plan, int64_t ticks, double team,
                    sc_meter *meter) {
    const double wanted = sqrt((double)ticks / matrix->vertices / TICKS_PER_VERTEX / team);
    climb->members.count = (int32_t)fmax(1, fmin(wanted, climb->members.capacity));
    climb->alone =
        sqrt((double)ticks * team / matrix->vertices / TICKS_PER_VERTEX) < 2 || climb->members.capacity == 1;
    climb->landed = false;
    climb->in_team = team > 1;
    climb->resampling = climb->climber = 0;
    climb->climbing = false;
    climb->ticks_left = ticks;
    sc_ramp_start(&climb->ramp, matrix, plan, 0, meter);
    for (int32_t member = 0; member < climb->members.count; member++)
        SC_COPY(sc_replica(&climb->members, member), climb->ramp.state.table.color, matrix->vertices);
}

void sc_climb_resume(sc_climb *climb, sc_view *view) {
    int32_t *first = sc_replica(&climb->members, 0);
    const double progress = sc_take_waypoint(view, first).level;
    if (progress == 0)
        return;
    for (int32_t member = 1; member < climb->members.count; member++)
        SC_COPY(sc_replica(&climb->members, member), first, view->problem->vertices);
    climb->resampling = (int32_t)(progress * RESAMPLINGS);
    sc_ramp_resume(&climb->ramp, first, progress, &view->meter);
}

double sc_climb_show(const sc_climb *climb, int32_t *color) {
    SC_COPY(color, climb->ramp.state.table.color, climb->members.length);
    return climb->ramp.progress;
}

/* What a census says of a member, for each look. */
static void list_amounts(const sc_ramp_census *census, double *amounts) {
    const double totals[SC_COST_TERMS] = {census->colored_cost, census->weight, census->uncolored,
                                          census->ends};
    for (int32_t i = 0; i < SC_COST_TERMS; i++)
        amounts[i] = totals[i] / census->looks;
}

static void list_prices(const sc_climb *climb, double *prices) {
    const sc_ramp_plan *plan = &climb->ramp.plan;
    sc_ramp_census all = {0};
    for (int32_t i = 0; i < climb->members.count; i++) {
        all.uncolored += climb->census[i].uncolored;
        all.weight += climb->census[i].weight;
        all.ends += climb->census[i].ends;
    }
    const double degree = all.ends / fmax(all.uncolored, 1), scale = sc_ramp_scale(&all);
    const double slope = scale * plan->degree_weight / fmax(degree, 2);
    prices[0] = 1;
    prices[1] = sc_ramp_price(plan, climb->ramp.progress);
    prices[2] = VERTEX_SURCHARGE * scale * plan->temperature - slope * degree;
    prices[3] = EDGE_SURCHARGE * slope / 2;
}

/* Returns the cheapest member. */
static int32_t price_members(sc_climb *climb) {
    double *prices = climb->migrant.prices, amounts[SC_COST_TERMS];
    list_prices(climb, prices);
    for (int32_t i = 0; i < climb->members.count; i++) {
        list_amounts(&climb->census[i], amounts);
        climb->members.cost[i] = 0;
        for (int32_t term = 0; term < SC_COST_TERMS; term++)
            climb->members.cost[i] += prices[term] * amounts[term];
    }
    return sc_cheapest_replica(&climb->members);
}

static void land(sc_climb *climb, sc_meter *meter) {
    const int32_t best = price_members(climb);
    climb->climber = 0;
    climb->landed = false;
    if (++climb->resampling == RESAMPLINGS) {
        sc_ramp_resume(&climb->ramp, sc_replica(&climb->members, best), 1, meter);
        return;
    }
    sc_select_replicas(&climb->members, REPLACED, &climb->ramp.state.random);
    climb->migrant.level = climb->resampling;
    climb->migrant.color = sc_replica(&climb->members, best);
    climb->migrant.replacement = sc_replica(&climb->members, climb->members.count - 1);
    list_amounts(&climb->census[best], climb->migrant.amounts);
    climb->landed = true;
    if (climb->in_team)
        meter->pause_at = meter->ticks;
}

static void start_member(sc_climb *climb, sc_meter *meter) {
    const int32_t climbs = (RESAMPLINGS - climb->resampling) * climb->members.count - climb->climber;
    sc_ramp *ramp = &climb->ramp;
    sc_ramp_resume(ramp, sc_replica(&climb->members, climb->climber), (double)climb->resampling / RESAMPLINGS,
                   meter);
    ramp->until = (climb->resampling + 1.0) / RESAMPLINGS;
    ramp->ticks_left = SC_MAX(1, climb->ticks_left / climbs);
    climb->climbing = true;
}

bool sc_climb_advance(sc_climb *climb, sc_meter *meter) {
    sc_ramp *ramp = &climb->ramp;
    if (climb->alone) {
        ramp->ticks_left = climb->ticks_left;
        const bool done = sc_ramp_advance(ramp, meter);
        climb->ticks_left = ramp->ticks_left;
        return done;
    }
    while (climb->resampling < RESAMPLINGS && sc_meter_running(meter)) {
        const int64_t before = meter->ticks;
        if (!climb->climbing)
            start_member(climb, meter);
        if (sc_ramp_advance(ramp, meter)) {
            SC_COPY(sc_replica(&climb->members, climb->climber), ramp->state.table.color,
                    ramp->state.table.matrix->vertices);
            climb->census[climb->climber] = ramp->census;
            climb->climbing = false;
            if (++climb->climber == climb->members.count)
                land(climb, meter);
        }
        climb->ticks_left -= meter->ticks - before;
    }
    return climb->resampling == RESAMPLINGS;
}

void sc_climb_meet(sc_climb *climb, void *levels, sc_view *view) {
    /* Where turns do not end at once, some may have climbed on. Then the migrant is no longer what its
     * amounts say. */
    const bool current = climb->landed && climb->migrant.color >= sc_replica(&climb->members, climb->climber);
    if (current && sc_resample(levels, view, &climb->migrant) && climb->climber == climb->members.count - 1)
        climb->climbing = false;
    climb->landed = false;
}

#include "engines/expand/gas.h"

#include <math.h>

/* All weights together stay under MAX_TOTAL, so these three ranges of slack never meet: from -MAX_TOTAL up
 * for a vertex that may join, from COLORED down to twice that, and from INSIDE down for a member. */
enum { MAX_TOTAL = 1 << 29, COLORED = -MAX_TOTAL, INSIDE = -3 * MAX_TOTAL, USUAL_WEIGHT = 256, BLOCK = 32 };
/* A copy is made again once this part of its vertices is left. */
static const double COMPACTING_PART = 0.9;
/* The next four were tuned on random graphs of degree 20 to 1,700, and the results are flat around them. */
static const double DEGREE_WEIGHT = 0.31;
/* What it adds to the worth of a vertex that this is its last allowed color. */
static const double LAST_CHANCE_WORTH = 20;
/* In temperatures, what a vertex of the usual weight is worth as a class begins and ends. */
static const double FIRST_WORTH = 3.2, LAST_WORTH = 7;
/* In temperatures, a toll on every swap: most swaps that gain nothing are undone at once, and only cost time.
 */
static const double SWAP_TOLL = 1.3;
/* A class gets this many times its part of the vertices, of the time that is left. */
static const double TIME_PER_PART = 2;
/* Under this mean degree a class starts from the rule of least degree. Over it, that costs more than it
 * gives. */
enum { MOST_SEEDED_DEGREE = 30 };
/* At this mean degree there are so many classes that a second copy of the lists is worth its memory. */
enum { COMPACTING_DEGREE = 64 };

void sc_gas_init(sc_gas *gas, sc_arena *arena, const sumcolor_graph *graph, uint64_t seed) {
    const int32_t n = graph->vertices;
    const int64_t ends = 2 * graph->edges;
    *gas = (sc_gas){.whole = graph, .random = {seed}};
    gas->compact_capacity = ends >= COMPACTING_DEGREE * (int64_t)n ? ends : ends / 8;
    gas->compact.start = SC_NEW(arena, int64_t, n + 1);
    gas->compact.adjacent = SC_NEW(arena, int32_t, gas->compact_capacity + 1);
    gas->color = SC_NEW(arena, int32_t, n);
    gas->original = SC_NEW(arena, int32_t, n);
    gas->degree = SC_NEW(arena, int32_t, n);
    gas->weight = SC_NEW(arena, int32_t, n);
    gas->slack = SC_NEW(arena, int32_t, n + BLOCK);
    gas->listed = SC_NEW(arena, int32_t, n + 1);
    sc_index_set_init(&gas->members, arena, n);
}

static double mean_degree(const sc_gas *gas) {
    return (double)gas->ends / gas->uncolored;
}

/* About the part of a random graph that one class takes. */
static double class_part(double degree) {
    return fmin(1, 1.4 * log(degree + 2) / (degree + 2));
}

int64_t sc_gas_least_ticks(const sumcolor_graph *graph) {
    const double degree = 2 * (double)graph->edges / SC_MAX(graph->vertices, 1);
    return (int64_t)(200.0 * graph->vertices + (double)graph->edges * (40 + 0.5 / class_part(degree)));
}

static bool is_uncolored(const sc_gas *gas, int32_t v) {
    return gas->color[gas->original[v]] == SC_NONE;
}

/* What a vertex is worth to the class in hand, against the usual 1; or 0 if it may not join. One that has no
 * allowed color left joins any, and is mended later. */
static double worth_of(const sc_gas *gas, int32_t v, double slope, double mean_weight) {
    const sc_rules *rules = &gas->whole->rules;
    const int32_t original = gas->original[v];
    const double worth =
        (1 - DEGREE_WEIGHT) * sc_rough_weight(rules, original) / mean_weight + slope * gas->degree[v];
    const int32_t next =
        sc_is_restricted(rules, original) ? sc_next_allowed(rules, original, gas->classes) : SC_NO_COLOR_LEFT;
    if (next == SC_NO_COLOR_LEFT)
        return worth;
    if (next > gas->classes)
        return 0;
    return sc_next_allowed(rules, original, next + 1) == SC_NO_COLOR_LEFT ? worth + LAST_CHANCE_WORTH : worth;
}

static void empty_class(sc_gas *gas) {
    for (int32_t v = 0; v < gas->rest.vertices; v++)
        gas->slack[v] = gas->weight[v] > 0 ? gas->weight[v] : COLORED;
    gas->members.count = 0;
}

/* Until the set is maximal, `slack` counts rivals. */
static void begin_seeding(sc_gas *gas) {
    for (int32_t v = 0; v < gas->rest.vertices; v++)
        gas->slack[v] = gas->weight[v] > 0 ? gas->degree[v] : -1;
    gas->seed = (sc_least_degree){.graph = &gas->rest,
                                  .weight = gas->weight,
                                  .rivals = gas->slack,
                                  .stack = gas->listed,
                                  .members = &gas->members};
}

static void begin_class(sc_gas *gas, sc_meter *meter) {
    const sc_rules *rules = &gas->whole->rules;
    const double degree = mean_degree(gas), slope = degree > 0 ? DEGREE_WEIGHT / degree : 0;
    const double mean_weight = (double)gas->uncolored_weight / gas->uncolored;
    double total = rules->binding ? 1 : gas->uncolored;
    for (int32_t v = 0; rules->binding && v < gas->rest.vertices; v++)
        total += is_uncolored(gas, v) ? worth_of(gas, v, slope, mean_weight) : 0;
    gas->usual_weight = (int32_t)fmin(USUAL_WEIGHT, (MAX_TOTAL - 1.0 - gas->uncolored) / total);
    gas->least_weight = gas->usual_weight;
    for (int32_t v = 0; v < gas->rest.vertices; v++) {
        const double worth = is_uncolored(gas, v) ? worth_of(gas, v, slope, mean_weight) : 0;
        gas->weight[v] = worth > 0 ? SC_MAX(1, (int32_t)(gas->usual_weight * worth)) : 0;
        gas->least_weight = worth > 0 ? SC_MIN(gas->least_weight, gas->weight[v]) : gas->least_weight;
    }
    sc_fill(gas->slack + gas->rest.vertices, BLOCK, COLORED);
    gas->members.count = gas->cursor = 0;
    gas->progress = gas->temperature = 0;
    gas->settling = false;
    gas->seeding = degree < MOST_SEEDED_DEGREE;
    if (gas->seeding)
        begin_seeding(gas);
    else
        empty_class(gas);
    sc_charge_loop(meter, 100, gas->rest.vertices, 4);
}

void sc_gas_start(sc_gas *gas, sc_meter *meter) {
    gas->rest = *gas->whole;
    gas->classes = 0;
    gas->uncolored = gas->whole->vertices;
    gas->ends = 2 * gas->whole->edges;
    gas->uncolored_weight = 0;
    for (int32_t v = 0; v < gas->uncolored; v++) {
        gas->uncolored_weight += sc_rough_weight(&gas->whole->rules, v);
        gas->color[v] = SC_NONE;
        gas->original[v] = v;
        gas->degree[v] = sc_degree(gas->whole, v);
    }
    begin_class(gas, meter);
}

/* These return the ticks used. */

static int64_t leave(sc_gas *gas, int32_t v) {
    int32_t *restrict slack = gas->slack;
    const int32_t weight = gas->weight[v], *end = sc_neighbours_end(&gas->rest, v);
    for (const int32_t *u = sc_neighbours(&gas->rest, v); u < end; u++)
        slack[*u] += weight;
    slack[v] = slack[v] - INSIDE + weight;
    sc_index_set_remove(&gas->members, v);
    return 20 + sc_degree(&gas->rest, v) / 2;
}

static int64_t join(sc_gas *gas, int32_t v) {
    int32_t *restrict slack = gas->slack, *restrict ejected = gas->listed, count = 0;
    const int32_t weight = gas->weight[v], *end = sc_neighbours_end(&gas->rest, v);
    for (const int32_t *u = sc_neighbours(&gas->rest, v); u < end; u++)
        if (__builtin_expect((slack[*u] -= weight) <= INSIDE, false))
            ejected[count++] = *u;
    int64_t ticks = 30 + sc_degree(&gas->rest, v) / 2;
    while (count > 0)
        ticks += leave(gas, ejected[--count]);
    slack[v] = INSIDE;
    sc_index_set_add(&gas->members, v);
    return ticks;
}

/* Each member leaves by the Metropolis rule. Few do, so it jumps from one candidate to the next. */
static int64_t evaporate(sc_gas *gas) {
    const double least = gas->least_weight, gap = exp(least / gas->temperature);
    int64_t ticks = 30;
    for (int64_t i = -1;; ticks += 20) {
        i += 1 + (int64_t)(gap * sc_exponential(sc_random_bits(&gas->random)));
        if (i >= gas->members.count)
            return ticks;
        const int32_t v = gas->members.items[i];
        if (gas->weight[v] - least < gas->temperature * sc_exponential(sc_random_bits(&gas->random)))
            ticks += leave(gas, v);
    }
}

/* One draw serves a block of vertices, so that a few vector instructions pass over most blocks. */
static int64_t sweep_block(sc_gas *gas) {
    const int32_t *slack = gas->slack + gas->cursor;
    const double allowed = gas->temperature * (sc_exponential(sc_random_bits(&gas->random)) - SWAP_TOLL);
    const int32_t least = gas->settling ? 1 : (int32_t)-allowed;
    int32_t any = 0;
    int64_t ticks = 8;
    for (int32_t i = 0; i < BLOCK; i++)
        any |= slack[i] >= least;
    for (int32_t i = 0; any && i < BLOCK; i++, ticks++)
        if (slack[i] >= least)
            ticks += join(gas, gas->cursor + i);
    gas->cursor += BLOCK;
    return ticks;
}

/* Works in place once `rest` is the copy. */
static int64_t compact(sc_gas *gas) {
    const sumcolor_graph old = gas->rest;
    sumcolor_graph *copy = &gas->compact;
    int32_t *place = gas->listed;
    const int64_t ticks = 10 * (int64_t)old.vertices + old.start[old.vertices];
    for (int32_t v = 0, kept = 0; v < old.vertices; v++)
        place[v] = is_uncolored(gas, v) ? kept++ : SC_NONE;
    for (int64_t v = 0, from = 0, ends = 0; v < old.vertices; v++) {
        const int64_t end = old.start[v + 1];
        for (; place[v] != SC_NONE && from < end; from++) {
            copy->adjacent[ends] = place[old.adjacent[from]];
            ends += copy->adjacent[ends] != SC_NONE;
        }
        from = end;
        if (place[v] != SC_NONE) {
            copy->start[place[v] + 1] = ends;
            gas->original[place[v]] = gas->original[v];
            gas->degree[place[v]] = gas->degree[v];
        }
    }
    copy->vertices = gas->uncolored;
    gas->rest = *copy;
    return ticks;
}

static void extract(sc_gas *gas, sc_meter *meter) {
    const sc_rules *rules = &gas->whole->rules;
    int64_t load = 0;
    for (const int32_t *v = gas->members.items; v < gas->members.items + gas->members.count; v++) {
        if (load > 0 && !sc_has_room(rules, load, sc_size(rules, gas->original[*v])))
            continue;
        load += sc_size(rules, gas->original[*v]);
        gas->uncolored--;
        gas->uncolored_weight -= sc_rough_weight(rules, gas->original[*v]);
        gas->color[gas->original[*v]] = gas->classes;
        gas->ends -= 2 * (int64_t)gas->degree[*v];
        for (const int32_t *u = sc_neighbours(&gas->rest, *v); u < sc_neighbours_end(&gas->rest, *v); u++)
            gas->degree[*u]--;
        sc_charge_loop(meter, 10, sc_degree(&gas->rest, *v), 1);
    }
    gas->classes++;
    if (gas->uncolored == 0)
        return;
    if (gas->uncolored < COMPACTING_PART * gas->rest.vertices && gas->ends <= gas->compact_capacity)
        sc_charge(meter, compact(gas));
    begin_class(gas, meter);
}

void sc_gas_keep(sc_gas *gas, const int32_t *color, sc_meter *meter) {
    while (gas->uncolored > 0) {
        for (int32_t v = 0; v < gas->rest.vertices; v++)
            if (color[gas->original[v]] == gas->classes)
                sc_index_set_add(&gas->members, v);
        if (gas->members.count == 0)
            return;
        extract(gas, meter);
    }
}

/* After the cooling, one sweep takes only gains, and so fills the gaps. */
static void end_sweep(sc_gas *gas, sc_meter *meter) {
    gas->cursor = 0;
    if (gas->settling) {
        extract(gas, meter);
        return;
    }
    gas->settling = gas->progress >= 1 || gas->ends == 0;
    gas->temperature = gas->usual_weight / (FIRST_WORTH + (LAST_WORTH - FIRST_WORTH) * gas->progress);
    if (!gas->settling)
        sc_charge(meter, evaporate(gas));
}

static void end_seeding(sc_gas *gas, sc_meter *meter) {
    const int32_t count = gas->members.count;
    empty_class(gas);
    for (int32_t i = 0; i < count; i++)
        sc_charge(meter, join(gas, gas->members.items[i]));
    gas->seeding = false;
}

bool sc_gas_advance(sc_gas *gas, sc_meter *meter) {
    while (gas->uncolored > 0 && sc_meter_running(meter)) {
        const int64_t before = meter->ticks;
        const int32_t classes = gas->classes;
        const double part = fmin(0.5, TIME_PER_PART * class_part(mean_degree(gas)));
        /* The class's part of the time that was left when it began. */
        const double class_ticks = (double)gas->ticks_left * part / (1 - part * fmin(gas->progress, 1));
        const int64_t end = before + (int64_t)fmax(1, fmin(class_ticks / 32, SC_CHUNK_TICKS));
        if (gas->seeding) {
            if (sc_least_degree_advance(&gas->seed, meter))
                end_seeding(gas, meter);
            gas->ticks_left -= meter->ticks - before;
            continue;
        }
        while (meter->ticks < end && gas->classes == classes) {
            sc_charge(meter, sweep_block(gas));
            gas->visits += BLOCK;
            if (gas->cursor >= gas->rest.vertices)
                end_sweep(gas, meter);
        }
        gas->ticks_left -= meter->ticks - before;
        if (gas->classes == classes)
            gas->progress = fmin(1, gas->progress + (double)(meter->ticks - before) / fmax(class_ticks, 1));
    }
    return gas->uncolored == 0;
}

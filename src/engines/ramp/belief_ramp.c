#include "engines/ramp/belief_ramp.h"

#include <math.h>

#include "core/pages.h"
#include "graph/features.h"
#include "model/terms/term.h"
#include "model/vertex_cost.h"

enum {
    LEAST_SWEEPS = 4,
    TAKEN = UINT16_MAX,
    TICKS_PER_END = 2,
    TICKS_PER_VERTEX = 16,
    TICKS_PER_PASS = 3000
};
static const double FULL_REPULSION = 1 - 0x1p-14;

/* The schedule was tuned by a cross-entropy search on generated graphs of mean degree 3 to 200. */
static const double TUNED_DEGREE = 20, TUNED_SWEEPS = 100;
static const double FIRST_STRETCH = 2.3, EARLY_CLASS_FAVOUR = 1.1;
static const double COLDEST = 0.05, HOTTEST = 1.37, HALF_HOT_DEGREE = 7;
/* Reinforcement is gentler the more sweeps a class has, and fades with each class that must freeze first. */
static const double REINFORCEMENT = 0.36, SWEEPS_POWER = -0.35, DEGREE_POWER = 0.08;
static const double FADING = 0.66;
static const double FIRM_UNDER_DEGREE = 8, FIRM_STRETCH = 7, FIRM_REINFORCEMENT = 1.9;
/* What a vertex pays for being in no fluid class, and how much it minds a neighbour that is in none either.
 */
static const double LATER_SURCHARGE = 0.55, LATER_SURCHARGE_SLOPE = 0.24;
static const double LATER_REPULSION = 5.2, LATER_REPULSION_DEGREE = 10;

void sc_belief_ramp_init(sc_belief_ramp *ramp, sc_arena *arena, const sc_kernels *kernels,
                         const sumcolor_graph *graph, int32_t phase_capacity, sc_parallel_loop *parallel,
                         uint64_t seed) {
    *ramp = (sc_belief_ramp){.kernels = kernels, .parallel = parallel, .random = {seed}};
    _Static_assert(sizeof(sc_slot_cursor) <= sizeof(sc_message), "the layout borrows the messages' memory");
    ramp->messages = SC_NEW(arena, sc_message, SC_MAX(graph->edges, 2 * (int64_t)graph->vertices));
    sc_belief_layout_init(&ramp->layout, arena, graph, phase_capacity, ramp->messages);
}

/* Where all degrees are much the same, a stronger preference only makes the classes smaller. */
static double degree_emphasis(const sumcolor_graph *graph) {
    static const double FULL_DEGREE_SPREAD = 0.35;
    const double spread = graph->rules.cost_bend != 0 ? sc_measure_features(graph).degree_spread : 0;
    return pow(sc_degree_emphasis(&graph->rules), fmin(1, pow(spread / FULL_DEGREE_SPREAD, 2)));
}

void sc_belief_ramp_start(sc_belief_ramp *ramp, int32_t *color, sc_meter *meter) {
    const sumcolor_graph *graph = ramp->layout.graph;
    ramp->color = color;
    ramp->degree_emphasis = degree_emphasis(graph);
    sc_belief_layout_start(&ramp->layout, color, meter);
    sc_fill(ramp->color, graph->vertices, SC_NONE);
    sc_random_bits(&ramp->random);
    ramp->classes = ramp->kept_classes = ramp->phase = ramp->block = 0;
    ramp->pass = SC_BELIEF_LAYING_OUT;
}

static int64_t pass_ticks(int64_t vertices, int64_t ends) {
    return TICKS_PER_VERTEX * vertices + TICKS_PER_END * ends;
}

/* What all the classes still to come cost, in units of the next one. Fitted to random graphs. */
static double classes_worth(double degree) {
    return 1 + degree / (2.9 * log(degree + 2));
}

int64_t sc_belief_ramp_least_ticks(const sumcolor_graph *graph) {
    const double degree = 2 * (double)graph->edges / SC_MAX(graph->vertices, 1);
    return (int64_t)((double)pass_ticks(graph->vertices, 2 * graph->edges) *
                     (10 + 2 * LEAST_SWEEPS * classes_worth(degree)));
}

/* The classes take the lanes in turn. */
static int32_t lane_of(int32_t c) {
    return c % SC_FLUID_CLASSES;
}

static double mean_degree(const sc_belief_ramp *ramp) {
    return (double)ramp->ends / (double)ramp->uncolored;
}

/* 1 on the sparsest graphs and 0 on dense ones. The first are mostly meshes, whose short cycles keep beliefs
 * from settling unless they are reinforced harder and for longer. */
static double firmness(const sumcolor_graph *graph) {
    return 1 / (1 + pow(2 * (double)graph->edges / graph->vertices / FIRM_UNDER_DEGREE, 2));
}

/* The first class takes this many times as long as another, since no lane has been prepared for it. */
static double stretch_of_class(const sc_belief_ramp *ramp) {
    return ramp->classes == ramp->kept_classes ? FIRST_STRETCH + FIRM_STRETCH * firmness(ramp->layout.graph)
                                               : 1;
}

/* The sweeps that a class can have if the time left is shared among all that are to come. */
static double sweeps_per_class(const sc_belief_ramp *ramp) {
    const double classes =
        classes_worth(mean_degree(ramp)) - 1 + stretch_of_class(ramp) * (1 - ramp->progress);
    const double ticks = EARLY_CLASS_FAVOUR * (double)SC_MAX(ramp->ticks_left, 1) / classes;
    const double sweeps = ticks / (double)(pass_ticks(ramp->uncolored, ramp->ends) + TICKS_PER_PASS);
    return ramp->ends > 0 ? fmax(LEAST_SWEEPS, sweeps) : LEAST_SWEEPS;
}

/* Sets the field for the next sweep, which takes the class that much further. */
static void plan_sweep(sc_belief_ramp *ramp) {
    const double degree = mean_degree(ramp), stretch = stretch_of_class(ramp),
                 sweeps = sweeps_per_class(ramp);
    const double relative_degree = (degree + 1) / TUNED_DEGREE;
    ramp->progress += 1 / (sweeps * stretch);
    const double temperature =
        (COLDEST + (HOTTEST - COLDEST) * degree / (degree + HALF_HOT_DEGREE)) * ramp->mean_weight;
    const double hardest =
        fmin(1, REINFORCEMENT * (1 + FIRM_REINFORCEMENT * firmness(ramp->layout.graph)) *
                    pow(sweeps / TUNED_SWEEPS, SWEEPS_POWER) * pow(relative_degree, DEGREE_POWER));
    for (int32_t c = 0; c < SC_FLUID_CLASSES; c++) {
        const int32_t lane = lane_of(ramp->classes + c);
        const double classes_ahead = c + stretch * fmax(0, 1 - ramp->progress);
        ramp->field.log_weight[lane] = (float)(-c / temperature / M_LN2);
        ramp->field.reinforcement[lane] = (float)(hardest * exp(-classes_ahead * FADING));
        ramp->field.repulsion[lane] = (float)FULL_REPULSION;
    }
    const double later_price = SC_LATER + LATER_SURCHARGE + LATER_SURCHARGE_SLOPE * log(relative_degree);
    ramp->field.log_weight[SC_LATER] = (float)(-later_price / temperature / M_LN2);
    ramp->field.repulsion[SC_LATER] = (float)fmin(
        LATER_REPULSION * ramp->degree_emphasis / (degree + LATER_REPULSION_DEGREE), FULL_REPULSION);
}

static void seed(sc_belief_ramp *ramp, int32_t index) {
    const sc_belief_block *block = &ramp->layout.blocks[index];
    sc_random random = sc_random_stream(ramp->random.state, (uint64_t)index);
    const uint32_t *slot = block->slots;
    for (sc_believer *member = block->members; member < block->members + block->size; member++) {
        for (int32_t state = 0; state < SC_STATES; state++)
            member->belief[state] = 1.0F / SC_STATES;
        /* Unequal first messages break the symmetry of regular graphs. */
        const int32_t largest = 4096 / (member->degree + 1) + 2;
        for (const uint32_t *end = slot + member->degree; slot < end; slot++) {
            const uint64_t draw = sc_random_bits(&random);
            for (int32_t state = 0; state < SC_STATES; state++)
                ramp->messages[*slot].code[state] = (uint16_t)sc_scale16(draw >> 16 * state, largest);
        }
    }
}

/* A vertex that has no allowed color left takes any, and is mended later. */
static bool waits_for_its_color(const sc_belief_ramp *ramp, int32_t v) {
    const sc_rules *rules = &ramp->layout.graph->rules;
    const int32_t next =
        sc_is_restricted(rules, v) ? sc_next_allowed(rules, v, ramp->classes) : ramp->classes;
    return next > ramp->classes && next != SC_NO_COLOR_LEFT;
}

/* Members that believe in the next class strongly enough join it unless a neighbour has, which they tell each
 * other through their edges. */
static void take(sc_belief_ramp *ramp, const sc_belief_block *block, float least_belief) {
    const uint32_t *slot = block->slots;
    const int32_t lane = lane_of(ramp->classes);
    for (sc_believer *member = block->members; member < block->members + block->size;
         slot += member++->degree) {
        if (ramp->classes < ramp->kept_classes
                ? ramp->color[member->vertex] != ramp->classes
                : member->belief[lane] < least_belief || waits_for_its_color(ramp, member->vertex))
            continue;
        int32_t free_edges = 0;
        while (free_edges < member->degree && ramp->messages[slot[free_edges]].code[SC_LATER] != TAKEN)
            free_edges++;
        if (free_edges < member->degree)
            continue;
        ramp->color[member->vertex] = ramp->classes;
        member->belief[lane] = -1;
        for (int32_t i = 0; i < member->degree; i++)
            ramp->messages[slot[i]].code[SC_LATER] = TAKEN;
    }
}

/* Drops the new class with its edges, and clears its lane for the next class to become fluid. */
static void shift(sc_belief_ramp *ramp, sc_belief_block *block) {
    const int32_t lane = lane_of(ramp->classes), size = block->size;
    const uint32_t *slot = block->slots;
    block->size = 0;
    block->ends = 0;
    block->weight = 0;
    for (int32_t i = 0; i < size; i++) {
        sc_believer member = block->members[i];
        const uint32_t *end = slot + member.degree;
        const int64_t first = block->ends;
        for (; member.belief[lane] >= 0 && slot < end; slot++) {
            sc_message *message = &ramp->messages[*slot];
            message->code[lane] = (uint16_t)(4096 / (member.degree + 1));
            block->slots[block->ends] = *slot;
            block->ends += message->code[SC_LATER] != TAKEN;
        }
        slot = end;
        if (member.belief[lane] < 0)
            continue;
        member.degree = (int32_t)(block->ends - first);
        member.belief[lane] = 1.0F / (float)(member.degree + 2);
        block->members[block->size++] = member;
        block->weight += member.weight;
    }
}

static void work_on_block(void *context, int32_t index) {
    static const float LEAST_BELIEF[] = {
        [SC_BELIEF_TAKING_SURE] = 0.8F, [SC_BELIEF_TAKING_LIKELY] = 0.35F, [SC_BELIEF_TAKING_FREE] = 0};
    sc_belief_ramp *ramp = context;
    sc_belief_block *block = &ramp->layout.blocks[index];
    if (ramp->pass == SC_BELIEF_SWEEPING)
        ramp->kernels->belief_sweep(block, &ramp->field, ramp->messages);
    else if (ramp->pass == SC_BELIEF_SEEDING)
        seed(ramp, index);
    else if (ramp->pass == SC_BELIEF_SHIFTING)
        shift(ramp, block);
    else
        take(ramp, block, LEAST_BELIEF[ramp->pass]);
}

static void begin_class(sc_belief_ramp *ramp) {
    double weight = 0;
    ramp->uncolored = ramp->ends = 0;
    for (int32_t b = 0; b < ramp->layout.block_count; b++) {
        ramp->uncolored += ramp->layout.blocks[b].size;
        ramp->ends += ramp->layout.blocks[b].ends;
        weight += ramp->layout.blocks[b].weight;
    }
    ramp->mean_weight = weight / fmax(1, (double)ramp->uncolored);
    ramp->progress = 0;
    ramp->pass = ramp->classes < ramp->kept_classes ? SC_BELIEF_TAKING_FREE : SC_BELIEF_SWEEPING;
}

static void end_pass(sc_belief_ramp *ramp) {
    ramp->phase = ramp->block = 0;
    ramp->classes += ramp->pass == SC_BELIEF_SHIFTING;
    if (ramp->pass == SC_BELIEF_SEEDING || ramp->pass == SC_BELIEF_SHIFTING)
        begin_class(ramp);
    else if (ramp->pass != SC_BELIEF_SWEEPING || ramp->progress >= 1)
        ramp->pass++;
    if (ramp->pass == SC_BELIEF_SWEEPING && ramp->uncolored > 0)
        plan_sweep(ramp);
}

/* The blocks of a phase are independent, but are handed out only so many at once that a stop is prompt. */
static void advance_phase(sc_belief_ramp *ramp, sc_meter *meter) {
    enum { MAX_BLOCKS = 128 };
    const sc_belief_layout *layout = &ramp->layout;
    const int32_t end = SC_MIN(layout->first_block[ramp->phase + 1], ramp->block + MAX_BLOCKS);
    for (const sc_belief_block *block = layout->blocks + ramp->block; block < layout->blocks + end; block++) {
        sc_charge(meter, 30 + pass_ticks(block->size, block->ends));
        ramp->messages_sent += block->ends;
    }
    sc_parallel_run(ramp->parallel, work_on_block, ramp, ramp->block, end);
    ramp->block = end;
    ramp->phase += end == layout->first_block[ramp->phase + 1];
    if (end == layout->block_count)
        end_pass(ramp);
}

bool sc_belief_ramp_advance(sc_belief_ramp *ramp, sc_meter *meter) {
    while (sc_meter_running(meter)) {
        const int64_t before = meter->ticks;
        if (ramp->pass != SC_BELIEF_LAYING_OUT)
            advance_phase(ramp, meter);
        else if (sc_belief_layout_advance(&ramp->layout, meter))
            ramp->pass = SC_BELIEF_SEEDING;
        ramp->ticks_left -= meter->ticks - before;
        const bool complete = ramp->classes > 0 && ramp->uncolored == 0;
        atomic_store(&ramp->parallel->hiring, ramp->pass != SC_BELIEF_LAYING_OUT && !complete);
        if (complete) {
            sc_discard_pages(ramp->messages, (size_t)ramp->layout.graph->edges * sizeof *ramp->messages);
            return true;
        }
    }
    return false;
}

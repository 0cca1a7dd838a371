/* Anneals a timetable through clashes. A run is one cooling of a small population, in stages: each member
 * takes its turn, and then copies of the best replace the worst. The large exams settle first and decide most
 * of the cost, so that keeps the lucky settlements.
 *
 * Taking in the incumbent: each run starts from it, hot enough to forget it unless this is a repair. */
#include <math.h>
#include <stdlib.h>

#include "engines/timetable/parts.h"
#include "engines/timetable/prices.h"
#include "engines/timetable/slot_swaps.h"
#include "worker/run_plan.h"

/* Tuned on seven of the Toronto sets. Temperatures are parts of the blocks' own scales; the power lingers on
 * hot ones. */
static const double FIRST_HEAT = 1.05, LAST_HEAT = 0.012, COOLING_POWER = 1.3;
/* However large the exams, it ends cold enough to tell where one student is better off. */
static const double LAST_OF_PAIR = 0.025;
static const double QUENCH_PART = 0.02, QUENCH_DEPTH = 30;
/* A block with more links is warmer, and has more turns. One whose stake is under this many temperatures is
 * only noise, and has few. */
static const double WARMTH_POWER = 0.25, TURNS_POWER = 0.2, NOISE_HEATS = 1.4;
/* Prices rise this many times faster at the end, when the rules must hold. */
static const double LAST_URGENCY = 30;
/* Passes over the links that a run needs for a second member; it has four for four times as many. */
static const double PASSES_FOR_TWO = 2e4, REPLACED = 0.2;
enum { MAX_MEMBERS = 64, MAX_STAGES = 100, TURNS_PER_BLOCK = 3, PASSES_PER_TURN = 20, CHUNKS_PER_SWAP = 16 };
enum { MAX_CELLS = 1 << 27 };

typedef struct member {
    int32_t *slot;
    double energy; /* the mean over its last turn */
} member;

typedef struct timetable {
    sc_blocks blocks;
    sc_prices prices;
    sc_spread_parts parts;
    sc_run_plan run;
    enum { BUILDING, BETWEEN_RUNS, COOLING } phase;
    member members[MAX_MEMBERS];
    int32_t capacity, population, stages, turn; /* the last counts over all stages */
    int64_t chunks;                             /* in this turn */
    double progress, first_heat;
    float *warmth, *appetite, *slot_totals;
    int32_t *turns, *color, *best;
    double best_cost;
    bool best_is_new;
} timetable;

static int64_t pass_ticks(const sumcolor_graph *graph) {
    return 100 * (int64_t)graph->vertices + 4 * sc_given_graph(graph)->edges + 1000;
}

static int64_t least_ticks(const sumcolor_graph *graph) {
    return PASSES_PER_TURN * pass_ticks(graph);
}

static void create(void *state, sc_view *view) {
    timetable *self = state;
    const int32_t n = view->problem->vertices;
    sc_timetable_state *search = &self->blocks.state;
    sc_blocks_init(&self->blocks, &view->arena, view->problem);
    sc_prices_init(&self->prices, &view->arena, &self->blocks);
    sc_spread_parts_init(&self->parts, view);
    search->random = (sc_random){sc_random_bits(&view->random)};
    search->warmth = self->warmth = SC_NEW(&view->arena, float, n);
    search->turns = self->turns = SC_NEW(&view->arena, int32_t, TURNS_PER_BLOCK * (size_t)n + 1);
    self->appetite = SC_NEW(&view->arena, float, n);
    self->slot_totals = SC_NEW(&view->arena, float, 2 * search->slots * search->stride);
    self->color = SC_NEW(&view->arena, int32_t, n);
    self->best = SC_NEW(&view->arena, int32_t, n);
    self->capacity = search->matrix && !view->problem->graph->rules.home ? MAX_MEMBERS : 1;
    for (int32_t i = 0; i < self->capacity; i++)
        self->members[i].slot = SC_NEW(&view->arena, int32_t, n);
}

static bool build(timetable *self, sc_view *view) {
    const sc_timetable_state *search = &self->blocks.state;
    if (!sc_blocks_build(&self->blocks, &view->meter))
        return false;
    sc_find_spread_parts(&self->parts, view);
    const double mean_links = 1 + (double)search->start[search->blocks] / search->blocks;
    for (int32_t v = 0; v < search->blocks; v++) {
        const double links = (1 + (double)(search->start[v + 1] - search->start[v])) / mean_links;
        self->warmth[v] = (float)pow(links, WARMTH_POWER);
        self->appetite[v] = (float)pow(links, TURNS_POWER);
    }
    self->phase = BETWEEN_RUNS;
    return true;
}

static double turns_wanted(const timetable *self, int32_t v) {
    const sc_blocks *blocks = &self->blocks;
    const double stake = blocks->stake[v] + blocks->cold * LAST_HEAT + (blocks->hot - blocks->cold);
    const double signal = stake / (stake + NOISE_HEATS * blocks->state.heat);
    return self->appetite[v] * signal * signal;
}

static void deal_turns(timetable *self) {
    sc_timetable_state *search = &self->blocks.state;
    double total = 0, dealt = sc_random_unit(&search->random);
    for (int32_t v = 0; v < search->blocks; v++)
        total += turns_wanted(self, v);
    search->turn_count = 0;
    for (int32_t v = 0; v < search->blocks; v++)
        for (dealt += turns_wanted(self, v) / total * TURNS_PER_BLOCK * search->blocks;
             search->turn_count + 1 <= dealt;)
            self->turns[search->turn_count++] = v;
}

static void begin_stage(timetable *self, sc_view *view) {
    const int64_t stage = self->turn / self->population + 1;
    const double part = (double)stage / self->stages;
    const double for_one_group =
        self->blocks.dearest_pair > 0 ? LAST_OF_PAIR * self->blocks.dearest_pair : INFINITY;
    const double last_heat = fmin(fmin(LAST_HEAT * self->blocks.cold, for_one_group), self->first_heat);
    const double heat = self->first_heat * pow(last_heat / self->first_heat,
                                               pow(fmin(part / (1 - QUENCH_PART), 1), COOLING_POWER));
    self->blocks.state.heat =
        (float)(heat / pow(QUENCH_DEPTH, fmax(0, part - 1 + QUENCH_PART) / QUENCH_PART));
    sc_prices_relax(&self->prices, 1.0 / self->stages, &view->meter);
    deal_turns(self);
    sc_charge_each(&view->meter, self->blocks.state.blocks, 20);
}

static void begin_turn(timetable *self, sc_view *view) {
    sc_timetable_state *search = &self->blocks.state;
    member *next = &self->members[self->turn % self->population];
    if (next == self->members)
        begin_stage(self, view);
    SC_COPY(search->slot, next->slot, search->blocks);
    sc_blocks_count(&self->blocks, &view->meter);
    next->energy = 0;
    self->chunks = 0;
}

static void begin_run(timetable *self, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    /* A repair has little to settle, and gains more from many coolings of different heat. */
    if (graph->rules.home)
        sc_begin_run_of(&self->run, view, (double)view->meter.ticks / 20 + 10 * (double)least_ticks(graph));
    else
        sc_begin_run(&self->run, view);
    const double passes = (double)self->run.length / (double)pass_ticks(graph);
    self->population = (int32_t)fmax(1, fmin(2 * sqrt(passes / PASSES_FOR_TWO), self->capacity));
    self->stages = (int32_t)fmax(2, fmin(passes / self->population / PASSES_PER_TURN, MAX_STAGES));
    self->first_heat =
        FIRST_HEAT * self->blocks.hot * (graph->rules.home ? pow(0.02, sc_random_unit(&view->random)) : 1);
    sc_import(view, self->color);
    if (!graph->rules.home)
        sc_start_afresh(view);
    for (int32_t i = 0; i < self->population; i++)
        sc_blocks_place(&self->blocks, self->color, self->members[i].slot);
    sc_prices_reset(&self->prices);
    self->progress = self->turn = 0;
    self->best_cost = INFINITY;
    self->phase = COOLING;
    begin_turn(self, view);
}

static void offer_best(void *state, sc_view *view) {
    timetable *self = state;
    if (!self->best_is_new)
        return;
    sc_blocks_color(&self->blocks, self->best, self->color);
    sc_offer(view, self->color);
    sc_charge(&view->meter, 4 * sc_given_graph(view->problem->graph)->edges);
    self->best_is_new = false;
}

static int by_energy(const void *first, const void *second) {
    const member *a = first, *b = second;
    return (a->energy > b->energy) - (a->energy < b->energy);
}

static void select_members(timetable *self, sc_view *view) {
    const int32_t replaced = (int32_t)(REPLACED * self->population + sc_random_unit(&view->random));
    qsort(self->members, (size_t)self->population, sizeof *self->members, by_energy);
    for (int32_t i = 0; i < SC_MIN(replaced, self->population / 2); i++)
        SC_COPY(self->members[self->population - 1 - i].slot, self->members[i].slot,
                self->blocks.state.blocks);
}

static void end_turn(timetable *self, sc_view *view) {
    member *done = &self->members[self->turn++ % self->population];
    SC_COPY(done->slot, self->blocks.state.slot, self->blocks.state.blocks);
    done->energy /= (double)self->chunks;
    if (self->turn % self->population == 0) {
        offer_best(self, view);
        select_members(self, view);
    }
    if (self->turn < self->stages * self->population) {
        begin_turn(self, view);
        return;
    }
    sc_end_run(&self->run, view);
    self->phase = BETWEEN_RUNS;
    if (isfinite(self->best_cost)) {
        sc_blocks_color(&self->blocks, self->best, self->color);
        sc_offer_best_parts(&self->parts, view, self->color);
    }
}

static void cool(timetable *self, sc_view *view) {
    sc_timetable_state *search = &self->blocks.state;
    const int64_t turn_ticks = self->run.length / self->stages / self->population;
    sc_charge(&view->meter,
              view->problem->kernels->timetable_moves(
                  search, SC_MAX(SC_MIN(SC_CHUNK_TICKS, turn_ticks / 4), 10 * (int64_t)search->blocks)));
    if (sc_timetable_keeps_rules(search) && search->cost < self->best_cost) {
        SC_COPY(self->best, search->slot, search->blocks);
        self->best_cost = search->cost;
        self->best_is_new = true;
    }
    const double used = (double)(view->meter.ticks - self->run.start),
                 left = (double)sc_run_ticks_before(&self->run, view, 0);
    const double progress = fmax(self->progress, left > 0 ? used / (used + left) : 1);
    self->members[self->turn % self->population].energy += sc_timetable_energy(search);
    sc_prices_raise(&self->prices, (progress - self->progress) * (1 + LAST_URGENCY * pow(progress, 4)),
                    &view->meter);
    self->progress = progress;
    if (self->chunks++ % CHUNKS_PER_SWAP == 0)
        sc_try_slot_swaps(&self->blocks, &self->parts, view->problem->kernels, self->slot_totals,
                          &view->meter);
    if (progress * self->stages * self->population >= self->turn + 1)
        end_turn(self, view);
}

static bool step(void *state, sc_view *view) {
    timetable *self = state;
    if (self->phase == BUILDING)
        return build(self, view);
    if (self->phase == BETWEEN_RUNS)
        begin_run(self, view);
    else
        cool(self, view);
    return true;
}

static const char *unfit(const sc_problem *problem) {
    const int32_t slots = sc_slots_in_play(problem);
    if (slots > SUMCOLOR_MAX_SLOTS || (int64_t)slots * problem->vertices > MAX_CELLS)
        return "it takes up to 4096 colors, and 2^27 vertices times colors";
    return sc_minimizes_colors(problem->objective) && !problem->graph->rules.home
               ? "it serves the sum and the spread"
               : NULL;
}

const sc_engine sc_timetable_engine = {.name = "timetable",
                                       .counter_name = "runs",
                                       .selective = true,
                                       .serves = SC_ALL_TERMS,
                                       .needs_terms = SC_TIMETABLE_TERMS,
                                       .unfit = unfit,
                                       .least_ticks = least_ticks,
                                       .create = create,
                                       .state_size = sizeof(timetable),
                                       .step = step,
                                       .finish = offer_best};

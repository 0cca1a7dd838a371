#include "engines/anneal_rules/cooling.h"

#include <math.h>

#include "engines/anneal_rules/slot_swaps.h"

/* It lingers on the hot temperatures by this power. */
static const double COOLING_POWER = 1.3;
/* However large the exams, it ends cold enough to tell where one student is better off. */
static const double LAST_OF_PAIR = 0.025;
static const double QUENCH_PART = 0.02, QUENCH_DEPTH = 30;
/* A block whose stake is under this many temperatures is only noise, and has few turns. */
static const double NOISE_HEATS = 1.4;
/* Prices rise this many times faster at the end, when the rules must hold. */
static const double LAST_URGENCY = 30;
/* With rooms, never by more than over this part of a cooling while each block has one turn, or they would run
 * away from the search. */
static const double MOST_RISE_PER_PASS = 0.015;
static const double REPLACED = 0.3; /* of the members, after each stage */
enum { MOST_MEMBERS = 64, MAX_STAGES = 100, TURNS_PER_BLOCK = 3, CHUNKS_PER_SWAP = 16 };

void sc_block_cooling_init(sc_block_cooling *self, sc_view *view, const sc_window *window) {
    const sumcolor_graph *graph = view->problem->graph;
    const int32_t n = window->most_vertices;
    sc_block_state *search = &self->blocks.state;
    sc_blocks_init(&self->blocks, &view->arena, view->problem, window);
    sc_penalties_init(&self->penalties, &view->arena, &self->blocks);
    sc_spread_parts_init(&self->parts, view);
    self->style = sc_cooling_style_for(graph);
    search->ejections = self->style->ejections;
    search->chains = self->style->chains;
    search->slack = self->style->slack;
    search->room_moves = graph->rules.rooms.count > 1 ? self->style->room_moves : 0;
    search->makes_room = !graph->rules.spread;
    search->random = (sc_random){sc_random_bits(&view->random)};
    search->warmth = self->warmth = SC_NEW(&view->arena, float, n);
    search->turns = self->turns = SC_NEW(&view->arena, int32_t, TURNS_PER_BLOCK * (size_t)n + 1);
    self->turn_weight = SC_NEW(&view->arena, float, n);
    self->slot_totals =
        SC_NEW(&view->arena, float, 2 * window->most_slots * sc_round_up(window->most_slots, SC_SLOT_LANES));
    const int32_t length = n + sc_coloring_length(graph) - graph->vertices;
    self->best = SC_NEW(&view->arena, int32_t, length);
    sc_replicas_init(&self->members, &view->arena,
                     search->matrix && !graph->rules.home && !window->partial ? MOST_MEMBERS : 1, length);
}

bool sc_block_cooling_build(sc_block_cooling *self, sc_view *view) {
    const sc_block_state *search = &self->blocks.state;
    if (!sc_blocks_build(&self->blocks, &view->meter))
        return false;
    if (!self->blocks.window->partial)
        sc_find_spread_parts(&self->parts, view);
    const double mean_links = 1 + (double)search->start[search->blocks] / search->blocks;
    for (int32_t v = 0; v < search->blocks; v++) {
        const double links = (1 + (double)(search->start[v + 1] - search->start[v])) / mean_links;
        self->warmth[v] = (float)pow(links, self->style->warmth_power);
        self->turn_weight[v] = (float)pow(links, self->style->turns_power);
    }
    return true;
}

static double turns_wanted(const sc_block_cooling *self, int32_t v) {
    const sc_blocks *blocks = &self->blocks;
    const double stake =
        blocks->stake[v] + blocks->cold * self->style->last_heat + (blocks->hot - blocks->cold);
    const double signal = stake / (stake + NOISE_HEATS * blocks->state.heat);
    return self->turn_weight[v] * signal * signal;
}

static void deal_turns(sc_block_cooling *self) {
    sc_block_state *search = &self->blocks.state;
    double total = 0, dealt = sc_random_unit(&search->random);
    for (int32_t v = 0; v < search->blocks; v++)
        total += turns_wanted(self, v);
    search->turn_count = 0;
    for (int32_t v = 0; v < search->blocks; v++)
        for (dealt += turns_wanted(self, v) / total * TURNS_PER_BLOCK * search->blocks;
             search->turn_count + 1 <= dealt;)
            self->turns[search->turn_count++] = v;
}

static void begin_stage(sc_block_cooling *self, sc_view *view) {
    const int64_t stage = self->turn / self->members.count + 1;
    const double part = (double)stage / self->stages;
    const double for_one_group =
        self->blocks.dearest_pair > 0 ? LAST_OF_PAIR * self->blocks.dearest_pair : INFINITY;
    const double last_heat =
        fmin(fmin(self->style->last_heat * self->blocks.cold, for_one_group), self->first_heat);
    const double heat = self->first_heat * pow(last_heat / self->first_heat,
                                               pow(fmin(part / (1 - QUENCH_PART), 1), COOLING_POWER));
    self->blocks.state.heat =
        (float)(heat / pow(QUENCH_DEPTH, fmax(0, part - 1 + QUENCH_PART) / QUENCH_PART));
    sc_penalties_relax(&self->penalties, 1.0 / self->stages, &view->meter);
    deal_turns(self);
    sc_charge_each(&view->meter, self->blocks.state.blocks, 20);
}

static void begin_turn(sc_block_cooling *self, sc_view *view) {
    sc_block_state *search = &self->blocks.state;
    const int32_t next = self->turn % self->members.count;
    if (next == 0)
        begin_stage(self, view);
    SC_COPY(search->slot, sc_replica(&self->members, next), search->length);
    sc_blocks_count(&self->blocks, &view->meter);
    self->members.cost[next] = 0;
    self->chunks = 0;
}

void sc_block_cooling_start(sc_block_cooling *self, sc_view *view, const int32_t *color, double part_of_heat,
                            int64_t ticks, double progress) {
    const sc_block_state *search = &self->blocks.state;
    const double passes =
        (double)ticks / (double)sc_pass_ticks(search->blocks, search->start[search->blocks] / 2);
    self->members.count =
        (int32_t)fmax(1, fmin(2 * sqrt(passes / self->style->passes_for_two), self->members.capacity));
    self->stages = (int32_t)fmax(2, fmin(passes / self->members.count / SC_PASSES_PER_TURN, MAX_STAGES));
    self->turn_ticks = ticks / self->stages / self->members.count;
    self->first_heat = part_of_heat * self->style->first_heat * self->blocks.hot;
    for (int32_t i = 0; i < self->members.count; i++)
        sc_blocks_place(&self->blocks, color, sc_replica(&self->members, i));
    sc_penalties_reset(&self->penalties);
    self->progress = progress;
    self->turn = (int32_t)(progress * self->stages) * self->members.count;
    self->best_cost = INFINITY;
    begin_turn(self, view);
    self->first_cost = search->cost;
}

static sc_cooling_news end_turn(sc_block_cooling *self, sc_view *view) {
    const int32_t done = self->turn++ % self->members.count;
    const bool stage_ends = done == self->members.count - 1;
    SC_COPY(sc_replica(&self->members, done), self->blocks.state.slot, self->blocks.state.length);
    self->members.cost[done] /= (double)self->chunks;
    if (stage_ends)
        sc_select_replicas(&self->members, REPLACED, &view->random);
    if (self->turn == self->stages * self->members.count)
        return SC_COOLED;
    begin_turn(self, view);
    return stage_ends ? SC_STAGE_ENDED : SC_COOLING;
}

void sc_block_cooling_move(sc_block_cooling *self, sc_view *view) {
    sc_block_state *search = &self->blocks.state;
    const int64_t ticks = SC_MAX(SC_MIN(SC_CHUNK_TICKS, self->turn_ticks / 4), 10 * (int64_t)search->blocks);
    sc_charge(&view->meter, view->problem->kernels->block_moves(search, ticks));
    if (sc_block_keeps_rules(search) && search->cost < self->best_cost) {
        SC_COPY(self->best, search->slot, search->length);
        self->best_cost = search->cost;
    }
}

sc_cooling_news sc_block_cooling_reach(sc_block_cooling *self, sc_view *view, double progress) {
    progress = fmax(progress, self->progress);
    self->members.cost[self->turn % self->members.count] += sc_block_energy(&self->blocks.state);
    const sc_block_state *search = &self->blocks.state;
    const double most =
        search->rooms ? MOST_RISE_PER_PASS * (double)(search->proposals - self->proposals) / search->blocks
                      : INFINITY;
    self->proposals = search->proposals;
    sc_penalties_raise(&self->penalties,
                       fmin((progress - self->progress) * (1 + LAST_URGENCY * pow(progress, 4)), most),
                       &view->meter);
    self->progress = progress;
    if (self->chunks++ % CHUNKS_PER_SWAP == 0)
        sc_try_slot_swaps(&self->blocks, &self->parts, view->problem->kernels, self->slot_totals,
                          &view->meter);
    return progress * self->stages * self->members.count >= self->turn + 1 ? end_turn(self, view)
                                                                           : SC_COOLING;
}

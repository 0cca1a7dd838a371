/* The general annealer, for every rule and cost. A run is a series of coolings, each of which is kept if it
 * ends better. The first are hot, and settle the heavy vertices; the others reheat the best. In a large
 * problem, each cools another window.
 *
 * Taking in the incumbent: a run starts from it, and goes back to it in its last part. Windows are cut from
 * it unless the worker has gains that it has not offered yet. */
#include <math.h>

#include "engines/anneal_rules/cooling.h"
#include "worker/run_plan.h"
#include "worker/waypoint.h"

/* Heats are parts of the first. A reheating starts between the style's heat and this part of it. A cooling
 * takes at least so many passes, unless the whole run is shorter. */
static const double LEAST_OF_REHEAT = 0.175, LEAST_PASSES = 1500;
static const double IMPORTS_FROM = 0.6;
/* A repair has little to settle, and gains more from many short runs, from any heat down to this. */
static const double LEAST_REPAIR_HEAT = 0.02;
/* Under rules that no other engine can keep, short runs look for a first coloring, each longer than the last.
 */
static const double FIRST_SCOUTING_PASSES = 40, SCOUTING_GROWTH = 1.5, SCOUTING_HEAT = 0.3;

/* The heat of windows follows what works: it falls after one that ends worse than it began, and else rises.
 */
static const double FIRST_WINDOW_HEAT = 0.02, LEAST_WINDOW_HEAT = 0.002, AFTER_LOSS = 0.6, AFTER_GAIN = 1.3;
enum { WINDOWS_PER_VERTEX = 3, LEAST_WINDOW_PASSES = 40, MOST_WINDOW_PASSES = 3000 };

typedef struct anneal_rules {
    enum { BUILDING, BETWEEN_RUNS, BETWEEN_COOLINGS, COOLING } phase;
    sc_window window;
    sc_block_cooling cooling;
    sc_run_plan run;
    int64_t began, length; /* of this cooling; 0 if it ends with the run */
    int32_t *color;        /* where the next cooling starts */
    double cost_to_beat;
    bool has_color, has_gained; /* the second: since `color` was offered */
    int64_t offered_at;
    double heat; /* at which this cooling began */
    double window_heat;
    double scouting_passes; /* of the next such run */
    bool scouts;            /* this run ends with its first coloring within the rules */
} anneal_rules;

static int64_t least_ticks(const sumcolor_graph *graph) {
    return SC_PASSES_PER_TURN * sc_pass_ticks(graph->vertices, sc_given_graph(graph)->edges);
}

static void create(void *state, sc_view *view) {
    anneal_rules *self = state;
    sc_window_init(&self->window, &view->arena, view->problem);
    sc_block_cooling_init(&self->cooling, view, &self->window);
    self->color = SC_NEW(&view->arena, int32_t, sc_coloring_length(view->problem->graph));
    if (self->window.partial)
        sc_prepare_mending(view);
    self->phase = self->window.partial ? BETWEEN_RUNS : BUILDING;
    self->window_heat = FIRST_WINDOW_HEAT;
    self->scouting_passes = FIRST_SCOUTING_PASSES;
}

static double pass_ticks(const anneal_rules *self) {
    const sc_block_state *search = &self->cooling.blocks.state;
    return (double)sc_pass_ticks(search->blocks, search->start[search->blocks] / 2);
}

static double part_of_run(const anneal_rules *self, double part) {
    return fmax(part * (double)self->run.length, LEAST_PASSES * pass_ticks(self));
}

/* It takes the rest of the run if that is not much longer than `ticks`. */
static void begin_cooling(anneal_rules *self, sc_view *view, double heat, double ticks, double progress) {
    const int64_t left = SC_MAX(sc_run_ticks_before(&self->run, view, 0), 1);
    self->length = 1.5 * ticks < (double)left || self->window.partial ? (int64_t)ticks : 0;
    const double whole =
        self->length ? (double)self->length : fmin((double)left / (1 - progress), (double)(INT64_MAX / 16));
    self->began = view->meter.ticks - (int64_t)(progress * whole);
    self->heat = heat;
    sc_block_cooling_start(&self->cooling, view, self->color, heat, (int64_t)whole, progress);
    self->phase = COOLING;
}

/* The incumbent may ask for more than the rules do: one color less, or no clash since it has none. Returns
 * false if that cannot be had. */
static bool follow_incumbent(anneal_rules *self, sc_view *view) {
    const sc_rules *rules = &view->problem->graph->rules;
    const sc_score best = sc_best_known(view);
    sc_blocks *blocks = &self->cooling.blocks;
    const bool forbids_clashes = best.breach == 0 && best.moves < rules->clash_weight;
    const int32_t barred = best.breach == 0 && sc_minimizes_colors(view->problem->objective) && !rules->home
                               ? self->window.slots - best.colors + 1
                               : 0;
    if (forbids_clashes == blocks->forbids_clashes && barred == blocks->barred_slots)
        return true;
    blocks->forbids_clashes = forbids_clashes;
    blocks->barred_slots = barred;
    return sc_block_cooling_build(&self->cooling, view);
}

static void begin_scouting(anneal_rules *self, sc_view *view) {
    sc_begin_run_of(&self->run, view, self->scouting_passes * pass_ticks(self));
    self->scouting_passes *= SCOUTING_GROWTH;
    sc_import_seated(view, self->color);
    sc_start_afresh(view);
    self->cost_to_beat = INFINITY;
    begin_cooling(self, view, view->problem->graph->rules.home ? LEAST_REPAIR_HEAT : SCOUTING_HEAT, INFINITY,
                  0);
}

static void begin_run(anneal_rules *self, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    const bool repairs = graph->rules.home;
    if (repairs && !self->window.partial)
        sc_begin_run_of(&self->run, view, (double)view->meter.ticks / 20 + 10 * (double)least_ticks(graph));
    else
        sc_begin_run(&self->run, view);
    self->phase = BETWEEN_COOLINGS;
    if (self->window.partial)
        return;
    const double heat = repairs ? pow(LEAST_REPAIR_HEAT, sc_random_unit(&view->random)) : 1;
    sc_import_seated(view, self->color);
    if (!repairs)
        sc_start_afresh(view);
    self->cost_to_beat = INFINITY;
    const double progress = sc_take_waypoint_seated(view, self->color);
    begin_cooling(self, view, heat, part_of_run(self, self->cooling.style->hot_length), progress);
}

static void cool_again(anneal_rules *self, sc_view *view) {
    const sc_cooling_style *style = self->cooling.style;
    const double progress = sc_run_progress(&self->run, view);
    const bool hot = progress < style->hot_part;
    if (progress > IMPORTS_FROM)
        sc_import_seated(view, self->color);
    begin_cooling(self, view, hot ? 1 : style->reheat * pow(LEAST_OF_REHEAT, sc_random_unit(&view->random)),
                  part_of_run(self, hot ? style->hot_length : style->reheating_length), 0);
}

/* Windows need a coloring within the rules. Returns false while there is none. */
static bool find_color_for_window(anneal_rules *self, sc_view *view) {
    const sc_rules *rules = &view->problem->graph->rules;
    if (self->has_gained || (self->has_color && !sc_incumbent_is_news(view)))
        return true;
    const sc_score score = sc_import_seated(view, self->color);
    self->has_color = score.breach == 0 && score.colors <= rules->horizon;
    if (!self->has_color && rules->home)
        SC_COPY(self->color, rules->home, view->problem->vertices);
    if (!self->has_color)
        self->has_color = self->has_gained = sc_mend(view, self->color);
    return self->has_color;
}

static void begin_window(anneal_rules *self, sc_view *view) {
    if (!find_color_for_window(self, view))
        return;
    sc_window_choose(&self->window, self->color, &view->random, &view->meter);
    if (!sc_block_cooling_build(&self->cooling, view))
        return;
    const double share =
        (double)self->run.length * self->window.count / view->problem->vertices / WINDOWS_PER_VERTEX;
    begin_cooling(
        self, view, self->window_heat,
        fmin(fmax(share, LEAST_WINDOW_PASSES * pass_ticks(self)), MOST_WINDOW_PASSES * pass_ticks(self)), 0);
    self->cost_to_beat = self->cooling.first_cost;
}

static void keep_best(anneal_rules *self) {
    if (self->cooling.best_cost >= self->cost_to_beat)
        return;
    sc_blocks_color(&self->cooling.blocks, self->cooling.best, self->color);
    self->cost_to_beat = self->cooling.best_cost;
    self->has_gained = true;
}

/* Offering also puts the classes in order, where they are alike. */
static void offer(anneal_rules *self, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    if (!self->has_gained)
        return;
    sc_offer_seated(view, self->color);
    SC_COPY(self->color, view->sorted, sc_coloring_length(graph));
    sc_charge(&view->meter, graph->rules.spread ? 4 * sc_given_graph(graph)->edges : 0);
    self->has_gained = false;
    self->offered_at = view->meter.ticks;
}

static void end_window(anneal_rules *self, sc_view *view) {
    const double change = self->cooling.best_cost > self->cooling.first_cost ? AFTER_LOSS : AFTER_GAIN;
    self->window_heat = fmin(fmax(self->window_heat * change, LEAST_WINDOW_HEAT), 1);
    keep_best(self);
    if (sc_may_offer_again(view, self->offered_at))
        offer(self, view);
}

static void end_run(anneal_rules *self, sc_view *view) {
    offer(self, view);
    sc_end_run(&self->run, view);
    self->phase = BETWEEN_RUNS;
    if (isfinite(self->cost_to_beat))
        sc_offer_best_parts(&self->cooling.parts, view, self->color);
}

static void cool(anneal_rules *self, sc_view *view) {
    sc_block_cooling_move(&self->cooling, view);
    if (self->scouts && (isfinite(self->cooling.best_cost) ||
                         (view->snapshot.best.breach == 0 && !self->cooling.blocks.barred_slots))) {
        keep_best(self);
        end_run(self, view);
        return;
    }
    const int64_t used = view->meter.ticks - self->began, in_run = sc_run_ticks_before(&self->run, view, 0);
    const int64_t left = !self->length
                             ? in_run
                             : SC_MIN(self->length - used, self->window.partial ? view->ticks_left : in_run);
    const sc_cooling_news news =
        sc_block_cooling_reach(&self->cooling, view, left > 0 ? (double)used / (double)(used + left) : 1);
    if (news != SC_COOLING && !self->window.partial) {
        keep_best(self);
        offer(self, view);
    }
    if (news != SC_COOLED)
        return;
    if (self->window.partial)
        end_window(self, view);
    self->phase = BETWEEN_COOLINGS;
    if (!self->length || in_run <= 0)
        end_run(self, view);
}

static bool step(void *state, sc_view *view) {
    anneal_rules *self = state;
    switch (self->phase) {
    case BUILDING:
        self->phase = BETWEEN_RUNS;
        return sc_block_cooling_build(&self->cooling, view);
    case BETWEEN_RUNS:
        if (!follow_incumbent(self, view))
            return false;
        self->scouts = view->problem->graph->rules.terms & SC_CALENDAR_TERMS &&
                       (sc_best_known(view).breach > 0 || self->cooling.blocks.barred_slots > 0);
        self->cooling.penalties.strict = self->scouts;
        (self->scouts ? begin_scouting : begin_run)(self, view);
        break;
    case BETWEEN_COOLINGS:
        (self->window.partial ? begin_window : cool_again)(self, view);
        break;
    case COOLING:
        cool(self, view);
    }
    return true;
}

static void finish(void *state, sc_view *view) {
    anneal_rules *self = state;
    if (self->phase == COOLING)
        keep_best(self);
    offer(self, view);
}

/* Coolings that are not hot are short, and start from what is handed in already. */
static double show_run(void *state, sc_view *view, int32_t *color) {
    const anneal_rules *self = state;
    (void)view;
    if (self->phase != COOLING || self->window.partial || self->heat < 1)
        return 0;
    sc_blocks_color(&self->cooling.blocks, self->cooling.blocks.state.slot, color);
    return self->cooling.progress;
}

static const char *unfit(const sc_problem *problem) {
    return sc_minimizes_colors(problem->objective) &&
                   !(problem->graph->rules.terms & (SC_REPAIR | SC_CALENDAR_TERMS))
               ? "it serves the sum and the spread"
               : sc_fits_no_window(problem);
}

const sc_engine sc_anneal_rules_engine = {.name = "anneal-rules",
                                          .counter_name = "runs",
                                          .selective = true,
                                          .follows = "anneal",
                                          .serves = SC_CLASS_TERMS,
                                          .needs_terms = SC_CLASS_TERMS,
                                          .unfit = unfit,
                                          .least_ticks = least_ticks,
                                          .create = create,
                                          .state_size = sizeof(anneal_rules),
                                          .step = step,
                                          .show_run = show_run,
                                          .finish = finish};

/* Anneal on adjacency lists. Hot passes, each longer than the last, alternate with reheating for as long as
 * that gains faster. Reheating wins where a graph falls into loosely coupled parts, and hot passes where it
 * has one hard core.
 *
 * Taking in the incumbent: only while reheating pays and the incumbent is close, since then it is this engine
 * that drives it down. Otherwise each hot pass is just offered fused with it. */
#include "engines/regional/reheating.h"
#include "worker/run_plan.h"

static const double HOT = 0.6, RUN_GROWTH = 3;
/* Reheating is judged after each spell of this length, in hot passes. */
static const double SPELL = 0.25;

/* Reheating pays if a spell gains this much, and the incumbent is close if it is within this part of the sum.
 */
enum { PAYING_GAIN = 5 };
static const double CLOSE = 0.005;

typedef struct anneal_lists {
    sc_reheating own;
    enum { STARTING, HOT_PASS, REHEATING } phase;
    sc_run_plan run;
    double hot_rate; /* the gain for each tick of the last hot pass */
    int64_t spell_began, spell_gain;
    bool reheating_pays;
} anneal_lists;

static void create(void *state, sc_view *view) {
    anneal_lists *engine = state;
    sc_reheating_init(&engine->own, view);
}

static void share(anneal_lists *engine, sc_view *view) {
    sc_reheating *own = &engine->own;
    const bool close =
        (double)(own->score.sum - own->unoffered_gain) < (1 + CLOSE) * (double)view->standing.best.sum;
    if (engine->reheating_pays && close && sc_incumbent_is_news(view)) {
        const sc_score score = sc_import(view, view->sorted);
        sc_count_as_aided(view, false);
        sc_reheating_absorb(own, view, score);
    } else if (own->unoffered_gain > 0) {
        sc_reheating_offer(own, view);
    }
}

static void begin_spell(anneal_lists *engine, const sc_view *view) {
    engine->spell_began = view->meter.ticks;
    engine->spell_gain = 0;
}

static void start_hot_pass(anneal_lists *engine, sc_view *view) {
    sc_reheating_offer(&engine->own, view);
    engine->run.sum_before = INT64_MAX; /* one barren pass says little */
    sc_plan_run(&engine->run, view, sc_region_pass_least_ticks(view->problem->graph), RUN_GROWTH);
    sc_reheating_start_pass(&engine->own, view, 0, engine->run.length);
    engine->own.pass.heat = HOT;
    engine->phase = HOT_PASS;
    begin_spell(engine, view);
}

static sc_pass_news advance_hot_pass(anneal_lists *engine, sc_view *view) {
    sc_reheating *own = &engine->own;
    own->pass.ticks_left = sc_run_ticks_before(&engine->run, view, SPELL / 2);
    const sc_pass_news news = sc_region_pass_advance(&own->pass, own->color, &view->meter);
    own->unoffered_gain += news == SC_PASS_STORED_REGION ? own->pass.gain : 0;
    return news;
}

static void end_pass(anneal_lists *engine, sc_view *view) {
    const double spent = (double)(view->meter.ticks - engine->spell_began);
    const double rate = (double)engine->spell_gain / (spent + 1);
    if (engine->phase == HOT_PASS) {
        engine->hot_rate = rate;
        sc_end_run(&engine->run, view);
        sc_reheating_offer(&engine->own, view);
        if (!engine->reheating_pays)
            sc_offer_fused_with(view, engine->own.color);
        engine->phase = REHEATING;
        begin_spell(engine, view);
    } else if (spent >= SPELL * (double)engine->run.length) {
        engine->reheating_pays = engine->spell_gain >= PAYING_GAIN;
        const bool time_for_more = view->ticks_left > engine->run.length;
        if (rate <= engine->hot_rate / (RUN_GROWTH * RUN_GROWTH) && time_for_more)
            start_hot_pass(engine, view);
        else
            begin_spell(engine, view);
    }
}

static bool step(void *state, sc_view *view) {
    anneal_lists *engine = state;
    if (engine->phase == STARTING) {
        SC_COPY(engine->own.color, view->problem->first_coloring, view->problem->vertices);
        start_hot_pass(engine, view);
    }
    const sc_pass_news news =
        engine->phase == HOT_PASS ? advance_hot_pass(engine, view) : sc_reheating_advance(&engine->own, view);
    engine->spell_gain += news == SC_PASS_STORED_REGION ? engine->own.pass.gain : 0;
    if (news == SC_PASS_DONE || (news == SC_PASS_STORED_REGION && sc_reheating_may_offer(&engine->own, view)))
        share(engine, view);
    if (news == SC_PASS_DONE)
        end_pass(engine, view);
    return true;
}

static void finish(void *state, sc_view *view) {
    anneal_lists *engine = state;
    if (engine->own.unoffered_gain > 0)
        sc_reheating_offer(&engine->own, view);
}

const sc_engine sc_anneal_lists_engine = {.name = "anneal-lists",
                                          .counter_name = "runs",
                                          .selective = true,
                                          .follows = "anneal",
                                          .unsuited = sc_suits_lists,
                                          .create = create,
                                          .state_size = sizeof(anneal_lists),
                                          .step = step,
                                          .finish = finish};

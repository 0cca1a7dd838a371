#include "engines/shared/reheating.h"

/* These were set by runs on meshes, social networks and random graphs. A bandit picks among the heats as it
 * goes. */
static const double HEATS[] = {0.24, 0.36, 0.15, 0.55};
/* The part of the vertices, in the first classes, that a pass leaves alone. */
static const double KEPT[] = {0, 0.8, 0.45};
/* A pass takes about this part of the time that the coloring gets, so passes slow down as gains get rare. */
static const double PASS_PER_TICK = 0.04;
/* Workers that divide the graph have to merge their parts after each. */
static const double DIVIDED_PASS_STRETCH = 2;
/* A coloring this much better has little to learn from ours, and fusing them would trace the whole graph.
 * That is not so if ours has been working on one part. */
static const double FAR_AHEAD = 0.99;

void sc_reheating_init(sc_reheating *reheating, sc_view *view) {
    const sc_problem *problem = view->problem;
    reheating->color = SC_NEW(&view->arena, int32_t, problem->vertices);
    reheating->score = SC_NO_SCORE;
    reheating->fusion = sc_prepare_fusing(view);
    sc_region_pass_init(&reheating->pass, &view->arena, problem->kernels, problem->graph, &problem->twins,
                        reheating->fusion, sc_random_bits(&view->random));
}

static void offer(sc_reheating *reheating, sc_view *view) {
    const sc_problem *problem = view->problem;
    sc_unite_twins(&problem->twins, problem->vertices, reheating->color);
    reheating->score = sc_offer(view, reheating->color);
    SC_COPY(reheating->color, view->sorted, problem->vertices);
    reheating->unoffered_gain = 0;
    reheating->offered_at = view->meter.ticks;
}

void sc_reheating_restart(sc_reheating *reheating, sc_view *view, const int32_t *color) {
    SC_COPY(reheating->color, color, view->problem->vertices);
    reheating->in_pass = false;
    reheating->began = view->meter.ticks;
    offer(reheating, view);
}

void sc_reheating_flush(sc_reheating *reheating, sc_view *view) {
    if (reheating->unoffered_gain > 0)
        offer(reheating, view);
}

void sc_reheating_absorb(sc_reheating *reheating, sc_view *view, sc_score score) {
    const sc_problem *problem = view->problem;
    const double own = (double)(reheating->score.sum - reheating->unoffered_gain);
    /* Parts of two colorings may overfill a class together. */
    const bool fusible = !(problem->graph->rules.binding & SC_CAPACITY);
    if ((double)score.sum < (!fusible ? own : reheating->pass.divides ? 0 : FAR_AHEAD * own))
        SC_COPY(reheating->color, view->sorted, problem->vertices);
    else if (fusible)
        sc_fuse(reheating->fusion, problem->graph, sc_fusion_costs_of(problem->graph), reheating->color,
                view->sorted, &view->meter);
    offer(reheating, view);
}

void sc_reheating_start_pass(sc_reheating *reheating, sc_view *view, int32_t first_class, int64_t ticks) {
    const sc_pass_plan plan = {
        first_class, reheating->score.colors, sc_random_below(&view->random, view->problem->vertices), ticks,
        view->problem->graph->rules.binding & SC_CAPACITY ? 1 : 1 / view->engine_threads};
    reheating->in_pass = false;
    sc_region_pass_start(&reheating->pass, reheating->color, plan, &view->meter);
}

static int32_t classes_holding(const sc_reheating *reheating, sc_view *view, double part) {
    int32_t *size = view->sorter.size, classes = 0;
    SC_ZERO(size, reheating->score.colors);
    for (int32_t v = 0; v < view->problem->vertices; v++)
        size[reheating->color[v]]++;
    for (double left = part * view->problem->vertices; left > size[classes] / 2.0; classes++)
        left -= size[classes];
    return SC_MAX(0, SC_MIN(classes, reheating->score.colors - 3));
}

static void begin_pass(sc_reheating *reheating, sc_view *view, int64_t ticks_left) {
    sc_reheating_flush(reheating, view);
    const double kept = KEPT[sc_bandit_choose(&reheating->tail, SC_LENGTH(KEPT), &view->random)];
    const double usual = (reheating->pass.divides ? DIVIDED_PASS_STRETCH : 1) * PASS_PER_TICK *
                         (double)(view->meter.ticks - reheating->began + ticks_left) * (1 - kept);
    const double varied = usual * pow(4, sc_random_unit(&view->random) - 0.5);
    reheating->pass_gain = 0;
    reheating->pass_began = view->meter.ticks;
    sc_reheating_start_pass(reheating, view, classes_holding(reheating, view, kept),
                            (int64_t)fmin(varied, (double)SC_MAX(ticks_left, 0)));
    reheating->in_pass = true;
}

sc_pass_news sc_reheating_advance(sc_reheating *reheating, sc_view *view, int64_t ticks_left) {
    sc_region_pass *pass = &reheating->pass;
    if (!reheating->in_pass)
        begin_pass(reheating, view, ticks_left);
    if (pass->phase == SC_PASS_GATHERING) {
        pass->heat = HEATS[sc_bandit_choose(&reheating->heat, SC_LENGTH(HEATS), &view->random)];
        reheating->region_began = view->meter.ticks;
    }
    pass->ticks_left = SC_MIN(pass->ticks_left, ticks_left);
    const sc_pass_news news = sc_region_pass_advance(pass, reheating->color, &view->meter);
    if (news == SC_PASS_STORED_REGION) {
        sc_bandit_record(&reheating->heat, pass->gain, view->meter.ticks - reheating->region_began);
        reheating->pass_gain += pass->gain;
        reheating->unoffered_gain += pass->gain;
    } else if (news == SC_PASS_DONE) {
        sc_bandit_record(&reheating->tail, reheating->pass_gain, view->meter.ticks - reheating->pass_began);
        reheating->in_pass = false;
    }
    return news;
}

/* EXSCOL (Wu and Hao 2012): passes of search/extraction.c, each longer than the last.
 *
 * Taking in the incumbent: if another engine has improved it, its first classes are offered to the pool at
 * the first stage of the next pass. They are a finished packing, so that pass is not its own work. */
#include "engines/published/exscol/team.h"
#include "search/greedy.h"
#include "worker/run_plan.h"

enum { FIRST_PASS_TICKS_PER_VERTEX = 4000 };

typedef struct exscol {
    sc_extraction extraction;
    sc_run_plan pass;
    bool in_pass;
    int64_t first_stage; /* of this pass, until the incumbent has been offered to it */
    int32_t *incumbent, *class_start, *class_members;
    sc_exscol_helper helper;
} exscol;

static void create(void *state, sc_view *view) {
    exscol *engine = state;
    const sc_problem *problem = view->problem;
    sc_extraction_init(&engine->extraction, &view->arena, problem->kernels, problem->matrix,
                       sc_exscol_settings_of(view)->extraction, sc_random_bits(&view->random));
    engine->incumbent = SC_NEW(&view->arena, int32_t, problem->vertices);
    engine->class_start = SC_NEW(&view->arena, int32_t, problem->vertices + 1);
    engine->class_members = SC_NEW(&view->arena, int32_t, problem->vertices);
    if (!sc_exscol_leads(view))
        sc_exscol_helper_init(&engine->helper, view);
}

/* At the first stage the subgraph is the whole graph, so vertices keep their names. */
static void pool_incumbent_classes(exscol *engine, sc_view *view) {
    const int32_t classes = sc_import(view, engine->incumbent).colors, *start = engine->class_start;
    sc_list_classes(engine->incumbent, view->problem->vertices, classes, engine->class_start,
                    engine->class_members);
    for (int32_t c = 0; c < classes; c++)
        sc_set_pool_add(&engine->extraction.pool, engine->class_members + start[c], start[c + 1] - start[c]);
}

static bool step(void *state, sc_view *view) {
    exscol *engine = state;
    sc_extraction *extraction = &engine->extraction;
    const sc_exscol_settings *settings = view->settings;
    if (!sc_exscol_leads(view) && sc_exscol_help(&engine->helper, view))
        return true;
    if (!engine->in_pass) {
        const double first = (double)view->problem->vertices * FIRST_PASS_TICKS_PER_VERTEX;
        sc_begin_run_of(&engine->pass, view,
                        fmax(first, settings->pass_growth * (double)engine->pass.length));
        sc_extraction_start(extraction, 0);
        sc_start_afresh(view);
        engine->first_stage = extraction->stage + 1;
        engine->in_pass = true;
    }
    if (extraction->stage == engine->first_stage && extraction->phase == SC_STAGE_HARVEST &&
        extraction->harvest.phase == SC_HARVEST_FILL) {
        if (sc_incumbent_is_news(view))
            pool_incumbent_classes(engine, view);
        engine->first_stage = -1;
    }
    extraction->ticks_left =
        settings->fit_to_time ? sc_run_ticks_before(&engine->pass, view, 0) : INT64_MAX / 4;
    if (sc_extraction_advance(extraction, &view->meter)) {
        sc_offer(view, extraction->color);
        sc_end_run(&engine->pass, view);
        engine->in_pass = false;
    }
    return true;
}

static void complete_pass_greedily(void *state, sc_view *view) {
    exscol *engine = state;
    if (!engine->in_pass)
        return;
    sc_complete_greedily(view->problem->matrix, engine->extraction.color, engine->extraction.classes,
                         &view->random, &view->meter);
    sc_offer(view, engine->extraction.color);
}

static void trade(void *state, sc_view *view, void *teams) {
    exscol *engine = state;
    if (sc_exscol_leads(view))
        sc_exscol_lead(&engine->extraction, view, teams);
    else
        sc_exscol_follow(&engine->helper, view, teams);
}

const sc_engine sc_exscol_engine = {.name = "exscol",
                                    .counter_name = "passes",
                                    .on_matrix = true,
                                    .serves = SC_RISING_COSTS,
                                    .create = create,
                                    .state_size = sizeof(exscol),
                                    .step = step,
                                    .finish = complete_pass_greedily,
                                    .trade = trade,
                                    .create_shared = sc_exscol_create_teams};

#include "engines/published/exscol/team.h"

/* A shorter stage would be over before help arrived. */
static const int64_t LEAST_SHARED_TICKS = 20000000;

typedef struct team {
    int64_t stage; /* 0 while no help is wanted */
    int32_t size;
    uint64_t *rest_members;
    sc_set_pool inbox;
} team;

void *sc_exscol_create_teams(const sc_problem *problem, const void *own_settings, sc_arena *arena,
                             int32_t workers) {
    const sc_exscol_settings *settings = own_settings;
    const int32_t count = (workers - 1) / (int32_t)settings->team + 1;
    team *teams = SC_NEW(arena, team, count);
    for (int32_t i = 0; teams && i < count; i++) {
        teams[i].rest_members = SC_NEW(arena, uint64_t, problem->matrix->words);
        sc_set_pool_init(&teams[i].inbox, arena, (int32_t)settings->extraction.pool_size, problem->vertices);
    }
    return teams;
}

static team *team_of(const sc_view *view, void *teams) {
    return (team *)teams + view->index / sc_exscol_settings_of(view)->team;
}

bool sc_exscol_leads(const sc_view *view) {
    return view->index % sc_exscol_settings_of(view)->team == 0;
}

void sc_exscol_lead(sc_extraction *extraction, const sc_view *view, void *teams) {
    team *own = team_of(view, teams);
    const bool filling = extraction->phase == SC_STAGE_HARVEST &&
                         extraction->harvest.phase == SC_HARVEST_FILL &&
                         extraction->stage_ticks >= LEAST_SHARED_TICKS;
    if (filling && own->stage == extraction->stage) {
        for (int32_t i = 0; i < own->inbox.count; i++)
            sc_set_pool_add(&extraction->pool, sc_pooled_set(&own->inbox, i), own->inbox.size);
    } else if (filling) {
        SC_ZERO(own->rest_members, extraction->whole->words);
        for (int32_t v = 0; v < extraction->rest.matrix.vertices; v++)
            sc_put(own->rest_members, extraction->rest.original[v]);
    }
    sc_set_pool_clear(&own->inbox);
    own->stage = filling ? extraction->stage : 0;
    own->size = extraction->pool.size;
}

void sc_exscol_helper_init(sc_exscol_helper *helper, sc_view *view) {
    const sc_problem *problem = view->problem;
    helper->rest_members = SC_NEW(&view->arena, uint64_t, problem->matrix->words);
    sc_subgraph_init(&helper->rest, &view->arena, problem->vertices);
    sc_harvest_init(&helper->harvest, &view->arena, problem->kernels, problem->vertices,
                    sc_random_bits(&view->random));
    helper->harvest.ats.restarts = sc_exscol_settings_of(view)->extraction.ats_restarts;
    sc_set_pool_init(&helper->found, &view->arena, (int32_t)sc_exscol_settings_of(view)->extraction.pool_size,
                     problem->vertices);
}

void sc_exscol_follow(sc_exscol_helper *helper, const sc_view *view, void *teams) {
    team *own = team_of(view, teams);
    if (own->stage && own->stage == helper->stage && !helper->fresh) {
        if (helper->found.size > helper->size)
            helper->delivered = 0;
        helper->size = helper->found.size;
        for (; helper->delivered < helper->found.count; helper->delivered++)
            sc_set_pool_add(&own->inbox, sc_pooled_set(&helper->found, helper->delivered), helper->size);
    }
    if (own->stage != helper->stage || own->size > helper->size) {
        helper->stage = own->stage;
        helper->size = own->size;
        helper->fresh = true;
        SC_COPY(helper->rest_members, own->rest_members, view->problem->matrix->words);
    }
}

bool sc_exscol_help(sc_exscol_helper *helper, sc_view *view) {
    const sc_problem *problem = view->problem;
    if (!helper->stage)
        return false;
    if (helper->fresh) {
        const sc_extraction_settings *settings = &sc_exscol_settings_of(view)->extraction;
        const sc_harvest_plan plan = {.ticks = INT64_MAX,
                                      .ats_iterations = settings->ats_iterations,
                                      .repeat_limit = (int32_t)settings->repeat_limit,
                                      .known_size = helper->size};
        sc_subgraph_induce(&helper->rest, problem->kernels, problem->matrix, helper->rest_members,
                           &view->meter);
        sc_harvest_start(&helper->harvest, &helper->rest.matrix, &helper->found, plan, &view->meter);
        helper->delivered = 0;
        helper->fresh = false;
    }
    return !sc_harvest_advance(&helper->harvest, &view->meter);
}

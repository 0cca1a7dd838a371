#include "state/state.h"

#include <errno.h>
#include <stdlib.h>

#include "state/certificates.h"
#include "state/colorings.h"
#include "state/coolings.h"
#include "state/experience.h"
#include "state/identity.h"
#include "state/stable_sets.h"

typedef struct sc_state {
    sc_state_context context;
    sc_stored_colorings colorings;
    sc_stored_certificates certificates;
    sc_stored_sets sets;
    sc_stored_experience experience;
    sc_stored_cooling cooling;
} sc_state;

static void resume(void *context, sc_roster *roster, sumcolor_result *result,
                   const sc_certificate *first_cover) {
    sc_state *state = context;
    state->context.roster = roster;
    state->context.result = result;
    state->context.first_cover = first_cover;
    sc_load_colorings(&state->colorings, true);
    sc_load_experience(&state->experience);
    sc_load_cooling(&state->cooling);
    sc_start_stored_sets(&state->sets);
    sc_log(roster->stop->control, SUMCOLOR_LOG_INFO, "%s: run %lld, with seed %lld", state->context.folder,
           (long long)state->context.run, (long long)roster->stop->params->seed);
}

static void load(void *context) {
    sc_state *state = context;
    sc_load_colorings(&state->colorings, false);
    sc_tend_stored_sets(&state->sets, false);
}

static void save(void *context) {
    sc_state *state = context;
    sc_save_coloring(&state->colorings, false);
    if (!state->context.result->for_spread)
        sc_tend_certificates(&state->certificates);
    /* In lockstep the curves change outside the schedule's lock, but never while a thread observes. */
    sc_save_experience(&state->experience, false);
    sc_save_cooling(&state->cooling, false);
}

static void finish(void *context) {
    sc_state *state = context;
    sc_load_colorings(&state->colorings, true);
    if (!sc_result_refresh(state->context.result, state->context.roster))
        return;
    sc_save_coloring(&state->colorings, true);
    if (!state->context.result->for_spread)
        sc_close_certificates(&state->certificates);
    sc_tend_stored_sets(&state->sets, true);
    sc_save_experience(&state->experience, true);
    sc_save_cooling(&state->cooling, true);
}

sumcolor_status sc_state_open(sc_keeper *keeper, sumcolor_params *params, const sumcolor_graph *graph,
                              const sumcolor_control *control, sumcolor_error *error) {
    enum { SEED_STEP = 1000003 };
    sc_state *self = calloc(1, sizeof *self);
    *keeper = (sc_keeper){self, resume, load, save, finish};
    if (!self)
        return SC_NO_MEMORY(error);
    sc_state_context *context = &self->context;
    context->folder = params->state;
    context->graph = graph;
    context->memory_limit = (uint64_t)params->memory_limit << 20;
    const sumcolor_status status =
        sc_enter_folder(params->state, graph, (sc_objective)params->objective, control, &context->run, error);
    if (status)
        return status;
    params->seed = (params->seed + SEED_STEP * (context->run - 1)) % INT64_C(9000000000000000001);
    const bool opened = sc_subfolder_open(&self->colorings.subfolder, context, "colorings") &&
                        sc_subfolder_open(&self->colorings.inbox, context, "inbox") &&
                        sc_subfolder_open(&self->certificates.subfolder, context, "certificates") &&
                        sc_subfolder_open(&self->sets.subfolder, context, "sets") &&
                        sc_subfolder_open(&self->cooling.subfolder, context, "coolings") &&
                        sc_subfolder_open(&self->experience.subfolder, context, "schedule");
    return opened ? SUMCOLOR_OK
                  : SC_FAIL(error, SUMCOLOR_WRITE_FAILED, "%s: cannot keep the state there: %s",
                            params->state, strerror(errno));
}

void sc_state_free(sc_keeper *keeper) {
    sc_state *state = keeper->context;
    if (!state)
        return;
    sc_free_colorings(&state->colorings);
    sc_free_certificates(&state->certificates);
    sc_free_stored_sets(&state->sets);
    sc_free_cooling(&state->cooling);
    sc_subfolder_free(&state->experience.subfolder);
    free(state);
}

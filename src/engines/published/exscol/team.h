/* Spare workers of EXSCOL help the first of their team to fill its pool. */
#ifndef SC_ENGINES_PUBLISHED_EXSCOL_TEAM_H
#define SC_ENGINES_PUBLISHED_EXSCOL_TEAM_H

#include "engines/published/exscol/settings.h"
#include "worker/engine.h"

typedef struct sc_exscol_helper {
    int64_t stage; /* the leader's stage that it works for, or 0 */
    int32_t size;  /* of the sets wanted */
    bool fresh;    /* the subgraph has yet to be built */
    uint64_t *rest_members;
    sc_subgraph rest;
    sc_harvest harvest;
    sc_set_pool found;
    int32_t delivered;
} sc_exscol_helper;

static inline const sc_exscol_settings *sc_exscol_settings_of(const sc_view *view) {
    return view->settings;
}

void *sc_exscol_create_teams(const sc_problem *problem, const void *settings, sc_arena *arena,
                             int32_t workers);
bool sc_exscol_leads(const sc_view *view);
/* Takes in the sets that helpers found, and posts what the extraction needs now. */
void sc_exscol_lead(sc_extraction *extraction, const sc_view *view, void *teams);

void sc_exscol_helper_init(sc_exscol_helper *helper, sc_view *view);
/* Delivers the sets found, and reads the leader's latest request. */
void sc_exscol_follow(sc_exscol_helper *helper, const sc_view *view, void *teams);
/* Looks for sets. Returns false if none are wanted. */
bool sc_exscol_help(sc_exscol_helper *helper, sc_view *view);

#endif

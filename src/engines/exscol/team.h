/* Spare copies of EXSCOL help the first of their team to fill its pool. */
#ifndef SC_ENGINES_EXSCOL_TEAM_H
#define SC_ENGINES_EXSCOL_TEAM_H

#include "engines/engine.h"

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

void *sc_exscol_create_teams(const sc_problem *problem, sc_arena *arena, int32_t copies);
bool sc_exscol_leads(const sc_worker *worker);
/* Takes in the sets that helpers found, and posts what the extraction needs now. */
void sc_exscol_lead(sc_extraction *extraction, const sc_worker *worker, void *teams);

void sc_exscol_helper_init(sc_exscol_helper *helper, sc_worker *worker);
/* Delivers the sets found, and reads the leader's latest request. */
void sc_exscol_follow(sc_exscol_helper *helper, const sc_worker *worker, void *teams);
/* Looks for sets. Returns false if none are wanted. */
bool sc_exscol_help(sc_exscol_helper *helper, sc_worker *worker);

#endif

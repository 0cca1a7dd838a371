#ifndef SC_SCHEDULE_RANKING_H
#define SC_SCHEDULE_RANKING_H

#include "schedule/policy.h"

static inline bool sc_can_run(const sc_candidate *candidate) {
    return candidate->weight > 0 && candidate->usable_workers > 0;
}

/* Chooses the leader of the round that is starting, and sets each engine's gap to it. */
void sc_rank_engines(sc_policy *policy);

#endif

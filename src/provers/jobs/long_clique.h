/* Cliques of jobs that take long together. */
#ifndef SC_PROVERS_JOBS_LONG_CLIQUE_H
#define SC_PROVERS_JOBS_LONG_CLIQUE_H

#include "core/random.h"
#include "graph/clique.h"
#include "model/jobs.h"

void sc_long_clique_init(sc_clique *clique, sc_arena *arena, const sc_jobs *jobs);
/* Grows one at random from `root`, among the jobs that start no earlier and are due by `due`. Returns the
 * time by which its jobs can all have run. */
int64_t sc_grow_long_clique(sc_clique *clique, const sc_jobs *jobs, int32_t root, int32_t due,
                            sc_random *random, sc_meter *meter);

#endif

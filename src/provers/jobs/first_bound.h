/* The bounds on jobs that a solve starts with. */
#ifndef SC_PROVERS_JOBS_FIRST_BOUND_H
#define SC_PROVERS_JOBS_FIRST_BOUND_H

#include "model/certificate.h"
#include "model/jobs.h"
#include "model/proven.h"

/* Turns a partition into cliques into splits, in which each job gives its whole weight to its clique. `proof`
 * gets the evidence on the last finish. Returns false when out of memory. */
bool sc_first_bound_of_jobs(const sc_jobs *jobs, sc_certificate *cover, sc_proven *proven, sc_proof *proof);

#endif

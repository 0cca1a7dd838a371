#ifndef SC_SCHEDULE_MEMORY_H
#define SC_SCHEDULE_MEMORY_H

#include "schedule/policy.h"

/* Says how many workers of each candidate may be in memory, given how many it wants. A worker
 * that is left out loses its state, so one that is admitted stays for the round. */
void sc_admit_to_memory(sc_policy *policy);

#endif

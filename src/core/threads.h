/* Starting OpenMP teams safely. libgomp ends the process if it cannot start a thread, and hangs in a forked
 * child that inherits a pool of them. */
#ifndef SC_CORE_THREADS_H
#define SC_CORE_THREADS_H

#include <stdint.h>

/* How many of `wanted` threads can be started now, with room to spare; at least 1. */
int32_t sc_threads_possible(int32_t wanted);
/* The address space that a team of that many reserves for its stacks and heaps. */
uint64_t sc_team_space(int32_t threads);
/* Calls `lead`, which opens a parallel region of the size that it is given. The team's threads end with it.
 */
void sc_lead_team(int32_t threads, void (*lead)(void *context, int32_t threads), void *context);

#endif

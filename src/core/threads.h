/* Starting OpenMP teams safely. libgomp ends the process if it cannot start a thread, and hangs in a forked
 * child that inherits a pool of them. */
#ifndef SC_CORE_THREADS_H
#define SC_CORE_THREADS_H

#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>

/* How many of `wanted` threads can be started now, with room to spare; at least 1. */
int32_t sc_threads_possible(int32_t wanted);
/* The address space that a team of that many reserves for its stacks and heaps. */
uint64_t sc_team_space(int32_t threads);
/* Calls `lead`, which opens a parallel region of the size that it is given. The team's threads end with it.
 */
void sc_lead_team(int32_t threads, void (*lead)(void *context, int32_t threads), void *context);
/* The size of the team that does the work of `wanted` threads: one for each processor at most. The system
 * would interrupt more inside locks, and OMP_PROC_BIND would put neighbouring ones on the same processor. */
int32_t sc_working_threads(int32_t wanted);
/* Inside that team: the number of threads that it stands for. */
int32_t sc_threads_granted(int32_t wanted);
/* Starts a thread outside any team, free to run wherever the process may. */
bool sc_start_thread(pthread_t *thread, size_t stack_bytes, void *(*work)(void *), void *context);

#endif

/* Lets idle threads join one search. Its owner splits a piece of work into parts that are independent of each
 * other, so the outcome is the same whoever helps, and whether or not anyone does. */
#ifndef SC_CORE_PARALLEL_H
#define SC_CORE_PARALLEL_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

typedef void sc_parallel_task(void *context, int32_t part);

/* Ready for use when zeroed. */
typedef struct sc_parallel_loop {
    sc_parallel_task *task;
    void *context;
    int32_t first, parts;
    atomic_int unclaimed, unfinished;
    atomic_bool hiring; /* set by the owner while it has a steady supply of parts */
} sc_parallel_loop;

/* For the owner: returns once parts `first` .. `end` - 1 are done. */
void sc_parallel_run(sc_parallel_loop *parallel, sc_parallel_task *task, void *context, int32_t first,
                     int32_t end);
/* The same for parts 0 .. `parts` - 1, and also says whether help is wanted. `parallel` may be NULL. */
void sc_parallel_share(sc_parallel_loop *parallel, bool hiring, sc_parallel_task *task, void *context,
                       int32_t parts);
static inline void sc_parallel_stop_hiring(sc_parallel_loop *parallel) {
    atomic_store(&parallel->hiring, false);
}
/* For a search that keeps its own state for each part: enough of them that a round ends evenly. */
static inline int32_t sc_lanes_for(int32_t threads) {
    return threads == 1 ? 1 : threads < 32 ? 2 * threads + 4 : 68;
}
/* For any other thread: does one part. Returns false if none was waiting. */
bool sc_parallel_help(sc_parallel_loop *parallel);

#endif

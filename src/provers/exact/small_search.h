/* The exact search for up to 64 vertices, under any rules. */
#ifndef SC_PROVERS_EXACT_SMALL_SEARCH_H
#define SC_PROVERS_EXACT_SMALL_SEARCH_H

#include "provers/exact/small_path.h"
#include "provers/exact/task.h"

/* Takes a zeroed search. Its memory suits problems of up to so many vertices. */
void sc_small_search_init(sc_small_search *self, sc_arena *arena, int32_t vertices);
/* Once `problem` is filled in. */
void sc_small_search_start(sc_small_search *self, int64_t beat, sc_meter *meter);
/* Works for a chunk. Returns true once no coloring costs less than `beat`. */
bool sc_small_search_advance(sc_small_search *self, sc_meter *meter);

/* The same two as a method for the plain sum. */
void sc_small_task_start(sc_small_search *self, const sc_exact_task *task, sc_meter *meter);
sc_exact_news sc_small_task_advance(sc_small_search *self, sc_exact_task *task, sc_meter *meter);

#endif

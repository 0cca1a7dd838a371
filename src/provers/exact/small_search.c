#include "provers/exact/small_search.h"

enum { MAX_MEMORY_BITS = 19 };

void sc_small_search_init(sc_small_search *self, sc_arena *arena, int32_t vertices) {
    self->most_memory_bits = SC_MIN(vertices + 5, MAX_MEMORY_BITS);
    self->memory = SC_NEW(arena, sc_small_memo, 1 << self->most_memory_bits);
}

void sc_small_search_start(sc_small_search *self, int64_t beat, sc_meter *meter) {
    const sc_small_problem *problem = &self->problem;
    /* Many small problems may come in turn, and each has to clear its memory. */
    const int32_t bits = problem->sizes_decide ? problem->blocks / 2 + 2 : problem->blocks + 5;
    self->memory_bits = SC_MIN(bits, self->most_memory_bits);
    SC_ZERO(self->memory, 1 << self->memory_bits);
    self->beat = SC_MIN(beat, SC_ENDLESS);
    self->found = self->undecided = false;
    self->resume_level = 0;
    sc_charge(meter, 1 << self->memory_bits);
}

bool sc_small_search_advance(sc_small_search *self, sc_meter *meter) {
    const sc_small_problem *problem = &self->problem;
    self->meter = meter;
    self->pause_at = sc_chunk_end(meter);
    self->paused = false;
    if (!problem->hopeless && problem->blocks > 0)
        (problem->by_blocks ? sc_branch_on_blocks
                            : sc_branch_on_classes)(self, UINT64_MAX >> (64 - problem->blocks));
    return !self->paused;
}

void sc_small_task_start(sc_small_search *self, const sc_exact_task *task, sc_meter *meter) {
    sc_small_problem_of_matrix(&self->problem, task->matrix,
                               task->evidence ? task->matrix->vertices : task->colors);
    sc_small_search_start(self, task->beat, meter);
}

sc_exact_news sc_small_task_advance(sc_small_search *self, sc_exact_task *task, sc_meter *meter) {
    self->beat = SC_MIN(self->beat, task->beat);
    self->found = false;
    const bool proven = sc_small_search_advance(self, meter);
    if (self->found) {
        SC_COPY(task->color, self->best, task->matrix->vertices);
        task->beat = self->beat;
        task->found = true;
    }
    if (proven && task->evidence)
        sc_text_put(task->evidence, "\"method\": \"classes\"");
    return proven ? SC_EXACT_PROVEN : SC_EXACT_WORKING;
}

#include "provers/exact/component.h"

#include "provers/exact/integer_program.h"

enum { SMALL_BY_CLASSES, BY_ELIMINATION, MEDIUM_BY_CLASSES, BY_INTEGER_PROGRAM, LARGE_BY_CLASSES, METHODS };
/* The integer program gets a graph of medium size if the search through its classes takes this long. */
enum { SMALL_VERTICES = 24, MEDIUM_VERTICES = 48, MEDIUM_TICKS = 1000000000 };

void sc_component_solver_init(sc_component_solver *solver, sc_arena *arena, int32_t vertices,
                              sc_parallel_loop *parallel, int32_t threads, uint64_t seed) {
    sc_elimination_init(&solver->elimination, arena, vertices);
    sc_small_search_init(&solver->classes, arena, SC_SMALL_VERTICES);
#ifdef SC_HAVE_CLP
    solver->program = SC_NEW(arena, sc_integer_program, 1);
    if (solver->program)
        sc_integer_program_init(solver->program, arena, vertices, parallel, threads, seed);
#else
    (void)parallel, (void)threads, (void)seed;
#endif
}

void sc_component_solver_reset(sc_component_solver *solver) {
    solver->method = 0;
    solver->started = false;
}

static sc_exact_news by_classes(sc_component_solver *solver, sc_exact_task *task, int32_t most_vertices,
                                int64_t most_ticks, sc_meter *meter) {
    if (task->rules || task->matrix->vertices > most_vertices ||
        (solver->started && meter->ticks - solver->began > most_ticks))
        return SC_EXACT_GAVE_UP;
    if (!solver->started) {
        solver->began = meter->ticks;
        sc_small_task_start(&solver->classes, task, meter);
    }
    return sc_small_task_advance(&solver->classes, task, meter);
}

static sc_exact_news run_method(sc_component_solver *solver, sc_exact_task *task, sc_meter *meter) {
    switch (solver->method) {
    case SMALL_BY_CLASSES:
        return by_classes(solver, task, SMALL_VERTICES, INT64_MAX, meter);
    case MEDIUM_BY_CLASSES:
        return by_classes(solver, task, MEDIUM_VERTICES, MEDIUM_TICKS, meter);
    case LARGE_BY_CLASSES:
        return by_classes(solver, task, SC_SMALL_VERTICES, INT64_MAX, meter);
    case BY_ELIMINATION:
        if (!solver->started && !sc_elimination_start(&solver->elimination, task, meter))
            return SC_EXACT_GAVE_UP;
        return sc_elimination_advance(&solver->elimination, task, meter);
#ifdef SC_HAVE_CLP
    case BY_INTEGER_PROGRAM:
        if (!solver->started)
            sc_integer_program_start(solver->program, task);
        return sc_integer_program_advance(solver->program, task, meter);
#endif
    default:
        return SC_EXACT_GAVE_UP;
    }
}

sc_exact_news sc_component_solver_advance(sc_component_solver *solver, sc_exact_task *task, sc_meter *meter) {
    const sc_exact_news news = run_method(solver, task, meter);
    solver->started = news != SC_EXACT_GAVE_UP;
    return news == SC_EXACT_GAVE_UP && ++solver->method < METHODS ? SC_EXACT_WORKING : news;
}

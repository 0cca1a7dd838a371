#include "provers/exact/integer_program.h"

enum {
    MAX_SETS = 16000,
    MAX_SET_SIZE = 14,
    MAX_EDGES = 2500,
    MAX_CLIQUES = 3000,
    MAX_COLORS = 64,
    MAX_ROWS = 40000,
    MAX_COLUMNS = 30000
};

void sc_integer_program_init(sc_integer_program *program, sc_arena *arena, int32_t vertices, uint64_t seed) {
    sc_lp *lp = sc_lp_new(arena, 2 * vertices);
    sc_set_program_init(&program->master, arena, lp, vertices, MAX_SETS);
    sc_clique_model_init(&program->model, arena, vertices, MAX_COLORS, MAX_CLIQUES, seed);
    sc_clique_simplex_init(&program->simplex, arena, lp, vertices, MAX_COLORS, MAX_CLIQUES);
    sc_lp_branch_init(&program->branch, arena, lp, MAX_ROWS, MAX_COLUMNS);
    sc_sorter_init(&program->sorter, arena, vertices, vertices + MAX_COLORS);
    program->set = SC_NEW(arena, int32_t, vertices);
    program->color = SC_NEW(arena, int32_t, vertices);
}

typedef struct census {
    const sc_matrix *matrix;
    int32_t *set;
    sc_set_program *master; /* NULL while only counting */
    int32_t count, largest;
} census;

/* Visits every stable set that extends the first `size` members of `set` by candidates. Returns false if
 * there are too many. */
static bool visit_stable_sets(census *c, int32_t size, const uint64_t *candidates) {
    const int32_t words = c->matrix->words;
    uint64_t left[SC_MATRIX_MAX_WORDS], next[SC_MATRIX_MAX_WORDS];
    SC_COPY(left, candidates, words);
    for (int32_t v; (v = sc_first_member(left, words)) != SC_NONE;) {
        if (++c->count >= MAX_SETS || size == MAX_SET_SIZE)
            return false;
        sc_drop(left, v);
        c->set[size] = v;
        c->largest = SC_MAX(c->largest, size + 1);
        if (c->master)
            sc_set_program_add(c->master, c->set, size + 1);
        for (int32_t w = 0; w < words; w++)
            next[w] = left[w] & ~sc_row(c->matrix, v)[w];
        if (!visit_stable_sets(c, size + 1, next))
            return false;
    }
    return true;
}

/* No solution that is cheap enough can afford one stand-in, yet they keep every node of the search feasible.
 */
static int32_t prohibitive_cost(const sc_exact_task *task) {
    return (int32_t)SC_MIN(task->beat, INT32_MAX / 4);
}

static bool start_with_sets(sc_integer_program *program, const sc_exact_task *task, sc_meter *meter) {
    const sc_matrix *matrix = task->matrix;
    uint64_t everyone[SC_MATRIX_MAX_WORDS];
    sc_put_first(everyone, matrix->words, matrix->vertices);
    census c = {.matrix = matrix, .set = program->set};
    const bool few = visit_stable_sets(&c, 0, everyone);
    sc_charge_each(meter, c.count, 200);
    if (!few)
        return false;
    sc_set_program_start(&program->master, matrix->vertices, c.largest, task->colors, true,
                         prohibitive_cost(task));
    c = (census){.matrix = matrix, .set = program->set, .master = &program->master};
    visit_stable_sets(&c, 0, everyone);
    /* The proof needs every set, and a hash collision would have lost one. */
    return program->master.count == c.count &&
           sc_lp_branch_start(&program->branch, task->beat, program->master.first_stand_in);
}

bool sc_integer_program_start(sc_integer_program *program, const sc_exact_task *task, sc_meter *meter) {
    const sc_matrix *matrix = task->matrix;
    program->by_sets = program->branching = start_with_sets(program, task, meter);
    if (program->by_sets)
        return true;
    if (sc_count(matrix->bits, matrix->vertices * matrix->words) > 2 * MAX_EDGES || task->colors > MAX_COLORS)
        return false;
    sc_clique_model_start(&program->model, matrix, task->colors);
    sc_clique_simplex_start(&program->simplex, &program->model, prohibitive_cost(task), meter);
    return true;
}

/* Returns false if the whole-number solution is no better coloring, which only rounding errors can cause. */
static bool take_solution(sc_integer_program *program, sc_exact_task *task, sc_meter *meter) {
    const int32_t n = task->matrix->vertices;
    if (program->by_sets) {
        sc_set_program_round(&program->master, program->color);
    } else {
        sc_clique_simplex_read(&program->simplex, &program->model);
        sc_clique_model_round(&program->model, program->color, meter);
    }
    for (int32_t v = 0; v < n; v++)
        if (program->color[v] == SC_NONE)
            return false;
    const sc_score score = sc_sort_classes(&program->sorter, program->color, n, program->color);
    if (score.sum >= task->beat || score.colors > task->colors)
        return false;
    SC_COPY(task->color, program->color, n);
    task->beat = score.sum;
    task->found = true;
    return true;
}

sc_exact_news sc_integer_program_advance(sc_integer_program *program, sc_exact_task *task, sc_meter *meter) {
    if (!program->branching) {
        program->branching =
            sc_clique_simplex_advance(&program->simplex, &program->model, meter) == SC_SIMPLEX_DONE;
        return !program->branching || sc_lp_branch_start(&program->branch, task->beat, 0) ? SC_EXACT_WORKING
                                                                                          : SC_EXACT_GAVE_UP;
    }
    program->branch.beat = task->beat;
    const sc_lp_branch_news news = sc_lp_branch_advance(&program->branch, meter);
    if (news == SC_LP_BRANCH_INTEGRAL && !take_solution(program, task, meter))
        return SC_EXACT_GAVE_UP;
    return news == SC_LP_BRANCH_FINISHED ? SC_EXACT_PROVEN : SC_EXACT_WORKING;
}

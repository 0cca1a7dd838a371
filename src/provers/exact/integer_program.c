#include "provers/exact/integer_program.h"

enum { MAX_SETS = 16000, MAX_EDGES = 2500, MAX_CLIQUES = 3000, MAX_COLORS = 64 };

void sc_integer_program_init(sc_integer_program *program, sc_arena *arena, int32_t vertices, sc_crew *crew,
                             int32_t threads, uint64_t seed) {
    sc_lp *lp = sc_lp_new(arena, 2 * vertices);
    sc_set_program_init(&program->master, arena, lp, vertices, MAX_SETS);
    sc_clique_model_init(&program->model, arena, vertices, MAX_COLORS, MAX_CLIQUES, seed);
    sc_clique_simplex_init(&program->simplex, arena, lp, vertices, MAX_COLORS, MAX_CLIQUES);
    sc_lp_branch_init(&program->branch, arena, lp, 2 * vertices, crew, threads);
    sc_sorter_init(&program->sorter, arena, vertices, vertices + MAX_COLORS);
    sc_set_sieve_init(&program->sieve, arena, vertices, &program->master);
    program->color = SC_NEW(arena, int32_t, vertices);
}

static bool start_branching_on_sets(sc_integer_program *program, const sc_exact_task *task) {
    const sc_set_program *master = &program->master;
    const sc_lp_problem problem = {.beat = task->beat,
                                   .first_plain = master->first_stand_in,
                                   .first_stand_in = master->first_stand_in,
                                   .stand_ins = master->first_set - master->first_stand_in};
    return sc_lp_branch_start(&program->branch, problem, task->evidence);
}

static bool start_branching_on_cliques(sc_integer_program *program, const sc_exact_task *task) {
    const int32_t n = task->matrix->vertices;
    for (int32_t v = 0; v < n; v++)
        sc_lp_add_column(program->simplex.lp, sc_prohibitive_cost(task), 1, 1, &v, 1);
    const sc_lp_problem problem = {.beat = task->beat,
                                   .first_stand_in = program->simplex.first_column[n],
                                   .stand_ins = n,
                                   .group_start = program->simplex.first_column,
                                   .groups = n};
    return sc_lp_branch_start(&program->branch, problem, task->evidence);
}

void sc_integer_program_start(sc_integer_program *program, const sc_exact_task *task) {
    program->sieving = true;
    program->by_sets = program->branching = program->has_cliques = false;
    sc_set_sieve_start(&program->sieve, task->matrix);
}

/* Returns false if neither program suits the graph. */
static bool sieve(sc_integer_program *program, const sc_exact_task *task, sc_meter *meter) {
    const sc_matrix *matrix = task->matrix;
    const sc_exact_news news = sc_set_sieve_advance(&program->sieve, task, meter);
    program->sieving = news == SC_EXACT_WORKING;
    program->sieved_for = task->beat;
    if (news == SC_EXACT_PROVEN)
        return program->by_sets = program->branching = start_branching_on_sets(program, task);
    if (program->sieving || program->has_cliques)
        return program->sieving || program->sieve.phase != SC_SIEVE_LOADING;
    if (sc_count(matrix->bits, matrix->vertices * matrix->words) > 2 * MAX_EDGES || task->colors > MAX_COLORS)
        return false;
    program->has_cliques = true;
    sc_clique_model_start(&program->model, NULL, matrix, task->colors);
    sc_clique_simplex_start(&program->simplex, &program->model,
                            task->evidence ? task->colors + 1 : sc_prohibitive_cost(task), meter);
    return true;
}

/* Returns false if the whole-number solution is no better coloring, which only rounding errors can cause. */
static bool take_solution(sc_integer_program *program, sc_lp *solved, sc_exact_task *task, sc_meter *meter) {
    const int32_t n = task->matrix->vertices;
    sc_set_program master = program->master;
    sc_clique_simplex simplex = program->simplex;
    master.lp = simplex.lp = solved;
    if (program->by_sets) {
        sc_set_program_round(&master, program->color);
    } else {
        sc_clique_simplex_read(&simplex, &program->model);
        sc_clique_model_round(&program->model, program->color, meter);
    }
    for (int32_t v = 0; v < n; v++)
        if (program->color[v] == SC_NONE)
            return false;
    const sc_score score = sc_sort_classes(&program->sorter, program->color, n, program->color);
    if (score.sum >= task->beat || (!task->evidence && score.colors > task->colors))
        return false;
    SC_COPY(task->color, program->color, n);
    task->beat = score.sum;
    task->found = true;
    return true;
}

static void write_evidence(const sc_integer_program *program, sc_text *evidence) {
    const sc_clique_model *model = &program->model;
    if (!program->branch.problem.logs) {
        evidence->failed = true;
        return;
    }
    sc_text_put(evidence, "\"method\": \"branching\"");
    if (program->by_sets) {
        sc_set_sieve_evidence(&program->sieve, evidence);
    } else {
        sc_text_number(evidence, ", \"colors\": ", model->colors);
        sc_text_put(evidence, ", \"cliques\": [");
        for (int32_t k = 0; k < program->simplex.loaded; k++)
            sc_text_list(evidence, k ? "," : "", model->members + model->start[k],
                         model->start[k + 1] - model->start[k]);
        sc_text_put(evidence, "]");
    }
    sc_text_put(evidence, ", \"nodes\": ");
    sc_write_proof_tree(program->branch.logs, program->branch.lane_count, evidence);
}

sc_exact_news sc_integer_program_advance(sc_integer_program *program, sc_exact_task *task, sc_meter *meter) {
    if (!program->sieving && !program->by_sets && program->sieve.priced && task->beat < program->sieved_for) {
        sc_set_sieve_retry(&program->sieve, task);
        program->sieving = true;
    }
    if (program->sieving)
        return sieve(program, task, meter) ? SC_EXACT_WORKING : SC_EXACT_GAVE_UP;
    if (!program->branching) {
        program->branching =
            sc_clique_simplex_advance(&program->simplex, &program->model, meter) == SC_SIMPLEX_DONE;
        return !program->branching || start_branching_on_cliques(program, task) ? SC_EXACT_WORKING
                                                                                : SC_EXACT_GAVE_UP;
    }
    sc_lp *solved = NULL;
    program->branch.problem.beat = task->beat;
    if (!sc_lp_branch_advance(&program->branch, &solved, meter))
        return !solved || take_solution(program, solved, task, meter) ? SC_EXACT_WORKING : SC_EXACT_GAVE_UP;
    if (task->evidence)
        write_evidence(program, task->evidence);
    return SC_EXACT_PROVEN;
}

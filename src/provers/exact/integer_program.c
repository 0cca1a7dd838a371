#include "provers/exact/integer_program.h"

enum { MAX_SETS = 50000, MAX_EDGES = 2500, MAX_CLIQUES = 3000, MAX_COLORS = 64 };
/* Prices beyond this are not exact enough to close a node. */
enum { MAX_MEAN_COST = 20000 };

void sc_integer_program_init(sc_integer_program *program, sc_arena *arena, int32_t vertices,
                             sc_parallel_loop *parallel, int32_t threads, uint64_t seed) {
    sc_lp *lp = sc_lp_new(arena, 2 * vertices);
    sc_set_program_init(&program->master, arena, lp, vertices, MAX_SETS);
    sc_clique_model_init(&program->model, arena, vertices, MAX_COLORS, MAX_CLIQUES, seed);
    sc_clique_simplex_init(&program->simplex, arena, lp, vertices, MAX_COLORS, MAX_CLIQUES);
    sc_lp_branch_init(&program->branch, arena, lp, 2 * vertices, parallel, threads);
    sc_sorter_init(&program->sorter, arena, vertices, vertices + MAX_COLORS);
    sc_set_sieve_init(&program->sieve, arena, vertices, &program->master);
    sc_root_basis_init(&program->root_basis, arena, vertices);
    program->urgency = SC_NEW(arena, uint8_t, SC_MAX_BRANCHING_COLUMNS);
    program->color = SC_NEW(arena, int32_t, vertices);
}

/* From the largest size down: first how many classes have it, and then which. Once all counts are fixed the
 * cost is too, and it could not guide the branching. */
static void rank_columns(sc_integer_program *program) {
    const sc_set_program *master = &program->master;
    const double *cost = sc_lp_costs(master->lp);
    for (int32_t cell = 0, size = 0; cell < master->first_stand_in; cell++) {
        size += cost[cell] == 1;
        program->urgency[cell] = (uint8_t)(2 * size + 1);
    }
    for (int32_t i = 0; i < master->count; i++)
        program->urgency[master->first_set + i] = (uint8_t)(2 * (master->start[i + 1] - master->start[i]));
}

static bool start_branching_on_sets(sc_integer_program *program, const sc_exact_task *task) {
    const sc_set_program *master = &program->master;
    if (sc_lp_columns(master->lp) > SC_MAX_BRANCHING_COLUMNS)
        return false;
    rank_columns(program);
    if (task->evidence) /* or else the limit on colors leaves fewer cells */
        sc_root_basis_restore(&program->root_basis, &program->master);
    sc_lp_break_ties(master->lp, master->first_set);
    const sc_lp_problem problem = {.urgency = program->urgency,
                                   .first_plain = master->first_stand_in,
                                   .first_stand_in = master->first_stand_in,
                                   .stand_ins = master->first_set - master->first_stand_in};
    return sc_lp_branch_start(&program->branch, problem, task->evidence);
}

static bool start_branching_on_cliques(sc_integer_program *program, const sc_exact_task *task) {
    const int32_t n = task->matrix->vertices;
    const sc_lp_problem problem = {.first_stand_in = program->simplex.first_column[n],
                                   .stand_ins = n,
                                   .group_start = program->simplex.first_column,
                                   .groups = n};
    for (int32_t column = 0; column < problem.first_stand_in; column++)
        sc_lp_set_range(program->simplex.lp, column, 0, 1);
    return sc_lp_branch_start(&program->branch, problem, task->evidence);
}

void sc_integer_program_start(sc_integer_program *program, const sc_exact_task *task) {
    program->by_sets = true;
    program->branching = false;
    if (!task->rules)
        sc_set_sieve_start(&program->sieve, task->matrix);
}

/* The last color stands for all higher ones in a proof, and is otherwise over the limit. */
static int32_t column_cost(const void *context, int32_t vertex, int32_t color) {
    const sc_exact_task *task = context;
    const int64_t cost = color < task->colors || task->evidence
                             ? sc_task_cost(task, vertex, color, color == task->colors)
                             : SC_NO_COST;
    return cost == SC_NO_COST || (task->rules && cost > sc_prohibitive_cost(task)) ? sc_prohibitive_cost(task)
                                                                                   : (int32_t)cost;
}

/* These three return false if no program suits the graph. */

static bool turn_to_cliques(sc_integer_program *program, const sc_exact_task *task, sc_meter *meter) {
    const sc_matrix *matrix = task->matrix;
    if (sc_count(matrix->bits, matrix->vertices * matrix->words) > 2 * MAX_EDGES ||
        task->colors > MAX_COLORS || task->beat > MAX_MEAN_COST * (int64_t)matrix->vertices)
        return false;
    program->by_sets = false;
    sc_clique_model_start(&program->model, NULL, matrix, task->colors);
    for (int32_t v = 0; v < matrix->vertices; v++)
        program->model.reach[v] =
            SC_MIN(sc_task_last_class(task, program->model.reach[v] - 1), task->colors) + 1;
    program->highest_cost = sc_prohibitive_cost(task);
    sc_clique_simplex_start(&program->simplex, &program->model, column_cost, task, meter);
    return true;
}

static bool prepare_sets(sc_integer_program *program, sc_exact_task *task, sc_meter *meter) {
    sc_set_sieve *sieve = &program->sieve;
    if (task->rules)
        return turn_to_cliques(program, task, meter);
    const sc_sieve_news news = sc_set_sieve_advance(sieve, task, meter);
    if (news == SC_SIEVE_WORKING)
        return true;
    if (news == SC_SIEVE_LOADED)
        return program->branching = start_branching_on_sets(program, task);
    if (news == SC_SIEVE_PRICED) {
        sc_root_basis_save(&program->root_basis, &program->master);
        sc_ladder_start(&program->ladder, task, sc_unscale(sieve->total), meter);
    } else if (sieve->phase == SC_SIEVE_COUNTING || !sc_ladder_shorten(&program->ladder, task)) {
        return turn_to_cliques(program, task, meter);
    }
    sc_set_sieve_sift(sieve, program->ladder.goal);
    return true;
}

static bool prepare_cliques(sc_integer_program *program, sc_exact_task *task, sc_meter *meter) {
    sc_lp *lp = program->simplex.lp;
    if (sc_clique_simplex_advance(&program->simplex, &program->model, meter) != SC_SIMPLEX_DONE)
        return true;
    sc_ladder_start(&program->ladder, task, (int64_t)sc_lp_objective(lp), meter);
    for (int32_t v = 0; v < task->matrix->vertices; v++)
        sc_lp_add_column(lp, sc_prohibitive_cost(task), 1, 1, &v, 1);
    return program->branching = start_branching_on_cliques(program, task);
}

/* The last color stands for many, so a vertex in it has none. */
static void read_colors(const sc_clique_model *model, int32_t *color) {
    for (int32_t v = 0; v < model->vertices; v++) {
        color[v] = SC_NONE;
        for (int32_t c = 0; c < SC_MIN(model->reach[v], model->colors); c++)
            color[v] = sc_clique_x(model, v)[c] > 0.5F ? c : color[v];
    }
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
        read_colors(&program->model, program->color);
        sc_charge_each(meter, n, program->model.colors);
    }
    for (int32_t v = 0; v < n; v++)
        if (program->color[v] == SC_NONE)
            return false;
    sc_score score =
        task->rules ? (sc_score){0} : sc_sort_classes(&program->sorter, program->color, n, program->color);
    for (int32_t v = 0; task->rules && v < n && score.sum < task->beat; v++) {
        const int64_t cost = sc_task_cost(task, v, program->color[v], false);
        score.sum += cost == SC_NO_COST ? task->beat : cost;
    }
    if (score.sum >= task->beat || (!task->evidence && score.colors > task->colors))
        return false;
    SC_COPY(task->color, program->color, n);
    task->beat = score.sum;
    task->found = true;
    return true;
}

static void write_evidence(const sc_integer_program *program, const sc_exact_task *task) {
    sc_text *evidence = task->evidence;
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
        if (task->rules)
            sc_text_number(evidence, ", \"highest_cost\": ", program->highest_cost);
        sc_text_put(evidence, ", \"cliques\": [");
        for (int32_t k = 0; k < program->simplex.loaded; k++)
            sc_text_list(evidence, k ? "," : "", model->members + model->start[k],
                         model->start[k + 1] - model->start[k]);
        sc_text_put(evidence, "]");
    }
    sc_text_put(evidence, ", \"nodes\": ");
    sc_write_proof_tree(program->branch.logs, program->branch.lane_count, evidence);
}

static sc_exact_news climb(sc_integer_program *program, sc_exact_task *task, sc_meter *meter) {
    task->lower = program->ladder.goal;
    sc_ladder_climb(&program->ladder, task, meter);
    if (program->by_sets)
        sc_set_sieve_sift(&program->sieve, program->ladder.goal);
    program->branching = !program->by_sets && start_branching_on_cliques(program, task);
    return SC_EXACT_RAISED;
}

sc_exact_news sc_integer_program_advance(sc_integer_program *program, sc_exact_task *task, sc_meter *meter) {
    if (!program->branching)
        return (program->by_sets ? prepare_sets : prepare_cliques)(program, task, meter) ? SC_EXACT_WORKING
                                                                                         : SC_EXACT_GAVE_UP;
    sc_lp *solved = NULL;
    program->branch.problem.beat = SC_MIN(program->ladder.goal, task->beat);
    if (!sc_lp_branch_advance(&program->branch, &solved, meter))
        return !solved || take_solution(program, solved, task, meter) ? SC_EXACT_WORKING : SC_EXACT_GAVE_UP;
    if (task->evidence)
        write_evidence(program, task);
    return program->ladder.goal >= task->beat ? SC_EXACT_PROVEN : climb(program, task, meter);
}

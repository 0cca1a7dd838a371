/* HESA's lower bound mode: a clique of s vertices costs at least 1 + 2 + ... + s, so it looks for the
 * partition into cliques that makes the total of those largest. */
#include "engines/hesa/evolution.h"

/* Its tabu list has an entry for each vertex and clique. */
static const double MOST_TABU_ENTRIES = 16e6;
/* Generations without progress before it stops; far fewer if another prover is ahead of it. */
enum { PATIENCE = 100, PATIENCE_BEHIND = 3 };

typedef struct partition {
    sc_evolution evolution;
    sc_matrix complement;
    int64_t best_sum, improved_at;
} partition;

static int32_t most_cliques(const sc_problem *problem) {
    return SC_MIN(problem->vertices, problem->first_cover->clique_count * 5 / 4 + 16);
}

static const char *unfit(const sc_problem *problem) {
    const char *reason = sc_proves_sum_on_matrix(problem);
    return reason || (double)most_cliques(problem) * problem->vertices <= MOST_TABU_ENTRIES
               ? reason
               : "the graph is too large";
}

static bool holds_only_cliques(const sc_certificate *cover, const sc_matrix *matrix) {
    for (int32_t k = 0; k < cover->clique_count; k++)
        for (int32_t i = cover->start[k]; i < cover->start[k + 1]; i++)
            for (int32_t j = cover->start[k]; j < i; j++)
                if (!sc_has(sc_row(matrix, cover->members[i]), cover->members[j]))
                    return false;
    return true;
}

/* The score is minus the bound, since the search minimizes. */
static sc_score report(sc_worker *worker, const int32_t *clique) {
    const sc_problem *problem = worker->problem;
    const int32_t cliques =
        sc_sort_classes(&worker->sorter, clique, problem->vertices, worker->sorted).colors;
    int64_t bound = 0;
    for (int32_t label = 0, counted = 0; counted < problem->vertices; counted += worker->sorter.size[label++])
        bound += sc_triangle(worker->sorter.size[label]);
    worker->meter.ticks += 4 * (int64_t)problem->vertices;
    if (sc_worth_certifying(worker, bound * SC_PRICE_SCALE)) {
        sc_certificate cover = sc_certify_partition(worker->sorted, problem->vertices, cliques);
        if (holds_only_cliques(&cover, problem->matrix)) {
            sc_offer_certificate(worker, cover);
        } else {
            sc_certificate_free(&cover);
            worker->faults++;
        }
    }
    return (sc_score){-bound, cliques};
}

static void create(void *state, sc_worker *worker) {
    partition *engine = state;
    sc_matrix_init(&engine->complement, &worker->arena, worker->problem->vertices);
    sc_evolution_init(&engine->evolution, worker, &engine->complement, most_cliques(worker->problem),
                      SC_LARGEST_CLIQUE_BOUND, report);
}

static bool step(void *state, sc_worker *worker) {
    partition *engine = state;
    sc_evolution *evolution = &engine->evolution;
    if (evolution->cycles == 0)
        sc_matrix_complement(worker->problem->matrix, &engine->complement);
    sc_evolution_step(evolution, worker, most_cliques(worker->problem));
    if (evolution->reported_sum < engine->best_sum) {
        engine->best_sum = evolution->reported_sum;
        engine->improved_at = worker->counter;
    }
    const int64_t certified = worker->outlook.bounds.certified;
    if (evolution->cycles > 4 && -engine->best_sum < certified - certified / 20)
        return false;
    return !sc_nothing_to_certify(worker) && worker->counter - engine->improved_at <
                                                 (-engine->best_sum < certified ? PATIENCE_BEHIND : PATIENCE);
}

const sc_engine sc_partition_prover = {.name = "partition",
                                       .prover = true,
                                       .unfit = unfit,
                                       .create = create,
                                       .state_size = sizeof(partition),
                                       .step = step};

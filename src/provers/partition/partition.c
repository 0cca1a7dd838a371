/* HESA's lower bound mode: a clique of s vertices costs at least 1 + 2 + ... + s, so it looks for the
 * partition into cliques that makes the total of those largest. */
#include "search/memetic/evolution.h"
#include "worker/prover.h"

/* Its tabu list has an entry for each vertex and clique. */
static const double MAX_TABU_ENTRIES = 16e6;
/* Generations without progress before it stops; far fewer if another prover is ahead of it. */
enum { PATIENCE = 100, PATIENCE_BEHIND = 3 };
/* It gives up at once if, after so many founders, it trails by more than one part in so many. */
enum { TRIAL_CYCLES = 4, HOPELESS_PARTS = 20 };

typedef struct partition {
    sc_evolution evolution;
    sc_matrix complement;
    int64_t best_sum, improved_at;
} partition;

static int32_t clique_capacity(const sc_problem *problem) {
    return SC_MIN(problem->vertices, problem->first_cover->clique_count * 5 / 4 + 16);
}

static const char *unfit(const sc_problem *problem) {
    const char *reason = sc_proves_sum_on_matrix(problem);
    return reason || (double)clique_capacity(problem) * problem->vertices <= MAX_TABU_ENTRIES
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
static sc_score report(void *context, const int32_t *clique) {
    sc_view *view = context;
    const sc_problem *problem = view->problem;
    const int32_t cliques = sc_sort_classes(&view->sorter, clique, problem->vertices, view->sorted).colors;
    int64_t bound = 0;
    for (int32_t label = 0, counted = 0; counted < problem->vertices; counted += view->sorter.size[label++])
        bound += sc_triangle(view->sorter.size[label]);
    sc_charge_each(&view->meter, problem->vertices, 4);
    if (sc_worth_certifying(view, bound)) {
        sc_certificate cover = sc_certify_partition(view->sorted, problem->vertices, cliques);
        if (holds_only_cliques(&cover, problem->matrix)) {
            sc_offer_certificate(view, cover);
        } else {
            sc_certificate_free(&cover);
            sc_report_fault(view);
        }
    }
    return (sc_score){.sum = -bound, .colors = cliques};
}

static void create(void *state, sc_view *view) {
    partition *self = state;
    sc_matrix_init(&self->complement, &view->arena, view->problem->vertices);
    const sc_evolution_host host = {
        view->settings, view->problem->kernels, &view->random, &view->meter, &view->sorter, report, view,
        view->sorted};
    sc_evolution_init(&self->evolution, host, &view->arena, &self->complement, clique_capacity(view->problem),
                      SC_LARGEST_CLIQUE_BOUND);
}

static bool step(void *state, sc_view *view) {
    partition *self = state;
    sc_evolution *evolution = &self->evolution;
    if (evolution->cycles == 0)
        sc_matrix_complement(view->problem->matrix, &self->complement);
    sc_evolution_step(evolution, clique_capacity(view->problem), view->ticks_left);
    view->counter = evolution->generations;
    if (evolution->reported_sum < self->best_sum) {
        self->best_sum = evolution->reported_sum;
        self->improved_at = view->counter;
    }
    if (self->best_sum < 0)
        sc_promise_by_trend(view, -self->best_sum);
    const int64_t certified = view->snapshot.bounds.certified;
    /* No partition into cliques of the largest known size gives more. */
    const int64_t most = view->problem->vertices * (int64_t)(view->snapshot.bounds.colors_lower + 1) / 2;
    if (evolution->cycles > TRIAL_CYCLES &&
        (certified >= most || -self->best_sum < certified - certified / HOPELESS_PARTS))
        return false;
    return !sc_nothing_to_certify(view) &&
           view->counter - self->improved_at < (-self->best_sum < certified ? PATIENCE_BEHIND : PATIENCE);
}

const sc_prover sc_partition_prover = {.name = "partition",
                                       .settings_of = "hesa",
                                       .unfit = unfit,
                                       .create = create,
                                       .state_size = sizeof(partition),
                                       .step = step};

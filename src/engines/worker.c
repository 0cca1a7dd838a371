#include "engines/engine.h"

bool sc_worker_init(sc_worker *worker, const sc_problem *problem, int32_t copy, sc_random random) {
    const int32_t n = problem->vertices;
    *worker = (sc_worker){.problem = problem,
                          .copy = copy,
                          .random = random,
                          .meter = sc_meter_unlimited(),
                          .facts = SC_NO_FACTS,
                          .best_sum = INT64_MAX};
    worker->found = SC_NEW(&worker->arena, int32_t, n);
    worker->sorted = SC_NEW(&worker->arena, int32_t, n);
    worker->sum_with_colors = SC_NEW(&worker->arena, int64_t, problem->most_colors + 1);
    sc_sorter_init(&worker->sorter, &worker->arena, n, 2 * n);
    return !worker->arena.failed;
}

static bool is_proper(sc_worker *worker, sc_score score) {
    const sc_problem *problem = worker->problem;
    if (!problem->matrix || problem->graph->edges < 32 * (int64_t)problem->vertices) {
        int32_t other = 0;
        worker->meter.ticks += problem->graph->edges;
        return sc_find_conflict(problem->graph, worker->sorted, &other) == SC_NONE;
    }
    /* On a dense graph it is quicker to test each row against its class. */
    const int32_t words = problem->matrix->words;
    int32_t *start = worker->sorter.next_rank, *members = worker->sorter.rank;
    uint64_t earlier[SC_MATRIX_MAX_WORDS];
    sc_list_classes(worker->sorted, problem->vertices, score.colors, start, members);
    worker->meter.ticks += (int64_t)problem->vertices * (8 + words / 8);
    for (int32_t c = 0; c < score.colors; c++) {
        SC_ZERO(earlier, words);
        for (int32_t i = start[c]; i < start[c + 1]; i++) {
            if (problem->kernels->count_common(sc_row(problem->matrix, members[i]), earlier, words) > 0)
                return false;
            sc_put(earlier, members[i]);
        }
    }
    return true;
}

sc_score sc_offer(sc_worker *worker, const int32_t *color) {
    const sc_problem *problem = worker->problem;
    const sc_score score = sc_sort_classes(&worker->sorter, color, problem->vertices, worker->sorted);
    worker->meter.ticks += 50 + 2 * (int64_t)problem->vertices;
    const bool leads =
        sc_better(problem->objective, score, worker->has_found ? worker->found_score : worker->outlook.best);
    /* Handing back what was taken in earns no credit. */
    const bool own_best = score.sum < worker->best_sum && score.sum != worker->imported_sum;
    int64_t *entry = score.colors <= problem->most_colors ? &worker->sum_with_colors[score.colors] : NULL;
    const bool best_of_count = entry && (*entry == 0 || score.sum < *entry);
    if (!leads && !own_best && !best_of_count)
        return score;
    if (!is_proper(worker, score)) {
        worker->faults++;
        return score;
    }
    if (own_best || leads)
        worker->best_sum = SC_MIN(worker->best_sum, score.sum);
    if (best_of_count)
        *entry = score.sum;
    if (leads) {
        SC_COPY(worker->found, worker->sorted, problem->vertices);
        worker->found_score = score;
        worker->has_found = true;
    }
    return score;
}

sc_score sc_import(sc_worker *worker, int32_t *color) {
    const sc_score score = worker->fetch_incumbent(worker->context, color);
    worker->imports += sc_incumbent_is_news(worker);
    worker->imported_version = worker->outlook.version;
    worker->imported_sum = score.sum;
    worker->meter.ticks += worker->problem->vertices / 4;
    return score;
}

bool sc_incumbent_is_news(const sc_worker *worker) {
    const sc_score best = worker->outlook.best, found = worker->found_score;
    return worker->outlook.version != worker->imported_version &&
           (best.sum != found.sum || best.colors != found.colors);
}

int32_t sc_color_cap(const sc_worker *worker) {
    return SC_MIN(worker->outlook.bounds.ubs, worker->problem->most_colors);
}

const char *sc_needs_matrix(const sc_problem *problem) {
    return problem->matrix ? NULL : "it needs an adjacency matrix, and the graph has over 16384 vertices";
}

#include "engines/engine.h"

/* In a denser graph the differences between two colorings form one piece. */
static const double MOST_FUSING_DENSITY = 0.25;

static void free_certificate(void *certificate) {
    sc_certificate_free(certificate);
}

bool sc_worker_init(sc_worker *worker, const sc_problem *problem, int32_t copy, sc_random random) {
    const int32_t n = problem->vertices;
    *worker = (sc_worker){.problem = problem,
                          .copy = copy,
                          .random = random,
                          .meter = sc_meter_unlimited(),
                          .facts = SC_NO_FACTS,
                          .best_sum = INT64_MAX,
                          .unaided = SC_NO_SCORE};
    worker->found = SC_NEW(&worker->arena, int32_t, n);
    worker->sorted = SC_NEW(&worker->arena, int32_t, n);
    worker->sum_with_colors = SC_NEW(&worker->record, int64_t, problem->most_colors + 1);

    sc_sorter_init(&worker->sorter, &worker->arena, n, 2 * n + SC_SPARE_LABELS);
    sc_arena_defer(&worker->arena, free_certificate, &worker->certificate);
    worker->arena.failed |= worker->record.failed;
    return !worker->arena.failed;
}

void sc_worker_release(sc_worker *worker) {
    sc_arena_free(&worker->arena);
    worker->library = NULL;
}

void sc_worker_free(sc_worker *worker) {
    sc_worker_release(worker);
    sc_arena_free(&worker->record);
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
    if (worker->muted)
        return score;
    if (!worker->borrowed && sc_better(problem->objective, score, worker->unaided))
        worker->unaided = score;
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
    worker->borrowed = true;
    worker->meter.ticks += worker->problem->vertices / 4;
    return score;
}

sc_score sc_import_fitting(sc_worker *worker, int32_t *color) {
    const sc_problem *problem = worker->problem;
    const sc_score score = sc_import(worker, color);
    if (score.colors <= problem->most_colors)
        return score;
    return sc_sort_classes(&worker->sorter, problem->first_coloring, problem->vertices, color);
}

void sc_prepare_fusing(sc_worker *worker) {
    const sumcolor_graph *graph = worker->problem->graph;
    worker->fused = SC_NEW(&worker->arena, int32_t, graph->vertices);
    sc_fusion_init(&worker->fusion, &worker->arena, graph->vertices, graph->edges);
}

void sc_offer_fused(sc_worker *worker) {
    const sumcolor_graph *graph = worker->problem->graph;
    if (sumcolor_graph_density(graph) > MOST_FUSING_DENSITY)
        return;
    const bool borrowed = worker->borrowed;
    sc_import(worker, worker->fused);
    sc_fuse(&worker->fusion, graph, NULL, worker->fused, worker->sorted, &worker->meter);
    sc_offer(worker, worker->fused);
    worker->borrowed = borrowed;
}

bool sc_incumbent_is_news(const sc_worker *worker) {
    const sc_score best = worker->outlook.best, found = worker->found_score;
    return worker->outlook.version != worker->imported_version &&
           (best.sum != found.sum || best.colors != found.colors);
}

sc_library *sc_join_library(sc_worker *worker) {
    worker->library = SC_NEW(&worker->arena, sc_library, 1);
    if (worker->library)
        sc_library_init(worker->library, &worker->arena);
    return worker->library;
}

int32_t sc_color_cap(const sc_worker *worker) {
    return SC_MIN(worker->outlook.bounds.ubs, worker->problem->most_colors);
}

bool sc_worth_certifying(const sc_worker *worker, int64_t total) {
    return sc_unscale(total) > SC_MAX(worker->facts.certified, worker->outlook.bounds.certified);
}

void sc_offer_certificate(sc_worker *worker, sc_certificate certificate) {
    if (!sc_worth_certifying(worker, certificate.total)) {
        sc_certificate_free(&certificate);
        return;
    }
    sc_certificate_free(&worker->certificate);
    worker->certificate = certificate;
    worker->facts.certified = sc_unscale(certificate.total);
}

bool sc_nothing_to_certify(const sc_worker *worker) {
    const sc_outlook *outlook = &worker->outlook;
    return outlook->best.sum ==
           (worker->problem->settings->certify ? outlook->bounds.certified : outlook->bounds.sum_lower);
}

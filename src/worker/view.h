/* What a solve shows every worker. What one may report is in engine.h or in prover.h, according to its kind.
 */
#ifndef SC_WORKER_VIEW_H
#define SC_WORKER_VIEW_H

#include "core/meter.h"
#include "core/parallel.h"
#include "core/random.h"
#include "graph/twins.h"
#include "kernels/kernels.h"
#include "model/certificate.h"
#include "model/jobs.h"
#include "model/objective.h"
#include "search/conflict.h"
#include "search/set_store.h"

typedef struct sc_proof_settings {
    bool certify, feedback, count_largest_classes;
} sc_proof_settings;

/* Immutable, and shared by every worker. */
typedef struct sc_problem {
    const sumcolor_graph *graph;
    const sc_matrix *matrix; /* NULL if none is wanted or fits */
    const sc_kernels *kernels;
    sc_objective objective;
    sc_proof_settings proofs;
    int32_t vertices;
    int32_t threads;
    double proving_ticks;              /* about the most that the provers will get in all */
    int32_t color_capacity;            /* what tables are sized for; a better coloring may still have more */
    const sc_certificate *first_cover; /* a greedy partition into cliques */
    bool cooperative;                  /* engines may build on each other beyond what their papers do */
    bool bounds_only;                  /* no engine colors the graph */
    const int32_t *first_coloring;     /* sorted, and within `color_capacity` */
    const int32_t *placing_order;      /* under rules */
    const sc_jobs *jobs;               /* under durations */
    sc_twins twins;
} sc_problem;

/* Finding a coloring within the rules that keeps much of `wanted`, which may be NULL. */
static inline sc_conflict_task sc_task_within_rules(const sc_problem *problem, const int32_t *wanted) {
    return (sc_conflict_task){
        .colors = problem->graph->rules.horizon, .order = problem->placing_order, .wanted = wanted};
}

/* The maker of a solve's own first coloring. It is compared by its address, as the names of methods are. */
extern const char SC_GREEDY[];

/* The incumbent's score and the bounds, as of the start of a turn. The incumbent is always a proper coloring,
 * but it may break the rules until one is found that does not. */
typedef struct sc_snapshot {
    uint64_t version; /* changes when the incumbent does */
    sc_score best;
    sumcolor_bounds bounds;
    bool impossible, settled; /* as in sc_proven */
    const char *author;       /* the method whose unaided work last improved the incumbent, or NULL */
    const char *bound_source; /* the prover that last raised the bound on the sum */
} sc_snapshot;

static inline bool sc_sum_is_proven(const sc_snapshot *snapshot) {
    return sc_is_optimal(SC_OBJECTIVE_SUM, snapshot->best, &snapshot->bounds);
}

/* A coloring that is handed in may have labels under twice the vertex count plus this. */
enum { SC_SPARE_LABELS = 64 };

/* Only one thread at a time touches it. */
typedef struct sc_view {
    /* To read. */
    const sc_problem *problem;
    const void *settings; /* the struct that its option rows fill */
    int32_t index;        /* 0 for the first worker of its engine */
    sc_snapshot snapshot;
    int64_t ticks_left;     /* what it can expect before the deadline; only ever a cap on its plans */
    int64_t run_ticks_left; /* and before the run in hand is due */
    double due;             /* when that is; the same for workers whose runs end together */
    double engine_threads;  /* that its engine's workers have together, and 1 at least */

    /* Its own. */
    sc_random random;
    sc_arena arena; /* freed when it has no work left */
    sc_meter meter;
    int64_t counter; /* its own measure of effort, for the summary */
    sc_sorter sorter;
    int32_t *sorted; /* the last coloring that it handed in, in canonical order */
} sc_view;

static inline void sc_end_turn(sc_view *view) {
    view->meter.pause_at = view->meter.ticks;
}

/* For `create`: gives the worker a store of stable sets, which trades with the others between turns. */
sc_set_store *sc_join_set_store(sc_view *view);
/* The commonest kind of `unfit`. */
const char *sc_serves_the_sum(const sc_problem *problem);
/* The commonest kind of `least_ticks`: a few passes over the matrix. */
int64_t sc_matrix_pass_ticks(const sumcolor_graph *graph);
int64_t sc_least_annealing_ticks(const sumcolor_graph *graph);
/* For a divided method. */
sc_parallel_loop *sc_parallel_loop_of(const sc_view *view);
/* The incumbent's score, or that of a better coloring that this worker has just handed in. */
sc_score sc_best_known(const sc_view *view);

#endif

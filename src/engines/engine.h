/* What an engine is, and all that it sees of the portfolio. */
#ifndef SC_ENGINES_ENGINE_H
#define SC_ENGINES_ENGINE_H

#include "bounds/certificate.h"
#include "bounds/facts.h"
#include "core/crew.h"
#include "engines/settings.h"
#include "search/fusion.h"
#include "search/twins.h"

/* The provers that work on the matrix take graphs of up to this size. */
enum { SC_PROVER_MAX_VERTICES = 16384 };
enum { SC_SPARE_LABELS = 64 };

/* Immutable, and shared by every worker. */
typedef struct sc_problem {
    const sumcolor_graph *graph;
    const sc_matrix *matrix; /* NULL if none is wanted or fits */
    const sc_kernels *kernels;
    const sc_engine_settings *settings;
    sc_objective objective;
    int32_t vertices;
    int32_t most_colors;               /* what tables are sized for; a better coloring may still have more */
    const sc_certificate *first_cover; /* a greedy partition into cliques */
    bool bounds_only;                  /* no engine colors the graph */
    const int32_t *first_coloring;     /* sorted, and within `most_colors` */
    sc_twins twins;
} sc_problem;

/* The state of the solve at the start of a step. */
typedef struct sc_outlook {
    uint64_t version; /* changes when the incumbent does */
    sc_score best;
    sumcolor_bounds bounds;
    const char *bound_source; /* the prover that last raised the bound on the sum */
} sc_outlook;

static inline bool sc_sum_is_proven(const sc_outlook *outlook) {
    return outlook->best.sum == outlook->bounds.sum_lower;
}

/* One copy of an engine. Only one thread at a time touches it. */
typedef struct sc_worker {
    const sc_problem *problem;
    int32_t copy; /* 0 for the first of its engine */
    sc_random random;
    sc_arena arena; /* freed when it has no work left */
    sc_arena record;
    sc_meter meter;

    /* From the portfolio. */
    sc_outlook outlook;
    bool muted;         /* its colorings and stable sets are not wanted */
    int64_t ticks_left; /* what this worker can expect before the solve ends */
    sc_score (*fetch_incumbent)(void *context, int32_t *color);
    void *context;
    sc_crew *crew; /* of a divided engine */

    /* To the portfolio. */
    int32_t *found; /* checked and sorted; better than the outlook if `has_found` */
    sc_score found_score;
    bool has_found;
    sc_facts facts;
    sc_certificate certificate; /* not yet handed over */
    bool asleep;                /* it has nothing to do until the sum is proven */
    bool committed;             /* much of its last long run is done, and would be lost if its share fell */
    bool spent;                 /* no time is left for a run that could beat its last */
    int64_t best_sum;           /* of its own making, or INT64_MAX */
    int64_t *sum_with_colors;   /* the best for each color count up to `most_colors`, or 0 */
    int64_t imports, counter, faults;
    /* What the scheduler judges it by: the best that it reached while it had borrowed nothing, and the length
     * of the longest run that it has completed. */
    sc_score unaided;
    int64_t longest_run;
    bool borrowed;       /* set by an import; an engine clears it when it starts afresh */
    sc_library *library; /* its replica of the shared library, or NULL */

    uint64_t imported_version;
    int64_t imported_sum;
    sc_sorter sorter;
    sc_fusion fusion; /* these two only after sc_prepare_fusing */
    int32_t *fused;
    int32_t *sorted; /* the last coloring offered, classes sorted */
} sc_worker;

/* How the scheduler judges an engine. */
typedef enum sc_role {
    SC_CONTENDER, /* by the best that it reaches unaided */
    SC_POLISHER,  /* by whether it improves the incumbent */
    SC_OPENER     /* not at all: it runs first, as a single copy, and soon ends */
} sc_role;

typedef struct sc_engine {
    const char *name;
    const char *counter_name;
    bool made_for_colors; /* it gets most of the time when the objective is colors */
    bool selective;       /* many problems are not for it, so skipping it is not logged */
    bool prover;          /* works on bounds, as a single copy */
    bool on_matrix;       /* it needs the problem's matrix */
    bool divided;         /* a single copy, which other threads join through its crew */
    sc_role role;
    /* Optional: the engine that this one is the form on adjacency lists of. Switching that one off in a
     * parameter file, or choosing it with --engines, does the same to this one. */
    const char *follows;
    /* Optional: why the engine cannot run on this problem, or NULL. */
    const char *(*unfit)(const sc_problem *problem);
    /* Optional: why others would use the time better, or NULL; and about what its first result takes. These
     * are ignored if they would leave no engine. */
    const char *(*unsuited)(const sc_problem *problem);
    int64_t (*least_ticks)(const sumcolor_graph *graph);
    /* Only allocates, from the worker's arena: the caller tests the arena for failure. */
    void (*create)(void *state, sc_worker *worker);
    size_t state_size;
    /* Does one piece of work, or as much of it as the meter allows. Returns false when none is left. */
    bool (*step)(void *state, sc_worker *worker);
    /* Optional: offers what can be made at once of unfinished work, when the solve ends. */
    void (*finish)(void *state, sc_worker *worker);
    /* Optional: trades with the other copies through `team`, between steps and one copy at a time. */
    void (*trade)(void *state, sc_worker *worker, void *team);
    void *(*create_team)(const sc_problem *problem, sc_arena *arena, int32_t copies);
} sc_engine;

extern const sc_engine *const sc_registry[SC_ENGINE_COUNT];
/* The row of the engine that row `id` follows, or SC_NONE. */
int32_t sc_followed_engine(int32_t id);

/* Returns false when out of memory. */
bool sc_worker_init(sc_worker *worker, const sc_problem *problem, int32_t copy, sc_random random);
/* Frees all but its record of results, once it has no work left. */
void sc_worker_release(sc_worker *worker);
void sc_worker_free(sc_worker *worker);
/* Reports a complete, proper coloring with labels under twice the vertex count plus SC_SPARE_LABELS, and
 * returns its score. */
sc_score sc_offer(sc_worker *worker, const int32_t *color);
/* Copies the incumbent, classes sorted. It may have any number of colors, even more than `most_colors`. */
sc_score sc_import(sc_worker *worker, int32_t *color);
/* The same if it has at most `most_colors`, and otherwise the first coloring. */
sc_score sc_import_fitting(sc_worker *worker, int32_t *color);
/* For `create`. */
void sc_prepare_fusing(sc_worker *worker);
/* Offers the incumbent, improved by those parts of the last offer that are better. */
void sc_offer_fused(sc_worker *worker);
/* True if another worker has changed the incumbent since this one last took it in. */
bool sc_incumbent_is_news(const sc_worker *worker);
/* For `create`: gives the worker a replica of the shared library, brought up to date between steps. */
sc_library *sc_join_library(sc_worker *worker);
/* No search may start at more colors than this. */
int32_t sc_color_cap(const sc_worker *worker);

/* True if a bound, times SC_PRICE_SCALE, would beat every certified one. */
bool sc_worth_certifying(const sc_worker *worker, int64_t total);
/* Takes over the certificate, and reports its bound. */
void sc_offer_certificate(sc_worker *worker, sc_certificate certificate);
/* True once the sum is proven, and certified too if a certificate is wanted. */
bool sc_nothing_to_certify(const sc_worker *worker);

/* The usual kinds of `unfit` and `unsuited`. */
const char *sc_serves_the_sum(const sc_problem *problem);
const char *sc_proves_on_matrix(const sc_problem *problem);
const char *sc_proves_sum_on_matrix(const sc_problem *problem);
const char *sc_suits_lists(const sc_problem *problem);
const char *sc_suits_matrix(const sc_problem *problem);

#endif

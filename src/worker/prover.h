/* What a prover is, and what it may report: what it has proven, certificates, and suggestions for the search.
 */
#ifndef SC_WORKER_PROVER_H
#define SC_WORKER_PROVER_H

#include "model/proven.h"
#include "worker/view.h"

/* The provers that work on the matrix take graphs of up to this size. */
enum { SC_PROVER_MAX_VERTICES = 16384 };

/* It runs as a single worker, and always sees the whole graph. The fields that sc_engine has too mean the
 * same. */
typedef struct sc_prover {
    const char *name;
    bool selective;
    sc_terms serves;
    sc_terms needs_terms;
    bool bounds_alpha; /* that is what its promises rest on */
    bool divided;
    bool uses_clp;
    const char *settings_of; /* optional: the engine whose settings it is shown */
    const char *(*unfit)(const sc_problem *problem);
    int64_t (*least_ticks)(const sumcolor_graph *graph);
    void (*create)(void *state, sc_view *view);
    size_t state_size;
    bool (*step)(void *state, sc_view *view);
} sc_prover;

/* For it to fill in; passed on after each turn. */
sc_proven *sc_proven_by(sc_view *view);
/* True if a bound would beat every certified one. */
bool sc_worth_certifying(const sc_view *view, int64_t bound);
/* Takes over the certificate, and reports its bound. */
void sc_offer_certificate(sc_view *view, sc_certificate certificate);
/* Each takes over evidence, and reports what it shows: a bound on alpha, on the classes that have alpha
 * vertices, or on the colors. */
void sc_show_alpha(sc_view *view, int32_t upper, sc_text evidence);
void sc_show_largest_classes(sc_view *view, int32_t most, sc_text evidence);
void sc_show_colors(sc_view *view, int32_t lower, sc_text evidence);
/* The motif bound, if alpha were at most this. */
int64_t sc_bound_with_alpha(const sc_view *view, int32_t alpha);

/* Says what bound its next step should bring, and for how much work. The schedule weighs the two. */
void sc_promise(sc_view *view, int64_t bound, double ticks);
/* A promise that keeps up with the other provers, for one that cannot tell yet. */
enum { SC_HALF_THE_GAP = -1 };
/* For a method that converges, now at `bound`: as much work again should bring most of what the last half
 * did. */
void sc_promise_by_trend(sc_view *view, int64_t bound);

/* True once the sum is proven, and certified too if a certificate is wanted. */
bool sc_nothing_to_certify(const sc_view *view);
/* Says that it has nothing to do until the sum is proven. */
void sc_wait_for_proof(sc_view *view);
/* Says that it found evidence of its own to be wrong, and threw it away. */
void sc_report_fault(sc_view *view);

/* True if the incumbent has changed since it was last copied. */
bool sc_incumbent_changed(const sc_view *view);
sc_score sc_copy_incumbent(sc_view *view, int32_t *color);
/* Hands the search a complete, proper coloring, unless `proofs.feedback` is off. */
void sc_suggest(sc_view *view, const int32_t *color);
/* The same for one that has its rooms. */
void sc_suggest_seated(sc_view *view, const int32_t *color);

/* The usual kinds of `unfit`. */
const char *sc_proves_on_matrix(const sc_problem *problem);
const char *sc_proves_sum_on_matrix(const sc_problem *problem);

#endif

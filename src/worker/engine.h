/* What an engine is, and what it may report: colorings, and how its runs are going. */
#ifndef SC_WORKER_ENGINE_H
#define SC_WORKER_ENGINE_H

#include "search/fusion.h"
#include "worker/view.h"

typedef struct sc_engine {
    const char *name;
    const char *counter_name;
    bool selective;  /* many problems are not for it, so skipping it is not logged */
    bool on_matrix;  /* it needs the problem's matrix */
    bool only_mends; /* under weights or rules it finds a coloring within them, and lowers only the colors */
    bool recombines; /* it takes in the finals of the others */
    bool uses_clp;   /* which allocates for itself */
    bool single;     /* a second worker would repeat the first */
    bool divided;    /* a single worker, which other threads join in its parallel loops */
    /* Every method serves a limit on the colors: it may ignore that, and its colorings with too many count
     * for less. Under other terms that it does not serve, it works on the plain problem, and its colorings
     * are mended. */
    sc_terms serves;
    sc_terms needs_terms; /* if any: it runs only if one of them binds, and it serves all the others */
    /* Optional: the engine that this one is a variant of, such as its form on lists or under rules. Switching
     * that one off in a parameter file, or choosing it with --engines, does the same to this one. It
     * is shown that one's settings. */
    const char *follows;
    /* Optional: why the engine cannot run on this problem, or NULL. */
    const char *(*unfit)(const sc_problem *problem);
    /* Optional: why others would use the time better, or NULL. It is ignored if it would leave no engine. */
    const char *(*unsuited)(const sc_problem *problem);
    /* Optional: the shortest run that is worth making, or about what its first result takes. */
    int64_t (*least_ticks)(const sumcolor_graph *graph);
    /* Only allocates, from the view's arena: the caller tests the arena for failure. */
    void (*create)(void *state, sc_view *view);
    size_t state_size;
    /* Does one piece of work, or as much of it as the meter allows. Returns false when none is left. */
    bool (*step)(void *state, sc_view *view);
    /* Optional: offers what can be made at once of unfinished work, when the solve ends. */
    void (*finish)(void *state, sc_view *view);
    /* Optional: writes the coloring of a waypoint (worker/waypoint.h), and returns its level. */
    double (*show_run)(void *state, sc_view *view, int32_t *color);
    /* Optional: trades with the other workers through `shared`, between steps and one worker at a time. */
    void (*trade)(void *state, sc_view *view, void *shared);
    void *(*create_shared)(const sc_problem *problem, const void *settings, sc_arena *arena, int32_t workers);
} sc_engine;

/* Reports a complete, proper coloring, and returns its score. */
sc_score sc_offer(sc_view *view, const int32_t *color);
/* Where there are rooms, that chooses them greedily. This takes a coloring that has its own. */
sc_score sc_offer_seated(sc_view *view, const int32_t *color);
/* An offer costs a walk over the whole graph, so gains on several small parts may have to share one. */
bool sc_may_offer_again(const sc_view *view, int64_t offered_at);
/* The least sum that it has offered of its own making, or INT64_MAX. */
int64_t sc_own_best_sum(const sc_view *view);
/* True if that is the objective, or the incumbent is still over the limit. */
bool sc_wants_fewer_colors(const sc_view *view);
/* No search may start at more colors than this. */
int32_t sc_color_cap(const sc_view *view);

/* True if another worker has changed the incumbent since this one last took it in. */
bool sc_incumbent_is_news(const sc_view *view);
/* Copies the incumbent, classes sorted. It may have any number of colors, even more than `color_capacity`.
 * What the worker offers from then on counts as aided, unless the incumbent is its own engine's work. */
sc_score sc_import(sc_view *view, int32_t *color);
/* With its rooms. */
sc_score sc_import_seated(sc_view *view, int32_t *color);
/* As sc_import if it has at most `color_capacity`, and otherwise the first coloring. */
sc_score sc_import_fitting(sc_view *view, int32_t *color);
/* Shows the engines that recombine the proper coloring that a run has ended with. */
void sc_hand_on_final(sc_view *view, const int32_t *color);
/* For those: copies one that is new to this worker, or returns false. It counts as an import. */
bool sc_import_final(sc_view *view, int32_t *color);
/* True if this engine's unaided work is what the incumbent was made from. */
bool sc_incumbent_is_own(const sc_view *view);
/* Says that what it offers from now on owes nothing to an import. The schedule judges it by such offers. */
void sc_start_afresh(sc_view *view);
/* For an engine with nothing to show until it wins: the sum that it hopes to reach, or 0 for none. */
void sc_promise_sum(sc_view *view, int64_t sum);

/* For `create`. */
sc_fusion *sc_prepare_fusing(sc_view *view);
/* Then offers the incumbent, improved by those parts of the last offer that are better. */
void sc_offer_fused(sc_view *view);
/* The same for an engine that keeps its own copy of `view->sorted`, which saves the memory of another. */
void sc_offer_fused_with(sc_view *view, const int32_t *last_offer);

/* For `create`. */
void sc_prepare_mending(sc_view *view);
/* Then brings a proper coloring, which may be partial, within the rules that bind. Returns false, and leaves
 * it as it was, if that takes long. */
bool sc_mend(sc_view *view, int32_t *color);

/* For an engine that goes through the colors one by one: its kind of `unfit`. */
const char *sc_needs_few_colors(const sc_problem *problem);
/* The usual kinds of `unsuited`. */
const char *sc_suits_lists(const sc_problem *problem);
const char *sc_suits_matrix(const sc_problem *problem);

#endif

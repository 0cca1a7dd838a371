/* What every exact method is asked: the coloring of least sum with at most `colors` colors, if that sum is
 * under `beat`. Here the sum is of the colors as they stand, unsorted, or of what they cost under the rules.
 */
#ifndef SC_PROVERS_EXACT_TASK_H
#define SC_PROVERS_EXACT_TASK_H

#include "core/meter.h"
#include "core/text.h"
#include "model/coloring.h"
#include "model/matrix.h"
#include "model/terms/term.h"

typedef struct sc_exact_task {
    const sc_matrix *matrix;
    /* NULL for the plain sum. Otherwise the weights, costs and lists of the graph, and its vertex for each
     * here. */
    const sc_rules *rules;
    const int32_t *members;
    int32_t colors;
    int64_t beat;   /* lowered to the sum of each coloring found; the caller may lower it too */
    int32_t *color; /* the last coloring found */
    bool found;     /* set with each one */
    /* If set, the claim is to hold for any number of colors, and `colors` is only the number that the best
     * coloring is expected to stay under. A proof then adds its evidence here, as members of a JSON object.
     */
    sc_text *evidence;
    int64_t lower; /* no coloring has a smaller sum; the caller may raise it */
    /* A method that raises `lower` in steps says how much the one in hand will add. Otherwise 0. */
    int64_t step;
} sc_exact_task;

/* What the vertex costs in that class; or, `and_later`, at least in those from there on. SC_NO_COST if it may
 * take none. */
static inline int64_t sc_task_cost(const sc_exact_task *task, int32_t vertex, int32_t label, bool and_later) {
    if (!task->rules)
        return label + 1;
    const int32_t v = task->members[vertex];
    return and_later                                         ? sc_least_cost_in_sum(task->rules, v, label)
           : sc_next_allowed(task->rules, v, label) == label ? sc_cost_in_sum(task->rules, v, label)
                                                             : SC_NO_COST;
}

/* The highest class that a best coloring could need for a vertex of that degree. */
static inline int32_t sc_task_last_class(const sc_exact_task *task, int32_t degree) {
    return task->rules && task->rules->terms & (SC_ALLOWED | SC_OWN_COSTS) ? INT32_MAX - 1 : degree;
}

typedef enum sc_exact_news {
    SC_EXACT_WORKING,
    SC_EXACT_RAISED, /* `lower` has risen, with evidence; the work goes on */
    SC_EXACT_PROVEN, /* no coloring with that many colors has a sum under `beat` */
    SC_EXACT_GAVE_UP
} sc_exact_news;

#endif

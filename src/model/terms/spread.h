/* The spread: for each two vertices, the groups that they share times the cost of their distance. */
#ifndef SC_MODEL_TERMS_SPREAD_H
#define SC_MODEL_TERMS_SPREAD_H

#include <stdlib.h>

#include "core/numbers.h"
#include "model/graph.h"

enum { SC_NO_CLASH = -1 };

/* Costs are whole numbers of 1 / `scale`, so that totals are exact. */
typedef struct sc_spread {
    int64_t scale;
    const int64_t *by_distance; /* from 1 */
    int32_t reach;              /* the last distance that has a cost */
    int64_t same_day,
        in_a_row; /* for two on one day: the second in consecutive slots, and the first in others */
    int64_t early, clash;
    bool usual; /* no costs were given, so under a calendar with dates they go by the hours of rest */
    bool fewest_clashes;   /* they are counted before the cost, and have no price */
    const int32_t *shared; /* beside the adjacency lists of the given graph */
} sc_spread;

/* Carter, Laporte and Lee's costs. It has no `shared`. */
extern const sc_spread sc_default_spread;

/* As sumcolor_graph_set_spread takes them. It lives in the graph's arena. */
sumcolor_status sc_make_spread(sumcolor_graph *graph, const double *costs, int32_t count, double same_day,
                               double early, double clash, sumcolor_control *control,
                               const sc_spread **spread, sumcolor_error *error);

static inline bool sc_allows_clashes(const sc_rules *rules) {
    return rules->spread && rules->spread->clash != SC_NO_CLASH;
}

static inline bool sc_seeks_fewest_clashes(const sc_rules *rules) {
    return rules->spread && rules->spread->fewest_clashes;
}

int64_t sc_cost_of_rest(int64_t minutes);

/* For one shared group. A clash that is forbidden costs nothing: it is a fault. */
static inline int64_t sc_pair_cost(const sc_spread *spread, const sc_calendar *calendar, int32_t a,
                                   int32_t b) {
    const int32_t early = SC_MIN(a, b), late = SC_MAX(a, b);
    const int64_t distance = (int64_t)late - early;
    if (sc_slots_clash(calendar, a, b))
        return spread->clash == SC_NO_CLASH ? 0 : spread->clash;
    const bool by_rest =
        spread->usual && calendar && calendar->dated && early >= 0 && late < calendar->names.count;
    return (by_rest ? spread->scale * sc_cost_of_rest(calendar->begin[late] - calendar->end[early])
            : distance <= spread->reach ? spread->by_distance[distance - 1]
                                        : 0) +
           (!sc_on_one_day(calendar, a, b) ? 0
            : distance == 1                ? spread->in_a_row
                                           : spread->same_day);
}

#endif

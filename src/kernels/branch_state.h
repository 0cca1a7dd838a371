/* Exact search for stable sets of at least `wanted` vertices, bounded by greedy clique covers. The stack is
 * explicit so that the search can pause anywhere. */
#ifndef SC_KERNELS_BRANCH_STATE_H
#define SC_KERNELS_BRANCH_STATE_H

#include "model/matrix.h"

typedef enum sc_branch_news {
    SC_BRANCH_PAUSED,
    SC_BRANCH_FOUND,    /* `chosen` holds a stable set of `depth` vertices that no candidate extends */
    SC_BRANCH_FINISHED, /* nothing is left to search */
    SC_BRANCH_TOO_DEEP  /* the stack is full; nothing is proven */
} sc_branch_news;

typedef struct sc_branch_option {
    int16_t vertex;
    int16_t bound; /* on a stable set among this vertex and the candidates that are tried after it */
} sc_branch_option;

typedef struct sc_branch {
    const struct sc_kernels *kernels;
    const sc_matrix *matrix;
    int32_t wanted; /* may be raised at any pause */
    int32_t depth, depth_capacity;
    bool fresh; /* the node at `depth` has no options yet */
    sc_branch_news news;
    int32_t root_bound; /* on the sets not yet reported that have `wanted` vertices or more */
    int32_t *chosen;
    uint64_t *candidates; /* one bitset for each depth */
    sc_branch_option *options;
    int32_t *first_option; /* for each depth */
    int32_t option_count, option_capacity;
} sc_branch;

#endif

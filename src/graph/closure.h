/* The closed set of greatest gain in a directed graph: a set is closed if no arc leaves it. This is a minimum
 * cut, found by pushing gains along the arcs until the losses have absorbed all that they can. */
#ifndef SC_GRAPH_CLOSURE_H
#define SC_GRAPH_CLOSURE_H

#include "core/arena.h"
#include "core/meter.h"

typedef struct sc_closure_node {
    int32_t gain;   /* what is left of it; negative for a loss */
    int32_t height; /* at most the distance to a loss */
    int32_t first_link, next_link;
} sc_closure_node;

/* Each arc has two links, 2a forward and 2a + 1 back, in the lists of their tails. */
typedef struct sc_closure_link {
    int32_t head, next;
    int32_t room; /* for more flow */
} sc_closure_link;

typedef struct sc_closure {
    sc_closure_node *nodes;
    sc_closure_link *links;
    int32_t *queue;
    int32_t node_count, link_count, node_capacity, link_capacity;
    bool overflowed; /* a node or an arc found no room */
} sc_closure;

void sc_closure_init(sc_closure *closure, sc_arena *arena, int32_t node_capacity, int32_t arc_capacity);
void sc_closure_clear(sc_closure *closure);
/* Nodes are numbered from 0 as they are added. The positive gains add up to under 2^30. */
void sc_closure_add_node(sc_closure *closure, int32_t gain);
void sc_closure_add_arc(sc_closure *closure, int32_t tail, int32_t head);
/* Chooses the largest of the best closed sets, and returns its gain. The work is held to a multiple of the
 * graph's size; a set chosen at that limit is still closed, and still no loss. */
int64_t sc_closure_solve(sc_closure *closure, sc_meter *meter);

static inline bool sc_closure_has(const sc_closure *closure, int32_t node) {
    return closure->nodes[node].height == closure->node_count;
}

#endif

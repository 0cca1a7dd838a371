#include "provers/tiling/matching.h"

void sc_matching_init(sc_matching *matching, sc_arena *arena, const sumcolor_graph *graph) {
    *matching = (sc_matching){.graph = graph, .round = 1, .root = -1};
    matching->mate = SC_NEW(arena, int32_t, graph->vertices);
    matching->seen_in = SC_NEW(arena, int32_t, graph->vertices);
    matching->parent = SC_NEW(arena, int32_t, graph->vertices);
    matching->queue = SC_NEW(arena, int32_t, graph->vertices);
}

static void augment(sc_matching *matching, int32_t vertex, int32_t partner) {
    matching->seen_in[partner] = matching->round;
    while (partner != SC_NONE) {
        const int32_t former = matching->mate[vertex];
        matching->mate[vertex] = partner;
        matching->mate[partner] = vertex;
        partner = former;
        vertex = matching->parent[vertex];
    }
    matching->head = matching->tail;
    matching->gain++;
}

/* The trees of one round are disjoint, so a round takes linear time. */
static void grow_tree(sc_matching *matching, sc_meter *meter) {
    const int32_t v = matching->queue[matching->head++];
    sc_charge_loop(meter, 20, sc_degree(matching->graph, v), 4);
    for (const int32_t *u = sc_neighbours(matching->graph, v); u < sc_neighbours_end(matching->graph, v);
         u++) {
        const int32_t mate = matching->mate[*u];
        if (mate == SC_NONE && *u != matching->root) {
            augment(matching, v, *u);
            return;
        }
        if (mate < 0 || matching->seen_in[*u] == matching->round)
            continue;
        matching->seen_in[*u] = matching->seen_in[mate] = matching->round;
        matching->parent[mate] = v;
        matching->queue[matching->tail++] = mate;
    }
}

bool sc_matching_advance(sc_matching *matching, sc_meter *meter) {
    for (const int64_t end = sc_chunk_end(meter); meter->ticks < end; sc_charge(meter, 1)) {
        if (matching->head < matching->tail) {
            grow_tree(matching, meter);
        } else if (matching->root + 1 < matching->graph->vertices) {
            matching->head = 0;
            matching->queue[0] = ++matching->root;
            matching->tail = matching->mate[matching->root] == SC_NONE;
            if (matching->tail)
                matching->seen_in[matching->root] = matching->round;
        } else if (matching->gain == matching->gain_before_round) {
            return true;
        } else {
            matching->gain_before_round = matching->gain;
            matching->round++;
            matching->root = -1;
        }
    }
    return false;
}

#include "provers/tiling/equal_cliques.h"

#include "graph/clique.h"

enum { CLIQUES_PER_VERTEX = 12, SAMPLES = 32, LEAST_HITS = 24, SPARE_STACK = 1 << 19, MAX_SIZE = 1024 };
enum { TICKS_PER_EDGE = 1500, MAX_VERTEX_TICKS = 10000000 };

void sc_equal_cliques_init(sc_equal_cliques *list, sc_arena *arena, const sumcolor_graph *graph) {
    const int32_t room = (int32_t)SC_MIN(CLIQUES_PER_VERTEX * (int64_t)graph->vertices, INT32_MAX / 2);
    *list = (sc_equal_cliques){.graph = graph};
    sc_family_init(&list->found, arena, room / 2, room);
    list->stack_room = (int32_t)SC_MIN(sc_triangle(graph->max_degree + 1), graph->max_degree + SPARE_STACK);
    list->stack = SC_NEW(arena, int32_t, list->stack_room);
    list->clique = SC_NEW(arena, int32_t, MAX_SIZE + 1);
}

/* Extends the first `size` members by candidates. Returns false to stop: at a clique while sampling, at a
 * larger one, or for lack of time or room. */
static bool extend(sc_equal_cliques *list, int32_t size, int32_t *candidates, int32_t count) {
    if (size == list->size) {
        list->outgrown = count > 0;
        list->hits += list->samples < SAMPLES;
        return !list->outgrown && list->samples == SAMPLES && sc_family_add(&list->found, list->clique, size);
    }
    int32_t *next = candidates + count;
    for (int32_t i = 0; size + count - i >= list->size; i++) {
        if (list->work.ticks > list->give_up_at || next + count - i > list->stack + list->stack_room)
            return false;
        list->clique[size] = candidates[i];
        if (!extend(list, size + 1, next,
                    sc_keep_neighbours(list->graph, candidates[i], candidates + i + 1, count - i - 1, next,
                                       &list->work)))
            return false;
    }
    return true;
}

sc_listing_news sc_equal_cliques_advance(sc_equal_cliques *list, sc_random *random, sc_meter *meter) {
    const sumcolor_graph *graph = list->graph;
    const bool sampling = list->samples < SAMPLES;
    if (list->size > MAX_SIZE || list->samples - list->hits > SAMPLES - LEAST_HITS ||
        list->work.ticks > MAX_VERTEX_TICKS + TICKS_PER_EDGE * graph->edges)
        return SC_LISTING_FAILED;
    if (list->next_vertex == graph->vertices)
        return SC_LISTING_COMPLETE;
    const int32_t v = list->clique[0] =
        sampling ? sc_random_below(random, graph->vertices) : list->next_vertex++;
    const int64_t before = list->work.ticks;
    int32_t count = 0;
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
        if (sampling || *u > v)
            list->stack[count++] = *u;
    list->give_up_at = before + MAX_VERTEX_TICKS / (sampling ? 10 : 1);
    const bool finished = extend(list, 1, list->stack, count);
    sc_charge(meter, 30 + list->work.ticks - before);
    list->samples += sampling;
    if (list->outgrown) {
        list->size++;
        list->outgrown = false;
        list->samples = list->hits = list->next_vertex = list->found.count = 0;
        return SC_LISTING_WORKING;
    }
    return finished || sampling ? SC_LISTING_WORKING : SC_LISTING_FAILED;
}

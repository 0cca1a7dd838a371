#include "provers/tiling/kempe.h"

#include "core/numbers.h"

static const double EJECTING = 0.15; /* after a change that failed */

void sc_kempe_init(sc_kempe *search, sc_arena *arena, const sumcolor_graph *graph) {
    *search = (sc_kempe){.graph = graph};
    search->color = SC_NEW(arena, int32_t, graph->vertices);
    search->waiting = SC_NEW(arena, int32_t, graph->vertices);
    search->chain = SC_NEW(arena, int32_t, graph->vertices);
    search->marks = SC_NEW(arena, bool, graph->vertices);
    search->counts = SC_NEW(arena, int32_t, graph->max_degree + 1);
    search->lone = SC_NEW(arena, int32_t, graph->max_degree + 1);
}

void sc_kempe_start(sc_kempe *search, int32_t colors) {
    search->colors = colors;
    search->waiting_count = 0;
    for (int32_t v = 0; v < search->graph->vertices; v++)
        if (search->color[v] >= colors) {
            search->color[v] = SC_NONE;
            search->waiting[search->waiting_count++] = v;
        }
}

/* Swaps the colors of `first` and `second` on the chain from `first`, unless that reaches `second`. */
static bool swap_chain(sc_kempe *search, int32_t first, int32_t second, sc_meter *meter) {
    const int32_t both = search->color[first] + search->color[second];
    int32_t length = 1;
    search->chain[0] = first;
    search->marks[first] = true;
    for (int32_t i = 0; i < length && !search->marks[second]; i++) {
        const int32_t v = search->chain[i], other = both - search->color[v];
        for (const int32_t *u = sc_neighbours(search->graph, v); u < sc_neighbours_end(search->graph, v); u++)
            if (search->color[*u] == other && !search->marks[*u]) {
                search->marks[*u] = true;
                search->chain[length++] = *u;
            }
        sc_charge_loop(meter, 20, sc_degree(search->graph, v), 1);
    }
    const bool apart = !search->marks[second];
    for (const int32_t *v = search->chain; v < search->chain + length; v++) {
        search->marks[*v] = false;
        search->color[*v] = apart ? both - search->color[*v] : search->color[*v];
    }
    return apart;
}

void sc_kempe_advance(sc_kempe *search, sc_random *random, sc_meter *meter) {
    int32_t *last = &search->waiting[search->waiting_count - 1], *color = search->color;
    sc_swap(last, &search->waiting[sc_random_below(random, search->waiting_count)]);
    const int32_t v = *last, *begin = sc_neighbours(search->graph, v),
                  *end = sc_neighbours_end(search->graph, v);
    int32_t lone = 0;
    sc_charge_loop(meter, 50, end - begin, 4);
    SC_ZERO(search->counts, search->colors);
    for (const int32_t *u = begin; u < end; u++)
        if (color[*u] != SC_NONE)
            search->counts[color[*u]]++;
    for (int32_t c = 0; c < search->colors; c++)
        if (search->counts[c] == 0) {
            color[v] = c;
            search->waiting_count--;
            return;
        }
    for (const int32_t *u = begin; u < end; u++)
        if (color[*u] != SC_NONE && search->counts[color[*u]] == 1)
            search->lone[lone++] = *u;
    if (lone == 0)
        return;
    sc_shuffle(random, search->lone, lone);
    const int32_t rival = search->lone[0], freed = color[rival];
    if (lone > 1 && swap_chain(search, rival, search->lone[1], meter)) {
        color[v] = freed;
        search->waiting_count--;
    } else if (sc_random_chance(random, EJECTING)) {
        color[v] = freed;
        color[ *last = rival] = SC_NONE;
    }
}

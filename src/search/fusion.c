#include "search/fusion.h"

#include <stdlib.h>

#include "core/numbers.h"

enum { MAX_ARCS = 2 * SC_FUSION_MAX_PIECE, MAX_TOTAL_GAIN = 1 << 29 };
enum { UNTRACED = -1, SETTLED = -2 };

typedef struct pair {
    const sumcolor_graph *graph;
    sc_fusion_costs costs;
    const int32_t *base, *other;
} pair;

void sc_fusion_init(sc_fusion *fusion, sc_arena *arena, int32_t vertices, int64_t edges) {
    fusion->piece = SC_NEW(arena, int32_t, vertices);
    fusion->place = SC_NEW(arena, int32_t, vertices);
    sc_closure_init(&fusion->closure, arena, SC_MIN(vertices, SC_FUSION_MAX_PIECE),
                    (int32_t)SC_MIN(2 * edges, MAX_ARCS));
}

static int64_t gain_of(const pair *two, int32_t v) {
    return sc_fusion_gain(&two->costs, v, two->base[v], two->other[v]);
}

static void admit(sc_fusion *fusion, const pair *two, int32_t v, int32_t place) {
    fusion->piece[place] = v;
    fusion->place[v] = place;
    sc_closure_add_node(&fusion->closure,
                        (int32_t)SC_MAX(-MAX_TOTAL_GAIN, SC_MIN(gain_of(two, v), MAX_TOTAL_GAIN)));
}

/* Lists the piece that holds `root`, builds its arcs, and returns its size. */
static int32_t trace_piece(sc_fusion *fusion, const pair *two, int32_t root, sc_meter *meter) {
    int32_t size = 0;
    sc_closure_clear(&fusion->closure);
    admit(fusion, two, root, size++);
    for (int32_t i = 0; i < size; i++) {
        const int32_t v = fusion->piece[i], from = two->base[v], to = two->other[v];
        for (const int32_t *u = sc_neighbours(two->graph, v); u < sc_neighbours_end(two->graph, v); u++) {
            if ((two->base[*u] != to && two->other[*u] != from) || fusion->place[*u] == SETTLED)
                continue;
            if (fusion->place[*u] == UNTRACED)
                admit(fusion, two, *u, size++);
            if (two->base[*u] == to)
                sc_closure_add_arc(&fusion->closure, i, fusion->place[*u]);
        }
        sc_charge_loop(meter, 30, sc_degree(two->graph, v), 3);
    }
    return size;
}

int64_t sc_fuse(sc_fusion *fusion, const sumcolor_graph *graph, sc_fusion_costs costs, int32_t *base,
                const int32_t *other, sc_meter *meter) {
    const pair two = {graph, costs, base, other};
    int64_t total = 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        fusion->place[v] = base[v] == other[v] ? SETTLED : UNTRACED;
    sc_charge_each(meter, graph->vertices, 2);
    for (int32_t root = 0; root < graph->vertices; root++) {
        if (fusion->place[root] != UNTRACED)
            continue;
        const int32_t size = trace_piece(fusion, &two, root, meter);
        int64_t whole_gain = 0, at_stake = 0;
        for (int32_t i = 0; i < size; i++) {
            whole_gain += gain_of(&two, fusion->piece[i]);
            at_stake += llabs(gain_of(&two, fusion->piece[i]));
        }
        const bool cut = size > 1 && !fusion->closure.overflowed && at_stake < MAX_TOTAL_GAIN;
        const int64_t part_gain = cut ? sc_closure_solve(&fusion->closure, meter) : 0;
        for (int32_t i = 0; i < size; i++) {
            const int32_t v = fusion->piece[i];
            if (whole_gain >= part_gain || (cut && sc_closure_has(&fusion->closure, i)))
                base[v] = other[v];
            fusion->place[v] = SETTLED;
        }
        total += SC_MAX(whole_gain, part_gain);
    }
    return total;
}

#include "engines/tight/transversals.h"

enum { SET, OPEN, UNTRIED, FRAME };

void sc_transversals_init(sc_transversals *list, sc_arena *arena, const sc_kernels *kernels,
                          const sc_matrix *matrix, int32_t cliques, uint64_t seed) {
    const int32_t n = matrix->vertices, words = (n + 63) / 64;
    *list = (sc_transversals){.kernels = kernels, .matrix = matrix, .random = {seed}, .words = words};
    list->cliques = SC_NEW(arena, uint64_t, cliques * words);
    list->among = SC_NEW(arena, uint64_t, words);
    list->partners = SC_NEW(arena, uint64_t, n * words);
    list->barred = SC_NEW(arena, uint64_t, n * words);
    list->stack = SC_NEW(arena, uint64_t, (n + 2) * FRAME * words);
}

static uint64_t *part_of(const sc_transversals *list, int32_t depth, int32_t part) {
    return list->stack + (size_t)(depth * FRAME + part) * list->words;
}

/* Branches on the missed clique with the fewest candidates. Returns false if none is missed. */
static bool choose_clique(sc_transversals *list, sc_meter *meter) {
    const int32_t words = list->words;
    const uint64_t *set = part_of(list, list->depth, SET), *open = part_of(list, list->depth, OPEN),
                   *best = NULL;
    int32_t fewest = INT32_MAX, k = 0;
    for (; k < list->clique_count && fewest > 0; k++) {
        const uint64_t *clique = list->cliques + (size_t)k * words;
        uint64_t met = 0;
        for (int32_t w = 0; w < words; w++)
            met |= clique[w] & set[w];
        const int32_t count = met ? INT32_MAX : list->kernels->count_common(clique, open, words);
        best = count < fewest ? clique : best;
        fewest = SC_MIN(fewest, count);
    }
    sc_charge_loop(meter, 30, k, 3 + words / 2);
    for (int32_t w = 0; w < words; w++)
        part_of(list, list->depth, UNTRIED)[w] = best ? best[w] & open[w] : 0;
    return best != NULL;
}

/* Returns false if no set can hold the vertex. */
static bool trace_orbit(sc_transversals *list, const sc_symmetry *group, uint32_t keeping, int32_t v) {
    uint64_t *partners = list->partners + (size_t)v * list->words,
             *barred = list->barred + (size_t)v * list->words;
    SC_ZERO(partners, list->words);
    SC_ZERO(barred, list->words);
    for (int32_t element = 0; element < group->order; element++) {
        const int32_t image = sc_images(group, element)[v];
        sc_put(keeping >> element & 1 ? partners : barred, image);
        for (int32_t w = 0; keeping >> element & 1 && w < list->words; w++)
            barred[w] |= sc_row(list->matrix, image)[w];
    }
    const bool consistent = list->kernels->count_common(partners, barred, list->words) == 0;
    for (int32_t w = 0; w < list->words; w++)
        barred[w] |= partners[w];
    return consistent;
}

void sc_transversals_start(sc_transversals *list, const sc_symmetry *group, uint32_t keeping,
                           sc_meter *meter) {
    list->depth = 0;
    SC_ZERO(list->stack, FRAME * list->words);
    for (int32_t v = 0; v < list->matrix->vertices; v++)
        if (sc_has(list->among, v) && trace_orbit(list, group, keeping, v))
            sc_put(part_of(list, 0, OPEN), v);
    sc_charge_each(meter, list->matrix->vertices, 40);
    choose_clique(list, meter);
}

/* The first member from a random place on, or -1. */
static int32_t draw_member(sc_transversals *list, const uint64_t *set) {
    const int32_t from = sc_random_below(&list->random, list->matrix->vertices);
    for (int32_t w = from / 64; w < list->words; w++) {
        const uint64_t later = w == from / 64 ? set[w] >> from % 64 << from % 64 : set[w];
        if (later)
            return sc_lowest(w, later);
    }
    return sc_first_member(set, list->words);
}

const uint64_t *sc_transversals_next(sc_transversals *list, sc_meter *meter) {
    const size_t words = (size_t)list->words;
    for (const int64_t end = sc_chunk_end(meter); list->depth >= 0 && meter->ticks < end;) {
        const int32_t depth = list->depth, v = draw_member(list, part_of(list, depth, UNTRIED));
        list->depth += v < 0 ? -1 : 1;
        if (v < 0)
            continue;
        sc_drop(part_of(list, depth, UNTRIED), v);
        for (size_t w = 0; w < words; w++) {
            part_of(list, depth + 1, SET)[w] = part_of(list, depth, SET)[w] | list->partners[v * words + w];
            part_of(list, depth + 1, OPEN)[w] = part_of(list, depth, OPEN)[w] & ~list->barred[v * words + w];
        }
        if (!choose_clique(list, meter))
            return part_of(list, depth + 1, SET);
    }
    return NULL;
}

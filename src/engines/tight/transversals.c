#include "engines/tight/transversals.h"

enum { SET, OPEN, UNTRIED, FRAME };

void sc_transversals_init(sc_transversals *list, sc_arena *arena, const sc_kernels *kernels,
                          const sc_matrix *matrix, int32_t cliques, uint64_t seed) {
    const int32_t n = matrix->vertices, words = (n + 63) / 64;
    *list = (sc_transversals){.kernels = kernels, .matrix = matrix, .random = {seed}, .words = words};
    list->cliques = SC_NEW(arena, uint64_t, (cliques + SC_BLOCK_WORDS) * words);
    list->among = SC_NEW(arena, uint64_t, words);
    list->partners = SC_NEW(arena, uint64_t, n * words);
    list->barred = SC_NEW(arena, uint64_t, n * words);
    list->stack = SC_NEW(arena, uint64_t, (n + 2) * FRAME * words);
}

static uint64_t *part_of(const sc_transversals *list, int32_t depth, int32_t part) {
    return list->stack + (size_t)(depth * FRAME + part) * list->words;
}

static uint64_t *word_of_clique(const sc_transversals *list, int32_t k, int32_t w) {
    return list->cliques + ((size_t)k / SC_BLOCK_WORDS * list->words + w) * SC_BLOCK_WORDS +
           k % SC_BLOCK_WORDS;
}

void sc_transversals_add_clique(sc_transversals *list, const int32_t *begin, const int32_t *end) {
    const int32_t k = list->clique_count++;
    for (int32_t w = 0; w < list->words; w++)
        *word_of_clique(list, k, w) = 0;
    for (const int32_t *v = begin; v < end; v++)
        *word_of_clique(list, k, *v / 64) |= (uint64_t)1 << *v % 64;
}

/* Branches on the missed clique with the fewest candidates. Returns false if none is missed. */
static bool choose_clique(sc_transversals *list, sc_meter *meter) {
    const uint64_t *open = part_of(list, list->depth, OPEN);
    const int32_t k = list->kernels->narrowest_missed(list->cliques, list->clique_count, list->words,
                                                      part_of(list, list->depth, SET), open);
    sc_charge(meter, 30 + list->clique_count * (4 + list->words) / 8);
    for (int32_t w = 0; w < list->words; w++)
        part_of(list, list->depth, UNTRIED)[w] = k >= 0 ? *word_of_clique(list, k, w) & open[w] : 0;
    return k >= 0;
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

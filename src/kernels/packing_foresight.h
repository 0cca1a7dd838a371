/* What a packing leaves for the next stage: the stable sets that are one smaller than the pool's. */
#ifndef SC_KERNELS_PACKING_FORESIGHT_H
#define SC_KERNELS_PACKING_FORESIGHT_H

#include <math.h>

#include "kernels/packing_state.h"
#include "kernels/vector.h"

/* Added to a count, since the last few sets matter less than their logarithm says. */
static const float FEW_SETS = 5;

/* The stable sets of `size` vertices, which is 2 or more, that are `among` those and not `barred`. */
static int32_t count_stable_sets(const sc_matrix *graph, const uint64_t *among, const uint64_t *barred,
                                 int32_t size, int64_t *ticks) {
    const int32_t words = graph->words;
    uint64_t open[SC_MATRIX_MAX_WORDS];
    int32_t count = 0;
    bits pairs = bits_splat(0);
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        bits_store(open + w, bits_load(among + w) & ~bits_load(barred + w));
    *ticks += 10 + words / 2;
    for (int32_t base = 0; base < words; base += 64)
        for (uint64_t occupied = common_words(open, open, base, words); occupied; occupied &= occupied - 1)
            for (const int32_t w = base + __builtin_ctzll(occupied); open[w]; *ticks += 4 + words / 8) {
                const uint64_t *row = sc_row(graph, sc_lowest(w, open[w]));
                open[w] &= open[w] - 1;
                count += size > 2 ? count_stable_sets(graph, open, row, size - 1, ticks) : 0;
                for (int32_t x = w / BITS_WORDS * BITS_WORDS; size == 2 && x < words; x += BITS_WORDS)
                    pairs += bits_count(bits_load(open + x) & ~bits_load(row + x));
            }
    return count + bits_total(pairs);
}

static float subsets(int32_t vertices, int32_t size) {
    float count = 1;
    for (int32_t i = 0; i < size; i++)
        count *= (float)SC_MAX(vertices - i, 0) / (float)(i + 1);
    return count;
}

static void begin_foresight(sc_packing_state *state, int64_t *ticks) {
    static const uint64_t NOBODY[SC_MATRIX_MAX_WORDS];
    sc_packing_foresight *sight = &state->foresight;
    const int32_t size = state->set_size - 1;
    sight->sets = count_stable_sets(state->graph, state->uncovered, NOBODY, size, ticks);
    sight->density = (float)(sight->sets + 1) / fmaxf(1, subsets(state->uncovered_count, size));
    sight->value = sight->weight * (float)state->uncovered_count / (float)size;
}

static float worth_of_rest(const sc_packing_state *state, int32_t sets, int32_t vertices) {
    const float usual = state->foresight.density * subsets(vertices, state->set_size - 1);
    return state->foresight.value * logf(((float)sets + FEW_SETS) / (usual + FEW_SETS));
}

static bool holds(const sc_packing_state *state, int32_t set, int32_t vertex) {
    bool found = false;
    for (int32_t i = 0; set != SC_NONE && i < state->set_size; i++)
        found |= state->sets[(size_t)set * state->set_size + i] == vertex;
    return found;
}

/* Covers or uncovers the members of `set` that `other` lacks, and returns the sets that go or come. */
static int32_t flip_and_count(const sc_packing_state *state, int32_t set, int32_t other, uint64_t *rest,
                              int64_t *ticks) {
    int32_t count = 0;
    for (int32_t i = 0; set != SC_NONE && i < state->set_size; i++) {
        const int32_t v = state->sets[(size_t)set * state->set_size + i];
        if (holds(state, other, v))
            continue;
        const bool uncovering = !sc_has(rest, v);
        sc_drop(rest, v);
        count += count_stable_sets(state->graph, rest, sc_row(state->graph, v), state->set_size - 2, ticks);
        if (uncovering)
            sc_put(rest, v);
    }
    return count;
}

/* Of putting one set in and another out. Either may be SC_NONE. */
static sc_packing_gain foresee(const sc_packing_state *state, int32_t in, int32_t out, int64_t *ticks) {
    uint64_t rest[SC_MATRIX_MAX_WORDS];
    SC_COPY(rest, state->uncovered, state->graph->words);
    const int32_t added = (in != SC_NONE) - (out != SC_NONE), before = state->foresight.sets;
    const int32_t kept = before - flip_and_count(state, in, out, rest, ticks),
                  after = kept + flip_and_count(state, out, in, rest, ticks);
    const float gain = (float)added +
                       worth_of_rest(state, after, state->uncovered_count - added * state->set_size) -
                       worth_of_rest(state, before, state->uncovered_count);
    return (sc_packing_gain){.gain = gain, .next_sets = after};
}

#endif

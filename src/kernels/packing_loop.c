#include "kernels/class_update.h"
#include "kernels/packing_state.h"

SC_INLINE int32_t size_of(const sc_packing_state *state, int32_t set) {
    return state->set_size - (set >= state->first_smaller);
}

SC_INLINE void flip_set(sc_packing_state *state, int32_t set) {
    const int32_t *members = state->sets + (size_t)set * state->set_size;
    for (int32_t i = 0, size = size_of(state, set); i < size; i++)
        flip(state->uncovered, members[i]);
}

/* What a set is worth when `others` vertices stay uncovered beside it. */
SC_INLINE float worth(const sc_packing_state *state, int32_t set, int32_t others, int32_t words) {
    const int32_t *members = state->sets + (size_t)set * state->set_size, size = size_of(state, set);
    int32_t edges = 0;
    for (int32_t i = 0; i < size; i++)
        edges += count_common(state->graph->bits + (size_t)members[i] * words, state->uncovered, words);
    const float usual = state->density * (float)size * (float)others;
    return (set < state->first_smaller ? state->larger_worth : 1) +
           state->edge_value * ((float)edges - usual);
}

/* Tries to drop a set, add one, or swap one in. Returns the number of sets that it moved. */
SC_INLINE int32_t propose(sc_packing_state *state, int32_t words) {
    sc_class_table *table = &state->table;
    const int32_t pool_words = table->matrix->words;
    const uint64_t *chosen = table->sets, *near = chosen + pool_words, *odd = near + pool_words;
    const uint64_t draw = sc_random_bits(&state->random), chance = sc_random_bits(&state->random);
    int32_t in = SC_NONE, out = SC_NONE, others = state->uncovered_count;
    float gain = 0;
    if (draw >> 61 == 0) {
        out = pick(chosen, draw, pool_words);
    } else {
        in = pick(near, draw, pool_words);
        if (in != SC_NONE && sc_has(odd, in))
            out = first_common(sc_row(table->matrix, in), chosen, pool_words);
    }
    if (out != SC_NONE) {
        gain -= worth(state, out, others, words);
        flip_set(state, out);
        others += size_of(state, out);
    }
    if (in != SC_NONE) {
        others -= size_of(state, in);
        gain += worth(state, in, others, words);
    }
    if (-gain > state->temperature * sc_exponential(chance)) {
        if (out != SC_NONE)
            flip_set(state, out);
        return 0;
    }
    if (out != SC_NONE)
        class_update(table, out, 0, false, pool_words);
    if (in != SC_NONE) {
        class_update(table, in, 0, true, pool_words);
        flip_set(state, in);
    }
    state->uncovered_count = others;
    state->value += gain;
    return (in != SC_NONE) + (out != SC_NONE);
}

SC_INLINE int64_t run(sc_packing_state *state, int64_t ticks, int32_t words) {
    const int32_t pool_words = state->table.matrix->words;
    int64_t used = 0;
    while (used < ticks) {
        const int32_t moved = propose(state, words);
        used += 20 + pool_words / 4 + state->set_size * (2 + words / 8) +
                moved * sc_class_update_ticks(&state->table);
        if (moved && state->value > state->best_value && state->table.size[0] > 0) {
            state->best_value = state->value;
            SC_COPY(state->best, state->table.sets, pool_words);
        }
    }
    return used;
}

int64_t SC_KERNEL(sc_packing_moves)(sc_packing_state *state, int64_t ticks) {
    return SC_SPECIALIZE(run, state->graph->words, state, ticks);
}

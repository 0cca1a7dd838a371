#include "kernels/class_update.h"
#include "kernels/packing_foresight.h"

enum { PROPOSALS_PER_DROP = 8 };
/* In temperatures, a toll on every swap: most swaps that gain nothing are undone at once. */
static const float TOLL = 0.5F;
/* Foresight is too slow for all the drops that fail. None loses less than this. */
static const float LEAST_LOSS = 0.3F;

SC_INLINE int32_t size_of(const sc_packing_state *state, int32_t set) {
    return state->set_size - (set >= state->first_smaller);
}

SC_INLINE void flip_set(const sc_packing_state *state, int32_t set, uint64_t *vertices) {
    const int32_t *members = state->sets + (size_t)set * state->set_size;
    for (int32_t i = 0, size = size_of(state, set); i < size; i++)
        vertices[members[i] >> 6] ^= (uint64_t)1 << (members[i] & 63);
}

/* What a set is worth when `others` vertices stay uncovered beside it. */
SC_INLINE float worth(const sc_packing_state *state, int32_t set, const uint64_t *uncovered, int32_t others,
                      int32_t words) {
    const int32_t *members = state->sets + (size_t)set * state->set_size, size = size_of(state, set);
    bits edges = bits_splat(0);
    for (int32_t i = 0; i < size; i++)
        edges += tally_common(state->graph->bits + (size_t)members[i] * words, uncovered, words);
    const float usual = state->density * (float)size * (float)others;
    return (set < state->first_smaller ? state->larger_worth : 1) +
           state->edge_value * ((float)bits_total(edges) - usual);
}

/* The chosen set that has to go if this one is dropped or added, or SC_NONE. */
SC_INLINE int32_t displaced_by(const sc_packing_state *state, int32_t set, bool dropping) {
    const sc_class_table *table = &state->table;
    return dropping ? set
           : sc_has(sc_class_odd(table, 0), set)
               ? first_common(sc_row(table->matrix, set), table->sets, table->matrix->words)
               : SC_NONE;
}

SC_INLINE float gain_by_edges(const sc_packing_state *state, int32_t in, int32_t out, int64_t *ticks,
                              int32_t words) {
    const int32_t others = state->uncovered_count;
    *ticks += state->set_size * (2 + words / 8);
    if (in == SC_NONE)
        return -worth(state, out, state->uncovered, others, words);
    if (out == SC_NONE)
        return worth(state, in, state->uncovered, others - size_of(state, in), words);
    uint64_t freed[SC_MATRIX_MAX_WORDS];
    SC_COPY(freed, state->uncovered, words);
    flip_set(state, out, freed);
    return -worth(state, out, state->uncovered, others, words) +
           worth(state, in, freed, others + size_of(state, out) - size_of(state, in), words);
}

/* Most moves fail and are soon drawn again, so a gain is remembered until the packing changes. */
SC_INLINE sc_packing_gain gain_of(sc_packing_state *state, int32_t set, bool dropping, int64_t *ticks,
                                  int32_t words) {
    sc_packing_gain *known = &state->gains[set];
    if (known->version == state->version)
        return *known;
    const int32_t in = dropping ? SC_NONE : set, out = displaced_by(state, set, dropping);
    *known = state->foresight.on ? foresee(state, in, out, ticks)
                                 : (sc_packing_gain){.gain = gain_by_edges(state, in, out, ticks, words)};
    const float leaving = out == SC_NONE ? 0 : state->guide[out] + (dropping ? 0 : TOLL * state->temperature);
    known->appeal = known->gain + (dropping ? state->drop_favour : state->guide[in]) - leaving;
    known->version = state->version;
    return *known;
}

/* Tries to drop a set, add one, or swap one in. Returns true if it did. */
SC_INLINE bool propose(sc_packing_state *state, int64_t *ticks, int32_t words) {
    sc_class_table *table = &state->table;
    const int32_t pool_words = table->matrix->words;
    const uint64_t draw = sc_random_bits(&state->random);
    const bool dropping = (draw >> 56) % PROPOSALS_PER_DROP == 0;
    const int32_t set = pick(table->sets + (dropping ? 0 : pool_words), draw, pool_words);
    *ticks += 20 + pool_words / 4;
    const float allowed = state->temperature * sc_exponential(sc_random_bits(&state->random));
    if (set == SC_NONE || (dropping && state->foresight.on && LEAST_LOSS - state->drop_favour > allowed))
        return false;
    const sc_packing_gain move = gain_of(state, set, dropping, ticks, words);
    if (-move.appeal > allowed)
        return false;
    const int32_t out = displaced_by(state, set, dropping);
    if (dropping)
        class_update(table, set, 0, false, pool_words);
    else if (out == SC_NONE)
        class_update(table, set, 0, true, pool_words);
    else
        class_exchange(table, set, out, 0, pool_words);
    /* A set meets no more chosen ones than it has members. */
    table->planes = SC_MIN(table->planes, sc_bit_length(state->set_size + 1));
    if (out != SC_NONE)
        flip_set(state, out, state->uncovered);
    if (!dropping)
        flip_set(state, set, state->uncovered);
    state->uncovered_count +=
        (out == SC_NONE ? 0 : size_of(state, out)) - (dropping ? 0 : size_of(state, set));
    state->value += move.gain;
    state->foresight.sets = move.next_sets;
    state->version++;
    *ticks += 20 + 2 * sc_class_update_ticks(table);
    return true;
}

SC_INLINE int64_t run(sc_packing_state *shared, int64_t ticks, int32_t words) {
    sc_packing_state copy = *shared, *state = &copy; /* a local copy cannot alias the tables */
    const int32_t pool_words = state->table.matrix->words;
    const uint64_t *near = state->table.sets + pool_words;
    int64_t used = 0;
    if (state->foresight.on && state->foresight.sets == SC_NONE)
        begin_foresight(state, &used);
    /* A chosen set is drawn less often than one that could come in, and this makes up for it. */
    state->drop_favour =
        state->temperature * logf((PROPOSALS_PER_DROP - 1) * (float)(state->table.size[0] + 1) /
                                  (float)(count_common(near, near, pool_words) + 1));
    while (used < ticks) {
        if (propose(state, &used, words) && state->value > state->best_value && state->table.size[0] > 0) {
            state->best_value = state->value;
            SC_COPY(state->best, state->table.sets, pool_words);
        }
    }
    *shared = copy;
    return used;
}

int64_t SC_KERNEL(sc_packing_moves)(sc_packing_state *state, int64_t ticks) {
    return SC_SPECIALIZE(run, state->graph->words, state, ticks);
}

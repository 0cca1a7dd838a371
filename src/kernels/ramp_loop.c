#include "kernels/class_update.h"
#include "kernels/ramp_state.h"

/* Proposals come in bursts of one kind to one class, which keeps its rows in cache and the branches
 * predictable. The other three are chances in 256. */
enum { BURST = 8, TO_ANY_CLASS = 48, UNCOLORING = 56, FROM_ANYWHERE = 64 };

SC_INLINE float price_of(const sc_ramp_state *ramp, int32_t vertex, int32_t words) {
    const uint64_t *row = ramp->table.matrix->bits + (size_t)vertex * words;
    return ramp->base_price + ramp->degree_price * (float)count_common(row, ramp->uncolored, words);
}

SC_INLINE void recolor(sc_ramp_state *ramp, int32_t vertex, int32_t to, int32_t words) {
    const int32_t from = ramp->table.color[vertex];
    if (from == SC_NONE || to == SC_NONE)
        flip(ramp->uncolored, vertex);
    if (from != SC_NONE)
        class_update(&ramp->table, vertex, from, false, words);
    if (to != SC_NONE)
        class_update(&ramp->table, vertex, to, true, words);
}

/* Each of these tries one move, and returns the number of vertices that it moved. */

SC_INLINE int32_t try_uncoloring(sc_ramp_state *ramp, int32_t c, uint64_t draw, float allowed,
                                 int32_t words) {
    const int32_t vertex = pick(sc_class_sets(&ramp->table, c, words), draw, words);
    if (vertex == SC_NONE || price_of(ramp, vertex, words) - (float)c > allowed)
        return 0;
    recolor(ramp, vertex, SC_NONE, words);
    return 1;
}

SC_INLINE int32_t try_joining(sc_ramp_state *ramp, int32_t c, const uint64_t *among, uint64_t draw,
                              float allowed, int32_t words) {
    const sc_class_table *table = &ramp->table;
    const uint64_t *members = sc_class_sets(table, c, words), *near = members + words;
    const int32_t vertex = pick_common(near, among, draw, words);
    if (vertex == SC_NONE)
        return 0;
    const int32_t home = table->color[vertex];
    const float saved = home == SC_NONE ? price_of(ramp, vertex, words) : (float)home;
    int32_t ejected = SC_NONE, ejected_to = SC_NONE;
    float paid = (float)c;
    if (sc_has(near + words, vertex)) {
        ejected = first_common(table->matrix->bits + (size_t)vertex * words, members, words);
        paid = price_of(ramp, ejected, words) - (home == SC_NONE ? ramp->degree_price : 0);
        if (home != SC_NONE && saved < paid && sc_has(sc_class_sets(table, home, words) + words, ejected)) {
            ejected_to = home;
            paid = saved;
        }
    }
    if (paid - saved > allowed)
        return 0;
    recolor(ramp, vertex, c, words);
    if (ejected == SC_NONE)
        return 1;
    recolor(ramp, ejected, ejected_to, words);
    return 2;
}

SC_INLINE int64_t run(sc_ramp_state *shared, int64_t ticks, int32_t words) {
    sc_ramp_state ramp = *shared;
    const int64_t proposal_ticks = 14 + words / 2, move_ticks = sc_class_update_ticks(&ramp.table) + 4;
    int64_t used = 0;
    for (; used < ticks; ramp.proposals += BURST) {
        const uint64_t plan = sc_random_bits(&ramp.random);
        const int32_t first = (plan >> 16 & 0xff) < TO_ANY_CLASS ? 0 : ramp.first_fluid;
        const int32_t c = first + sc_scale16(plan, ramp.open_classes - first);
        for (int32_t i = 0; i < BURST; i++) {
            const uint64_t draw = sc_random_bits(&ramp.random), kind = plan >> 24 & 0xff;
            const float allowed = ramp.temperature * sc_exponential(draw >> 32);
            const int32_t moved =
                kind < UNCOLORING
                    ? try_uncoloring(&ramp, c, draw, allowed, words)
                    : try_joining(&ramp, c,
                                  kind < UNCOLORING + FROM_ANYWHERE ? ramp.table.everyone : ramp.uncolored,
                                  draw, allowed, words);
            used += proposal_ticks + moved * move_ticks;
        }
    }
    *shared = ramp;
    return used;
}

int64_t SC_KERNEL(sc_ramp_moves)(sc_ramp_state *ramp, int64_t ticks) {
    return SC_SPECIALIZE(run, ramp->table.matrix->words, ramp, ticks);
}

#include "kernels/class_update.h"
#include "kernels/ramp_state.h"

/* Proposals come in bursts of one kind to one class, which keeps its rows in cache and the branches
 * predictable. The other three are chances in 256. */
enum { BURST = 8, TO_ANY_CLASS = 48, UNCOLORING = 56, FROM_ANYWHERE = 64 };

/* `ruled` is a constant in each copy of the loop, so the plain problem pays nothing for the terms. */

SC_INLINE float price_of(const sc_ramp_state *ramp, int32_t vertex, bool ruled, int32_t words) {
    const uint64_t *row = ramp->table.matrix->bits + (size_t)vertex * words;
    const float price =
        ramp->base_price + ramp->degree_price * (float)count_common(row, ramp->uncolored, words);
    return ruled ? price + ramp->terms.vertices[vertex].weight * ramp->terms.price_per_weight +
                       ramp->terms.vertices[vertex].surcharge
                 : price;
}

SC_INLINE float cost_in(const sc_ramp_state *ramp, int32_t vertex, int32_t c, bool ruled) {
    return ruled ? ramp->terms.vertices[vertex].weight * (float)c : (float)c;
}

/* With `leaving` gone from the class, unless that is SC_NONE. */
SC_INLINE bool may_join(const sc_ramp_state *ramp, int32_t vertex, int32_t c, int32_t leaving,
                        int32_t words) {
    const sc_ramp_terms *terms = &ramp->terms;
    return sc_has(terms->allowed + (size_t)c * words, vertex) &&
           terms->vertices[vertex].size <=
               terms->room[c] + (leaving == SC_NONE ? 0 : terms->vertices[leaving].size);
}

SC_INLINE void recolor(sc_ramp_state *ramp, int32_t vertex, int32_t to, bool ruled, int32_t words) {
    const int32_t from = ramp->table.color[vertex];
    if (from == SC_NONE || to == SC_NONE)
        flip(ramp->uncolored, vertex);
    if (from != SC_NONE)
        class_update(&ramp->table, vertex, from, false, words);
    if (to != SC_NONE)
        class_update(&ramp->table, vertex, to, true, words);
    if (ruled && from != SC_NONE)
        ramp->terms.room[from] += ramp->terms.vertices[vertex].size;
    if (ruled && to != SC_NONE)
        ramp->terms.room[to] -= ramp->terms.vertices[vertex].size;
}

/* Each of these tries one move, and returns the number of vertices that it moved. */

SC_INLINE int32_t try_uncoloring(sc_ramp_state *ramp, int32_t c, uint64_t draw, float allowed, bool ruled,
                                 int32_t words) {
    const int32_t vertex = pick(sc_class_sets(&ramp->table, c, words), draw, words);
    if (vertex == SC_NONE || price_of(ramp, vertex, ruled, words) - cost_in(ramp, vertex, c, ruled) > allowed)
        return 0;
    recolor(ramp, vertex, SC_NONE, ruled, words);
    return 1;
}

SC_INLINE int32_t try_joining(sc_ramp_state *ramp, int32_t c, const uint64_t *among, uint64_t draw,
                              float allowed, bool ruled, int32_t words) {
    const sc_class_table *table = &ramp->table;
    const uint64_t *members = sc_class_sets(table, c, words), *near = members + words;
    const int32_t vertex = pick_common(near, among, draw, words);
    if (vertex == SC_NONE)
        return 0;
    const int32_t home = table->color[vertex];
    const float saved =
        home == SC_NONE ? price_of(ramp, vertex, ruled, words) : cost_in(ramp, vertex, home, ruled);
    int32_t ejected = SC_NONE, ejected_to = SC_NONE;
    float paid = cost_in(ramp, vertex, c, ruled);
    if (sc_has(near + words, vertex)) {
        ejected = first_common(table->matrix->bits + (size_t)vertex * words, members, words);
        float outside = price_of(ramp, ejected, ruled, words) - (home == SC_NONE ? ramp->degree_price : 0);
        if (home != SC_NONE && cost_in(ramp, ejected, home, ruled) < outside &&
            sc_has(sc_class_sets(table, home, words) + words, ejected) &&
            (!ruled || may_join(ramp, ejected, home, vertex, words))) {
            ejected_to = home;
            outside = cost_in(ramp, ejected, home, ruled);
        }
        paid = ruled ? paid - cost_in(ramp, ejected, c, ruled) + outside : outside;
    }
    if (paid - saved > allowed || (ruled && !may_join(ramp, vertex, c, ejected, words)))
        return 0;
    recolor(ramp, vertex, c, ruled, words);
    if (ejected == SC_NONE)
        return 1;
    recolor(ramp, ejected, ejected_to, ruled, words);
    return 2;
}

SC_INLINE int64_t run(sc_ramp_state *shared, int64_t ticks, bool ruled, int32_t words) {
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
                    ? try_uncoloring(&ramp, c, draw, allowed, ruled, words)
                    : try_joining(&ramp, c,
                                  kind < UNCOLORING + FROM_ANYWHERE ? ramp.table.everyone : ramp.uncolored,
                                  draw, allowed, ruled, words);
            used += proposal_ticks + moved * move_ticks;
        }
    }
    *shared = ramp;
    return used;
}

int64_t SC_KERNEL(sc_ramp_moves)(sc_ramp_state *ramp, int64_t ticks) {
    const int32_t words = ramp->table.matrix->words;
    return ramp->terms.vertices ? SC_SPECIALIZE(run, words, ramp, ticks, true)
                                : SC_SPECIALIZE(run, words, ramp, ticks, false);
}

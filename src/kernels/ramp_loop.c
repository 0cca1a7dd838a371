#include "kernels/batch_draws.h"
#include "kernels/class_update.h"
#include "kernels/ramp_state.h"

/* Proposals come in batches of one kind, each to another class. They are priced against one state and without
 * branches, so that the processor works on several at once. These are chances in 256. */
enum { TO_ANY_CLASS = 48, UNCOLORING = 38, FROM_ANYWHERE = 44 };

typedef enum kind { UNCOLOR, JOIN_FROM_ANYWHERE, JOIN_UNCOLORED } kind;

typedef struct proposal {
    int32_t vertex, home, target;
    int32_t ejected; /* meaningful if `ejects` */
    bool ejects, trades;
} proposal;

/* `ruled` and a kind are constants in each copy of the loop, so the plain problem pays nothing for the terms.
 */

/* Less what its uncolored neighbours add. */
SC_INLINE float price_of(const sc_ramp_state *ramp, int32_t vertex, bool ruled) {
    return ruled ? ramp->base_price + ramp->terms.vertices[vertex].weight * ramp->terms.price_per_weight +
                       ramp->terms.vertices[vertex].surcharge
                 : ramp->base_price;
}

SC_INLINE bits uncolored_neighbours(const sc_ramp_state *ramp, int32_t vertex, bool counted, int32_t words) {
    return tally_common(ramp->table.matrix->bits + (size_t)vertex * words, ramp->uncolored, words) &
           bits_splat(-(uint64_t)counted);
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

/* These two return true to accept. */

SC_INLINE bool price_uncoloring(const sc_ramp_state *ramp, proposal *move, float allowed, bool ruled,
                                int32_t words) {
    const int32_t degree = bits_total(uncolored_neighbours(ramp, move->vertex, true, words));
    move->home = move->target;
    return price_of(ramp, move->vertex, ruled) + ramp->degree_price * (float)degree -
               cost_in(ramp, move->vertex, move->home, ruled) <=
           allowed;
}

SC_INLINE float choose_cost(bool condition, float yes, float no) {
    int32_t patterns[2];
    memcpy(patterns, (float[]){yes, no}, sizeof patterns);
    patterns[0] = choose(condition, patterns[0], patterns[1]);
    memcpy(&yes, patterns, sizeof yes);
    return yes;
}

SC_INLINE bool price_joining(const sc_ramp_state *ramp, proposal *move, float allowed, kind what, bool ruled,
                             int32_t words) {
    const int32_t vertex = move->vertex, ejected = move->ejected, c = move->target;
    const int32_t home = move->home = what == JOIN_UNCOLORED ? SC_NONE : ramp->table.color[vertex];
    const bool ejects = move->ejects, colored = home != SC_NONE;
    const int32_t degree = bits_total(uncolored_neighbours(ramp, ejected, ejects, words) -
                                      uncolored_neighbours(ramp, vertex, !colored, words)) -
                           (ejects & !colored);
    const float joining =
        cost_in(ramp, vertex, c, ruled) -
        choose_cost(colored, cost_in(ramp, vertex, home, ruled), price_of(ramp, vertex, ruled));
    const float left = cost_in(ramp, ejected, c, ruled);
    const float outside =
        choose_cost(ejects, price_of(ramp, ejected, ruled) - left, 0) + ramp->degree_price * (float)degree;
    const float at_home = cost_in(ramp, ejected, home, ruled) - left;
    move->trades = ejects & colored & (at_home < outside) &
                       sc_has(sc_class_sets(&ramp->table, SC_MAX(home, 0), words) + words, ejected) &&
                   (!ruled || may_join(ramp, ejected, home, vertex, words));
    return joining + choose_cost(move->trades, at_home, outside) <= allowed &&
           (!ruled || may_join(ramp, vertex, c, ejects ? ejected : SC_NONE, words));
}

SC_INLINE void book(sc_ramp_state *ramp, int32_t vertex, int32_t from, int32_t to, bool ruled) {
    if (from == SC_NONE || to == SC_NONE)
        flip(ramp->uncolored, vertex);
    if (ruled && from != SC_NONE)
        ramp->terms.room[from] += ramp->terms.vertices[vertex].size;
    if (ruled && to != SC_NONE)
        ramp->terms.room[to] -= ramp->terms.vertices[vertex].size;
    ramp->table.color[vertex] = to;
}

/* Returns the number of vertices moved. */
SC_INLINE int32_t apply(sc_ramp_state *ramp, const proposal *move, kind what, bool ruled, int32_t words) {
    sc_class_table *table = &ramp->table;
    const int32_t home = what == JOIN_UNCOLORED ? SC_NONE : move->home;
    const bool ejects = what != UNCOLOR && move->ejects, trades = what == JOIN_FROM_ANYWHERE && move->trades;
    if (trades)
        class_exchange(table, move->ejected, move->vertex, home, words);
    else if (home != SC_NONE)
        class_update(table, move->vertex, home, false, words);
    if (ejects) {
        class_exchange(table, move->vertex, move->ejected, move->target, words);
        book(ramp, move->ejected, move->target, trades ? home : SC_NONE, ruled);
    } else if (what != UNCOLOR) {
        class_update(table, move->vertex, move->target, true, words);
    }
    book(ramp, move->vertex, home, what == UNCOLOR ? SC_NONE : move->target, ruled);
    return 1 + ejects;
}

SC_INLINE uint64_t class_bit(int32_t c) {
    return (uint64_t)(c != SC_NONE) << (c & 63);
}

/* A move is dropped if an earlier one of the batch has touched its vertex or its classes. Returns the number
 * of vertices moved. */
SC_INLINE int32_t try_batch(sc_ramp_state *ramp, uint64_t plan, kind what, bool ruled, int32_t words) {
    const int32_t first = (plan >> 16 & 0xff) < TO_ANY_CLASS ? 0 : ramp->first_fluid;
    const int32_t count = SC_MIN(BATCH, ramp->open_classes - first);
    proposal moves[BATCH];
    const sc_class_table *table = &ramp->table;
    int32_t proposed[BATCH], found = 0;
    uint32_t passed = 0;
    batch_draws draws;
    draw_batch(&draws, &ramp->random, ramp->temperature);
    for (int32_t i = 0, c = first + sc_scale16(plan, ramp->open_classes - first); i < count; i++) {
        const uint64_t *members = sc_class_sets(table, c, words);
        const uint64_t *among = what == UNCOLOR ? members : members + words;
        moves[i].target = c;
        moves[i].vertex =
            pick_common(among, what == JOIN_UNCOLORED ? ramp->uncolored : among, draws.choice[i], words);
        proposed[found] = i;
        found += moves[i].vertex != SC_NONE;
        c = c + 1 < ramp->open_classes ? c + 1 : first;
    }
    for (int32_t k = 0; what != UNCOLOR && k < found; k++) {
        proposal *move = &moves[proposed[k]];
        const uint64_t *members = sc_class_sets(table, move->target, words);
        move->ejects = sc_has(members + 2 * (size_t)words, move->vertex);
        move->ejected = first_common(table->matrix->bits + (size_t)move->vertex * words, members, words);
    }
    for (int32_t k = 0; k < found; k++) {
        const int32_t i = proposed[k];
        passed |=
            (uint32_t)(what == UNCOLOR ? price_uncoloring(ramp, &moves[i], draws.allowed[i], ruled, words)
                                       : price_joining(ramp, &moves[i], draws.allowed[i], what, ruled, words))
            << i;
    }
    ramp->proposals += count;
    int32_t moved = 0;
    for (uint64_t touched = 0; passed; passed &= passed - 1) {
        const proposal *move = &moves[__builtin_ctz(passed)];
        const uint64_t classes =
            what == JOIN_FROM_ANYWHERE ? class_bit(move->home) | class_bit(move->target) : 0;
        if (ramp->table.color[move->vertex] != move->home || touched & classes)
            continue;
        touched |= classes;
        moved += apply(ramp, move, what, ruled, words);
    }
    return moved;
}

SC_INLINE int64_t run(sc_ramp_state *shared, int64_t ticks, bool ruled, int32_t words) {
    sc_ramp_state ramp = *shared;
    const int64_t proposal_ticks = 14 + words / 2, move_ticks = sc_class_update_ticks(&ramp.table) + 4;
    int64_t used = 0;
    while (used < ticks) {
        const uint64_t plan = sc_random_bits(&ramp.random), chance = plan >> 24 & 0xff;
        const int64_t before = ramp.proposals;
        const int32_t moved = chance < UNCOLORING ? try_batch(&ramp, plan, UNCOLOR, ruled, words)
                              : chance < UNCOLORING + FROM_ANYWHERE
                                  ? try_batch(&ramp, plan, JOIN_FROM_ANYWHERE, ruled, words)
                                  : try_batch(&ramp, plan, JOIN_UNCOLORED, ruled, words);
        used += (ramp.proposals - before) * proposal_ticks + moved * move_ticks;
    }
    *shared = ramp;
    return used;
}

int64_t SC_KERNEL(sc_ramp_moves)(sc_ramp_state *ramp, int64_t ticks) {
    const int32_t words = ramp->table.matrix->words;
    return ramp->terms.vertices ? SC_SPECIALIZE(run, words, ramp, ticks, true)
                                : SC_SPECIALIZE(run, words, ramp, ticks, false);
}

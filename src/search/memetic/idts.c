#include "search/memetic/idts.h"

#include <stdlib.h>

#include "model/coloring.h"

/* TS_F gives up after this many moves without progress, which takes a table with no room for a new class. */
enum { HOPELESS_MOVES = 10000 };

/* The cheapest move seen, ties broken at random. */
typedef struct choice {
    int64_t value;
    int32_t vertex, to, ties;
} choice;

static const choice NO_CHOICE = {INT64_MAX, SC_NONE, SC_NONE, 0};

static void consider(choice *best, sc_random *random, int64_t value, int32_t vertex, int32_t to) {
    if (value < best->value)
        *best = (choice){value, vertex, to, 1};
    else if (value == best->value && sc_random_below(random, ++best->ties) == 0)
        *best = (choice){value, vertex, to, best->ties};
}

void sc_idts_init(sc_idts *idts, sc_arena *arena, const sc_kernels *kernels, const sc_matrix *matrix,
                  int32_t color_capacity, const sc_hesa_settings *settings, uint64_t seed) {
    *idts = (sc_idts){.settings = settings, .matrix = matrix, .random = {seed}};
    sc_walk_init(&idts->walk, arena, kernels, matrix->vertices, color_capacity);
    idts->best_color = SC_NEW(arena, int32_t, matrix->vertices);
    idts->displaced = SC_NEW(arena, int32_t, matrix->vertices);
}

/* Records progress after a move or a jump. */
static void take_stock(sc_idts *idts) {
    const sc_walk *walk = &idts->walk;
    const bool progress =
        walk->conflicts > 0 ? walk->conflicts < idts->fewest_conflicts : walk->sum < idts->round_best;
    idts->idle_moves = progress ? 0 : idts->idle_moves + 1;
    idts->fewest_conflicts = SC_MIN(idts->fewest_conflicts, walk->conflicts);
    if (walk->conflicts > 0)
        return;
    idts->round_best = SC_MIN(idts->round_best, walk->sum);
    if (walk->sum <= idts->best_sum) { /* equal ones too, so that it drifts over plateaus */
        idts->best_sum = walk->sum;
        SC_COPY(idts->best_color, walk->table.color, idts->matrix->vertices);
    }
}

static void start_round(sc_idts *idts) {
    idts->round_best = INT64_MAX;
    idts->fewest_conflicts = INT32_MAX;
    take_stock(idts);
}

void sc_idts_start(sc_idts *idts, const int32_t *color, sc_meter *meter) {
    SC_ASSERT(sc_labels_within(color, idts->matrix->vertices, 0, idts->walk.table.capacity));
    sc_charge(meter, sc_walk_load(&idts->walk, idts->matrix, color));
    idts->round = 0;
    idts->best_sum = INT64_MAX;
    start_round(idts);
}

static int32_t jitter(sc_idts *idts) {
    return 1 + sc_random_below(&idts->random, 10);
}

/* A tenth of the sum. Where colors have costs, that is the sum at costs that begin at 1 and rise by about 1.
 */
static int32_t ts_o_tenure(sc_idts *idts) {
    const sc_walk *walk = &idts->walk;
    const int64_t offset = (walk->sizes.cost_of_rank[1] - walk->cost_step) * idts->matrix->vertices;
    return (int32_t)SC_MIN(llabs(walk->sum - offset) / (10 * walk->cost_step), INT32_MAX / 2) + jitter(idts);
}

/* One move towards feasibility. */
static int64_t ts_f(sc_idts *idts) {
    sc_walk *walk = &idts->walk;
    const int32_t classes = sc_walk_classes(walk);
    const bool may_open = (idts->idle_moves >= idts->settings->repair_patience || classes == 1) &&
                          classes < walk->table.capacity;
    choice best = NO_CHOICE;
    for (int32_t i = 0; i < walk->conflicting.count; i++) {
        const int32_t v = walk->conflicting.items[i], from = walk->table.color[v];
        for (int32_t rank = 0; rank < classes + may_open; rank++) {
            const int32_t to = walk->ranked[rank];
            /* Once a move is known that adds no conflict, a lone clash only yields to a near class. */
            if (to == from ||
                (best.value <= 0 && walk->clashes[v] == 1 && !sc_has(sc_class_near(&walk->table, to), v)))
                continue;
            const int32_t change = sc_class_count(&walk->table, to, v) - walk->clashes[v];
            const int64_t cost = sc_walk_cost(walk, from, to);
            const int64_t weight =
                (classes + 1) * walk->cost_step + (walk->aim == SC_LEAST_SUM || change < 0 ? -cost : cost);
            const int64_t value = (int64_t)change * SC_MAX(weight, 1);
            const bool beats_best = walk->conflicts + change == 0 && walk->sum + cost < idts->best_sum;
            if (value <= best.value && (beats_best || !sc_walk_is_tabu(walk, v, to)))
                consider(&best, &idts->random, value, v, to);
        }
    }
    const int64_t ticks = 20 + (int64_t)walk->conflicting.count * classes * 3;
    if (best.vertex == SC_NONE) {
        walk->now++;
        return ticks;
    }
    return ticks + sc_walk_move(walk, best.vertex, best.to, walk->conflicting.count * 3 / 5 + jitter(idts));
}

/* The cheapest conflict-free move. Targets are taken from the largest class down, so the cost of leaving any
 * given class only grows, and classes drop out of `movable` from the largest down as well. */
static choice cheapest_proper_move(sc_idts *idts, int64_t *ticks) {
    const sc_walk *walk = &idts->walk;
    const sc_class_table *table = &walk->table;
    const int32_t words = (idts->matrix->vertices + 63) / 64, classes = sc_walk_classes(walk);
    uint64_t movable[SC_MATRIX_MAX_WORDS];
    SC_COPY(movable, table->everyone, words);
    choice best = NO_CHOICE;
    for (int32_t rank = 0, dropped = 0; rank < classes && dropped < classes; rank++) {
        const int32_t to = walk->ranked[rank];
        for (; dropped < classes && sc_walk_cost(walk, walk->ranked[dropped], to) > best.value; dropped++)
            for (int32_t w = 0; w < words; w++)
                movable[w] &= ~sc_class_members(table, walk->ranked[dropped])[w];
        const uint64_t *near = sc_class_near(table, to), *odd = sc_class_odd(table, to);
        for (int32_t w = 0; w < words; w++)
            for (uint64_t free = near[w] & ~odd[w] & movable[w]; free; free &= free - 1, *ticks += 8) {
                const int32_t v = sc_lowest(w, free);
                const int64_t cost = sc_walk_cost(walk, table->color[v], to);
                if (cost <= best.value &&
                    (walk->sum + cost < idts->best_sum || !sc_walk_is_tabu(walk, v, to)))
                    consider(&best, &idts->random, cost, v, to);
            }
        *ticks += 4 + words;
    }
    return best;
}

/* One move of the search for a lower sum. */
static int64_t ts_o(sc_idts *idts) {
    int64_t ticks = 20;
    const choice best = cheapest_proper_move(idts, &ticks);
    if (best.vertex != SC_NONE)
        return ticks + sc_walk_move(&idts->walk, best.vertex, best.to, ts_o_tenure(idts));
    idts->idle_moves = idts->settings->descent_patience;
    return ticks;
}

static int64_t perturb(sc_idts *idts) {
    sc_walk *walk = &idts->walk;
    const int32_t classes = sc_walk_classes(walk);
    if (classes < 2)
        return 1;
    const int32_t v = sc_random_below(&idts->random, idts->matrix->vertices), from = walk->table.color[v];
    const int32_t to =
        walk->ranked[(walk->rank[from] + 1 + sc_random_below(&idts->random, classes - 1)) % classes];
    const int32_t count = sc_list_common(sc_row(idts->matrix, v), sc_class_members(&walk->table, to),
                                         idts->matrix->words, idts->displaced);
    int64_t ticks = sc_walk_move(walk, v, to, ts_o_tenure(idts));
    for (int32_t i = 0; i < count; i++)
        ticks += sc_walk_move(walk, idts->displaced[i], from, ts_o_tenure(idts));
    return ticks;
}

static int64_t return_to_best(sc_idts *idts) {
    sc_walk *walk = &idts->walk;
    int64_t ticks = idts->matrix->vertices / 2;
    for (int32_t v = 0; v < idts->matrix->vertices; v++)
        if (walk->table.color[v] != idts->best_color[v])
            ticks += sc_walk_move(walk, v, idts->best_color[v], 0);
    sc_walk_lift_tabus(walk);
    return ticks;
}

static int64_t advance_once(sc_idts *idts) {
    sc_walk *walk = &idts->walk;
    int64_t ticks = 1;
    if (walk->conflicts > 0 && idts->idle_moves > idts->settings->repair_patience + HOPELESS_MOVES) {
        idts->round = idts->settings->rounds;
    } else if (walk->conflicts > 0 || idts->idle_moves < idts->settings->descent_patience) {
        ticks = walk->conflicts > 0 ? ts_f(idts) : ts_o(idts);
        take_stock(idts);
    } else if (++idts->round < idts->settings->rounds) {
        const bool returns = idts->round % idts->settings->return_period == 0;
        if (returns)
            ticks += return_to_best(idts);
        if (!returns || idts->settings->perturb_on_return)
            ticks += perturb(idts);
        start_round(idts);
    }
    return ticks;
}

bool sc_idts_advance(sc_idts *idts, sc_meter *meter) {
    while (idts->round < idts->settings->rounds) {
        if (!sc_meter_running(meter))
            return false;
        for (const int64_t end = sc_chunk_end(meter);
             meter->ticks < end && idts->round < idts->settings->rounds;)
            sc_charge(meter, advance_once(idts));
    }
    return true;
}

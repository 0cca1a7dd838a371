#include "search/programs/pricing_walk.h"

#include "model/certificate.h"
#include "model/coloring.h"

enum { STEPS = 40, LEAST_EXCESS = SC_PRICE_SCALE / 10000 };

void sc_pricing_walk_init(sc_pricing_walk *walk, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                          uint64_t seed) {
    *walk = (sc_pricing_walk){.kernels = kernels, .random = {seed}};
    sc_class_table_init(&walk->table, arena, vertices, 1);
    walk->tabu_until = SC_NEW(arena, int64_t, vertices);
    walk->listed = SC_NEW(arena, int32_t, vertices);
}

static int64_t limit_of(const sc_pricing_walk *walk, int32_t size) {
    return walk->limits[SC_MIN(size, walk->largest)];
}

static int64_t remove_member(sc_pricing_walk *walk, int32_t vertex) {
    walk->kernels->class_remove(&walk->table, vertex);
    walk->tabu_until[vertex] = walk->now + 3 + sc_random_below(&walk->random, 6);
    return -walk->prices[vertex];
}

/* Puts a vertex in and its neighbours out. Returns the change in worth. */
static int64_t force_in(sc_pricing_walk *walk, int32_t vertex) {
    const sc_matrix *matrix = walk->table.matrix;
    int64_t change = walk->prices[vertex];
    for (int32_t i = sc_list_common(sc_row(matrix, vertex), sc_class_members(&walk->table, 0), matrix->words,
                                    walk->listed);
         i > 0; i--)
        change += remove_member(walk, walk->listed[i - 1]);
    walk->kernels->class_add(&walk->table, vertex, 0);
    return change;
}

/* The best vertex to add or swap in that is not tabu, or SC_NONE. */
static int32_t best_entrant(sc_pricing_walk *walk, sc_meter *meter) {
    const sc_class_table *table = &walk->table;
    const sc_matrix *matrix = table->matrix;
    const uint64_t *members = sc_class_members(table, 0);
    const int64_t growth = limit_of(walk, table->size[0] + 1) - limit_of(walk, table->size[0]);
    const int32_t count = sc_list(sc_class_near(table, 0), matrix->words, walk->listed);
    int64_t best_gain = INT64_MIN;
    int32_t best = SC_NONE;
    for (const int32_t *v = walk->listed; v < walk->listed + count; v++) {
        if (walk->tabu_until[*v] > walk->now)
            continue;
        int64_t gain = walk->prices[*v] - growth;
        if (sc_has(sc_class_odd(table, 0), *v)) {
            int32_t w = 0;
            while (!(sc_row(matrix, *v)[w] & members[w]))
                w++;
            gain = walk->prices[*v] - walk->prices[sc_lowest(w, sc_row(matrix, *v)[w] & members[w])];
        }
        gain += (int64_t)(sc_random_bits(&walk->random) & 63);
        best = gain > best_gain ? *v : best;
        best_gain = SC_MAX(gain, best_gain);
    }
    sc_charge(meter, 60 + 10 * count + 2 * matrix->words);
    return best;
}

int32_t sc_pricing_walk_from(sc_pricing_walk *walk, const sc_matrix *matrix, const int32_t *start,
                             int32_t size, int32_t *found, sc_meter *meter) {
    sc_class_table *table = &walk->table;
    if (table->matrix != matrix)
        sc_class_table_load(table, walk->kernels, matrix, NULL);
    for (int32_t i = sc_list(sc_class_members(table, 0), matrix->words, walk->listed); i > 0; i--)
        walk->kernels->class_remove(table, walk->listed[i - 1]);
    int64_t worth = 0, best_excess = LEAST_EXCESS;
    int32_t best_size = 0;
    for (int32_t i = 0; i < size; i++)
        worth += force_in(walk, start[i]);
    for (int32_t step = 0; step < STEPS + size; step++, walk->now++) {
        int32_t entrant = sc_random_below(&walk->random, 12) ? best_entrant(walk, meter) : SC_NONE;
        if (entrant == SC_NONE)
            entrant = sc_random_below(&walk->random, matrix->vertices);
        worth += table->color[entrant] == SC_NONE ? force_in(walk, entrant) : remove_member(walk, entrant);
        if (worth - limit_of(walk, table->size[0]) > best_excess) {
            best_excess = worth - limit_of(walk, table->size[0]);
            best_size = sc_list(sc_class_members(table, 0), matrix->words, found);
        }
    }
    sc_charge_loop(meter, 100, size, 30);
    return best_size;
}

#include "search/memetic/walk.h"

enum { LONGEST_TENURE = 1 << 16 };

void sc_walk_init(sc_walk *walk, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                  int32_t color_capacity) {
    *walk = (sc_walk){.kernels = kernels};
    sc_class_table_init(&walk->table, arena, vertices, color_capacity + 1);
    sc_size_counts_init(&walk->sizes, arena, vertices, walk->table.capacity);
    walk->ranked = SC_NEW(arena, int32_t, walk->table.capacity);
    walk->rank = SC_NEW(arena, int32_t, walk->table.capacity);
    walk->clashes = SC_NEW(arena, int32_t, vertices);
    walk->listed = SC_NEW(arena, int32_t, vertices);
    walk->tabu_until = SC_NEW(arena, uint32_t, (size_t)vertices * walk->table.capacity);
    sc_index_set_init(&walk->conflicting, arena, vertices);
}

static void give_rank(sc_walk *walk, int32_t c, int32_t rank) {
    const int32_t displaced = walk->ranked[rank];
    sc_swap(&walk->ranked[rank], &walk->ranked[walk->rank[c]]);
    sc_swap(&walk->rank[c], &walk->rank[displaced]);
}

static void add_clashes(sc_walk *walk, int32_t vertex, int32_t change) {
    if (walk->clashes[vertex] == 0)
        sc_index_set_add(&walk->conflicting, vertex);
    walk->clashes[vertex] += change;
    if (walk->clashes[vertex] == 0)
        sc_index_set_remove(&walk->conflicting, vertex);
}

/* Adds or removes the conflicts between a vertex and class c. */
static void book_conflicts(sc_walk *walk, int32_t vertex, int32_t c, int32_t sign) {
    const sc_matrix *matrix = walk->table.matrix;
    const int32_t count = sc_list_common(sc_row(matrix, vertex), sc_class_members(&walk->table, c),
                                         matrix->words, walk->listed);
    for (int32_t i = 0; i < count; i++)
        add_clashes(walk, walk->listed[i], sign);
    add_clashes(walk, vertex, sign * count);
    walk->conflicts += sign * count;
}

static void join(sc_walk *walk, int32_t vertex, int32_t to) {
    if (sc_class_count(&walk->table, to, vertex) > 0)
        book_conflicts(walk, vertex, to, 1);
    const int32_t size = walk->table.size[to] + 1;
    give_rank(walk, to, walk->sizes.at_least[size]);
    const int64_t cost = sc_grow_to(&walk->sizes, size);
    walk->sum += walk->aim == SC_LEAST_SUM ? cost : -size;
    walk->kernels->class_add(&walk->table, vertex, to);
}

static void leave(sc_walk *walk, int32_t vertex) {
    const int32_t from = walk->table.color[vertex];
    if (walk->clashes[vertex] > 0)
        book_conflicts(walk, vertex, from, -1);
    const int32_t size = walk->table.size[from];
    const int64_t saving = sc_shrink_from(&walk->sizes, size);
    walk->sum -= walk->aim == SC_LEAST_SUM ? saving : -size;
    give_rank(walk, from, walk->sizes.at_least[size]);
    walk->kernels->class_remove(&walk->table, vertex);
}

void sc_walk_lift_tabus(sc_walk *walk) {
    walk->now += LONGEST_TENURE + 1;
    if (walk->now > INT32_MAX) {
        SC_ZERO(walk->tabu_until, (size_t)walk->table.matrix->vertices * walk->table.capacity);
        walk->now = 0;
    }
}

int64_t sc_walk_load(sc_walk *walk, const sc_matrix *matrix, const int32_t *color) {
    const int64_t ticks = sc_class_table_load(&walk->table, walk->kernels, matrix, NULL);
    walk->sum = 0;
    walk->conflicts = walk->conflicting.count = 0;
    sc_size_counts_clear(&walk->sizes, matrix->vertices);
    SC_ZERO(walk->clashes, matrix->vertices);
    for (int32_t c = 0; c < walk->table.capacity; c++)
        walk->ranked[c] = walk->rank[c] = c;
    for (int32_t v = 0; v < matrix->vertices; v++)
        join(walk, v, color[v]);
    walk->cost_step = sc_mean_cost_step(&walk->sizes);
    sc_walk_lift_tabus(walk);
    return ticks + (int64_t)matrix->vertices * 15;
}

int64_t sc_walk_move(sc_walk *walk, int32_t vertex, int32_t to, int32_t tenure) {
    const size_t way_back = (size_t)vertex * walk->table.capacity + walk->table.color[vertex];
    walk->tabu_until[way_back] = ++walk->now + (uint32_t)SC_MIN(tenure, LONGEST_TENURE);
    leave(walk, vertex);
    join(walk, vertex, to);
    return 40 + 2 * sc_class_update_ticks(&walk->table) + walk->table.matrix->words;
}

#include "search/stable_number.h"

#include "model/coloring.h"

enum { DIRECT_TICKS = 400000000 };

void sc_stable_number_init(sc_stable_number *search, sc_arena *arena, const sc_kernels *kernels,
                           int32_t vertices) {
    search->alive = SC_NEW(arena, uint64_t, sc_words_for(vertices));
    search->leaders = SC_NEW(arena, uint64_t, sc_words_for(vertices));
    search->order = SC_NEW(arena, int32_t, vertices);
    search->degree = SC_NEW(arena, int32_t, vertices);
    search->position = SC_NEW(arena, int32_t, vertices);
    sc_matrix_init(&search->component, arena, vertices);
    sc_branch_init(&search->branch, arena, kernels, vertices);
}

void sc_stable_number_start(sc_stable_number *search, const sc_matrix *matrix, bool reduce) {
    search->whole = matrix;
    search->hint = search->lower = search->solved = search->cursor = 0;
    search->upper = matrix->vertices;
    search->unchanged = reduce ? 0 : matrix->vertices;
    search->phase = SC_STABLE_REDUCE;
    sc_put_first(search->alive, matrix->words, matrix->vertices);
}

/* A neighbour of v that is adjacent to all of v's other neighbours can give way to v in any stable set. */
static bool remove_neighbours_dominated_by(sc_stable_number *search, int32_t v, sc_meter *meter) {
    const int32_t words = search->whole->words;
    uint64_t dominated[SC_MATRIX_MAX_WORDS];
    const int32_t degree = sc_list_common(sc_row(search->whole, v), search->alive, words, search->order);
    uint64_t any = 0;
    for (int32_t w = 0; w < words; w++)
        any |= dominated[w] = sc_row(search->whole, v)[w] & search->alive[w];
    for (int32_t i = 0; i < degree && any; i++) {
        const int32_t u = search->order[i];
        const uint64_t *row = sc_row(search->whole, u);
        any = 0;
        for (int32_t w = 0; w < words; w++)
            any |= dominated[w] &= row[w] | (w == u >> 6 ? (uint64_t)1 << (u & 63) : 0);
        sc_charge(meter, words);
    }
    for (int32_t w = 0; w < words; w++)
        search->alive[w] &= ~dominated[w];
    sc_charge(meter, 2 * words + degree);
    return any != 0;
}

static void choose_leaders(sc_stable_number *search, sc_meter *meter) {
    const int32_t words = search->whole->words;
    uint64_t uncovered[SC_MATRIX_MAX_WORDS] = {0}, joinable[SC_MATRIX_MAX_WORDS] = {0};
    SC_COPY(uncovered, search->alive, words);
    SC_ZERO(search->leaders, words);
    for (int32_t v; (v = sc_first_member(uncovered, words)) != SC_NONE;) {
        sc_put(search->leaders, v);
        SC_COPY(joinable, uncovered, words);
        for (; v != SC_NONE; v = sc_first_member(joinable, words)) {
            sc_drop(uncovered, v);
            for (int32_t w = 0; w < words; w++)
                joinable[w] &= sc_row(search->whole, v)[w];
            sc_charge(meter, words);
        }
    }
    search->upper = search->waiting = sc_count(search->leaders, words);
}

static void reduce(sc_stable_number *search, sc_meter *meter) {
    const int32_t v = search->cursor;
    if (search->unchanged == search->whole->vertices) {
        choose_leaders(search, meter);
        search->phase = SC_STABLE_SPLIT;
        return;
    }
    const bool removed = sc_has(search->alive, v) && remove_neighbours_dominated_by(search, v, meter);
    search->unchanged = removed ? 0 : search->unchanged + 1;
    search->cursor = (v + 1) % search->whole->vertices;
    sc_charge(meter, 30);
}

/* Moves the component of `root` out of `alive` and into `order` and `members`; returns its size. */
static int32_t take_component(sc_stable_number *search, int32_t root, uint64_t *members) {
    int32_t size = 1;
    search->order[0] = root;
    sc_drop(search->alive, root);
    for (int32_t next = 0; next < size; next++) {
        const int32_t v = search->order[next];
        const uint64_t *row = sc_row(search->whole, v);
        sc_put(members, v);
        search->waiting -= sc_has(search->leaders, v);
        size += sc_list_common(row, search->alive, search->whole->words, search->order + size);
        for (int32_t w = 0; w < search->whole->words; w++)
            search->alive[w] &= ~row[w];
    }
    return size;
}

/* Puts a vertex of highest remaining degree last, again and again. Returns false if the solve stopped. */
static bool order_by_degeneracy(sc_stable_number *search, const uint64_t *members, int32_t size,
                                const sc_meter *meter) {
    int32_t *order = search->order, *degree = search->degree;
    for (int32_t i = 0; i < size; i++)
        degree[i] = search->branch.kernels->count_common(sc_row(search->whole, order[i]), members,
                                                         search->whole->words);
    for (int32_t last = size - 1; last > 0; last--) {
        int32_t highest = 0;
        for (int32_t i = 1; i <= last; i++)
            highest = degree[i] > degree[highest] ? i : highest;
        sc_swap(&order[highest], &order[last]);
        sc_swap(&degree[highest], &degree[last]);
        const uint64_t *row = sc_row(search->whole, order[last]);
        for (int32_t i = 0; i < last; i++)
            degree[i] -= sc_has(row, order[i]);
        if (sc_meter_stopped(meter))
            return false;
    }
    return true;
}

static bool copy_component(sc_stable_number *search, const uint64_t *members, int32_t size,
                           const sc_meter *meter) {
    sc_matrix_reshape(&search->component, size);
    for (int32_t i = 0; i < size; i++)
        search->position[search->order[i]] = i;
    for (int32_t i = 0; i < size; i++) {
        uint64_t *copy = sc_row(&search->component, i);
        const uint64_t *row = sc_row(search->whole, search->order[i]);
        SC_ZERO(copy, search->component.words);
        for (int32_t w = 0; w < search->whole->words; w++)
            for (uint64_t bits = row[w] & members[w]; bits; bits &= bits - 1)
                sc_put(copy, search->position[sc_lowest(w, bits)]);
        if (sc_meter_stopped(meter))
            return false;
    }
    return true;
}

static void split(sc_stable_number *search, sc_meter *meter) {
    const int32_t root = sc_first_member(search->alive, search->whole->words);
    search->phase = SC_STABLE_DONE;
    if (root == SC_NONE)
        return;
    uint64_t members[SC_MATRIX_MAX_WORDS] = {0};
    const int32_t size = take_component(search, root, members);
    sc_charge(meter, 200 + (int64_t)size * (2 * size + search->whole->words));
    if (order_by_degeneracy(search, members, size, meter) && copy_component(search, members, size, meter)) {
        sc_branch_start(&search->branch, &search->component, 1);
        search->found = 0;
        search->bound = size;
        search->patience = DIRECT_TICKS;
        search->phase = SC_STABLE_BRANCH;
    }
}

/* A direct search says little until it ends. Ruling out a size well above the best known is much quicker, so
 * a hard component is searched for one size after another, each nearer to the best known. */
static void descend_ladder(sc_stable_number *search) {
    sc_branch_start(&search->branch, &search->component,
                    search->found + 1 + (search->bound - search->found) / 3);
}

static void branch(sc_stable_number *search, sc_meter *meter) {
    sc_branch *exact = &search->branch;
    const int64_t ticks = exact->kernels->branch(exact, SC_CHUNK_TICKS);
    sc_charge(meter, ticks);
    const bool finished = exact->news == SC_BRANCH_FINISHED,
               impatient = search->patience > 0 && search->patience <= ticks;
    search->patience -= ticks;
    const int32_t bound = SC_MAX(exact->wanted - 1, finished ? 0 : exact->root_bound);
    search->bound = SC_MIN(search->bound, bound);
    search->found = SC_MAX(search->found, search->hint - search->solved - search->waiting);
    if (exact->news == SC_BRANCH_FOUND)
        search->found = SC_MAX(search->found, exact->depth);
    exact->wanted = SC_MAX(exact->wanted, search->found + 1);
    search->lower = search->solved + search->found;
    search->upper = SC_MIN(search->upper, search->solved + search->bound + search->waiting);
    if (search->found == search->bound) {
        search->solved += search->found;
        search->phase = SC_STABLE_SPLIT;
    } else if (exact->news == SC_BRANCH_TOO_DEEP) {
        search->phase = SC_STABLE_DONE;
    } else if (finished || impatient) {
        descend_ladder(search);
    }
}

bool sc_stable_number_advance(sc_stable_number *search, sc_meter *meter) {
    while (search->phase != SC_STABLE_DONE) {
        if (!sc_meter_running(meter))
            return false;
        if (search->phase == SC_STABLE_REDUCE)
            reduce(search, meter);
        else if (search->phase == SC_STABLE_SPLIT)
            split(search, meter);
        else
            branch(search, meter);
    }
    return true;
}

#include "search/stable_number.h"

#include <math.h>

#include "model/coloring.h"

static const double FIRST_PASS_TICKS = 5e7, PASS_GROWTH = 8;

void sc_stable_number_init(sc_stable_number *search, sc_arena *arena, const sc_kernels *kernels,
                           int32_t vertices, sc_parallel_loop *parallel, int32_t threads) {
    search->alive = SC_NEW(arena, uint64_t, sc_words_for(vertices));
    search->leaders = SC_NEW(arena, uint64_t, sc_words_for(vertices));
    search->order = SC_NEW(arena, int32_t, vertices);
    search->degree = SC_NEW(arena, int32_t, vertices);
    search->position = SC_NEW(arena, int32_t, vertices);
    sc_matrix_init(&search->component, arena, vertices);
    sc_shared_branch_init(&search->branch, arena, kernels, vertices, parallel, threads);
    search->best = SC_NEW(arena, int32_t, vertices);
    search->dominated = SC_NEW(arena, int32_t, 2 * vertices);
    search->part_bounds = SC_NEW(arena, int32_t, vertices);
    sc_family_init(&search->parts, arena, vertices, vertices);
}

void sc_stable_number_start(sc_stable_number *search, const sc_matrix *matrix, bool reduce) {
    search->whole = matrix;
    search->hint = search->lower = search->solved = search->cursor = 0;
    search->dominated_count = search->parts.count = search->cliques = search->bound = 0;
    search->ticks_left = INFINITY;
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
    for (int32_t w = 0; w < words; w++) {
        search->alive[w] &= ~dominated[w];
        for (uint64_t left = dominated[w]; left; left &= left - 1) {
            search->dominated[search->dominated_count++] = sc_lowest(w, left);
            search->dominated[search->dominated_count++] = v;
        }
    }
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
        degree[i] = search->branch.root.kernels->count_common(sc_row(search->whole, order[i]), members,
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
    const int32_t waited = search->waiting, size = take_component(search, root, members);
    search->cliques = search->bound = waited - search->waiting;
    sc_charge(meter, 200 + (int64_t)size * (2 * size + search->whole->words));
    if (order_by_degeneracy(search, members, size, meter) && copy_component(search, members, size, meter)) {
        sc_shared_branch_start(&search->branch, &search->component, 1);
        search->found = 0;
        search->pass_ticks = FIRST_PASS_TICKS;
        search->phase = SC_STABLE_BRANCH;
    }
}

static void end_component(sc_stable_number *search) {
    if (search->bound < search->cliques) {
        search->part_bounds[search->parts.count] = search->bound;
        sc_family_add(&search->parts, search->order, search->component.vertices);
    }
    search->solved += search->found;
    search->cliques = search->bound = 0;
    search->phase = SC_STABLE_SPLIT;
}

/* A search for the next size up says little until it ends, and ruling out a larger size is much quicker. So a
 * pass lowers its aim while it would take too long, and the next pass may take longer. */
static void pace(sc_stable_number *search) {
    sc_shared_branch *exact = &search->branch;
    if (exact->news == SC_BRANCH_FINISHED) {
        search->pass_ticks *= PASS_GROWTH;
        sc_shared_branch_start(exact, &search->component, search->found + 1);
    } else if (exact->wanted < search->bound &&
               sc_shared_branch_ticks_left(exact) > fmin(search->pass_ticks, search->ticks_left)) {
        exact->wanted += 1 + (search->bound - exact->wanted) / 16;
    }
}

static void branch(sc_stable_number *search, sc_meter *meter) {
    sc_shared_branch *exact = &search->branch;
    sc_shared_branch_advance(exact, meter);
    search->bound = SC_MIN(search->bound, SC_MAX(exact->wanted - 1, exact->root_bound));
    if (exact->news == SC_BRANCH_FOUND && exact->depth > search->found) {
        search->found = exact->depth;
        for (int32_t i = 0; i < exact->depth; i++)
            search->best[search->solved + i] = search->order[exact->chosen[i]];
    }
    search->found = SC_MAX(search->found, search->hint - search->solved - search->waiting);
    exact->wanted = SC_MAX(exact->wanted, search->found + 1);
    search->lower = search->solved + search->found;
    search->upper = search->solved + search->bound + search->waiting;
    if (search->found == search->bound)
        end_component(search);
    else if (exact->news == SC_BRANCH_TOO_DEEP)
        search->phase = SC_STABLE_DONE;
    else
        pace(search);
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

int32_t sc_stable_number_goal(const sc_stable_number *search) {
    return search->phase == SC_STABLE_BRANCH
               ? search->upper - SC_MAX(0, search->bound - search->branch.wanted + 1)
               : search->lower;
}

static void write_part(sc_text *text, bool first, int32_t bound, const int32_t *vertices, int32_t count) {
    sc_text_number(text, first ? "\n{\"bound\": " : ",\n{\"bound\": ", bound);
    sc_text_list(text, ", \"vertices\": ", vertices, count);
    sc_text_put(text, "}");
}

sc_text sc_stable_number_evidence(const sc_stable_number *search) {
    const sc_family *parts = &search->parts;
    sc_text text = {0};
    sc_text_number(&text, "{\"bound\": ", search->upper);
    sc_text_list(&text, ", \"dominated\": ", search->dominated, search->dominated_count);
    sc_text_put(&text, ", \"parts\": [");
    for (int32_t k = 0; k < parts->count; k++)
        write_part(&text, k == 0, search->part_bounds[k], sc_family_begin(parts, k),
                   sc_family_size(parts, k));
    if (search->bound < search->cliques)
        write_part(&text, parts->count == 0, search->bound, search->order, search->component.vertices);
    sc_text_put(&text, "]}");
    return text;
}

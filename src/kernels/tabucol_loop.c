#include "kernels/tabucol_state.h"
#include "kernels/vector.h"

enum { PADDING = INT16_MAX, CLOCK_LIMIT = 16000, LONGEST_TENURE = 16000, FOREVER = INT16_MAX };

SC_INLINE int16_t *column_of(const sc_tabucol *search, int32_t c) {
    return search->columns + (size_t)c * search->column_length;
}

SC_INLINE int32_t own_count(const sc_tabucol *search, int32_t vertex) {
    return column_of(search, search->color[vertex])[vertex];
}

SC_INLINE counts neighbour_lanes(const uint64_t *row, int32_t first) {
    return counts_from_bits((uint32_t)(row[first >> 6] >> (first & 63)));
}

SC_INLINE void enlist(sc_tabucol *search, int32_t vertex) {
    int16_t *row = search->rows + (size_t)vertex * search->row_length;
    const int16_t *entry = search->columns + vertex;
    for (int32_t c = 0; c < search->colors; c++, entry += search->column_length)
        row[c] = *entry;
    sc_index_set_add(&search->conflicting, vertex);
}

void SC_KERNEL(sc_tabucol_count)(sc_tabucol *search) {
    const sc_matrix *matrix = search->matrix;
    SC_ZERO(search->columns, (size_t)search->colors * search->column_length);
    SC_ZERO(search->members, (size_t)search->colors * matrix->words);
    SC_ZERO(search->tabu_until, (size_t)matrix->vertices * search->row_length);

    for (int32_t v = 0; v < matrix->vertices; v++) {
        int16_t *column = column_of(search, search->color[v]);
        for (int32_t i = 0; i < search->column_length; i += COUNT_LANES)
            counts_store(column + i,
                         counts_add(counts_load(column + i), neighbour_lanes(sc_row(matrix, v), i)));
        sc_put(search->members + (size_t)search->color[v] * matrix->words, v);
        search->tabu_until[(size_t)v * search->row_length + search->color[v]] = FOREVER;
        for (int32_t c = search->colors; c < search->row_length; c++)
            search->rows[(size_t)v * search->row_length + c] = PADDING;
    }
    int32_t ends = 0;
    search->conflicting.count = 0;
    for (int32_t v = 0; v < matrix->vertices; v++)
        if (own_count(search, v) > 0) {
            ends += own_count(search, v);
            enlist(search, v);
        }
    search->conflicts = ends / 2;
    search->now = 0;
}

typedef struct scan {
    counts now, aspiration;
    int32_t least;  /* the least allowed change in conflicts */
    int32_t movers; /* in search->movers: the vertices that have such a move */
} scan;

/* The change in conflicts for some moves of a vertex, or INT16_MAX where they are barred. */
SC_INLINE counts move_costs(const sc_tabucol *search, const scan *s, size_t first, counts own) {
    return counts_bar_tabu(counts_sub(counts_load(search->rows + first), own),
                           counts_load(search->tabu_until + first), s->now, s->aspiration);
}

/* The least of those, lane by lane. It is seldom that a tabu move could beat the best, and simpler if none
 * can. */
SC_INLINE counts cheapest_moves(const sc_tabucol *search, const scan *s, int32_t vertex, int32_t aspiration,
                                int32_t length) {
    const size_t row = (size_t)vertex * length;
    const int32_t own = search->rows[row + search->color[vertex]];
    counts least = counts_splat(PADDING);
    if (-own <= aspiration) {
        for (int32_t c = 0; c < length; c += COUNT_LANES)
            least = counts_min(least, move_costs(search, s, row + c, counts_splat(own)));
        return least;
    }
    for (int32_t c = 0; c < length; c += COUNT_LANES)
        least = counts_min_unless_tabu(least, counts_load(search->rows + row + c),
                                       counts_load(search->tabu_until + row + c), s->now);
    return counts_sub(least, counts_splat(own));
}

/* Two passes with no branch to mispredict: the first finds the least cost, and the second who has it. */
SC_INLINE scan scan_moves(const sc_tabucol *search, int32_t length) {
    const int32_t aspiration = SC_MAX(search->best_conflicts - search->conflicts - 1, -PADDING);
    scan s = {counts_splat(search->now), counts_splat(aspiration), 0, 0};
    const int32_t *items = search->conflicting.items, count = search->conflicting.count;
    int16_t *cheapest_of = search->cheapest;
    counts least = counts_splat(search->matrix->vertices);
    for (int32_t i = 0; i < count; i++) {
        const counts cheapest = cheapest_moves(search, &s, items[i], aspiration, length);
        counts_store(cheapest_of + (size_t)i * COUNT_LANES, cheapest);
        least = counts_min(least, cheapest);
    }
    s.least = counts_least(least);
    least = counts_splat(s.least);
    for (int32_t i = 0; i < count; i++) {
        search->movers[s.movers] = items[i];
        s.movers += counts_any_at_most(counts_load(cheapest_of + (size_t)i * COUNT_LANES), least);
    }
    return s;
}

/* A uniformly random one of the cheapest moves, as mover * length + color. */
SC_INLINE int32_t pick_tie(sc_tabucol *search, const scan *s, int32_t length) {
    const counts wanted = counts_splat(s->least);
    uint32_t *ties = search->ties;
    int32_t total = 0, at = 0;
    for (int32_t i = 0; i < s->movers; i++) {
        const size_t row = (size_t)search->movers[i] * length;
        const counts own = counts_splat(search->rows[row + search->color[search->movers[i]]]);
        for (int32_t c = 0; c < length; c += SC_TABUCOL_ROW_ALIGN, at++) {
            ties[at] = 0;
            for (int32_t lane = 0; lane < SC_TABUCOL_ROW_ALIGN; lane += COUNT_LANES)
                ties[at] |= counts_equal(move_costs(search, s, row + c + lane, own), wanted) << lane;
            total += count_bits(ties[at]);
        }
    }
    int32_t rank = sc_random_below(&search->random, total);
    for (at = 0; rank >= count_bits(ties[at]); at++)
        rank -= count_bits(ties[at]);
    return at * SC_TABUCOL_ROW_ALIGN + select_bit(ties[at], rank, SC_TABUCOL_ROW_ALIGN);
}

SC_INLINE void update_counts(sc_tabucol *search, const uint64_t *adjacent, int32_t from, int32_t to,
                             int32_t length) {
    int16_t *left = column_of(search, from), *joined = column_of(search, to);
    for (int32_t block = 0; block < search->column_length; block += 32) {
        const uint32_t mask = (uint32_t)(adjacent[block >> 6] >> (block & 63));
        for (int32_t i = block; i < block + 32; i += COUNT_LANES) {
            const counts step = counts_from_bits(mask >> (i - block));
            counts_store(left + i, counts_sub(counts_load(left + i), step));
            counts_store(joined + i, counts_add(counts_load(joined + i), step));
        }
    }
    int16_t *rows = search->rows;
    for (const int32_t *u = search->conflicting.items, *end = u + search->conflicting.count; u < end; u++) {
        rows[(size_t)*u * length + from] = left[*u];
        rows[(size_t)*u * length + to] = joined[*u];
    }
}

/* Updates the list for the moved vertex's neighbours in the class that it left or joined. */
SC_INLINE void update_conflicting(sc_tabucol *search, const uint64_t *adjacent, int32_t c, bool joined) {
    const int32_t words = search->matrix->words;
    const uint64_t *members = search->members + (size_t)c * words;
    for (int32_t base = 0; base < words; base += 64) {
        for (uint64_t occupied = common_words(adjacent, members, base, words); occupied;
             occupied &= occupied - 1) {
            const int32_t w = base + __builtin_ctzll(occupied);
            for (uint64_t left = adjacent[w] & members[w]; left; left &= left - 1) {
                const int32_t u = sc_lowest(w, left), count = column_of(search, c)[u];
                if (joined && count == 1)
                    enlist(search, u);
                else if (!joined && count == 0)
                    sc_index_set_remove(&search->conflicting, u);
            }
        }
    }
}

SC_INLINE void move(sc_tabucol *search, int32_t vertex, int32_t to, int32_t length) {
    const int32_t from = search->color[vertex], words = search->matrix->words;
    const uint64_t *adjacent = sc_row(search->matrix, vertex);
    const int32_t joins = column_of(search, to)[vertex];
    search->conflicts += joins - own_count(search, vertex);
    search->color[vertex] = to;
    if (joins == 0)
        sc_index_set_remove(&search->conflicting, vertex);
    update_counts(search, adjacent, from, to, length);
    update_conflicting(search, adjacent, from, false);
    update_conflicting(search, adjacent, to, true);
    flip(search->members + (size_t)from * words, vertex);
    flip(search->members + (size_t)to * words, vertex);
    const int32_t tenure = search->conflicting.count * 3 / 5 + sc_random_below(&search->random, 10);
    int16_t *until = search->tabu_until + (size_t)vertex * length;
    until[from] = (int16_t)(search->now + 1 + SC_MIN(tenure, LONGEST_TENURE));
    until[to] = FOREVER;
}

static void rewind_clock(sc_tabucol *search) {
    for (size_t i = 0; i < (size_t)search->matrix->vertices * search->row_length; i++) {
        const int16_t until = search->tabu_until[i];
        search->tabu_until[i] = (int16_t)(until == FOREVER ? FOREVER : SC_MAX(until - CLOCK_LIMIT, 0));
    }
    search->now = 0;
}

SC_INLINE int64_t run(sc_tabucol *shared, int64_t ticks, int32_t length) {
    sc_tabucol search = *shared;
    int64_t used = 0;
    while (used < ticks && search.conflicts > 0 && search.iterations < search.iteration_limit) {
        used += 50 + search.column_length / 32 + search.colors / 4 +
                (int64_t)search.conflicting.count * (length + 32) / 32;
        const scan found = scan_moves(&search, length);
        if (found.least < search.matrix->vertices) { /* else every move is tabu, and time has to pass */
            const int32_t index = pick_tie(&search, &found, length);
            move(&search, search.movers[index / length], index % length, length);
        }
        if (search.conflicts <= search.best_conflicts) {
            search.best_conflicts = search.conflicts;
            SC_COPY(search.best_color, search.color, search.matrix->vertices);
        }
        search.iterations++;
        if (++search.now == CLOCK_LIMIT) {
            *shared = search;
            rewind_clock(shared);
            search.now = 0;
        }
    }
    *shared = search;
    return used;
}

int64_t SC_KERNEL(sc_tabucol_moves)(sc_tabucol *search, int64_t ticks) {
    const int32_t length = search->row_length;
    return length == 32    ? run(search, ticks, 32)
           : length == 64  ? run(search, ticks, 64)
           : length == 96  ? run(search, ticks, 96)
           : length == 128 ? run(search, ticks, 128)
                           : run(search, ticks, length);
}

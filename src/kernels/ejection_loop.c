#include "kernels/batch_draws.h"
#include "kernels/class_update.h"
#include "kernels/ejection_state.h"

enum { TARGETS_PER_BATCH = 4, CHAINS_PER_BATCH = 2, LONGEST_CHAIN = 16 };

/* Refreshes what the tables of takers say of one class. */
SC_INLINE void file_class(sc_ejection *search, int32_t c, int32_t words) {
    const uint64_t *near = sc_class_sets(&search->table, c, words) + words, *odd = near + words;
    uint64_t *takes = search->takes + (size_t)c * words;
    const size_t stride = (size_t)search->filed_classes;
    search->keys[c] = (int16_t)(INT16_MAX - search->table.size[c]);
    for (int32_t base = 0; base < words; base += 64) {
        uint64_t changed = 0;
        for (int32_t w = 0; w < SC_MIN(words - base, 64); w += BITS_WORDS) {
            const bits now = bits_load(near + base + w) & ~bits_load(odd + base + w);
            changed |= bits_occupied(now ^ bits_load(takes + base + w)) << w;
            bits_store(takes + base + w, now);
        }
        for (; changed; changed &= changed - 1) {
            const size_t w = (size_t)base + (size_t)__builtin_ctzll(changed);
            const uint64_t word = takes[w];
            for (size_t part = 0; part < 4; part++)
                search->filed_takes[(4 * w + part) * stride + (size_t)c] = (int16_t)(word >> 16 * part);
        }
    }
}

void SC_KERNEL(sc_ejection_file)(sc_ejection *search) {
    const int32_t words = search->table.matrix->words;
    SC_ZERO(search->takes, (size_t)search->table.capacity * words);
    SC_ZERO(search->filed_takes, (size_t)search->filed_classes * 4 * words);
    for (int32_t c = 0; c < search->table.capacity; c++)
        file_class(search, c, words);
}

/* The keys of some classes from c on, or INT16_MAX for those that do not take the vertex. */
SC_INLINE counts keys_of_takers(const sc_ejection *search, int32_t vertex, int32_t c) {
    const int16_t *takes = search->filed_takes + (size_t)(vertex >> 4) * search->filed_classes;
    return counts_where_any(counts_load(search->keys + c), counts_load(takes + c),
                            counts_splat(1 << (vertex & 15)));
}

/* The size of the largest class that takes the vertex, or 0. */
SC_INLINE int32_t largest_taker(const sc_ejection *search, int32_t vertex) {
    counts least = keys_of_takers(search, vertex, 0);
    for (int32_t c = COUNT_LANES; c < search->span; c += COUNT_LANES)
        least = counts_min(least, keys_of_takers(search, vertex, c));
    return INT16_MAX - counts_least(least);
}

/* One of the takers of that size, which is not 0. */
SC_INLINE int32_t draw_taker(sc_ejection *search, int32_t vertex, int32_t size) {
    const counts wanted = counts_splat(INT16_MAX - size);
    const uint64_t draw = sc_random_bits(&search->random);
    const int32_t groups = (search->span + 63) / 64;
    for (int32_t group = sc_scale16(draw, groups);; group = group + 1 < groups ? group + 1 : 0) {
        uint64_t takers = 0;
        for (int32_t c = 64 * group; c < SC_MIN(search->span, 64 * group + 64); c += COUNT_LANES)
            takers |= (uint64_t)counts_equal(keys_of_takers(search, vertex, c), wanted) << (c & 63);
        if (takers)
            return 64 * group + random_bit(takers, draw >> 16, 64);
    }
}

/* Books one vertex fewer in class `from` and one more in class `to`, before the table changes. */
SC_INLINE void book_sizes(sc_ejection *search, int32_t from, int32_t to) {
    const int32_t *size = search->table.size;
    sc_shrink_from(&search->sizes, size[from]);
    sc_grow_to(&search->sizes, size[to] + 1);
    if (size[to] == 0) {
        sc_index_set_add(&search->used, to);
        search->span = SC_MAX(search->span, to + 1);
        search->peak_classes = SC_MAX(search->peak_classes, search->used.count);
    }
    if (size[from] == 1) {
        sc_index_set_remove(&search->used, from);
        search->used.items[search->used.count] = from;
    }
}

SC_INLINE void relocate(sc_ejection *search, int32_t vertex, int32_t to, int32_t words) {
    class_update(&search->table, vertex, search->table.color[vertex], false, words);
    class_update(&search->table, vertex, to, true, words);
}

typedef struct proposal {
    int32_t vertex, target;
    int32_t ejected, taker_size; /* meaningful if `ejects` */
    int64_t cost;
    float allowed;
    bool ejects, trades;
} proposal;

SC_INLINE void find_ejected(const sc_class_table *table, proposal *move, int32_t words) {
    const uint64_t *members = sc_class_sets(table, move->target, words), *odd = members + 2 * (size_t)words;
    move->ejects = sc_has(odd, move->vertex);
    move->ejected = first_common(table->matrix->bits + (size_t)move->vertex * words, members, words);
}

/* Prices the move of a near vertex, and returns true to accept it. It has no branch to mispredict, so the
 * processor can work on several proposals at once. */
SC_INLINE bool price(const sc_ejection *search, proposal *move, int32_t words) {
    const sc_class_table *table = &search->table;
    const int32_t home = table->color[move->vertex], home_size = table->size[home];
    move->taker_size = largest_taker(search, move->ejected);
    /* If the vertex was its only neighbour at home, the two can trade places. */
    move->trades = move->ejects & sc_has(sc_class_sets(table, home, words) + words, move->ejected) &
                   (move->taker_size < home_size);
    const int32_t size = choose(move->ejects, choose(move->trades, home_size - 1, move->taker_size),
                                table->size[move->target]);
    move->cost = sc_move_cost(&search->sizes, home_size, size);
    const bool has_room = (size > 0) | move->trades | (search->used.count < search->color_limit);
    return has_room & ((float)move->cost <= move->allowed);
}

SC_INLINE void keep_if_best(sc_ejection *search) {
    if (search->sum < search->best_sum ||
        (search->sum == search->best_sum && search->used.count < search->best_colors)) {
        search->best_sum = search->sum;
        search->best_colors = search->used.count;
        SC_COPY(search->best_color, search->table.color, search->table.matrix->vertices);
    }
}

SC_INLINE void apply(sc_ejection *search, const proposal *move, int32_t words) {
    sc_class_table *table = &search->table;
    const int32_t home = table->color[move->vertex];
    search->sum += move->cost;
    search->accepted++;
    if (move->trades) {
        class_exchange(table, move->ejected, move->vertex, home, words);
        class_exchange(table, move->vertex, move->ejected, move->target, words);
    } else if (move->ejects) {
        const int32_t taker = move->taker_size > 0 ? draw_taker(search, move->ejected, move->taker_size)
                                                   : search->used.items[search->used.count];
        book_sizes(search, home, taker);
        class_update(table, move->vertex, home, false, words);
        class_exchange(table, move->vertex, move->ejected, move->target, words);
        class_update(table, move->ejected, taker, true, words);
        file_class(search, taker, words);
    } else {
        book_sizes(search, home, move->target);
        relocate(search, move->vertex, move->target, words);
    }
    file_class(search, home, words);
    file_class(search, move->target, words);
    keep_if_best(search);
}

/* Lists the connected piece of two classes that holds `vertex`. Returns 0 if it is too long to be worth
 * swapping. */
SC_INLINE int32_t trace_chain(const sc_class_table *table, int32_t vertex, int32_t other, int32_t *chain,
                              int32_t words) {
    const uint64_t *first = sc_class_sets(table, table->color[vertex], words),
                   *second = sc_class_sets(table, other, words);
    uint64_t open[SC_MATRIX_MAX_WORDS];
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        bits_store(open + w, bits_load(first + w) | bits_load(second + w));
    flip(open, vertex);
    int32_t length = 1;
    chain[0] = vertex;
    for (int32_t next = 0; next < length; next++) {
        const uint64_t *row = table->matrix->bits + (size_t)chain[next] * words;
        const int32_t count = count_common(row, open, words);
        if (length + count > LONGEST_CHAIN)
            return 0;
        for (int32_t i = 0; i < count; i++) {
            chain[length] = first_common(row, open, words);
            flip(open, chain[length++]);
        }
    }
    return length;
}

/* Swaps the two colors on a short Kempe chain, which ejections could do only by way of costly states. Returns
 * the number of vertices moved. */
SC_INLINE int32_t try_kempe_swap(sc_ejection *search, const proposal *move, int32_t words) {
    const sc_class_table *table = &search->table;
    int32_t chain[LONGEST_CHAIN], from = table->color[move->vertex], to = move->target, net = 0;
    const int32_t length = trace_chain(table, move->vertex, to, chain, words), both = from + to;
    for (int32_t i = 0; i < length; i++)
        net += table->color[chain[i]] == from ? 1 : -1;
    if (length < 3 || length == table->size[from] + table->size[to])
        return 0;
    if (net < 0) {
        sc_swap(&from, &to);
        net = -net;
    }
    /* The piece has vertices of both classes, so neither becomes empty. */
    int32_t *at_least = search->sizes.at_least;
    int64_t cost = 0;
    for (int32_t i = 0; i < net; i++) {
        cost -= search->sizes.cost_of_rank[at_least[table->size[from] - i]--];
        cost += search->sizes.cost_of_rank[++at_least[table->size[to] + i + 1]];
    }
    if ((float)cost > move->allowed) {
        for (int32_t i = 0; i < net; i++) {
            at_least[table->size[from] - i]++;
            at_least[table->size[to] + i + 1]--;
        }
        return 0;
    }
    for (int32_t i = 0; i < net; i++) {
        sc_reprice_size(&search->sizes, table->size[from] - i);
        sc_reprice_size(&search->sizes, table->size[to] + i + 1);
    }
    for (int32_t i = 0; i < length; i++)
        relocate(search, chain[i], both - table->color[chain[i]], words);
    file_class(search, from, words);
    file_class(search, to, words);
    search->sum += cost;
    keep_if_best(search);
    return length;
}

SC_INLINE const uint64_t *near_of(const sc_ejection *search, int32_t c, int32_t words) {
    return sc_class_sets(&search->table, c, words) + words;
}

SC_INLINE bool still_passes(const sc_ejection *search, proposal *move, int32_t words) {
    if (search->table.size[move->target] == 0 || !sc_has(near_of(search, move->target, words), move->vertex))
        return false;
    find_ejected(&search->table, move, words);
    return price(search, move, words);
}

/* Most proposals fail, so a batch is priced against one state. Those that pass are tried in turn, and priced
 * again if an earlier one has changed the state. Returns the number of vertices moved. */
SC_INLINE int32_t try_batch(sc_ejection *search, int32_t words) {
    proposal moves[BATCH];
    int32_t moved = 0, count = 0, proposed[BATCH];
    uint32_t passed = 0;
    batch_draws draws;
    draw_batch(&draws, &search->random, search->temperature);
    const uint64_t targets = sc_random_bits(&search->random);
    for (int32_t t = 0; t < TARGETS_PER_BATCH; t++) {
        const int32_t target = search->used.items[sc_scale16(targets >> 16 * t, search->used.count)];
#pragma GCC unroll 4
        for (int32_t i = t; i < BATCH; i += TARGETS_PER_BATCH) {
            moves[i].target = target;
            moves[i].vertex = pick(near_of(search, target, words), draws.choice[i], words);
            moves[i].allowed = draws.allowed[i];
            proposed[count] = i;
            count += moves[i].vertex != SC_NONE;
        }
    }
    for (int32_t i = 0; i < CHAINS_PER_BATCH && !moved; i++)
        if (moves[i].vertex != SC_NONE)
            moved = try_kempe_swap(search, &moves[i], words);
    if (moved)
        return moved;
    for (int32_t i = 0; i < count; i++)
        find_ejected(&search->table, &moves[proposed[i]], words);
    for (int32_t i = 0; i < count; i++)
        passed |= (uint32_t)price(search, &moves[proposed[i]], words) << proposed[i];
    for (; passed; passed &= passed - 1) {
        proposal *move = &moves[__builtin_ctz(passed)];
        if (moved && !still_passes(search, move, words))
            continue;
        apply(search, move, words);
        moved += 1 + move->ejects;
    }
    return moved;
}

/* Offers the lowest empty classes first, so that the span which each proposal scans shrinks as the coloring
 * does. */
static void list_empty_classes(sc_ejection *search) {
    for (int32_t c = 0, spare = search->used.count; c < search->table.capacity; c++)
        if (search->table.size[c] == 0)
            search->used.items[spare++] = c;
        else
            search->span = c + 1;
}

SC_INLINE int64_t run(sc_ejection *shared, int64_t ticks, int32_t words) {
    list_empty_classes(shared);
    sc_ejection search = *shared;
    const int64_t batch_ticks = BATCH * (int64_t)(13 + words / 3 + search.span / 12);
    const int64_t move_ticks = 10 + 2 * sc_class_update_ticks(&search.table) + words / 2;
    int64_t used = 0;
    for (; used < ticks; search.proposals += BATCH)
        used += batch_ticks + try_batch(&search, words) * move_ticks;
    *shared = search;
    return used;
}

int64_t SC_KERNEL(sc_ejection_moves)(sc_ejection *search, int64_t ticks) {
    return SC_SPECIALIZE(run, search->table.matrix->words, search, ticks);
}

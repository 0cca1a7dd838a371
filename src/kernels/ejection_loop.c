#include "core/size_counts.h"
#include "kernels/class_update.h"
#include "kernels/ejection_state.h"

/* The key of the largest class that takes `vertex`, ties broken by `draw`. Its size is 0 if none does. */
SC_INLINE uint64_t largest_taker(const sc_ejection *search, int32_t vertex, uint64_t draw) {
    const uint64_t *takes = search->takes + (size_t)(vertex >> 6) * search->table.capacity;
    const bits own_bit = bits_splat((uint64_t)1 << (vertex & 63)), shuffle = bits_splat(draw & 0xffff);
    bits best = bits_splat(0);
    for (int32_t c = 0; c < search->span; c += BITS_WORDS)
        best = bits_max_where(best, bits_load(search->keys + c) ^ shuffle, bits_load(takes + c) & own_bit);
    return bits_largest(best) ^ (draw & 0xffff);
}

/* Books one vertex fewer in class `from` and one more in class `to`, before the table changes. */
SC_INLINE void book_sizes(sc_ejection *search, int32_t from, int32_t to) {
    const int32_t *size = search->table.size;
    search->at_least[size[from]]--;
    search->at_least[size[to] + 1]++;
    if (size[to] == 0) {
        sc_index_set_add(&search->used, to);
        search->span = SC_MAX(search->span, to + 1);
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

/* Tries one move, and returns the number of vertices that it moved. */
SC_INLINE int32_t propose(sc_ejection *search, int32_t words) {
    const sc_class_table *table = &search->table;
    const uint64_t draw = sc_random_bits(&search->random), chance = sc_random_bits(&search->random);
    const int32_t target = search->used.items[sc_scale16(draw >> 32, search->used.count)];
    const uint64_t *members = sc_class_sets(table, target, words), *near = members + words;
    const int32_t vertex = pick(near, draw, words);
    if (vertex == SC_NONE)
        return 0;
    const int32_t home = table->color[vertex], home_size = table->size[home];
    int32_t ejected = SC_NONE, grows = target, grows_from = table->size[target];
    if (sc_has(near + words, vertex)) {
        ejected = first_common(table->matrix->bits + (size_t)vertex * words, members, words);
        const uint64_t key = largest_taker(search, ejected, draw >> 48);
        grows_from = (int32_t)(key >> 16);
        grows = grows_from ? (int32_t)(key & 0xffff) : search->used.items[search->used.count];
        /* If `vertex` was its only neighbour at home, the two can trade places. */
        if (sc_has(sc_class_sets(table, home, words) + words, ejected) && grows_from < home_size) {
            grows = home;
            grows_from = home_size - 1;
        } else if (grows_from == 0 && search->used.count >= search->color_limit) {
            return 0;
        }
    }
    const int32_t cost = sc_move_cost(search->at_least, home_size, grows_from);
    if ((float)cost > search->temperature * sc_exponential(chance))
        return 0;
    search->sum += cost;
    if (grows != home)
        book_sizes(search, home, grows);
    relocate(search, vertex, target, words);
    if (ejected != SC_NONE) {
        relocate(search, ejected, grows, words);
        sc_ejection_file_class(search, grows, words);
    }
    sc_ejection_file_class(search, home, words);
    sc_ejection_file_class(search, target, words);
    return ejected == SC_NONE ? 1 : 2;
}

SC_INLINE int64_t run(sc_ejection *shared, int64_t ticks, int32_t words) {
    sc_ejection search = *shared;
    const int64_t proposal_ticks = 14 + words / 4 + search.span / 16;
    const int64_t move_ticks = 2 * sc_class_update_ticks(&search.table) + words / 2;
    int64_t used = 0;
    for (; used < ticks; used += proposal_ticks, search.proposals++) {
        const int32_t moved = propose(&search, words);
        if (!moved)
            continue;
        used += moved * move_ticks;
        search.accepted++;
        if (search.sum < search.best_sum ||
            (search.sum == search.best_sum && search.used.count < search.best_colors)) {
            search.best_sum = search.sum;
            search.best_colors = search.used.count;
            SC_COPY(search.best_color, search.table.color, search.table.matrix->vertices);
        }
    }
    *shared = search;
    return used;
}

int64_t SC_KERNEL(sc_ejection_moves)(sc_ejection *search, int64_t ticks) {
    return SC_SPECIALIZE(run, search->table.matrix->words, search, ticks);
}

#include "kernels/class_update.h"
#include "kernels/ejection_state.h"
#include "model/size_counts.h"

enum { BATCH = 16, CHAINS_PER_BATCH = 2, LONGEST_CHAIN = 8 };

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
    int32_t ejected; /* meaningful if `ejects` */
    int32_t grows;   /* the class that ends up one larger; the vertex's own if the two trade places */
    int32_t cost;
    float allowed;
    bool ejects;
} proposal;

SC_INLINE int32_t choose(bool condition, int32_t yes, int32_t no) {
    return no ^ ((yes ^ no) & -(int32_t)condition);
}

/* Prices the move of a near vertex, and returns true to accept it. It has no branch to mispredict, so the
 * processor can work on several proposals at once. */
SC_INLINE bool price(const sc_ejection *search, proposal *move, uint64_t draw, int32_t words) {
    const sc_class_table *table = &search->table;
    const uint64_t *members = sc_class_sets(table, move->target, words), *odd = members + 2 * (size_t)words;
    const int32_t home = table->color[move->vertex], home_size = table->size[home];
    move->ejects = sc_has(odd, move->vertex);
    move->ejected = first_common(table->matrix->bits + (size_t)move->vertex * words, members, words);
    const uint64_t key = largest_taker(search, move->ejected, draw);
    const int32_t taker_size = (int32_t)(key >> 16);
    /* If the vertex was its only neighbour at home, the two can trade places. */
    const bool trade =
        sc_has(sc_class_sets(table, home, words) + words, move->ejected) & (taker_size < home_size);
    const int32_t taker =
        choose(taker_size > 0, (int32_t)(key & 0xffff), search->used.items[search->used.count]);
    move->grows = choose(move->ejects, choose(trade, home, taker), move->target);
    const int32_t size =
        choose(move->ejects, choose(trade, home_size - 1, taker_size), table->size[move->target]);
    move->cost = sc_move_cost(search->at_least, home_size, size);
    const bool has_room = (size > 0) | (move->grows == home) | (search->used.count < search->color_limit);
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
    const int32_t home = search->table.color[move->vertex];
    search->sum += move->cost;
    search->accepted++;
    if (move->grows != home)
        book_sizes(search, home, move->grows);
    relocate(search, move->vertex, move->target, words);
    if (move->ejects)
        relocate(search, move->ejected, move->grows, words);
    if (move->ejects && move->grows != home)
        sc_ejection_file_class(search, move->grows, words);
    sc_ejection_file_class(search, home, words);
    sc_ejection_file_class(search, move->target, words);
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
    int32_t chain[LONGEST_CHAIN], from = table->color[move->vertex], to = move->target, net = 0, cost = 0;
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
    for (int32_t i = 0; i < net; i++) {
        cost -= search->at_least[table->size[from] - i]--;
        cost += ++search->at_least[table->size[to] + i + 1];
    }
    if ((float)cost > move->allowed) {
        for (int32_t i = 0; i < net; i++) {
            search->at_least[table->size[from] - i]++;
            search->at_least[table->size[to] + i + 1]--;
        }
        return 0;
    }
    for (int32_t i = 0; i < length; i++)
        relocate(search, chain[i], both - table->color[chain[i]], words);
    sc_ejection_file_class(search, from, words);
    sc_ejection_file_class(search, to, words);
    search->sum += cost;
    keep_if_best(search);
    return length;
}

SC_INLINE const uint64_t *near_of(const sc_ejection *search, int32_t c, int32_t words) {
    return sc_class_sets(&search->table, c, words) + words;
}

/* Most proposals fail, so a batch is priced against one state. Those that pass are tried in turn, and priced
 * again if an earlier one has changed the state. Returns the number of vertices moved. */
SC_INLINE int32_t try_batch(sc_ejection *search, int32_t words) {
    proposal moves[BATCH];
    uint64_t draws[BATCH];
    int32_t moved = 0;
    uint32_t proposed = 0, passed = 0;
    for (int32_t i = 0; i < BATCH; i++) {
        const uint64_t draw = draws[i] = sc_random_bits(&search->random);
        moves[i].target = search->used.items[sc_scale16(draw >> 32, search->used.count)];
        moves[i].vertex = pick(near_of(search, moves[i].target, words), draw, words);
        moves[i].allowed = search->temperature * sc_exponential(sc_random_bits(&search->random));
        proposed |= (uint32_t)(moves[i].vertex != SC_NONE) << i;
    }
    for (int32_t i = 0; i < CHAINS_PER_BATCH && !moved; i++)
        if (proposed >> i & 1)
            moved = try_kempe_swap(search, &moves[i], words);
    if (moved)
        return moved;
    for (; proposed; proposed &= proposed - 1) {
        const int32_t i = __builtin_ctz(proposed);
        passed |= (uint32_t)price(search, &moves[i], draws[i] >> 48, words) << i;
    }
    for (; passed; passed &= passed - 1) {
        const int32_t i = __builtin_ctz(passed);
        proposal *move = &moves[i];
        if (moved && !(search->table.size[move->target] > 0 &&
                       sc_has(near_of(search, move->target, words), move->vertex) &&
                       price(search, move, draws[i] >> 48, words)))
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

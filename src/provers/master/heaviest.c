#include "provers/master/heaviest.h"

#include <math.h>

enum { MAX_OPTIONS_PER_VERTEX = 64, PATHS = 200 };

static void init_lane(sc_heaviest_lane *lane, sc_arena *arena, int32_t vertices, int32_t options) {
    lane->chosen = SC_NEW(arena, int32_t, vertices + 1);
    lane->first_option = SC_NEW(arena, int32_t, vertices + 1);
    lane->worth = SC_NEW(arena, int64_t, vertices + 1);
    lane->unpaid = SC_NEW(arena, int64_t, vertices);
    lane->candidates = SC_NEW(arena, uint64_t, (size_t)(vertices + 1) * sc_words_for(vertices));
    lane->options = SC_NEW(arena, sc_heaviest_option, options);
}

void sc_heaviest_init(sc_heaviest *search, sc_arena *arena, int32_t vertices, sc_parallel_loop *parallel,
                      int32_t threads) {
    *search = (sc_heaviest){.parallel = parallel,
                            .lane_count = parallel ? sc_lanes_for(threads) : 1,
                            .option_capacity = MAX_OPTIONS_PER_VERTEX * vertices};
    sc_matrix_init(&search->matrix, arena, vertices);
    search->original = SC_NEW(arena, int32_t, vertices);
    search->price = SC_NEW(arena, int64_t, vertices);
    search->limits = SC_NEW(arena, int64_t, vertices + 2);
    init_lane(&search->root, arena, vertices, vertices);
    search->lanes = SC_NEW(arena, sc_heaviest_lane, search->lane_count);
    for (int32_t i = 0; search->lanes && i < search->lane_count; i++)
        init_lane(&search->lanes[i], arena, vertices, search->option_capacity);
}

static void begin(sc_heaviest *search, const sc_matrix *graph, const int64_t *prices, int32_t n,
                  sc_meter *meter) {
    sc_matrix_reshape(&search->matrix, n);
    SC_ZERO(search->matrix.bits, (size_t)n * search->matrix.words);
    for (int32_t i = 0; i < n; i++) {
        const uint64_t *row = sc_row(graph, search->original[i]);
        search->price[i] = prices[search->original[i]];
        for (int32_t j = 0; j < n; j++)
            sc_row(&search->matrix, i)[j >> 6] |= (uint64_t)sc_has(row, search->original[j]) << (j & 63);
    }
    search->limit_count = graph->vertices + 2;
    search->ticks = search->tolerated = 0;
    search->root.option_count = 0;
    search->root.fresh = true;
    for (int32_t i = 0; i < search->lane_count; i++)
        search->lanes[i].depth = search->lanes[i].news = 0;
    sc_put_first(search->root.candidates, search->matrix.words, n);
    sc_charge(meter, (int64_t)n * n);
}

void sc_heaviest_start(sc_heaviest *search, const sc_matrix *graph, const int64_t *prices,
                       const int64_t *limits, int32_t largest, sc_meter *meter) {
    int32_t n = 0;
    for (int32_t v = 0; v < graph->vertices; v++) {
        if (prices[v] <= 0)
            continue;
        int32_t at = n++;
        for (; at > 0 && prices[search->original[at - 1]] < prices[v]; at--)
            search->original[at] = search->original[at - 1];
        search->original[at] = v;
    }
    begin(search, graph, prices, n, meter);
    for (int32_t size = 0; size < search->limit_count; size++)
        search->limits[size] = limits[SC_MIN(size, largest)];
    search->largest = largest;
    search->level = false;
}

void sc_heaviest_start_level(sc_heaviest *search, const sc_matrix *graph, const int64_t *prices,
                             int64_t limit, sc_meter *meter) {
    int32_t *order = search->original, n = 0;
    int64_t *degree = search->root.unpaid;
    for (int32_t v = 0; v < graph->vertices; v++) {
        degree[v] = 0;
        for (int32_t u = 0; prices[v] > 0 && u < graph->vertices; u++)
            degree[v] += prices[u] > 0 && sc_has(sc_row(graph, v), u);
        order[n] = v;
        n += prices[v] > 0;
    }
    for (int32_t last = n - 1; last > 0; last--) {
        for (int32_t i = 0; i < last; i++)
            if (degree[order[i]] > degree[order[last]])
                sc_swap(&order[i], &order[last]);
        for (int32_t i = 0; i < last; i++)
            degree[order[i]] -= sc_has(sc_row(graph, order[last]), order[i]);
    }
    sc_charge_each(meter, n, 3 * (int64_t)graph->vertices);
    begin(search, graph, prices, n, meter);
    for (int32_t size = 0; size < search->limit_count; size++)
        search->limits[size] = limit;
    search->largest = 1;
    search->level = true;
}

/* Spends the room under the limit on cliques, each of which pays the same towards the price of every member.
 * A set of vertices that are paid in full fits in that room. */
static void list_unpaid(const sc_heaviest *search, sc_heaviest_lane *lane, const uint64_t *candidates) {
    const int32_t words = (search->matrix.vertices + 63) / 64;
    uint64_t left[SC_MATRIX_MAX_WORDS], joinable[SC_MATRIX_MAX_WORDS];
    sc_heaviest_option *clique = lane->options + lane->option_count;
    int64_t *unpaid = lane->unpaid, room = search->limits[lane->depth + 1] - lane->worth[lane->depth];
    SC_COPY(left, candidates, words);
    SC_COPY(unpaid, search->price, search->matrix.vertices);
    for (int32_t first = 0; first < words; first++)
        while (left[first] && room > 0) {
            int32_t size = 0;
            int64_t paid = room;
            for (int32_t w = first; w < words; w++)
                joinable[w] = left[w];
            for (int32_t w = first; w < words; w++)
                for (uint64_t open = joinable[w]; open;) {
                    const int32_t v = clique[size++].vertex = sc_lowest(w, open);
                    const uint64_t *row = sc_row(&search->matrix, v);
                    open &= row[w];
                    for (int32_t later = w + 1; later < words; later++)
                        joinable[later] &= row[later];
                    paid = SC_MIN(paid, unpaid[v]);
                }
            room -= paid;
            lane->ticks += size * (6 + (int64_t)words);
            for (const sc_heaviest_option *member = clique; member < clique + size; member++)
                left[member->vertex / 64] ^= (uint64_t)((unpaid[member->vertex] -= paid) == 0)
                                             << member->vertex % 64;
        }
    for (int32_t w = 0; w < words; w++)
        for (; left[w]; left[w] &= left[w] - 1)
            lane->options[lane->option_count++] = (sc_heaviest_option){sc_lowest(w, left[w]), true};
    lane->ticks += search->matrix.vertices / 4;
}

/* Covers the candidates with cliques. Each is led by its dearest vertex, and the leaders fall in price, so i
 * more vertices from the earlier cliques are worth at most the first i leaders. */
static void list_by_leaders(const sc_heaviest *search, sc_heaviest_lane *lane, const uint64_t *candidates) {
    const int32_t words = (search->matrix.vertices + 63) / 64;
    uint64_t uncovered[SC_MATRIX_MAX_WORDS], joinable[SC_MATRIX_MAX_WORDS];
    SC_COPY(uncovered, candidates, words);
    const int64_t *limit = search->limits + lane->depth + 1;
    int64_t leaders = lane->worth[lane->depth], needed = INT64_MAX;
    int32_t count = lane->option_count;
    for (int32_t first = 0; first < words;) {
        if (!uncovered[first]) {
            first++;
            continue;
        }
        needed = SC_MIN(needed, *limit - leaders);
        limit++;
        leaders += search->price[sc_lowest(first, uncovered[first])];
        for (int32_t w = first; w < words; w++)
            joinable[w] = uncovered[w];
        for (int32_t w = first; w < words; w++)
            for (uint64_t open = joinable[w]; open;) {
                const int32_t v = sc_lowest(w, open);
                const uint64_t *row = sc_row(&search->matrix, v);
                uncovered[w] ^= open & -open;
                open &= row[w];
                for (int32_t later = w + 1; later < words; later++)
                    joinable[later] &= row[later];
                lane->options[count++] = (sc_heaviest_option){v, search->price[v] > needed};
            }
    }
    lane->ticks += (count - lane->option_count) * (4 + words / 2);
    lane->option_count = count;
}

static void list_options(const sc_heaviest *search, sc_heaviest_lane *lane) {
    lane->first_option[lane->depth] = lane->option_count;
    (search->level ? list_unpaid : list_by_leaders)(
        search, lane, lane->candidates + (size_t)lane->depth * search->matrix.words);
    lane->ticks += 20;
    lane->fresh = false;
}

/* Takes the last option of `from`, which is `to` itself or the root. Returns false if that needs no visit. */
static bool descend(const sc_heaviest *search, sc_heaviest_lane *from, sc_heaviest_lane *to) {
    const int32_t depth = from->depth, stride = search->matrix.words;
    const sc_heaviest_option option = from->options[--from->option_count];
    uint64_t *candidates = from->candidates + (size_t)depth * stride,
             *next = to->candidates + (size_t)(depth + 1) * stride;
    sc_drop(candidates, option.vertex);
    if (!option.promising)
        return false;
    for (int32_t w = 0; 64 * w < search->matrix.vertices; w++)
        next[w] = candidates[w] & ~sc_row(&search->matrix, option.vertex)[w];
    to->chosen[depth] = option.vertex;
    to->depth = depth + 1;
    to->worth[depth + 1] = from->worth[depth] + search->price[option.vertex];
    to->fresh = true;
    to->news = to->worth[depth + 1] > search->limits[depth + 1] ? depth + 1 : SC_HEAVIEST_PAUSED;
    return true;
}

static bool has_room(const sc_heaviest *search, const sc_heaviest_lane *lane) {
    return lane->option_count + search->matrix.vertices - lane->depth <= search->option_capacity;
}

static void run_lane(void *context, int32_t index) {
    const sc_heaviest *search = context;
    sc_heaviest_lane *lane = &search->lanes[index];
    for (lane->ticks = 0;
         lane->depth > 0 && lane->news == SC_HEAVIEST_PAUSED && lane->ticks < SC_CHUNK_TICKS;) {
        if (lane->fresh && !has_room(search, lane))
            lane->news = SC_HEAVIEST_TOO_DEEP;
        else if (lane->fresh)
            list_options(search, lane);
        else if (lane->option_count > lane->first_option[lane->depth])
            descend(search, lane, lane);
        else
            lane->depth--;
    }
}

static int32_t report(sc_heaviest *search, sc_heaviest_lane *lane, int32_t *found) {
    const int32_t size = lane->depth;
    if (search->tolerated > 0) {
        search->tolerated--;
    } else {
        for (int32_t larger = search->level ? 0 : size; larger < search->limit_count; larger++)
            search->limits[larger] = SC_MAX(search->limits[larger], lane->worth[size]);
        search->largest = SC_MAX(search->largest, size);
    }
    for (int32_t i = 0; i < size; i++)
        found[i] = search->original[lane->chosen[i]];
    lane->news = SC_HEAVIEST_PAUSED;
    return size;
}

int32_t sc_heaviest_advance(sc_heaviest *search, int32_t *found, sc_meter *meter) {
    int32_t busy = 0;
    if (search->root.fresh)
        list_options(search, &search->root);
    for (sc_heaviest_lane *lane = search->lanes; lane < search->lanes + search->lane_count; lane++) {
        if (lane->depth == 0)
            lane->option_count = 0;
        while (lane->depth == 0 && search->root.option_count > 0)
            descend(search, &search->root, lane);
        if (lane->news != SC_HEAVIEST_PAUSED)
            return lane->news > 0 ? report(search, lane, found) : lane->news;
        busy += lane->depth > 0;
    }
    sc_parallel_share(search->parallel, busy > 1 && search->ticks > SC_CHUNK_TICKS, run_lane, search,
                      search->lane_count);
    for (const sc_heaviest_lane *lane = search->lanes; lane < search->lanes + search->lane_count; lane++) {
        search->ticks += lane->ticks;
        sc_charge(meter, 20 + lane->ticks);
    }
    return busy ? SC_HEAVIEST_PAUSED : SC_HEAVIEST_FINISHED;
}

/* Returns the number of options that need a visit, having descended by a random one. */
static int32_t descend_at_random(const sc_heaviest *search, sc_heaviest_lane *lane, sc_random *random) {
    int32_t promising = 0;
    for (int32_t i = 0; i < lane->option_count; i++)
        promising += lane->options[i].promising;
    for (int32_t passed = promising ? 1 + sc_random_below(random, promising) : 0; passed > 0;) {
        sc_heaviest_option *last = &lane->options[lane->option_count - 1];
        passed -= last->promising;
        last->promising = passed == 0;
        descend(search, lane, lane);
    }
    return promising;
}

double sc_heaviest_estimate(sc_heaviest *search, double too_many, sc_random *random, sc_meter *meter) {
    sc_heaviest_lane *lane = search->lanes;
    double total = 0;
    for (int32_t path = 0; path < PATHS && total <= too_many * PATHS && !sc_meter_stopped(meter); path++) {
        SC_COPY(lane->candidates, search->root.candidates, search->matrix.words);
        lane->depth = 0;
        for (double nodes = 1; nodes > 0;) {
            lane->ticks = lane->option_count = 0;
            list_options(search, lane);
            total += nodes * (double)lane->ticks;
            sc_charge(meter, lane->ticks);
            nodes = fmin(nodes, 1e100) * descend_at_random(search, lane, random);
        }
    }
    lane->depth = lane->news = 0;
    return total / PATHS;
}

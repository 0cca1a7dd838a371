#include "provers/exact/small_bound.h"

/* What the rest needs: a cost, and colors up to `end`. */
typedef struct need {
    int64_t cost;
    int32_t end;
} need;

static need larger(need a, need b) {
    return (need){SC_MAX(a.cost, b.cost), SC_MAX(a.end, b.end)};
}

/* For a unit of weight, in the colors from `color` on, once the `taken` cheapest are gone. */
static int64_t cost_after(const sc_small_problem *problem, int32_t color, int32_t taken) {
    const sc_rules *rules = problem->rules;
    return sc_cost_of_rank(rules, problem->table && rules->costs.fall ? taken : color + taken);
}

/* Pushes each block to the first color that its list and its predecessors leave. */
static bool find_lowest(const sc_small_problem *problem, sc_small_rest rest, int32_t *lowest) {
    SC_EACH_BIT (v, rest.blocks)
        if ((lowest[v] = sc_small_next_allowed(problem, v, rest.color)) == SC_NO_COLOR_LEFT)
            return false;
    for (bool pushed = problem->rules->relations; pushed;) {
        pushed = false;
        SC_EACH_BIT (v, rest.blocks)
            SC_EACH_BIT (u, problem->earlier[v] & rest.blocks) {
                if (lowest[v] > lowest[u])
                    continue;
                pushed = true;
                if ((lowest[v] = sc_small_next_allowed(problem, v, lowest[u] + 1)) == SC_NO_COLOR_LEFT)
                    return false;
            }
    }
    return true;
}

/* If sizes decide, no class is larger than the last one, or than the number of cliques in a cover. */
static need by_sizes(const sc_small_problem *problem, sc_small_rest rest, int32_t largest, int32_t classes) {
    need least = {0, rest.color};
    for (int32_t count = __builtin_popcountll(rest.blocks), t = 0; count > 0 || t < classes;
         count -= largest, t++, least.end++)
        least.cost += SC_MAX(count, classes - t) *
                      (cost_after(problem, rest.color, t) - (t ? cost_after(problem, rest.color, t - 1) : 0));
    return least;
}

/* `lowest` is NULL if every block may take every color. The plain problem has its own copy of the loop. */
__attribute__((always_inline)) static inline need by_cliques(const sc_small_problem *problem,
                                                             sc_small_rest rest, const int32_t *lowest,
                                                             int64_t enough, bool plain) {
    int32_t cliques = 0, widest = 0, end = 0;
    int64_t total = 0;
    for (uint64_t left = rest.blocks; left; cliques++) {
        int64_t by_order = 0, by_lists = 0;
        int32_t size = 0;
        for (uint64_t open = left; open; open &= problem->adjacent[__builtin_ctzll(open)]) {
            const uint64_t v = (uint64_t)__builtin_ctzll(open);
            left ^= open & -open;
            size++;
            by_order +=
                plain ? rest.color + size : problem->weight[v] * cost_after(problem, rest.color, size - 1);
            if (lowest) {
                by_lists += sc_small_cell_of(problem, v, lowest[v]).least_cost;
                end = SC_MAX(end, lowest[v] + 1);
            }
        }
        total += SC_MAX(by_order, by_lists);
        widest = SC_MAX(widest, size);
    }
    const need least = {total, SC_MAX(end, rest.color + widest)};
    return problem->sizes_decide && total < enough
               ? larger(least, by_sizes(problem, rest, SC_MIN(rest.largest, cliques), widest))
               : least;
}

/* Pours the blocks into the colors. One that straddles two is counted in the first. */
static need by_filling(const sc_small_problem *problem, sc_small_rest rest) {
    const int64_t capacity = problem->rules->capacity;
    int64_t total = 0, poured = 0;
    for (const int32_t *v = problem->by_density; v < problem->by_density + problem->blocks; v++)
        if (rest.blocks >> *v & 1) {
            total += problem->weight[*v] * cost_after(problem, rest.color, (int32_t)(poured / capacity));
            poured += problem->size[*v];
        }
    return (need){total, rest.color + (int32_t)((poured + capacity - 1) / capacity)};
}

/* Besides the moves that each needs by itself, one of two neighbours with the same home must leave it. */
static int64_t moves_needed(const sc_small_problem *problem, sc_small_rest rest, const int32_t *lowest) {
    const sc_small_table *table = problem->table;
    int64_t moves = 0;
    uint64_t staying = 0;
    SC_EACH_BIT (v, rest.blocks) {
        moves += table->cells[v][lowest[v]].least_moves;
        if (table->home[v] < lowest[v])
            continue;
        uint64_t rivals = staying & problem->adjacent[v];
        while (rivals && table->home[__builtin_ctzll(rivals)] != table->home[v])
            rivals &= rivals - 1;
        moves += rivals ? SC_MIN(table->stake[v], table->stake[__builtin_ctzll(rivals)]) : 0;
        staying ^= rivals ? rivals & -rivals : (uint64_t)1 << v;
    }
    return moves;
}

sc_small_bound sc_bound_small_rest(const sc_small_problem *problem, sc_small_rest rest, int64_t enough) {
    const bool restricted = problem->table || problem->rules->allowed.start;
    sc_small_bound bound = {.cost = SC_ENDLESS, .color = rest.color, .ready = rest.blocks};
    int32_t lowest[SC_SMALL_VERTICES];
    if (restricted && !find_lowest(problem, rest, lowest))
        return bound;
    bound.color = restricted ? SC_NO_COLOR_LEFT : rest.color;
    SC_EACH_BIT (v, restricted ? rest.blocks : 0) {
        bound.ready = lowest[v] < bound.color ? 0 : bound.ready;
        bound.color = SC_MIN(bound.color, lowest[v]);
        bound.ready |= (uint64_t)(lowest[v] == bound.color) << v;
    }
    rest.color = bound.color;
    need least = problem->sizes_decide && !problem->rules->rising_costs
                     ? by_cliques(problem, rest, NULL, enough, true)
                     : by_cliques(problem, rest, restricted ? lowest : NULL, enough, false);
    least = problem->rules->capacity ? larger(least, by_filling(problem, rest)) : least;
    if (least.end <= problem->colors)
        bound.cost =
            least.cost + problem->color_price * least.end +
            (restricted && problem->table && problem->rules->home ? moves_needed(problem, rest, lowest) : 0);
    return bound;
}

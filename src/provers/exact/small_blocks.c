/* Branches on the color of the block that has fewest left. That suits costs between pairs, under which no
 * class is better for being full, and it soonest finds rules that contradict each other. */
#include "provers/exact/small_path.h"
#include "provers/exact/small_sittings.h"

static bool is_open(const sc_small_problem *problem, uint64_t v, int32_t color) {
    const sc_small_table *table = problem->table;
    return table->cells[v][color].next_allowed == color && !table->barred[v][color] &&
           (!problem->rules->capacity ||
            table->load[color] + problem->size[v] <= sc_capacity_of(problem->rules, color));
}

static int64_t cost_in(const sc_small_table *table, uint64_t v, int32_t color) {
    return table->cells[v][color].cost + table->cells[v][color].moves;
}

/* Books what the block's color means for those that are left, or with a `sign` of -1 takes that back. */
static void book(sc_small_problem *problem, uint64_t left, uint64_t v, int32_t color, int32_t sign) {
    sc_small_table *table = problem->table;
    const bool overlaps = sc_has_overlaps(problem->rules->calendar);
    table->load[color] += sign * problem->size[v];
    SC_EACH_BIT (u, left) {
        const bool before = problem->earlier[v] >> u & 1, after = problem->earlier[u] >> v & 1;
        table->barred[u][color] += problem->adjacent[v] >> u & 1 ? sign : 0;
        for (int32_t c = 0; overlaps && problem->adjacent[v] >> u & 1 && c < problem->colors; c++)
            table->barred[u][c] += sc_slots_clash(problem->rules->calendar, c, color) ? sign : 0;
        for (int32_t c = 0; (before || after) && c < problem->colors; c++)
            table->barred[u][c] += (before && c >= color) || (after && c <= color) ? sign : 0;
        for (int32_t c = 0; table->shared[v][u] && c < problem->colors; c++)
            table->cells[u][c].cost += sign * table->shared[v][u] * sc_small_pair_cost(problem, color, c);
    }
}

static void visit(sc_small_search *self, uint64_t left, int64_t spent, int32_t end);

/* Searches all that follows if the block, which is no longer `left`, takes the color. The colors in use lie
 * under `end`. */
static void take(sc_small_search *self, uint64_t left, uint64_t v, int32_t color, int64_t spent,
                 int32_t end) {
    sc_small_problem *problem = &self->problem;
    self->color[v] = color;
    const int64_t rooms =
        problem->sittings ? sc_cost_of_sitting(problem, self->color, ~left, color, self->meter) : 0;
    self->undecided |= rooms == SC_SEATING_UNDECIDED;
    if (rooms < 0)
        return;
    int64_t *paid = &problem->table->room_costs[sc_first_of_sitting(problem, color)];
    const int64_t before = *paid;
    *paid = rooms;
    book(problem, left, v, color, 1);
    visit(self, left,
          spent + cost_in(problem->table, v, color) + rooms - before +
              problem->color_price * SC_MAX(color + 1 - end, 0),
          SC_MAX(end, color + 1));
    book(problem, left, v, color, -1);
    *paid = before;
}

static void visit(sc_small_search *self, uint64_t left, int64_t spent, int32_t end) {
    sc_small_problem *problem = &self->problem;
    if (sc_small_pauses(self, 50 + 5 * (int64_t)__builtin_popcountll(left) * problem->colors))
        return;
    uint64_t next = 0;
    int32_t fewest = INT32_MAX;
    int64_t bound = spent;
    SC_EACH_BIT (v, left) {
        int32_t open = 0;
        int64_t least = SC_ENDLESS;
        for (int32_t c = 0; c < problem->colors; c++)
            if (is_open(problem, v, c)) {
                open++;
                least = SC_MIN(least, cost_in(problem->table, v, c));
            }
        if ((bound += least) >= self->beat)
            return;
        next = open < fewest ? v : next;
        fewest = SC_MIN(fewest, open);
    }
    if (!left) {
        sc_small_record(self, spent);
        return;
    }
    left ^= (uint64_t)1 << next;
    for (int32_t c = 0; c < problem->colors && bound < self->beat && !self->undecided; c++) {
        if (!is_open(problem, next, c) || !sc_small_enter(self, c))
            continue;
        take(self, left, next, c, spent, end);
        sc_small_leave(self);
    }
}

void sc_branch_on_blocks(sc_small_search *search, uint64_t blocks) {
    visit(search, blocks, 0, 0);
}

/* Fills the colors in order, each with a set that no block could join that has nothing to gain by waiting.
 * Where sizes decide the cost, the classes never grow either. What each rest was shown to cost is remembered.
 */
#include "core/random.h"
#include "provers/exact/small_bound.h"
#include "provers/exact/small_path.h"

enum { CLASS_COMPLETE = SC_SMALL_VERTICES }; /* the branch that is no block */

/* One color being filled. */
typedef struct filling {
    sc_small_rest rest; /* before it */
    uint64_t last_call; /* those that may take no later color */
    uint64_t eager;     /* those that lose nothing by taking it */
    int64_t unit_cost;
} filling;

/* `open` may still join the class, and `passed` could have. */
typedef struct choice {
    uint64_t chosen, open, passed;
    int64_t room, spent;
    int32_t size;
} choice;

static uint64_t bit(uint64_t v) {
    return (uint64_t)1 << v;
}

static void visit(sc_small_search *self, sc_small_rest rest, int64_t spent);
static void fill(sc_small_search *self, const filling *class, choice *at);

/* Searches all that follows if the block joins, and leaves `at` with the block staying out. */
static inline void take_and_pass(sc_small_search *self, const filling *class, choice *at, uint64_t v) {
    const sc_small_problem *problem = &self->problem;
    const sc_small_cell *cell = problem->table ? &problem->table->cells[v][class->rest.color] : NULL;
    if (!(class->last_call & ~at->chosen & ~at->open) && sc_small_enter(self, (int32_t)v)) {
        const uint64_t apart = ~problem->adjacent[v] & ~bit(v);
        const int64_t spent =
            at->spent + (cell ? cell->cost + cell->moves : problem->weight[v] * class->unit_cost);
        self->color[v] = class->rest.color;
        if (spent < self->beat && at->size < class->rest.largest)
            fill(self, class,
                 &(choice){at->chosen | bit(v), at->open & apart, at->passed & apart,
                           at->room - problem->size[v], spent, at->size + 1});
        sc_small_leave(self);
    }
    at->open ^= bit(v);
    at->passed |= bit(v) & class->eager;
}

static void fill(sc_small_search *self, const filling *class, choice *at) {
    const sc_small_problem *problem = &self->problem;
    const bool limited = problem->rules->capacity;
    if (sc_small_pauses(self, 20))
        return;
    SC_EACH_BIT (v, limited ? at->open | at->passed : 0)
        if (problem->size[v] > at->room) {
            at->open &= ~bit(v);
            at->passed &= ~bit(v);
        }
    SC_EACH_BIT (v, at->open & ~class->eager)
        take_and_pass(self, class, at, v);
    if (at->open | at->passed) {
        /* Without a capacity, a class that no block can join holds the pivot or one of its neighbours. */
        const uint64_t pivot = (uint64_t)__builtin_ctzll(at->passed ? at->passed : at->open);
        SC_EACH_BIT (v, limited ? at->open : at->open & (problem->adjacent[pivot] | bit(pivot)))
            take_and_pass(self, class, at, v);
    } else if (!(class->last_call & ~at->chosen) && sc_small_enter(self, CLASS_COMPLETE)) {
        visit(self,
              (sc_small_rest){class->rest.blocks & ~at->chosen, class->rest.color + 1,
                              problem->sizes_decide ? at->size : SC_SMALL_VERTICES},
              at->spent);
        sc_small_leave(self);
    }
}

static void fill_color(sc_small_search *self, sc_small_rest rest, uint64_t ready, int64_t spent) {
    const sc_small_problem *problem = &self->problem;
    filling class = {.rest = rest, .unit_cost = sc_cost_of_label(problem->rules, rest.color)};
    SC_EACH_BIT (v, ready) {
        const sc_small_cell cell = sc_small_cell_of(problem, v, rest.color);
        class.last_call |= sc_small_next_allowed(problem, v, rest.color + 1) == SC_NO_COLOR_LEFT ? bit(v) : 0;
        class.eager |= cell.cost == cell.least_cost && cell.moves == cell.least_moves ? bit(v) : 0;
    }
    fill(self, &class,
         &(choice){.open = ready, .room = sc_capacity_of(problem->rules, rest.color), .spent = spent});
}

/* Without lists or costs, the same rest one color later costs just its weight more. */
static bool shifts(const sc_small_problem *problem) {
    return !problem->table && !problem->rules->allowed.start && !problem->rules->rising_costs;
}

static int64_t remembered_cost(const sc_small_problem *problem, const sc_small_memo *known,
                               sc_small_rest rest) {
    if (known->blocks != rest.blocks || known->color > rest.color || known->largest < rest.largest)
        return 0;
    int64_t cost = known->cost;
    SC_EACH_BIT (v, shifts(problem) && known->color < rest.color ? rest.blocks : 0)
        cost += problem->weight[v] * (rest.color - known->color);
    return cost;
}

static void visit(sc_small_search *self, sc_small_rest rest, int64_t spent) {
    const sc_small_problem *problem = &self->problem;
    if (!rest.blocks) {
        sc_small_record(self, spent + problem->color_price * rest.color);
        return;
    }
    const sc_small_bound bound = sc_bound_small_rest(problem, rest, self->beat - spent);
    sc_charge_loop(self->meter, 40, problem->blocks, shifts(problem) ? 2 : 6);
    if (spent + bound.cost >= self->beat)
        return;
    rest.color = bound.color;
    const uint64_t key = rest.blocks + (shifts(problem) ? 0 : sc_mix((uint64_t)rest.color));
    sc_small_memo *known = &self->memory[sc_mix(key) >> (64 - self->memory_bits)];
    if (spent + remembered_cost(problem, known, rest) >= self->beat)
        return;
    fill_color(self, rest, bound.ready, spent);
    if (!self->paused)
        *known = (sc_small_memo){rest.blocks, self->beat == SC_ENDLESS ? SC_ENDLESS : self->beat - spent,
                                 rest.color, rest.largest};
}

void sc_branch_on_classes(sc_small_search *search, uint64_t blocks) {
    visit(search, (sc_small_rest){blocks, 0, SC_SMALL_VERTICES}, 0);
}

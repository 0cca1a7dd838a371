/* The exact finish under weights, rules and costs. It fills the colors in order, each with a set that no
 * vertex could join that has nothing to gain by waiting. What each remainder was shown to cost is remembered,
 * so a search that was paused starts again at the top and soon is where it was.
 *
 * Taking in the incumbent: its cost is the one to beat. */
#include "worker/prover.h"

enum { MAX_VERTICES = 64, MAX_WAITING_COLORS = 256, MEMORY_BITS = 19 };
static const int64_t ENDLESS = INT64_MAX / 2;
/* A step must outlast the way back to where the last one ended. */
static const double FIRST_STEP_TICKS = 2e5, STEP_GROWTH = 1.1, MAX_STEP_TICKS = 2e8;

typedef struct memo {
    uint64_t left;
    int64_t least;
    int32_t color;
} memo;

/* Vertices are numbered by falling weight. A cost is the moves times `move_price`, plus the sum. */
typedef struct exact_rules {
    const sc_rules *rules;
    sc_view *view;
    int32_t count, original[MAX_VERTICES], by_density[MAX_VERTICES], color[MAX_VERTICES], home[MAX_VERTICES];
    int64_t weight[MAX_VERTICES], size[MAX_VERTICES];
    uint64_t adjacent[MAX_VERTICES];
    int64_t move_price, beat;
    int32_t colors;
    bool for_colors, paused, found;
    double step_ticks;
    int64_t pause_at, nodes;
    memo *memory;
    int64_t *cheapest; /* under own costs: [vertex][color], the least from that color on */
} exact_rules;

/* One color being filled. */
typedef struct filling {
    int32_t color;
    uint64_t left;      /* before it */
    uint64_t last_call; /* those that may take no later color */
    uint64_t eager;     /* those that lose nothing by taking it */
    int64_t spent;
} filling;

// NOLINTNEXTLINE(bugprone-macro-parentheses): the first is declared here
#define EACH(v, set)                                                                                         \
    for (uint64_t rest = (set), v; rest && ((v) = (uint64_t)__builtin_ctzll(rest), true); rest &= rest - 1)

static uint64_t bit(uint64_t v) {
    return (uint64_t)1 << v;
}

static void create(void *state, sc_view *view) {
    exact_rules *self = state;
    self->memory = SC_NEW(&view->arena, memo, 1 << SC_MIN(MEMORY_BITS, view->problem->vertices + 4));
    if (view->problem->graph->rules.terms & SC_OWN_COSTS)
        self->cheapest = SC_NEW(&view->arena, int64_t, MAX_VERTICES * MAX_WAITING_COLORS);
}

static void arrange(exact_rules *self, const sumcolor_graph *graph) {
    const sc_rules *rules = self->rules = &graph->rules;
    for (int32_t v = 0; v < graph->vertices; v++) {
        int32_t at = self->count++;
        for (; at > 0 && sc_weight(rules, self->original[at - 1]) < sc_weight(rules, v); at--)
            self->original[at] = self->original[at - 1];
        self->original[at] = v;
    }
    for (int32_t v = 0; v < self->count; v++) {
        self->weight[v] = self->for_colors ? 0 : sc_weight(rules, self->original[v]);
        self->size[v] = sc_size(rules, self->original[v]);
        self->home[v] = rules->home ? rules->home[self->original[v]] : SC_NONE;
        for (int32_t u = 0; u < self->count; u++)
            self->adjacent[v] |=
                sc_find_neighbour(graph, self->original[v], self->original[u]) >= 0 ? bit((uint64_t)u) : 0;
        int32_t at = v;
        for (;
             at > 0 && (self->size[v] == 0 ||
                        (self->size[self->by_density[at - 1]] > 0 &&
                         __extension__(__int128) self->weight[self->by_density[at - 1]] * self->size[v] <
                             __extension__(__int128) self->weight[v] * self->size[self->by_density[at - 1]]));
             at--)
            self->by_density[at] = self->by_density[at - 1];
        self->by_density[at] = v;
        for (int32_t c = 0; self->cheapest && c < rules->horizon; c++)
            self->cheapest[v * MAX_WAITING_COLORS + c] = sc_least_cost_in_sum(rules, self->original[v], c);
    }
    self->move_price = rules->home ? rules->highest_sum + 1 : 0;
    self->beat = ENDLESS;
    self->colors = rules->horizon;
    self->step_ticks = FIRST_STEP_TICKS;
}

static int32_t next_allowed(const exact_rules *self, uint64_t v, int32_t from) {
    const int32_t next =
        self->rules->allowed.start ? sc_next_allowed(self->rules, self->original[v], from) : from;
    return next < self->colors ? next : SC_NO_COLOR_LEFT;
}

static int64_t cost_in(const exact_rules *self, uint64_t v, int32_t color) {
    return self->cheapest ? sc_cost_in_sum(self->rules, self->original[v], color)
                          : self->weight[v] * sc_cost_of_label(self->rules, color);
}

/* From a color on that the vertex may take. */
static int64_t least_cost(const exact_rules *self, uint64_t v, int32_t color) {
    return self->cheapest ? self->cheapest[v * MAX_WAITING_COLORS + (uint64_t)color]
                          : cost_in(self, v, color);
}

/* The least that the colors from `color` on can cost for a unit of weight, when the `skipped` cheapest are
 * taken.
 */
static int64_t cost_after(const exact_rules *self, int32_t color, int32_t skipped) {
    return sc_cost_of_rank(self->rules,
                           self->cheapest && self->rules->costs.fall ? skipped : color + skipped);
}

static int64_t bound_by_cliques(const exact_rules *self, uint64_t left, int32_t color) {
    int64_t total = 0;
    while (left) {
        int64_t by_order = 0, by_lists = 0;
        int32_t next = color;
        for (uint64_t open = left; open; next++) {
            const uint64_t v = (uint64_t)__builtin_ctzll(open);
            const int32_t lowest = next_allowed(self, v, color);
            if (next >= self->colors || lowest == SC_NO_COLOR_LEFT)
                return ENDLESS;
            by_order += self->weight[v] * cost_after(self, color, next - color);
            by_lists += least_cost(self, v, lowest);
            left &= ~bit(v);
            open &= self->adjacent[v];
        }
        total += SC_MAX(by_order, by_lists);
    }
    return total;
}

/* A vertex that straddles two colors is counted in the first. */
static int64_t bound_by_filling(const exact_rules *self, uint64_t left, int32_t color) {
    const int64_t capacity = self->rules->capacity;
    int64_t total = 0, poured = 0;
    for (const int32_t *v = self->by_density; v < self->by_density + self->count; v++)
        if (left & bit((uint64_t)*v)) {
            total += self->weight[*v] * cost_after(self, color, (int32_t)(poured / capacity));
            poured += self->size[*v];
        }
    return (poured + capacity - 1) / capacity > self->colors - color ? ENDLESS : total;
}

/* Those whose former color is past or barred must move, and so must one of each pair that clashed in it. */
static int64_t moves_needed(const exact_rules *self, uint64_t left, int32_t color) {
    int64_t moves = 0;
    uint64_t staying = 0;
    EACH(v, left) {
        const bool stays = self->home[v] >= color && next_allowed(self, v, self->home[v]) == self->home[v];
        int32_t rival = SC_NONE;
        for (uint64_t others = stays ? staying & self->adjacent[v] : 0; others && rival == SC_NONE;
             others &= others - 1)
            rival = self->home[__builtin_ctzll(others)] == self->home[v] ? __builtin_ctzll(others) : SC_NONE;
        moves += self->home[v] != SC_NONE && (!stays || rival != SC_NONE);
        staying ^= rival != SC_NONE ? bit((uint64_t)rival) : stays ? bit(v) : 0;
    }
    return moves;
}

static int64_t bound(const exact_rules *self, uint64_t left, int32_t color) {
    const int64_t by_cliques = bound_by_cliques(self, left, color),
                  by_filling = self->rules->capacity ? bound_by_filling(self, left, color) : 0;
    return SC_MAX(by_cliques, by_filling) +
           (self->move_price ? self->move_price * moves_needed(self, left, color) : 0);
}

static void hand_in(exact_rules *self, int64_t cost) {
    int32_t color[MAX_VERTICES], used = 0;
    for (int32_t v = 0; v < self->count; v++) {
        color[self->original[v]] = self->color[v];
        used = SC_MAX(used, self->color[v] + 1);
    }
    sc_suggest(self->view, color);
    self->found = true;
    self->paused = self->for_colors;
    self->beat = self->for_colors ? ENDLESS : cost;
    self->colors = self->for_colors ? used - 1 : self->colors;
}

static void search(exact_rules *self, uint64_t left, int32_t color, int64_t spent);

/* `open` may still join the class, and `passed` could have. */
static void fill(exact_rules *self, const filling *class, uint64_t chosen, uint64_t open, uint64_t passed,
                 int64_t load, int64_t cost) {
    sc_meter *meter = &self->view->meter;
    sc_charge(meter, 15);
    self->paused |= meter->ticks > self->pause_at || (++self->nodes % 4096 == 0 && sc_meter_stopped(meter));
    EACH(v, self->rules->capacity ? open | passed : 0)
    if (load + self->size[v] > self->rules->capacity) {
        open &= ~bit(v);
        passed &= ~bit(v);
    }
    EACH(v, self->rules->capacity ? 0 : passed)
    if (!(self->adjacent[v] & open))
        return;
    if (self->paused || (class->last_call & ~chosen & ~open))
        return;
    if (!open) {
        if (!passed)
            search(self, class->left & ~chosen, class->color + 1, class->spent + cost);
        return;
    }
    const uint64_t v = (uint64_t)__builtin_ctzll(open), apart = ~self->adjacent[v] & ~bit(v);
    const bool moves = self->home[v] != SC_NONE && self->home[v] != class->color,
               waits = !(class->eager & bit(v));
    if (waits)
        fill(self, class, chosen, open & ~bit(v), passed, load, cost);
    self->color[v] = class->color;
    const int64_t with = cost + cost_in(self, v, class->color) + moves * self->move_price;
    if (class->spent + with < self->beat)
        fill(self, class, chosen | bit(v), open & apart, passed & apart, load + self->size[v], with);
    if (!waits)
        fill(self, class, chosen, open & ~bit(v), passed | bit(v), load, cost);
}

static void search(exact_rules *self, uint64_t left, int32_t color, int64_t spent) {
    if (!left) {
        if (spent < self->beat)
            hand_in(self, spent);
        return;
    }
    filling class = {.color = SC_NO_COLOR_LEFT, .left = left, .spent = spent};
    EACH(v, left) class.color = SC_MIN(class.color, next_allowed(self, v, color));
    memo *known = &self->memory[sc_mix(left + sc_mix((uint64_t) class.color)) >>
                                (64 - SC_MIN(MEMORY_BITS, self->count + 4))];
    const bool seen = known->left == left && known->color == class.color;
    sc_charge_loop(&self->view->meter, 40, __builtin_popcountll(left), 10);
    if (class.color == SC_NO_COLOR_LEFT || (seen && spent + known->least >= self->beat) ||
        spent + bound(self, left, class.color) >= self->beat)
        return;
    uint64_t open = 0;
    EACH(v, left) {
        open |= next_allowed(self, v, class.color) == class.color ? bit(v) : 0;
        class.last_call |= next_allowed(self, v, class.color + 1) == SC_NO_COLOR_LEFT ? bit(v) : 0;
        class.eager |=
            self->home[v] <= class.color && cost_in(self, v, class.color) <= least_cost(self, v, class.color)
                ? bit(v)
                : 0;
    }
    fill(self, &class, 0, open, 0, 0, 0);
    if (!self->paused)
        *known = (memo){left, self->beat == ENDLESS ? ENDLESS : self->beat - spent, class.color};
}

/* The checker repeats this search, so the claim is all the evidence that it needs. */
static void conclude(const exact_rules *self, sc_view *view) {
    if (!self->found) {
        sc_proven_by(view)->impossible = true;
    } else if (self->rules->home) {
        sc_proven_by(view)->settled = view->problem->proofs.feedback;
    } else if (self->for_colors) {
        sc_proven_by(view)->colors_lower = sc_proven_by(view)->colors_searched = self->colors + 1;
    } else {
        sc_offer_certificate(view, (sc_certificate){.kind = SC_BY_CLASSES, .total = self->beat, .scale = 1});
    }
}

static bool step(void *state, sc_view *view) {
    exact_rules *self = state;
    const sc_score best = sc_best_known(view);
    self->view = view;
    self->for_colors = !sc_minimizes_sum(view->problem->objective);
    if (!self->rules)
        arrange(self, view->problem->graph);
    self->found |= best.breach == 0;
    if (best.breach == 0 && self->for_colors)
        self->colors = SC_MIN(self->colors, best.colors - 1);
    else if (best.breach == 0)
        self->beat = SC_MIN(self->beat, best.moves * self->move_price + best.sum);
    self->paused = false;
    sc_promise(view, best.sum, 4 * (double)view->meter.ticks);
    self->pause_at = view->meter.ticks + (int64_t)self->step_ticks;
    search(self, UINT64_MAX >> (64 - self->count), 0, 0);
    if (view->meter.ticks > self->pause_at)
        self->step_ticks = SC_MIN(self->step_ticks * STEP_GROWTH, MAX_STEP_TICKS);
    if (!self->paused)
        conclude(self, view);
    return self->paused;
}

static const char *unfit(const sc_problem *problem) {
    const sc_rules *rules = &problem->graph->rules;
    if (problem->vertices > MAX_VERTICES)
        return "it takes graphs of up to 64 vertices";
    if (rules->terms & (SC_REPAIR | SC_OWN_COSTS) && rules->horizon > MAX_WAITING_COLORS)
        return "it takes up to 256 colors in a repair or under costs";
    return rules->home && !sc_minimizes_sum(problem->objective) ? "it repairs only for the sum" : NULL;
}

const sc_prover sc_exact_rules_prover = {.name = "exact-rules",
                                         .selective = true,
                                         .serves = SC_COLORING_TERMS | SC_COSTS,
                                         .needs_terms = SC_COLORING_TERMS | SC_COSTS,
                                         .unfit = unfit,
                                         .create = create,
                                         .state_size = sizeof(exact_rules),
                                         .step = step};

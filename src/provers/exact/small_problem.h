/* A problem of up to 64 vertices, compiled for the exact search. Vertices that are held together are one
 * block, and sets of blocks are words. What a coloring costs is one whole number, in which any move of a
 * repair outweighs the objective. */
#ifndef SC_PROVERS_EXACT_SMALL_PROBLEM_H
#define SC_PROVERS_EXACT_SMALL_PROBLEM_H

#include "model/matrix.h"
#include "model/objective.h"
#include "model/vertex_cost.h"

/* The second limits only problems that need a table. */
enum { SC_SMALL_VERTICES = 64, SC_SMALL_COLORS = 256 };
/* Every cost is under half of this. */
#define SC_ENDLESS ((int64_t)1 << 61)

/* Of one block in one color. The last three are over that color and all later ones that it may take. */
typedef struct sc_small_cell {
    int64_t cost, moves;
    int64_t least_cost, least_moves;
    int32_t next_allowed;
} sc_small_cell;

/* What the rules of a timetable, a repair or own costs need beyond the words. */
typedef struct sc_small_table {
    sc_small_cell cells[SC_SMALL_VERTICES][SC_SMALL_COLORS + 1];
    int64_t shared[SC_SMALL_VERTICES][SC_SMALL_VERTICES];
    /* The color in which a block has fewest moves, and the least that any other adds. */
    int32_t home[SC_SMALL_VERTICES];
    int64_t stake[SC_SMALL_VERTICES];
    /* While branching on blocks: what those with colors bar and hold. They also add to the costs in `cells`.
     */
    int32_t barred[SC_SMALL_VERTICES][SC_SMALL_COLORS];
    int64_t load[SC_SMALL_COLORS], room_costs[SC_SMALL_COLORS];
} sc_small_table;

typedef struct sc_small_problem {
    const sc_rules *rules;
    int32_t blocks, colors;
    int32_t block_of[SC_SMALL_VERTICES]; /* of each member. Blocks come by falling weight */
    int32_t vertex_of[SC_SMALL_VERTICES], by_density[SC_SMALL_VERTICES];
    int64_t weight[SC_SMALL_VERTICES], size[SC_SMALL_VERTICES];
    /* The blocks that each must differ from, and must follow. */
    uint64_t adjacent[SC_SMALL_VERTICES], earlier[SC_SMALL_VERTICES];
    sc_small_table *table; /* NULL if a block costs just its weight times the cost of its color */
    struct sc_small_sittings *sittings; /* or NULL */
    int64_t move_price, color_price;
    bool sizes_decide, by_blocks; /* the second says how the search should branch */
    bool hopeless;                /* some block has no color */
} sc_small_problem;

typedef enum sc_small_goal { SC_ANY_COLORING, SC_LEAST_COST, SC_FEWEST_COLORS } sc_small_goal;

static inline bool sc_needs_small_table(const sc_rules *rules) {
    return rules->terms & (SC_REPAIR | SC_TIMETABLE_TERMS);
}

/* The plain sum, within so many colors. Each vertex is the block of its own number. */
void sc_small_problem_of_matrix(sc_small_problem *problem, const sc_matrix *matrix, int32_t colors);
/* Some vertices under the graph's rules, with the others left out. `table` is zeroed at first. It is used for
 * any coloring, or if the rules need one, and the horizon is then at most SC_SMALL_COLORS. Returns false if
 * the costs are too large. */
bool sc_small_problem_under_rules(sc_small_problem *problem, sc_small_table *table,
                                  const sumcolor_graph *graph, const int32_t *members, int32_t count,
                                  sc_small_goal goal);
/* For one shared group. */
int64_t sc_small_pair_cost(const sc_small_problem *problem, int32_t a, int32_t b);
/* What a coloring with that score costs here. */
int64_t sc_small_cost_of(const sc_small_problem *problem, sc_score score);

/* The first color from `from` on that the block may take, or SC_NO_COLOR_LEFT. */
static inline int32_t sc_small_next_allowed(const sc_small_problem *problem, uint64_t block, int32_t from) {
    const int32_t next = from >= problem->colors ? from
                         : problem->table        ? problem->table->cells[block][from].next_allowed
                         : problem->rules->allowed.start
                             ? sc_next_allowed(problem->rules, problem->vertex_of[block], from)
                             : from;
    return next < problem->colors ? next : SC_NO_COLOR_LEFT;
}

/* For a color that the block may take. */
static inline sc_small_cell sc_small_cell_of(const sc_small_problem *problem, uint64_t block, int32_t color) {
    if (problem->table)
        return problem->table->cells[block][color];
    const int64_t cost = problem->weight[block] * sc_cost_of_label(problem->rules, color);
    return (sc_small_cell){.cost = cost, .least_cost = cost};
}

#endif

#include "provers/exact/small_problem.h"
#include "model/terms/rooms.h"

#include <math.h>

__extension__ typedef __int128 wide;

static const sc_rules NO_RULES;

void sc_small_problem_of_matrix(sc_small_problem *problem, const sc_matrix *matrix, int32_t colors) {
    *problem = (sc_small_problem){
        .rules = &NO_RULES, .blocks = matrix->vertices, .colors = colors, .sizes_decide = true};
    for (int32_t v = 0; v < matrix->vertices; v++) {
        problem->adjacent[v] = sc_row(matrix, v)[0];
        problem->weight[v] = 1;
    }
}

/* Heavy vertices come first, since the bound by cliques needs that, and then those of high degree. */
static bool comes_first(const sumcolor_graph *graph, const int64_t *weight, const int32_t *members, int32_t a,
                        int32_t b) {
    const int32_t lead =
        sc_degree(sc_given_graph(graph), members[a]) - sc_degree(sc_given_graph(graph), members[b]);
    return weight[a] != weight[b] ? weight[a] > weight[b] : lead != 0 ? lead > 0 : a < b;
}

static bool are_held_together(const sc_rules *rules, int32_t v, int32_t u) {
    for (int32_t i = 0; i < sc_relation_count(rules, v); i++)
        if (sc_relation_of(rules, v, i)->kind == SUMCOLOR_TOGETHER &&
            sc_partner(sc_relation_of(rules, v, i), v) == u)
            return true;
    return false;
}

/* Only relations among the members count, since the others are left out. */
static void form_blocks(sc_small_problem *problem, const sumcolor_graph *graph, const int32_t *members,
                        int32_t count, bool weighs) {
    int32_t first[SC_SMALL_VERTICES]; /* the first member of each one's block */
    int64_t weight[SC_SMALL_VERTICES] = {0};
    for (int32_t i = 0; i < count; i++) {
        first[i] = i;
        for (int32_t j = 0; j < i; j++) {
            const int32_t kept = SC_MIN(first[i], first[j]), merged = SC_MAX(first[i], first[j]);
            for (int32_t k = are_held_together(&graph->rules, members[i], members[j]) ? i : -1; k >= 0; k--)
                first[k] = first[k] == merged ? kept : first[k];
        }
    }
    for (int32_t i = 0; i < count; i++)
        weight[first[i]] += weighs ? sc_weight(&graph->rules, members[i]) : 0;
    for (int32_t i = 0; i < count; i++) {
        int32_t block = 0;
        for (int32_t j = 0; j < count; j++)
            block += first[j] == j && comes_first(graph, weight, members, j, first[i]);
        problem->blocks += first[i] == i;
        problem->block_of[i] = block;
        problem->vertex_of[block] = members[i];
        problem->weight[block] = weight[first[i]];
        problem->size[block] += sc_size(&graph->rules, members[i]);
    }
}

/* Those with no size come first, and then the most weight for each unit. */
static void rank_by_density(sc_small_problem *problem) {
    const int64_t *weight = problem->weight, *size = problem->size;
    for (int32_t v = 0, at; v < problem->blocks; problem->by_density[at] = v++)
        for (at = v; at > 0; at--) {
            const int32_t u = problem->by_density[at - 1];
            if (size[u] == 0 || (size[v] > 0 && (wide)weight[u] * size[v] >= (wide)weight[v] * size[u]))
                break;
            problem->by_density[at] = u;
        }
}

/* Adds what the vertex v, in block a, has to do with u, in block b. */
static void relate(sc_small_problem *problem, sc_small_table *links, const sumcolor_graph *graph, int32_t v,
                   int32_t a, int32_t u, int32_t b) {
    const sumcolor_graph *given = sc_given_graph(graph);
    const uint64_t bit = (uint64_t)1 << b;
    problem->adjacent[a] |= sc_find_neighbour(graph, v, u) >= 0 ? bit : 0;
    for (int32_t i = 0; i < sc_relation_count(&graph->rules, v); i++) {
        const sc_relation *relation = sc_relation_of(&graph->rules, v, i);
        problem->earlier[a] |=
            relation->kind == SUMCOLOR_BEFORE && relation->first == u && relation->second == v ? bit : 0;
    }
    problem->hopeless |= a == b && (problem->adjacent[a] | problem->earlier[a]) & bit;
    const int32_t place = links ? sc_find_neighbour(given, v, u) : -1;
    if (place >= 0)
        links->shared[a][b] += graph->rules.spread->shared[given->start[v] + place];
}

static void add_member(sc_small_problem *problem, sc_small_cell *cells, int32_t v, sc_small_goal goal) {
    const sc_rules *rules = problem->rules;
    const int32_t former = goal == SC_ANY_COLORING ? SC_NONE : sc_former_color(rules, v);
    for (int32_t c = 0; c < problem->colors; c++) {
        cells[c].next_allowed = sc_may_take(rules, v, c) ? cells[c].next_allowed : SC_NO_COLOR_LEFT;
        cells[c].cost += goal == SC_LEAST_COST ? sc_vertex_cost(rules, v, c) : 0;
        cells[c].moves += former != SC_NONE && former != c ? sc_move_weight(rules, v) : 0;
    }
}

int64_t sc_small_pair_cost(const sc_small_problem *problem, int32_t a, int32_t b) {
    const sc_rules *rules = problem->rules;
    return sc_pair_cost(rules->spread, rules->calendar, a, b) +
           (sc_slots_clash(rules->calendar, a, b) ? rules->clash_weight * problem->move_price : 0);
}

/* Sets the price of a move over all that a coloring can cost besides. Returns false if that overflows. */
static bool price_moves(sc_small_problem *problem, const sc_small_table *table, int32_t vertices) {
    const sc_rules *rules = problem->rules;
    double dearest_pair = 0, moves = 0,
           cost = (double)(problem->color_price * problem->colors) +
                  sc_dearest_seating(rules, vertices) * (double)(rules->spread ? rules->spread->scale : 1);
    for (int32_t i = 0; rules->spread && i < problem->colors * problem->colors; i++)
        dearest_pair = fmax(dearest_pair, (double)sc_pair_cost(rules->spread, rules->calendar,
                                                               i / problem->colors, i % problem->colors));
    for (int32_t a = 0; a < problem->blocks; a++) {
        int64_t most_cost = 0, most_moves = 0;
        for (const sc_small_cell *cell = table->cells[a]; cell < table->cells[a] + problem->colors; cell++) {
            most_cost = SC_MAX(most_cost, cell->cost);
            most_moves = SC_MAX(most_moves, cell->moves);
        }
        for (int32_t b = 0; b <= a; b++) {
            cost += dearest_pair * (double)table->shared[a][b];
            moves += (double)rules->clash_weight * (double)table->shared[a][b];
        }
        cost += (double)most_cost;
        moves += (double)most_moves;
    }
    /* A score has the spread as a double, from which the whole number must come back exactly. */
    if ((moves + 1) * (cost + 1) > (double)SC_ENDLESS / 4 || (rules->spread && cost > 0x1p50))
        return false;
    problem->move_price = (int64_t)(cost * (1 + 0x1p-40)) + 1;
    return true;
}

static void complete_row(sc_small_problem *problem, sc_small_table *table, int32_t block) {
    const sc_rules *rules = problem->rules;
    sc_small_cell *cells = table->cells[block];
    sc_small_cell later = {
        .least_cost = SC_ENDLESS, .least_moves = SC_ENDLESS, .next_allowed = SC_NO_COLOR_LEFT};
    int64_t second_least = SC_ENDLESS / SC_SMALL_VERTICES;
    for (int32_t c = problem->colors - 1; c >= 0; later = cells[c--]) {
        if (cells[c].next_allowed != c ||
            (rules->capacity && problem->size[block] > sc_capacity_of(rules, c))) {
            cells[c] = later;
            continue;
        }
        /* Each pair within the block was counted from both ends. */
        if (table->shared[block][block])
            cells[c].cost += table->shared[block][block] / 2 * sc_small_pair_cost(problem, c, c);
        cells[c].moves *= problem->move_price;
        second_least = SC_MIN(second_least, SC_MAX(cells[c].moves, later.least_moves));
        table->home[block] = cells[c].moves < later.least_moves ? c : table->home[block];
        cells[c].least_cost = SC_MIN(cells[c].cost, later.least_cost);
        cells[c].least_moves = SC_MIN(cells[c].moves, later.least_moves);
    }
    table->stake[block] = SC_MAX(second_least - later.least_moves, 0);
}

static bool fill_table(sc_small_problem *problem, sc_small_table *table, const int32_t *members,
                       int32_t count, sc_small_goal goal) {
    for (int32_t block = 0; block < problem->blocks; block++)
        for (int32_t c = 0; c < problem->colors; c++)
            table->cells[block][c] = (sc_small_cell){.next_allowed = c};
    for (int32_t i = 0; i < count; i++)
        add_member(problem, table->cells[problem->block_of[i]], members[i], goal);
    if (goal != SC_ANY_COLORING && !price_moves(problem, table, count))
        return false;
    for (int32_t block = 0; block < problem->blocks; block++)
        complete_row(problem, table, block);
    problem->table = table;
    return true;
}

bool sc_small_problem_under_rules(sc_small_problem *problem, sc_small_table *table,
                                  const sumcolor_graph *graph, const int32_t *members, int32_t count,
                                  sc_small_goal goal) {
    const sc_rules *rules = &graph->rules;
    const bool tabled = sc_needs_small_table(rules) || goal == SC_ANY_COLORING,
               for_cost = goal == SC_LEAST_COST;
    *problem = (sc_small_problem){.rules = rules,
                                  .colors = rules->horizon,
                                  .color_price = goal == SC_FEWEST_COLORS,
                                  .by_blocks = goal == SC_ANY_COLORING ||
                                               rules->terms & (SC_SPREAD | SC_CALENDAR_TERMS),
                                  .sizes_decide = for_cost && sc_sizes_decide(rules)};
    form_blocks(problem, graph, members, count, for_cost && !rules->spread);
    rank_by_density(problem);
    if (tabled)
        SC_ZERO(table->shared, problem->blocks);
    for (int32_t i = 0; i < count; i++)
        for (int32_t j = 0; j < count; j++)
            relate(problem, for_cost && rules->spread ? table : NULL, graph, members[i], problem->block_of[i],
                   members[j], problem->block_of[j]);
    for (int32_t block = 0; block < problem->blocks; block++)
        problem->hopeless |= !sc_has_room(rules, 0, problem->size[block]);
    return !tabled || fill_table(problem, table, members, count, goal);
}

int64_t sc_small_cost_of(const sc_small_problem *problem, sc_score score) {
    const sc_spread *spread = problem->rules->spread;
    if (score.breach > 0 || (double)score.moves * (double)problem->move_price > (double)SC_ENDLESS / 4)
        return SC_ENDLESS;
    const double value = problem->color_price ? score.colors
                         : spread             ? score.cost * (double)spread->scale
                                              : (double)score.sum;
    return value > (double)SC_ENDLESS / 4 ? SC_ENDLESS : score.moves * problem->move_price + llround(value);
}

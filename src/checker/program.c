#include "checker/program.h"

enum {
    MAX_VERTICES = 2048,
    MAX_COLORS = 128,
    MAX_SETS = 1 << 22,
    MAX_SIZE = 22,
    MAX_COLUMNS = 1 << 16,
    MAX_ROWS = 1 << 17
};

static void add_entry(sc_program *program, int32_t row, int64_t column, int32_t coefficient) {
    sc_push(&program->entries, row);
    sc_push(&program->entries, (int32_t)column);
    sc_push(&program->entries, coefficient);
}

/* A column for each vertex and color, the last of which stands for all higher ones. A clique has a row for
 * each color that two of its members can take. */
static sumcolor_status build_on_cliques(sc_check *check, const json_t *cliques, sc_program *program) {
    const sumcolor_graph *graph = check->graph;
    int32_t *first = program->first_column = SC_NEW(&check->arena, int32_t, graph->vertices + 1);
    if (!first)
        return SC_NO_MEMORY(check->error);
    if (!sc_whole_between(json_object_get(check->root, "colors"), 1, MAX_COLORS))
        return SC_REJECT(check, "colors must be a whole number from 1 to %d", MAX_COLORS);
    if (check->whole && !sc_whole_between(json_object_get(check->root, "highest_cost"), 0, INT32_MAX))
        return SC_REJECT(check, "highest_cost must be a whole number from 0 to 2^31 - 1");
    const int32_t colors = (int32_t)sc_number_in(check->root, "colors");
    const int64_t highest = check->whole ? sc_number_in(check->root, "highest_cost") : INT32_MAX;
    for (int32_t v = 0; v < graph->vertices; v++) {
        first[v + 1] = first[v];
        for (int32_t c = 0; c < sc_reach_in_part(check, v, colors + 1); c++) {
            const int64_t cost = sc_cost_in_part(check, v, c + 1, c == colors);
            add_entry(program, v, first[v + 1]++, 1);
            sc_push(&program->costs, (int32_t)(cost < 0 ? highest : SC_MIN(cost, highest)));
        }
    }
    program->limit = 1;
    for (size_t k = 0; k < json_array_size(cliques); k++) {
        const json_t *clique = json_array_get(cliques, k);
        if (sc_check_clique(check, clique, k))
            return SUMCOLOR_WRONG;
        for (int32_t c = 0; c < colors; c++) {
            const int64_t before = program->entries.count;
            for (size_t i = 0; i < json_array_size(clique); i++)
                if (c < sc_reach_in_part(check, (int32_t)sc_number_at(clique, i), colors))
                    add_entry(program, program->rows, first[sc_number_at(clique, i)] + c, 1);
            if (program->entries.count - before <= 3)
                program->entries.count = before;
            else if (++program->rows > MAX_ROWS)
                return SC_REJECT(check, "the program has more than %d rows", MAX_ROWS);
        }
    }
    return SUMCOLOR_OK;
}

typedef struct sieve {
    const sumcolor_graph *graph;
    const json_t *prices, *limits; /* both NULL if every set is kept */
    int64_t slack;
    int32_t set[MAX_SIZE], visited;
    sc_program *program;
    bool adding;
} sieve;

static int64_t limit_for(const sieve *s, size_t size) {
    return sc_number_at(s->limits,
                        (size < json_array_size(s->limits) ? size : json_array_size(s->limits)) - 1);
}

/* Visits the stable sets that extend the first `size` members, in the order of a dictionary. Returns false if
 * there are too many. */
static bool visit_sets(sieve *s, int32_t size, int64_t worth, int32_t *candidates, int32_t count) {
    sc_program *program = s->program;
    for (int32_t at = 0; at < count; at++) {
        const int64_t with = worth + sc_number_at(s->prices, (size_t)candidates[at]),
                      spare = limit_for(s, (size_t)size + 1) - with;
        if (size == MAX_SIZE || ++s->visited > MAX_SETS || program->costs.count > MAX_COLUMNS)
            return false;
        s->set[size] = candidates[at];
        program->rows += s->graph->vertices + size == program->rows;
        for (int32_t i = 0; s->adding && spare <= s->slack && i <= size; i++) {
            add_entry(program, s->set[i], program->costs.count, 1);
            add_entry(program, s->graph->vertices + i, program->costs.count, 1);
        }
        if (s->adding && spare <= s->slack)
            sc_push(&program->costs, 0);
        int32_t *next = candidates + count, kept = 0;
        for (int32_t later = at + 1; later < count; later++)
            if (sc_find_neighbour(s->graph, candidates[at], candidates[later]) < 0)
                next[kept++] = candidates[later];
        if (!visit_sets(s, size + 1, with, next, kept))
            return false;
    }
    return true;
}

/* A class that falls short of its limit adds that much to the bound which the prices prove. */
static sumcolor_status check_slack(sc_check *check, const sieve *s) {
    int64_t total = 0;
    check->scale = SC_BRANCHING_SCALE;
    const sumcolor_status status = sc_check_prices(check, &total);
    return status || s->slack >= (sc_number_in(check->root, "lower_bound") - 1) * SC_BRANCHING_SCALE - total
               ? status
               : SC_REJECT(check, "its slack leaves out sets that a cheaper coloring could use");
}

/* A column for each stable set within the slack. Those of at least t vertices are paid for in cells that cost
 * 1, 2, 3, ... */
static sumcolor_status build_on_sets(sc_check *check, sc_program *program) {
    const int32_t n = check->graph->vertices;
    sieve s = {check->graph, json_object_get(check->root, "prices"), json_object_get(check->root, "limits"),
               sc_number_in(check->root, "slack"), .program = program};
    int32_t *candidates = SC_NEW(&check->arena, int32_t, n * (MAX_SIZE + 2));
    const sumcolor_status status = !candidates                       ? SC_NO_MEMORY(check->error)
                                   : s.prices || s.limits || s.slack ? check_slack(check, &s)
                                                                     : SUMCOLOR_OK;
    if (status)
        return status;
    for (int32_t v = 0; v < n; v++)
        candidates[v] = v;
    if (!visit_sets(&s, 0, 0, candidates, n))
        return SC_REJECT(check, "the graph has more than %d stable sets", MAX_SETS);
    for (int32_t t = 1; t <= program->rows - n; t++)
        for (int32_t cost = 1; cost <= n && cost <= n / t + 1; cost++) {
            add_entry(program, n + t - 1, program->costs.count, -1);
            sc_push(&program->costs, cost);
        }
    program->cells = (int32_t)program->costs.count;
    s.visited = 0;
    s.adding = true;
    return visit_sets(&s, 0, 0, candidates, n)
               ? SUMCOLOR_OK
               : SC_REJECT(check, "the program has more than %d columns", MAX_COLUMNS);
}

sumcolor_status sc_build_program(sc_check *check, sc_program *program) {
    const json_t *cliques = json_object_get(check->root, "cliques");
    *program = (sc_program){.rows = check->graph->vertices};
    if (check->graph->vertices > MAX_VERTICES)
        return SC_REJECT(check, "a proof by branching takes up to %d vertices", MAX_VERTICES);
    const sumcolor_status status =
        cliques || check->whole ? build_on_cliques(check, cliques, program) : build_on_sets(check, program);
    return !status && (program->costs.failed || program->entries.failed) ? SC_NO_MEMORY(check->error)
                                                                         : status;
}

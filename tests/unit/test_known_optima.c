/* Soundness on graphs of 20 to 200 vertices, built so that their truth follows from that of small ones. */
#include "support/support.h"

enum { MAX_VERTICES = 200 };

typedef struct construction {
    int32_t vertices;
    bool joined[MAX_VERTICES][MAX_VERTICES];
    truth known;
} construction;

/* Adds a small graph in which each vertex has become `twins` vertices, none adjacent to another. Twins share
 * a color in every optimum, so the sum and alpha grow by that factor. Separate parts add up. */
static void add_part(construction *self, int32_t size, int32_t twins, sc_random *random) {
    sumcolor_graph *part = generated("gnp", size, 0.2 + 0.7 * sc_random_unit(random), sc_random_bits(random));
    const truth known = brute_force(part);
    for (int32_t v = 0; v < size * twins; v++)
        for (const int32_t *u = sc_neighbours(part, v % size); u < sc_neighbours_end(part, v % size); u++)
            for (int32_t twin = 0; twin < twins; twin++)
                self->joined[self->vertices + v][self->vertices + twin * size + *u] = true;
    self->vertices += size * twins;
    self->known = (truth){self->known.sum + twins * known.sum, SC_MAX(self->known.strength, known.strength),
                          SC_MAX(self->known.colors, known.colors), self->known.alpha + twins * known.alpha};
    sumcolor_graph_free(part);
}

/* Disjoint cliques of `colors` vertices, each of which costs at least 1 + 2 + ... + colors and holds one
 * vertex of a stable set. The other edges keep the coloring that attains both. */
static void plant(construction *self, int32_t cliques, int32_t colors, sc_random *random) {
    const double density = sc_random_unit(random);
    self->vertices = cliques * colors;
    for (int32_t u = 0; u < self->vertices; u++)
        for (int32_t v = u + 1; v < self->vertices; v++)
            self->joined[u][v] =
                u / colors == v / colors || (u % colors != v % colors && sc_random_chance(random, density));
    self->known = (truth){self->vertices * (colors + 1) / 2, colors, colors, cliques};
}

/* The complement of a cycle of odd length: pairs, and one vertex left over. */
static void make_antihole(construction *self, int32_t pairs) {
    self->vertices = 2 * pairs + 1;
    for (int32_t u = 0; u < self->vertices; u++)
        for (int32_t v = u + 2; v < self->vertices - (u == 0); v++)
            self->joined[u][v] = true;
    self->known = (truth){(int64_t)(pairs + 1) * (pairs + 1), pairs + 1, pairs + 1, 2};
}

static sumcolor_graph *shuffled(const construction *self, sc_random *random) {
    static int32_t ends[MAX_VERTICES * MAX_VERTICES];
    int32_t name[MAX_VERTICES], count = 0;
    for (int32_t v = 0; v < self->vertices; v++) {
        const int32_t other = sc_random_below(random, v + 1);
        name[v] = v;
        name[v] = name[other];
        name[other] = v;
    }
    for (int32_t u = 0; u < self->vertices; u++)
        for (int32_t v = u + 1; v < self->vertices; v++)
            if (self->joined[u][v]) {
                ends[count++] = name[u];
                ends[count++] = name[v];
            }
    sumcolor_graph *graph = NULL;
    assert_int_equal(sumcolor_graph_from_edges(self->vertices, count / 2, ends, &graph, NULL), SUMCOLOR_OK);
    return graph;
}

static sumcolor_graph *known_graph(uint64_t seed, truth *known) {
    construction self = {0};
    sc_random random = sc_random_stream(seed, 0);
    const int32_t size = 20 + sc_random_below(&random, seed % 8 < 4 ? 30 : 168),
                  small = 8 + sc_random_below(&random, 5);
    if (seed % 4 == 0)
        add_part(&self, small, size / small + 1, &random);
    else if (seed % 4 == 1)
        while (self.vertices < size)
            add_part(&self, 5 + sc_random_below(&random, 8), 1, &random);
    else if (seed % 4 == 2)
        plant(&self, size / (small - 5) + 1, small - 5, &random);
    else
        make_antihole(&self, size / 2);
    *known = self.known;
    return shuffled(&self, &random);
}

TEST(each_prover_is_sound_and_its_certificate_holds) {
    static const char *const PROVERS[] = {"alpha", "partition", "compact", "master", "exact", NULL};
    for (size_t p = 0; p < SC_LENGTH(PROVERS); p++) {
        sumcolor_params *params = prover_alone(PROVERS[p]);
        assert_int_equal(sumcolor_params_set(params, "work_limit", "300000", NULL), SUMCOLOR_OK);
        for (uint64_t seed = 100 * p; seed < 100 * p + 32; seed += SEED_STEP) {
            truth known;
            sumcolor_graph *graph = known_graph(seed, &known);
            sumcolor_result *result = solve_checked(graph, params);
            assert_sound(sumcolor_result_summary(result), known);
            assert_certificate_holds(graph, result);
            sumcolor_result_free(result);
            sumcolor_graph_free(graph);
        }
        sumcolor_params_free(params);
    }
}

TEST(the_default_portfolio_reaches_the_optimum_under_either_objective) {
    sumcolor_params *params =
        params_from("{\"threads\": 1, \"deterministic\": true, \"work_limit\": 3000000}", NULL);
    for (uint64_t seed = 0; seed < 48; seed += SEED_STEP) {
        const bool for_colors = seed % 3 == 2;
        truth known;
        sumcolor_graph *graph = known_graph(seed, &known);
        assert_int_equal(sumcolor_params_set(params, "objective", for_colors ? "colors" : "sum", NULL),
                         SUMCOLOR_OK);
        sumcolor_result *result = solve_checked(graph, params);
        const sumcolor_summary *summary = sumcolor_result_summary(result);
        assert_int_equal(for_colors ? summary->colors : summary->sum, for_colors ? known.colors : known.sum);
        assert_true(summary->bounds->colors_lower <= known.colors);
        if (!for_colors)
            assert_sound(summary, known);
        sumcolor_result_free(result);
        sumcolor_graph_free(graph);
    }
    sumcolor_params_free(params);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_prover_is_sound_and_its_certificate_holds),
        cmocka_unit_test(the_default_portfolio_reaches_the_optimum_under_either_objective)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

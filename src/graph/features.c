#include "graph/features.h"

#include <math.h>

#include "core/numbers.h"
#include "core/random.h"

enum { SAMPLED_PAIRS = 2000 };

static double closed_part(const sumcolor_graph *graph) {
    sc_random random = {1};
    double pairs = 0, closed = 0;
    for (int32_t i = 0; i < SAMPLED_PAIRS; i++) {
        const int32_t v = sc_random_below(&random, graph->vertices), degree = sc_degree(graph, v);
        if (degree < 2)
            continue;
        const int32_t first = sc_random_below(&random, degree),
                      second = (first + 1 + sc_random_below(&random, degree - 1)) % degree;
        pairs++;
        closed +=
            sc_find_neighbour(graph, sc_neighbours(graph, v)[first], sc_neighbours(graph, v)[second]) >= 0;
    }
    return closed / fmax(pairs, 1);
}

sc_features sc_measure_features(const sumcolor_graph *graph) {
    if (graph->edges == 0)
        return (sc_features){.vertices = graph->vertices};
    const double n = graph->vertices, mean = 2 * (double)graph->edges / n, density = mean / (n - 1);
    double squares = 0, cubes = 0;
    for (int32_t v = 0; v < graph->vertices; v++) {
        const double deviation = sc_degree(graph, v) - mean;
        squares += deviation * deviation;
        cubes += deviation * deviation * deviation;
    }
    return (sc_features){.vertices = n,
                         .mean_degree = mean,
                         .density = density,
                         .degree_spread = sqrt(squares / n) / mean,
                         .degree_skew = cubes / n / pow(squares / n + 1, 1.5),
                         .clustering = fmax(0, closed_part(graph) - density) / fmax(1 - density, 1e-9)};
}

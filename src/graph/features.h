/* Cheap measures of a graph's shape, from which the engine that will do best on it can be foreseen. */
#ifndef SC_GRAPH_FEATURES_H
#define SC_GRAPH_FEATURES_H

#include "model/graph.h"

typedef struct sc_features {
    double vertices, mean_degree, density;
    double degree_spread; /* the standard deviation over the mean */
    double degree_skew;   /* the third moment, in standard deviations; hubs raise it */
    /* How much likelier two neighbours of a vertex are to be adjacent than any two vertices: 0 in a random
     * graph, and 1 in a union of cliques. From a fixed sample. */
    double clustering;
} sc_features;

sc_features sc_measure_features(const sumcolor_graph *graph);

#endif

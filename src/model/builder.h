/* Collects edges in any order, with repeats and loops, and turns them into a graph. */
#ifndef SC_MODEL_BUILDER_H
#define SC_MODEL_BUILDER_H

#include "model/graph.h"

enum { SC_MAX_VERTICES = 100000000, SC_MAX_EDGES = 2000000000 };

typedef struct sc_builder {
    int32_t *ends; /* two per edge, the lower first */
    int64_t edges, capacity;
    int64_t loops;
    bool failed; /* out of memory; reported by sc_builder_finish */
} sc_builder;

void sc_builder_add(sc_builder *builder, int32_t u, int32_t v);
void sc_builder_free(sc_builder *builder);
/* Makes a graph whose vertex 0 is the one added as `first_id`, and frees the edges whatever happens.
 * O(vertices + edges). */
sumcolor_status sc_builder_finish(sc_builder *builder, int32_t vertices, int32_t first_id,
                                  sumcolor_control *control, sumcolor_graph **graph, sumcolor_error *error);

#endif

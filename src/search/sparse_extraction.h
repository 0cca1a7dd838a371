/* Extraction on adjacency lists: each class is a maximal stable set, built by always taking a vertex with
 * about the fewest neighbours that are still candidates. Each class takes time linear in what is left of the
 * graph. */
#ifndef SC_SEARCH_SPARSE_EXTRACTION_H
#define SC_SEARCH_SPARSE_EXTRACTION_H

#include "core/coloring.h"
#include "core/meter.h"

enum { SC_DEGREE_BUCKETS = 256 };

typedef struct sc_sparse_extraction {
    const sumcolor_graph *graph;
    int32_t *color;
    int32_t classes;
    int32_t *left, left_count; /* the uncolored vertices */
    int32_t *uncolored_degree;
    int32_t *degree; /* among the candidates; negative for a vertex that is none */
    /* Candidates by degree, in doubly linked lists; the last list has all higher degrees too. */
    int32_t top[SC_DEGREE_BUCKETS], lowest;
    int32_t *next, *previous;
    bool filled;
} sc_sparse_extraction;

void sc_sparse_extraction_init(sc_sparse_extraction *extraction, sc_arena *arena,
                               const sumcolor_graph *graph);
/* `color` receives the coloring. */
void sc_sparse_extraction_start(sc_sparse_extraction *extraction, int32_t *color, sc_meter *meter);
/* Returns true once every vertex has a color. */
bool sc_sparse_extraction_advance(sc_sparse_extraction *extraction, sc_meter *meter);

#endif

/* What people call the parts of a problem. Readers fill it in and outputs use it; no search needs it. */
#ifndef SC_MODEL_LABELS_H
#define SC_MODEL_LABELS_H

#include "core/error.h"
#include "model/names.h"

/* What the vertices stand for, in the order of sc_subject_names. */
typedef enum sc_subject {
    SC_COLOR_VERTICES,
    SC_COLOR_EDGES,
    SC_COLOR_DISTANCE_2,
    SC_COLOR_COLUMNS
} sc_subject;

enum { SC_DESCRIPTION_SIZE = 512 };

typedef struct sc_labels {
    const char *format;
    char description[SC_DESCRIPTION_SIZE];
    sumcolor_words words;
    int32_t first_id; /* what the input called vertex 0, if it has no names */
    sc_names names;
    sc_names aliases;          /* other ids of the same vertices that a solution may use; or none */
    const char *const *titles; /* of each vertex, perhaps empty; or NULL */
    /* After a relabelling: the vertex for each place in the input. Otherwise NULL. */
    const int32_t *vertex_at;

    sc_subject subject;
    /* If the vertices are the edges of another graph: that graph, the two ends of each edge, and beside its
     * adjacency lists the first vertex for each of its edges. */
    sumcolor_graph *base;
    const int32_t *ends, *first_item;
} sc_labels;

#endif

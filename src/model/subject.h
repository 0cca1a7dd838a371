/* Coloring edges, or vertices at distance 2, as the plain coloring of another graph. */
#ifndef SC_MODEL_SUBJECT_H
#define SC_MODEL_SUBJECT_H

#include "model/graph.h"

/* Ends with NULL. */
extern const char *const sc_subject_names[];

/* Replaces `graph`, which has no rules yet, if the new one fits in the control's memory. It is unchanged on
 * failure. */
sumcolor_status sc_change_subject(sumcolor_graph **graph, sc_subject subject, sumcolor_control *control,
                                  sumcolor_error *error);
/* The vertex that stands for the edge between two vertices of the base, or -1. */
int32_t sc_vertex_of_edge(const sumcolor_graph *graph, int32_t u, int32_t v);

#endif

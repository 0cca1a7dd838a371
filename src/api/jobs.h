/* Builds the rules of jobs. */
#ifndef SC_API_JOBS_H
#define SC_API_JOBS_H

#include "model/graph.h"

/* Takes times that are in range, and that live as long as the graph. */
sumcolor_status sc_adopt_times(sumcolor_graph *graph, sc_times times, sumcolor_error *error);

#endif

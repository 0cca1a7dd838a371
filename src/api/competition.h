/* States the problem of an ITC 2007 file in the terms that any timetable has. */
#ifndef SC_API_COMPETITION_H
#define SC_API_COMPETITION_H

#include "model/graph.h"

/* For a graph that has `stated.competition`, and no slots yet. */
sumcolor_status sc_adopt_competition(sumcolor_graph *graph, sumcolor_control *control, sumcolor_error *error);

#endif

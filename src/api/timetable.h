/* The rules of a timetable. */
#ifndef SC_API_TIMETABLE_H
#define SC_API_TIMETABLE_H

#include "core/list.h"
#include "model/graph.h"

/* As sumcolor_graph_set_also, and takes over the names of the groups. */
sumcolor_status sc_adopt_also(sumcolor_graph *graph, const sc_int_list *pairs, sc_names names,
                              sumcolor_error *error);

#endif

/* The rules of a timetable. */
#ifndef SC_API_TIMETABLE_H
#define SC_API_TIMETABLE_H

#include "core/list.h"
#include "model/graph.h"

/* As sumcolor_graph_set_relations and _set_spread, within the control's limits. */
sumcolor_status sc_adopt_relations(sumcolor_graph *graph, int32_t count, const int32_t *triples,
                                   sumcolor_control *control, sumcolor_error *error);
sumcolor_status sc_adopt_spread(sumcolor_graph *graph, const double *costs, int32_t count, double same_day,
                                double early, double clash, sumcolor_control *control, sumcolor_error *error);
/* Likewise for sumcolor_graph_set_also, and takes over the names of the groups. */
sumcolor_status sc_adopt_also(sumcolor_graph *graph, const sc_int_list *pairs, sc_names names,
                              sumcolor_control *control, sumcolor_error *error);

#endif

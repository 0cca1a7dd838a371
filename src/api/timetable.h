/* The rules of a timetable. */
#ifndef SC_API_TIMETABLE_H
#define SC_API_TIMETABLE_H

#include "core/list.h"
#include "model/graph.h"

/* Makes the head counts the amounts, unless those were given. Returns false when out of memory. */
bool sc_default_to_heads(sumcolor_graph *graph, bool given, const int64_t **amounts);
/* Compiles `changed`, a copy of the graph's handle, and takes it over. With `separates`, the edges follow its
 * relations and further groups. */
sumcolor_status sc_adopt_changes(sumcolor_graph *graph, sumcolor_graph *changed, bool separates,
                                 sumcolor_control *control, sumcolor_error *error);
/* As sc_make_calendar. */
sumcolor_status sc_adopt_calendar(sumcolor_graph *graph, int32_t count, const sumcolor_slot *slots,
                                  bool as_listed, sumcolor_error *error);
/* As sumcolor_graph_set_relations and _set_spread, within the control's limits. */
sumcolor_status sc_adopt_relations(sumcolor_graph *graph, int32_t count, const int32_t *triples,
                                   sumcolor_control *control, sumcolor_error *error);
sumcolor_status sc_adopt_spread(sumcolor_graph *graph, const double *costs, int32_t count, double same_day,
                                double early, double clash, sumcolor_control *control, sumcolor_error *error);
/* Likewise for sumcolor_graph_set_also, and takes over the names of the groups. */
sumcolor_status sc_adopt_also(sumcolor_graph *graph, const sc_int_list *pairs, sc_names names,
                              sumcolor_control *control, sumcolor_error *error);

#endif

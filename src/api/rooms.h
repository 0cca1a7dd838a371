/* Rooms, and the absences of rooms and people. */
#ifndef SC_API_ROOMS_H
#define SC_API_ROOMS_H

#include "core/list.h"
#include "model/graph.h"

/* Takes entries in the form of sc_make_allowed, which name each group by its place. */
sumcolor_status sc_adopt_absences(sumcolor_graph *graph, sumcolor_absentee kind, sc_int_list *entries,
                                  sumcolor_error *error);

#endif

/* What the calls that give a graph its rules share. A failure changes nothing. */
#ifndef SC_API_RULES_H
#define SC_API_RULES_H

#include "model/graph.h"

sumcolor_status sc_adopt_rules(sumcolor_graph *graph, sc_rules rules, sumcolor_error *error);
sumcolor_status sc_adopt_lists(sumcolor_graph *graph, sc_allowed_colors listed, sc_allowed_colors forbidden,
                               sumcolor_error *error);

#endif

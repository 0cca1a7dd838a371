/* Gives a graph the rules that parameters ask for. */
#ifndef SC_API_RULES_H
#define SC_API_RULES_H

#include "io/settings.h"
#include "model/graph.h"

/* Each setting that is given replaces the graph's own rule. A file that gave the graph that rule is not read
 * again. */
sumcolor_status sc_apply_rule_settings(sumcolor_graph *graph, const sc_rule_settings *settings,
                                       sumcolor_control *control, sumcolor_error *error);

#endif

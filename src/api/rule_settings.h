/* Gives a graph the rules that parameters ask for. */
#ifndef SC_API_RULE_SETTINGS_H
#define SC_API_RULE_SETTINGS_H

#include "io/settings.h"
#include "model/graph.h"

/* Before the rules: makes the vertices what is to be colored. */
sumcolor_status sc_choose_subject(sumcolor_graph **graph, const sumcolor_params *params,
                                  sumcolor_control *control, sumcolor_error *error);
/* Each setting that is given replaces the graph's own rule. A file that gave the graph that rule is not read
 * again. */
sumcolor_status sc_apply_rule_settings(sumcolor_graph *graph, const sumcolor_params *params,
                                       sumcolor_control *control, sumcolor_error *error);
/* Holds what is read under `control` to the threads and the memory that the parameters allow. */
void sc_limit_reading(sumcolor_control *control, const sumcolor_params *params);
/* With what the objective means for the readers. */
sc_input_settings sc_input_settings_of(const sumcolor_params *params);

#endif

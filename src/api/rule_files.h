/* Reads the tables that parameters name, and gives a graph their rules. */
#ifndef SC_API_RULE_FILES_H
#define SC_API_RULE_FILES_H

#include "solve/settings.h"

/* A file that gave the graph its rule is not read again. */
sumcolor_status sc_read_rule_files(sumcolor_graph *graph, const sumcolor_params *params,
                                   sumcolor_control *control, sumcolor_error *error);

#endif

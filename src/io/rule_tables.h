/* Weights, sizes and lists of colors, from a table or, if `source` is "input", from what the graph file
 * carried. They live in the graph's arena. */
#ifndef SC_IO_RULE_TABLES_H
#define SC_IO_RULE_TABLES_H

#include "model/graph.h"

sumcolor_status sc_read_amounts(sumcolor_graph *graph, const char *source, bool sizes,
                                const int64_t **amounts, sumcolor_control *control, sumcolor_error *error);
sumcolor_status sc_read_color_lists(sumcolor_graph *graph, const char *source, bool forbidden,
                                    sc_allowed_colors *lists, sumcolor_control *control,
                                    sumcolor_error *error);

#endif

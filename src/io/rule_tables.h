/* Weights, sizes and lists of colors, from a table or, if `source` is "input", from what the graph file
 * carried. They live in the graph's arena. */
#ifndef SC_IO_RULE_TABLES_H
#define SC_IO_RULE_TABLES_H

#include "io/amounts.h"
#include "model/graph.h"

sumcolor_status sc_read_amounts(sumcolor_graph *graph, const char *source, bool sizes,
                                const int64_t **amounts, sumcolor_control *control, sumcolor_error *error);
sumcolor_status sc_read_color_lists(sumcolor_graph *graph, const char *source, bool forbidden,
                                    sc_allowed_colors *lists, sumcolor_control *control,
                                    sumcolor_error *error);
/* As sc_parse_colors, but in the names of the calendar if the graph has one. */
sumcolor_status sc_parse_color_list(const sumcolor_graph *graph, const sc_lines *place, sc_span text,
                                    int32_t vertex, sc_int_list *entries);

#endif

/* Weights, sizes, lists of colors and costs, from a table or, if `source` is "input", from what the graph
 * file carried. All but the costs live in the graph's arena. */
#ifndef SC_IO_RULE_TABLES_H
#define SC_IO_RULE_TABLES_H

#include "io/amounts.h"
#include "model/graph.h"

sumcolor_status sc_read_amounts(sumcolor_graph *graph, const char *source, bool sizes,
                                const int64_t **amounts, sumcolor_control *control, sumcolor_error *error);
sumcolor_status sc_read_color_lists(sumcolor_graph *graph, const char *source, sc_allowed_colors *lists,
                                    sumcolor_control *control, sumcolor_error *error);

/* Says that the graph's file has nothing for that flag. */
sumcolor_status sc_refuse_uncarried(const sumcolor_graph *graph, const char *flag, const char *what,
                                    sumcolor_error *error);

/* As sumcolor_graph_set_costs takes them. */
typedef struct sc_cost_rows {
    sc_int_list pairs;
    int64_t *costs;
} sc_cost_rows;

/* The caller frees the zeroed `rows`, even after a failure. */
sumcolor_status sc_read_costs(const sumcolor_graph *graph, const char *path, sc_cost_rows *rows,
                              sumcolor_control *control, sumcolor_error *error);
void sc_cost_rows_free(sc_cost_rows *rows);

#endif

/* Costs as people write them: a list for the colors, and a table for single vertices. */
#ifndef SC_IO_COSTS_READ_H
#define SC_IO_COSTS_READ_H

#include "core/list.h"
#include "model/graph.h"

/* The headings of a column of costs, for sc_mentions. */
#define SC_COST_WORDS "cost penalt price surcharge kosten"

/* As sumcolor_graph_set_costs takes them. */
typedef struct sc_cost_rows {
    sc_int_list pairs;
    int64_t *costs;
} sc_cost_rows;

/* The caller frees the zeroed `rows`, even after a failure. */
sumcolor_status sc_read_costs(const sumcolor_graph *graph, const char *path, sc_cost_rows *rows,
                              sumcolor_control *control, sumcolor_error *error);
void sc_cost_rows_free(sc_cost_rows *rows);
sumcolor_status sc_parse_color_costs(const char *text, int64_t costs[SUMCOLOR_MAX_SLOTS], int32_t *count,
                                     sumcolor_error *error);

#endif

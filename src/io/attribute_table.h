/* A table with a row for each job, and columns for its duration, release, deadline, weight, size and title.
 */
#ifndef SC_IO_ATTRIBUTE_TABLE_H
#define SC_IO_ATTRIBUTE_TABLE_H

#include "model/graph.h"

/* In the graph's arena. Each is NULL if the table has no such column. */
typedef struct sc_attributes {
    sc_times times;
    const int64_t *weights, *sizes;
    const char *const *titles;
    bool speaks_of_order; /* it has a column such as "after" */
} sc_attributes;

/* `source` is a path, or "input" for the graph's own file. */
sumcolor_status sc_read_attributes(sumcolor_graph *graph, const char *source, bool only_durations,
                                   sc_attributes *attributes, sumcolor_control *control,
                                   sumcolor_error *error);

#endif

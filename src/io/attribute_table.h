/* A table with a row for each job, and columns for its duration, release, deadline, weight, size and title.
 */
#ifndef SC_IO_ATTRIBUTE_TABLE_H
#define SC_IO_ATTRIBUTE_TABLE_H

#include "io/vertex_table.h"
#include "model/graph.h"

/* In the graph's arena. Each is NULL if the table has no such column. */
typedef struct sc_attributes {
    sc_times times;
    const int64_t *weights, *sizes;
    const char *const *titles;
    bool speaks_of_order; /* it has a column such as "after" */
} sc_attributes;

/* A bit for each sc_attribute that is wanted. A table that is read in passing was given for something else,
 * and need not have every vertex. */
typedef unsigned sc_attribute_choice;

enum {
    SC_ONLY_DURATIONS = 1 << SC_DURATION_ATTRIBUTE,
    SC_ONLY_TITLES = 1 << SC_TITLE_ATTRIBUTE,
    SC_IN_PASSING = 1 << SC_ATTRIBUTES,
    SC_ALL_ATTRIBUTES = SC_IN_PASSING - 1
};

/* `source` is a path, or "input" for the graph's own file. */
sumcolor_status sc_read_attributes(sumcolor_graph *graph, const char *source, sc_attribute_choice choice,
                                   sc_attributes *attributes, sumcolor_control *control,
                                   sumcolor_error *error);

#endif

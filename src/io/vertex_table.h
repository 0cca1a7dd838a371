/* A table with a vertex and a value in each row, as we and other programs write it. The graph shows which
 * column has the vertices. */
#ifndef SC_IO_VERTEX_TABLE_H
#define SC_IO_VERTEX_TABLE_H

#include "io/sheets/own_columns.h"
#include "io/tables/table.h"
#include "model/graph.h"

typedef enum sc_value_kind {
    SC_COLOR_VALUES,
    SC_WEIGHT_VALUES,
    SC_SIZE_VALUES,
    SC_LIST_VALUES
} sc_value_kind;

enum { SC_BY_POSITION = -1 };

typedef struct sc_vertex_table {
    const sumcolor_graph *graph;
    const sc_table *table;
    sc_value_kind kind;
    const sc_own_columns *own; /* if it has the headings that we write; otherwise NULL */
    int32_t *vertex_of;        /* each text */
    int32_t *end_of;           /* if the vertices are edges: the end that each text names. Otherwise NULL */
    int32_t *scratch;          /* a number for each vertex */
    int32_t first_row;
    int32_t vertex_column, value_column;
    int32_t name_columns; /* 2 if an edge is named by its ends */
} sc_vertex_table;

/* Finds the columns and calls `read_rows`; once more, by the graph's other ids, if that fails. */
sumcolor_status sc_read_vertex_table(const sumcolor_graph *graph, const char *path, sc_value_kind kind,
                                     sumcolor_status (*read_rows)(const sc_vertex_table *found,
                                                                  void *context),
                                     void *context, sumcolor_control *control, sumcolor_error *error);
/* The vertex that a row names, or -1. */
int32_t sc_vertex_of_row(const sc_vertex_table *found, int32_t row);
/* Says that the graph has no such vertex. */
void sc_explain_unknown_vertex(const sc_vertex_table *found, int32_t row, sumcolor_error *error);

#endif

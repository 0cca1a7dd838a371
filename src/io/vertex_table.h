/* A table with a vertex and a value in each row, as we and other programs write it. The graph shows which
 * column has the vertices. */
#ifndef SC_IO_VERTEX_TABLE_H
#define SC_IO_VERTEX_TABLE_H

#include "io/side_table.h"
#include "io/timetable/moments.h"

typedef enum sc_value_kind {
    SC_COLOR_VALUES,
    SC_WEIGHT_VALUES,
    SC_SIZE_VALUES,
    SC_DURATION_VALUES,
    SC_ATTRIBUTE_VALUES, /* any of sc_attribute, by their headings */
    SC_ALLOWED_VALUES,
    SC_FORBIDDEN_VALUES,
    SC_COST_VALUES /* colors, and a cost beside them */
} sc_value_kind;

typedef enum sc_attribute {
    SC_DURATION_ATTRIBUTE,
    SC_RELEASE_ATTRIBUTE,
    SC_DEADLINE_ATTRIBUTE,
    SC_WEIGHT_ATTRIBUTE,
    SC_SIZE_ATTRIBUTE,
    SC_TITLE_ATTRIBUTE,
    SC_ATTRIBUTES
} sc_attribute;

enum { SC_BY_POSITION = -1 };
#define SC_START_HEADINGS "start starttime begin"

typedef struct sc_vertex_table {
    sc_side_table side;
    sc_value_kind kind;
    int32_t *end_of;  /* if the vertices are edges: the end that each text names. Otherwise NULL */
    int32_t *scratch; /* a number for each vertex */
    int32_t *rows_of; /* likewise: the rows that name it, or its edge */
    int32_t *turn_of; /* each row, among those */
    int32_t vertex_column, value_column, cost_column;
    /* For lists under a calendar: the columns that name slots, those of the two ends of a range, and the
     * order of their dates. */
    sc_column_set time_columns, from_columns, to_columns;
    sc_date_order date_order;
    int32_t *absentee_of[SUMCOLOR_ROOM +
                         1]; /* in a table of absences: the group or room that each text names, or -1 */
    bool own;                /* it has our own headings */
    int32_t attribute_columns[SC_ATTRIBUTES]; /* -1 for each that it lacks */
    int32_t name_columns;                     /* 2 if an edge is named by its ends */
} sc_vertex_table;

static inline const char *sc_own_table(const sumcolor_graph *graph) {
    return (graph->labels.base ? graph->labels.base : graph)->stated.own_table;
}

/* Finds the columns and calls `read_rows`; once more, by the graph's other ids, if that fails. */
sumcolor_status sc_read_vertex_table(const sumcolor_graph *graph, const char *path, sc_value_kind kind,
                                     sumcolor_status (*read_rows)(const sc_vertex_table *found,
                                                                  void *context),
                                     void *context, sumcolor_control *control, sumcolor_error *error);
/* The `nth` vertex that a row names, from 0, or -1. The items of an edge take its rows in turn if there are
 * as many of each, and otherwise a row is for them all. */
int32_t sc_vertex_of_row(const sc_vertex_table *s, int32_t row, int32_t nth);
/* The column under one of these headings, or -1. */
int32_t sc_column_under(const sc_vertex_table *s, const char *headings);
/* Says that the graph has no such vertex. */
sumcolor_status sc_refuse_unknown_vertex(const sc_vertex_table *s, int32_t row, sumcolor_error *error);

#endif

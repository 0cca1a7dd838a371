/* The tables that only timetables have. The caller frees what each gives, even after a failure. */
#ifndef SC_IO_TIMETABLE_TABLES_H
#define SC_IO_TIMETABLE_TABLES_H

#include "core/list.h"
#include "model/graph.h"

/* As sumcolor_graph_set_slots takes them. */
typedef struct sc_slot_rows {
    int32_t count;
    const char **names, **days;
    int64_t *seats, *costs; /* the second is NULL if there is no such column */
    sc_arena arena;
} sc_slot_rows;

sumcolor_status sc_read_slots(const char *path, sc_slot_rows *rows, sumcolor_control *control,
                              sumcolor_error *error);
/* Gives triples, as sumcolor_graph_set_relations takes them. */
sumcolor_status sc_read_relations(const sumcolor_graph *graph, const char *path, sc_int_list *triples,
                                  sumcolor_control *control, sumcolor_error *error);
/* Gives a group and a vertex in turn, and the groups' names if they have any. */
sumcolor_status sc_read_also(const sumcolor_graph *graph, const char *path, sc_int_list *pairs,
                             sc_names *names, sumcolor_control *control, sumcolor_error *error);

#endif

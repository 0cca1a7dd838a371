/* The tables that only timetables have. The caller frees what each gives, even after a failure. */
#ifndef SC_IO_TIMETABLE_TABLES_H
#define SC_IO_TIMETABLE_TABLES_H

#include "core/list.h"
#include "io/timetable/moments.h"
#include "model/graph.h"

typedef struct sc_slot_rows {
    int32_t count;
    sumcolor_slot *slots;
    int64_t *costs; /* NULL if there is no such column */
    sc_date_order date_order;
    sc_arena arena;
} sc_slot_rows;

typedef struct sc_room_rows {
    int32_t count;
    sumcolor_room *rooms;
    sc_arena arena;
} sc_room_rows;

/* Entries in the form of sc_make_allowed: by sumcolor_absentee, and last for the vertices. */
enum { SC_ABSENT_VERTEX = SUMCOLOR_ROOM + 1 };

typedef struct sc_absences {
    sc_int_list of[SC_ABSENT_VERTEX + 1];
} sc_absences;

sumcolor_status sc_read_rooms(const char *path, sc_room_rows *rows, sumcolor_control *control,
                              sumcolor_error *error);
/* Adds to what earlier tables gave. */
sumcolor_status sc_read_absences(const sumcolor_graph *graph, const char *path, sc_absences *absences,
                                 sumcolor_control *control, sumcolor_error *error);
sumcolor_status sc_read_slots(const char *path, sc_slot_rows *rows, sumcolor_control *control,
                              sumcolor_error *error);
/* Gives triples, as sumcolor_graph_set_relations takes them. */
sumcolor_status sc_read_relations(const sumcolor_graph *graph, const char *path, sc_int_list *triples,
                                  sumcolor_control *control, sumcolor_error *error);
/* Gives a group and a vertex in turn, and the groups' names if they have any. */
sumcolor_status sc_read_also(const sumcolor_graph *graph, const char *path, sc_int_list *pairs,
                             sc_names *names, sumcolor_control *control, sumcolor_error *error);

#endif

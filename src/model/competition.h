/* What an ITC 2007 file states beyond its enrolments. Exams are in the file's order. */
#ifndef SC_MODEL_COMPETITION_H
#define SC_MODEL_COMPETITION_H

#include <sumcolor/sumcolor.h>

typedef struct sc_competition {
    int32_t *minutes;
    bool *alone;
    int32_t period_count, room_count, relation_count;
    sumcolor_slot *periods;
    int64_t *period_costs;
    sumcolor_room *rooms;
    int32_t *relations; /* as sumcolor_graph_set_relations takes them */
    int64_t in_a_row, in_a_day, spread, mixed_durations;
    int64_t front_load[3]; /* so many of the largest exams cost, in so many of the last periods, so much */
} sc_competition;

#endif

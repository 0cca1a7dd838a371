/* The cells beside a slot in a timetable that is read back: its day and times, which must agree with it, and
 * its rooms. */
#ifndef SC_IO_SOLUTION_CELLS_H
#define SC_IO_SOLUTION_CELLS_H

#include "io/vertex_table.h"

typedef struct sc_solution_cells {
    const sc_vertex_table *table;
    int32_t *colors;
    bool partial;
    int32_t times[5], room, seats; /* columns, or -1 */
    bool by_student;               /* a row is then one seat */
    int32_t *room_of;              /* each text, or -1 */
} sc_solution_cells;

/* Takes every room from the coloring. The caller frees `room_of`, even after a failure. */
sumcolor_status sc_begin_solution_cells(sc_solution_cells *self, const sc_vertex_table *s, int32_t *colors,
                                        bool partial);
sumcolor_status sc_read_solution_cells(const sc_solution_cells *self, int32_t row, int32_t vertex,
                                       int32_t color);
/* Gives seats to the rooms that came without them. */
void sc_end_solution_cells(const sc_solution_cells *self);

#endif

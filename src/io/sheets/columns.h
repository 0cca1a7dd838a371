/* The columns that the sheets of a coloring share. Each function writes its headings for SC_NONE, and nothing
 * if the graph has no such thing. */
#ifndef SC_IO_SHEETS_COLUMNS_H
#define SC_IO_SHEETS_COLUMNS_H

#include "io/sheets/sheet_writer.h"
#include "model/coloring.h"
#include "model/occupancy.h"

/* In place of a group, for a vertex that has none. */
enum { SC_NOBODY = -2 };

typedef struct sc_scribe {
    sc_sheet_writer writer;
    const sumcolor_graph *graph;
    const int32_t *colors, *former; /* the second in a repair, or else NULL */
} sc_scribe;

/* Its name and title. */
void sc_put_vertex(sc_scribe *self, int32_t v);
/* The color, its slot's name, day and times, and for a job its start and finish. The end is that of the
 * vertex. */
void sc_put_color(sc_scribe *self, int32_t color, int32_t v);
void sc_put_job_times(sc_scribe *self, int32_t v);
/* The day and times alone. */
void sc_put_slot_times(sc_scribe *self, int32_t color, int32_t v);
/* The slot's name, or else its number. */
void sc_put_slot_name(sc_scribe *self, int32_t color);
void sc_put_heads(sc_scribe *self, int32_t v);
void sc_put_group(sc_scribe *self, const sc_groups *groups, int32_t group);
/* All of a vertex's rooms in one cell. `parts` is NULL for the heading. */
void sc_put_rooms(sc_scribe *self, const char *heading, int32_t v, const sc_part *parts);

/* "Hall", or "Hall (260); Gym (41)". Returns `text`. */
const char *sc_name_rooms(const sumcolor_graph *graph, int32_t v, const sc_part *parts,
                          char text[SUMCOLOR_NAME_SIZE]);
/* In minutes from the midnight before the slot, or -1 if it is not known. `v` may be SC_NONE, for the slot's
 * own. */
int32_t sc_end_time(const sumcolor_graph *graph, const sumcolor_slot *slot, int32_t v);

#endif

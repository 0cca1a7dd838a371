/* The sheets that go by rooms. Each returns false when out of memory. */
#ifndef SC_IO_SHEETS_ROOM_SHEETS_H
#define SC_IO_SHEETS_ROOM_SHEETS_H

#include "io/sheets/columns.h"

/* More could not be read on one page. */
enum { SC_MOST_GRID_ROOMS = 20 };

bool sc_write_by_room(sc_scribe *self);
/* A row for each slot, and a column for each room. */
bool sc_write_room_grid(sc_scribe *self);

#endif

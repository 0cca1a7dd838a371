/* The cheapest rooms for a few vertices whose slots are given. */
#ifndef SC_SEARCH_EXACT_SEATING_H
#define SC_SEARCH_EXACT_SEATING_H

#include "core/meter.h"
#include "model/occupancy.h"

enum { SC_MOST_SEATED = 64, SC_NO_SEATING = -1, SC_SEATING_UNDECIDED = -2 };

typedef struct sc_seating_task {
    const sc_occupancy *occupancy; /* empty, and left so */
    int32_t count, vertices[SC_MOST_SEATED], slots[SC_MOST_SEATED];
    int64_t cost_unit,
        moving_cost; /* what a room's cost is multiplied by, and the cost of a change of room in a repair */
    int32_t *trial, *best; /* each has the length of a coloring. The second gets the rooms */
} sc_seating_task;

/* Returns the least cost, or one of the two constants. It gives up after about a millisecond. */
int64_t sc_seat_exactly(sc_seating_task *task, sc_meter *meter);

#endif

/* The rooms of the general annealer. A block is priced by its slots first, and then takes the cheapest rooms
 * there. Seats may be overfilled at a price. */
#ifndef SC_KERNELS_ROOM_STATE_H
#define SC_KERNELS_ROOM_STATE_H

#include <stdbool.h>
#include <stdint.h>

/* A vertex, or one of the pieces that it is split into. */
typedef struct sc_room_piece {
    int32_t block;
    int32_t first, count;         /* the pieces of its vertex */
    int32_t size;                 /* of its vertex */
    int32_t places;               /* that it takes in a room: 1, or all if it must be alone */
    int32_t kind;                 /* its duration, as one of `kinds` */
    int32_t fitting;              /* the rooms from here on are too small for it */
    int32_t home_slot, home_room; /* in a repair; otherwise -1 */
} sc_room_piece;

typedef struct sc_placement {
    int32_t room, seats; /* the first is -1 while it has none */
} sc_placement;

/* A piece among those of its room. */
typedef struct sc_room_link {
    int32_t slot, next, previous;
} sc_room_link;

typedef struct sc_room_change {
    int32_t piece, slot;
    sc_placement placement;
} sc_room_change;

typedef struct sc_room_state {
    /* The problem. Rooms come from the largest, and there may be none if only the slots have limits. */
    int32_t rooms, pieces, kinds;
    const sc_room_piece *piece;
    const int32_t *first_piece; /* of each block */
    const int32_t *seats;
    const float *cost; /* [slot][room], barred where it is closed */
    float mixing_cost, moving_cost;
    int32_t first_seat, place_seats; /* the first seat over the limit counts as so many more, and a piece too
                                      many as so many */
    float per_seat;                  /* 1 over the seats of the largest room */
    const int32_t *block_size;       /* in vertices; NULL unless slots limit those */

    /* The timetable, and its tables. */
    sc_placement *placement;
    sc_room_link *links;
    int32_t *first_in, *count_in;      /* [slot][room] */
    int32_t *of_kind;                  /* [slot][kind][room]; NULL if mixing is free */
    int32_t *free_seats, *free_places; /* [moment][room] */
    int64_t *excess;                   /* by moment: the seats too many in all its rooms */
    float *price; /* of one of those. With a price for each room, the excess would only wander among them */
    int32_t *slot_places; /* that are left */
    float *slot_price;

    sc_room_change *changes; /* of the move in hand */
    int32_t change_count;
    float *scratch; /* a row */
} sc_room_state;

#endif

/* The heat and the price of room over one cooling, in terms of the graph's own weights, sizes and degrees. */
#ifndef SC_ENGINES_ANNEAL_COOLING_SCHEDULE_H
#define SC_ENGINES_ANNEAL_COOLING_SCHEDULE_H

#include "engines/anneal/window.h"

typedef struct sc_cooling_schedule {
    double hot, warm;    /* the first heat, and the one from which it freezes quickly */
    double degree_power; /* a vertex's temperature grows with this power of its degree */
    bool soft;           /* the capacity gives way at first */
    /* Of the graph. */
    double mean_weight, mean_size, mean_warmth;
    bool crowded;      /* the capacity fills the first classes */
    double forbidding; /* a price for overload that no move could pay */
} sc_cooling_schedule;

/* Also gives the window's vertices their weight and tries. */
void sc_cooling_schedule_measure(sc_cooling_schedule *schedule, sc_window *window);
/* Gives them their warmth, at the start of a cooling. */
void sc_cooling_schedule_begin(const sc_cooling_schedule *schedule, sc_window *window);
/* `progress` goes from 0 to 1. */
void sc_cooling_schedule_set(const sc_cooling_schedule *schedule, sc_window *window, double progress);

#endif

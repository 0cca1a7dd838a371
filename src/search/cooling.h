/* A geometric fall in temperature. */
#ifndef SC_SEARCH_COOLING_H
#define SC_SEARCH_COOLING_H

#include <math.h>

#include "core/meter.h"
#include "core/numbers.h"

typedef struct sc_cooling {
    double temperature, coldest;
    int64_t ticks_left; /* may be changed on the way: the rest of the fall is stretched or squeezed to fit */
} sc_cooling;

/* How long to stay at the present temperature. */
static inline int64_t sc_rung_ticks(const sc_cooling *cooling) {
    return SC_MIN(cooling->ticks_left / 16 + 2000, SC_CHUNK_TICKS);
}

static inline void sc_cool_by_part(sc_cooling *cooling, double part) {
    cooling->temperature *= pow(cooling->coldest / cooling->temperature, fmin(1, part));
}

/* Books a rung that took `used` ticks. */
static inline void sc_cool(sc_cooling *cooling, int64_t used, sc_meter *meter) {
    sc_cool_by_part(cooling, (double)used / (double)cooling->ticks_left);
    cooling->ticks_left -= used;
    sc_charge(meter, used);
}

#endif

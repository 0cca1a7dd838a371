/* The price ramp: at a fixed temperature the price of an uncolored vertex rises, so that the classes freeze
 * one after another while the last few stay fluid. */
#ifndef SC_SEARCH_RAMP_H
#define SC_SEARCH_RAMP_H

#include "core/meter.h"
#include "kernels/kernels.h"
#include "kernels/ramp_state.h"

typedef struct sc_ramp_plan {
    double temperature;
    double degree_weight; /* what twice the mean number of uncolored neighbours adds to a price */
    int32_t colors;       /* expected in the end */
} sc_ramp_plan;

/* Totals over the looks that a ramp has taken at its state. */
typedef struct sc_ramp_census {
    double looks;
    double colored_cost;
    double uncolored, ends; /* vertices, and the ends of the edges among them */
} sc_ramp_census;

typedef struct sc_ramp {
    const sc_kernels *kernels;
    sc_ramp_state state;
    sc_ramp_plan plan;
    int32_t color_capacity;
    double progress, until; /* from 0 to 1 */
    int64_t ticks_left;     /* until then; may be changed on the way */
    sc_ramp_census census;
} sc_ramp;

void sc_ramp_init(sc_ramp *ramp, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                  int32_t color_capacity, uint64_t seed);
void sc_ramp_start(sc_ramp *ramp, const sc_matrix *matrix, sc_ramp_plan plan, int64_t ticks, sc_meter *meter);
/* Goes on from a partial coloring, as if it had been reached at `progress`. */
void sc_ramp_resume(sc_ramp *ramp, const int32_t *color, double progress, sc_meter *meter);
/* Of an uncolored vertex of the mean degree. */
double sc_ramp_price(const sc_ramp_plan *plan, double progress);
/* Returns true once `until` is reached, which is the top of the ramp unless changed. */
bool sc_ramp_advance(sc_ramp *ramp, sc_meter *meter);
/* The coloring as it stands, with the uncolored vertices colored greedily. */
void sc_ramp_complete(sc_ramp *ramp, int32_t *color, sc_meter *meter);

#endif

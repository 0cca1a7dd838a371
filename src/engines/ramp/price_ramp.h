/* The price ramp: at a fixed temperature the price of an uncolored vertex rises, so that the classes freeze
 * one after another while the last few stay fluid. */
#ifndef SC_ENGINES_RAMP_PRICE_RAMP_H
#define SC_ENGINES_RAMP_PRICE_RAMP_H

#include "core/meter.h"
#include "engines/ramp/settings.h"
#include "kernels/kernels.h"
#include "kernels/ramp_state.h"
#include "model/terms/term.h"

typedef struct sc_ramp_plan {
    double temperature;
    double degree_weight; /* what twice the mean number of uncolored neighbours adds to a price */
    int32_t colors;       /* expected in the end */
} sc_ramp_plan;

/* Totals over the looks that a ramp has taken at its state. */
typedef struct sc_ramp_census {
    double looks;
    double colored_cost;
    double uncolored, weight, ends; /* vertices, their weight, and the ends of the edges among them */
} sc_ramp_census;

typedef struct sc_ramp {
    const sc_kernels *kernels;
    sc_ramp_state state;
    sc_ramp_plan plan;
    int32_t color_capacity;
    double progress, until; /* from 0 to 1 */
    int64_t ticks_left;     /* until then; may be changed on the way */
    sc_ramp_census census;
    /* Under rules; otherwise NULL. */
    const sumcolor_graph *graph;
    int32_t *fixed; /* the partial coloring that a run starts from */
} sc_ramp;

sc_ramp_plan sc_plan_ramp(const sc_ramp_settings *settings, const sumcolor_graph *graph, int32_t colors);
void sc_ramp_init(sc_ramp *ramp, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                  int32_t color_capacity, uint64_t seed);
/* Right after that: makes it keep the terms of a graph. */
void sc_ramp_init_terms(sc_ramp *ramp, sc_arena *arena, const sumcolor_graph *graph);
void sc_ramp_start(sc_ramp *ramp, const sc_matrix *matrix, sc_ramp_plan plan, int64_t ticks, sc_meter *meter);
/* Goes on from a partial coloring, as if it had been reached at `progress`. */
void sc_ramp_resume(sc_ramp *ramp, const int32_t *color, double progress, sc_meter *meter);
/* Of an uncolored vertex of the mean degree. */
double sc_ramp_price(const sc_ramp_plan *plan, double progress);
/* Heavy vertices take the first classes, so temperatures fall by this factor with the weight of those left.
 */
double sc_ramp_scale(const sc_ramp_census *census);
/* Returns true once `until` is reached, which is the top of the ramp unless changed. */
bool sc_ramp_advance(sc_ramp *ramp, sc_meter *meter);
/* The coloring as it stands, with the uncolored vertices colored greedily. */
void sc_ramp_complete(sc_ramp *ramp, int32_t *color, sc_meter *meter);

#endif

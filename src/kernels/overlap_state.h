/* Jobs on a grid of time, where they may break the rules at a price. */
#ifndef SC_KERNELS_OVERLAP_STATE_H
#define SC_KERNELS_OVERLAP_STATE_H

#include "core/random.h"
#include "model/jobs.h"

/* A job chooses among at most so many cells at once. */
enum { SC_OVERLAP_WINDOW = 256, SC_NOISE_COUNT = 4096 };

/* What a job's neighbours need of it. The price of an overlap grows with the pressures of both. */
typedef struct sc_grid_job {
    int32_t cell, length, pressure;
} sc_grid_job;

typedef struct sc_overlap_state {
    const sc_jobs *jobs;
    sc_grid_job *grid;
    int32_t *first, *last; /* the cells that each may start in */
    float *gravity;        /* what one cell of delay costs it */
    float *size;           /* as a part of the capacity */
    float *load;           /* likewise, in each cell */
    int32_t *steepness;    /* of prices in each cell; the early ones hold up more jobs */
    int32_t precedence_steepness;
    float overload_price; /* for the whole capacity, as a pressure */
    float price, temperature;
    int32_t next; /* job of the sweep */
    int64_t sweeps;
    int32_t *change, *overload; /* over the window and the longest job; the first is all 0 between moves */
    uint32_t *total;
    const float *noise; /* SC_NOISE_COUNT + SC_OVERLAP_WINDOW of Gumbel's, all positive */
    sc_random random;
} sc_overlap_state;

#endif

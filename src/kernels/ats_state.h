/* Adaptive tabu search: a set of fixed size whose members are swapped until no edge joins two of them. */
#ifndef SC_KERNELS_ATS_STATE_H
#define SC_KERNELS_ATS_STATE_H

#include "core/random.h"
#include "model/matrix.h"

/* Tenures stay under this, so that a wheel of bitsets can end them. */
enum { SC_ATS_WHEEL = 16 };
/* The kernel `shortlist_swaps` takes sets up to this size, in rows over this length: on shorter ones ATS's
 * own is as quick. It returns 0, having done nothing, if too many outsiders are nearly free to enter. */
enum { SC_SHORTLIST_MAX_SIZE = 64, SC_SHORTLIST_OVER_WORDS = 16 };

typedef struct sc_ats {
    const struct sc_kernels *kernels;
    const sc_matrix *matrix;
    sc_random random;
    int32_t size;
    int32_t newest; /* the last vertex that growing added */
    int32_t edges;  /* between members; 0 means that the set is stable */
    int32_t planes; /* of `counts` in use */
    int64_t iterations, restart_at;
    bool restarts;            /* after vertices x size iterations without success */
    bool shortlists;          /* swap by that kernel where it suits */
    const uint64_t *favoured; /* or NULL; `ats_swaps` breaks a tie for one of these to enter */
    uint64_t *everyone, *members, *tabu;
    uint64_t *counts;   /* bit-sliced: each vertex's neighbours among the members */
    uint64_t *expiring; /* the wheel: who stops being tabu at each coming iteration */
} sc_ats;

static inline int64_t sc_ats_iteration_ticks(const sc_ats *ats) {
    return 30 + (int64_t)ats->matrix->words * (4 + ats->planes) / 8;
}

#endif

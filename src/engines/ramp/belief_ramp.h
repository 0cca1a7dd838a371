/* The price ramp on adjacency lists, by belief propagation instead of sampling. Three classes are fluid at a
 * time, and every other vertex pays a price that is higher if its neighbours must pay it too. Reinforcement
 * rises until the first of the three has frozen. That one is extracted, and the price goes up by one. */
#ifndef SC_ENGINES_RAMP_BELIEF_RAMP_H
#define SC_ENGINES_RAMP_BELIEF_RAMP_H

#include "core/parallel.h"
#include "core/random.h"
#include "engines/ramp/belief_layout.h"
#include "kernels/kernels.h"

typedef enum sc_belief_pass {
    SC_BELIEF_LAYING_OUT,
    SC_BELIEF_SEEDING,
    SC_BELIEF_SWEEPING,
    SC_BELIEF_TAKING_SURE,
    SC_BELIEF_TAKING_LIKELY,
    SC_BELIEF_TAKING_FREE,
    SC_BELIEF_SHIFTING
} sc_belief_pass;

typedef struct sc_belief_ramp {
    const sc_kernels *kernels;
    sc_parallel_loop *parallel;
    sc_random random;
    sc_belief_layout layout;
    sc_message *messages;
    sc_belief_field field;
    int32_t *color; /* SC_NONE until extracted */
    int32_t classes;
    int32_t kept_classes;    /* may be set after the start, with their members in `color` */
    int64_t uncolored, ends; /* of the graph that is left */
    int64_t messages_sent;
    sc_belief_pass pass;
    int32_t phase, block; /* next in this pass */
    double progress;      /* of this class */
    int64_t ticks_left;   /* may be changed on the way */
    double mean_weight;   /* of the uncolored vertices */
    double degree_emphasis;
} sc_belief_ramp;

void sc_belief_ramp_init(sc_belief_ramp *ramp, sc_arena *arena, const sc_kernels *kernels,
                         const sumcolor_graph *graph, int32_t phase_capacity, sc_parallel_loop *parallel,
                         uint64_t seed);
/* `color` comes as any proper coloring with labels under `phase_capacity`, which only orders the updates. The
 * run then works in it. */
void sc_belief_ramp_start(sc_belief_ramp *ramp, int32_t *color, sc_meter *meter);
/* Returns true once every vertex has a color. */
bool sc_belief_ramp_advance(sc_belief_ramp *ramp, sc_meter *meter);
/* About what the shortest run takes. */
int64_t sc_belief_ramp_least_ticks(const sumcolor_graph *graph);

#endif

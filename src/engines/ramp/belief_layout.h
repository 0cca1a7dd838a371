/* Lays a graph out for belief propagation, for both the cache and the threads.
 *
 * Vertices are grouped in phases, the classes of any proper coloring, and each phase is cut into blocks that
 * threads can update at once. An edge's slot is filed under the block of its later end, in the order of the
 * earlier ends. So even on a graph with no locality, a block touches its slots in runs of whole cache lines.
 */
#ifndef SC_ENGINES_RAMP_BELIEF_LAYOUT_H
#define SC_ENGINES_RAMP_BELIEF_LAYOUT_H

#include "core/meter.h"
#include "kernels/belief_state.h"
#include "model/coloring.h"

typedef struct sc_slot_cursor {
    uint32_t next; /* in `slots` */
    int32_t block;
} sc_slot_cursor;

typedef struct sc_belief_layout {
    const sumcolor_graph *graph;
    sc_belief_block *blocks;
    int32_t block_count;
    int32_t phases, *first_block; /* of each phase */
    sc_believer *believers;
    uint32_t *slots;
    /* While it is being built. */
    sc_slot_cursor *cursor; /* for each vertex */
    uint32_t *next_slot;    /* for each block */
    int32_t *class_start;
    int32_t counted, filed; /* believers */
} sc_belief_layout;

/* `scratch` holds two cursors for each vertex, and is free for other uses whenever the layout is complete. */
void sc_belief_layout_init(sc_belief_layout *layout, sc_arena *arena, const sumcolor_graph *graph,
                           int32_t phase_capacity, void *scratch);
/* `phase` is a proper coloring with labels under `phase_capacity`. */
void sc_belief_layout_start(sc_belief_layout *layout, const int32_t *phase, sc_meter *meter);
/* Returns true once it is complete. */
bool sc_belief_layout_advance(sc_belief_layout *layout, sc_meter *meter);

#endif

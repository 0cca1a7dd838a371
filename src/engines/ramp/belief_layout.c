#include "engines/ramp/belief_layout.h"

#include <math.h>

#include "core/numbers.h"
#include "model/terms/weights.h"

/* With blocks of this many ends for each square root of the edges, two blocks share about 70 slots. */
static const double BLOCK_ENDS_PER_ROOT = 12;
enum { ENDS_PER_VERTEX = 4 }; /* what updating a vertex costs, apart from its edges */

static int64_t block_load(const sumcolor_graph *graph) {
    return (int64_t)(BLOCK_ENDS_PER_ROOT * sqrt((double)graph->edges + graph->vertices)) + 1;
}

void sc_belief_layout_init(sc_belief_layout *layout, sc_arena *arena, const sumcolor_graph *graph,
                           int32_t phase_capacity, void *scratch) {
    const int64_t load = 2 * graph->edges + ENDS_PER_VERTEX * (int64_t)graph->vertices;
    const int64_t block_capacity = load / block_load(graph) + phase_capacity + 1;
    *layout = (sc_belief_layout){.graph = graph, .phases = phase_capacity, .cursor = scratch};
    layout->blocks = SC_NEW(arena, sc_belief_block, block_capacity);
    layout->next_slot = SC_NEW(arena, uint32_t, block_capacity + 1);
    layout->first_block = SC_NEW(arena, int32_t, phase_capacity + 1);
    layout->class_start = SC_NEW(arena, int32_t, phase_capacity + 1);
    layout->believers = SC_NEW(arena, sc_believer, graph->vertices);
    layout->slots = SC_NEW(arena, uint32_t, 2 * graph->edges + SC_SLOT_LOOKAHEAD);
}

void sc_belief_layout_start(sc_belief_layout *layout, const int32_t *phase, sc_meter *meter) {
    const sumcolor_graph *graph = layout->graph;
    int32_t *by_phase = &layout->cursor[graph->vertices].block;
    const int64_t full = block_load(graph);
    uint32_t ends = 0;
    sc_list_classes(phase, graph->vertices, layout->phases, layout->class_start, by_phase);
    layout->block_count = layout->counted = layout->filed = 0;
    for (int32_t p = 0; p < layout->phases; p++) {
        sc_belief_block *block = NULL;
        layout->first_block[p] = layout->block_count;
        for (int32_t i = layout->class_start[p]; i < layout->class_start[p + 1]; i++) {
            if (!block || block->ends + ENDS_PER_VERTEX * block->size >= full) {
                block = &layout->blocks[layout->block_count++];
                *block = (sc_belief_block){layout->believers + i, layout->slots + ends, 0, 0, 0};
            }
            const int32_t v = by_phase[i], degree = sc_degree(graph, v);
            block->members[block->size++] = (sc_believer){
                .weight = (float)sc_rough_weight(&graph->rules, v), .vertex = v, .degree = degree};
            block->ends += degree;
            block->weight += sc_rough_weight(&graph->rules, v);
            layout->cursor[v] = (sc_slot_cursor){ends, layout->block_count - 1};
            ends += (uint32_t)degree;
        }
    }
    layout->first_block[layout->phases] = layout->block_count;
    SC_ZERO(layout->next_slot, layout->block_count + 1);
    sc_charge_each(meter, graph->vertices, 20);
}

static void count_slots(sc_belief_layout *layout, int32_t v) {
    const int32_t own = layout->cursor[v].block;
    uint32_t earlier = 0;
    for (const int32_t *u = sc_neighbours(layout->graph, v); u < sc_neighbours_end(layout->graph, v); u++)
        earlier += layout->cursor[*u].block < own;
    layout->next_slot[own + 1] += earlier;
}

static void file_slots(sc_belief_layout *layout, int32_t v) {
    sc_slot_cursor *own = &layout->cursor[v];
    for (const int32_t *u = sc_neighbours(layout->graph, v); u < sc_neighbours_end(layout->graph, v); u++) {
        sc_slot_cursor *other = &layout->cursor[*u];
        if (other->block > own->block)
            layout->slots[own->next++] = layout->slots[other->next++] = layout->next_slot[other->block]++;
    }
}

static void prefetch_cursors(const sc_belief_layout *layout, int32_t i) {
    const sumcolor_graph *graph = layout->graph;
    if (i + 8 >= graph->vertices)
        return;
    __builtin_prefetch(sc_neighbours(graph, layout->believers[i + 8].vertex));
    const int32_t v = layout->believers[i + 2].vertex;
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
        __builtin_prefetch(&layout->cursor[*u], 1);
}

bool sc_belief_layout_advance(sc_belief_layout *layout, sc_meter *meter) {
    const sumcolor_graph *graph = layout->graph;
    const int64_t end = sc_chunk_end(meter);
    while (layout->counted < graph->vertices && meter->ticks < end) {
        sc_charge_loop(meter, 10, sc_degree(graph, layout->counted), 2);
        count_slots(layout, layout->counted++);
        for (int32_t b = 0; layout->counted == graph->vertices && b < layout->block_count; b++)
            layout->next_slot[b + 1] += layout->next_slot[b];
    }
    for (; layout->filed < graph->vertices && meter->ticks < end; layout->filed++) {
        prefetch_cursors(layout, layout->filed);
        file_slots(layout, layout->believers[layout->filed].vertex);
        sc_charge_loop(meter, 10, layout->believers[layout->filed].degree, 8);
    }
    return layout->filed == graph->vertices;
}

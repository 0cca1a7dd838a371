#include "engines/refit/part.h"

#include <math.h>

#include "model/coloring.h"

/* The chance of a class falls by e over this part of all ranks. */
static const double RANK_SPREAD = 0.2;

void sc_freed_part_init(sc_freed_part *part, sc_arena *arena, int32_t vertices) {
    sc_subgraph_init(&part->graph, arena, vertices);
    part->fixed_color = SC_NEW(arena, int32_t, vertices);
    part->outside = SC_NEW(arena, int32_t, vertices + 1);
    part->start = SC_NEW(arena, int32_t, vertices + 1);
    part->members = SC_NEW(arena, int32_t, vertices);
    part->size = SC_NEW(arena, int32_t, vertices);
    part->place = SC_NEW(arena, int32_t, vertices);
}

/* Gives each freed class its place among them, and the others SC_NONE. */
static void draw_classes(sc_freed_part *part, int32_t classes, int32_t wanted, sc_random *random) {
    const double centre = sc_random_unit(random);
    sc_fill(part->place, classes, SC_NONE);
    part->classes = part->largest = 0;
    while (wanted > 0 && part->classes < classes) {
        const int32_t c = sc_random_below(random, classes);
        if (part->place[c] != SC_NONE ||
            !sc_random_chance(random, exp(-fabs((c + 0.5) / classes - centre) / RANK_SPREAD)))
            continue;
        part->place[c] = part->classes++;
        part->largest = SC_MAX(part->largest, part->size[c]);
        wanted -= part->size[c];
    }
}

static void count_cost(sc_freed_part *part, int32_t classes, int32_t vertices) {
    SC_ZERO(part->outside, vertices + 1);
    part->cost = 0;
    for (int32_t c = 0; c < classes; c++)
        for (int32_t size = 1; size <= part->size[c]; size++)
            part->cost += c + 1 - (part->place[c] == SC_NONE ? ++part->outside[size] : 0);
}

void sc_freed_part_draw(sc_freed_part *part, const sc_kernels *kernels, const sc_matrix *whole,
                        const int32_t *color, int32_t classes, int32_t wanted, sc_random *random,
                        sc_meter *meter) {
    SC_ZERO(part->size, classes);
    for (int32_t v = 0; v < whole->vertices; v++)
        part->size[color[v]]++;
    draw_classes(part, classes, wanted, random);
    count_cost(part, classes, whole->vertices);
    for (int32_t v = 0; v < whole->vertices; v++)
        part->fixed_color[v] = part->place[color[v]] == SC_NONE ? color[v] : SC_NONE;
    sc_subgraph_of_uncolored(&part->graph, kernels, whole, part->fixed_color, meter);
    int32_t *own_color = part->size;
    for (int32_t i = 0; i < part->graph.matrix.vertices; i++)
        own_color[i] = part->place[color[part->graph.original[i]]];
    sc_list_classes(own_color, part->graph.matrix.vertices, part->classes, part->start, part->members);
    sc_charge_each(meter, whole->vertices, 20);
}

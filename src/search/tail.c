#include "search/tail.h"

#include "model/coloring.h"

static const double SLOW_FALL = 5; /* of the temperature, before the quick freeze */

void sc_tail_init(sc_tail *tail, sc_arena *arena, const sc_kernels *kernels, const sc_matrix *whole,
                  int32_t color_capacity, uint64_t seed) {
    *tail = (sc_tail){.whole = whole, .color_capacity = color_capacity};
    sc_subgraph_init(&tail->part, arena, whole->vertices);
    sc_ejection_init(&tail->search, arena, kernels, whole->vertices, color_capacity, seed);
    tail->color = SC_NEW(arena, int32_t, whole->vertices);
    tail->part_color = SC_NEW(arena, int32_t, whole->vertices);
}

void sc_tail_start(sc_tail *tail, const int32_t *color, int32_t classes, int32_t fixed, double heat,
                   int64_t ticks, sc_meter *meter) {
    tail->fixed = SC_MAX(SC_MIN(fixed, classes - 1), classes - tail->color_capacity);
    for (int32_t v = 0, freed = 0; v < tail->whole->vertices; v++) {
        tail->color[v] = color[v] < tail->fixed ? color[v] : SC_NONE;
        if (color[v] >= tail->fixed)
            tail->part_color[freed++] = color[v] - tail->fixed;
    }
    sc_subgraph_of_uncolored(&tail->part, tail->search.kernels, tail->whole, tail->color, meter);
    tail->search.sizes.first_label = tail->fixed;
    sc_ejection_start(&tail->search, &tail->part.matrix, tail->part_color, tail->color_capacity, meter);
    const double hot = heat * (classes - tail->fixed);
    tail->freezing_ticks = ticks / 10;
    tail->cooling = (sc_cooling){hot, hot / SLOW_FALL, ticks - tail->freezing_ticks};
}

bool sc_tail_advance(sc_tail *tail, sc_meter *meter) {
    while (sc_ejection_cool(&tail->search, &tail->cooling, meter)) {
        if (tail->freezing_ticks == 0) {
            sc_subgraph_lift(&tail->part, tail->search.best_color, tail->fixed, tail->color);
            return true;
        }
        tail->cooling.coldest = SC_FROZEN_TEMPERATURE;
        tail->cooling.ticks_left = tail->freezing_ticks;
        tail->freezing_ticks = 0;
    }
    return false;
}

#include "provers/compact/odd_cycles.h"

enum { LONGEST = 9, STEPS = 600 };
/* A cycle is violated if the slacks of its edges add up to under 1. This leaves a violation worth a row. */
static const float MAX_SLACK = 0.8F, TRACE = 0.15F;

typedef struct search {
    sc_clique_model *model;
    int32_t color, length, steps;
    int32_t *path;
} search;

static float part_of(const search *s, int32_t vertex) {
    return sc_clique_x(s->model, vertex)[s->color];
}

static bool extend(search *s, int32_t size, float slack) {
    const sumcolor_graph *graph = s->model->graph;
    const int32_t last = s->path[size - 1];
    for (const int32_t *u = sc_neighbours(graph, last);
         u < sc_neighbours_end(graph, last) && s->steps++ < STEPS; u++) {
        const float total = slack + 1 - part_of(s, last) - part_of(s, *u);
        if (total > MAX_SLACK || part_of(s, *u) < TRACE)
            continue;
        if (size == s->length && *u == s->path[0])
            return sc_clique_model_accept(s->model, size, (sc_cut){(uint8_t)(size / 2), true});
        bool fresh = size < s->length;
        for (int32_t i = 0; fresh && i < size; i++)
            fresh = s->path[i] != *u;
        if (!fresh)
            continue;
        s->path[size] = *u;
        if (extend(s, size + 1, total))
            return true;
    }
    return false;
}

void sc_separate_odd_cycle(sc_clique_model *model, int32_t vertex, sc_meter *meter) {
    search s = {.model = model, .path = model->members + model->start[model->count]};
    const int32_t colors = SC_MIN(model->reach[vertex], model->colors),
                  first = sc_random_below(&model->random, colors);
    bool added = model->start[model->count] >= model->member_capacity;
    for (int32_t i = 0; i < colors && !added; i++) {
        s.color = (first + i) % colors;
        for (s.length = 5; s.length <= LONGEST && !added && s.steps < STEPS &&
                           fabsf(part_of(&s, vertex) - 0.5F) < 0.5F - TRACE;
             s.length += 2) {
            s.path[0] = vertex;
            added = extend(&s, 1, 0);
        }
    }
    sc_charge_loop(meter, 10, s.steps, 5);
}

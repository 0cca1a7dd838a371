#include "engines/expand/least_degree.h"

#include <math.h>

#include "core/numbers.h"

enum { COMPARED = 8 }; /* at the top of the stack */
static const float RISE = 1.15F;

static float loss(const sc_least_degree *self, int32_t v) {
    return (float)(self->rivals[v] + 1) / (float)self->weight[v];
}

static int32_t pop_best(sc_least_degree *self) {
    int32_t *top = self->stack + --self->stacked, *best = top;
    float least = loss(self, *top);
    for (int32_t *v = top - SC_MIN(self->stacked, COMPARED - 1); v < top; v++) {
        const float own = loss(self, *v);
        best = own < least ? v : best;
        least = own < least ? own : least;
    }
    sc_swap(best, top);
    return *top;
}

/* A neighbour is stacked as it crosses the threshold, and so at most once in a sweep. */
static void rule_out(sc_least_degree *self, int32_t v) {
    int32_t *restrict rivals = self->rivals, *restrict stack = self->stack, stacked = self->stacked;
    rivals[v] = -1;
    for (const int32_t *u = sc_neighbours(self->graph, v), *end = sc_neighbours_end(self->graph, v); u < end;
         u++) {
        stack[stacked] = *u;
        const int32_t before = rivals[*u]--;
        stacked += (before > 0) & (before == (int32_t)(self->threshold * (float)self->weight[*u]));
    }
    self->stacked = stacked;
}

static void take(sc_least_degree *self, int32_t v, sc_meter *meter) {
    const int32_t *begin = sc_neighbours(self->graph, v), *end = sc_neighbours_end(self->graph, v);
    sc_index_set_add(self->members, v);
    self->rivals[v] = -1;
    for (const int32_t *u = begin; u < end; u++)
        __builtin_prefetch(sc_neighbours(self->graph, *u));
    sc_charge_loop(meter, 40, end - begin, 2);
    for (const int32_t *u = begin; u < end; u++)
        if (self->rivals[*u] >= 0) {
            rule_out(self, *u);
            sc_charge_loop(meter, 20, sc_degree(self->graph, *u), 2);
        }
}

static void look_at_next(sc_least_degree *self) {
    const int32_t v = self->cursor++;
    if (self->rivals[v] < 0)
        return;
    if (self->rivals[v] < (int32_t)(self->threshold * (float)self->weight[v]))
        self->stack[self->stacked++] = v;
    else if (self->passed_over++ == 0 || loss(self, v) < self->least_passed_over)
        self->least_passed_over = loss(self, v);
}

bool sc_least_degree_advance(sc_least_degree *self, sc_meter *meter) {
    for (const int64_t end = sc_chunk_end(meter); meter->ticks < end; meter->ticks += 2) {
        if (self->stacked > 0) {
            const int32_t v = pop_best(self);
            if (self->rivals[v] >= 0)
                take(self, v, meter);
        } else if (self->cursor < self->graph->vertices) {
            look_at_next(self);
        } else if (self->passed_over > 0) {
            self->threshold = fmaxf(RISE * self->threshold, self->least_passed_over * 1.001F);
            self->cursor = self->passed_over = 0;
        } else {
            return true;
        }
    }
    return false;
}

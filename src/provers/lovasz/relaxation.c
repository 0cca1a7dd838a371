#include "provers/lovasz/relaxation.h"

#include <math.h>

#include "core/numbers.h"

enum { SOLVING_STEPS = 30 };
/* Some best solution has a rank under the square root of twice the edges, and on random graphs half of that.
 */
static const double RANK_PER_ROOT = 0.55;
/* Each is relative to the curvature that the degrees and lengths imply. Steps three times as long diverge. */
static const float PENALTY = 0.2F, RISE = 0.1F, STEP = 0.3F, FIRST_STEP = 0.2F, MOMENTUM = 0.5F;

static int32_t rank_for(const sumcolor_graph *graph) {
    const int32_t wanted = 8 + (int32_t)(RANK_PER_ROOT * sqrt(2.0 * (double)graph->edges));
    return SC_MIN(sc_round_up(wanted, SC_LOVASZ_LANES), SC_LOVASZ_MAX_RANK);
}

static int64_t step_ticks(int64_t degree, int32_t rank) {
    return (degree + 4) * (4 + rank / 16);
}

double sc_theta_sweep_ticks(const sumcolor_graph *graph) {
    return (double)step_ticks(2 * graph->edges + 4 * (int64_t)graph->vertices, rank_for(graph));
}

void sc_theta_init(sc_theta *relaxation, sc_arena *arena, const sc_kernels *kernels,
                   const sumcolor_graph *graph) {
    const int32_t n = graph->vertices, rank = rank_for(graph);
    *relaxation = (sc_theta){.kernels = kernels, .state = {.graph = graph, .rank = rank}};
    relaxation->state.vectors = SC_NEW(arena, float, (size_t)n *rank);
    relaxation->state.velocity = SC_NEW(arena, float, (size_t)n *rank);
    relaxation->state.edge_at = SC_NEW(arena, int32_t, 2 * graph->edges);
    relaxation->state.multipliers = SC_NEW(arena, float, graph->edges);
    relaxation->residual = SC_NEW(arena, double, n);
    relaxation->direction = SC_NEW(arena, double, n);
    relaxation->image = SC_NEW(arena, double, n);
}

static void set_penalty(sc_theta *relaxation) {
    sc_lovasz_state *state = &relaxation->state;
    const double degree = 2.0 * (double)state->graph->edges / state->graph->vertices;
    const double length = fmax(relaxation->value, 1) / state->graph->vertices;
    state->penalty = (float)(PENALTY * state->rank / (length * fmax(degree, 1)));
}

void sc_theta_start(sc_theta *relaxation, int32_t alpha, sc_random *random, sc_meter *meter) {
    sc_lovasz_state *state = &relaxation->state;
    const sumcolor_graph *graph = state->graph;
    const double length = (double)alpha / graph->vertices;
    for (int32_t v = 0, edges = 0; v < graph->vertices; v++) {
        for (int64_t at = graph->start[v]; at < graph->start[v + 1]; at++) {
            const int32_t u = graph->adjacent[at];
            state->edge_at[at] =
                u > v ? edges++ : state->edge_at[graph->start[u] + sc_find_neighbour(graph, u, v)];
        }
        float *vector = state->vectors + (size_t)v * state->rank;
        for (int32_t i = 0; i < state->rank; i++)
            vector[i] =
                (float)(i ? (sc_random_unit(random) - 0.5) * sqrt(12 * length / state->rank) : length);
    }
    relaxation->value = alpha;
    state->rise = RISE;
    state->step = STEP;
    state->first_step = FIRST_STEP;
    state->momentum = MOMENTUM;
    set_penalty(relaxation);
    sc_charge_each(meter, graph->edges, 20);
}

void sc_theta_advance(sc_theta *relaxation, sc_meter *meter) {
    sc_lovasz_state *state = &relaxation->state;
    relaxation->kernels->lovasz_step(state, relaxation->next_vertex);
    sc_charge(meter, step_ticks(sc_degree(state->graph, relaxation->next_vertex), state->rank));
    if (++relaxation->next_vertex < state->graph->vertices)
        return;
    relaxation->next_vertex = 0;
    relaxation->sweeps++;
    double total = 0;
    for (int32_t v = 0; v < state->graph->vertices; v++)
        total += state->vectors[(size_t)v * state->rank];
    relaxation->value += (total - relaxation->value) / 4;
    set_penalty(relaxation);
}

/* Conjugate gradients on (I + Y) x = 1. The total of x rises towards its limit. */
double sc_theta_bound(sc_theta *relaxation, double shrink, sc_meter *meter) {
    const sc_lovasz_state *state = &relaxation->state;
    const sumcolor_graph *graph = state->graph;
    double *residual = relaxation->residual, *direction = relaxation->direction, *image = relaxation->image;
    double total = 0, norm = graph->vertices;
    for (int32_t v = 0; v < graph->vertices; v++)
        residual[v] = direction[v] = 1;
    for (int32_t step = 0; step < SOLVING_STEPS && norm > 1e-9; step++) {
        double curvature = 0, next_norm = 0;
        for (int32_t v = 0; v < graph->vertices; v++) {
            double pull = 0;
            for (int64_t at = graph->start[v]; at < graph->start[v + 1]; at++)
                pull += state->multipliers[state->edge_at[at]] * direction[graph->adjacent[at]];
            image[v] = direction[v] + shrink * pull;
            curvature += image[v] * direction[v];
        }
        sc_charge_each(meter, graph->edges, 2);
        if (!(curvature > 0))
            return INFINITY;
        const double length = norm / curvature;
        total += length * norm;
        for (int32_t v = 0; v < graph->vertices; v++) {
            residual[v] -= length * image[v];
            next_norm += residual[v] * residual[v];
        }
        for (int32_t v = 0; v < graph->vertices; v++)
            direction[v] = residual[v] + next_norm / norm * direction[v];
        norm = next_norm;
    }
    return total;
}

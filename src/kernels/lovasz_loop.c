#include "kernels/lovasz_state.h"
#include "kernels/vector.h"

/* The order of the additions is fixed, so every instruction set gives the same number. */
SC_INLINE float dot(const float *restrict a, const float *restrict b, int32_t rank) {
    float sums[SC_LOVASZ_LANES] = {0};
    for (int32_t i = 0; i < rank; i += SC_LOVASZ_LANES)
#pragma GCC unroll 1
        for (int32_t lane = 0; lane < SC_LOVASZ_LANES; lane++)
            sums[lane] += a[i + lane] * b[i + lane];
    float quarter[4];
    for (int32_t lane = 0; lane < 4; lane++)
        quarter[lane] = (sums[lane] + sums[lane + 8]) + (sums[lane + 4] + sums[lane + 12]);
    return (quarter[0] + quarter[2]) + (quarter[1] + quarter[3]);
}

void SC_KERNEL(sc_lovasz_step)(sc_lovasz_state *state, int32_t vertex) {
    const sumcolor_graph *graph = state->graph;
    const int32_t rank = state->rank;
    float *restrict own = state->vectors + (size_t)vertex * rank, *restrict velocity =
                                                                      state->velocity + (size_t)vertex * rank;
    float slope[SC_LOVASZ_MAX_RANK], stiffness = 0;
    SC_COPY(slope, own, rank);
    for (int64_t at = graph->start[vertex]; at < graph->start[vertex + 1]; at++) {
        const float *restrict other = state->vectors + (size_t)graph->adjacent[at] * rank;
        const float force = state->penalty * dot(own, other, rank);
        float *multiplier = &state->multipliers[state->edge_at[at]];
        const float pull = *multiplier + force;
        *multiplier += state->rise * force;
        stiffness += other[0];
        for (int32_t i = 0; i < rank; i += SC_LOVASZ_LANES)
#pragma GCC unroll 1
            for (int32_t lane = 0; lane < SC_LOVASZ_LANES; lane++)
                slope[i + lane] += pull * other[i + lane];
    }
    const float degree = (float)sc_degree(graph, vertex), mean = degree > 0 ? stiffness / degree : 0;
    const float step = state->step / (1 + 4 * state->penalty * degree * (mean > 0 ? mean : 0) / (float)rank);
    slope[0] = (slope[0] - 1) * state->first_step / (1 + state->penalty * degree * mean * mean) / step;
    for (int32_t i = 0; i < rank; i++) {
        velocity[i] = state->momentum * velocity[i] - step * slope[i];
        own[i] += velocity[i];
    }
}

#include "provers/compact/clique_gradient.h"

void sc_clique_gradient_init(sc_clique_gradient *method, sc_arena *arena, int32_t vertices,
                             int32_t color_capacity, int32_t clique_capacity) {
    const size_t stride = (size_t)sc_clique_stride(color_capacity);
    method->x = SC_NEW(arena, float, vertices *stride);
    method->x_anchor = SC_NEW(arena, float, vertices *stride);
    method->pull = SC_NEW(arena, float, vertices *stride);
    method->y = SC_NEW(arena, float, clique_capacity *stride);
    method->y_anchor = SC_NEW(arena, float, clique_capacity *stride);
    method->z = SC_NEW(arena, float, stride);
    method->z_anchor = SC_NEW(arena, float, stride);
    method->sum = SC_NEW(arena, float, stride);
    method->cliques_at = SC_NEW(arena, float, vertices);
    method->balance = 1;
}

/* Rows are padded to whole groups of four, which lets the compiler use vectors without a remainder loop. */
static inline void add_row(float *restrict to, const float *restrict from, int32_t stride) {
    for (int32_t c = 0; c < stride; c += 4)
        for (int32_t lane = 0; lane < 4; lane++)
            to[c + lane] += from[c + lane];
}

static void pull_on_members(sc_clique_gradient *method, const sc_clique_model *model, int32_t clique) {
    const float *y = method->y + (size_t)clique * model->stride;
    for (int32_t i = model->start[clique]; i < model->start[clique + 1]; i++)
        add_row(method->pull + (size_t)model->members[i] * model->stride, y, model->stride);
}

static float relative_size(const sc_clique_model *model, int32_t vertex) {
    return (float)((double)sc_size(model->rules, vertex) / sc_mean_size(model));
}

static void pull_by_size(sc_clique_gradient *method, const sc_clique_model *model) {
    for (int32_t v = 0; v < model->matrix->vertices; v++) {
        const float size = relative_size(model, v);
        for (int32_t c = 0; c < model->colors; c++)
            method->pull[(size_t)v * model->stride + c] += size * method->z[c];
    }
}

/* The same step as for a clique's prices. */
static void price_capacity(sc_clique_gradient *method, sc_clique_model *model, float back) {
    const float length = 0.99F * method->balance / (float)model->matrix->vertices;
    const float capacity = (float)((double)model->rules->capacity / sc_mean_size(model));
    SC_ZERO(method->sum, model->stride);
    for (int32_t v = 0; v < model->matrix->vertices; v++) {
        const float size = relative_size(model, v);
        for (int32_t c = 0; c < model->colors; c++)
            method->sum[c] += size * method->x[(size_t)v * model->stride + c];
    }
    for (int32_t c = 0; c < model->colors; c++) {
        model->z[c] = fmaxf(method->z[c] + length * (method->sum[c] - capacity), 0);
        method->z[c] = (1 - back) * (2 * model->z[c] - method->z[c]) + back * method->z_anchor[c];
    }
    pull_by_size(method, model);
}

void sc_clique_gradient_begin_epoch(sc_clique_gradient *method, const sc_clique_model *model) {
    const size_t primal = (size_t)model->matrix->vertices * model->stride,
                 dual = (size_t)model->count * model->stride;
    SC_COPY(method->x, model->x, primal);
    SC_COPY(method->x_anchor, model->x, primal);
    SC_COPY(method->y, model->y, dual);
    SC_COPY(method->y_anchor, model->y, dual);
    SC_ZERO(method->pull, primal);
    SC_ZERO(method->cliques_at, model->matrix->vertices);
    for (int32_t k = 0; k < model->count; k++)
        pull_on_members(method, model, k);
    for (int32_t i = 0; i < model->start[model->count]; i++)
        method->cliques_at[model->members[i]]++;
    method->iteration = 0;
    if (!sc_has_capacity(model))
        return;
    SC_COPY(method->z, model->z, model->stride);
    SC_COPY(method->z_anchor, model->z, model->stride);
    pull_by_size(method, model);
    for (int32_t v = 0; v < model->matrix->vertices; v++)
        method->cliques_at[v] += relative_size(model, v);
}

/* Moves `values` to the nearest point that is not negative and adds up to 1 (Michelot's method). */
static void project_onto_simplex(float *values, int32_t count) {
    float highest = values[0];
    for (int32_t c = 1; c < count; c++)
        highest = SC_MAX(highest, values[c]);
    float level = highest - 1;
    for (int32_t above = count + 1, before = above + 1; above < before;) {
        float total = 0;
        before = above;
        above = 0;
        for (int32_t c = 0; c < count; c++) {
            total += values[c] > level ? values[c] : 0;
            above += values[c] > level;
        }
        level = (total - 1) / (float)SC_MAX(above, 1);
    }
    for (int32_t c = 0; c < count; c++)
        values[c] = SC_MAX(values[c] - level, 0);
}

void sc_clique_gradient_iterate(sc_clique_gradient *method, sc_clique_model *model, sc_meter *meter) {
    const int32_t n = model->matrix->vertices, stride = model->stride;
    const float back = 1 / (float)(method->iteration++ + 2);
    /* Steps of one over the number of entries in a column or row make the method converge (Pock and
     * Chambolle). */
    for (int32_t v = 0; v < n; v++) {
        float *step = sc_clique_x(model, v), *x = method->x + (size_t)v * stride;
        const float *pull = method->pull + (size_t)v * stride, *cost = model->cost + (size_t)v * stride;
        const float length = 1 / (method->balance * SC_MAX(method->cliques_at[v], 1));
        for (int32_t c = 0; c < model->reach[v]; c++)
            step[c] = x[c] - length * (cost[c] + pull[c]);
        project_onto_simplex(step, model->reach[v]);
        for (int32_t c = 0; c < stride; c++)
            x[c] = 2 * step[c] - x[c];
    }
    SC_ZERO(method->pull, (size_t)n * stride);
    for (int32_t k = 0; k < model->count; k++) {
        float *step = sc_clique_y(model, k), *y = method->y + (size_t)k * stride;
        const float *anchor = method->y_anchor + (size_t)k * stride;
        const float length = 0.99F * method->balance / (float)(model->start[k + 1] - model->start[k]);
        SC_ZERO(method->sum, stride);
        for (int32_t i = model->start[k]; i < model->start[k + 1]; i++)
            add_row(method->sum, method->x + (size_t)model->members[i] * stride, stride);
        for (int32_t c = 0; c < model->colors; c++) {
            const float raised = y[c] + length * (method->sum[c] - 1);
            step[c] = SC_MAX(raised, 0);
            y[c] = (1 - back) * (2 * step[c] - y[c]) + back * anchor[c];
        }
        pull_on_members(method, model, k);
    }
    if (sc_has_capacity(model))
        price_capacity(method, model, back);
    for (size_t i = 0; i < (size_t)n * stride; i++)
        method->x[i] += back * (method->x_anchor[i] - method->x[i]);
    sc_charge(meter, (int64_t)model->start[model->count] * (2 + stride / 5) +
                         (int64_t)(2 * n + model->count / 3) * (stride + 10));
}

void sc_clique_gradient_end_epoch(sc_clique_gradient *method, const sc_clique_model *model) {
    double primal = 1e-6, dual = 1e-6;
    for (int32_t v = 0; v < model->matrix->vertices; v++)
        for (size_t i = (size_t)v * model->stride; i < (size_t)(v + 1) * model->stride; i++)
            primal += pow(model->x[i] - method->x_anchor[i], 2) * method->cliques_at[v];
    for (int32_t k = 0; k < model->count; k++)
        for (size_t i = (size_t)k * model->stride; i < (size_t)(k + 1) * model->stride; i++)
            dual += pow(model->y[i] - method->y_anchor[i], 2) * (model->start[k + 1] - model->start[k]);
    for (int32_t c = 0; sc_has_capacity(model) && c < model->colors; c++)
        dual += pow(model->z[c] - method->z_anchor[c], 2) * model->matrix->vertices;
    const double wanted = fmin(fmax(sqrt(dual / primal), 0.01), 100);
    method->balance = (float)sqrt(method->balance * wanted);
}

#include "provers/compact/clique_gradient.h"

enum { MAX_STRIDE = SC_GRADIENT_MAX_COLORS + 1, PART_TICKS = 12000 };

void sc_clique_gradient_init(sc_clique_gradient *method, sc_arena *arena, int32_t vertices,
                             int32_t color_capacity, sc_clique_model *model, sc_parallel_loop *parallel) {
    const size_t stride = (size_t)sc_clique_stride(color_capacity), cliques = (size_t)model->clique_capacity;
    *method = (sc_clique_gradient){.model = model, .parallel = parallel, .balance = 1};
    method->x = SC_NEW(arena, float, vertices *stride);
    method->x_anchor = SC_NEW(arena, float, vertices *stride);
    method->y = SC_NEW(arena, float, cliques *stride);
    method->y_anchor = SC_NEW(arena, float, cliques *stride);
    method->z = SC_NEW(arena, float, stride);
    method->z_anchor = SC_NEW(arena, float, stride);
    method->cliques_at = SC_NEW(arena, float, vertices);
    method->spans = SC_NEW(arena, uint8_t, cliques);
    sc_family_init(&method->holders, arena, vertices, model->member_capacity + vertices);
}

/* Rows are padded to whole groups of four, which lets the compiler use vectors without a remainder loop. */
static inline void add_row(float *restrict to, const float *restrict from, int32_t stride) {
    for (int32_t c = 0; c < stride; c += 4)
        for (int32_t lane = 0; lane < 4; lane++)
            to[c + lane] += from[c + lane];
}

static float relative_size(const sc_clique_model *model, int32_t vertex) {
    return (float)((double)sc_size(model->rules, vertex) / sc_mean_size(model));
}

/* The same step as for a clique's prices. */
static void price_capacity(sc_clique_gradient *method, sc_clique_model *model, float back) {
    const float length = 0.99F * method->balance / (float)model->vertices;
    const float capacity = (float)((double)model->rules->capacity / sc_mean_size(model));
    float sum[MAX_STRIDE] = {0};
    for (int32_t v = 0; v < model->vertices; v++) {
        const float size = relative_size(model, v);
        for (int32_t c = 0; c < model->colors; c++)
            sum[c] += size * method->x[(size_t)v * model->stride + c];
    }
    for (int32_t c = 0; c < model->colors; c++) {
        model->z[c] = fmaxf(method->z[c] + length * (sum[c] - capacity), 0);
        method->z[c] = (1 - back) * (2 * model->z[c] - method->z[c]) + back * method->z_anchor[c];
    }
}

void sc_clique_gradient_begin_epoch(sc_clique_gradient *method) {
    const sc_clique_model *model = method->model;
    const size_t primal = (size_t)model->vertices * model->stride,
                 dual = (size_t)model->count * model->stride;
    SC_COPY(method->x, model->x, primal);
    SC_COPY(method->x_anchor, model->x, primal);
    SC_COPY(method->y, model->y, dual);
    SC_COPY(method->y_anchor, model->y, dual);
    SC_COPY(method->z, model->z, model->stride);
    SC_COPY(method->z_anchor, model->z, model->stride);
    sc_family_invert(&(sc_family){.count = model->count, .start = model->start, .members = model->members},
                     model->vertices, &method->holders);
    method->iteration = 0;
    method->iteration_ticks = 0;
    for (int32_t k = 0; k < model->count; k++) {
        method->spans[k] = (uint8_t)sc_clique_span(model, k);
        method->iteration_ticks +=
            (int64_t)(model->start[k + 1] - model->start[k] + 2) * (4 + method->spans[k] / 5);
    }
    for (int32_t v = 0; v < model->vertices; v++) {
        method->cliques_at[v] = (float)sc_family_size(&method->holders, v) +
                                (sc_has_capacity(model) ? relative_size(model, v) : 0);
        method->iteration_ticks += 20 + 2 * model->reach[v];
    }
    method->parts = (int32_t)(1 + method->iteration_ticks / 2 / PART_TICKS);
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

static int32_t share_of(const sc_clique_gradient *method, int32_t count, int32_t part) {
    return (int32_t)((int64_t)count * part / method->parts);
}

/* Steps of one over the number of entries in a column or row make the method converge (Pock and Chambolle).
 * The prices need the iterate as reflected, so its pull towards the anchor waits for the next iteration. */
static void move_vertices(void *context, int32_t part) {
    const sc_clique_gradient *method = context;
    const sc_clique_model *model = method->model;
    const float back = 1 / (float)(method->iteration + 1);
    for (int32_t v = share_of(method, model->vertices, part),
                 end = share_of(method, model->vertices, part + 1);
         v < end; v++) {
        const size_t row = (size_t)v * model->stride;
        const int32_t reach = model->reach[v], padded = sc_round_up(reach, 4);
        float pull[MAX_STRIDE], *restrict step = model->x + row, *restrict x = method->x + row;
        const float length = 1 / (method->balance * SC_MAX(method->cliques_at[v], 1));
        SC_COPY(pull, model->cost + row, padded);
        for (const int32_t *k = sc_family_begin(&method->holders, v); k < sc_family_end(&method->holders, v);
             k++)
            add_row(pull, method->y + (size_t)*k * model->stride, SC_MIN(reach, method->spans[*k]));
        for (int32_t c = 0; sc_has_capacity(model) && c < model->colors; c++)
            pull[c] += relative_size(model, v) * method->z[c];
        for (int32_t c = 0; c < reach; c++) {
            x[c] += back * (method->x_anchor[row + c] - x[c]);
            step[c] = x[c] - length * pull[c];
        }
        project_onto_simplex(step, reach);
        for (int32_t c = 0; c < padded; c++)
            x[c] = 2 * step[c] - x[c];
    }
}

static void move_prices(void *context, int32_t part) {
    const sc_clique_gradient *method = context;
    const sc_clique_model *model = method->model;
    const float back = 1 / (float)(method->iteration + 2);
    for (int32_t k = share_of(method, model->count, part), end = share_of(method, model->count, part + 1);
         k < end; k++) {
        const size_t row = (size_t)k * model->stride;
        const int32_t span = method->spans[k];
        const float rank = (float)model->cuts[k].rank;
        float sum[MAX_STRIDE], *restrict step = model->y + row, *restrict y = method->y + row;
        const float length = 0.99F * method->balance / (float)(model->start[k + 1] - model->start[k]);
        SC_COPY(sum, method->x + (size_t)model->members[model->start[k]] * model->stride,
                sc_round_up(span, 4));
        for (const int32_t *v = model->members + model->start[k] + 1;
             v < model->members + model->start[k + 1]; v++)
            add_row(sum, method->x + (size_t)*v * model->stride, SC_MIN(span, model->reach[*v]));
        for (int32_t c = 0; c < span; c++) {
            const float raised = y[c] + length * (sum[c] - rank);
            step[c] = SC_MAX(raised, 0);
            y[c] = (1 - back) * (2 * step[c] - y[c]) + back * method->y_anchor[row + c];
        }
    }
}

void sc_clique_gradient_iterate(sc_clique_gradient *method, sc_meter *meter) {
    sc_parallel_share(method->parallel, method->parts > 3, move_vertices, method, method->parts);
    sc_parallel_share(method->parallel, method->parts > 3, move_prices, method, method->parts);
    if (sc_has_capacity(method->model))
        price_capacity(method, method->model, 1 / (float)(method->iteration + 2));
    method->iteration++;
    sc_charge(meter, method->iteration_ticks);
}

void sc_clique_gradient_end_epoch(sc_clique_gradient *method) {
    const sc_clique_model *model = method->model;
    double primal = 1e-6, dual = 1e-6;
    for (int32_t v = 0; v < model->vertices; v++)
        for (size_t i = (size_t)v * model->stride; i < (size_t)(v + 1) * model->stride; i++)
            primal += pow(model->x[i] - method->x_anchor[i], 2) * method->cliques_at[v];
    for (int32_t k = 0; k < model->count; k++)
        for (size_t i = (size_t)k * model->stride; i < (size_t)(k + 1) * model->stride; i++)
            dual += pow(model->y[i] - method->y_anchor[i], 2) * (model->start[k + 1] - model->start[k]);
    for (int32_t c = 0; sc_has_capacity(model) && c < model->colors; c++)
        dual += pow(model->z[c] - method->z_anchor[c], 2) * model->vertices;
    const double wanted = fmin(fmax(sqrt(dual / primal), 0.01), 100);
    method->balance = (float)sqrt(method->balance * wanted);
}

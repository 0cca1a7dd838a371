#include "provers/compact/clique_simplex.h"

#include "model/coloring.h"

/* Separation is randomized, so it has to fail several times. */
enum { QUIET_ROUNDS = 8 };

void sc_clique_simplex_init(sc_clique_simplex *method, sc_arena *arena, sc_lp *lp, int32_t vertices,
                            int32_t color_capacity, int32_t clique_capacity) {
    method->lp = lp;
    method->first_column = SC_NEW(arena, int32_t, vertices + 1);
    method->row_of = SC_NEW(arena, int32_t, (size_t)clique_capacity * color_capacity);
}

static void load_new_cliques(sc_clique_simplex *method, const sc_clique_model *model) {
    for (; method->loaded < model->count; method->loaded++)
        for (int32_t c = 0, k = method->loaded; c < model->colors; c++) {
            int32_t count = 0;
            for (int32_t i = model->start[k]; i < model->start[k + 1]; i++)
                if (c < model->reach[model->members[i]])
                    model->listed[count++] = method->first_column[model->members[i]] + c;
            method->row_of[(size_t)k * model->colors + c] = count > 1 ? method->rows++ : SC_NONE;
            if (count > 1)
                sc_lp_add_row(method->lp, -SC_LP_OPEN, 1, model->listed, count);
        }
}

void sc_clique_simplex_start(sc_clique_simplex *method, sc_clique_model *model, sc_column_cost *cost,
                             const void *context, sc_meter *meter) {
    const int32_t n = model->vertices;
    sc_lp_clear(method->lp);
    for (int32_t v = 0; v < n; v++)
        sc_lp_add_row(method->lp, 1, 1, NULL, 0);
    for (int32_t v = 0; v < n; v++) {
        method->first_column[v + 1] = method->first_column[v] + model->reach[v];
        for (int32_t c = 0; c < model->reach[v]; c++)
            sc_lp_add_column(method->lp, cost ? cost(context, v, c) : c + 1, 1, 1, &v, 1);
    }
    method->rows = n;
    method->loaded = 0;
    sc_clique_model_cover_edges(model, meter);
    load_new_cliques(method, model);
}

void sc_clique_simplex_read(sc_clique_simplex *method, sc_clique_model *model) {
    const double *value = sc_lp_values(method->lp), *price = sc_lp_row_prices(method->lp);
    for (int32_t v = 0; v < model->vertices; v++)
        for (int32_t c = 0; c < model->reach[v]; c++)
            sc_clique_x(model, v)[c] = (float)value[method->first_column[v] + c];
    for (int32_t k = 0; k < method->loaded; k++)
        for (int32_t c = 0; c < model->colors; c++) {
            const int32_t row = method->row_of[(size_t)k * model->colors + c];
            sc_clique_y(model, k)[c] = row == SC_NONE ? 0 : (float)-price[row];
        }
}

sc_simplex_news sc_clique_simplex_advance(sc_clique_simplex *method, sc_clique_model *model,
                                          sc_meter *meter) {
    load_new_cliques(method, model);
    if (!sc_lp_advance(method->lp, SC_DUAL_SIMPLEX, meter))
        return SC_SIMPLEX_WORKING;
    sc_clique_simplex_read(method, model);
    for (int32_t round = 0; round < QUIET_ROUNDS && model->count == method->loaded; round++)
        for (int32_t v = 0; v < model->vertices; v++)
            sc_clique_model_separate(model, v, meter);
    return model->count == method->loaded ? SC_SIMPLEX_DONE : SC_SIMPLEX_SOLVED_ONCE;
}

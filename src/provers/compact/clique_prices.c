/* What the vertices of a clique model cost, and the bound that its prices prove in whole numbers. */
#include "provers/compact/clique_model.h"

__extension__ typedef __int128 wide;

static const float BARRED = 1e30F;
/* Under rules, scaled costs and prices stay under these, and so no total passes what a certificate may hold.
 */
static const double LARGEST_PRICE = 0x1p39, LARGEST_TOTAL = 0x1p58;

/* Of x[v][c], or SC_NO_COST. The last place stands for all the later colors. */
static int64_t cost_of(const sc_clique_model *model, int32_t v, int32_t c) {
    return c == model->colors                ? sc_least_cost_in_sum(model->rules, v, c)
           : sc_may_take(model->rules, v, c) ? sc_cost_in_sum(model->rules, v, c)
                                             : SC_NO_COST;
}

void sc_clique_model_take_rules(sc_clique_model *model, const sc_rules *rules) {
    double dearest = 1, steps = 0;
    for (int32_t v = 0; v < model->vertices; v++)
        steps += sc_vertex_cost_step(rules, v, model->colors);
    model->rules = rules;
    model->unit = fmax(steps / model->vertices, 1e-6);
    for (int32_t v = 0; v < model->vertices; v++) {
        const int64_t least = sc_least_cost_in_sum(rules, v, 0);
        model->reach[v] = model->colors + 1;
        for (int32_t c = 0; c <= model->colors; c++) {
            const int64_t cost = cost_of(model, v, c);
            model->cost[(size_t)v * model->stride + c] =
                cost == SC_NO_COST ? BARRED : (float)((double)(cost - least) / model->unit);
            dearest = c < model->colors ? fmax(dearest, (double)cost) : dearest;
        }
    }
    while (model->scale > 1 && ((double)model->scale * dearest > LARGEST_PRICE ||
                                (double)model->scale * (double)rules->highest_sum > LARGEST_TOTAL))
        model->scale /= 2;
}

static int64_t scaled(const sc_clique_model *model, double price) {
    if (!(price > 0))
        return 0;
    return model->rules ? llround(fmin(price * model->unit * (double)model->scale, LARGEST_PRICE))
                        : sc_scale_price(price);
}

/* Returns the colors that it has weights for. */
static int32_t scale_weights(const sc_clique_model *model, int32_t clique, int64_t *weights) {
    const int32_t span = sc_clique_span(model, clique);
    for (int32_t c = 0; c < span; c++)
        weights[c] = scaled(model, sc_clique_y(model, clique)[c]);
    return span;
}

static int64_t size_price(const sc_clique_model *model, int32_t c) {
    return sc_has_capacity(model) && c < model->colors ? scaled(model, model->z[c] / sc_mean_size(model)) : 0;
}

static int64_t total_under_rules(const sc_clique_model *model, wide total) {
    const sc_rules *rules = model->rules;
    int64_t *size_prices = model->load + (size_t)model->vertices * model->stride;
    for (int32_t c = 0; c <= model->colors; c++) {
        size_prices[c] = size_price(model, c);
        total -= (wide)size_prices[c] * rules->capacity;
    }
    for (int32_t v = 0; v < model->vertices; v++) {
        wide price = -1;
        for (int32_t c = 0; c <= model->colors; c++) {
            const int64_t own = cost_of(model, v, c);
            const wide cost = (wide)own * model->scale + model->load[(size_t)v * model->stride + c] +
                              (wide)size_prices[c] * sc_size(rules, v);
            price = own != SC_NO_COST && (price < 0 || cost < price) ? cost : price;
        }
        total += SC_MAX(price, 0);
    }
    return total > 0 && total < INT64_MAX / 4 ? (int64_t)total : 0;
}

int64_t sc_clique_model_total(sc_clique_model *model, sc_meter *meter) {
    const int32_t n = model->vertices, stride = model->stride;
    int64_t *weights = model->load + (size_t)n * stride, total = 0;
    SC_ZERO(model->load, (size_t)n * stride);
    for (int32_t k = 0; k < model->count; k++) {
        const int32_t span = scale_weights(model, k, weights);
        for (int32_t c = 0; c < span; c++)
            total -= weights[c] * model->cuts[k].rank;
        for (int32_t i = model->start[k]; i < model->start[k + 1]; i++)
            for (int32_t c = 0; c < span; c++)
                model->load[(size_t)model->members[i] * stride + c] += weights[c];
    }
    sc_charge(meter, (int64_t)(model->start[model->count] + n) * stride / 2);
    if (model->rules) {
        sc_charge_each(meter, (int64_t)n * stride, 8);
        return total_under_rules(model, total);
    }
    for (int32_t v = 0; v < n; v++) {
        int64_t price = INT64_MAX;
        for (int64_t c = 0; c < model->reach[v]; c++)
            price = SC_MIN(price, (c + 1) * SC_PRICE_SCALE + model->load[(size_t)v * stride + c]);
        total += price;
    }
    return total;
}

sc_certificate sc_clique_model_certify(sc_clique_model *model, sc_meter *meter) {
    sc_certificate made = {
        .kind = SC_BY_COVERS, .clique_count = model->count, .colors = model->colors, .scale = model->scale};
    made.size_prices = sc_has_capacity(model) ? SC_NEW(&made.arena, int64_t, model->colors) : NULL;
    made.start = SC_NEW(&made.arena, int32_t, model->count + 1);
    made.members = SC_NEW(&made.arena, int32_t, model->start[model->count]);
    made.weights = SC_NEW(&made.arena, int64_t, (size_t)model->count * model->colors);
    made.cuts = SC_NEW(&made.arena, sc_cut, model->count);
    if (made.arena.failed) {
        sc_certificate_free(&made);
        return made;
    }
    SC_COPY(made.cuts, model->cuts, model->count);
    SC_COPY(made.start, model->start, model->count + 1);
    SC_COPY(made.members, model->members, model->start[model->count]);
    for (int32_t k = 0; k < model->count; k++)
        scale_weights(model, k, made.weights + (size_t)k * model->colors);
    for (int32_t c = 0; made.size_prices && c < model->colors; c++)
        made.size_prices[c] = size_price(model, c);
    made.total = sc_clique_model_total(model, meter);
    return made;
}

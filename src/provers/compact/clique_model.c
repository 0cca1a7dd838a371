#include "provers/compact/clique_model.h"

#include "graph/clique.h"
#include "graph/set_hash.h"
#include "model/coloring.h"

enum { MEMBERS_PER_CLIQUE = 12 };
static const float TRACE = 0.02F, VIOLATION = 1.002F;

static int32_t slots(const sc_clique_model *model) {
    return 2 << sc_bit_length(model->clique_capacity);
}

void sc_clique_model_init(sc_clique_model *model, sc_arena *arena, int32_t vertices, int32_t color_capacity,
                          int32_t clique_capacity, uint64_t seed) {
    const size_t stride = (size_t)sc_clique_stride(color_capacity);
    *model =
        (sc_clique_model){.clique_capacity = clique_capacity,
                          .member_capacity = clique_capacity * SC_MIN(MEMBERS_PER_CLIQUE, (int32_t)stride),
                          .random = {seed}};
    model->reach = SC_NEW(arena, int32_t, vertices);
    model->start = SC_NEW(arena, int32_t, clique_capacity + 1);
    model->members = SC_NEW(arena, int32_t, model->member_capacity + vertices);
    model->cuts = SC_NEW(arena, sc_cut, clique_capacity);
    model->hashes = SC_NEW(arena, uint64_t, slots(model));
    model->x = SC_NEW(arena, float, vertices *stride);
    model->y = SC_NEW(arena, float, clique_capacity *stride);
    model->load = SC_NEW(arena, int64_t, (vertices + 1) * stride);
    model->listed = SC_NEW(arena, int32_t, vertices);
    model->cost = SC_NEW(arena, float, vertices *stride);
    model->z = SC_NEW(arena, float, stride);
}

void sc_clique_model_start(sc_clique_model *model, const sumcolor_graph *graph, const sc_matrix *matrix,
                           int32_t colors) {
    model->graph = graph;
    model->vertices = graph ? graph->vertices : matrix->vertices;
    model->matrix = matrix;
    model->colors = colors;
    model->stride = sc_clique_stride(colors);
    model->count = 0;
    model->scale = SC_PRICE_SCALE;
    SC_ZERO(model->hashes, slots(model));
    SC_ZERO(model->x, (size_t)model->vertices * model->stride);
    for (int32_t v = 0; v < model->vertices; v++) {
        const int32_t degree = graph ? sc_degree(graph, v) : sc_count(sc_row(matrix, v), matrix->words);
        model->reach[v] = SC_MIN(degree, colors) + 1;
        sc_clique_x(model, v)[0] = 1;
        for (int32_t c = 0; c < model->reach[v]; c++)
            model->cost[(size_t)v * model->stride + c] = (float)c;
    }
}

static bool is_full(const sc_clique_model *model) {
    return model->count == model->clique_capacity || model->start[model->count] >= model->member_capacity;
}

static bool file(sc_clique_model *model, int32_t size, sc_cut cut) {
    const int32_t *clique = model->members + model->start[model->count];
    if (!sc_record_hash(model->hashes, slots(model), sc_set_hash(clique, size)))
        return false;
    model->start[model->count + 1] = model->start[model->count] + size;
    model->cuts[model->count++] = cut;
    return true;
}

bool sc_clique_model_accept(sc_clique_model *model, int32_t size, sc_cut cut) {
    if (is_full(model) || !file(model, size, cut))
        return false;
    SC_ZERO(sc_clique_y(model, model->count - 1), model->stride);
    return true;
}

/* Grows a maximal clique from `first`, and `second` unless that is SC_NONE, preferring vertices with much of
 * `color`. Keeps it if it holds more of that color than `enough`. */
static bool grow_clique(sc_clique_model *model, int32_t first, int32_t second, int32_t color, float enough,
                        sc_meter *meter) {
    sc_clique clique = {
        model->graph, model->matrix, model->members + model->start[model->count], model->listed, 0, 0};
    sc_clique_start(&clique, first);
    float held = sc_clique_x(model, first)[color];
    for (int32_t next = second; clique.count > 0; next = SC_NONE) {
        float best = -1, available = 0;
        for (int32_t i = 0, chosen = next; i < clique.count; i++) {
            const float part = sc_clique_x(model, model->listed[i])[color];
            const float appeal = (part + 1e-4F) * (float)(64 + (sc_random_bits(&model->random) & 127));
            available += part;
            if (chosen == SC_NONE && appeal > best) {
                best = appeal;
                next = model->listed[i];
            }
        }
        sc_charge_loop(meter, 10, clique.count, 3);
        if (held + available <= enough)
            return false;
        held += sc_clique_x(model, next)[color];
        sc_clique_add(&clique, next, meter);
    }
    return held > enough && clique.size > 1 && sc_clique_model_accept(model, clique.size, SC_CLIQUE_CUT);
}

void sc_clique_model_cover_edges(sc_clique_model *model, sc_meter *meter) {
    const int32_t words = model->matrix->words;
    for (int32_t v = 0; v < model->vertices; v++) {
        uint64_t open[SC_MATRIX_MAX_WORDS];
        SC_COPY(open, sc_row(model->matrix, v), words);
        for (int32_t k = 0;; k++) {
            const int32_t u = k < model->count ? SC_NONE : sc_first_member(open, words);
            if (k == model->count &&
                (u == SC_NONE || is_full(model) || !grow_clique(model, v, u, 0, -1, meter)))
                break;
            bool holds_v = false;
            for (int32_t i = model->start[k]; i < model->start[k + 1]; i++)
                holds_v |= model->members[i] == v;
            for (int32_t i = model->start[k]; holds_v && i < model->start[k + 1]; i++)
                sc_drop(open, model->members[i]);
        }
        sc_charge(meter, model->start[model->count]);
    }
}

bool sc_clique_model_separate(sc_clique_model *model, int32_t vertex, sc_meter *meter) {
    bool added = false;
    const int32_t colors = SC_MIN(model->reach[vertex], model->colors),
                  first = sc_random_below(&model->random, colors);
    for (int32_t i = 0; i < colors && !added && !is_full(model); i++)
        if (sc_clique_x(model, vertex)[(first + i) % colors] > TRACE)
            added = grow_clique(model, vertex, SC_NONE, (first + i) % colors, VIOLATION, meter);
    sc_charge_loop(meter, 10, colors, 1);
    return added;
}

void sc_clique_model_prune(sc_clique_model *model, sc_meter *meter) {
    const int32_t count = model->count;
    sc_charge(meter, (int64_t)model->start[count] * model->stride / 2);
    SC_ZERO(model->hashes, slots(model));
    model->count = 0;
    for (int32_t k = 0, from = 0, to = 0; k < count; k++, from = to) {
        to = model->start[k + 1];
        bool needed = false;
        for (int32_t c = 0; c < model->colors; c++)
            needed |= sc_clique_y(model, k)[c] > 0;
        for (int32_t c = 0; c < model->colors && !needed; c++) {
            float held = 0;
            for (int32_t i = from; i < to; i++)
                held += sc_clique_x(model, model->members[i])[c];
            needed = held > 0.0001F + (float)model->cuts[k].rank;
        }
        if (!needed)
            continue;
        memmove(sc_clique_y(model, model->count), sc_clique_y(model, k),
                (size_t)model->stride * sizeof(float));
        memmove(model->members + model->start[model->count], model->members + from,
                (size_t)(to - from) * sizeof(int32_t));
        file(model, to - from, model->cuts[k]);
    }
}

void sc_clique_model_round(sc_clique_model *model, int32_t *color, sc_meter *meter) {
    static const float SURENESS[] = {0.9F, 0.6F, 0.4F, 0.2F, 0.05F, -1};
    const int32_t n = model->vertices, words = model->matrix->words;
    sc_fill(color, n, SC_NONE);
    sc_random_permutation(&model->random, model->listed, n);
    for (int32_t c = 0; c < model->colors; c++) {
        uint64_t barred[SC_MATRIX_MAX_WORDS] = {0};
        for (size_t round = 0; round < SC_LENGTH(SURENESS); round++)
            for (int32_t i = 0; i < n; i++) {
                const int32_t v = model->listed[i];
                if (color[v] != SC_NONE || sc_has(barred, v) || sc_clique_x(model, v)[c] < SURENESS[round])
                    continue;
                color[v] = c;
                for (int32_t w = 0; w < words; w++)
                    barred[w] |= sc_row(model->matrix, v)[w];
            }
    }
    sc_charge(meter, 6 * (int64_t)n * model->colors);
}

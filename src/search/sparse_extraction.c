#include "search/sparse_extraction.h"

#include "core/numbers.h"

void sc_sparse_extraction_init(sc_sparse_extraction *extraction, sc_arena *arena,
                               const sumcolor_graph *graph) {
    extraction->graph = graph;
    extraction->left = SC_NEW(arena, int32_t, graph->vertices);
    extraction->uncolored_degree = SC_NEW(arena, int32_t, graph->vertices);
    extraction->degree = SC_NEW(arena, int32_t, graph->vertices);
    extraction->next = SC_NEW(arena, int32_t, graph->vertices);
    extraction->previous = SC_NEW(arena, int32_t, graph->vertices);
}

void sc_sparse_extraction_start(sc_sparse_extraction *extraction, int32_t *color, sc_meter *meter) {
    const int32_t n = extraction->graph->vertices;
    extraction->color = color;
    extraction->classes = 0;
    extraction->left_count = n;
    extraction->filled = false;
    for (int32_t v = 0; v < n; v++) {
        color[v] = SC_NONE;
        extraction->left[v] = v;
        extraction->uncolored_degree[v] = sc_degree(extraction->graph, v);
    }
    meter->ticks += 2 * (int64_t)n;
}

static int32_t *list_of(sc_sparse_extraction *x, int32_t v) {
    return &x->top[SC_MIN(x->degree[v], SC_DEGREE_BUCKETS - 1)];
}

static void link_candidate(sc_sparse_extraction *x, int32_t v) {
    int32_t *top = list_of(x, v);
    x->next[v] = *top;
    x->previous[v] = SC_NONE;
    if (*top != SC_NONE)
        x->previous[*top] = v;
    *top = v;
    x->lowest = SC_MIN(x->lowest, (int32_t)(top - x->top));
}

static void unlink_candidate(sc_sparse_extraction *x, int32_t v) {
    *(x->previous[v] == SC_NONE ? list_of(x, v) : &x->next[x->previous[v]]) = x->next[v];
    if (x->next[v] != SC_NONE)
        x->previous[x->next[v]] = x->previous[v];
}

static void begin_class(sc_sparse_extraction *x, sc_meter *meter) {
    int32_t kept = 0;
    sc_fill(x->top, SC_DEGREE_BUCKETS, SC_NONE);
    x->lowest = SC_DEGREE_BUCKETS;
    for (const int32_t *v = x->left; v < x->left + x->left_count; v++)
        if (x->color[*v] == SC_NONE) {
            x->degree[*v] = x->uncolored_degree[*v];
            link_candidate(x, *v);
            x->left[kept++] = *v;
        }
    meter->ticks += 200 + 8 * (int64_t)x->left_count;
    x->left_count = kept;
    x->filled = true;
}

static void drop_candidate(sc_sparse_extraction *x, int32_t v, sc_meter *meter) {
    unlink_candidate(x, v);
    x->degree[v] = -1;
    for (const int32_t *u = sc_neighbours(x->graph, v); u < sc_neighbours_end(x->graph, v); u++)
        if (x->degree[*u] >= 0) {
            unlink_candidate(x, *u);
            x->degree[*u]--;
            link_candidate(x, *u);
            meter->ticks += 12;
        }
    meter->ticks += 20 + 2 * (int64_t)sc_degree(x->graph, v);
}

static void take(sc_sparse_extraction *x, int32_t v, sc_meter *meter) {
    x->color[v] = x->classes;
    drop_candidate(x, v, meter);
    for (const int32_t *u = sc_neighbours(x->graph, v); u < sc_neighbours_end(x->graph, v); u++) {
        x->uncolored_degree[*u]--;
        if (x->degree[*u] >= 0)
            drop_candidate(x, *u, meter);
    }
}

bool sc_sparse_extraction_advance(sc_sparse_extraction *x, sc_meter *meter) {
    for (const int64_t end = meter->ticks + SC_CHUNK_TICKS; meter->ticks < end;) {
        if (!x->filled)
            begin_class(x, meter);
        if (x->left_count == 0)
            return true;
        while (x->lowest < SC_DEGREE_BUCKETS && x->top[x->lowest] == SC_NONE)
            x->lowest++;
        x->filled = x->lowest < SC_DEGREE_BUCKETS;
        if (x->filled)
            take(x, x->top[x->lowest], meter);
        else
            x->classes++;
    }
    return false;
}

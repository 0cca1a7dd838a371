/* Standard families of graphs. */
#include <math.h>

#include "core/arena.h"
#include "core/error.h"
#include "core/random.h"
#include "model/builder.h"

static const double MAX_EDGES = 1e9;

typedef struct recipe {
    int32_t size;  /* the first argument */
    double second; /* columns, a probability or a radius */
    sc_random random;
    sc_builder builder;
} recipe;

static void add_board(sc_builder *builder, int32_t rows, int32_t columns, int directions) {
    static const int32_t STEP[4][2] = {{0, 1}, {1, 0}, {1, 1}, {1, -1}};
    for (int32_t square = 0; square < rows * columns; square++)
        for (int d = 0; d < directions; d++)
            for (int32_t r = square / columns + STEP[d][0], c = square % columns + STEP[d][1];
                 r < rows && c >= 0 && c < columns; r += STEP[d][0], c += STEP[d][1])
                sc_builder_add(builder, square, r * columns + c);
}

static int32_t make_queen(recipe *r) {
    add_board(&r->builder, r->size, (int32_t)r->second, 4);
    return r->size * (int32_t)r->second;
}

static int32_t make_rook(recipe *r) {
    add_board(&r->builder, r->size, r->size, 2);
    return r->size * r->size;
}

/* Numbered as in the benchmark files: myciel 1 is an edge, and myciel K needs K + 1 colors. */
static int32_t make_myciel(recipe *r) {
    int32_t vertices = 2;
    sc_builder_add(&r->builder, 0, 1);
    for (int32_t level = 1; level < r->size; level++) {
        for (int64_t e = 0, edges = r->builder.edges; e < edges; e++) {
            const int32_t u = r->builder.ends[2 * e], v = r->builder.ends[2 * e + 1];
            sc_builder_add(&r->builder, u, vertices + v);
            sc_builder_add(&r->builder, v, vertices + u);
        }
        for (int32_t v = 0; v < vertices; v++)
            sc_builder_add(&r->builder, vertices + v, 2 * vertices);
        vertices = 2 * vertices + 1;
    }
    return vertices;
}

static int32_t make_tree(recipe *r) {
    for (int32_t v = 1; v < r->size; v++)
        sc_builder_add(&r->builder, v, sc_random_below(&r->random, v));
    return r->size;
}

/* Jumps from edge to edge by geometric gaps, so that sparse graphs take linear time. */
static int32_t make_gnp(recipe *r) {
    const double log_miss = log1p(-r->second);
    for (int32_t v = 1; r->second > 0 && v < r->size; v++)
        for (int64_t u = 0;; u++) {
            u += (int64_t)fmin(log1p(-sc_random_unit(&r->random)) / log_miss, v);
            if (u >= v)
                break;
            sc_builder_add(&r->builder, (int32_t)u, v);
        }
    return r->size;
}

/* Points in the unit square, filed in a grid of cells no narrower than the radius. */
static int32_t make_geometric(recipe *r) {
    const int32_t side = (int32_t)fmax(1, fmin(1 / fmax(r->second, 1e-9), sqrt(r->size)));
    sc_arena arena = {0};
    double *x = SC_NEW(&arena, double, r->size), *y = SC_NEW(&arena, double, r->size);
    int32_t *newest = SC_NEW(&arena, int32_t, side * side), *older = SC_NEW(&arena, int32_t, r->size);
    r->builder.failed = arena.failed;
    if (!arena.failed)
        sc_fill(newest, side * side, -1);
    for (int32_t v = 0; !arena.failed && v < r->size; v++) {
        x[v] = sc_random_unit(&r->random);
        y[v] = sc_random_unit(&r->random);
        const int32_t column = (int32_t)(x[v] * side), row = (int32_t)(y[v] * side);
        for (int32_t i = SC_MAX(row - 1, 0); i <= SC_MIN(row + 1, side - 1); i++)
            for (int32_t j = SC_MAX(column - 1, 0); j <= SC_MIN(column + 1, side - 1); j++)
                for (int32_t u = newest[i * side + j]; u >= 0; u = older[u])
                    if (hypot(x[u] - x[v], y[u] - y[v]) <= r->second)
                        sc_builder_add(&r->builder, u, v);
        older[v] = newest[row * side + column];
        newest[row * side + column] = v;
    }
    sc_arena_free(&arena);
    return r->size;
}

/* Rough upper estimates of the edges, to refuse a request before it exhausts memory. */
static double queen_edges(double rows, double columns) {
    return rows * columns * (rows + columns);
}
static double rook_edges(double side, double unused) {
    (void)unused;
    return side * side * side;
}
static double myciel_edges(double level, double unused) {
    (void)unused;
    return pow(3, level + 1);
}
static double tree_edges(double vertices, double unused) {
    (void)unused;
    return vertices;
}
static double gnp_edges(double vertices, double probability) {
    return vertices * vertices * probability / 2;
}
static double geometric_edges(double vertices, double radius) {
    return gnp_edges(vertices, fmin(1, 3.2 * radius * radius));
}

typedef struct family {
    const char *name, *usage;
    int32_t least_size;
    enum { NO_SECOND, WHOLE_SECOND, REAL_SECOND } second;
    double second_capacity;
    double (*edges)(double size, double second);
    int32_t (*make)(recipe *r);
} family;

static const family FAMILIES[] = {
    {"queen", "R C, whole numbers from 1", 1, WHOLE_SECOND, SC_MAX_VERTICES, queen_edges, make_queen},
    {"myciel", "K, a whole number from 1", 1, NO_SECOND, 0, myciel_edges, make_myciel},
    {"rook", "N, a whole number from 1", 1, NO_SECOND, 0, rook_edges, make_rook},
    {"tree", "N, a whole number up to 100000000", 0, NO_SECOND, 0, tree_edges, make_tree},
    {"gnp", "N P, a whole number up to 100000000 and a probability from 0 to 1", 0, REAL_SECOND, 1, gnp_edges,
     make_gnp},
    {"geometric", "N R, a whole number up to 100000000 and a radius from 0", 0, REAL_SECOND, INFINITY,
     geometric_edges, make_geometric},
};

static bool whole_between(double value, double least, double most) {
    return value >= least && value <= most && value == floor(value);
}

static bool arguments_fit(const family *f, const double *arguments, size_t count) {
    if (count != (f->second == NO_SECOND ? 1U : 2U) ||
        !whole_between(arguments[0], f->least_size, SC_MAX_VERTICES))
        return false;
    if (f->second == WHOLE_SECOND)
        return whole_between(arguments[1], 1, f->second_capacity);
    return f->second == NO_SECOND || (arguments[1] >= 0 && arguments[1] <= f->second_capacity);
}

sumcolor_status sumcolor_graph_generate(const char *name, const double *arguments, size_t argument_count,
                                        uint64_t seed, sumcolor_graph **graph, sumcolor_error *error) {
    *graph = NULL;
    for (const family *f = FAMILIES; f < FAMILIES + SC_LENGTH(FAMILIES); f++) {
        if (strcmp(f->name, name) != 0)
            continue;
        if (!arguments_fit(f, arguments, argument_count))
            return SC_BAD_INPUT(error, "%s takes %s", name, f->usage);
        recipe r = {.size = (int32_t)arguments[0],
                    .second = argument_count > 1 ? arguments[1] : 0,
                    .random = sc_random_stream(seed, 0)};
        if (f->edges(r.size, r.second) > MAX_EDGES)
            return SC_BAD_INPUT(error, "this %s graph is too large: the limit is about %.0f edges", name,
                                MAX_EDGES);
        const int32_t vertices = f->make(&r);
        return sc_builder_finish(&r.builder, vertices, 0, NULL, graph, error);
    }
    return SC_BAD_INPUT(error, "unknown family '%s'; choose queen, myciel, rook, tree, gnp or geometric",
                        name);
}

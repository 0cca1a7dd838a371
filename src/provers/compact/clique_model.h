/* The compact clique LP. x[v][c] is the part of vertex v that has color c + 1; each vertex has one color in
 * all, and each clique holds each color at most once. One last color is free of that rule and stands for all
 * higher ones, so the bound needs no cap on the number of colors. Cliques are added as the solution violates
 * them. */
#ifndef SC_PROVERS_COMPACT_CLIQUE_MODEL_H
#define SC_PROVERS_COMPACT_CLIQUE_MODEL_H

#include "core/meter.h"
#include "core/random.h"
#include "model/certificate.h"
#include "model/matrix.h"
#include "model/terms/term.h"

typedef struct sc_clique_model {
    /* At least one of the two is set. */
    const sumcolor_graph *graph;
    const sc_matrix *matrix;
    int32_t vertices;
    int32_t colors; /* those that the cliques constrain */
    int32_t stride; /* of the rows of x and y; more than `colors` */
    int32_t *reach; /* a vertex uses the colors under this: no optimum gives it more than its degree + 1 */
    int32_t count, clique_capacity, member_capacity;
    int32_t *start, *members;
    sc_cut *cuts; /* some of the cliques are other sets, which hold each color a few times */
    uint64_t *hashes;
    float *x, *y; /* y[clique][color] is the price of that rule */
    int64_t *load;
    int32_t *listed;
    float *cost; /* of each x, less the vertex's least, in `unit`s under rules */
    /* Under rules. The capacity is one more row for each color, in units of the mean size, with the prices z.
     */
    const sc_rules *rules; /* or NULL */
    double unit;           /* the mean step from one color to the next */
    int64_t scale;
    float *z;
    sc_random random;
} sc_clique_model;

void sc_clique_model_init(sc_clique_model *model, sc_arena *arena, int32_t vertices, int32_t color_capacity,
                          int32_t clique_capacity, uint64_t seed);
void sc_clique_model_start(sc_clique_model *model, const sumcolor_graph *graph, const sc_matrix *matrix,
                           int32_t colors);
/* Right after the start: makes it the program for a graph with rules. */
void sc_clique_model_take_rules(sc_clique_model *model, const sc_rules *rules);
/* Adds cliques until each edge is in one. For small graphs, with a matrix. */
void sc_clique_model_cover_edges(sc_clique_model *model, sc_meter *meter);
/* Adds a violated clique through `vertex`, if it finds one in a color that the vertex uses. */
bool sc_clique_model_separate(sc_clique_model *model, int32_t vertex, sc_meter *meter);
/* Keeps the `size` members that were just written after the last clique, if they are new and there is room.
 */
bool sc_clique_model_accept(sc_clique_model *model, int32_t size, sc_cut cut);
/* Drops the cliques that have no price and are not violated. */
void sc_clique_model_prune(sc_clique_model *model, sc_meter *meter);
/* The bound that the prices prove, times `scale`. */
int64_t sc_clique_model_total(sc_clique_model *model, sc_meter *meter);
sc_certificate sc_clique_model_certify(sc_clique_model *model, sc_meter *meter);
/* Builds a proper partial coloring that follows x, the surest choices first. Needs the matrix. */
void sc_clique_model_round(sc_clique_model *model, int32_t *color, sc_meter *meter);

static inline double sc_mean_size(const sc_clique_model *model) {
    return fmax((double)model->rules->total_size / model->vertices, 1e-6);
}

static inline bool sc_has_capacity(const sc_clique_model *model) {
    return model->rules && model->rules->capacity > 0;
}

static inline float *sc_clique_x(const sc_clique_model *model, int32_t vertex) {
    return model->x + (size_t)vertex * model->stride;
}

static inline float *sc_clique_y(const sc_clique_model *model, int32_t clique) {
    return model->y + (size_t)clique * model->stride;
}

/* The colors in which two members could clash. */
static inline int32_t sc_clique_span(const sc_clique_model *model, int32_t clique) {
    int32_t first = 0, second = 0;
    for (int32_t i = model->start[clique]; i < model->start[clique + 1]; i++) {
        second = SC_MAX(second, SC_MIN(first, model->reach[model->members[i]]));
        first = SC_MAX(first, model->reach[model->members[i]]);
    }
    return SC_MIN(second, model->colors);
}

static inline int32_t sc_clique_stride(int32_t colors) {
    return sc_round_up(colors + 1, 4);
}

#endif

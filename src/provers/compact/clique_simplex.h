/* Solves a small clique model with Clp, adding violated cliques until none is found. */
#ifndef SC_PROVERS_COMPACT_CLIQUE_SIMPLEX_H
#define SC_PROVERS_COMPACT_CLIQUE_SIMPLEX_H

#include "provers/compact/clique_model.h"
#include "search/programs/lp.h"

typedef struct sc_clique_simplex {
    sc_lp *lp;
    int32_t *first_column; /* of each vertex; its colors follow in order */
    int32_t *row_of;       /* [clique][color], or SC_NONE if fewer than two members reach the color */
    int32_t rows, loaded;  /* cliques in the program */
} sc_clique_simplex;

void sc_clique_simplex_init(sc_clique_simplex *method, sc_arena *arena, sc_lp *lp, int32_t vertices,
                            int32_t color_capacity, int32_t clique_capacity);
typedef int32_t sc_column_cost(const void *context, int32_t vertex, int32_t color);
/* With no `cost`, a color costs its number. */
void sc_clique_simplex_start(sc_clique_simplex *method, sc_clique_model *model, sc_column_cost *cost,
                             const void *context, sc_meter *meter);

typedef enum sc_simplex_news { SC_SIMPLEX_WORKING, SC_SIMPLEX_SOLVED_ONCE, SC_SIMPLEX_DONE } sc_simplex_news;

/* Unless it is still working, the model's x and y hold a solution. */
sc_simplex_news sc_clique_simplex_advance(sc_clique_simplex *method, sc_clique_model *model, sc_meter *meter);
/* Copies the program's present solution into the model. */
void sc_clique_simplex_read(sc_clique_simplex *method, sc_clique_model *model);

#endif

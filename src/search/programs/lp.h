/* A linear program on COIN-OR Clp, to be minimized. Costs and bounds are whole numbers, coefficients are 1 or
 * -1, and columns are bounded, so that any row prices at all give a bound that integers can confirm. A build
 * without Clp leaves out this file, and those that use it. */
#ifndef SC_SEARCH_PROGRAMS_LP_H
#define SC_SEARCH_PROGRAMS_LP_H

#include "core/arena.h"
#include "core/meter.h"

typedef struct sc_lp sc_lp;

/* The open side of a row. */
enum { SC_LP_OPEN = 1 << 30 };

/* An empty program that lives as long as the arena. `height` is the most entries in one row or column. */
sc_lp *sc_lp_new(sc_arena *arena, int32_t height);
void sc_lp_clear(sc_lp *lp);
/* With its basis. */
void sc_lp_copy(sc_lp *to, sc_lp *from);

/* Additions are batched, and reach the program at the next call of any other function. */
void sc_lp_add_row(sc_lp *lp, int32_t least, int32_t most, const int32_t *columns, int32_t count);
/* The column lies between 0 and `most`, and has the coefficient `sign` in each of its rows. */
void sc_lp_add_column(sc_lp *lp, int32_t cost, int32_t most, int32_t sign, const int32_t *rows,
                      int32_t count);
void sc_lp_delete_columns(sc_lp *lp, const int32_t *columns, int32_t count);
int32_t sc_lp_columns(sc_lp *lp);
int32_t sc_lp_rows(sc_lp *lp);
bool sc_lp_is_fixed(sc_lp *lp, int32_t column);
void sc_lp_set_range(sc_lp *lp, int32_t column, int32_t least, int32_t most);

typedef enum sc_simplex { SC_PRIMAL_SIMPLEX, SC_DUAL_SIMPLEX } sc_simplex;

/* The dual method gets no further once its bound passes this. */
void sc_lp_set_cutoff(sc_lp *lp, double cutoff);
/* Pivots for a few milliseconds. Returns true once it can get no further, for whatever reason. */
bool sc_lp_advance(sc_lp *lp, sc_simplex method, sc_meter *meter);
double sc_lp_objective(sc_lp *lp);
const double *sc_lp_costs(sc_lp *lp);
const double *sc_lp_values(sc_lp *lp);
const double *sc_lp_row_prices(sc_lp *lp);
const double *sc_lp_reduced_costs(sc_lp *lp);
bool sc_lp_is_basic(sc_lp *lp, int32_t column);
void sc_lp_make_basic(sc_lp *lp, int32_t column);
/* A byte for each column, and then for each row. */
uint8_t *sc_lp_basis(sc_lp *lp);
/* Adds a different trifle to the cost of each column from `first` on, which proven bounds leave out. Clp's
 * own way to break ties starts afresh at every pause, and then stalls. */
void sc_lp_break_ties(sc_lp *lp, int32_t first);

/* A proven bound on the program, times SC_PRICE_SCALE, from the present row prices and integer arithmetic
 * alone. `reduced` gets each column's scaled reduced cost. `scratch` holds one number for each row. */
int64_t sc_lp_proven_bound(sc_lp *lp, int64_t *scratch, int64_t *reduced, sc_meter *meter);

#endif

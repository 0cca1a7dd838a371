#include "search/programs/lp.h"

#include <float.h>
#include <math.h>

#include "core/numbers.h"
#include "core/random.h"
#include "model/certificate.h"

#include <Clp_C_Interface.h>

enum { BATCH = 512, LEAST_PIVOTS = 40 };
/* A pause costs a new factorization, so calls grow longer with the work done so far. */
enum { FIRST_CALL_TICKS = 8000000, LONGEST_CALL_TICKS = 24000000, CALL_PARTS = 16 };
/* Clp's codes. */
enum { STOPPED_ON_ITERATIONS = 3, BASIC = 1, PERTURB_ALWAYS = 50, PERTURB_IF_STALLED = 100 };
/* The most that they add to a solution, which has no more columns than there are rows. */
static const double ALL_TRIFLES = 0.2;

struct sc_lp {
    Clp_Simplex *model;
    int64_t ticks;
    /* Rows or columns waiting to be added. */
    bool batch_of_rows;
    int count, room;
    double least[BATCH], most[BATCH], cost[BATCH];
    CoinBigIndex start[BATCH + 1];
    int *index;
    double *value;
};

static void delete_model(void *context) {
    sc_lp *lp = context;
    if (lp->model)
        Clp_deleteModel(lp->model);
    lp->model = NULL;
    lp->count = 0;
}

sc_lp *sc_lp_new(sc_arena *arena, int32_t height) {
    sc_lp *lp = SC_NEW(arena, sc_lp, 1);
    if (!lp)
        return NULL;
    lp->room = 16 * BATCH + height;
    lp->index = SC_NEW(arena, int, lp->room);
    lp->value = SC_NEW(arena, double, lp->room);
    sc_arena_defer(arena, delete_model, lp);
    return lp;
}

void sc_lp_clear(sc_lp *lp) {
    delete_model(lp);
}

/* The model, with everything added so far. */
static Clp_Simplex *current(sc_lp *lp) {
    if (!lp->model) {
        lp->model = Clp_newModel();
        Clp_setLogLevel(lp->model, 0);
        Clp_scaling(lp->model, 0);
        Clp_setPerturbation(lp->model, PERTURB_ALWAYS);
    }
    if (lp->count > 0 && lp->batch_of_rows)
        Clp_addRows(lp->model, lp->count, lp->least, lp->most, lp->start, lp->index, lp->value);
    else if (lp->count > 0)
        Clp_addColumns(lp->model, lp->count, lp->least, lp->most, lp->cost, lp->start, lp->index, lp->value);
    lp->count = 0;
    return lp->model;
}

void sc_lp_copy(sc_lp *to, sc_lp *from) {
    Clp_Simplex *source = current(from);
    const int rows = Clp_numberRows(source), columns = Clp_numberColumns(source);
    const CoinBigIndex *start = Clp_getVectorStarts(source);
    sc_lp_clear(to);
    Clp_resize(current(to), rows, 0);
    SC_COPY(Clp_rowLower(to->model), Clp_rowLower(source), rows);
    SC_COPY(Clp_rowUpper(to->model), Clp_rowUpper(source), rows);
    /* The source may have gaps between its columns. */
    for (int j = 0; j < columns; j++) {
        const int length = Clp_getVectorLengths(source)[j];
        sc_lp_add_column(to, (int32_t)Clp_objective(source)[j], 1,
                         length ? (int32_t)Clp_getElements(source)[start[j]] : 1,
                         Clp_getIndices(source) + start[j], length);
    }
    SC_COPY(Clp_columnLower(current(to)), Clp_columnLower(source), columns);
    SC_COPY(Clp_columnUpper(to->model), Clp_columnUpper(source), columns);
    SC_COPY(Clp_objective(to->model), Clp_objective(source), columns);
    Clp_setPerturbation(to->model, Clp_perturbation(source));
    Clp_copyinStatus(to->model, Clp_statusArray(source));
}

static double side(int32_t value) {
    return value == SC_LP_OPEN ? 1e100 : value == -SC_LP_OPEN ? -1e100 : value;
}

static void add(sc_lp *lp, bool row, const int32_t limits[3], int32_t sign, const int32_t *entries,
                int32_t count) {
    if (row != lp->batch_of_rows || lp->count == BATCH || lp->start[lp->count] + count > lp->room)
        current(lp);
    const int at = lp->start[lp->count];
    lp->batch_of_rows = row;
    lp->least[lp->count] = side(limits[0]);
    lp->most[lp->count] = side(limits[1]);
    lp->cost[lp->count] = limits[2];
    for (int32_t i = 0; i < count; i++) {
        lp->index[at + i] = entries[i];
        lp->value[at + i] = sign;
    }
    lp->start[++lp->count] = at + count;
}

void sc_lp_add_row(sc_lp *lp, int32_t least, int32_t most, const int32_t *columns, int32_t count) {
    add(lp, true, (const int32_t[]){least, most, 0}, 1, columns, count);
}

void sc_lp_add_column(sc_lp *lp, int32_t cost, int32_t most, int32_t sign, const int32_t *rows,
                      int32_t count) {
    add(lp, false, (const int32_t[]){0, most, cost}, sign, rows, count);
}

void sc_lp_delete_columns(sc_lp *lp, const int32_t *columns, int32_t count) {
    Clp_deleteColumns(current(lp), count, columns);
}

int32_t sc_lp_columns(sc_lp *lp) {
    return Clp_numberColumns(current(lp));
}

int32_t sc_lp_rows(sc_lp *lp) {
    return Clp_numberRows(current(lp));
}

bool sc_lp_is_fixed(sc_lp *lp, int32_t column) {
    Clp_Simplex *model = current(lp);
    return Clp_columnLower(model)[column] == Clp_columnUpper(model)[column];
}

void sc_lp_set_range(sc_lp *lp, int32_t column, int32_t least, int32_t most) {
    Clp_columnLower(current(lp))[column] = least;
    Clp_columnUpper(lp->model)[column] = most;
}

void sc_lp_set_cutoff(sc_lp *lp, double cutoff) {
    Clp_setDualObjectiveLimit(current(lp), fmin(cutoff, DBL_MAX));
}

/* Clp's C interface cannot be interrupted, so each call is cut short by its count of pivots instead. */
bool sc_lp_advance(sc_lp *lp, sc_simplex method, sc_meter *meter) {
    Clp_Simplex *model = current(lp);
    const int64_t rows = Clp_numberRows(model), columns = Clp_numberColumns(model),
                  entries = Clp_getNumElements(model);
    /* With few rows the basis is dense, and its factors dominate. */
    const int64_t pivot_ticks =
        1000 + entries + 20 * rows + (rows < columns && rows < 1500 ? rows * rows / 16 : 0);
    const int64_t call_ticks = SC_MIN(FIRST_CALL_TICKS + lp->ticks / CALL_PARTS, LONGEST_CALL_TICKS);
    Clp_setMaximumIterations(model, (int)SC_MAX(call_ticks / pivot_ticks, LEAST_PIVOTS));
    if (method == SC_PRIMAL_SIMPLEX)
        Clp_primal(model, 0);
    else
        Clp_dual(model, 0);
    const int64_t ticks = 10000 + (Clp_numberIterations(model) + 20) * pivot_ticks;
    lp->ticks += ticks;
    sc_charge(meter, ticks);
    return Clp_status(model) != STOPPED_ON_ITERATIONS;
}

double sc_lp_objective(sc_lp *lp) {
    return Clp_objectiveValue(current(lp));
}

const double *sc_lp_costs(sc_lp *lp) {
    return Clp_objective(current(lp));
}

const double *sc_lp_values(sc_lp *lp) {
    return Clp_getColSolution(current(lp));
}

const double *sc_lp_row_prices(sc_lp *lp) {
    return Clp_getRowPrice(current(lp));
}

const double *sc_lp_reduced_costs(sc_lp *lp) {
    return Clp_getReducedCost(current(lp));
}

bool sc_lp_is_basic(sc_lp *lp, int32_t column) {
    return Clp_getColumnStatus(current(lp), column) == BASIC;
}

void sc_lp_make_basic(sc_lp *lp, int32_t column) {
    Clp_setColumnStatus(current(lp), column, BASIC);
}

uint8_t *sc_lp_basis(sc_lp *lp) {
    if (!Clp_statusExists(current(lp))) {
        Clp_setMaximumIterations(lp->model, 0);
        Clp_dual(lp->model, 0);
    }
    return Clp_statusArray(lp->model);
}

void sc_lp_break_ties(sc_lp *lp, int32_t first) {
    double *cost = Clp_objective(current(lp));
    sc_random random = {1};
    for (int32_t j = first; j < sc_lp_columns(lp); j++)
        cost[j] = floor(cost[j]) + ALL_TRIFLES / sc_lp_rows(lp) * sc_random_unit(&random);
    Clp_setPerturbation(lp->model, PERTURB_IF_STALLED);
}

int64_t sc_lp_proven_bound(sc_lp *lp, int64_t *scratch, int64_t *reduced, sc_meter *meter) {
    Clp_Simplex *model = current(lp);
    const double *price = Clp_getRowPrice(model), *row_least = Clp_rowLower(model),
                 *row_most = Clp_rowUpper(model);
    int64_t total = 0;
    for (int i = 0, rows = Clp_numberRows(model); i < rows; i++) {
        const double binding = price[i] > 0 ? row_least[i] : row_most[i];
        scratch[i] = fabs(binding) < SC_LP_OPEN ? sc_scale_price(price[i]) : 0;
        total += scratch[i] ? scratch[i] * (int64_t)binding : 0;
    }
    const double *cost = Clp_objective(model), *least = Clp_columnLower(model),
                 *most = Clp_columnUpper(model);
    const double *value = Clp_getElements(model);
    const CoinBigIndex *start = Clp_getVectorStarts(model);
    const int *length = Clp_getVectorLengths(model), *row = Clp_getIndices(model);
    for (int j = 0, columns = Clp_numberColumns(model); j < columns; j++) {
        reduced[j] = (int64_t)cost[j] * SC_PRICE_SCALE;
        for (CoinBigIndex at = start[j]; at < start[j] + length[j]; at++)
            reduced[j] -= scratch[row[at]] * (int64_t)value[at];
        total += reduced[j] * (int64_t)(reduced[j] > 0 ? least[j] : most[j]);
    }
    sc_charge(meter, Clp_getNumElements(model));
    return total;
}

#include "provers/exact/lp_branch.h"

#include "core/numbers.h"
#include "model/certificate.h"
#include "model/coloring.h"

static const double WHOLE = 1e-5;
static const double OPTIMISM = 1.5; /* about a column that has not been tried */

void sc_lp_branch_init(sc_lp_branch *search, sc_arena *arena, sc_lp *lp, int32_t row_capacity,
                       int32_t column_capacity) {
    *search = (sc_lp_branch){.lp = lp, .row_capacity = row_capacity, .column_capacity = column_capacity};
    search->trail = SC_NEW(arena, sc_fixing, column_capacity);
    search->row_scratch = SC_NEW(arena, int64_t, row_capacity);
    search->reduced = SC_NEW(arena, int64_t, column_capacity);
    search->rise = sc_arena_take(arena, (size_t)column_capacity, sizeof *search->rise);
    search->trials = sc_arena_take(arena, (size_t)column_capacity, sizeof *search->trials);
}

bool sc_lp_branch_start(sc_lp_branch *search, int64_t beat, int32_t first_plain) {
    if (sc_lp_rows(search->lp) > search->row_capacity || sc_lp_columns(search->lp) > search->column_capacity)
        return false;
    search->beat = beat;
    search->first_plain = first_plain;
    search->trail_length = 0;
    search->last.open = false;
    search->usual_rise[0] = search->usual_rise[1] = 1;
    SC_ZERO(search->trials, sc_lp_columns(search->lp));
    return true;
}

static void fix(sc_lp_branch *search, sc_fixing fixing) {
    search->trail[search->trail_length++] = fixing;
    sc_lp_set_range(search->lp, fixing.column, fixing.value, fixing.value);
}

/* Turns to the other side of the deepest open branch. Returns false if there is none. */
static bool backtrack(sc_lp_branch *search) {
    while (search->trail_length > 0) {
        const sc_fixing undone = search->trail[--search->trail_length];
        sc_lp_set_range(search->lp, undone.column, 0, 1);
        if (undone.open) {
            search->last = undone;
            search->last.value = !undone.value;
            fix(search, (sc_fixing){.column = undone.column, .value = !undone.value});
            return true;
        }
    }
    return false;
}

static void learn_from_last_branch(sc_lp_branch *search) {
    if (!search->last.open)
        return;
    const int32_t j = search->last.column, side = search->last.value;
    const double reached = fmin(sc_lp_objective(search->lp), (double)search->beat);
    const float rise = (float)(fmax(reached - search->last.objective, 0) / fabs(side - search->last.part));
    const float known = search->trials[j][side]++;
    search->rise[j][side] = (known * search->rise[j][side] + rise) / (known + 1);
    search->usual_rise[side] += (rise - search->usual_rise[side]) / 32;
    search->last.open = false;
}

static double expected_rise(const sc_lp_branch *search, int32_t column, int32_t side, double distance) {
    const double each =
        search->trials[column][side] > 0 ? search->rise[column][side] : OPTIMISM * search->usual_rise[side];
    return fmax(each * distance, 1e-3 * distance);
}

static int32_t choose_column(const sc_lp_branch *search) {
    const double *value = sc_lp_values(search->lp);
    int32_t best = SC_NONE;
    double best_score = 0;
    for (int32_t j = 0, columns = sc_lp_columns(search->lp);
         j < columns && (j != search->first_plain || best == SC_NONE); j++) {
        if (value[j] < WHOLE || value[j] > 1 - WHOLE || sc_lp_is_fixed(search->lp, j))
            continue;
        const double score =
            expected_rise(search, j, 0, value[j]) * expected_rise(search, j, 1, 1 - value[j]);
        best = score > best_score ? j : best;
        best_score = fmax(score, best_score);
    }
    return best;
}

/* A column whose reduced cost alone would close the gap stays where it is. Stand-ins, which cost
 * more than any solution, stay free to keep the program feasible. */
static void fix_by_reduced_cost(sc_lp_branch *search, int64_t slack) {
    for (int32_t j = 0, columns = sc_lp_columns(search->lp); j < columns; j++)
        if ((search->reduced[j] > slack || -search->reduced[j] > slack) &&
            sc_lp_costs(search->lp)[j] < (double)search->beat && !sc_lp_is_fixed(search->lp, j))
            fix(search, (sc_fixing){.column = j, .value = search->reduced[j] < 0});
}

sc_lp_branch_news sc_lp_branch_advance(sc_lp_branch *search, sc_meter *meter) {
    const bool solved = sc_lp_advance(search->lp, SC_DUAL_SIMPLEX, meter);
    const int64_t slack = (search->beat - 1) * SC_PRICE_SCALE -
                          sc_lp_proven_bound(search->lp, search->row_scratch, search->reduced, meter);
    if (!solved && slack >= 0)
        return SC_LP_BRANCH_WORKING;

    learn_from_last_branch(search);
    if (slack < 0)
        return backtrack(search) ? SC_LP_BRANCH_WORKING : SC_LP_BRANCH_FINISHED;
    fix_by_reduced_cost(search, slack);
    const int32_t column = choose_column(search);
    if (column == SC_NONE)
        return SC_LP_BRANCH_INTEGRAL;
    const double part = sc_lp_values(search->lp)[column];
    search->last = (sc_fixing){column, 1, true, part, sc_lp_objective(search->lp)};
    fix(search, search->last);
    return SC_LP_BRANCH_WORKING;
}

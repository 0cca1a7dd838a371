#include "provers/exact/lp_lane.h"

#include "core/numbers.h"
#include "model/certificate.h"
#include "model/coloring.h"

enum { BASES_BYTES = 1 << 21 };
static const double WHOLE = 1e-5;
static const double OPTIMISM = 1.5; /* about a column that has not been tried */

void sc_lp_lane_init(sc_lp_lane *lane, sc_arena *arena, sc_lp *lp, int32_t index, int32_t row_capacity,
                     int32_t column_capacity) {
    *lane = (sc_lp_lane){.lp = lp, .index = index};
    lane->trail = SC_NEW(arena, int32_t, column_capacity);
    lane->path = SC_NEW(arena, sc_branching, column_capacity);
    lane->bases = SC_NEW(arena, uint8_t, BASES_BYTES);
    lane->prices = SC_NEW(arena, int64_t, row_capacity);
    lane->reduced = SC_NEW(arena, int64_t, column_capacity);
    lane->rise = sc_arena_take(arena, (size_t)column_capacity, sizeof *lane->rise);
    lane->trials = sc_arena_take(arena, (size_t)column_capacity, sizeof *lane->trials);
}

void sc_lp_lane_start(sc_lp_lane *lane) {
    lane->news = SC_LANE_WORKING;
    lane->trail_length = lane->depth = 0;
    lane->measuring = lane->cut_off_in_vain = false;
    lane->usual_rise[0] = lane->usual_rise[1] = 1;
    SC_ZERO(lane->trials, sc_lp_columns(lane->lp));
}

static bool is_free(const sc_lp_lane *lane, const sc_lp_problem *problem, int32_t column) {
    return (column < problem->first_stand_in || column >= problem->first_stand_in + problem->stand_ins) &&
           !sc_lp_is_fixed(lane->lp, column);
}

static void fix(sc_lp_lane *lane, int32_t column, int32_t value) {
    lane->trail[lane->trail_length++] = column;
    sc_lp_set_range(lane->lp, column, value, value);
}

/* The cells of one size cost 1, 2, 3, ..., and are used in that order. */
static void fix_cells(sc_lp_lane *lane, const sc_lp_problem *problem, int32_t cell, int32_t side) {
    const double *cost = sc_lp_costs(lane->lp);
    const int32_t onward = side ? -1 : 1;
    for (int32_t j = cell; j >= 0 && j < problem->first_plain && cost[j] - cost[cell] == j - cell;
         j += onward)
        if (is_free(lane, problem, j))
            fix(lane, j, side);
}

/* Takes the side that the last branch of the path names. */
static void take_side(sc_lp_lane *lane, const sc_lp_problem *problem) {
    const sc_branching *branch = &lane->path[lane->depth - 1];
    while (lane->trail_length > branch->trail_length)
        sc_lp_set_range(lane->lp, lane->trail[--lane->trail_length], 0, 1);
    lane->measuring = true;
    if (branch->column < problem->first_plain) {
        fix_cells(lane, problem, branch->column, branch->side);
        return;
    }
    if (!problem->group_start) {
        fix(lane, branch->column, branch->side);
        return;
    }
    for (int32_t j = problem->group_start[branch->group]; j < problem->group_start[branch->group + 1]; j++)
        if ((j > branch->column) == branch->side && is_free(lane, problem, j))
            fix(lane, j, 0);
}

static size_t basis_bytes(const sc_lp_lane *lane) {
    return (size_t)sc_lp_columns(lane->lp) + (size_t)sc_lp_rows(lane->lp);
}

/* That of the last branch, or NULL. */
static uint8_t *saved_basis(const sc_lp_lane *lane) {
    const size_t end = (size_t)lane->depth * basis_bytes(lane);
    return end <= BASES_BYTES ? lane->bases + end - basis_bytes(lane) : NULL;
}

static void turn(sc_lp_lane *lane, const sc_lp_problem *problem) {
    if (saved_basis(lane))
        SC_COPY(sc_lp_basis(lane->lp), saved_basis(lane), basis_bytes(lane));
    lane->path[lane->depth - 1].open = false;
    lane->path[lane->depth - 1].side ^= 1;
    take_side(lane, problem);
}

static void learn_from_last_branch(sc_lp_lane *lane, const sc_lp_problem *problem) {
    if (!lane->measuring)
        return;
    const sc_branching *last = &lane->path[lane->depth - 1];
    const int32_t j = last->column, side = last->side;
    const double reached = fmin(sc_lp_objective(lane->lp), (double)problem->beat);
    const float rise = (float)(fmax(reached - last->objective, 0) / fabs(side - last->part));
    const float known = lane->trials[j][side]++;
    lane->rise[j][side] = (known * lane->rise[j][side] + rise) / (known + 1);
    lane->usual_rise[side] += (rise - lane->usual_rise[side]) / 32;
    lane->measuring = false;
}

static double expected_rise(const sc_lp_lane *lane, int32_t column, int32_t side, double distance) {
    const double each =
        lane->trials[column][side] > 0 ? lane->rise[column][side] : OPTIMISM * lane->usual_rise[side];
    return fmax(each * distance, 1e-3 * distance);
}

static sc_branching choose_branch(const sc_lp_lane *lane, const sc_lp_problem *problem) {
    const double *value = sc_lp_values(lane->lp);
    const int32_t columns =
        problem->group_start ? problem->group_start[problem->groups] : sc_lp_columns(lane->lp);
    sc_branching best = {.column = SC_NONE};
    double best_score = 0, part = 0;
    for (int32_t j = 0, group = 0, urgency = 0; j < columns; j++) {
        const bool begins_group = problem->group_start && j == problem->group_start[group + 1];
        group += begins_group;
        part = value[j] + (problem->group_start && !begins_group ? part : 0);
        if (value[j] < WHOLE || part > 1 - WHOLE || !is_free(lane, problem, j))
            continue;
        if (problem->urgency && problem->urgency[j] != urgency) {
            if (problem->urgency[j] < urgency)
                continue;
            urgency = problem->urgency[j];
            best_score = 0;
        }
        const double score = expected_rise(lane, j, 0, part) * expected_rise(lane, j, 1, 1 - part);
        if (score > best_score)
            best = (sc_branching){j, group, 1, true, part, sc_lp_objective(lane->lp), 0, lane->trail_length};
        best_score = fmax(score, best_score);
    }
    return best;
}

static int32_t record(const sc_lp_lane *lane, const sc_lp_problem *problem, int32_t column,
                      bool with_prices) {
    const sc_branching *parent = lane->depth ? &lane->path[lane->depth - 1] : &(sc_branching){0};
    return problem->logs
               ? sc_log_node(problem->logs, problem->lanes, lane->index, parent->name, parent->side,
                             column < problem->first_stand_in ? column : column - problem->stand_ins,
                             with_prices ? lane->prices : NULL, sc_lp_rows(lane->lp))
               : 0;
}

/* A column whose reduced cost alone would close the gap stays where it is. */
static void branch(sc_lp_lane *lane, const sc_lp_problem *problem, int64_t slack) {
    const int32_t before = lane->trail_length;
    for (int32_t j = 0, columns = sc_lp_columns(lane->lp); j < columns; j++)
        if ((lane->reduced[j] > slack || -lane->reduced[j] > slack) && is_free(lane, problem, j))
            fix(lane, j, lane->reduced[j] < 0);
    sc_branching chosen = choose_branch(lane, problem);
    if (chosen.column == SC_NONE) {
        /* The record will have no such node, so nothing may rest on its prices. */
        while (lane->trail_length > before)
            sc_lp_set_range(lane->lp, lane->trail[--lane->trail_length], 0, 1);
        lane->news = SC_LANE_INTEGRAL;
        return;
    }
    chosen.name = record(lane, problem, chosen.column, lane->trail_length > before);
    lane->path[lane->depth++] = chosen;
    if (saved_basis(lane))
        SC_COPY(saved_basis(lane), sc_lp_basis(lane->lp), basis_bytes(lane));
    take_side(lane, problem);
}

void sc_lp_lane_advance(sc_lp_lane *lane, const sc_lp_problem *problem) {
    const double cutoff = (double)problem->beat - 0.5;
    sc_lp_set_cutoff(lane->lp, lane->cut_off_in_vain ? INFINITY : cutoff);
    const bool solved = sc_lp_advance(lane->lp, SC_DUAL_SIMPLEX, &lane->meter);
    const int64_t slack = (problem->beat - 1) * SC_PRICE_SCALE -
                          sc_lp_proven_bound(lane->lp, lane->prices, lane->reduced, &lane->meter);
    if (!solved && slack >= 0)
        return;
    lane->cut_off_in_vain = slack >= 0 && !lane->cut_off_in_vain && sc_lp_objective(lane->lp) >= cutoff;
    if (lane->cut_off_in_vain)
        return;
    learn_from_last_branch(lane, problem);
    if (slack >= 0) {
        branch(lane, problem, slack);
        return;
    }
    record(lane, problem, SC_NONE, true);
    while (lane->depth > 0 && !lane->path[lane->depth - 1].open)
        lane->depth--;
    if (lane->depth > 0)
        turn(lane, problem);
    else
        lane->news = SC_LANE_IDLE;
}

int32_t sc_lp_lane_spare_depth(const sc_lp_lane *lane) {
    for (int32_t depth = 0; lane->news == SC_LANE_WORKING && depth < lane->depth; depth++)
        if (lane->path[depth].open)
            return depth;
    return INT32_MAX;
}

void sc_lp_lane_hand_over(sc_lp_lane *from, sc_lp_lane *to, const sc_lp_problem *problem) {
    const int32_t columns = sc_lp_columns(from->lp);
    sc_lp_copy(to->lp, from->lp);
    to->depth = sc_lp_lane_spare_depth(from) + 1;
    to->trail_length = from->trail_length;
    to->news = SC_LANE_WORKING;
    SC_COPY(to->path, from->path, to->depth);
    SC_COPY(to->bases, from->bases, SC_MIN((size_t)to->depth * basis_bytes(to), BASES_BYTES));
    SC_COPY(to->trail, from->trail, to->trail_length);
    SC_COPY(to->rise, from->rise, columns);
    SC_COPY(to->trials, from->trials, columns);
    SC_COPY(to->usual_rise, from->usual_rise, 2);
    from->path[to->depth - 1].open = false;
    turn(to, problem);
}

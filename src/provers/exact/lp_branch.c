#include "provers/exact/lp_branch.h"

#include "core/numbers.h"
#include "model/certificate.h"

enum { MAX_ROWS = 40000, MAX_LANES = 32 };
/* Lanes wait for each other less in longer rounds, which a long search can afford. */
enum { FIRST_ROUND_TICKS = 4000000, LONGEST_ROUND_TICKS = 20000000, ROUND_PARTS = 32 };
enum { SHARING_TICKS = 100000000 };

static void free_logs(void *context) {
    sc_lp_branch *search = context;
    for (int32_t i = 0; search->logs && i < search->lane_count; i++)
        sc_proof_log_free(&search->logs[i]);
    search->problem.logs = NULL;
}

void sc_lp_branch_init(sc_lp_branch *search, sc_arena *arena, sc_lp *lp, int32_t height,
                       sc_parallel_loop *parallel, int32_t threads) {
    *search = (sc_lp_branch){.parallel = parallel,
                             .sharing_ticks = SHARING_TICKS,
                             .lane_count = threads > 1 ? SC_MIN(2 * threads, MAX_LANES) : 1};
    search->lanes = SC_NEW(arena, sc_lp_lane, search->lane_count);
    search->logs = SC_NEW(arena, sc_proof_log, search->lane_count);
    for (int32_t i = 0; search->lanes && i < search->lane_count; i++)
        sc_lp_lane_init(&search->lanes[i], arena, i ? sc_lp_new(arena, SC_MAX(height, MAX_ROWS / 8)) : lp, i,
                        MAX_ROWS, SC_MAX_BRANCHING_COLUMNS);
    sc_arena_defer(arena, free_logs, search);
}

bool sc_lp_branch_start(sc_lp_branch *search, sc_lp_problem problem, bool recording) {
    if (sc_lp_rows(search->lanes->lp) > MAX_ROWS ||
        sc_lp_columns(search->lanes->lp) > SC_MAX_BRANCHING_COLUMNS)
        return false;
    free_logs(search);
    search->problem = problem;
    search->problem.lanes = search->lane_count;
    search->problem.logs = recording ? search->logs : NULL;
    search->ticks = 0;
    for (int32_t i = 1; i < search->lane_count; i++)
        search->lanes[i].news = SC_LANE_IDLE;
    sc_lp_lane_start(search->lanes);
    return true;
}

static void run_lane(void *context, int32_t index) {
    sc_lp_branch *search = context;
    sc_lp_lane *lane = &search->lanes[index];
    while (lane->news == SC_LANE_WORKING && sc_meter_running(&lane->meter))
        sc_lp_lane_advance(lane, &search->problem);
}

static void find_work(sc_lp_branch *search, sc_lp_lane *idle, sc_meter *meter) {
    sc_lp_lane *donor = search->lanes;
    for (sc_lp_lane *lane = search->lanes; lane < search->lanes + search->lane_count; lane++)
        donor = sc_lp_lane_spare_depth(lane) < sc_lp_lane_spare_depth(donor) ? lane : donor;
    if (sc_lp_lane_spare_depth(donor) == INT32_MAX)
        return;
    sc_lp_lane_hand_over(donor, idle, &search->problem);
    sc_charge_each(meter, sc_lp_columns(idle->lp), 100);
}

bool sc_lp_branch_advance(sc_lp_branch *search, sc_lp **solved, sc_meter *meter) {
    int32_t busy = 0;
    size_t recorded = 0;
    const int64_t round_ticks = SC_MIN(FIRST_ROUND_TICKS + search->ticks / ROUND_PARTS, LONGEST_ROUND_TICKS);
    *solved = NULL;
    for (sc_lp_lane *lane = search->lanes; lane < search->lanes + search->lane_count; lane++) {
        if (lane->news == SC_LANE_INTEGRAL) {
            lane->news = SC_LANE_WORKING;
            *solved =
                search->problem.beat == search->round_beat ? lane->lp : NULL; /* or else it may be outdone */
            return false;
        }
        if (lane->news == SC_LANE_IDLE && search->ticks >= search->sharing_ticks)
            find_work(search, lane, meter);
        lane->meter = (sc_meter){0, round_ticks, meter->stopped, meter->context};
        busy += lane->news == SC_LANE_WORKING;
        recorded += search->logs[lane->index].text.length;
    }
    if (recorded > SC_MAX_BRANCHING_BYTES)
        free_logs(search);
    search->round_beat = search->problem.beat;
    sc_parallel_share(search->parallel, busy > 1, run_lane, search, search->lane_count);
    for (const sc_lp_lane *lane = search->lanes; lane < search->lanes + search->lane_count; lane++) {
        search->ticks += lane->meter.ticks;
        sc_charge(meter, lane->meter.ticks);
    }
    return busy == 0;
}

#include "solve/first_schedule.h"

#include "search/jobs/priority_rules.h"

static bool can_be_placed(const sc_jobs *jobs) {
    const sc_rules *rules = &jobs->graph->rules;
    for (int32_t v = 0; v < jobs->count; v++)
        if (!sc_has_room(rules, 0, sc_size(rules, v)))
            return false;
    return jobs->ordered == jobs->count;
}

static void submit(sc_incumbent *incumbent, const sc_sorter *sorter, int32_t *start, const char *maker) {
    sc_incumbent_submit(incumbent, start, sc_appraise(sorter, incumbent->graph, start, start),
                        (sc_credit){.method = maker, .alone = maker == SC_GREEDY});
}

sumcolor_status sc_submit_first_schedules(sc_incumbent *incumbent, const sc_problem *problem,
                                          const int32_t *initial, sumcolor_error *error) {
    if (!can_be_placed(problem->jobs))
        return SUMCOLOR_OK;
    sc_arena arena = {0};
    sc_list_scheduler scheduler;
    sc_sorter sorter;
    sc_meter meter = sc_meter_unlimited();
    sc_list_scheduler_init(&scheduler, &arena, problem->jobs);
    sc_sorter_init_for(&sorter, &arena, problem->graph, 0);
    bool allocated = !arena.failed;
    for (sc_priority_rule rule = sc_minimizes_sum(problem->objective) ? SC_MOST_WEIGHT_FOR_THE_TIME
                                                                      : SC_MOST_WORK_AHEAD;
         allocated && rule <= SC_EARLIEST_DEADLINE && incumbent->snapshot.best.breach > 0; rule++)
        if ((allocated = sc_order_by_priority(&scheduler, rule)) && sc_schedule_in_order(&scheduler, &meter))
            submit(incumbent, &sorter, scheduler.start, SC_GREEDY);
    for (int32_t v = 0; allocated && initial && v < problem->vertices; v++)
        scheduler.start[v] = initial[v] - 1;
    if (allocated && initial)
        submit(incumbent, &sorter, scheduler.start, "initial");
    sc_arena_free(&arena);
    if (!allocated)
        return SC_NO_MEMORY(error);
    return incumbent->snapshot.version > 0
               ? SUMCOLOR_OK
               : SC_BAD_INPUT(error,
                              "the schedule would end after %d, the last time that can be counted; use a "
                              "longer unit of time%s",
                              problem->graph->rules.unlimited_horizon,
                              problem->graph->rules.unlimited_horizon < SC_MAX_TIME ? ", or smaller weights"
                                                                                    : "");
}

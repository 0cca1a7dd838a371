/* Evidence on the last finish of jobs. */
#include "checker/jobs.h"

sumcolor_status sc_check_makespan(sc_check *check, const json_t *evidence, int64_t *makespan) {
    const sc_rules *rules = &check->graph->rules;
    const json_t *clique = json_object_get(evidence, "clique"),
                 *searched = json_object_get(evidence, "searched");
    sc_checked_jobs jobs;
    sumcolor_status status = sc_take_jobs(check, &jobs);
    if (status || (status = sc_check_clique(check, clique, 0)))
        return status;
    if (searched && !sc_whole_between(searched, 1, SC_MAX_TIME))
        return SC_REJECT(check, "searched must be a time");
    int64_t opening = json_array_size(clique) ? SC_MAX_TIME : 0, in_turn = 0;
    for (size_t i = 0; i < json_array_size(clique); i++) {
        opening = SC_MIN(opening, jobs.head[sc_number_at(clique, i)]);
        in_turn += sc_duration(rules, (int32_t)sc_number_at(clique, i));
    }
    sc_wide end = SC_MAX(opening + in_turn, json_integer_value(searched)), work = 0;
    for (int32_t v = 0; v < check->graph->vertices; v++) {
        end = SC_MAX(end, jobs.head[v] + sc_duration(rules, v));
        work += (sc_wide)sc_size(rules, v) * sc_duration(rules, v);
    }
    end = rules->capacity ? SC_MAX(end, (work + rules->capacity - 1) / rules->capacity) : end;
    *makespan = (int64_t)SC_MIN(end, INT32_MAX);
    return searched ? sc_check_orders(check, 1, json_integer_value(searched)) : SUMCOLOR_OK;
}

#include "provers/jobs/first_bound.h"

#include "provers/splitting/value.h"

__extension__ typedef __int128 wide;

static int64_t end_of_clique(const sc_jobs *jobs, const sc_certificate *cover, int32_t k) {
    int64_t opening = INT32_MAX, work = 0;
    for (int32_t i = cover->start[k]; i < cover->start[k + 1]; i++) {
        opening = SC_MIN(opening, jobs->head[cover->members[i]]);
        work += jobs->duration[cover->members[i]];
    }
    return opening + work;
}

/* By the longest chain, and by the work that the capacity has to do. */
static int64_t end_by_rules(const sc_jobs *jobs) {
    const sc_rules *rules = &jobs->graph->rules;
    int64_t end = 0;
    wide work = 0;
    for (int32_t v = 0; v < jobs->count; v++) {
        end = SC_MAX(end, (int64_t)jobs->head[v] + jobs->duration[v]);
        work += (wide)sc_size(rules, v) * jobs->duration[v];
    }
    work = rules->capacity ? (work + rules->capacity - 1) / rules->capacity : 0;
    return (int64_t)SC_MIN(SC_MAX(end, work), INT32_MAX);
}

bool sc_first_bound_of_jobs(const sc_jobs *jobs, sc_certificate *cover, sc_proven *proven, sc_proof *proof) {
    int32_t longest = 0;
    int64_t end = 0;
    for (int32_t k = 0; k < cover->clique_count; k++) {
        longest = end_of_clique(jobs, cover, k) > end ? k : longest;
        end = SC_MAX(end, end_of_clique(jobs, cover, k));
    }
    proof->evidence[SC_COLORS_EVIDENCE] = sc_evidence_of_clique(
        cover->members + cover->start[longest], cover->start[longest + 1] - cover->start[longest]);
    proven->colors_lower = proven->colors_shown = (int32_t)SC_MIN(SC_MAX(end, end_by_rules(jobs)), INT32_MAX);
    cover->kind = SC_BY_SPLITS;
    cover->share_scale = 1;
    if (!(cover->shares = SC_NEW(&cover->arena, int64_t, jobs->count)))
        return false;
    for (int32_t i = 0; i < jobs->count; i++)
        cover->shares[i] = sc_weight(&jobs->graph->rules, cover->members[i]);
    sc_value_splits(cover, jobs);
    proven->certified = cover->total;
    return cover->start && !proof->evidence[SC_COLORS_EVIDENCE].failed;
}

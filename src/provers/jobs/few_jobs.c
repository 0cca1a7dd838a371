#include "provers/jobs/few_jobs.h"

__extension__ typedef __int128 wide;

static void link_jobs(sc_few_jobs *few, const sc_jobs *jobs, int32_t a, int32_t b) {
    bool linked = sc_find_neighbour(jobs->graph, few->job_of[a], few->job_of[b]) >= 0;
    SC_EACH_IN (u, &jobs->predecessors, few->job_of[b])
        few->predecessors[b] |= (uint64_t)(*u == few->job_of[a]) << a;
    linked |= few->predecessors[b] >> a & 1;
    few->linked[a] |= (uint64_t)linked << b;
    few->linked[b] |= (uint64_t)linked << a;
}

/* One from each job, by always adding the longest. */
static void find_cliques(sc_few_jobs *few) {
    for (int32_t root = 0; root < few->count; root++) {
        uint64_t clique = (uint64_t)1 << root;
        for (uint64_t candidates = few->linked[root]; candidates;) {
            uint64_t longest = (uint64_t)__builtin_ctzll(candidates);
            SC_EACH_BIT (v, candidates)
                longest = few->duration[v] > few->duration[longest] ? v : longest;
            clique |= (uint64_t)1 << longest;
            candidates &= few->linked[longest];
        }
        int32_t same = 0;
        while (same < few->clique_count && few->cliques[same] != clique)
            same++;
        few->cliques[same] = clique;
        few->clique_count += same == few->clique_count;
    }
}

void sc_choose_few_jobs(sc_few_jobs *few, const sc_jobs *jobs, const int32_t *members, int32_t count,
                        int32_t limit) {
    *few = (sc_few_jobs){.count = count, .capacity = jobs->capacity};
    bool deadlines = false;
    for (int32_t i = 0, at; i < count; i++) {
        const int32_t v = few->job_of[i] = members[i], due = sc_due_by(jobs, v, limit);
        few->duration[i] = jobs->duration[v];
        few->head[i] = jobs->head[v];
        few->due[i] = due == SC_NO_DEADLINE ? SC_TOO_LATE : due;
        few->size[i] = sc_size(&jobs->graph->rules, v);
        deadlines |= due != SC_NO_DEADLINE;
        for (int32_t earlier = 0; earlier < i; earlier++)
            link_jobs(few, jobs, earlier, i);
        for (at = i; at > 0 && few->due[few->by_due[at - 1]] > few->due[i]; at--)
            few->by_due[at] = few->by_due[at - 1];
        few->by_due[at] = i;
    }
    if (deadlines)
        find_cliques(few);
}

void sc_weigh_few_jobs(sc_few_jobs *few, const sc_jobs *jobs, const sc_certificate *splits) {
    few->splits = splits;
    for (int32_t i = 0; i < few->count; i++) {
        few->number_of[few->job_of[i]] = i;
        few->weight[i] = sc_weight(&jobs->graph->rules, few->job_of[i]);
        few->unsplit[i] = few->weight[i] * splits->share_scale;
    }
    for (int32_t i = 0; i < splits->start[splits->clique_count]; i++)
        few->unsplit[few->number_of[splits->members[i]]] -= splits->shares[i];
}

/* True if, for some deadline, those of the set that are due by then have too much work. */
static bool is_overloaded(const sc_few_jobs *few, uint64_t set, bool by_size, const int64_t *earliest) {
    int64_t opening = SC_TOO_LATE;
    wide work = 0;
    for (const int32_t *v = few->by_due; set && few->due[*v] != SC_TOO_LATE; set &= ~((uint64_t)1 << *v++)) {
        if (!(set >> *v & 1))
            continue;
        opening = SC_MIN(opening, earliest[*v]);
        work += (wide)few->duration[*v] * (by_size ? few->size[*v] : 1);
        if (work > (wide)(few->due[*v] - opening) * (by_size ? few->capacity : 1))
            return true;
    }
    return false;
}

/* By Smith's rule from the first start, or by each job's own. */
static wide least_cost_on_machine(const sc_few_jobs *few, int32_t k, uint64_t open, const int64_t *earliest) {
    const sc_certificate *splits = few->splits;
    const bool shared = k < splits->capacity_count;
    int64_t opening = SC_TOO_LATE, shares = 0, done = 0;
    wide in_turn = 0, alone = 0, durations = 0;
    for (int32_t i = splits->start[k]; i < splits->start[k + 1]; i++) {
        const int32_t v = few->number_of[splits->members[i]];
        if (!(open >> v & 1))
            continue;
        const int64_t share = splits->shares[i], work = few->duration[v] * (shared ? few->size[v] : 1);
        opening = SC_MIN(opening, earliest[v]);
        shares += share;
        in_turn += (wide)share * (2 * done + work);
        durations += (wide)share * few->duration[v];
        alone += (wide)share * (earliest[v] + few->duration[v]);
        done += work;
    }
    in_turn =
        ((shared ? in_turn / SC_MAX(few->capacity, 1) : in_turn) + durations) / 2 + (wide)shares * opening;
    return SC_MAX(in_turn, alone);
}

int64_t sc_least_cost_of_jobs(const sc_few_jobs *few, uint64_t open, const int64_t *earliest,
                              sc_meter *meter) {
    wide cost = 0;
    SC_EACH_BIT (v, open) {
        if (earliest[v] + few->duration[v] > few->due[v])
            return SC_TOO_LATE;
        cost += (wide)few->unsplit[v] * (earliest[v] + few->duration[v]);
    }
    sc_charge_each(meter, few->clique_count, few->count);
    for (int32_t k = 0; k < few->clique_count; k++)
        if (is_overloaded(few, few->cliques[k] & open, false, earliest))
            return SC_TOO_LATE;
    if (few->capacity && is_overloaded(few, open, true, earliest))
        return SC_TOO_LATE;
    if (!few->splits)
        return 0;
    for (int32_t k = 0; k < few->splits->clique_count; k++)
        cost += least_cost_on_machine(few, k, open, earliest);
    sc_charge_each(meter, few->splits->start[few->splits->clique_count], 3);
    return (int64_t)SC_MIN((cost + few->splits->share_scale - 1) / few->splits->share_scale, SC_TOO_LATE);
}

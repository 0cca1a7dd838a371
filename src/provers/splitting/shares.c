/* Rounds the program's shares to whole numbers that no job exceeds its weight with. */
#include "provers/splitting/program.h"

typedef struct budget {
    double wanted, factor; /* the program's total for the job, and what turns each part into a whole share */
    int64_t left;
} budget;

static int64_t take(budget *from, double wanted) {
    const int64_t rounded = (int64_t)fmin(wanted * from->factor + 0.5, 0x1p61),
                  share = SC_MIN(rounded, from->left);
    from->left -= share;
    return share;
}

/* A job that has weight to spare does better to spread it too, unless it finishes as early as it can anyway.
 */
static void settle(const sc_split_program *program, budget *own, int32_t v, double scale) {
    const bool waits =
        program->job[v].middle > sc_split_head(program, v) + sc_split_duration(program, v) / 2 + 1e-6;
    const double all = (double)own->left / fmax(own->wanted, 1e-30);
    own->factor = waits ? all : fmin(all, scale);
}

static void pass_on_flows(const sc_split_program *program, budget *budgets, sc_certificate *made) {
    const sc_jobs *jobs = program->jobs;
    const sc_family *predecessors = &jobs->predecessors;
    const double scale = (double)made->share_scale * (double)jobs->total_weight / jobs->count;
    for (int32_t place = jobs->count - 1; place >= 0; place--) {
        const int32_t v = jobs->topological[place];
        for (int32_t i = predecessors->start[v]; i < predecessors->start[v + 1]; i++)
            budgets[v].wanted += program->flows[i];
        settle(program, &budgets[v], v, scale);
        for (int32_t i = predecessors->start[v]; i < predecessors->start[v + 1]; i++) {
            int64_t *flow = made->flows + 3 * (size_t)made->flow_count;
            flow[0] = predecessors->members[i];
            flow[1] = v;
            budgets[flow[0]].left += flow[2] = take(&budgets[v], program->flows[i]);
            made->flow_count += flow[2] > 0;
        }
    }
}

static void share_out(const sc_split_program *program, budget *budgets, sc_certificate *made) {
    for (int32_t k = 0; k < program->machines; k++) {
        int32_t used = made->start[made->clique_count];
        for (int32_t i = program->start[k]; i < program->start[k + 1] && program->members[i].rate > 0; i++) {
            const sc_split_member *member = &program->members[i];
            made->members[used] = member->job;
            made->shares[used] = take(&budgets[member->job], member->rate * member->work);
            used += made->shares[used] > 0;
        }
        if (used - made->start[made->clique_count] < 2)
            continue;
        made->start[++made->clique_count] = used;
        made->capacity_count += k < program->capacity_count;
    }
}

sc_certificate sc_certify_splits(const sc_split_program *program, sc_meter *meter) {
    const sc_jobs *jobs = program->jobs;
    const int32_t members = program->start[program->machines];
    sc_arena arena = {0};
    budget *budgets = SC_NEW(&arena, budget, jobs->count);
    sc_certificate made = {.kind = SC_BY_SPLITS, .share_scale = sc_share_scale(jobs)};
    made.start = SC_NEW(&made.arena, int32_t, program->machines + 1);
    made.members = SC_NEW(&made.arena, int32_t, members);
    made.shares = SC_NEW(&made.arena, int64_t, members);
    made.flows = SC_NEW(&made.arena, int64_t, 3 * (size_t)jobs->predecessors.room);
    if (budgets && !made.arena.failed) {
        for (int32_t v = 0; v < jobs->count; v++)
            budgets[v].left = sc_weight(&jobs->graph->rules, v) * made.share_scale;
        for (const sc_split_member *member = program->members; member < program->members + members; member++)
            budgets[member->job].wanted += member->rate * member->work;
        pass_on_flows(program, budgets, &made);
        share_out(program, budgets, &made);
        sc_value_splits(&made, jobs);
    } else {
        sc_certificate_free(&made);
    }
    sc_arena_free(&arena);
    sc_charge_loop(meter, 20 * (int64_t)jobs->count, members, 40);
    return made;
}

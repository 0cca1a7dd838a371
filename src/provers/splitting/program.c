#include "provers/splitting/program.h"

#include <stdlib.h>

#include "graph/set_hash.h"

enum { MEMBERS_PER_JOB = 8, USUAL_MEMBERS = 1 << 19, LEAST_MEMBERS = 1 << 16, CAPACITY_MACHINES = 8 };

/* Of the rates, against their size over that of the times. */
static const double DUAL_STEP = 1.5;

/* A run of members that the regression has given one rate. */
typedef struct sc_split_block {
    double share, work;
    int32_t end;
} block;

static int32_t hash_slots(const sc_split_program *program) {
    return 1 << sc_bit_length(program->most_machines + program->most_machines / 2);
}

void sc_split_program_init(sc_split_program *program, sc_arena *arena, const sc_jobs *jobs, bool with_flows) {
    const sumcolor_graph *graph = jobs->graph;
    const int64_t n = jobs->count, for_capacity = graph->rules.capacity ? CAPACITY_MACHINES * n : 0;
    const int64_t for_cliques =
        SC_MIN(LEAST_MEMBERS + n + 4 * graph->edges, SC_MAX(MEMBERS_PER_JOB * n, USUAL_MEMBERS));
    *program = (sc_split_program){.jobs = jobs,
                                  .with_flows = with_flows,
                                  .most_machines = (int32_t)(for_cliques / 2 + CAPACITY_MACHINES),
                                  .most_members = (int32_t)(for_cliques + for_capacity)};
    program->start = SC_NEW(arena, int32_t, program->most_machines + 1);
    program->opening = SC_NEW(arena, float, program->most_machines);
    program->members = SC_NEW(arena, sc_split_member, program->most_members);
    program->hashes = SC_NEW(arena, uint64_t, hash_slots(program));
    program->job = SC_NEW(arena, sc_split_job, n);
    program->flows = SC_NEW(arena, double, jobs->predecessors.room);
    program->blocks = SC_NEW(arena, block, for_capacity ? n : graph->max_degree + 1);
}

static void close_machine(sc_split_program *program, int32_t size) {
    const int32_t k = program->machines++;
    program->start[k + 1] = program->start[k] + size;
    program->opening[k] = INFINITY;
    for (int32_t i = program->start[k]; i < program->start[k + 1]; i++)
        program->opening[k] =
            fminf(program->opening[k], (float)sc_split_head(program, program->members[i].job));
}

bool sc_split_program_add(sc_split_program *program, const int32_t *clique, int32_t size) {
    const int32_t used = program->start[program->machines];
    if (size < 2 || program->machines == program->most_machines || size > program->most_members - used ||
        !sc_record_hash(program->hashes, hash_slots(program), sc_set_hash(clique, size)))
        return false;
    for (int32_t i = 0; i < size; i++)
        program->members[used + i] =
            (sc_split_member){0, (float)sc_split_duration(program, clique[i]), clique[i]};
    close_machine(program, size);
    return true;
}

/* One for all jobs, and more for those that are released late. */
static void add_capacity(sc_split_program *program) {
    const sc_jobs *jobs = program->jobs;
    int64_t last_head = 0;
    for (int32_t v = 0; v < jobs->count; v++)
        last_head = SC_MAX(last_head, jobs->head[v]);
    for (int32_t k = 0; k < (last_head > 0 ? CAPACITY_MACHINES : 1); k++) {
        sc_split_member *members = program->members + program->start[program->machines];
        int32_t size = 0;
        for (int32_t v = 0; v < jobs->count; v++) {
            const double share = (double)sc_size(&jobs->graph->rules, v) / (double)jobs->capacity;
            if (share > 0 && jobs->head[v] >= last_head * k / CAPACITY_MACHINES)
                members[size++] = (sc_split_member){0, (float)(share * sc_split_duration(program, v)), v};
        }
        if (size > 0)
            close_machine(program, size);
    }
    program->capacity_count = program->machines;
}

static int by_falling_rate(const void *first, const void *second) {
    const sc_split_member *a = first, *b = second;
    return a->rate != b->rate ? (a->rate < b->rate) - (a->rate > b->rate) : a->job - b->job;
}

/* The order changes little from one iteration to the next. Returns the ticks. */
static int64_t sort_members(sc_split_member *members, int32_t size) {
    const int64_t from_scratch = 8 * (int64_t)size * sc_bit_length(size);
    int64_t shifts = 0;
    for (int32_t i = 1, at; i < size && shifts <= from_scratch; i++) {
        const sc_split_member member = members[i];
        for (at = i; at > 0 && members[at - 1].rate < member.rate; at--)
            members[at] = members[at - 1];
        members[at] = member;
        shifts += i - at + (at < i ? 6 : 0);
    }
    if (shifts > from_scratch)
        qsort(members, (size_t)size, sizeof *members, by_falling_rate);
    return shifts > from_scratch ? 2 * shifts : shifts;
}

static double earliest_middle(const sc_split_program *program, int32_t job) {
    return sc_split_head(program, job) + sc_split_duration(program, job) / 2;
}

/* A job's first shares go mostly to the machines that have most work. */
static double appeal_of(const sc_split_program *program, int32_t k) {
    double work = 0;
    for (int32_t i = program->start[k]; i < program->start[k + 1]; i++)
        work += program->members[i].work;
    return work * work * work * work;
}

/* Its first time is the mean of those that its machines then give it. */
static void take_first_shares(sc_split_program *program) {
    sc_split_job *job = program->job;
    for (int32_t v = 0; v < program->jobs->count; v++)
        job[v].middle = 0;
    for (int32_t k = 0; k < program->machines; k++) {
        const double appeal = appeal_of(program, k);
        for (int32_t i = program->start[k]; i < program->start[k + 1]; i++)
            job[program->members[i].job].step += appeal;
    }
    for (int32_t k = 0; k < program->machines; k++) {
        sc_split_member *first = program->members + program->start[k],
                        *end = program->members + program->start[k + 1];
        const double appeal = appeal_of(program, k);
        double done = program->opening[k];
        for (sc_split_member *at = first; at < end; at++)
            at->rate = sc_split_weight(program, at->job) * appeal / job[at->job].step / at->work;
        sort_members(first, (int32_t)(end - first));
        for (const sc_split_member *at = first; at < end; done += at++->work)
            job[at->job].middle += appeal / job[at->job].step * (done + at->work / 2);
    }
    for (int32_t v = 0; v < program->jobs->count; v++)
        job[v].ahead = job[v].middle = fmax(job[v].middle, earliest_middle(program, v));
}

void sc_split_program_start(sc_split_program *program, const sc_certificate *partition, sc_meter *meter) {
    const sc_jobs *jobs = program->jobs;
    SC_ZERO(program->hashes, hash_slots(program));
    if (sc_capacity_is_a_machine(jobs))
        add_capacity(program);
    for (int32_t k = 0; k < partition->clique_count; k++)
        sc_split_program_add(program, partition->members + partition->start[k],
                             partition->start[k + 1] - partition->start[k]);
    for (int32_t v = 0; v < jobs->count; v++)
        program->job[v].middle = earliest_middle(program, v);
    sc_charge_each(meter, program->start[program->machines], 60);
}

/* A job's step is less the more machines pull at it. */
void sc_split_program_begin_epoch(sc_split_program *program, sc_meter *meter) {
    const sc_jobs *jobs = program->jobs;
    double times = 0;
    if (program->iterations == 0)
        take_first_shares(program);
    for (int32_t v = 0; v < jobs->count; v++) {
        const int32_t relations =
            sc_family_size(&jobs->predecessors, v) + sc_family_size(&jobs->successors, v);
        program->job[v].step = 1e-3 * sc_split_duration(program, v) + (program->with_flows ? relations : 0);
    }
    for (const sc_split_member *at = program->members;
         at < program->members + program->start[program->machines]; at++) {
        program->job[at->job].step += at->work;
        times += at->work * (program->job[at->job].middle - sc_split_head(program, at->job));
    }
    program->dual_step = DUAL_STEP * jobs->count / fmax(times, jobs->count);
    for (int32_t v = 0; v < jobs->count; v++)
        program->job[v].step = 1 / (program->dual_step * program->job[v].step);
    sc_charge_each(meter, jobs->count + program->start[program->machines], 4);
}

/* Returns the ticks. */
static int64_t step_machine(sc_split_program *program, int32_t k) {
    sc_split_member *members = program->members + program->start[k];
    const int32_t size = program->start[k + 1] - program->start[k];
    const double step = program->dual_step;
    block *blocks = program->blocks, *top = blocks - 1;
    for (int32_t i = 0; i < size; i++)
        members[i].rate -= step * program->job[members[i].job].ahead;
    const int64_t sorting = sort_members(members, size);
    double done = program->opening[k];
    for (int32_t i = 0; i < size; done += members[i++].work) {
        block pool = {members[i].work * (members[i].rate + step * (done + members[i].work / 2)),
                      members[i].work, i + 1};
        for (; top >= blocks && top->share * pool.work < pool.share * top->work; top--) {
            pool.share += top->share;
            pool.work += top->work;
        }
        *++top = pool;
    }
    for (int32_t i = 0; blocks <= top; blocks++)
        for (const double rate = SC_MAX(blocks->share / blocks->work, 0); i < blocks->end; i++) {
            members[i].rate = rate;
            program->job[members[i].job].given += rate * members[i].work;
        }
    return 15 + 8 * (int64_t)size + sorting;
}

static void step_flows(sc_split_program *program) {
    const sc_family *predecessors = &program->jobs->predecessors;
    for (int32_t v = 0; v < program->jobs->count; v++)
        for (int32_t i = predecessors->start[v]; i < predecessors->start[v + 1]; i++) {
            const int32_t u = predecessors->members[i];
            const double slack = program->job[v].ahead - program->job[u].ahead -
                                 (sc_split_duration(program, u) + sc_split_duration(program, v)) / 2;
            program->flows[i] = fmax(program->flows[i] - program->dual_step / 2 * slack, 0);
            program->job[v].given += program->flows[i];
            program->job[u].given -= program->flows[i];
        }
}

static void step_times(sc_split_program *program) {
    const sc_jobs *jobs = program->jobs;
    const double unit = 1 / jobs->mean_duration, weight = jobs->count / (double)jobs->total_weight;
    for (int32_t v = 0; v < jobs->count; v++) {
        sc_split_job *job = &program->job[v];
        const double earliest = unit * (jobs->head[v] + jobs->duration[v] / 2.0),
                     moved = job->middle -
                             job->step * (weight * (double)sc_weight(&jobs->graph->rules, v) - job->given);
        const double change = SC_MAX(moved, earliest) - job->middle;
        job->middle += change;
        job->ahead = job->middle + change;
        job->given = 0;
    }
}

void sc_split_program_advance(sc_split_program *program, sc_meter *meter) {
    for (const int64_t end = sc_chunk_end(meter); program->next < program->machines; program->next++) {
        if (meter->ticks > end)
            return;
        sc_charge(meter, step_machine(program, program->next));
    }
    if (program->with_flows && sc_has_precedences(program->jobs))
        step_flows(program);
    step_times(program);
    sc_charge_each(meter, program->jobs->count + 2 * (int64_t)program->jobs->predecessors.room, 3);
    program->next = 0;
    program->iterations++;
}

void sc_split_program_end_epoch(sc_split_program *program, sc_meter *meter) {
    const int32_t count = program->machines;
    sc_charge_loop(meter, hash_slots(program) / 8, program->start[count], 4);
    SC_ZERO(program->hashes, hash_slots(program));
    program->machines = program->capacity_count;
    for (int32_t k = program->machines, from = program->start[k], to; k < count; k++, from = to) {
        to = program->start[k + 1];
        if (program->members[from].rate == 0)
            continue;
        uint64_t hash = 0;
        for (int32_t i = from; i < to; i++)
            hash += sc_member_hash(program->members[i].job);
        sc_record_hash(program->hashes, hash_slots(program), hash);
        memmove(program->members + program->start[program->machines], program->members + from,
                (size_t)(to - from) * sizeof *program->members);
        close_machine(program, to - from);
    }
}

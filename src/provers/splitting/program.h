/* The linear program over finishing times, in which the jobs of a clique need as long as on one machine
 * (Queyranne). Its dual splits each job's weight among its machines, and passes some of it on to its
 * predecessors. A capacity is one more machine, on which a job works for its share of its duration.
 *
 * It is solved by the primal-dual method of Chambolle and Pock. A machine's step is a sort and an isotonic
 * regression, so nothing depends on the number of colors. Times are in mean durations, and weights in means.
 */
#ifndef SC_PROVERS_SPLITTING_PROGRAM_H
#define SC_PROVERS_SPLITTING_PROGRAM_H

#include "core/meter.h"
#include "provers/splitting/value.h"

typedef struct sc_split_member {
    double rate; /* its share of its weight, for each unit of work. It falls along a machine */
    float work;
    int32_t job;
} sc_split_member;

typedef struct sc_split_job {
    double middle, ahead; /* of its run: now, and extrapolated */
    double given; /* the weight that it has given to machines and predecessors, less what it has taken */
    double step;
} sc_split_job;

typedef struct sc_split_program {
    const sc_jobs *jobs;
    bool with_flows;
    int32_t machines, capacity_count; /* those of the capacity come first */
    int32_t most_machines, most_members;
    int32_t *start;
    sc_split_member *members;
    float *opening; /* of each machine: the earliest start among its jobs */
    uint64_t *hashes;
    sc_split_job *job;
    double *flows; /* beside the lists of predecessors */
    double dual_step;
    struct sc_split_block *blocks;
    int32_t next; /* machine of the iteration in hand */
    int64_t iterations;
} sc_split_program;

void sc_split_program_init(sc_split_program *program, sc_arena *arena, const sc_jobs *jobs, bool with_flows);
/* With the cliques of a partition. */
void sc_split_program_start(sc_split_program *program, const sc_certificate *partition, sc_meter *meter);
/* Returns false if it has that clique already, or no room. */
bool sc_split_program_add(sc_split_program *program, const int32_t *clique, int32_t size);
/* After machines were added or dropped, and before the next iteration. */
void sc_split_program_begin_epoch(sc_split_program *program, sc_meter *meter);
/* Works for a chunk, or to the end of an iteration. */
void sc_split_program_advance(sc_split_program *program, sc_meter *meter);
/* Drops the cliques that have no share. */
void sc_split_program_end_epoch(sc_split_program *program, sc_meter *meter);
/* The present shares, cut to what the jobs have. It holds nothing if memory ran out. */
sc_certificate sc_certify_splits(const sc_split_program *program, sc_meter *meter);

static inline double sc_split_duration(const sc_split_program *program, int32_t job) {
    return program->jobs->duration[job] / program->jobs->mean_duration;
}

static inline double sc_split_head(const sc_split_program *program, int32_t job) {
    return program->jobs->head[job] / program->jobs->mean_duration;
}

static inline double sc_split_weight(const sc_split_program *program, int32_t job) {
    const sc_rules *rules = &program->jobs->graph->rules;
    return (double)sc_weight(rules, job) * program->jobs->count / (double)program->jobs->total_weight;
}

#endif

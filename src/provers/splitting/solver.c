#include "provers/splitting/solver.h"

#include <stdlib.h>

enum {
    FIRST_EPOCH = 8,
    LONGEST_EPOCH = 200,
    FIRST_ROUNDS = 4,
    BARREN_ROUNDS = 4,
    COMPARED_BY_DEGREE = 8,
    MOST_CAREFUL_CHOICES = 5
};

void sc_split_solver_init(sc_split_solver *solver, sc_arena *arena, const sc_jobs *jobs,
                          const sc_matrix *matrix, bool with_flows, uint64_t seed) {
    const int32_t most = jobs->graph->max_degree + 1;
    *solver = (sc_split_solver){
        .clique = {jobs->graph, matrix, SC_NEW(arena, int32_t, most), SC_NEW(arena, int32_t, most), 0, 0},
        .sorted = SC_NEW(arena, sc_split_member, most),
        .kept = SC_NEW(arena, int32_t, most),
        .roots = SC_NEW(arena, int32_t, jobs->count),
        .round_of = SC_NEW(arena, int32_t, jobs->count),
        .round = 1,
        .separating = true,
        .random = {seed}};
    sc_split_program_init(&solver->program, arena, jobs, with_flows);
}

void sc_split_solver_start(sc_split_solver *solver, const sc_certificate *partition, sc_meter *meter) {
    sc_split_program_start(&solver->program, partition, meter);
    sc_random_permutation(&solver->random, solver->roots, solver->program.jobs->count);
}

/* Jobs that are early and long leave a machine least room. */
static int32_t choose_candidate(sc_split_solver *solver, double noise, double length, sc_meter *meter) {
    const sc_split_program *program = &solver->program;
    const sc_clique *clique = &solver->clique;
    enum { MOST_COMPARED = 48 };
    const int32_t stride = 1 + clique->count / MOST_COMPARED;
    double least = INFINITY;
    int32_t best = 0;
    for (int32_t i = sc_random_below(&solver->random, stride); i < clique->count; i += stride) {
        const int32_t v = clique->candidates[i];
        const double score = program->job[v].middle * (1 + noise * sc_random_unit(&solver->random)) -
                             length * program->jobs->duration[v];
        best = score < least ? v : best;
        least = SC_MIN(least, score);
    }
    sc_charge(meter, 20 + 3 * clique->count / stride + clique->count);
    return best;
}

/* Keeps most candidates, which leads to a large clique. */
static int32_t best_connected(sc_split_solver *solver, sc_meter *meter) {
    const sumcolor_graph *graph = solver->program.jobs->graph;
    const sc_clique *clique = &solver->clique;
    int32_t best = 0, most = -1;
    for (int32_t i = 0; i < COMPARED_BY_DEGREE; i++) {
        const int32_t v = clique->candidates[sc_random_below(&solver->random, clique->count)];
        const int32_t kept =
            sc_keep_neighbours(graph, v, clique->candidates, clique->count, solver->kept, meter);
        best = kept > most ? v : best;
        most = SC_MAX(most, kept);
    }
    return best;
}

static void grow_clique(sc_split_solver *solver, int32_t root, sc_meter *meter) {
    const sc_jobs *jobs = solver->program.jobs;
    sc_clique *clique = &solver->clique;
    const uint64_t bits = sc_random_bits(&solver->random);
    const double noise = 0.1 * (1 << (bits % 6)), length = (double)(bits >> 8 & 3) / jobs->mean_duration;
    sc_clique_start(clique, root);
    /* A machine opens with its first job, so one that is released early would weaken it for the others. */
    if (bits >> 16 & 3 && jobs->head[root] > 0) {
        int32_t kept = 0;
        for (int32_t i = 0; i < clique->count; i++)
            if (jobs->head[clique->candidates[i]] >= jobs->head[root])
                clique->candidates[kept++] = clique->candidates[i];
        clique->count = kept;
    }
    for (int32_t careful = sc_scale16(bits >> 24, MOST_CAREFUL_CHOICES + 1);
         careful > 0 && clique->count > COMPARED_BY_DEGREE; careful--)
        sc_clique_add(clique,
                      clique->size == 1 ? clique->candidates[sc_random_below(&solver->random, clique->count)]
                                        : best_connected(solver, meter),
                      meter);
    while (clique->count > 0)
        sc_clique_add(clique, choose_candidate(solver, noise, length, meter), meter);
}

static int by_rising_rate(const void *first, const void *second) {
    const sc_split_member *a = first, *b = second;
    return a->rate != b->rate ? (a->rate > b->rate) - (a->rate < b->rate) : a->job - b->job;
}

/* If any of its subsets is too early for one machine, then so are its first few jobs. */
static bool is_violated(sc_split_solver *solver, sc_meter *meter) {
    const sc_split_program *program = &solver->program;
    const sc_clique *clique = &solver->clique;
    double done = INFINITY, lack = 0;
    for (int32_t i = 0; i < clique->size; i++) {
        const int32_t v = clique->members[i];
        solver->sorted[i] =
            (sc_split_member){program->job[v].middle, (float)sc_split_duration(program, v), v};
        done = fmin(done, sc_split_head(program, v));
    }
    qsort(solver->sorted, (size_t)clique->size, sizeof *solver->sorted, by_rising_rate);
    sc_charge_loop(meter, 50, clique->size, 6 * (int64_t)sc_bit_length(clique->size));
    for (const sc_split_member *at = solver->sorted; at < solver->sorted + clique->size; done += at++->work)
        if ((lack += at->work * (done + at->work / 2 - at->rate)) > 1e-5 * at->work)
            return true;
    return false;
}

/* A round tries a clique through each job. Returns false once there has been enough of that. */
static bool separate(sc_split_solver *solver, sc_meter *meter) {
    const int32_t n = solver->program.jobs->count;
    for (const int64_t end = sc_chunk_end(meter); meter->ticks < end;) {
        if (solver->epochs == 0 ? solver->round > FIRST_ROUNDS
                                : solver->barren_rounds >= BARREN_ROUNDS ||
                                      meter->ticks - solver->began > solver->iterating_ticks)
            return false;
        const int32_t root = solver->roots[solver->next_root++];
        if (solver->round_of[root] != solver->round) {
            grow_clique(solver, root, meter);
            for (int32_t i = 0; i < solver->clique.size; i++)
                solver->round_of[solver->clique.members[i]] = solver->round;
            solver->added +=
                (solver->epochs == 0 || is_violated(solver, meter)) &&
                sc_split_program_add(&solver->program, solver->clique.members, solver->clique.size);
        }
        if (solver->next_root == n) {
            sc_shuffle(&solver->random, solver->roots, n);
            sc_charge_each(meter, n, 5);
            solver->barren_rounds += solver->added == 0;
            solver->next_root = solver->added = 0;
            solver->round++;
        }
    }
    return true;
}

bool sc_split_solver_advance(sc_split_solver *solver, sc_meter *meter) {
    sc_split_program *program = &solver->program;
    if (solver->separating) {
        if (separate(solver, meter))
            return false;
        sc_split_program_begin_epoch(program, meter);
        solver->epoch_end = program->iterations + SC_MIN(FIRST_EPOCH + solver->epochs, LONGEST_EPOCH);
        solver->began = meter->ticks;
        solver->separating = false;
    }
    sc_split_program_advance(program, meter);
    if (program->iterations < solver->epoch_end)
        return false;
    sc_split_program_end_epoch(program, meter);
    solver->iterating_ticks = meter->ticks - solver->began;
    solver->began = meter->ticks;
    solver->epochs++;
    solver->barren_rounds = 0;
    solver->separating = true;
    return true;
}

/* Measures the inner loops on one thread, for each instruction set that this processor has.
 * Usage: kernel_rates GRAPH COLORS [TABUCOL_ITERATIONS]. Prints CSV. The variable LOOPS may name some of
 * them. */
#include <stdlib.h>

#include "core/control.h"
#include "engines/expand/gas.h"
#include "engines/ramp/belief_ramp.h"
#include "engines/ramp/price_ramp.h"
#include "engines/shared/region_pass.h"
#include "search/ats.h"
#include "search/ejection.h"
#include "search/greedy.h"
#include "search/tabucol.h"

enum { TICKS = 50000000 };

typedef struct trial {
    const sc_kernels *kernels;
    const sumcolor_graph *graph;
    const sc_matrix *matrix;
    int32_t colors;
    int64_t tabucol_iterations;
    sc_arena arena;
    sc_meter meter;
    sc_random random;
    int32_t *color;
    double cycles_per_second;
} trial;

static int32_t color_greedily(trial *t) {
    sc_fill(t->color, t->matrix->vertices, SC_NONE);
    return sc_complete_greedily(t->matrix, t->color, 0, &t->random, &t->meter);
}

/* Each returns the iterations that it made, or 0 when out of memory. */

static int64_t run_tabucol(trial *t) {
    sc_tabucol search;
    sc_tabucol_init(&search, &t->arena, t->kernels, t->matrix->vertices, t->colors, 1);
    if (t->arena.failed)
        return 0;
    sc_fill(t->color, t->matrix->vertices, t->colors);
    sc_fold_classes(t->color, t->matrix->vertices, t->colors, &t->random);
    sc_tabucol_start(&search, t->matrix, t->color, t->colors, t->tabucol_iterations, &t->meter);
    sc_tabucol_advance(&search, &t->meter);
    return search.iterations;
}

static int64_t seek_stable_sets(trial *t, bool shortlists) {
    sc_ats ats;
    sc_ats_init(&ats, &t->arena, t->kernels, t->matrix->vertices, 1);
    if (t->arena.failed)
        return 0;
    ats.shortlists = shortlists;
    sc_ats_restart(&ats, t->matrix, &t->meter);
    for (int32_t size = 1; t->meter.ticks < TICKS && size <= t->matrix->vertices;)
        size += sc_ats_seek(&ats, size, &t->meter);
    return ats.iterations;
}

static int64_t run_ats(trial *t) {
    return seek_stable_sets(t, false);
}

static int64_t run_shortlist(trial *t) {
    return seek_stable_sets(t, true);
}

static int64_t run_ejection(trial *t) {
    const int32_t limit = 2 * color_greedily(t);
    sc_ejection search;
    sc_ejection_init(&search, &t->arena, t->kernels, t->matrix->vertices, limit, 1);
    if (t->arena.failed)
        return 0;
    sc_ejection_start(&search, t->matrix, t->color, limit, &t->meter);
    sc_ejection_cool(&search, &(sc_cooling){t->colors / 4.0, t->colors / 30.0, TICKS}, &t->meter);
    return search.proposals;
}

static int64_t run_ramp(trial *t) {
    sc_ramp ramp;
    sc_ramp_init(&ramp, &t->arena, t->kernels, t->matrix->vertices, 2 * t->colors, 1);
    if (t->arena.failed)
        return 0;
    const double temperature = 0.25 + 0.4 * (double)t->graph->edges / t->graph->vertices / t->colors;
    sc_ramp_start(&ramp, t->matrix, (sc_ramp_plan){temperature, 2 * temperature, t->colors}, TICKS,
                  &t->meter);
    sc_ramp_advance(&ramp, &t->meter);
    return ramp.state.proposals;
}

static int64_t run_region(trial *t) {
    sc_fusion fusion;
    sc_twins twins = {0};
    sc_region_pass pass = {.heat = 0.3};
    sc_fusion_init(&fusion, &t->arena, t->graph->vertices, t->graph->edges);
    sc_region_pass_init(&pass, &t->arena, t->kernels, t->graph, &twins, &fusion, 1);
    if (t->arena.failed)
        return 0;
    sc_region_pass_start(&pass, t->color, (sc_pass_plan){0, color_greedily(t), 0, TICKS, 1}, &t->meter);
    while (sc_region_pass_advance(&pass, t->color, &t->meter) != SC_PASS_DONE)
        continue;
    return pass.region.state.proposals;
}

static int64_t run_belief(trial *t) {
    sc_belief_ramp ramp;
    sc_parallel_loop parallel = {0};
    sc_belief_ramp_init(&ramp, &t->arena, t->kernels, t->graph, color_greedily(t), &parallel, 1);
    if (t->arena.failed)
        return 0;
    sc_belief_ramp_start(&ramp, t->color, &t->meter);
    ramp.ticks_left = TICKS;
    sc_belief_ramp_advance(&ramp, &t->meter);
    return ramp.messages_sent;
}

static int64_t run_gas(trial *t) {
    sc_gas gas;
    sc_gas_init(&gas, &t->arena, t->graph, 1);
    if (t->arena.failed)
        return 0;
    sc_gas_start(&gas, &t->meter);
    gas.ticks_left = TICKS;
    sc_gas_advance(&gas, &t->meter);
    return gas.visits;
}

/* Virtual machines seldom show the cycle counter, but a chain of dependent additions takes a cycle for each.
 */
static double cycles_per_second(void) {
    enum { ROUNDS = 20000000, ADDITIONS = 8 };
    uint64_t chain = 1;
    const double start = sc_now();
    for (int32_t round = 0; round < ROUNDS; round++)
#pragma GCC unroll 8
        for (int32_t i = 0; i < ADDITIONS; i++) {
            chain += (uint64_t)round;
            __asm__ volatile("" : "+r"(chain));
        }
    return (double)ROUNDS * ADDITIONS / (sc_now() - start);
}

static void measure(const char *loop, int64_t (*run)(trial *), trial t) {
    const char *wanted = getenv("LOOPS");
    if (wanted && !strstr(wanted, loop))
        return;
    t.meter = sc_meter_unlimited();
    t.color = SC_NEW(&t.arena, int32_t, t.matrix->vertices);
    const double start = sc_now(), iterations = (double)run(&t), seconds = sc_now() - start;
    printf("%s,%s,%.0f,%.2f,%.1f\n", loop, t.kernels->name, iterations / seconds,
           1e9 * seconds / (double)t.meter.ticks, t.cycles_per_second * seconds / iterations);
    sc_arena_free(&t.arena);
}

int main(int argc, char **argv) {
    sumcolor_graph *graph = NULL;
    sumcolor_error error = {"usage: kernel_rates GRAPH COLORS [TABUCOL_ITERATIONS], for 1 to 16384 vertices"};
    const long colors = argc > 2 ? strtol(argv[2], NULL, 10) : 0;
    if (colors < 1 || colors > SC_MATRIX_MAX_VERTICES || sumcolor_graph_read(argv[1], NULL, &graph, &error) ||
        graph->vertices < 1 || graph->vertices > SC_MATRIX_MAX_VERTICES) {
        fprintf(stderr, "%s\n", error.message);
        sumcolor_graph_free(graph);
        return 2;
    }
    sc_arena arena = {0};
    sc_matrix matrix;
    sc_matrix_init(&matrix, &arena, graph->vertices);
    for (int32_t v = 0; !arena.failed && v < graph->vertices; v++)
        sc_matrix_fill_row(graph, v, &matrix);
    puts("loop,kernels,iterations_per_second,nanoseconds_per_tick,cycles_per_iteration");
    for (int choice = SC_KERNELS_PORTABLE; !arena.failed && choice < SC_KERNEL_CHOICES; choice++) {
        const trial t = {.kernels = sc_kernels_get((sc_kernel_choice)choice),
                         .graph = graph,
                         .cycles_per_second = cycles_per_second(),
                         .matrix = &matrix,
                         .colors = (int32_t)colors,
                         .tabucol_iterations = argc > 3 ? strtoll(argv[3], NULL, 10) : 200000};
        if (!t.kernels)
            continue;
        measure("tabucol", run_tabucol, t);
        measure("ats", run_ats, t);
        if (matrix.words > SC_SHORTLIST_OVER_WORDS)
            measure("shortlist", run_shortlist, t);
        measure("ejection", run_ejection, t);
        measure("ramp", run_ramp, t);
        measure("region", run_region, t);
        measure("belief", run_belief, t);
        measure("gas", run_gas, t);
    }
    sc_arena_free(&arena);
    sumcolor_graph_free(graph);
    return 0;
}

/* Measures the inner loops on one thread, for each instruction set that this processor has.
 * Usage: kernel_rates GRAPH COLORS [TABUCOL_ITERATIONS]. Prints CSV. */
#include <stdlib.h>

#include "core/control.h"
#include "search/ats.h"
#include "search/ejection.h"
#include "search/greedy.h"
#include "search/tabucol.h"

enum { TICKS = 100000000 };

typedef struct trial {
    const sc_kernels *kernels;
    const sc_matrix *matrix;
    int32_t colors;
    int64_t tabucol_iterations;
    sc_arena arena;
    sc_meter meter;
    sc_random random;
    int32_t *color;
} trial;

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

static int64_t run_ats(trial *t) {
    sc_ats ats;
    sc_ats_init(&ats, &t->arena, t->kernels, t->matrix->vertices, 1);
    if (t->arena.failed)
        return 0;
    sc_ats_restart(&ats, t->matrix, &t->meter);
    for (int32_t size = 1; t->meter.ticks < TICKS && size <= t->matrix->vertices;)
        size += sc_ats_seek(&ats, size, &t->meter);
    return ats.iterations;
}

static int64_t run_ejection(trial *t) {
    sc_fill(t->color, t->matrix->vertices, SC_NONE);
    const int32_t limit = 2 * sc_complete_greedily(t->matrix, t->color, 0, &t->random, &t->meter);
    sc_ejection search;
    sc_ejection_init(&search, &t->arena, t->kernels, t->matrix->vertices, limit, 1);
    if (t->arena.failed)
        return 0;
    sc_ejection_start(&search, t->matrix, t->color, limit, &t->meter);
    sc_ejection_cool(&search, &(sc_cooling){t->colors / 4.0, t->colors / 30.0, TICKS}, &t->meter);
    return search.proposals;
}

static void measure(const char *loop, int64_t (*run)(trial *), trial t) {
    t.meter = sc_meter_unlimited();
    t.color = SC_NEW(&t.arena, int32_t, t.matrix->vertices);
    const double start = sc_now(), iterations = (double)run(&t), seconds = sc_now() - start;
    printf("%s,%s,%.0f,%.2f\n", loop, t.kernels->name, iterations / seconds,
           1e9 * seconds / (double)t.meter.ticks);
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
    puts("loop,kernels,iterations_per_second,nanoseconds_per_tick");
    for (int choice = SC_KERNELS_PORTABLE; !arena.failed && choice <= SC_KERNELS_AVX512; choice++) {
        const trial t = {.kernels = sc_kernels_get((sc_kernel_choice)choice),
                         .matrix = &matrix,
                         .colors = (int32_t)colors,
                         .tabucol_iterations = argc > 3 ? strtoll(argv[3], NULL, 10) : 200000};
        if (!t.kernels)
            continue;
        measure("tabucol", run_tabucol, t);
        measure("ats", run_ats, t);
        measure("ejection", run_ejection, t);
    }
    sc_arena_free(&arena);
    sumcolor_graph_free(graph);
    return 0;
}

/* What the C tests share. */
#ifndef SC_TESTS_SUPPORT_SUPPORT_H
#define SC_TESTS_SUPPORT_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "solve/settings.h"
#include "worker/ledger.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

/* For loops over thousands of solves, each of which is many times slower under AddressSanitizer. */
#ifdef __SANITIZE_ADDRESS__
enum { SEED_STEP = 11 }; /* coprime to the moduli that choose a graph */
#else
enum { SEED_STEP = 1 };
#endif

sumcolor_graph *generated(const char *family, double first, double second, uint64_t seed);
/* Disjoint cliques of `colors` vertices, and random edges between vertices of different hidden colors. */
sumcolor_graph *planted(int32_t vertices, int32_t colors, int32_t degree, uint64_t seed);
/* From pairs of letters or digits, such as "AB BC" or "12 23". */
sumcolor_graph *drawn(int32_t vertices, const char *edges);
sc_matrix matrix_of(const sumcolor_graph *graph, sc_arena *arena);
/* A random proper coloring, from class 0. Its number of classes goes to `classes`. */
int32_t *random_coloring(const sc_matrix *matrix, sc_arena *arena, uint64_t seed, int32_t *classes);

/* These recompute from first principles. Classes are numbered from 0. */
int32_t count_conflicts(const sumcolor_graph *graph, const int32_t *color);
int64_t sorted_sum(const int32_t *color, int32_t vertices);

/* `engines` may be NULL for all. */
sumcolor_params *params_from(const char *json, const char *engines);
/* Solves, fails on any warning, and checks the coloring against the summary. */
sumcolor_result *solve_checked(const sumcolor_graph *graph, const sumcolor_params *params);

/* The truth about a graph of up to 16 vertices, by dynamic programming over its subsets. */
typedef struct truth {
    int64_t sum;
    int32_t strength, colors, alpha;
} truth;

truth brute_force(const sumcolor_graph *graph);
void assert_sound(const sumcolor_summary *summary, truth known);
void assert_certificate_holds(const sumcolor_graph *graph, const sumcolor_result *result);
/* One weak engine and this prover, or every prover if it is NULL. */
sumcolor_params *prover_alone(const char *prover);

#endif

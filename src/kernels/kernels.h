/* The inner loops, behind one table of functions for each instruction set. A loop that takes `ticks` runs
 * for about that long, or until it has news, and returns the ticks that it used. */
#ifndef SC_KERNELS_KERNELS_H
#define SC_KERNELS_KERNELS_H

#include "model/matrix.h"

struct sc_ats;
struct sc_belief_block;
struct sc_belief_field;
struct sc_branch;
struct sc_class_table;
struct sc_ejection;
struct sc_merge_table;
struct sc_message;
struct sc_overlap_state;
struct sc_packing_state;
struct sc_ramp_state;
struct sc_region_state;
struct sc_lovasz_state;
struct sc_tabucol;
struct sc_block_state;

#define SC_KERNEL_LIST(X)                                                                                    \
    X(int32_t, count_common, (const uint64_t *a, const uint64_t *b, int32_t words))                          \
    X(int32_t, narrowest_missed,                                                                             \
      (const uint64_t *sets, int32_t count, int32_t words, const uint64_t *chosen, const uint64_t *open))    \
    X(void, unite, (uint64_t * into, const uint64_t *from, int32_t words))                                   \
    X(void, induce, (const sc_matrix *whole, const uint64_t *keep, sc_matrix *part))                         \
    X(void, class_add, (struct sc_class_table * table, int32_t vertex, int32_t to))                          \
    X(void, class_remove, (struct sc_class_table * table, int32_t vertex))                                   \
    X(void, ats_grow, (struct sc_ats * ats))                                                                 \
    X(int64_t, ats_swaps, (struct sc_ats * ats, int64_t ticks))                                              \
    X(int64_t, shortlist_swaps, (struct sc_ats * ats, int64_t ticks))                                        \
    X(void, lovasz_step, (struct sc_lovasz_state * state, int32_t vertex))                                   \
    X(int64_t, branch, (struct sc_branch * branch, int64_t ticks))                                           \
    X(void, tabucol_count, (struct sc_tabucol * search))                                                     \
    X(int64_t, tabucol_moves, (struct sc_tabucol * search, int64_t ticks))                                   \
    X(void, ejection_file, (struct sc_ejection * search))                                                    \
    X(int64_t, ejection_moves, (struct sc_ejection * search, int64_t ticks))                                 \
    X(int64_t, ramp_moves, (struct sc_ramp_state * ramp, int64_t ticks))                                     \
    X(int64_t, packing_moves, (struct sc_packing_state * state, int64_t ticks))                              \
    X(void, belief_sweep,                                                                                    \
      (const struct sc_belief_block *block, const struct sc_belief_field *field,                             \
       struct sc_message *messages))                                                                         \
    X(int64_t, region_moves, (struct sc_region_state * region, int64_t ticks))                               \
    X(int64_t, block_moves, (struct sc_block_state * state, int64_t ticks))                                  \
    X(bool, block_try, (struct sc_block_state * state, int32_t count, float threshold))                      \
    X(int64_t, overlap_moves, (struct sc_overlap_state * state, int64_t ticks))                              \
    X(void, merge_rows, (struct sc_merge_table * table, const int32_t *permutation))

#define SC_KERNEL_FIELD(result, name, arguments)                                                             \
    result(*name) arguments; // NOLINT(bugprone-macro-parentheses)

typedef struct sc_kernels {
    const char *name;
    SC_KERNEL_LIST(SC_KERNEL_FIELD)
} sc_kernels;

typedef enum sc_kernel_choice {
    SC_KERNELS_AUTO,
    SC_KERNELS_PORTABLE,
    SC_KERNELS_AVX2,
    SC_KERNELS_AVX512,
    SC_KERNELS_AVX2_NO_PDEP,
    SC_KERNELS_NEON,
    SC_KERNEL_CHOICES
} sc_kernel_choice;

/* NULL if this processor or build lacks the choice. */
const sc_kernels *sc_kernels_get(sc_kernel_choice choice);

extern const sc_kernels sc_kernels_portable, sc_kernels_avx2, sc_kernels_avx512, sc_kernels_avx2_no_pdep,
    sc_kernels_neon;

#endif

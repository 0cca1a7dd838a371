#include "search/branch.h"

/* A search that needs a deeper stack than this would not end anyway. */
enum { MAX_DEPTH = 2048, MAX_OPTIONS = 1 << 20 };

static void init(sc_branch *branch, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                 int32_t depth, int32_t options) {
    *branch = (sc_branch){.kernels = kernels, .depth_capacity = depth, .option_capacity = options};
    branch->chosen = SC_NEW(arena, int32_t, depth + 1);
    branch->first_option = SC_NEW(arena, int32_t, depth + 1);
    branch->candidates = SC_NEW(arena, uint64_t, (depth + 1) * sc_words_for(vertices));
    branch->options = SC_NEW(arena, sc_branch_option, branch->option_capacity);
}

void sc_branch_init(sc_branch *branch, sc_arena *arena, const sc_kernels *kernels, int32_t vertices) {
    init(branch, arena, kernels, vertices, SC_MIN(vertices + 1, MAX_DEPTH),
         (int32_t)SC_MIN((int64_t)(vertices + 2) * (vertices + 2), MAX_OPTIONS));
}

void sc_branch_init_root(sc_branch *branch, sc_arena *arena, const sc_kernels *kernels, int32_t vertices) {
    init(branch, arena, kernels, vertices, 1, vertices + 2);
}

void sc_branch_start(sc_branch *branch, const sc_matrix *matrix, int32_t wanted) {
    branch->matrix = matrix;
    branch->wanted = wanted;
    branch->depth = branch->option_count = 0;
    branch->fresh = true;
    branch->news = SC_BRANCH_PAUSED;
    branch->root_bound = matrix->vertices;
    sc_put_first(branch->candidates, matrix->words, matrix->vertices);
}

#include "kernels/branch_state.h"
#include "kernels/vector.h"

/* Covers the candidates with cliques. A stable set takes one vertex from each at most, so only vertices of
 * the later cliques can start one that is large enough. Returns the number of candidates. */
SC_INLINE int32_t list_options(sc_branch *branch, const uint64_t *candidates, int32_t words) {
    uint64_t uncovered[SC_MATRIX_MAX_WORDS], joinable[SC_MATRIX_MAX_WORDS];
    SC_COPY(uncovered, candidates, words);
    const int32_t total = sc_count(candidates, words), least = branch->wanted - branch->depth;
    const uint64_t *rows = branch->matrix->bits;
    sc_branch_option *next = branch->options + branch->option_count;
    for (int32_t left = total, cliques = 1; left > 0; cliques++) {
        SC_COPY(joinable, uncovered, words);
        for (int32_t w = 0; w < words; w++)
            for (uint64_t open = joinable[w]; open; left--) {
                const int32_t v = sc_lowest(w, open);
                const uint64_t *row = rows + (size_t)v * words;
                uncovered[w] ^= open & -open;
                open &= row[w];
                for (int32_t later = w / BITS_WORDS * BITS_WORDS; later < words; later += BITS_WORDS)
                    bits_store(joinable + later, bits_load(joinable + later) & bits_load(row + later));
                *next = (sc_branch_option){(int16_t)v, (int16_t)cliques};
                next += cliques >= least;
            }
    }
    branch->option_count = (int32_t)(next - branch->options);
    return total;
}

SC_INLINE void take_option(sc_branch *branch, uint64_t *candidates, int32_t words) {
    const sc_branch_option option = branch->options[--branch->option_count];
    const uint64_t *row = sc_row(branch->matrix, option.vertex);
    if (branch->depth == 0)
        branch->root_bound = option.bound;
    flip(candidates, option.vertex);
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        bits_store(candidates + words + w, bits_load(candidates + w) & ~bits_load(row + w));
    branch->chosen[branch->depth++] = option.vertex;
    branch->fresh = true;
}

SC_INLINE int64_t search(sc_branch *branch, int64_t ticks, int32_t words) {
    int64_t used = 0;
    branch->news = SC_BRANCH_PAUSED;
    while (used < ticks && branch->news == SC_BRANCH_PAUSED) {
        uint64_t *candidates = branch->candidates + (size_t)branch->depth * words;
        const int32_t depth = branch->depth, count = branch->option_count;
        if (branch->fresh) {
            if (depth == branch->depth_capacity ||
                count + branch->matrix->vertices >= branch->option_capacity) {
                branch->news = SC_BRANCH_TOO_DEEP;
                break;
            }
            branch->fresh = false;
            branch->first_option[depth] = count;
            const int32_t size = list_options(branch, candidates, words);
            used += 20 + (int64_t)size * (5 + words / 2);
            if (size == 0 && depth >= branch->wanted)
                branch->news = SC_BRANCH_FOUND;
        } else if (count > branch->first_option[depth] &&
                   depth + branch->options[count - 1].bound >= branch->wanted) {
            take_option(branch, candidates, words);
        } else if (depth > 0) {
            branch->option_count = branch->first_option[branch->depth--];
        } else {
            branch->news = SC_BRANCH_FINISHED;
        }
    }
    return used + 1;
}

int64_t SC_KERNEL(sc_branch)(sc_branch *branch, int64_t ticks) {
    return SC_SPECIALIZE(search, branch->matrix->words, branch, ticks);
}

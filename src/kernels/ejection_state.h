/* Ejection moves among proper colorings, accepted by the Metropolis rule. A vertex joins a class in which it
 * has at most one neighbour, and that neighbour moves on to the largest class that takes it. */
#ifndef SC_KERNELS_EJECTION_STATE_H
#define SC_KERNELS_EJECTION_STATE_H

#include "core/index_set.h"
#include "core/random.h"
#include "kernels/class_table.h"

typedef struct sc_ejection {
    const struct sc_kernels *kernels;
    sc_class_table table;
    sc_random random;
    float temperature;
    int32_t color_limit, peak_classes;
    sc_index_set used; /* the classes that are not empty; the empty ones follow in `items` */
    int32_t span;      /* no class from here on is in use */
    int32_t *at_least; /* see size_counts.h */
    /* [word][class]: the vertices that could join the class as it is. Filed by word, so that one vector tests
     * a vertex against several classes. */
    uint64_t *takes;
    uint64_t *keys; /* size << 16 | class */
    int64_t sum, best_sum;
    int32_t best_colors;
    int32_t *best_color;
    int64_t proposals, accepted;
} sc_ejection;

/* Refreshes what `takes` and `keys` say of one class. */
static inline void sc_ejection_file_class(sc_ejection *search, int32_t c, int32_t words) {
    const uint64_t *near = sc_class_sets(&search->table, c, words) + words, *odd = near + words;
    uint64_t *takes = search->takes + c;
    const size_t stride = (size_t)search->table.capacity;
    for (int32_t w = 0; w < words; w++)
        takes[w * stride] = near[w] & ~odd[w];
    search->keys[c] = (uint64_t)search->table.size[c] << 16 | (uint64_t)c;
}

#endif

/* Updates of a class table, inlined into the loops that move vertices. */
#ifndef SC_KERNELS_CLASS_UPDATE_H
#define SC_KERNELS_CLASS_UPDATE_H

#include "kernels/class_table.h"
#include "kernels/vector.h"

SC_INLINE void class_update(sc_class_table *table, int32_t vertex, int32_t c, bool add, int32_t words) {
    table->size[c] += add ? 1 : -1;
    table->color[vertex] = add ? c : SC_NONE;
    if (add && table->size[c] >> table->planes)
        table->planes++;
    uint64_t *members = sc_class_sets(table, c, words), *near = members + words;
    const uint64_t *row = table->matrix->bits + (size_t)vertex * words, *everyone = table->everyone;
    const int32_t planes = table->planes;
    flip(members, vertex);
    for (int32_t w = 0; w < words; w += BITS_WORDS) {
        const bits several = ripple(near + words + w, planes, bits_load(row + w), add, words);
        bits_store(near + w, bits_load(everyone + w) & ~(several | bits_load(members + w)));
    }
}

#endif

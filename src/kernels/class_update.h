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

/* The same as removing `out` from class c and adding `in`, except that the color of `out` is left to the
 * caller. */
SC_INLINE void class_exchange(sc_class_table *table, int32_t in, int32_t out, int32_t c, int32_t words) {
    uint64_t *members = sc_class_sets(table, c, words), *near = members + words;
    const uint64_t *up = table->matrix->bits + (size_t)in * words,
                   *down = table->matrix->bits + (size_t)out * words, *everyone = table->everyone;
    const int32_t planes = table->planes;
    table->color[in] = c;
    flip(members, in);
    flip(members, out);
    for (int32_t w = 0; w < words; w += BITS_WORDS) {
        const bits several =
            ripple_both(near + words + w, planes, bits_load(up + w), bits_load(down + w), words);
        bits_store(near + w, bits_load(everyone + w) & ~(several | bits_load(members + w)));
    }
}

#endif

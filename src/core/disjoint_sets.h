/* Disjoint sets as a forest: each element names its parent, and a root names itself. */
#ifndef SC_CORE_DISJOINT_SETS_H
#define SC_CORE_DISJOINT_SETS_H

#include <stdint.h>

/* Halves the path on its way. */
static inline int32_t sc_root_of(int32_t *parent, int32_t v) {
    while (parent[v] != v)
        v = parent[v] = parent[parent[v]];
    return v;
}

#endif

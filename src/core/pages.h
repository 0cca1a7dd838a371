/* Large arrays in large pages. On a huge graph, page faults and TLB misses cost much of the time. */
#ifndef SC_CORE_PAGES_H
#define SC_CORE_PAGES_H

#include <stddef.h>

/* As calloc and realloc, and freed by free. */
void *sc_calloc_large(size_t count, size_t size);
void *sc_realloc_large(void *block, size_t bytes);

#endif

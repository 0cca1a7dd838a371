/* Large arrays in large pages. On a huge graph, page faults and TLB misses cost much of the time. */
#ifndef SC_CORE_PAGES_H
#define SC_CORE_PAGES_H

#include <stddef.h>

/* As calloc and realloc, and freed by free. */
void *sc_calloc_large(size_t count, size_t size);
void *sc_realloc_large(void *block, size_t bytes);

/* Zeroed memory that costs nothing until it is touched, and returns to the system when it is given back,
 * neither of which malloc promises. Returns NULL if there is none. */
void *sc_take_pages(size_t bytes);
/* For part of such a block whose contents no longer matter. If it is very large, it costs nothing again. */
void sc_discard_pages(void *start, size_t bytes);
void sc_give_back_pages(void *block, size_t bytes);

#endif

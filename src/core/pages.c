#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): for madvise
#include "core/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LEAST_LARGE = 4 << 20 };

static void *advised(void *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
    if (block && bytes >= LEAST_LARGE) {
        const size_t lead = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
        madvise((char *)block - lead, bytes + lead, MADV_HUGEPAGE); /* only a hint, so it may fail */
    }
#else
    (void)bytes;
#endif
    return block;
}

void *sc_calloc_large(size_t count, size_t size) {
    return advised(calloc(count, size), count * size);
}

void *sc_realloc_large(void *block, size_t bytes) {
    return advised(realloc(block, bytes), bytes);
}

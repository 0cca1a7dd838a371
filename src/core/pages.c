#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): for madvise
#include "core/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum { OFTEN_USED = 1 << 20, LEAST_LARGE = 4 << 20, LEAST_DISCARDED = 32 << 20 };

/* AddressSanitizer guards only what comes from malloc. */
#ifdef __SANITIZE_ADDRESS__
static const size_t LEAST_MAPPED = SIZE_MAX;
#else
static const size_t LEAST_MAPPED = 1 << 17;
#endif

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

void *sc_take_pages(size_t bytes) {
    if (bytes < LEAST_MAPPED)
        return calloc(1, bytes);
    void *block = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (block == MAP_FAILED)
        return NULL;
    /* Of many arrays only the start is ever used, and a large page would be wasted on it. */
    if (bytes > OFTEN_USED)
        advised((char *)block + OFTEN_USED, bytes - OFTEN_USED);
    return block;
}

void sc_give_back_pages(void *block, size_t bytes) {
    if (bytes < LEAST_MAPPED)
        free(block);
    else
        munmap(block, bytes);
}

void sc_discard_pages(void *start, size_t bytes) {
    const size_t page = (size_t)sysconf(_SC_PAGESIZE), lead = page - (uintptr_t)start % page;
    if (bytes >= LEAST_DISCARDED)
        madvise((char *)start + lead, (bytes - lead) / page * page, MADV_DONTNEED);
}

/* Vertex names, numbered in the order in which they are added. */
#ifndef SC_MODEL_NAMES_H
#define SC_MODEL_NAMES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct sc_names {
    int32_t count, capacity;
    char *text; /* each name, ended by a NUL */
    size_t text_size, text_capacity;
    size_t *start;
    /* For lookup. Plain numbers index a table directly, which is what makes large edge lists quick to read.
     * Both tables hold a name's number plus 1; a slot has its hash too, which spares a look at most other
     * names. */
    int32_t *by_value;
    struct sc_name_slot *slots;
    int32_t value_count, hashed, slot_count;
    bool few; /* set while it is empty: numbers are hashed too, since a table for them could take 64 MiB */
} sc_names;

enum { SC_NAME_ABSENT = -1, SC_NAMES_OUT_OF_MEMORY = -2 };

int32_t sc_names_find(const sc_names *names, const char *name, size_t length);
/* The number of the name, which is added if it is new. It holds no NUL. */
int32_t sc_names_add(sc_names *names, const char *name, size_t length);
/* If every name is a plain number, puts them in increasing order and returns each one's new place, for the
 * caller to free. Otherwise, or without the memory, returns NULL and changes nothing. */
int32_t *sc_names_sort_numbers(sc_names *names);
void sc_names_free(sc_names *names);

/* The quick way to find a name that is a plain number. It may miss one that is very large. */
static inline int32_t sc_names_find_number(const sc_names *names, int32_t value) {
    return value < names->value_count ? names->by_value[value] - 1 : SC_NAME_ABSENT;
}

static inline const char *sc_name(const sc_names *names, int32_t index) {
    return names->text + names->start[index];
}

#endif

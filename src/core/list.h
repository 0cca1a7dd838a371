/* A list of whole numbers that grows. A failure to grow is remembered, so the caller can test once at the
 * end. */
#ifndef SC_CORE_LIST_H
#define SC_CORE_LIST_H

#include <stdbool.h>
#include <stdint.h>

typedef struct sc_int_list {
    int32_t *items;
    int64_t count, capacity;
    bool failed;
} sc_int_list;

bool sc_int_list_grow(sc_int_list *list);
void sc_int_list_free(sc_int_list *list);

static inline void sc_push(sc_int_list *list, int32_t item) {
    if (list->count < list->capacity || sc_int_list_grow(list))
        list->items[list->count++] = item;
}

#endif

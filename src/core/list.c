#include "core/list.h"

#include <stdlib.h>

#include "core/pages.h"

bool sc_int_list_grow(sc_int_list *list) {
    const int64_t capacity = list->capacity * 3 / 2 + 64;
    int32_t *items = list->failed ? NULL : sc_realloc_large(list->items, (size_t)capacity * sizeof *items);
    list->failed = !items;
    if (items)
        *list = (sc_int_list){items, list->count, capacity, false};
    return items != NULL;
}

void sc_int_list_free(sc_int_list *list) {
    free(list->items);
    *list = (sc_int_list){0};
}

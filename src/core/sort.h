/* Sorting. */
#ifndef SC_CORE_SORT_H
#define SC_CORE_SORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Lists 0 .. `count` - 1 by falling key, equal keys in rising order, in linear time. No key is negative or
 * NaN. Returns false when out of memory. */
bool sc_order_by_falling_key(const double *key, int32_t count, int32_t *order);
void sc_sort_rising(int64_t *values, size_t count);

#endif

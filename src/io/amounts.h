/* Weights, sizes and lists of colors as people write them. */
#ifndef SC_IO_AMOUNTS_H
#define SC_IO_AMOUNTS_H

#include "core/list.h"
#include "io/text/lines.h"

/* `noun` is "weight", "size", "cost" or "number of seats". */
sumcolor_status sc_parse_amount(const sc_lines *place, sc_span text, const char *noun, int64_t *amount);
/* Adds the colors of a list such as `1 3 5-8` to `entries`, in the form that sc_make_allowed takes. */
sumcolor_status sc_parse_colors(const sc_lines *place, sc_span text, int32_t vertex, sc_int_list *entries);

#endif

/* Weights, sizes and lists of colors as people write them. */
#ifndef SC_IO_AMOUNTS_H
#define SC_IO_AMOUNTS_H

#include "core/list.h"
#include "io/text/lines.h"

/* `noun` is "weight", "size", "cost", a kind of time or "number of seats". */
sumcolor_status sc_parse_amount(const sc_lines *place, sc_span text, const char *noun, int64_t *amount);
enum { SC_AMOUNT_SIZE = 24 };
/* True if one mark divides its digits into thousands, as in 1,200 or 1 200 000. Gives them without it. */
bool sc_ungroup_digits(sc_span text, char digits[SC_AMOUNT_SIZE]);
/* Adds the colors of a list such as `1 3 5-8` to `entries`, in the form that sc_make_allowed takes. */
sumcolor_status sc_parse_colors(const sc_lines *place, sc_span text, int32_t vertex, sc_int_list *entries);
sumcolor_status sc_parse_color_costs(const char *text, int64_t costs[SUMCOLOR_MAX_SLOTS], int32_t *count,
                                     sumcolor_error *error);

#endif

/* Different spellings of one name: Unicode's composed and decomposed forms, and 2.0 for 2. */
#ifndef SC_IO_TEXT_SPELLING_H
#define SC_IO_TEXT_SPELLING_H

#include "io/text/lines.h"
#include "model/names.h"

/* Any decimal number, with a point or a comma and perhaps an exponent. */
bool sc_is_number(sc_span text);
/* Reads a whole number, also as 2.0, 1e+05 or 2.000e+00. */
bool sc_whole_number(sc_span text, int64_t *value);
/* What R, pandas and databases write for a missing value. */
bool sc_is_missing(sc_span text);
/* The same for all spellings of a name. It may be in `buffer`. */
sc_span sc_canonical(sc_span name, bool numbers, char buffer[SUMCOLOR_NAME_SIZE]);
/* In lower case and at normal width, without blanks or a closing full stop. Returns the length. */
size_t sc_fold(sc_span name, char folded[SUMCOLOR_NAME_SIZE]);
/* False if some names are fractions, such as the sections 1.0 and 1.1, so that each must stay as it is
 * written. */
bool sc_names_are_not_fractions(const sc_names *names);
/* Leaves one name for all its spellings, in the order of the first. `place` gets each old name's new number,
 * for the caller to free; or NULL if nothing changed. Returns false when out of memory. */
bool sc_merge_spellings(sc_names *names, bool numbers, int32_t **place);

#endif

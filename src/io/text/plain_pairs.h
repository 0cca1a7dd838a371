/* Scans a long run of lines that are each just two plain numbers, on all threads. */
#ifndef SC_IO_TEXT_PLAIN_PAIRS_H
#define SC_IO_TEXT_PLAIN_PAIRS_H

#include "io/text/lines.h"

/* Returns false to leave a pair, and all after it, to the caller's usual way. */
typedef bool sc_pair_taker(void *context, const int32_t pair[2]);

/* Takes lines for as long as each is `prefix`, a number, a blank and a number. */
void sc_take_plain_pairs(sc_lines *lines, const char *prefix, sc_pair_taker *take, void *context);

#endif

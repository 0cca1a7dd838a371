/* Scans a long run of lines that are each just two plain numbers, on all threads. */
#ifndef SC_IO_TEXT_PLAIN_PAIRS_H
#define SC_IO_TEXT_PLAIN_PAIRS_H

#include "io/text/lines.h"

typedef struct sc_plain_line {
    const char *prefix;
    char separator;
    int32_t attributes; /* numbers that may follow the two, and are passed over */
    bool from_one;      /* they must begin with a digit from 1 */
} sc_plain_line;

/* Returns false to leave a pair, and all after it, to the caller's usual way. */
typedef bool sc_pair_taker(void *context, const int32_t pair[2]);

/* Takes lines for as long as each is the prefix, two numbers, and at most so many attributes. */
void sc_take_plain_pairs(sc_lines *lines, sc_plain_line line, sc_pair_taker *take, void *context);

#endif

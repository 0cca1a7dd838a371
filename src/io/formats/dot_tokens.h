/* The tokens of Graphviz's DOT language. */
#ifndef SC_IO_FORMATS_DOT_TOKENS_H
#define SC_IO_FORMATS_DOT_TOKENS_H

#include "io/text/scanner.h"

/* Punctuation is its own character. */
enum { SC_DOT_END = 0, SC_DOT_WORD = 256, SC_DOT_STRING, SC_DOT_EDGE };

typedef struct sc_dot_tokens {
    sc_scanner scanner;
    int32_t kind;
    sc_span text; /* of a string, without its quotes and escapes; valid until the next token */
    /* One byte more than a name may have, so that a longer string, which is cut to fit, is no name. */
    char buffer[SUMCOLOR_NAME_SIZE + 1];
} sc_dot_tokens;

void sc_dot_next(sc_dot_tokens *tokens);

#endif

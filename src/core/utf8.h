/* UTF-8, as RFC 3629 defines it. */
#ifndef SC_CORE_UTF8_H
#define SC_CORE_UTF8_H

#include <stddef.h>
#include <stdint.h>

/* The length of the character that `text` starts with, or 0 if it starts with none. */
size_t sc_utf8_length(const char *text);
/* Writes up to four bytes, and returns how many. */
size_t sc_utf8_encode(uint32_t code, char *out);

#endif

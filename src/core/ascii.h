/* Letters and digits as ASCII defines them, whatever locale the host has set. */
#ifndef SC_CORE_ASCII_H
#define SC_CORE_ASCII_H

#include <stdbool.h>
#include <stddef.h>

static inline bool sc_is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool sc_is_upper(char c) {
    return c >= 'A' && c <= 'Z';
}

static inline char sc_lower(char c) {
    return (char)(sc_is_upper(c) ? c - 'A' + 'a' : c);
}

/* The bytes of other alphabets count as letters. */
static inline bool sc_is_letter(char c) {
    return (sc_lower(c) >= 'a' && sc_lower(c) <= 'z') || (unsigned char)c >= 0x80;
}

/* True if `text`, in any letter case, begins with the lower-case `prefix`. */
static inline bool sc_begins_with(const char *text, const char *prefix) {
    for (; *prefix; text++, prefix++)
        if (sc_lower(*text) != *prefix)
            return false;
    return true;
}

#endif

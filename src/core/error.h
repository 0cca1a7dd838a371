/* Failures travel as a status and a message. */
#ifndef SC_CORE_ERROR_H
#define SC_CORE_ERROR_H

#include <sumcolor/sumcolor.h>

#ifdef __GNUC__
#define SC_PRINTF(text, first) __attribute__((format(printf, text, first)))
#else
#define SC_PRINTF(text, first)
#endif

void sc_explain(sumcolor_error *error, const char *format, ...) SC_PRINTF(2, 3);
/* Puts the place of a failure, and a colon, in front of its message. */
void sc_explain_place(sumcolor_error *error, const char *format, ...) SC_PRINTF(2, 3);

/* Text from a file, cut short and made safe to show on a terminal. */
typedef struct sc_quote {
    char text[64];
} sc_quote;

sc_quote sc_quote_text(const char *text, size_t length);

/* A macro, so that the static analyzer sees which status comes back. */
#define SC_FAIL(error, status, ...) (sc_explain(error, __VA_ARGS__), (status))
#define SC_BAD_INPUT(error, ...) SC_FAIL(error, SUMCOLOR_BAD_INPUT, __VA_ARGS__)
#define SC_NO_MEMORY(error) SC_FAIL(error, SUMCOLOR_NO_MEMORY, "out of memory")

#endif

#include "core/error.h"

#include <stdarg.h>

void sc_explain(sumcolor_error *error, const char *format, ...) {
    if (!error)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

void sc_explain_place(sumcolor_error *error, const char *format, ...) {
    if (!error)
        return;
    const sumcolor_error cause = *error;
    char place[sizeof cause.message / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
    sc_explain(error, "%s: %s", place, cause.message);
}

/* The length of the printable UTF-8 character at `at`, or 0. */
static size_t printable_length(const unsigned char *at, size_t left) {
    const size_t length = *at < 0x7f                 ? *at >= ' '
                          : *at < 0xc2 || *at > 0xf4 ? 0
                          : *at < 0xe0               ? 2
                          : *at < 0xf0               ? 3
                                                     : 4;
    for (size_t i = 1; i < length; i++)
        if (i >= left || (at[i] & 0xc0) != 0x80 || (at[0] == 0xc2 && at[1] < 0xa0))
            return 0;
    return length;
}

sc_quote sc_quote_text(const char *text, size_t length) {
    sc_quote quote = {{0}};
    for (size_t at = 0; at < length && at + 5 < sizeof quote.text;) {
        size_t printable = printable_length((const unsigned char *)text + at, length - at);
        if (printable == 0)
            quote.text[at++] = '?';
        for (; printable > 0; printable--, at++)
            quote.text[at] = text[at];
    }
    return quote;
}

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

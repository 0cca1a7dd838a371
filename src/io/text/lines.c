#include "io/text/lines.h"
#include "core/numbers.h"

#include <stdarg.h>
#include <string.h>

enum { LINES_BETWEEN_CHECKS = 1024 };

sc_lines sc_lines_of(const sc_file *file, sumcolor_error *error) {
    return (sc_lines){.file = file, .next = file->data, .error = error};
}

bool sc_next_line(sc_lines *lines) {
    const char *end = lines->next, *file_end = lines->file->data + lines->file->size;
    if (end == file_end)
        return false;
    if (++lines->number % LINES_BETWEEN_CHECKS == 0)
        lines->status = sc_file_overdue(lines->file, lines->error);
    while (end < file_end && *end != '\n' && *end != '\r')
        end++;
    lines->rest = (sc_span){lines->next, end};
    lines->next = end == file_end ? end : end + 1 + (end[0] == '\r' && end[1] == '\n');
    return !lines->status;
}

/* The width of the blank at `at`, or 0. Word processors leave no-break spaces, and DOS a final Ctrl-Z. */
static int blank_width(const char *at) {
    if (*at == ' ' || *at == '\t' || *at == '\f' || *at == '\x1a')
        return 1;
    return at[0] == '\xc2' && at[1] == '\xa0' ? 2 : 0;
}

static int gap_width(const sc_lines *lines, const char *at) {
    return lines->loose && (*at == ',' || *at == ';' || *at == '"') ? 1 : blank_width(at);
}

sc_span sc_next_word(sc_lines *lines) {
    const char *at = lines->rest.begin, *end = lines->rest.end;
    while (at < end && gap_width(lines, at))
        at += gap_width(lines, at);
    const char *begin = at;
    while (at < end && ((*at >= '0' && *at <= '9') || !gap_width(lines, at)))
        at++;
    lines->rest.begin = at;
    return (sc_span){begin, at};
}

sc_span sc_span_trim(sc_span span) {
    while (span.begin < span.end && blank_width(span.begin))
        span.begin += blank_width(span.begin);
    while (span.begin < span.end) {
        const int width =
            sc_span_length(span) > 1 && blank_width(span.end - 2) == 2 ? 2 : blank_width(span.end - 1);
        if (width == 0)
            break;
        span.end -= width;
    }
    return span;
}

bool sc_span_integer(sc_span span, int64_t *value) {
    const bool negative = span.begin < span.end && *span.begin == '-';
    span.begin += span.begin < span.end && (negative || *span.begin == '+');
    if (span.begin == span.end || sc_span_length(span) > 18)
        return false;
    int64_t magnitude = 0;
    for (const char *digit = span.begin; digit < span.end; digit++) {
        if (*digit < '0' || *digit > '9')
            return false;
        magnitude = 10 * magnitude + (*digit - '0');
    }
    *value = negative ? -magnitude : magnitude;
    return true;
}

bool sc_span_is(sc_span span, const char *word) {
    return sc_span_length(span) == strlen(word) && sc_begins_with(span.begin, word);
}

bool sc_span_among(sc_span span, const char *words) {
    for (const char *at = words; *at;) {
        const char *own = span.begin;
        for (; own < span.end && *at && *at != ' ' && sc_lower(*own) == *at; at++)
            own++;
        if (own == span.end && own > span.begin && (*at == ' ' || !*at))
            return true;
        while (*at && *at++ != ' ')
            continue;
    }
    return false;
}

void sc_skip_line(sc_lines *lines, const char *next) {
    lines->next = next;
    if (++lines->number % LINES_BETWEEN_CHECKS == 0)
        lines->status = sc_file_overdue(lines->file, lines->error);
}

void sc_explain_line(const sc_lines *lines, const char *format, ...) {
    char cause[sizeof(sumcolor_error) / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    sc_explain(lines->error, "%s:%lld: %s", lines->file->name, (long long)lines->number, cause);
}

sumcolor_status sc_unexpected(const sc_lines *lines, const char *expected, sc_span found) {
    if (sc_is_bad_cell(found))
        return sc_refuse_bad_cell(lines, found);
    if (found.begin == found.end)
        return SC_BAD_LINE(lines, "expected %s, but the line ends", expected);
    return SC_BAD_LINE(lines, "expected %s, but found '%s'", expected, sc_quote_span(found).text);
}

sumcolor_status sc_next_integer(sc_lines *lines, const char *expected, int64_t *value) {
    const sc_span word = sc_next_word(lines);
    return sc_span_integer(word, value) ? SUMCOLOR_OK : sc_unexpected(lines, expected, word);
}

sumcolor_status sc_refuse_bad_cell(const sc_lines *lines, sc_span text) {
    return SC_BAD_LINE(lines, "a cell that is needed holds %.*s",
                       (int)SC_MIN(sc_span_length(text) - 2, (size_t)100), text.begin + 2);
}

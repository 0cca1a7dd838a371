#include "io/text/spelling.h"

#include <stdlib.h>

#ifdef SC_HAVE_UTF8PROC
#include <utf8proc.h>
#endif

#include "core/numbers.h"

static const char *after_digits(const char *at, const char *end) {
    while (at < end && sc_is_digit(*at))
        at++;
    return at;
}

static const char *after_sign(const char *at, const char *end) {
    return at + (at < end && (*at == '-' || *at == '+'));
}

bool sc_is_number(sc_span text) {
    const char *first = after_sign(text.begin, text.end), *at = after_digits(first, text.end);
    const bool point = at < text.end && (*at == '.' || (*at == ',' && at > first));
    at = after_digits(at + point, text.end);
    if (at - first == point)
        return false;
    if (at + 1 < text.end && sc_lower(*at) == 'e' && sc_is_digit(text.end[-1]))
        at = after_digits(after_sign(at + 1, text.end), text.end);
    return at == text.end;
}

bool sc_whole_number(sc_span text, int64_t *value) {
    if (sc_span_integer(text, value))
        return true;
    const char *first = after_sign(text.begin, text.end), *point = after_digits(first, text.end);
    const char *end = point < text.end && *point == '.' ? after_digits(point + 1, text.end) : point;
    int64_t exponent = 0;
    /* Without its sign, 1E5 is more likely a code. */
    const bool scaled = end + 2 < text.end && sc_lower(*end) == 'e' && end[1] == '+' &&
                        sc_span_integer((sc_span){end + 1, text.end}, &exponent);
    if (point == first || (end < text.end && !scaled) || end == point + 1 || point - first + exponent > 18)
        return false;
    int64_t magnitude = 0, digits_left = point - first + exponent;
    for (const char *at = first; at < end || digits_left > 0; at += at < end) {
        const int digit = at < end ? *at - '0' : 0;
        if (at == point && at < end)
            continue;
        if (digits_left-- > 0)
            magnitude = 10 * magnitude + digit;
        else if (digit != 0)
            return false;
    }
    *value = *text.begin == '-' ? -magnitude : magnitude;
    return true;
}

bool sc_is_missing(sc_span text) {
    return (sc_span_length(text) == 2 && memcmp(text.begin, "NA", 2) == 0) ||
           sc_span_among(text, "nan <na> null n/a #n/a \\n") ||
           (sc_span_length(text) == 4 && memcmp(text.begin, "None", 4) == 0);
}

static bool is_ascii(sc_span text) {
    for (const char *at = text.begin; at < text.end; at++)
        if ((unsigned char)*at >= 0x80)
            return false;
    return true;
}

static bool is_whole_written_as_real(sc_span name, int64_t *value) {
    return !sc_span_integer(name, value) && sc_whole_number(name, value) &&
           !(name.begin[0] == '0' && sc_is_digit(name.begin[1]));
}

/* Text that is not UTF-8 stays as it is. */
static sc_span composed(sc_span name, char buffer[SUMCOLOR_NAME_SIZE]) {
#ifdef SC_HAVE_UTF8PROC
    utf8proc_uint8_t *text = NULL;
    const utf8proc_ssize_t length = utf8proc_map((const utf8proc_uint8_t *)name.begin, name.end - name.begin,
                                                 &text, UTF8PROC_STABLE | UTF8PROC_COMPOSE);
    if (length > 0 && length < SUMCOLOR_NAME_SIZE)
        name = (sc_span){memcpy(buffer, text, (size_t)length), buffer + length};
    free(text);
#else
    buffer[0] = '\0';
#endif
    return name;
}

sc_span sc_canonical(sc_span name, bool numbers, char buffer[SUMCOLOR_NAME_SIZE]) {
    int64_t value = 0;
    if (numbers && is_whole_written_as_real(name, &value))
        return (sc_span){buffer, buffer + snprintf(buffer, SUMCOLOR_NAME_SIZE, "%lld", (long long)value)};
    return is_ascii(name) ? name : composed(name, buffer);
}

size_t sc_fold(sc_span name, char folded[SUMCOLOR_NAME_SIZE]) {
    char buffer[SUMCOLOR_NAME_SIZE];
    size_t length = 0;
    name = sc_canonical(name, false, buffer);
    for (const char *at = name.begin; at < name.end && length < SUMCOLOR_NAME_SIZE; at++) {
        /* U+FF01 to U+FF5E are ASCII at full width. */
        const bool wide = at + 2 < name.end && at[0] == '\xef' && (at[1] == '\xbc' || at[1] == '\xbd');
        const char c = (char)(wide ? (at[1] & 1) * 64 + (at[2] & 63) + ' ' : *at);
        at += wide ? 2 : 0;
        if (c != ' ' && c != '\0' && (c != '.' || at + 1 < name.end))
            folded[length++] = sc_lower(c);
    }
    return length;
}

bool sc_names_are_not_fractions(const sc_names *names) {
    for (int32_t i = 0; names->hashed > 0 && i < names->count; i++) {
        const sc_span name = sc_span_of(sc_name(names, i));
        int64_t value = 0;
        if (strchr(name.begin, '.') && sc_is_number(name) && !sc_whole_number(name, &value))
            return false;
    }
    return true;
}

static bool all_canonical(const sc_names *names, bool numbers) {
    char buffer[SUMCOLOR_NAME_SIZE];
    for (int32_t i = 0; names->hashed > 0 && i < names->count; i++) {
        const sc_span name = sc_span_of(sc_name(names, i)), key = sc_canonical(name, numbers, buffer);
        if (sc_span_length(key) != sc_span_length(name) ||
            memcmp(key.begin, name.begin, sc_span_length(key)) != 0)
            return false;
    }
    return true;
}

bool sc_merge_spellings(sc_names *names, bool numbers, int32_t **place) {
    *place = NULL;
    if (all_canonical(names, numbers))
        return true;
    sc_names keys = {0}, kept = {0};
    int32_t *places = malloc((size_t)names->count * sizeof *places);
    bool fine = places != NULL;
    for (int32_t i = 0; fine && i < names->count; i++) {
        char buffer[SUMCOLOR_NAME_SIZE];
        const sc_span name = sc_span_of(sc_name(names, i)), key = sc_canonical(name, numbers, buffer);
        /* Words keep the user's own spelling. */
        const sc_span shown = is_ascii(name) ? key : name;
        places[i] = sc_names_add(&keys, key.begin, sc_span_length(key));
        fine = places[i] >= 0 && (places[i] < kept.count ||
                                  sc_names_add(&kept, shown.begin, sc_span_length(shown)) == places[i]);
    }
    sc_names_free(&keys);
    sc_names_free(fine ? names : &kept);
    if (fine) {
        *names = kept;
        *place = places;
    } else {
        free(places);
    }
    return fine;
}

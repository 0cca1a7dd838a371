#define _DEFAULT_SOURCE // NOLINT: for timegm
#include "io/packed/number_format.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

#include "core/c_locale.h"
#include "core/numbers.h"

enum { DAY = 86400, LAST_DAY = 2958465, UNIX_DAY_FROM_1900 = 25569, UNIX_DAY_FROM_1904 = 24107 };
enum { LONGEST_CODE = SC_SHOWN_SIZE / 2, DIGIT = 1, OPTIONAL_DIGIT = 2 };

typedef struct styles_part {
    sc_cell_styles *styles;
    sc_int_list custom; /* a format's id and its code in turn */
    bool in_cell_styles;
} styles_part;

/* What the first section of a code asks for. */
typedef struct format {
    bool date, time, elapsed, quantity;
    int32_t weekday, month, zeros; /* the lengths of ddd and mmm, and the places that must have a digit */
    char pattern[LONGEST_CODE];    /* its own text, with DIGIT and OPTIONAL_DIGIT for the number's */
} format;

static void add_to_pattern(format *self, const char *text, size_t length) {
    const size_t used = strlen(self->pattern);
    memcpy(self->pattern + used, text, SC_MIN(length, LONGEST_CODE - 1 - used));
}

static format parse_code(const char *code) {
    format self = {0};
    for (const char *at = code; *at && *at != ';' && !sc_begins_with(at, "general"); at++) {
        const char c = sc_lower(*at), *close = c == '"'   ? strchr(at + 1, '"')
                                               : c == '[' ? strchr(at, ']')
                                                          : NULL;
        const int32_t run = (int32_t)strspn(at, (char[]){*at, '\0'});
        if (close || (strchr("\\_*", c) && at[1])) {
            self.elapsed |= c == '[' && strchr("hms", sc_lower(at[1])) &&
                            strspn(at + 1, "hHmMsS") + 1 == (size_t)(close - at);
            add_to_pattern(&self, at + 1, c == '"' ? (size_t)(close - at - 1) : c == '\\');
            at = close ? close : at + 1;
        } else if (strchr("dmyhs", c)) {
            self.date |= c == 'y' || (c == 'd' && run < 3);
            self.time |= c == 'h' || c == 's';
            self.weekday = c == 'd' && run >= 3 ? run : self.weekday;
            self.month = c == 'm' ? run : self.month;
            at += run - 1;
        } else {
            self.quantity |= strchr(".,%e?/", c) != NULL;
            self.zeros += c == '0';
            add_to_pattern(&self, c == '0' ? (char[]){DIGIT} : c == '#' ? (char[]){OPTIONAL_DIGIT} : at, 1);
        }
    }
    return self;
}

static const char *code_of_id(const styles_part *self, int64_t id) {
    for (int64_t i = 0; i + 1 < self->custom.count; i += 2)
        if (self->custom.items[i] == id)
            return sc_name(&self->styles->codes, self->custom.items[i + 1]);
    if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31) || (id >= 34 && id <= 36) || (id >= 50 && id <= 58))
        return "y";
    return id == 22                                                     ? "y h"
           : id == 46                                                   ? "[h]"
           : (id >= 18 && id <= 21) || id == 32 || id == 33 || id == 45 ? "h"
                                                                        : "general";
}

static int32_t add_code(styles_part *self, const char *code) {
    char own[4 * LONGEST_CODE];
    snprintf(own, sizeof own, "%s", code);
    const int32_t place = sc_names_add(&self->styles->codes, own, strlen(own));
    self->custom.failed |= place < 0;
    return place;
}

static sumcolor_status open_element(sc_xml *xml, const char *element) {
    enum { MAX_FORMATS = 1024 };
    styles_part *self = xml->context;
    int64_t id = 0;
    sc_span_integer(sc_span_of(sc_xml_attribute(xml, "numFmtId")), &id);
    self->in_cell_styles = xml->depth == 2 ? strcmp(element, "cellXfs") == 0 : self->in_cell_styles;
    if (xml->depth == 3 && strcmp(element, "numFmt") == 0 && self->custom.count < 2 * MAX_FORMATS) {
        sc_push(&self->custom, (int32_t)id);
        sc_push(&self->custom, add_code(self, sc_xml_attribute(xml, "formatCode")));
    }
    if (self->in_cell_styles && strcmp(element, "xf") == 0)
        sc_push(&self->styles->code_of, add_code(self, code_of_id(self, id)));
    return self->custom.failed || self->styles->code_of.failed ? SC_NO_MEMORY(xml->lines.error) : SUMCOLOR_OK;
}

sumcolor_status sc_read_styles(const sc_file *part, sc_cell_styles *styles, sumcolor_error *error) {
    styles_part self = {.styles = styles};
    const sumcolor_status status =
        part->size > 0 ? sc_xml_parse(&(sc_xml){.context = &self, .open = open_element}, part, error)
                       : SUMCOLOR_OK;
    sc_int_list_free(&self.custom);
    return status;
}

static void show_moment(time_t seconds, const format *as, char shown[SC_SHOWN_SIZE]) {
    struct tm moment = {0};
    gmtime_r(&seconds, &moment);
    const bool dated = as->date || (!as->time && (as->weekday ? as->month > 0 : as->month < 3));
    const char *day = dated           ? "%Y-%m-%d"
                      : as->weekday   ? (as->weekday > 3 ? "%A" : "%a")
                      : as->time      ? ""
                      : as->month > 3 ? "%B"
                                      : "%b",
               *time = !as->time || (dated && seconds % DAY == 0) ? ""
                       : moment.tm_sec                            ? "%H:%M:%S"
                                                                  : "%H:%M";
    char pattern[24];
    snprintf(pattern, sizeof pattern, "%s%s%s", day, day[0] && time[0] ? " " : "", time);
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
    shown[strftime(shown, SC_SHOWN_SIZE, pattern, &moment)] = '\0';
#pragma GCC diagnostic pop
}

/* The digits fill the pattern's places from the right, and the first place takes all that are left. */
static void show_in_pattern(long long number, const format *as, char shown[SC_SHOWN_SIZE]) {
    static const char PLACES[] = {DIGIT, OPTIONAL_DIGIT, '\0'};
    char digits[LONGEST_CODE + 1];
    int32_t left = snprintf(digits, sizeof digits, "%.*lld", as->zeros, number), places = 0;
    for (const char *at = as->pattern; *at; at++)
        places += strchr(PLACES, *at) != NULL;
    const char *digit = digits;
    for (const char *at = as->pattern; *at; at++)
        if (!strchr(PLACES, *at))
            *shown++ = *at;
        else
            for (places--; left > places; left--)
                *shown++ = *digit++;
    *shown = '\0';
}

/* A code such as CS007 is padded, or has letters right before it. A unit or a currency is no part of a
 * number. */
static bool shows_a_code(const format *as) {
    const size_t first = strcspn(as->pattern, (char[]){DIGIT, OPTIONAL_DIGIT, '\0'});
    return !as->quantity && as->pattern[first] &&
           (as->zeros > 1 ||
            (first > 0 && (sc_is_upper(as->pattern[first - 1]) || as->pattern[first - 1] == '-')));
}

sc_span sc_show_number(const sc_cell_styles *styles, int64_t style, sc_span stored,
                       char shown[SC_SHOWN_SIZE]) {
    const char *code = style >= 0 && style < styles->code_of.count
                           ? sc_name(&styles->codes, styles->code_of.items[style])
                           : "";
    format as = parse_code(code);
    const bool of_moment = as.date || as.time || as.weekday || as.month;
    if (sc_span_length(stored) >= SC_SHOWN_SIZE ||
        (!of_moment && !as.elapsed && !as.pattern[0] && sc_span_integer(stored, &(int64_t){0})))
        return stored;
    snprintf(shown, SC_SHOWN_SIZE, "%.*s", (int)sc_span_length(stored), stored.begin);
    const locale_t host = sc_enter_c_locale();
    char *end = NULL;
    struct tm moment = {.tm_year = 70, .tm_mday = 1};
    const double number = strtod(shown, &end);
    const char *clock = *end == '-' ? strptime(shown, "%Y-%m-%d", &moment) : *end == ':' ? shown : NULL;
    if (clock) {
        strptime(clock + (*clock == 'T'), "%H:%M:%S", &moment);
        show_moment(timegm(&moment), of_moment ? &as : &(format){.date = clock > shown, .time = true}, shown);
    } else if (!*end && as.elapsed && number >= 0 && number <= LAST_DAY) {
        const long long seconds = llround(number * DAY);
        snprintf(shown, SC_SHOWN_SIZE, seconds % 60 ? "%lld:%02lld:%02lld" : "%lld:%02lld", seconds / 3600,
                 seconds / 60 % 60, seconds % 60);
    } else if (!*end && of_moment && number >= 0 && number <= LAST_DAY) {
        /* The calendar from 1900 has a 29 February in that year, so its weekdays before that are one off. */
        const double shift =
            styles->from_1904 ? UNIX_DAY_FROM_1904 : UNIX_DAY_FROM_1900 - (number < 60 && as.date);
        show_moment((time_t)llround((number - shift) * DAY), &as, shown);
    } else if (!*end && number >= 0 && number < 1e18 && number == floor(number) && shows_a_code(&as)) {
        show_in_pattern((long long)number, &as, shown);
    } else if (!*end) {
        /* The second has all the digits that a spreadsheet shows. */
        snprintf(shown, SC_SHOWN_SIZE, fabs(number) < 1e18 && number == floor(number) ? "%.0f" : "%.15g",
                 number + 0.0);
    }
    sc_leave_c_locale(host);
    return sc_span_of(shown);
}

#include "io/packed/number_format.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

#include "core/c_locale.h"
#include "core/numbers.h"

enum { DAY = 86400, LAST_DAY = 2958465, UNIX_DAY_FROM_1900 = 25569, UNIX_DAY_FROM_1904 = 24107 };

typedef struct styles_part {
    sc_int_list *styles, custom; /* the second has a format's id and what it shows in turn */
    bool in_cell_styles;
} styles_part;

static int32_t shown_by_code(const char *code) {
    bool date = false, time = false, month = false;
    if (code[0] == '0' && code[strspn(code, "0")] == '\0')
        return (int32_t)SC_MIN(strlen(code), (size_t)SC_SHOWN_SIZE / 2);
    for (const char *at = code; *at && *at != ';' && !sc_begins_with(at, "general"); at++) {
        const char *close = *at == '"'                     ? strchr(at + 1, '"')
                            : *at == '['                   ? strchr(at, ']')
                            : strchr("\\_*", *at) && at[1] ? at + 1
                                                           : NULL;
        date |= strchr("dDyY", *at) != NULL;
        time |= strchr("hHsS", *at) != NULL;
        month |= sc_lower(*at) == 'm';
        at = close ? close : at;
    }
    return time            ? (date ? SC_SHOWS_DATE_AND_TIME : SC_SHOWS_TIME)
           : date || month ? SC_SHOWS_DATE
                           : SC_SHOWS_GENERAL;
}

static int32_t shown_by_id(const styles_part *self, int64_t id) {
    for (int64_t i = 0; i + 1 < self->custom.count; i += 2)
        if (self->custom.items[i] == id)
            return self->custom.items[i + 1];
    if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31) || (id >= 34 && id <= 36) || (id >= 50 && id <= 58))
        return SC_SHOWS_DATE;
    return id == 22                                                     ? SC_SHOWS_DATE_AND_TIME
           : (id >= 18 && id <= 21) || id == 32 || id == 33 || id == 45 ? SC_SHOWS_TIME
                                                                        : SC_SHOWS_GENERAL;
}

static sumcolor_status open_element(sc_xml *xml, const char *element) {
    enum { MAX_FORMATS = 1024 };
    styles_part *self = xml->context;
    int64_t id = 0;
    sc_span_integer(sc_span_of(sc_xml_attribute(xml, "numFmtId")), &id);
    self->in_cell_styles = xml->depth == 2 ? strcmp(element, "cellXfs") == 0 : self->in_cell_styles;
    if (xml->depth == 3 && strcmp(element, "numFmt") == 0 && self->custom.count < 2 * MAX_FORMATS) {
        sc_push(&self->custom, (int32_t)id);
        sc_push(&self->custom, shown_by_code(sc_xml_attribute(xml, "formatCode")));
    }
    if (self->in_cell_styles && strcmp(element, "xf") == 0)
        sc_push(self->styles, shown_by_id(self, id));
    return self->custom.failed || self->styles->failed ? SC_NO_MEMORY(xml->lines.error) : SUMCOLOR_OK;
}

sumcolor_status sc_read_styles(const sc_file *part, sc_int_list *styles, sumcolor_error *error) {
    styles_part self = {.styles = styles};
    const sumcolor_status status =
        part->size > 0 ? sc_xml_parse(&(sc_xml){.context = &self, .open = open_element}, part, error)
                       : SUMCOLOR_OK;
    sc_int_list_free(&self.custom);
    return status;
}

static void show_moment(double days, int32_t style, bool from_1904, char shown[SC_SHOWN_SIZE]) {
    /* The calendar from 1900 has a 29 February in that year. */
    const double shift = from_1904 ? UNIX_DAY_FROM_1904 : UNIX_DAY_FROM_1900 - (days < 60);
    const time_t seconds = (time_t)llround((days - shift) * DAY);
    struct tm moment = {0};
    gmtime_r(&seconds, &moment);
    const bool has_time = style == SC_SHOWS_TIME || (style == SC_SHOWS_DATE_AND_TIME && seconds % DAY != 0);
    size_t length = style == SC_SHOWS_TIME
                        ? 0
                        : strftime(shown, SC_SHOWN_SIZE, has_time ? "%Y-%m-%d " : "%Y-%m-%d", &moment);
    if (has_time)
        length +=
            strftime(shown + length, SC_SHOWN_SIZE - length, moment.tm_sec ? "%H:%M:%S" : "%H:%M", &moment);
    shown[length] = '\0';
}

sc_span sc_show_number(sc_span stored, int32_t style, bool from_1904, char shown[SC_SHOWN_SIZE]) {
    int64_t whole = 0;
    if (sc_span_length(stored) >= SC_SHOWN_SIZE ||
        (style == SC_SHOWS_GENERAL && sc_span_integer(stored, &whole)))
        return stored;
    char *end = NULL;
    snprintf(shown, SC_SHOWN_SIZE, "%.*s", (int)sc_span_length(stored), stored.begin);
    const locale_t host = sc_enter_c_locale();
    const double number = strtod(shown, &end);
    if (!*end && style < 0 && number >= 0 && number <= LAST_DAY)
        show_moment(number, style, from_1904, shown);
    else if (!*end && fabs(number) < 1e18 && number == floor(number))
        snprintf(shown, SC_SHOWN_SIZE, "%.*lld", SC_MAX(style, 1), (long long)number);
    else if (!*end)
        snprintf(shown, SC_SHOWN_SIZE, "%.15g", number); /* all the digits that a spreadsheet shows */
    sc_leave_c_locale(host);
    return sc_span_of(shown);
}

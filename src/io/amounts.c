#include "io/amounts.h"

#include "core/numbers.h"
#include "io/text/spelling.h"
#include "model/rules.h"

sumcolor_status sc_parse_amount(const sc_lines *place, sc_span text, const char *noun, int64_t *amount) {
    text = sc_span_trim(text);
    const bool whole = sc_whole_number(text, amount);
    if (!whole && !sc_is_number(text)) {
        char wanted[32];
        snprintf(wanted, sizeof wanted, "a %s", noun);
        return sc_unexpected(place, wanted, text);
    }
    if (whole ? *amount < 0 : *text.begin == '-')
        return SC_BAD_LINE(place, "the %s %s is negative", noun, sc_quote_span(text).text);
    if (whole ? *amount > SC_MAX_AMOUNT : strspn(text.begin, "+0123456789") > 13)
        return SC_BAD_LINE(
            place, "the %s %s is over 10^12, so a total could overflow; divide them all by a common factor",
            noun, sc_quote_span(text).text);
    return whole ? SUMCOLOR_OK
                 : SC_BAD_LINE(place,
                               "the %s %s is not a whole number up to 10^12; scale decimals by a power of "
                               "ten, such as 100 for two decimals, and %s",
                               noun, sc_quote_span(text).text,
                               strcmp(noun, "weight") == 0 ? "the best coloring stays the same"
                               : strcmp(noun, "cost") == 0 ? "the other costs too"
                               : sc_span_among(sc_span_of(noun), "duration release deadline")
                                   ? "the other times too"
                                   : "the capacity too");
}

static void skip(sc_span *text, const char *characters) {
    while (text->begin < text->end && strchr(characters, *text->begin))
        text->begin++;
}

static bool take(sc_span *text, const char *mark) {
    const bool found = sc_span_length(*text) >= strlen(mark) && strncmp(text->begin, mark, strlen(mark)) == 0;
    text->begin += found ? strlen(mark) : 0;
    return found;
}

bool sc_ungroup_digits(sc_span text, char digits[SC_AMOUNT_SIZE]) {
    static const char *const MARKS[] = {
        ",", ".", " ", "'", "_", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x89", "\xe2\x80\x99"};
    const size_t lead = strspn(text.begin, "0123456789");
    for (size_t i = 0; lead > 0 && lead <= 3 && *text.begin != '0' && i < SC_LENGTH(MARKS); i++) {
        sc_span rest = {text.begin + lead, text.end};
        size_t length = lead;
        memcpy(digits, text.begin, lead);
        for (sc_span next = rest;
             length + 3 < SC_AMOUNT_SIZE && take(&next, MARKS[i]) && strspn(next.begin, "0123456789") == 3;
             rest = next) {
            memcpy(digits + length, next.begin, 3);
            next.begin += 3;
            length += 3;
        }
        digits[length] = '\0';
        if (length > lead && rest.begin == rest.end)
            return true;
    }
    return false;
}

/* Returns -1 if there is no number. A spreadsheet writes 3.0 for 3. */
static int64_t take_number(sc_span *text) {
    skip(text, " \t");
    sc_span digits = *text;
    int64_t number = -1;
    skip(text, "0123456789");
    digits.end = text->begin;
    if (!take(text, ".."))
        take(text, ".0");
    else
        text->begin = digits.end;
    return sc_span_integer(digits, &number) ? number : -1;
}

sumcolor_status sc_parse_colors(const sc_lines *place, sc_span text, int32_t vertex, sc_int_list *entries) {
    static const char SEPARATORS[] = " \t\n,;|[]{}()";
    const sc_span whole = text;
    for (skip(&text, SEPARATORS); text.begin < text.end; skip(&text, SEPARATORS)) {
        const int64_t first = take_number(&text);
        skip(&text, " \t");
        const bool range = take(&text, "-") || take(&text, "..") || take(&text, "\xe2\x80\x93");
        const int64_t last = range ? take_number(&text) : first;
        if (first < 0 || last < first)
            return sc_unexpected(place, "colors such as 1 3 5-8", whole);
        if (first < 1 || last > SC_MAX_LISTED_COLOR)
            return SC_BAD_LINE(place, "color %lld is outside 1 to %d", (long long)(first < 1 ? first : last),
                               SC_MAX_LISTED_COLOR);
        sc_push(entries, vertex);
        sc_push(entries, (int32_t)first - 1);
        sc_push(entries, (int32_t)last - 1);
    }
    return entries->failed ? SC_NO_MEMORY(place->error) : SUMCOLOR_OK;
}

sumcolor_status sc_parse_color_costs(const char *text, int64_t costs[SUMCOLOR_MAX_SLOTS], int32_t *count,
                                     sumcolor_error *error) {
    static const char BLANKS[] = " \t\r\n";
    *count = 0;
    for (const char *at = text + strspn(text, BLANKS); *at; ++*count) {
        const sc_span item = {at, at + strcspn(at, ",; \t\r\n")};
        if (*count == SUMCOLOR_MAX_SLOTS)
            return SC_BAD_INPUT(error, "--color-costs takes up to %d colors", SUMCOLOR_MAX_SLOTS);
        /* In 1,000 the comma is more likely a separator of thousands. */
        if (!sc_whole_number(item, &costs[*count]) || (at[0] == '0' && sc_is_digit(at[1])))
            return SC_BAD_INPUT(
                error,
                "--color-costs takes whole numbers from 0, such as 1,2,5,9, with no separators "
                "of thousands; that of color %d is '%s'",
                *count + 1, sc_quote_span(item).text);
        at = item.end + strspn(item.end, BLANKS);
        at += *at == ',' || *at == ';';
        at += strspn(at, BLANKS);
    }
    return SUMCOLOR_OK;
}

#include "io/timetable/slot_names.h"

#include "core/numbers.h"
#include "io/text/spelling.h"

/* No name of a slot, or range of two, has more words. */
enum { MOST_WORDS = 16 };

/* The slots that a name stands for lie from `first` to `last`. */
typedef struct extent {
    int32_t first, last;
} extent;

static bool begins_alike(const char *name, sc_span text) {
    for (const char *at = text.begin; at < text.end; at++, name++)
        if (sc_lower(*at) != sc_lower(*name))
            return false;
    return true;
}

static bool is_alike(const char *name, sc_span text) {
    return strlen(name) == sc_span_length(text) && begins_alike(name, text);
}

int32_t sc_find_slot(const sc_calendar *calendar, sc_span name) {
    int32_t found = sc_names_find(&calendar->names, name.begin, sc_span_length(name));
    for (int32_t c = 0; found < 0 && c < calendar->names.count; c++)
        found = is_alike(sc_name(&calendar->names, c), name) ? c : found;
    return found;
}

/* By the slot's day, which may follow the word "day", or by the rest of a name that begins with the day. */
static bool belongs_to(const sc_calendar *calendar, int32_t slot, sc_span text) {
    const char *day = sc_name(&calendar->day_names, calendar->day[slot]),
               *name = sc_name(&calendar->names, slot);
    const bool numbered = sc_span_length(text) > strlen("day") && sc_begins_with(text.begin, "day");
    return is_alike(day, text) ||
           (numbered && is_alike(day, sc_span_trim((sc_span){text.begin + strlen("day"), text.end}))) ||
           (begins_alike(name, sc_span_of(day)) && name[strlen(day)] == ' ' &&
            is_alike(name + strlen(day) + 1, text));
}

static void add_range(sc_int_list *entries, int32_t vertex, extent range) {
    const int32_t entry[] = {vertex, range.first, range.last};
    for (size_t i = 0; entries && i < SC_LENGTH(entry); i++)
        sc_push(entries, entry[i]);
}

/* A number is a slot's before it is a day's. `first` is -1 if it names none. */
static extent look_up(const sc_calendar *calendar, sc_span text, int32_t vertex, sc_int_list *entries) {
    int64_t number = 0;
    int32_t slot = sc_find_slot(calendar, text);
    if (slot < 0 && sc_whole_number(text, &number) && number >= 1 && number <= calendar->names.count)
        slot = (int32_t)number - 1;
    extent found = {slot, slot};
    if (slot >= 0)
        add_range(entries, vertex, found);
    for (int32_t c = 0; slot < 0 && calendar->day && c < calendar->names.count; c++)
        if (belongs_to(calendar, c, text)) {
            found = (extent){found.first < 0 ? c : found.first, c};
            add_range(entries, vertex, (extent){c, c});
        }
    return found;
}

/* A name may have a dash of its own, as a date has, so each is tried as the middle of a range. */
static bool take_item(const sc_calendar *calendar, sc_span text, int32_t vertex, sc_int_list *entries) {
    static const char *const LINKS[] = {"-", "..", "\xe2\x80\x93", " to "};
    if (look_up(calendar, text, vertex, entries).first >= 0)
        return true;
    for (const char *at = text.begin + 1; at < text.end; at++)
        for (size_t i = 0; i < SC_LENGTH(LINKS); i++) {
            if ((size_t)(text.end - at) <= strlen(LINKS[i]) || !sc_begins_with(at, LINKS[i]))
                continue;
            const extent from = look_up(calendar, sc_span_trim((sc_span){text.begin, at}), vertex, NULL),
                         to = look_up(calendar, sc_span_trim((sc_span){at + strlen(LINKS[i]), text.end}),
                                      vertex, NULL);
            if (from.first >= 0 && to.last >= from.first) {
                add_range(entries, vertex, (extent){from.first, to.last});
                return true;
            }
        }
    return false;
}

static bool is_gap(char c) {
    return strchr(" \t\n,;|[]{}'\"", c);
}

bool sc_parse_slots(const sc_calendar *calendar, sc_span text, int32_t vertex, sc_int_list *entries,
                    sc_span *unknown) {
    for (;;) {
        while (text.begin < text.end && is_gap(*text.begin))
            text.begin++;
        const char *ends[MOST_WORDS];
        int32_t words = 0;
        for (const char *at = text.begin; at < text.end && words < MOST_WORDS; at++)
            if (!is_gap(*at) && (at + 1 == text.end || is_gap(at[1])))
                ends[words++] = at + 1;
        if (words == 0)
            return true;
        /* The longest run of words that names something: "Mon AM" is one slot, not a day and every morning.
         */
        while (words > 0 && !take_item(calendar, (sc_span){text.begin, ends[words - 1]}, vertex, entries))
            words--;
        if (words == 0) {
            *unknown = text;
            return false;
        }
        text.begin = ends[words - 1];
    }
}

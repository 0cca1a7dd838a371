/* The examination track of the International Timetabling Competition 2007: after `[Exams:N]`, a line for each
 * exam with its duration and its students. The later sections number the exams from 0. */
#include <strings.h>

#include "io/formats/reader.h"
#include "io/timetable/moments.h"
#include "model/competition.h"
#include "model/occupancy.h"

typedef enum section { EXAMS, PERIODS, ROOMS, RELATIONS, ROOM_RULES, WEIGHTS, SECTIONS } section;

static const char *const TITLES[] = {
    "Exams", "Periods", "Rooms", "PeriodHardConstraints", "RoomHardConstraints", "InstitutionalWeightings"};

enum { NAME_SIZE = 48, ALL_WEIGHTS = 31 };

typedef struct reading {
    sc_reader *reader;
    sc_lines *lines;
    sc_competition *stated;
    int64_t declared[RELATIONS];
    sc_int_list relations;
    unsigned weights; /* a bit for each that has come */
} reading;

static sumcolor_status next_number(reading *self, const char *what, int64_t most, int64_t *number) {
    const sumcolor_status status = sc_next_integer(self->lines, what, number);
    return status || (*number >= 0 && *number <= most)
               ? status
               : SC_BAD_LINE(self->lines, "%s must be from 0 to %lld", what, (long long)most);
}

static sumcolor_status read_exam(reading *self, int32_t exam) {
    int64_t number = 0;
    const sumcolor_status status = next_number(self, "an exam's duration", SC_MAX_TIME, &number);
    if (self->stated)
        self->stated->minutes[exam] = (int32_t)number;
    for (sc_span word = sc_next_word(self->lines); !status && word.begin < word.end;
         word = sc_next_word(self->lines)) {
        if (!sc_span_integer(word, &number))
            return sc_unexpected(self->lines, "a student's number", word);
        const int32_t student = sc_names_add(&self->reader->group_names, word.begin, sc_span_length(word));
        if (student < 0)
            return SC_NO_MEMORY(self->lines->error);
        sc_enrol(self->reader, student, exam);
    }
    return status;
}

static const char *keep_name(reading *self, const char *word, int32_t number, sc_span text) {
    char *name = SC_NEW(&self->reader->carried, char, NAME_SIZE);
    if (name && word)
        snprintf(name, NAME_SIZE, "%s %d", word, number);
    else if (name)
        snprintf(name, NAME_SIZE, "%.*s", (int)SC_MIN(sc_span_length(text), (size_t)NAME_SIZE), text.begin);
    return name;
}

static sumcolor_status read_period(reading *self, int32_t period) {
    const sc_span date = sc_next_word(self->lines), time = sc_next_word(self->lines);
    sc_moment day, hour;
    int64_t minutes = 0;
    if (!sc_parse_moment(date, SC_DAY_FIRST, &day) || !day.date.year)
        return sc_unexpected(self->lines, "a date such as 15:04:2005", date);
    if (!sc_parse_moment(time, SC_DAY_FIRST, &hour) || hour.start < 0)
        return sc_unexpected(self->lines, "a time such as 09:30:00", time);
    sumcolor_status status = next_number(self, "a period's duration", 7 * SC_MINUTES_IN_DAY, &minutes);
    if (!status && minutes == 0)
        status = SC_BAD_LINE(self->lines, "the period has a duration of 0");
    self->stated->periods[period] = (sumcolor_slot){keep_name(self, "period", period, date),
                                                    keep_name(self, NULL, 0, date),
                                                    day.date.year,
                                                    day.date.month,
                                                    day.date.day,
                                                    .start = hour.start,
                                                    .minutes = (int32_t)minutes,
                                                    .seats = -1,
                                                    .most_vertices = -1};
    return status
               ? status
               : next_number(self, "a period's penalty", SC_MAX_AMOUNT, &self->stated->period_costs[period]);
}

static sumcolor_status read_room(reading *self, int32_t number) {
    sumcolor_room *room = &self->stated->rooms[number];
    room->name = keep_name(self, "room", number, (sc_span){0});
    const sumcolor_status status = next_number(self, "a room's seats", SC_MAX_SEATS, &room->seats);
    return status ? status : next_number(self, "a room's penalty", SC_MAX_AMOUNT, &room->cost);
}

static sumcolor_status read_constraint(reading *self, section in) {
    int64_t exam = 0, other = 0;
    if (next_number(self, "an exam's number", self->declared[EXAMS] - 1, &exam))
        return SUMCOLOR_BAD_INPUT;
    const sc_span word = sc_next_word(self->lines);
    if (!sc_span_among(word, in == ROOM_RULES ? "room_exclusive" : "after exam_coincidence exclusion"))
        return sc_unexpected(
            self->lines, in == ROOM_RULES ? "ROOM_EXCLUSIVE" : "AFTER, EXAM_COINCIDENCE or EXCLUSION", word);
    if (in == ROOM_RULES) {
        self->stated->alone[exam] = true;
        return SUMCOLOR_OK;
    }
    if (next_number(self, "an exam's number", self->declared[EXAMS] - 1, &other))
        return SUMCOLOR_BAD_INPUT;
    sc_push(&self->relations, (int32_t)other);
    sc_push(&self->relations, sc_span_is(word, "after")       ? SUMCOLOR_BEFORE
                              : sc_span_is(word, "exclusion") ? SUMCOLOR_APART
                                                              : SUMCOLOR_TOGETHER);
    sc_push(&self->relations, (int32_t)exam);
    return SUMCOLOR_OK;
}

static sumcolor_status read_weight(reading *self) {
    static const char *const WORDS[] = {"twoinarow", "twoinaday", "periodspread", "nonmixeddurations",
                                        "frontload"};
    sc_competition *stated = self->stated;
    int64_t *const weights[] = {&stated->in_a_row, &stated->in_a_day, &stated->spread,
                                &stated->mixed_durations, stated->front_load};
    const sc_span word = sc_next_word(self->lines);
    size_t kind = 0;
    while (kind < SC_LENGTH(WORDS) && !sc_span_is(word, WORDS[kind]))
        kind++;
    if (kind == SC_LENGTH(WORDS))
        return sc_unexpected(self->lines,
                             "TWOINAROW, TWOINADAY, PERIODSPREAD, NONMIXEDDURATIONS or FRONTLOAD", word);
    self->weights |= 1U << kind;
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t i = 0; !status && i < (weights[kind] == stated->front_load ? 3 : 1); i++)
        status = next_number(self, "a weighting", SC_MAX_AMOUNT, &weights[kind][i]);
    return status;
}

static sumcolor_status read_row(reading *self, section in, int32_t row) {
    if (in < RELATIONS && row >= self->declared[in])
        return SC_BAD_LINE(self->lines, "more %s than the %lld that it declares",
                           in == EXAMS     ? "exams"
                           : in == PERIODS ? "periods"
                                           : "rooms",
                           (long long)self->declared[in]);
    const sumcolor_status status = in == EXAMS     ? read_exam(self, row)
                                   : in == PERIODS ? read_period(self, row)
                                   : in == ROOMS   ? read_room(self, row)
                                   : in == WEIGHTS ? read_weight(self)
                                                   : read_constraint(self, in);
    const sc_span rest = sc_next_word(self->lines);
    return status || rest.begin == rest.end ? status : sc_unexpected(self->lines, "the line to end", rest);
}

/* `in` becomes SECTIONS for a title that is none of them. */
static sumcolor_status open_section(reading *self, section *in) {
    const sc_span line = self->lines->rest;
    const char *close = memchr(line.begin, ']', sc_span_length(line)),
               *colon = close ? memchr(line.begin, ':', (size_t)(close - line.begin)) : NULL;
    const sc_span title = close ? sc_span_trim((sc_span){line.begin + 1, colon ? colon : close}) : line;
    for (*in = EXAMS; *in < SECTIONS && (sc_span_length(title) != strlen(TITLES[*in]) ||
                                         strncasecmp(title.begin, TITLES[*in], strlen(TITLES[*in])) != 0);)
        ++*in;
    if (*in == SECTIONS || (*in < RELATIONS && self->declared[*in] >= 0))
        return sc_unexpected(self->lines,
                             self->declared[EXAMS] < 0 ? "the number of exams, as in [Exams:607]"
                                                       : "a section of ITC 2007 that has not come yet",
                             line);
    if (*in >= RELATIONS)
        return SUMCOLOR_OK;
    int64_t *count = &self->declared[*in];
    if (!colon || !sc_span_integer(sc_span_trim((sc_span){colon + 1, close}), count) || *count < 0)
        return SC_BAD_LINE(self->lines, "expected the number of %s, as in [%s:607]",
                           *in == EXAMS ? "exams" : "rows", TITLES[*in]);
    if (*in == EXAMS ? sc_declare_size(self->reader, *count, 0) : *count > SUMCOLOR_MAX_SLOTS)
        return *in == EXAMS ? SUMCOLOR_BAD_INPUT
                            : SC_BAD_LINE(self->lines, "there can be up to %d of these", SUMCOLOR_MAX_SLOTS);
    sc_arena *arena = &self->reader->carried;
    if (*in == EXAMS && self->stated) {
        self->stated->minutes = SC_NEW(arena, int32_t, *count);
        self->stated->alone = SC_NEW(arena, bool, *count);
    } else if (*in == PERIODS) {
        self->stated->periods = SC_NEW(arena, sumcolor_slot, *count);
        self->stated->period_costs = SC_NEW(arena, int64_t, *count);
    } else if (*in == ROOMS) {
        self->stated->rooms = SC_NEW(arena, sumcolor_room, *count);
    }
    return arena->failed ? SC_NO_MEMORY(self->lines->error) : SUMCOLOR_OK;
}

static sumcolor_status read_sections(reading *self) {
    sumcolor_status status = SUMCOLOR_OK;
    bool more = sc_next_data_line(self->lines);
    if (!more || !sc_begins_with(self->lines->rest.begin, "[exams"))
        return SC_BAD_LINE(self->lines, "expected the number of exams, as in [Exams:607]");
    for (section in = EXAMS; !status && more && (self->stated || self->declared[EXAMS] < 0);) {
        int32_t rows = 0;
        status = open_section(self, &in);
        while (!status && (more = sc_next_data_line(self->lines)) && *self->lines->rest.begin != '[')
            status = read_row(self, in, rows++);
        if (!status && in < RELATIONS && rows < self->declared[in])
            status = SC_BAD_LINE(self->lines, "it declares %lld %s but lists %d; it may be cut off",
                                 (long long)self->declared[in],
                                 in == EXAMS     ? "exams"
                                 : in == PERIODS ? "periods"
                                                 : "rooms",
                                 rows);
    }
    return status;
}

static sumcolor_status hand_over(reading *self) {
    sc_reader *reader = self->reader;
    if (self->declared[PERIODS] < 1 || self->declared[ROOMS] < 1 || !self->weights)
        return SC_BAD_LINE(self->lines,
                           "it lacks %s, and may be cut off; --objective sum takes its conflicts alone",
                           self->declared[PERIODS] < 1 ? "the periods"
                           : self->declared[ROOMS] < 1 ? "the rooms"
                                                       : "the weightings");
    if (self->weights != ALL_WEIGHTS)
        SC_WARN(reader, "%s", "it has only some of the five weightings, and the others are 0");
    self->stated->relations = SC_NEW(&reader->carried, int32_t, self->relations.count);
    if (reader->carried.failed || self->relations.failed)
        return SC_NO_MEMORY(self->lines->error);
    for (int64_t i = 0; i < self->relations.count; i++)
        self->stated->relations[i] = self->relations.items[i];
    self->stated->relation_count = (int32_t)(self->relations.count / 3);
    self->stated->period_count = (int32_t)self->declared[PERIODS];
    self->stated->room_count = (int32_t)self->declared[ROOMS];
    reader->competition = self->stated;
    snprintf(reader->meaning, sizeof reader->meaning,
             "; with %d periods, %d room%s, and the rules and costs of ITC 2007", self->stated->period_count,
             self->stated->room_count, self->stated->room_count == 1 ? "" : "s");
    return SUMCOLOR_OK;
}

sumcolor_status sc_read_itc2007(sc_reader *reader) {
    const bool whole = reader->settings->whole_competition;
    reading self = {reader, &reader->lines, whole ? SC_NEW(&reader->carried, sc_competition, 1) : NULL,
                    .declared = {-1, -1, -1}};
    sumcolor_status status =
        reader->carried.failed ? SC_NO_MEMORY(reader->lines.error) : read_sections(&self);
    reader->first_id = 0;
    sc_say_enrolments(reader, "exams", "students");
    if (!whole)
        snprintf(reader->meaning, sizeof reader->meaning,
                 "; periods, rooms and other constraints are left out");
    /* A file of exams alone is a graph like any other. */
    if (!status && whole &&
        (self.declared[PERIODS] > 0 || self.declared[ROOMS] > 0 || self.weights || self.relations.count))
        status = hand_over(&self);
    sc_int_list_free(&self.relations);
    return status;
}

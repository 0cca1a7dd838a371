#include "io/timetable/row_slots.h"

#include "core/text.h"
#include "io/amounts.h"
#include "io/text/spelling.h"
#include "io/timetable/slot_names.h"
#include "io/timetable/slot_times.h"
#include "model/terms/allowed.h"
#include "model/words.h"

typedef struct reading {
    const sc_vertex_table *s;
    sc_lines place;
    int32_t row, count;
    sc_slot_query query;
    bool narrowed, by_day;
    bool left[SUMCOLOR_MAX_SLOTS],
        named[SUMCOLOR_MAX_SLOTS]; /* by all the columns so far, and by the one in hand */
} reading;

/* A list may spill into the cells after it that have no heading. Blanks between cells may be inside a name.
 */
static sc_text list_in(const sc_vertex_table *s, int32_t row, int32_t first) {
    const sc_table *table = &s->side.table;
    const bool spills = first > SC_MAX(s->vertex_column, s->cost_column) &&
                        !sc_heading_of(&s->side.header, first + 1)->text[0];
    sc_text text = {0};
    for (int32_t column = first; column < (spills ? sc_width(table, row) : first + 1); column++) {
        sc_text_put(&text, column == first ? "" : table->dialect.separator == SC_BLANKS ? " " : ",");
        sc_text_put(&text, sc_cell_text(table, row, column).begin);
    }
    sc_text_add(&text, "", 1);
    return text;
}

static sumcolor_status refuse(const reading *self, sc_span text) {
    const sumcolor_graph *graph = self->s->side.graph;
    if (self->query.doubtful.month)
        return sc_refuse_doubtful_date(&self->place, text, self->query.doubtful);
    return SC_BAD_LINE(&self->place,
                       "'%s' is no slot or day of the calendar, nor a range of them from earlier to later; "
                       "its %d slots go from %s to %s%s",
                       sc_quote_span(text).text, self->count, sc_quote_color(graph, 1).text,
                       sc_quote_color(graph, self->count).text,
                       !self->query.calendar->dated   ? ", and have no dates"
                       : !self->query.calendar->timed ? ", and have no times"
                                                      : "");
}

static void narrow(reading *self) {
    for (int32_t c = 0; c < self->count; c++) {
        self->left[c] = self->named[c] && (self->left[c] || !self->narrowed);
        self->named[c] = false;
    }
    self->narrowed = true;
}

/* Beside a day, a number counts that day's slots, unless it is the number of one of them. Returns false if
 * the day has too few. */
static bool count_within_days(reading *self, int64_t number, bool always) {
    const sc_calendar *calendar = self->query.calendar;
    if (!always && number >= 1 && number <= self->count && self->left[number - 1])
        return self->named[number - 1] = true;
    bool found = false, any = false;
    for (int32_t c = 0, place = 0; c < self->count; c++) {
        place = c > 0 && sc_on_one_day(calendar, c, c - 1) ? place + 1 : 1;
        found |= self->named[c] = self->left[c] && place == number;
        any |= self->left[c];
    }
    return found || !any || (always && count_within_days(self, number, false));
}

static sumcolor_status read_column(reading *self, int32_t column) {
    const sc_heading *heading = sc_heading_of(&self->s->side.header, column);
    const bool of_days = heading->meaning == SC_MEANS_DAY || heading->meaning == SC_MEANS_DATE;
    sc_text text = list_in(self->s, self->row, column);
    if (text.failed)
        return SC_NO_MEMORY(self->place.error);
    sc_span list = sc_span_of(text.chars), unknown = list;
    int64_t number = 0;
    char day[32];
    const bool numbered = sc_whole_number(list, &number);
    snprintf(day, sizeof day, "day %lld", (long long)number);
    const bool known =
        numbered && self->by_day && !of_days
            ? count_within_days(self, number, strcmp(heading->nouns, "sessions") == 0)
            : (numbered && of_days && sc_parse_slots(&self->query, sc_span_of(day), &(sc_span){0})) ||
                  sc_parse_slots(&self->query, list, &unknown);
    const sumcolor_status status = known ? SUMCOLOR_OK : refuse(self, unknown);
    if (list.begin < list.end) {
        self->by_day |= of_days;
        narrow(self);
    }
    sc_text_free(&text);
    return status;
}

static sc_span join_cells(const reading *self, sc_column_set columns, char text[SUMCOLOR_NAME_SIZE]) {
    text[0] = '\0';
    for (int32_t column = 0; column < SC_JUDGED_COLUMNS; column++)
        if (columns & sc_column_bit(column) &&
            sc_kind(&self->s->side.table, self->row, column) > SC_CELL_MISSING)
            snprintf(text + strlen(text), SUMCOLOR_NAME_SIZE - strlen(text), "%s%s", text[0] ? " " : "",
                     sc_cell_text(&self->s->side.table, self->row, column).begin);
    return sc_span_of(text);
}

static sumcolor_status read_range(reading *self) {
    char texts[2][SUMCOLOR_NAME_SIZE], both[2 * sizeof(sc_quote) + 8];
    const sc_span from = join_cells(self, self->s->from_columns, texts[0]),
                  to = join_cells(self, self->s->to_columns, texts[1]);
    if (from.begin == from.end && to.begin == to.end)
        return SUMCOLOR_OK;
    if (from.begin == from.end || to.begin == to.end)
        return SC_BAD_LINE(&self->place,
                           "'%s' has no other end, and could be one day or all the rest; fill in both",
                           sc_quote_span(from.begin < from.end ? from : to).text);
    snprintf(both, sizeof both, "%s to %s", sc_quote_span(from).text, sc_quote_span(to).text);
    if (!sc_take_slot_range(&self->query, from, to))
        return refuse(self, sc_span_of(both));
    narrow(self);
    return SUMCOLOR_OK;
}

static sumcolor_status read_slots(const sc_vertex_table *s, int32_t row, int32_t owner,
                                  sc_int_list *entries) {
    const sc_calendar *calendar = s->side.graph->rules.calendar;
    reading self = {
        s, sc_place_of_row(&s->side.table, row), row, calendar->names.count,
        .query = {.calendar = calendar, .order = s->date_order, .within = s->kind == SC_ALLOWED_VALUES}};
    self.query.chosen = self.named;
    sumcolor_status status = read_range(&self);
    /* The days come first, since a session may count within them. */
    for (int32_t pass = 0; pass < 2; pass++)
        for (int32_t column = 0; !status && column < SC_JUDGED_COLUMNS; column++) {
            const sc_meaning meaning = s->side.header.headings[column].meaning;
            if (s->time_columns & sc_column_bit(column) &&
                pass == (meaning != SC_MEANS_DAY && meaning != SC_MEANS_DATE))
                status = read_column(&self, column);
        }
    for (int32_t c = 0, first = 0; !status && c < self.count; c++) {
        first = self.left[c] ? first : c + 1;
        if (self.left[c] && (c + 1 == self.count || !self.left[c + 1]))
            sc_push_range(entries, owner, first, c);
    }
    return !status && entries->failed ? SC_NO_MEMORY(self.place.error) : status;
}

sumcolor_status sc_read_row_colors(const sc_vertex_table *s, int32_t row, int32_t owner,
                                   sc_int_list *entries) {
    if (s->side.graph->rules.calendar)
        return read_slots(s, row, owner, entries);
    const sc_lines place = sc_place_of_row(&s->side.table, row);
    sc_text text = list_in(s, row, s->value_column);
    const sumcolor_status status = text.failed
                                       ? SC_NO_MEMORY(place.error)
                                       : sc_parse_colors(&place, sc_span_of(text.chars), owner, entries);
    sc_text_free(&text);
    return status;
}

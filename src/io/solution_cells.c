#include "io/solution_cells.h"

#include <stdlib.h>

#include "core/control.h"
#include "io/sheets/columns.h"
#include "io/vertex_lookup.h"
#include "model/terms/capacity.h"
#include "model/words.h"

typedef enum time_column { DAY, WEEKDAY, DATE, START, END, TIME_COLUMNS } time_column;

static const char *const HEADINGS[] = {"day", "weekday", "date", "start", "end"};

/* Seats are negative until the end where they were not stated: minus the rows that had the room. */
enum { UNSTATED = -1 };

sumcolor_status sc_begin_solution_cells(sc_solution_cells *self, const sc_vertex_table *s, int32_t *colors,
                                        bool partial) {
    const sumcolor_graph *graph = s->side.graph;
    const sc_table *table = &s->side.table;
    const bool checks_times = s->own && graph->rules.calendar && !table->file->times_as_written;
    *self = (sc_solution_cells){s, colors, partial,
                                .room = sc_column_under(s, "room rooms roomname roomid venue"),
                                .seats = sc_column_under(s, "seats")};
    for (time_column i = DAY; i < TIME_COLUMNS; i++)
        self->times[i] = checks_times && !(partial && i == END) ? sc_column_under(s, HEADINGS[i]) : -1;
    if (graph->rules.rooms.count == 0) {
        if (self->room >= 0)
            sc_log(table->file->control, SUMCOLOR_LOG_WARNING,
                   "%s: its rooms are neither checked nor kept without --rooms", table->file->name);
        self->room = -1;
        return SUMCOLOR_OK;
    }
    if (s->side.header.row < 0 || (!s->own && table->dialect.separator == SC_BLANKS && self->room < 0))
        self->room = SC_MAX(s->vertex_column + s->name_columns - 1, s->value_column) + 1;
    self->by_student = graph->groups.count > 0 && sc_column_under(s, graph->labels.words.group[0]) >= 0;
    SC_ZERO(colors + graph->vertices, sc_coloring_length(graph) - graph->vertices);
    self->room_of = calloc((size_t)table->texts.count + 1, sizeof *self->room_of);
    return self->room_of && sc_look_up_absentees(graph, SUMCOLOR_ROOM, table, self->room_of)
               ? SUMCOLOR_OK
               : SC_NO_MEMORY(table->error);
}

/* A spreadsheet may have saved the date with the day or the month first. */
static bool is_date_of(const sumcolor_slot *slot, sc_span text) {
    const sc_date own = {slot->year, slot->month, slot->day_of_month};
    sc_moment first, second;
    sc_parse_moment(text, SC_DAY_FIRST, &first);
    sc_parse_moment(text, SC_MONTH_FIRST, &second);
    return own.month && (sc_same_date(first.date, own) || sc_same_date(second.date, own));
}

static bool agrees(const sumcolor_graph *graph, const sumcolor_slot *slot, int32_t vertex, time_column kind,
                   sc_span text) {
    char label[SUMCOLOR_TEXT_SIZE], cell[SUMCOLOR_TEXT_SIZE];
    sc_moment moment;
    sc_parse_time(text, SC_DAY_FIRST, false, &moment);
    const int32_t time = kind == START ? slot->start : sc_end_time(graph, slot, vertex);
    if (kind >= START)
        return time < 0 || moment.start == time % SC_MINUTES_IN_DAY ||
               (kind == END && moment.start == sc_end_time(graph, slot, SC_NONE) % SC_MINUTES_IN_DAY);
    if (kind == WEEKDAY || (kind == DATE && !slot->month))
        return kind == DATE || !slot->weekday || moment.weekday == slot->weekday;
    sumcolor_name_as_utf8(slot->day ? slot->day : "", label);
    sumcolor_name_as_utf8(text.begin, cell);
    return !slot->day || strcmp(label, cell) == 0 || (cell[0] == '\'' && strcmp(label, cell + 1) == 0) ||
           is_date_of(slot, text) ||
           (!moment.date.month && moment.weekday && moment.weekday == slot->weekday &&
            !strpbrk(cell, "0123456789"));
}

static sumcolor_status check_times(const sc_solution_cells *self, int32_t row, int32_t vertex,
                                   int32_t color) {
    const sc_table *table = &self->table->side.table;
    const sumcolor_graph *graph = self->table->side.graph;
    const sumcolor_slot *slot = sumcolor_graph_slot(graph, color);
    for (time_column i = DAY; slot && i < TIME_COLUMNS; i++) {
        const sc_span text = sc_cell_text(table, row, self->times[i]);
        if (text.begin < text.end && !agrees(graph, slot, vertex, i, text))
            return SC_BAD_ROW(table, row,
                              "the %s '%s' is not that of the slot '%s'; to move %s, change its slot number "
                              "and its slot, and change or empty the day and times",
                              HEADINGS[i], sc_quote_span(text).text, sc_quote_color(graph, color).text,
                              sc_quote_vertex(graph, vertex).text);
    }
    return SUMCOLOR_OK;
}

static sumcolor_status add_room(const sc_solution_cells *self, int32_t row, int32_t vertex, int32_t room,
                                int64_t seats) {
    const sumcolor_graph *graph = self->table->side.graph;
    const int32_t count = sc_part_count(&graph->rules, vertex);
    sc_part *part = sc_parts_of(graph, self->colors, vertex), *end = part + count;
    while (part < end && part->room && part->room != room + 1)
        part++;
    if (part < end)
        *part = (sc_part){room + 1, seats == UNSTATED ? SC_MIN(part->seats, 0) - 1
                                                      : (int32_t)SC_MIN(seats, SC_MAX_SEATS)};
    if (part < end || self->partial)
        return SUMCOLOR_OK;
    const sc_lines place = sc_place_of_row(&self->table->side.table, row);
    sc_explain_line(&place, "%s is in more than %d room%s, but it is split only over as few as hold it",
                    sc_quote_vertex(graph, vertex).text, count, count == 1 ? "" : "s");
    return SUMCOLOR_WRONG;
}

/* The room with the longest name that the text begins with, before its seats, a separator or the end. Moves
 * on past it. */
static int32_t take_room(const sc_rooms *rooms, sc_span *text, int64_t *seats) {
    int32_t found = -1;
    size_t longest = 0;
    for (int32_t room = 0; room < rooms->count; room++) {
        char utf8[SUMCOLOR_TEXT_SIZE];
        const char *name = rooms->list[room].name;
        name = strncmp(text->begin, name, strlen(name)) == 0 ? name : sumcolor_name_as_utf8(name, utf8);
        const size_t length = strlen(name);
        if (length > longest && strncmp(text->begin, name, length) == 0 &&
            strchr(" (;,+", text->begin[length])) {
            found = room;
            longest = length;
        }
    }
    const char *at = text->begin + longest + strspn(text->begin + longest, " "),
               *close = *at == '(' ? strchr(at, ')') : NULL;
    *seats = UNSTATED;
    at = close && sc_span_integer((sc_span){at + 1, close}, seats) && *seats >= 0 ? close + 1 : at;
    text->begin = found < 0 ? text->begin : at + strspn(at, " ;,+");
    return found;
}

static sumcolor_status read_rooms(const sc_solution_cells *self, int32_t row, int32_t vertex) {
    const sc_side_table *side = &self->table->side;
    const int32_t text = sc_cell(&side->table, row, self->room);
    int64_t seats = UNSTATED;
    if (text == SC_NO_TEXT || self->room_of[text] >= 0)
        return text == SC_NO_TEXT ? SUMCOLOR_OK
               : sc_kind(&side->table, row, self->seats) > SC_CELL_MISSING &&
                       sc_read_amount(side, row, self->seats, "number of seats", &seats)
                   ? SUMCOLOR_BAD_INPUT
                   : add_room(self, row, vertex, self->room_of[text], seats);
    sumcolor_status status = SUMCOLOR_OK;
    sc_span rest = sc_cell_text(&side->table, row, self->room);
    for (rest.begin += *rest.begin == '\''; rest.begin < rest.end && !status;) {
        const int32_t room = take_room(&side->graph->rules.rooms, &rest, &seats);
        /* In a repair, the room may have been given up. */
        if (room < 0)
            return self->partial
                       ? SUMCOLOR_OK
                       : SC_BAD_ROW(&side->table, row, "there is no room %s", sc_quote_span(rest).text);
        status = add_room(self, row, vertex, room, seats);
    }
    return status;
}

sumcolor_status sc_read_solution_cells(const sc_solution_cells *self, int32_t row, int32_t vertex,
                                       int32_t color) {
    const sumcolor_status status = check_times(self, row, vertex, color);
    return status || self->room < 0 ? status : read_rooms(self, row, vertex);
}

void sc_end_solution_cells(const sc_solution_cells *self) {
    const sumcolor_graph *graph = self->table->side.graph;
    for (int32_t v = 0; self->room >= 0 && v < graph->vertices; v++) {
        sc_part *parts = sc_parts_of(graph, self->colors, v);
        const int32_t count = sc_part_count(&graph->rules, v);
        int64_t left = sc_size(&graph->rules, v), rows = 0;
        for (int32_t i = 0; i < count; i++)
            rows += SC_MAX(-parts[i].seats, 0);
        const bool counted = self->by_student && rows == left;
        for (int32_t i = 0; i < count && parts[i].room; left -= parts[i++].seats) {
            const bool last = i + 1 == count || !parts[i + 1].room;
            if (last && (parts[i].seats < 0 || self->partial))
                parts[i].seats = (int32_t)SC_MAX(left, 0);
            else if (parts[i].seats < 0)
                parts[i].seats = counted ? -parts[i].seats
                                         : (int32_t)SC_MIN(SC_MAX(left, 0),
                                                           graph->rules.rooms.list[parts[i].room - 1].seats);
        }
    }
}

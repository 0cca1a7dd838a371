/* The colors that vertices may not take, and when people and rooms are away. Headings say whom a row names,
 * or else the names do. */
#include "io/timetable/row_slots.h"
#include "io/timetable/tables.h"
#include "model/words.h"

typedef unsigned kinds;

enum {
    STUDENTS = 1 << SUMCOLOR_GROUP,
    STAFF = 1 << SUMCOLOR_FURTHER_GROUP,
    ROOMS = 1 << SUMCOLOR_ROOM,
    VERTICES = 1 << SC_ABSENT_VERTEX,
    ANYONE = 2 * VERTICES - 1
};

typedef struct reading {
    sc_absences *absences;
    int64_t had[SC_ABSENT_VERTEX + 1];
    kinds of_column[SC_JUDGED_COLUMNS];
    int32_t kind_column;
} reading;

static kinds kinds_of(sc_meaning meaning) {
    return meaning == SC_MEANS_ROOM                                ? ROOMS
           : meaning == SC_MEANS_LEARNER                           ? STUDENTS
           : meaning == SC_MEANS_PERSON                            ? STUDENTS | STAFF
           : meaning == SC_MEANS_VERTEX || sc_means_taken(meaning) ? VERTICES
                                                                   : 0;
}

static int32_t owner_in(const sc_vertex_table *s, int32_t row, int32_t column, int32_t kind) {
    const int32_t text = sc_cell(&s->side.table, row, column);
    if (kind == SC_ABSENT_VERTEX)
        return column == s->vertex_column ? sc_vertex_of_row(s, row, 0)
                                          : sc_vertex_in_cell(&s->side, row, column);
    return text == SC_NO_TEXT ? -1 : s->absentee_of[kind][text];
}

static kinds kinds_named(const sc_vertex_table *s, int32_t row, int32_t column) {
    kinds found = 0;
    for (int32_t kind = 0; kind <= SC_ABSENT_VERTEX; kind++)
        found |= (kinds)(owner_in(s, row, column, kind) >= 0) << kind;
    return found;
}

static void find_columns(const sc_vertex_table *s, reading *self) {
    const sc_header *header = &s->side.header;
    self->kind_column = sc_column_under(s, "type kind category role");
    for (int32_t column = 0; column < SC_JUDGED_COLUMNS; column++) {
        const bool free = column == s->vertex_column ||
                          !((s->time_columns | s->from_columns | s->to_columns) & sc_column_bit(column) ||
                            column == s->value_column);
        const bool lecturers = sc_mentions(
            sc_cell_text(&s->side.table, header->row, column - header->shift),
            "staff teacher instructor lecturer professor tutor invigilator examiner speaker presenter");
        self->of_column[column] = !free ? 0 : lecturers ? STAFF : kinds_of(header->headings[column].meaning);
    }
    if (self->of_column[s->vertex_column])
        return;
    /* Students and exams are often numbered alike, and then the table is about the exams. */
    kinds all = ANYONE;
    for (int32_t row = header->first_row; row < header->end_row; row++)
        all &= kinds_named(s, row, s->vertex_column);
    self->of_column[s->vertex_column] =
        all & VERTICES && self->kind_column < 0 ? VERTICES | (all & ROOMS) : ANYONE;
}

static sumcolor_status refuse_stranger(const sc_vertex_table *s, int32_t row, int32_t column, kinds wanted) {
    const sumcolor_graph *graph = s->side.graph;
    const sc_quote name = sc_quote_span(sc_cell_text(&s->side.table, row, column));
    if (wanted == VERTICES ||
        (wanted == ANYONE && !graph->groups.count && !graph->also.count && !graph->rules.rooms.count))
        return column == s->vertex_column ? sc_refuse_unknown_vertex(s, row, s->side.table.error)
                                          : SC_BAD_ROW(&s->side.table, row, "the graph has no %s %s",
                                                       SC_VERTEX_WORD(graph), name.text);
    return SC_BAD_ROW(&s->side.table, row, "the graph has no %s%s %s%s",
                      wanted & VERTICES ? SC_VERTEX_WORD(graph) : "",
                      wanted & VERTICES    ? ", person or room"
                      : wanted == ROOMS    ? "room"
                      : wanted == STUDENTS ? graph->labels.words.group[0]
                                           : "person",
                      name.text,
                      wanted == ROOMS && !graph->rules.rooms.count ? "; give the rooms with --rooms"
                      : wanted & STAFF && !graph->also.count       ? "; --also says whose exams are whose"
                                                                   : "");
}

/* A vertex goes before a person, who may only be named as its teacher. */
static sumcolor_status find_owner(const sc_vertex_table *s, const reading *self, int32_t row, int32_t *column,
                                  kinds *found) {
    const sc_table *table = &s->side.table;
    const kinds stated = kinds_of(sc_read_heading(sc_cell_text(table, row, self->kind_column)).meaning);
    kinds wanted = self->of_column[s->vertex_column], in_row = 0;
    int32_t best = -1;
    *column = s->vertex_column;
    *found = 0;
    for (int32_t c = 0; c < SC_MIN(sc_width(table, row), SC_JUDGED_COLUMNS); c++) {
        const kinds possible = self->of_column[c] == ANYONE && stated ? stated : self->of_column[c],
                    named = kinds_named(s, row, c) & possible;
        const int32_t rank = 4 * (possible == VERTICES) + 2 * (named != 0) + (c == s->vertex_column);
        if (!possible || sc_cell(table, row, c) == SC_NO_TEXT)
            continue;
        in_row |= named;
        if (rank > best) {
            best = rank;
            wanted = possible;
            *column = c;
            *found = named;
        }
    }
    if (!*found)
        return refuse_stranger(s, row, *column, wanted);
    if (*found & (*found - 1) && *found != (STUDENTS | STAFF))
        return SC_BAD_ROW(table, row, "%s could be %s or %s; head the column 'exam', 'person' or 'room'",
                          sc_quote_span(sc_cell_text(table, row, *column)).text,
                          *found & VERTICES ? "an exam" : "a person", *found & ROOMS ? "a room" : "a person");
    return in_row & ROOMS && in_row != ROOMS
               ? SC_BAD_ROW(table, row, "%s",
                            "it names a room beside somebody else; a row is for an exam, a person or a room")
               : SUMCOLOR_OK;
}

static sumcolor_status read_rows(const sc_vertex_table *s, void *context) {
    reading *self = context;
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t kind = 0; kind <= SC_ABSENT_VERTEX; kind++)
        self->absences->of[kind].count = self->had[kind];
    find_columns(s, self);
    for (int32_t row = s->side.header.first_row; row < s->side.header.end_row && !status; row++) {
        int32_t column = 0;
        kinds found = 0;
        status = find_owner(s, self, row, &column, &found);
        for (int32_t kind = 0; !status && kind <= SC_ABSENT_VERTEX; kind++)
            if (found >> kind & 1)
                status =
                    sc_read_row_colors(s, row, owner_in(s, row, column, kind), &self->absences->of[kind]);
        for (int32_t nth = 1, item;
             !status && found == VERTICES && (item = sc_vertex_of_row(s, row, nth)) >= 0; nth++)
            status = sc_read_row_colors(s, row, item, &self->absences->of[SC_ABSENT_VERTEX]);
    }
    return status;
}

sumcolor_status sc_read_absences(const sumcolor_graph *graph, const char *path, sc_absences *absences,
                                 sumcolor_control *control, sumcolor_error *error) {
    reading self = {.absences = absences};
    for (int32_t kind = 0; kind <= SC_ABSENT_VERTEX; kind++)
        self.had[kind] = absences->of[kind].count;
    return sc_read_vertex_table(graph, path, SC_FORBIDDEN_VALUES, read_rows, &self, control, error);
}

#include "io/vertex_table.h"

#include "io/amounts.h"
#include "io/sheets/own_columns.h"
#include "io/solution_competition.h"
#include "io/solution_json.h"
#include "io/source.h"
#include "io/text/literal.h"
#include "io/timetable/slot_names.h"
#include "io/timetable/slot_times.h"
#include "io/vertex_lookup.h"
#include "model/coloring.h"
#include "model/relabel.h"
#include "model/subject.h"
#include "model/words.h"

#define TIMES (SC_MEANING(COLOR) | SC_MEANING(DAY) | SC_MEANING(DATE) | SC_MEANING(TIME))
#define JOB_TIMES (SC_MEANING(DURATION) | SC_MEANING(RELEASE) | SC_MEANING(DEADLINE))
#define HEAD_COUNTS (SC_MEANING(COUNT) | SC_MEANING(LEARNER) | SC_MEANING(PERSON))

static const sc_role ROLES[] = {
    [SC_COLOR_VALUES] = {"colors", "color colour slotnumber", {SC_MEANING(COLOR)}},
    [SC_WEIGHT_VALUES] = {"weights", "weight weights", {SC_MEANING(WEIGHT), HEAD_COUNTS | SC_MEANING(SIZE)}},
    [SC_SIZE_VALUES] = {"sizes", "size sizes", {SC_MEANING(SIZE), HEAD_COUNTS}},
    [SC_DURATION_VALUES] = {"durations", "duration durations", {SC_MEANING(DURATION)}},
    [SC_ATTRIBUTE_VALUES] = {"durations, releases, deadlines, weights, sizes or titles",
                             "duration",
                             {JOB_TIMES | SC_MEANING(WEIGHT) | SC_MEANING(SIZE), SC_MEANING(LABEL)}},
    [SC_ALLOWED_VALUES] = {"allowed colors", "allowed", {SC_MEANING(ALLOWED), TIMES}},
    [SC_FORBIDDEN_VALUES] = {"forbidden colors", "forbidden", {SC_MEANING(FORBIDDEN), TIMES}},
    [SC_COST_VALUES] = {"colors", "color colour", {TIMES}}};

static const sc_role ATTRIBUTE_ROLES[] = {{"durations", "duration durations", {SC_MEANING(DURATION)}},
                                          {"releases", "release", {SC_MEANING(RELEASE)}},
                                          {"deadlines", "deadline", {SC_MEANING(DEADLINE)}},
                                          {"weights", "weight weights", {SC_MEANING(WEIGHT)}},
                                          {"sizes", "size sizes", {SC_MEANING(SIZE)}},
                                          {"titles", "title titles", {SC_MEANING(LABEL)}}};

static int32_t end_in(const sc_vertex_table *s, int32_t row, int32_t column) {
    const int32_t text = sc_cell(&s->side.table, row, column);
    return text == SC_NO_TEXT ? -1 : s->end_of[text];
}

static int32_t item_at(const sc_vertex_table *s, int32_t row, int32_t column, int32_t nth) {
    return sc_vertex_of_edge(s->side.graph, end_in(s, row, column), end_in(s, row, column + 1), nth);
}

static int32_t vertex_at(const sc_vertex_table *s, int32_t row, int32_t column) {
    const int32_t named = s->name_columns == 2 ? -1 : sc_vertex_in_cell(&s->side, row, column);
    return named >= 0 || !s->end_of ? named : item_at(s, row, column, 0);
}

int32_t sc_vertex_of_row(const sc_vertex_table *s, int32_t row, int32_t nth) {
    const int32_t column = s->vertex_column,
                  first = column == SC_BY_POSITION
                              ? sc_vertex_at(s->side.graph, row - s->side.header.first_row)
                              : vertex_at(s, row, column);
    if (first < 0 || s->name_columns == 1)
        return nth ? -1 : first;
    const int32_t items = sc_items_of_edge(s->side.graph, end_in(s, row, column), end_in(s, row, column + 1));
    const bool in_turn = s->kind == SC_COLOR_VALUES || s->rows_of[first] == items;
    return in_turn && nth ? -1 : item_at(s, row, column, in_turn ? s->turn_of[row] % items : nth);
}

int32_t sc_column_under(const sc_vertex_table *s, const char *headings) {
    for (int32_t column = 0; column < SC_JUDGED_COLUMNS; column++)
        if (s->side.header.headings[column].text[0] &&
            sc_span_among(sc_span_of(s->side.header.headings[column].text), headings))
            return column;
    return -1;
}

sumcolor_status sc_refuse_unknown_vertex(const sc_vertex_table *s, int32_t row, sumcolor_error *error) {
    const sc_table *table = &s->side.table;
    sc_lines place = sc_place_of_row(table, row);
    const sc_quote name = sc_quote_span(sc_cell_text(table, row, s->vertex_column));
    place.error = error;
    return s->name_columns == 1
               ? SC_BAD_LINE(&place, "the graph has no %s %s",
                             s->kind == SC_COLOR_VALUES ? "vertex" : SC_VERTEX_WORD(s->side.graph), name.text)
               : SC_BAD_LINE(&place, "the graph has no edge between %s and %s", name.text,
                             sc_quote_span(sc_cell_text(table, row, s->vertex_column + 1)).text);
}

static bool names_an_absentee(const sc_vertex_table *s, int32_t row, int32_t column) {
    const int32_t text = sc_cell(&s->side.table, row, column);
    bool found = false;
    for (int32_t kind = 0;
         s->absentee_of[0] && sc_is_wordy(sc_kind(&s->side.table, row, column)) && kind <= SUMCOLOR_ROOM;
         kind++)
        found |= s->absentee_of[kind][text] >= 0;
    return found;
}

/* A bad weight or list must be found to be refused, and not be passed over as a title. */
static bool holds_value(const sc_vertex_table *s, int32_t row, int32_t column) {
    const sc_span text = sc_cell_text(&s->side.table, row, column);
    const sc_cell_kind kind = sc_kind(&s->side.table, row, column);
    const sc_calendar *calendar = s->side.graph->rules.calendar;
    const bool lists = s->kind >= SC_ALLOWED_VALUES;
    sc_span unknown = {0};
    if (calendar && kind != SC_CELL_EMPTY && vertex_at(s, row, column) < 0 &&
        !names_an_absentee(s, row, column) &&
        (s->kind == SC_COLOR_VALUES
             ? sc_find_slot(calendar, text) >= 0
             : lists && (sc_parse_slots(&(sc_slot_query){.calendar = calendar}, text, &unknown) ||
                         unknown.begin > text.begin || sc_parse_moment(text, SC_ANY_ORDER, &(sc_moment){0}))))
        return true;
    return s->kind == SC_COLOR_VALUES
               ? sc_is_numeric(kind) && kind != SC_CELL_FRACTION
               : sc_is_numeric(kind) || (lists ? sc_is_digit(text.begin[*text.begin == '['])
                                               : sc_ungroup_digits(text, (char[SC_AMOUNT_SIZE]){0}));
}

/* Titles and headings have no value, apart from those that pandas numbers, and DIMACS's line `s col K`. */
static bool is_above_the_data(const sc_vertex_table *s, int32_t row) {
    const sc_table *table = &s->side.table;
    bool has_vertex = false, has_value = false, has_heading = false;
    for (int32_t column = 0; column < SC_MIN(sc_width(table, row), SC_JUDGED_COLUMNS); column++) {
        const sc_meaning meaning = sc_read_heading(sc_cell_text(table, row, column)).meaning;
        has_vertex |= vertex_at(s, row, column) >= 0 || names_an_absentee(s, row, column);
        has_value |= holds_value(s, row, column);
        has_heading |= (ROLES[s->kind].meanings[0] | ROLES[s->kind].meanings[1]) >> meaning & 1;
    }
    if (!has_value)
        return has_heading || !has_vertex;
    const bool spare = table->rows - row > s->side.graph->vertices;
    return spare && (sc_cell(table, row, 0) == SC_NO_TEXT || sc_is_default_header(table, row, 0) ||
                     (sc_span_is(sc_cell_text(table, row, 0), "s") && sc_width(table, row) == 3));
}

static void find_data(sc_vertex_table *s) {
    const sc_table *table = &s->side.table;
    int32_t first_row = 0;
    while (first_row < SC_MIN(table->rows, SC_MAX_TITLES) && is_above_the_data(s, first_row))
        first_row++;
    const sc_span second = first_row > 0 ? sc_cell_text(table, first_row - 1, 1) : sc_span_of("");
    const bool only_words =
        first_row == table->rows && !sc_read_heading(second).meaning && !sc_mentions(second, SC_START_WORDS);
    sc_begin_data(&s->side, only_words ? 0 : first_row);
    /* R writes no heading over the row names. */
    if (first_row > 0 && first_row < table->rows && !s->side.header.shift &&
        sc_width(table, first_row - 1) + 1 == sc_width(table, first_row) &&
        (s->kind < SC_ALLOWED_VALUES || sc_width(table, first_row) == 2) &&
        (table->first_cells_quoted || s->kind == SC_COLOR_VALUES || sc_width(table, first_row) == 2))
        sc_shift_headings(&s->side.header);
}

static int32_t rank_as_vertices(const sc_vertex_table *s, int32_t column) {
    const sc_header *header = &s->side.header;
    const sc_heading *heading = &header->headings[column];
    int32_t distinct = 0;
    sc_fill(s->scratch, s->side.graph->vertices, 0);
    for (int32_t row = header->first_row; row < header->end_row; row++) {
        const int32_t v = vertex_at(s, row, column);
        distinct += v >= 0 ? s->scratch[v]++ == 0 : distinct == 0 && names_an_absentee(s, row, column);
    }
    const bool named = heading->meaning > SC_MEANS_ID && heading->meaning < SC_MEANS_DETAIL,
               words = sc_cell(&s->side.table, header->first_row, column) != SC_NO_TEXT &&
                       !holds_value(s, header->first_row, column);
    return strcmp(heading->text, "vertex") == 0                                       ? 7
           : heading->pure && heading->meaning >= SC_MEANS_DETAIL && !words           ? column == 0
           : distinct == s->side.graph->vertices                                      ? 5 + named
           : distinct > 0 && (words || (named && !sc_means_people(heading->meaning))) ? 3 + words
                                                                                      : 1 + (column == 0);
}

/* Where no heading names the role, the first column that holds such values and is not headed as something
 * else. */
static sumcolor_status take_unnamed_column(sc_vertex_table *s, const sc_role *role, int32_t *column) {
    const sc_header *header = &s->side.header;
    const int32_t width = SC_MIN(SC_MAX(s->side.table.widest, s->name_columns + 1), SC_JUDGED_COLUMNS);
    int32_t fitting = 0, spare = -1;
    for (int32_t c = width - 1; c >= 0; c--) {
        const sc_heading *heading = &header->headings[c];
        const bool row_numbers = c == 0 && width > 2 && header->row >= 0 && heading->meaning <= SC_MEANS_ID;
        const bool of_another = s->kind != SC_COLOR_VALUES && heading->meaning >= SC_MEANS_DETAIL &&
                                heading->meaning != SC_MEANS_COUNT;
        if (s->side.used & sc_column_bit(c) || row_numbers || of_another)
            continue;
        spare = heading->meaning && s->kind != SC_COLOR_VALUES ? spare : c;
        *column = holds_value(s, header->first_row, c) ? c : *column;
        fitting += holds_value(s, header->first_row, c) && heading->text[0];
    }
    *column = sc_use_column(&s->side, *column < 0 ? spare : *column);
    if (fitting > 1)
        return SC_BAD_ROW(&s->side.table, header->row,
                          "%d columns could hold the %s; head the right one '%.*s'", fitting, role->nouns,
                          (int)strcspn(role->headings, " "), role->headings);
    return *column < 0 ? sc_refuse_lack(&s->side, role) : SUMCOLOR_OK;
}

/* "Unavailable" under --allowed, which would do the opposite of what it says. */
static sumcolor_status check_sense(const sc_vertex_table *s) {
    const bool forbidden = s->kind == SC_FORBIDDEN_VALUES;
    for (int32_t column = 0; column < SC_JUDGED_COLUMNS; column++)
        if (s->side.header.headings[column].meaning == (forbidden ? SC_MEANS_ALLOWED : SC_MEANS_FORBIDDEN) &&
            (s->value_column < 0 ||
             !(ROLES[s->kind].meanings[0] >> s->side.header.headings[s->value_column].meaning & 1)))
            return SC_BAD_ROW(&s->side.table, s->side.header.row,
                              "the heading %s says the opposite of --%s; give this table with --%s",
                              sc_name_column(&s->side.table, &s->side.header, column).text,
                              forbidden ? "forbidden" : "allowed", forbidden ? "allowed" : "forbidden");
    return SUMCOLOR_OK;
}

/* "Teacher" over names, and "student id" over numbers, count nobody. */
static sc_column_set columns_of_people(const sc_vertex_table *s) {
    const sc_header *header = &s->side.header;
    sc_column_set found = 0;
    for (int32_t column = 0; column < SC_JUDGED_COLUMNS; column++)
        if (sc_means_people(header->headings[column].meaning) &&
            (header->headings[column].says_id
                 ? !sc_counts_people(&header->headings[column])
                 : header->first_row < header->end_row && !holds_value(s, header->first_row, column)))
            found |= sc_column_bit(column);
    return found;
}

/* Under a calendar, a list takes every column that speaks of time. */
static void take_time_columns(sc_vertex_table *s) {
    sc_side_table *side = &s->side;
    for (int32_t column = 0; column < SC_MIN(side->table.widest, SC_JUDGED_COLUMNS); column++) {
        const sc_heading *heading = &side->header.headings[column];
        const sc_span text = sc_cell_text(&side->table, side->header.row, column - side->header.shift);
        const sc_column_set bit = sc_column_bit(column) & ~side->used;
        if (sc_mentions(text, SC_END_WORDS " last") && heading->meaning != SC_MEANS_LABEL &&
            !sc_means_people(heading->meaning))
            s->to_columns |= bit;
        else if (sc_mentions(text, SC_START_WORDS " first") && heading->meaning != SC_MEANS_LABEL &&
                 !sc_means_people(heading->meaning))
            s->from_columns |= bit;
        else if (ROLES[s->kind].meanings[0] >> heading->meaning & 1 ||
                 (TIMES >> heading->meaning & 1 && heading->pure))
            s->time_columns |= bit;
    }
    const bool ranged = s->from_columns && s->to_columns;
    for (int32_t column = 0; !ranged && column < SC_JUDGED_COLUMNS; column++)
        s->time_columns |= (TIMES | ROLES[s->kind].meanings[0]) >> side->header.headings[column].meaning & 1
                               ? (s->from_columns | s->to_columns) & sc_column_bit(column)
                               : 0;
    s->from_columns = ranged ? s->from_columns : 0;
    s->to_columns = ranged ? s->to_columns : 0;
    const sc_column_set all = s->time_columns | s->from_columns | s->to_columns;
    side->used |= all;
    for (int32_t column = SC_JUDGED_COLUMNS - 1; column >= 0; column--)
        if (all & sc_column_bit(column) &&
            (s->value_column < 0 ||
             !(ROLES[s->kind].meanings[0] >> side->header.headings[s->value_column].meaning & 1)))
            s->value_column = column;
}

static sumcolor_status take_value_column(sc_vertex_table *s) {
    sc_side_table *side = &s->side;
    const sc_column_set people = columns_of_people(s);
    for (int32_t column = 1; s->kind >= SC_ALLOWED_VALUES && column < SC_JUDGED_COLUMNS; column++)
        if (strcmp(side->header.headings[column].nouns, "sessions") == 0 &&
            holds_value(s, side->header.first_row, column))
            side->header.headings[column].meaning = SC_MEANS_COLOR;
    if (s->kind >= SC_ALLOWED_VALUES && side->graph->rules.calendar)
        take_time_columns(s);
    side->used |= people;
    const sumcolor_status status =
        s->value_column < 0 ? sc_take_column(side, &ROLES[s->kind], &s->value_column) : SUMCOLOR_OK;
    side->used &= ~people;
    if (s->kind == SC_COLOR_VALUES && s->value_column < 0 && sumcolor_graph_has_jobs(side->graph))
        s->value_column = sc_use_column(side, sc_column_under(s, SC_START_HEADINGS));
    return status || (s->kind != SC_ALLOWED_VALUES && s->kind != SC_FORBIDDEN_VALUES) ? status
                                                                                      : check_sense(s);
}

/* Those from `first` to `last`. The first that it has counts as its column of values. */
static sumcolor_status take_attributes(sc_vertex_table *s, sc_attribute first, sc_attribute last) {
    sumcolor_status status = SUMCOLOR_OK;
    for (sc_attribute attribute = first; attribute <= last && !status; attribute++) {
        status = sc_take_column(&s->side, &ATTRIBUTE_ROLES[attribute], &s->attribute_columns[attribute]);
        s->value_column = s->value_column < 0 ? s->attribute_columns[attribute] : s->value_column;
    }
    return status;
}

static sumcolor_status find_columns(sc_vertex_table *s) {
    sc_side_table *side = &s->side;
    const sc_table *table = &side->table;
    s->name_columns = 1;
    s->cost_column = s->value_column = -1;
    s->time_columns = s->from_columns = s->to_columns = 0;
    sc_fill(s->attribute_columns, SC_ATTRIBUTES, -1);
    const bool attributes = s->kind == SC_ATTRIBUTE_VALUES;
    find_data(s);
    const int32_t first_row = side->header.first_row;
    sumcolor_status status =
        s->kind == SC_COST_VALUES ? sc_take_column(side, &sc_cost_role, &s->cost_column) : SUMCOLOR_OK;
    if (status || (status = attributes ? take_attributes(s, SC_DURATION_ATTRIBUTE, SC_SIZE_ATTRIBUTE)
                                       : take_value_column(s)))
        return status;
    s->vertex_column = s->value_column == 0;
    for (int32_t column = 0, best = 0; column < SC_MIN(table->widest, SC_JUDGED_COLUMNS); column++) {
        const int32_t rank = side->used & sc_column_bit(column) ? 0 : rank_as_vertices(s, column);
        s->vertex_column = rank > best ? column : s->vertex_column;
        best = SC_MAX(best, rank);
    }
    s->name_columns = s->end_of && sc_vertex_in_cell(side, first_row, s->vertex_column) < 0 ? 2 : 1;
    if (s->kind < SC_ALLOWED_VALUES && table->rows - first_row == side->graph->vertices &&
        table->rows > first_row && sc_width(table, first_row) == 1 && sc_width(table, table->rows - 1) == 1) {
        s->vertex_column = SC_BY_POSITION;
        s->name_columns = 1;
        side->used |= sc_columns_from(1);
    }
    sc_use_column(side, s->vertex_column);
    sc_use_column(side, s->vertex_column + s->name_columns - 1);
    /* A column of names holds titles only if another names the vertices. */
    for (int32_t column = 0; attributes && column < SC_JUDGED_COLUMNS; column++)
        if (column != s->vertex_column && sc_heads_titles(&side->header.headings[column]))
            side->header.headings[column].meaning = SC_MEANS_LABEL;
    if (attributes)
        return (status = take_attributes(s, SC_TITLE_ATTRIBUTE, SC_TITLE_ATTRIBUTE)) || s->value_column >= 0
                   ? status
                   : sc_refuse_lack(side, &ROLES[s->kind]);
    status = s->value_column < 0 ? take_unnamed_column(s, &ROLES[s->kind], &s->value_column) : SUMCOLOR_OK;
    return status || s->kind != SC_COST_VALUES || s->cost_column >= 0
               ? status
               : take_unnamed_column(s, &sc_cost_role, &s->cost_column);
}

/* Quoted names can mislead the guess, so the opening that we write settles it. */
static sc_dialect dialect_of(const sc_file *file) {
    sc_lines lines = sc_lines_of(file, NULL);
    sc_file rest = *file;
    int64_t comments = 0;
    for (sc_span word; !file->of_cells && sc_next_line(&lines) &&
                       (sc_span_is(word = sc_next_word(&lines), "c") || sc_span_length(word) == 0);
         comments++) {
        rest.data = file->data + (lines.next - file->data);
        rest.size = file->size - (size_t)(rest.data - file->data);
    }
    sc_dialect dialect = sc_guess_dialect(&rest);
    if (sc_begins_with(file->data, "c sumcolor"))
        dialect = (sc_dialect){.separator = SC_BLANKS};
    dialect.opening_lines += comments;
    dialect.packed = false;
    return dialect;
}

static sumcolor_status adopt_own_columns(sc_vertex_table *s, const sc_own_columns *own) {
    sc_begin_data(&s->side, 1);
    s->side.header.end_row = s->side.table.rows;
    s->vertex_column = SC_MAX(own->vertex, own->item) - s->side.table.margin;
    s->value_column = own->color - s->side.table.margin;
    s->name_columns = s->end_of && own->item < 0 ? 2 : 1;
    return own->clashes
               ? SC_BAD_TABLE(
                     &s->side.table, "%s",
                     "it lists clashes, and is no coloring; give the solution or another of its sheets")
               : SUMCOLOR_OK;
}

static sumcolor_status locate(sc_vertex_table *s, const sc_own_columns *own, bool by_alias) {
    const sumcolor_graph *graph = s->side.graph;
    const sc_table *table = &s->side.table;
    if ((s->end_of || by_alias) && !sc_look_up_vertices(s->end_of ? graph->labels.base : graph, table,
                                                        by_alias, s->end_of ? s->end_of : s->side.vertex_of))
        return SC_NO_MEMORY(table->error);
    const sumcolor_status status = own ? adopt_own_columns(s, own) : find_columns(s);
    s->own = own;
    if (!status && s->kind >= SC_ALLOWED_VALUES && graph->rules.calendar) {
        s->time_columns |= s->from_columns ? 0 : sc_column_bit(s->value_column);
        s->date_order = sc_find_date_order(&s->side, s->side.used);
        s->date_order = s->date_order ? s->date_order : (sc_date_order)graph->stated.date_order;
    }
    sc_fill(s->rows_of, graph->vertices, 0);
    sc_fill(s->scratch, graph->vertices, 0);
    for (int32_t row = s->side.header.first_row; !status && s->name_columns == 2 && row < table->rows;
         row++) {
        const int32_t first = vertex_at(s, row, s->vertex_column);
        s->turn_of[row] = first < 0 ? 0 : s->rows_of[first]++;
    }
    return status;
}

static sumcolor_status read_table(sc_vertex_table *s, const sc_own_columns *own,
                                  sumcolor_status (*read_rows)(const sc_vertex_table *, void *),
                                  void *context) {
    const sumcolor_graph *graph = s->side.graph, *base = graph->labels.base;
    sc_table *table = &s->side.table;
    sc_arena arena = {0};
    s->end_of = base ? SC_NEW(&arena, int32_t, table->texts.count) : NULL;
    s->turn_of = SC_NEW(&arena, int32_t, table->rows);
    s->rows_of = SC_NEW(&arena, int32_t, graph->vertices);
    s->scratch = SC_NEW(&arena, int32_t, graph->vertices);
    for (sumcolor_absentee kind = SUMCOLOR_GROUP; s->kind == SC_FORBIDDEN_VALUES && kind <= SUMCOLOR_ROOM;
         kind++) {
        s->absentee_of[kind] = SC_NEW(&arena, int32_t, table->texts.count);
        arena.failed |= !arena.failed && !sc_look_up_absentees(graph, kind, table, s->absentee_of[kind]);
    }
    sumcolor_status status = arena.failed ? SC_NO_MEMORY(table->error) : locate(s, own, false);
    status = status ? status : read_rows(s, context);
    /* If the other ids do not fit either, the first message stands. */
    sumcolor_error *error = table->error;
    table->error = NULL;
    if (status && !arena.failed && (base ? base : graph)->labels.aliases.count > 0 && !locate(s, own, true) &&
        !read_rows(s, context))
        status = SUMCOLOR_OK;
    table->error = error;
    sc_arena_free(&arena);
    return status;
}

sumcolor_status sc_read_vertex_table(const sumcolor_graph *graph, const char *path, sc_value_kind kind,
                                     sumcolor_status (*read_rows)(const sc_vertex_table *found,
                                                                  void *context),
                                     void *context, sumcolor_control *control, sumcolor_error *error) {
    sc_vertex_table s = {.side.graph = graph, .kind = kind};
    sc_file *file = &s.side.file;
    sumcolor_status status = sc_source_read_about(file, path, graph, control, error);
    if (!status && sc_looks_like_literal(file))
        status = kind == SC_COLOR_VALUES ? sc_json_solution_to_table(file, graph, error)
                                         : sc_unwrap_rows(file, error);
    if (!status && kind == SC_COLOR_VALUES && graph->rules.rooms.never_split)
        status = sc_competition_solution_to_table(file, graph, error);
    sc_dialect dialect;
    sc_own_columns columns;
    const bool own =
        !status && kind == SC_COLOR_VALUES && sc_find_own_columns(file, graph, &dialect, &columns);
    status = status ? status : sc_side_table_load(&s.side, own ? dialect : dialect_of(file), error);
    status = status ? status : read_table(&s, own ? &columns : NULL, read_rows, context);
    /* The graph's own file has had its columns accounted for. */
    if (!status && kind != SC_COLOR_VALUES &&
        !(sc_own_table(graph) && strcmp(path, sc_own_table(graph)) == 0)) {
        s.side.used |=
            sc_columns_from(s.side.header.row < 0 ? 0 : sc_width(&s.side.table, s.side.header.row));
        sc_account_for_columns(&s.side);
    }
    sc_side_table_free(&s.side);
    return status;
}

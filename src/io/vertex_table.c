#include "io/vertex_table.h"

#include "core/control.h"
#include "io/solution_json.h"
#include "io/source.h"
#include "io/tables/header.h"
#include "io/text/literal.h"
#include "io/timetable/slot_names.h"
#include "io/vertex_lookup.h"
#include "model/relabel.h"
#include "model/subject.h"

enum { MAX_TITLES = 10 };

static const struct {
    const char *noun, *headings; /* the second names the column beyond doubt */
    sc_meaning meaning;
} KINDS[] = {[SC_COLOR_VALUES] = {"color", "color colour slotnumber", SC_MEANS_COLOR},
             [SC_WEIGHT_VALUES] = {"weight", "weight weights priority", SC_MEANS_COUNT},
             [SC_SIZE_VALUES] = {"size", "size sizes seats", SC_MEANS_COUNT},
             [SC_LIST_VALUES] = {"allowed", "allowed allowedcolors allowedcolours allowedslots forbidden",
                                 SC_MEANS_COLOR}};

static int32_t look_up(const sc_vertex_table *s, const int32_t *meaning_of, int32_t row, int32_t column) {
    const int32_t text = sc_cell(s->table, row, column);
    return text == SC_NO_TEXT ? -1 : meaning_of[text];
}

static int32_t vertex_at(const sc_vertex_table *s, int32_t row, int32_t column) {
    const int32_t named = s->name_columns == 2 && s->own ? -1 : look_up(s, s->vertex_of, row, column);
    return named >= 0 || !s->end_of ? named
                                    : sc_vertex_of_edge(s->graph, look_up(s, s->end_of, row, column),
                                                        look_up(s, s->end_of, row, column + 1));
}

int32_t sc_vertex_of_row(const sc_vertex_table *found, int32_t row) {
    return found->vertex_column == SC_BY_POSITION ? sc_vertex_at(found->graph, row - found->first_row)
                                                  : vertex_at(found, row, found->vertex_column);
}

void sc_explain_unknown_vertex(const sc_vertex_table *found, int32_t row, sumcolor_error *error) {
    sc_lines place = sc_place_of_row(found->table, row);
    const sc_quote name = sc_quote_span(sc_cell_text(found->table, row, found->vertex_column));
    place.error = error;
    if (found->name_columns == 1)
        sc_explain_line(&place, "the graph has no vertex %s", name.text);
    else
        sc_explain_line(&place, "the graph has no edge between %s and %s", name.text,
                        sc_quote_span(sc_cell_text(found->table, row, found->vertex_column + 1)).text);
}

static bool is_whole(const sc_table *table, int32_t row, int32_t column) {
    return sc_is_numeric(sc_kind(table, row, column)) && sc_kind(table, row, column) != SC_CELL_FRACTION;
}

/* A bad weight or list must be found to be refused, and not be passed over as a title. */
static bool holds_value(const sc_vertex_table *s, int32_t row, int32_t column) {
    const char *text = sc_cell_text(s->table, row, column).begin;
    const sc_calendar *calendar = s->graph->rules.calendar;
    sc_span unknown = {0};
    if (calendar && *text && vertex_at(s, row, column) < 0 &&
        (s->kind == SC_COLOR_VALUES
             ? sc_find_slot(calendar, sc_span_of(text)) >= 0
             : s->kind == SC_LIST_VALUES &&
                   (sc_parse_slots(calendar, sc_span_of(text), 0, NULL, &unknown) || unknown.begin > text)))
        return true;
    return s->kind == SC_COLOR_VALUES ? is_whole(s->table, row, column)
                                      : sc_is_numeric(sc_kind(s->table, row, column)) ||
                                            (s->kind == SC_LIST_VALUES && sc_is_digit(text[*text == '[']));
}

static bool holds_name(const sc_vertex_table *s, int32_t row, int32_t column) {
    return sc_cell(s->table, row, column) != SC_NO_TEXT && !holds_value(s, row, column);
}

static sc_heading heading_of(const sc_vertex_table *s, int32_t column) {
    /* R writes no heading over the row names. */
    const bool shifted = s->first_row > 0 && s->first_row < s->table->rows &&
                         sc_width(s->table, s->first_row - 1) + 1 == sc_width(s->table, s->first_row);
    return sc_read_heading(sc_cell_text(s->table, s->first_row - 1, column - shifted));
}

/* Titles and headings have no value, apart from those that pandas numbers, and DIMACS's line `s col K`. */
static bool is_above_the_data(const sc_vertex_table *s, int32_t row) {
    const sc_table *table = s->table;
    bool has_vertex = false, has_number = false, has_heading = false;
    for (int32_t column = 0; column < SC_MIN(sc_width(table, row), SC_JUDGED_COLUMNS); column++) {
        has_vertex |= vertex_at(s, row, column) >= 0;
        has_number |= holds_value(s, row, column);
        has_heading |= sc_read_heading(sc_cell_text(table, row, column)).meaning == KINDS[s->kind].meaning;
    }
    if (!has_number)
        return has_heading || !has_vertex;
    const bool spare = table->rows - row > s->graph->vertices;
    return spare && (sc_cell(table, row, 0) == SC_NO_TEXT || sc_is_default_header(table, row, 0) ||
                     (sc_span_is(sc_cell_text(table, row, 0), "s") && sc_width(table, row) == 3));
}

/* Counts the vertices that a column names, and its rows that name one. */
static void count_vertices(const sc_vertex_table *s, int32_t column, int32_t count[2]) {
    count[0] = count[1] = 0;
    sc_fill(s->scratch, s->graph->vertices, 0);
    for (int32_t row = s->first_row; row < s->table->rows; row++) {
        const int32_t v = vertex_at(s, row, column);
        count[0] += v >= 0 && s->scratch[v]++ == 0;
        count[1] += v >= 0;
    }
}

static int32_t find_vertex_column(const sc_vertex_table *s, int32_t width) {
    int32_t best = s->value_column == 0, best_rank = 0;
    for (int32_t column = 0; column < width; column++) {
        const sc_heading heading = heading_of(s, column);
        int32_t count[2];
        count_vertices(s, column, count);
        const int32_t rank = strcmp(heading.text, "vertex") == 0 ? 5
                             : count[0] == s->graph->vertices
                                 ? 3 + (heading.meaning > SC_MEANS_ID && heading.meaning < SC_MEANS_DETAIL)
                             : count[1] > 0 && holds_name(s, s->first_row, column) ? 2
                                                                                   : column == 0;
        if (column != s->value_column && rank > best_rank) {
            best = column;
            best_rank = rank;
        }
    }
    return best;
}

static sumcolor_status find_value_column(sc_vertex_table *s, int32_t width) {
    const sc_table *table = s->table;
    int32_t found = 0;
    s->value_column = s->vertex_column == 0 ? s->name_columns : 0;
    for (int32_t column = width - 1; column >= 0; column--) {
        const bool names = column >= s->vertex_column && column < s->vertex_column + s->name_columns;
        const bool row_numbers =
            column == 0 && width > 2 && s->first_row > 0 && heading_of(s, 0).meaning <= SC_MEANS_ID;
        if (!names && holds_value(s, s->first_row, column) && !row_numbers) {
            s->value_column = column;
            found++;
        }
    }
    const bool spills = s->kind == SC_LIST_VALUES && !heading_of(s, s->value_column + 1).text[0];
    if (found > 1 && !spills && s->first_row > 0 && heading_of(s, s->value_column).text[0])
        return SC_BAD_ROW(table, s->first_row - 1, "%d columns could hold the %s%s; head the right one '%s'",
                          found, KINDS[s->kind].noun, s->kind == SC_LIST_VALUES ? " colors" : "s",
                          KINDS[s->kind].noun);
    return SUMCOLOR_OK;
}

static sumcolor_status find_columns(sc_vertex_table *s) {
    const sc_table *table = s->table;
    for (s->first_row = 0;
         s->first_row < SC_MIN(table->rows, MAX_TITLES) && is_above_the_data(s, s->first_row);)
        s->first_row++;
    if (s->first_row == table->rows && (table->rows == 0 || sc_width(table, table->rows - 1) < 2 ||
                                        heading_of(s, 1).meaning == SC_MEANS_NOTHING))
        s->first_row = 0;
    const int32_t width = SC_MIN(table->widest, SC_JUDGED_COLUMNS);
    s->value_column = -1;
    for (int32_t column = 0; column < width; column++) {
        const sc_heading heading = heading_of(s, column);
        const bool exact = sc_span_among(sc_span_of(heading.text), KINDS[s->kind].headings);
        if (exact || (heading.meaning == KINDS[s->kind].meaning && s->value_column < 0 &&
                      holds_value(s, s->first_row, column)))
            s->value_column = column;
    }
    s->vertex_column = find_vertex_column(s, width);
    s->name_columns = s->end_of && look_up(s, s->vertex_of, s->first_row, s->vertex_column) < 0 ? 2 : 1;
    if (s->kind != SC_LIST_VALUES && table->rows - s->first_row == s->graph->vertices &&
        table->rows > s->first_row && sc_width(table, s->first_row) == 1 &&
        sc_width(table, table->rows - 1) == 1) {
        s->vertex_column = SC_BY_POSITION;
        s->value_column = 0;
    }
    return s->value_column < 0 ? find_value_column(s, width) : SUMCOLOR_OK;
}

/* Quoted names can mislead the guess, so the opening that we write settles it. */
static sc_dialect dialect_of(const sc_file *file) {
    sc_lines lines = sc_lines_of(file, NULL);
    sc_file rest = *file;
    int64_t comments = 0;
    for (sc_span word;
         sc_next_line(&lines) && (sc_span_is(word = sc_next_word(&lines), "c") || sc_span_length(word) == 0);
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

static sumcolor_status locate(sc_vertex_table *s, bool by_alias) {
    const bool looked_up =
        sc_look_up_vertices(s->graph, s->table, by_alias && !s->end_of, s->vertex_of) &&
        (!s->end_of || sc_look_up_vertices(s->graph->labels.base, s->table, by_alias, s->end_of));
    if (!looked_up || !s->own)
        return looked_up ? find_columns(s) : SC_NO_MEMORY(s->table->error);
    s->first_row = 1;
    s->vertex_column = s->own->vertex - s->table->margin;
    s->value_column = s->own->color - s->table->margin;
    s->name_columns = s->end_of ? 2 : 1;
    return !s->own->clashes
               ? SUMCOLOR_OK
               : SC_BAD_TABLE(
                     s->table, "%s",
                     "it lists clashes, and is no coloring; give the solution or another of its sheets");
}

static sumcolor_status read_table(sc_table *table, const sumcolor_graph *graph, sc_value_kind kind,
                                  const sc_own_columns *own,
                                  sumcolor_status (*read_rows)(const sc_vertex_table *, void *),
                                  void *context, bool *has_rows) {
    sc_arena arena = {0};
    sc_vertex_table s = {.graph = graph,
                         .table = table,
                         .kind = kind,
                         .own = own,
                         .vertex_of = SC_NEW(&arena, int32_t, table->texts.count),
                         .end_of = graph->labels.base ? SC_NEW(&arena, int32_t, table->texts.count) : NULL,
                         .scratch = SC_NEW(&arena, int32_t, graph->vertices)};
    sumcolor_status status = arena.failed ? SC_NO_MEMORY(table->error) : locate(&s, false);
    status = status ? status : read_rows(&s, context);
    /* If the other ids do not fit either, the first message stands. */
    sumcolor_error *error = table->error;
    table->error = NULL;
    if (status && !arena.failed &&
        (graph->labels.base ? graph->labels.base : graph)->labels.aliases.count > 0 && !locate(&s, true) &&
        !read_rows(&s, context))
        status = SUMCOLOR_OK;
    table->error = error;
    *has_rows = s.first_row < table->rows;
    if (!status && kind != SC_COLOR_VALUES && s.first_row > 0 && s.vertex_column != SC_BY_POSITION)
        sc_note_unused_columns(
            table, s.first_row - 1, 0,
            sc_column_bit(s.vertex_column) | sc_column_bit(s.vertex_column + s.name_columns - 1) |
                sc_column_bit(s.value_column) | sc_columns_from(sc_width(table, s.first_row - 1)));
    sc_arena_free(&arena);
    return status;
}

sumcolor_status sc_read_vertex_table(const sumcolor_graph *graph, const char *path, sc_value_kind kind,
                                     sumcolor_status (*read_rows)(const sc_vertex_table *found,
                                                                  void *context),
                                     void *context, sumcolor_control *control, sumcolor_error *error) {
    sc_file file;
    sc_table table = {0};
    bool has_rows = false;
    sumcolor_status status = sc_source_read_about(&file, path, graph, control, error);
    if (!status && !file.separator && sc_looks_like_literal(&file))
        status = sc_json_solution_to_table(&file, graph, kind == SC_LIST_VALUES, error);
    sc_dialect dialect;
    sc_own_columns columns;
    const bool own =
        !status && kind == SC_COLOR_VALUES && sc_find_own_columns(&file, graph, &dialect, &columns);
    if (!status)
        status = sc_table_load(&table, &file, own ? dialect : dialect_of(&file), true, error);
    if (!status)
        status = read_table(&table, graph, kind, own ? &columns : NULL, read_rows, context, &has_rows);
    if (!status && !has_rows && kind != SC_COLOR_VALUES)
        sc_log(control, SUMCOLOR_LOG_WARNING, "%s: it has no rows, so it changes nothing", path);
    sc_table_free(&table);
    sc_file_free(&file);
    return status;
}

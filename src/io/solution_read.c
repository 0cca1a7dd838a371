/* Solutions as we and other programs write them. The graph shows which column has the vertices. */
#include "io/solution_json.h"
#include "io/source.h"
#include "io/tables/header.h"
#include "io/text/literal.h"
#include "io/text/spelling.h"
#include "io/vertex_lookup.h"

enum { MAX_TITLES = 10, NO_COLOR = -1, BY_POSITION = -1 };

typedef struct solution {
    const sumcolor_graph *graph;
    const sc_table *table;
    int32_t *vertex_of; /* each text */
    int32_t *colors;
    int32_t first_row;
    int32_t vertex_column, color_column;
} solution;

static int32_t vertex_at(const solution *s, int32_t row, int32_t column) {
    const int32_t text = sc_cell(s->table, row, column);
    return text == SC_NO_TEXT ? -1 : s->vertex_of[text];
}

static bool is_whole(const sc_table *table, int32_t row, int32_t column) {
    return sc_is_numeric(sc_kind(table, row, column)) && sc_kind(table, row, column) != SC_CELL_FRACTION;
}

static sc_heading heading_of(const solution *s, int32_t column) {
    /* R writes no heading over the row names. */
    const bool shifted = s->first_row > 0 && s->first_row < s->table->rows &&
                         sc_width(s->table, s->first_row - 1) + 1 == sc_width(s->table, s->first_row);
    return sc_read_heading(sc_cell_text(s->table, s->first_row - 1, column - shifted));
}

/* Titles and headings have no color, apart from those that pandas numbers, and DIMACS's line `s col K`. */
static bool is_above_the_data(const solution *s, int32_t row) {
    const sc_table *table = s->table;
    bool has_vertex = false, has_number = false, has_heading = false;
    for (int32_t column = 0; column < SC_MIN(sc_width(table, row), SC_JUDGED_COLUMNS); column++) {
        has_vertex |= vertex_at(s, row, column) >= 0;
        has_number |= is_whole(table, row, column);
        has_heading |= sc_read_heading(sc_cell_text(table, row, column)).meaning == SC_MEANS_COLOR;
    }
    if (!has_number)
        return has_heading || !has_vertex;
    const bool spare = table->rows - row > s->graph->vertices;
    return spare && (sc_cell(table, row, 0) == SC_NO_TEXT || sc_is_default_header(table, row, 0) ||
                     (sc_span_is(sc_cell_text(table, row, 0), "s") && sc_width(table, row) == 3));
}

/* Counts the vertices that a column names, and its rows that name one. `colors` is scratch. */
static void count_vertices(const solution *s, int32_t column, int32_t count[2]) {
    count[0] = count[1] = 0;
    sc_fill(s->colors, s->graph->vertices, 0);
    for (int32_t row = s->first_row; row < s->table->rows; row++) {
        const int32_t v = vertex_at(s, row, column);
        count[0] += v >= 0 && s->colors[v]++ == 0;
        count[1] += v >= 0;
    }
}

static int32_t find_vertex_column(const solution *s, int32_t width) {
    int32_t best = s->color_column == 0, best_rank = 0;
    for (int32_t column = 0; column < width; column++) {
        const sc_heading heading = heading_of(s, column);
        int32_t count[2];
        count_vertices(s, column, count);
        const int32_t rank = strcmp(heading.text, "vertex") == 0 ? 5
                             : count[0] == s->graph->vertices
                                 ? 3 + (heading.meaning > SC_MEANS_ID && heading.meaning < SC_MEANS_DETAIL)
                             : count[1] > 0 && !is_whole(s->table, s->first_row, column) ? 2
                                                                                         : column == 0;
        if (column != s->color_column && rank > best_rank) {
            best = column;
            best_rank = rank;
        }
    }
    return best;
}

static sumcolor_status find_color_column(solution *s, int32_t width) {
    const sc_table *table = s->table;
    int32_t found = 0;
    s->color_column = s->vertex_column == 0;
    for (int32_t column = width - 1; column >= 0; column--) {
        const bool row_numbers =
            column == 0 && width > 2 && s->first_row > 0 && heading_of(s, 0).meaning <= SC_MEANS_ID;
        if (column != s->vertex_column && is_whole(table, s->first_row, column) && !row_numbers) {
            s->color_column = column;
            found++;
        }
    }
    if (found > 1 && s->first_row > 0 && heading_of(s, s->color_column).text[0])
        return SC_BAD_ROW(table, s->first_row - 1,
                          "%d columns could hold the colors; head the right one 'color'", found);
    return SUMCOLOR_OK;
}

static sumcolor_status find_columns(solution *s) {
    const sc_table *table = s->table;
    for (s->first_row = 0;
         s->first_row < SC_MIN(table->rows, MAX_TITLES) && is_above_the_data(s, s->first_row);)
        s->first_row++;
    if (s->first_row == table->rows && (table->rows == 0 || sc_width(table, table->rows - 1) < 2 ||
                                        heading_of(s, 1).meaning == SC_MEANS_NOTHING))
        s->first_row = 0;
    const int32_t width = SC_MIN(table->widest, SC_JUDGED_COLUMNS);
    s->color_column = -1;
    for (int32_t column = 0; column < width; column++) {
        const sc_heading heading = heading_of(s, column);
        const bool exact = sc_span_among(sc_span_of(heading.text), "color colour");
        if (exact || (heading.meaning == SC_MEANS_COLOR && s->color_column < 0 &&
                      is_whole(table, s->first_row, column)))
            s->color_column = column;
    }
    s->vertex_column = find_vertex_column(s, width);
    if (table->rows - s->first_row == s->graph->vertices && table->rows > s->first_row &&
        sc_width(table, s->first_row) == 1 && sc_width(table, table->rows - 1) == 1) {
        s->vertex_column = BY_POSITION;
        s->color_column = 0;
    }
    return s->color_column < 0 ? find_color_column(s, width) : SUMCOLOR_OK;
}

static sumcolor_status read_row(solution *s, int32_t row) {
    const sc_table *table = s->table;
    const sc_lines place = sc_place_of_row(table, row);
    const sc_span name = sc_cell_text(table, row, s->vertex_column),
                  text = sc_cell_text(table, row, s->color_column);
    const int32_t vertex =
        s->vertex_column == BY_POSITION ? row - s->first_row : vertex_at(s, row, s->vertex_column);
    const int32_t next = SC_MAX(s->vertex_column, s->color_column) + 1;
    int64_t color = 0;
    if (vertex < 0 && s->graph->names.count == 0 && !is_whole(table, row, s->vertex_column))
        return sc_unexpected(&place, "a vertex number", name);
    if (!sc_whole_number(text, &color))
        return sc_unexpected(&place, "a color", text);
    if (table->dialect.separator == SC_BLANKS && s->first_row == 0 && sc_width(table, row) > next)
        return sc_unexpected(&place, "the line to end after the color", sc_cell_text(table, row, next));
    if (vertex < 0)
        sc_explain_line(&place, "the graph has no vertex %s", sc_quote_span(name).text);
    else if (color < 0 || color > INT32_MAX)
        sc_explain_line(&place, "color %lld is outside 1 to %d", (long long)color, INT32_MAX);
    else if (s->colors[vertex] != NO_COLOR)
        sc_explain_line(&place, "vertex %s is colored a second time", sc_quote_span(name).text);
    else {
        s->colors[vertex] = (int32_t)color;
        return SUMCOLOR_OK;
    }
    return SUMCOLOR_WRONG;
}

static sumcolor_status read_rows(solution *s, bool by_alias) {
    const sc_table *table = s->table;
    sumcolor_status status = sc_look_up_vertices(s->graph, table, by_alias, s->vertex_of)
                                 ? find_columns(s)
                                 : SC_NO_MEMORY(table->error);
    sc_fill(s->colors, s->graph->vertices, NO_COLOR);
    for (int32_t row = s->first_row; row < table->rows && !status; row++)
        status = read_row(s, row);
    for (int32_t v = 0; v < s->graph->vertices && !status; v++)
        if (s->colors[v] == NO_COLOR)
            status = SC_FAIL(table->error, SUMCOLOR_WRONG, "%s: vertex %s has no color", table->file->name,
                             sc_quote_vertex(s->graph, v).text);
    return status;
}

static sumcolor_status shift_from_zero(const solution *s) {
    const sc_file *file = s->table->file;
    int32_t least = 1, most = 0;
    for (int32_t v = 0; v < s->graph->vertices; v++) {
        least = SC_MIN(least, s->colors[v]);
        most = SC_MAX(most, s->colors[v]);
    }
    if (least == 0 && most == INT32_MAX)
        return SC_FAIL(s->table->error, SUMCOLOR_WRONG, "%s: its colors start at 0, so none may be %d",
                       file->name, INT32_MAX);
    for (int32_t v = 0; least == 0 && v < s->graph->vertices; v++)
        s->colors[v]++;
    if (least == 0)
        sc_log(file->control, SUMCOLOR_LOG_WARNING, "%s: its colors start at 0, so they were shifted up by 1",
               file->name);
    return SUMCOLOR_OK;
}

static sumcolor_status read_table(sc_table *table, const sumcolor_graph *graph, int32_t *colors) {
    sc_arena arena = {0};
    solution s = {.graph = graph,
                  .table = table,
                  .vertex_of = SC_NEW(&arena, int32_t, table->texts.count),
                  .colors = colors};
    sumcolor_status status = arena.failed ? SC_NO_MEMORY(table->error) : read_rows(&s, false);
    /* If the other ids do not fit either, the first message stands. */
    sumcolor_error *error = table->error;
    table->error = NULL;
    if (status && !arena.failed && graph->aliases.count > 0 && !read_rows(&s, true))
        status = SUMCOLOR_OK;
    table->error = error;
    sc_arena_free(&arena);
    return status ? status : shift_from_zero(&s);
}

/* Quoted names can mislead the guess, so the openings that we write settle it. */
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
    if (sc_begins_with(file->data, "c sumcolor") || sc_begins_with(file->data, "vertex,color"))
        dialect = (sc_dialect){.separator = *file->data == 'c' ? SC_BLANKS : ','};
    dialect.opening_lines += comments;
    dialect.packed = false;
    return dialect;
}

sumcolor_status sumcolor_coloring_read(const sumcolor_graph *graph, const char *path,
                                       sumcolor_control *control, int32_t *colors, sumcolor_error *error) {
    sc_file file;
    sc_table table = {0};
    sumcolor_status status = sc_source_read_text(&file, path, SC_FILE_LIMIT, control, error);
    if (!status && sc_looks_like_literal(&file))
        status = sc_json_solution_to_table(&file, graph, error);
    if (!status)
        status = sc_table_load(&table, &file, dialect_of(&file), true, error);
    if (!status)
        status = read_table(&table, graph, colors);
    sc_table_free(&table);
    sc_file_free(&file);
    return status;
}

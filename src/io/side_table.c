#include "io/side_table.h"

#include <stdlib.h>

#include "core/control.h"
#include "io/amounts.h"
#include "io/readings/json_records.h"
#include "io/source.h"
#include "io/text/literal.h"
#include "io/vertex_lookup.h"

const sc_role sc_cost_role = {"costs", "cost costs", {SC_MEANING(COST)}};

sumcolor_status sc_unwrap_rows(sc_file *file, sumcolor_error *error) {
    sc_file cells = sc_file_of_cells(file);
    json_t *root = NULL;
    sumcolor_status status = sc_parse_literal(file, &root, error);
    status = status ? status : sc_tabulate_plain_json(root, false, &cells, error);
    json_decref(root);
    sc_file_replace(file, cells);
    return status;
}

sumcolor_status sc_side_table_load(sc_side_table *side, sc_dialect dialect, sumcolor_error *error) {
    const sumcolor_status status = sc_table_load(&side->table, &side->file, dialect, true, error);
    if (status || !side->graph)
        return status;
    side->vertex_of = calloc((size_t)side->table.texts.count + 1, sizeof *side->vertex_of);
    return side->vertex_of && sc_look_up_vertices(side->graph, &side->table, false, side->vertex_of)
               ? SUMCOLOR_OK
               : SC_NO_MEMORY(error);
}

sumcolor_status sc_side_table_read(sc_side_table *side, const sumcolor_graph *graph, const char *path,
                                   sumcolor_control *control, sumcolor_error *error) {
    *side = (sc_side_table){.graph = graph};
    sumcolor_status status = sc_source_read_about(&side->file, path, graph, control, error);
    if (!status && sc_looks_like_literal(&side->file))
        status = sc_unwrap_rows(&side->file, error);
    return status ? status : sc_side_table_load(side, sc_guess_dialect(&side->file), error);
}

void sc_side_table_free(sc_side_table *side) {
    free(side->vertex_of);
    sc_table_free(&side->table);
    sc_file_free(&side->file);
}

void sc_begin_data(sc_side_table *side, int32_t first_row) {
    const sc_table *table = &side->table;
    const int32_t last = table->rows - 1;
    sc_adopt_headings(table, first_row - 1, &side->header);
    bool totals = false;
    for (int32_t column = 0; last > first_row && column < SC_MIN(sc_width(table, last), SC_JUDGED_COLUMNS);
         column++)
        totals |= sc_says_total(sc_cell_text(table, last, column)) &&
                  (!side->graph || sc_vertex_in_cell(side, last, column) < 0) &&
                  (column == 0 || !sc_is_wordy(sc_kind(table, last, 0)));
    side->header.end_row = table->rows - totals;
    side->used = 0;
}

/* "Slot 1" and "Day 2" are names. */
bool sc_has_headings(const sc_table *table, int32_t row) {
    bool known = false;
    for (int32_t column = 0; column < SC_MIN(sc_width(table, row), SC_JUDGED_COLUMNS); column++) {
        const sc_heading heading = sc_read_heading(sc_cell_text(table, row, column));
        if (sc_is_numeric(sc_kind(table, row, column)))
            return false;
        known |= heading.meaning && heading.pure && heading.ordinal < 0;
    }
    return known;
}

static sc_quote quote_heading(const sc_side_table *side, int32_t column) {
    return sc_name_column(&side->table, &side->header, column);
}

sumcolor_status sc_take_column(sc_side_table *side, const sc_role *role, int32_t *column) {
    int32_t best = 0, rival = -1;
    *column = -1;
    for (int32_t c = 0; c < SC_JUDGED_COLUMNS; c++) {
        const sc_heading *heading = &side->header.headings[c];
        const sc_meaning_set meaning = (sc_meaning_set)1 << heading->meaning;
        const int32_t rank = side->used & sc_column_bit(c) || !heading->text[0]         ? 0
                             : sc_span_among(sc_span_of(heading->text), role->headings) ? 3
                             : role->meanings[0] & meaning                              ? 2
                                                           : !!(role->meanings[1] & meaning);
        rival = rank > best ? -1 : rank == best && rank > 0 ? c : rival;
        *column = rank > best ? c : *column;
        best = SC_MAX(best, rank);
    }
    sc_use_column(side, *column);
    return rival < 0 ? SUMCOLOR_OK
                     : SC_BAD_ROW(&side->table, side->header.row,
                                  "both %s and %s could hold the %s; head the right one '%.*s'",
                                  quote_heading(side, *column).text, quote_heading(side, rival).text,
                                  role->nouns, (int)strcspn(role->headings, " "), role->headings);
}

sumcolor_status sc_refuse_lack(const sc_side_table *side, const sc_role *role) {
    char list[400] = "";
    for (int32_t column = 0; column < SC_MIN(side->table.widest, SC_JUDGED_COLUMNS); column++)
        snprintf(list + strlen(list), sizeof list - strlen(list), "%s%s", column ? ", " : "",
                 quote_heading(side, column).text);
    return SC_BAD_ROW(&side->table, SC_MAX(side->header.row, 0),
                      "it has %s, and no column of %s; if one of them is, head it '%.*s'",
                      list[0] ? list : "no cells", role->nouns, (int)strcspn(role->headings, " "),
                      role->headings);
}

/* With a fixed number of decimals, every cell would have them. */
static bool has_plain_number(const sc_side_table *side, int32_t column) {
    for (int32_t row = side->header.first_row; row < SC_MIN(side->header.end_row, SC_JUDGED_ROWS); row++)
        if (sc_span_integer(sc_cell_text(&side->table, row, column), &(int64_t){0}))
            return true;
    return false;
}

/* Where semicolons separate the cells, the comma is the decimal mark. Elsewhere the point is. */
sumcolor_status sc_read_amount(const sc_side_table *side, int32_t row, int32_t column, const char *noun,
                               int64_t *amount) {
    const sc_lines place = sc_place_of_row(&side->table, row);
    const sc_span text = sc_cell_text(&side->table, row, column);
    const char decimal_mark = side->table.dialect.separator == ';' ? ',' : '.';
    char digits[SC_AMOUNT_SIZE];
    if (!sc_ungroup_digits(text, digits))
        return sc_parse_amount(&place, text, noun, amount);
    const bool lone_mark = strlen(digits) + 1 == sc_span_length(text) && strchr(".,", text.end[-4]),
               padded = lone_mark && strcmp(text.end - 4, ".000") == 0 && !has_plain_number(side, column);
    if (padded && decimal_mark == '.')
        return sc_parse_amount(&place, text, noun, amount);
    if (padded || (lone_mark && text.end[-4] == decimal_mark))
        return SC_BAD_LINE(
            &place,
            "the %s %s could be %s or have three decimals; write it as a whole number, with no separator",
            noun, text.begin, digits);
    return sc_parse_amount(&place, sc_span_of(digits), noun, amount);
}

sumcolor_status sc_check_row_end(const sc_side_table *side, int32_t row) {
    const sc_table *table = &side->table;
    const int32_t headings = sc_width(table, side->header.row) + side->header.shift,
                  width = SC_MAX(headings, SC_JUDGED_COLUMNS - __builtin_clz(side->used | 1));
    const sc_lines place = sc_place_of_row(table, row);
    return sc_width(table, row) > width && side->used & sc_column_bit(width - 1)
               ? sc_unexpected(&place, "the row to end after one number", sc_cell_text(table, row, width))
               : SUMCOLOR_OK;
}

/* A timetable takes its durations and titles from whichever table has them. */
static sc_column_set columns_of_details(const sc_side_table *side) {
    sc_column_set found = 0;
    for (int32_t column = 0; side->graph && side->graph->rules.calendar && column < SC_JUDGED_COLUMNS;
         column++) {
        const sc_heading *heading = &side->header.headings[column];
        found |= heading->pure && (heading->meaning == SC_MEANS_DURATION || sc_heads_titles(heading))
                     ? sc_column_bit(column)
                     : 0;
    }
    return found && sc_can_read_twice(side->file.name, side->file.control) ? found : 0;
}

void sc_account_for_columns(const sc_side_table *side) {
    if (side->header.first_row >= side->header.end_row)
        sc_log(side->file.control, SUMCOLOR_LOG_WARNING, "%s: it has no rows, so it changes nothing",
               side->file.name);
    else
        sc_note_unused_columns(&side->table, side->header.row, side->header.shift,
                               side->used | columns_of_details(side));
}

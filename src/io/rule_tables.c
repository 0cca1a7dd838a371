#include "io/rule_tables.h"
#include "io/text/spelling.h"

#include "core/control.h"
#include "core/text.h"
#include "io/amounts.h"
#include "io/tables/vocabulary.h"
#include "io/timetable/slot_names.h"
#include "io/vertex_table.h"
#include "model/terms/allowed.h"
#include "model/words.h"

/* `scratch` has the line that named each vertex so far, or 0. */
static sumcolor_status claim_vertex(const sc_vertex_table *s, int32_t row, bool may_repeat, int32_t *vertex) {
    *vertex = sc_vertex_of_row(s, row);
    if (*vertex < 0) {
        sc_explain_unknown_vertex(s, row, s->table->error);
        return SUMCOLOR_BAD_INPUT;
    }
    if (s->scratch[*vertex] && !may_repeat)
        return SC_BAD_ROW(s->table, row, "vertex %s comes a second time, after line %d",
                          sc_quote_vertex(s->graph, *vertex).text, s->scratch[*vertex]);
    s->scratch[*vertex] = (int32_t)sc_place_of_row(s->table, row).number;
    return SUMCOLOR_OK;
}

static sumcolor_status read_amount(const sc_vertex_table *s, int32_t row, int32_t vertex, int64_t *amounts) {
    const sc_table *table = s->table;
    const sc_lines place = sc_place_of_row(table, row);
    const int32_t next = SC_MAX(s->vertex_column + s->name_columns - 1, s->value_column) + 1;
    /* Such as 1,5 or 1,500 in a CSV file. */
    if (sc_width(table, row) > SC_MAX(next, sc_width(table, s->first_row - (s->first_row > 0)) +
                                                (s->first_row > 0 && s->vertex_column > 0)) ||
        (s->first_row == 0 && sc_is_numeric(sc_kind(table, row, next))))
        return sc_unexpected(&place, "the row to end after one number",
                             sc_cell_text(table, row, sc_width(table, row) - 1));
    return sc_parse_amount(&place, sc_cell_text(table, row, s->value_column),
                           s->kind == SC_SIZE_VALUES ? "size" : "weight", &amounts[vertex]);
}

static sumcolor_status read_amounts(const sc_vertex_table *s, void *context) {
    int64_t *amounts = context, total = 0;
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t v = 0; v < s->graph->vertices; v++)
        amounts[v] = 1;
    sc_fill(s->scratch, s->graph->vertices, 0);
    const int64_t limit =
        s->kind == SC_SIZE_VALUES ? SC_MAX_TOTAL : SC_MAX_TOTAL / (s->graph->max_degree + 1);
    for (int32_t row = s->first_row, vertex = 0; row < s->table->rows && !status; row++) {
        const sc_span name = sc_cell_text(s->table, row, s->vertex_column);
        int64_t stated = 0;
        if (row + 1 == s->table->rows && sc_vertex_of_row(s, row) < 0 &&
            (sc_says_total(name) ||
             ((sc_may_say_total(name) || name.begin == name.end) &&
              sc_whole_number(sc_cell_text(s->table, row, s->value_column), &stated) && stated == total))) {
            sc_log(s->table->file->control, SUMCOLOR_LOG_WARNING, "%s: skipped line %lld as a row of totals",
                   s->table->file->name, (long long)sc_place_of_row(s->table, row).number);
            break;
        }
        if (!(status = claim_vertex(s, row, false, &vertex)) &&
            !(status = read_amount(s, row, vertex, amounts)) && (total += amounts[vertex]) > limit)
            status = SC_BAD_ROW(
                s->table, row, "%s",
                "from this row on, a total could overflow 2^53; divide them all by a common factor");
    }
    return status;
}

typedef struct color_lists {
    sc_int_list entries;
    bool forbidden;
} color_lists;

sumcolor_status sc_parse_color_list(const sumcolor_graph *graph, const sc_lines *place, sc_span text,
                                    int32_t vertex, sc_int_list *entries) {
    const sc_calendar *calendar = graph->rules.calendar;
    sc_span unknown;
    if (!calendar)
        return sc_parse_colors(place, text, vertex, entries);
    if (sc_parse_slots(calendar, text, vertex, entries, &unknown))
        return entries->failed ? SC_NO_MEMORY(place->error) : SUMCOLOR_OK;
    return SC_BAD_LINE(place,
                       "'%s' is no slot or day of the calendar, nor a range of them from earlier to later; "
                       "its %d slots go from %s to %s",
                       sc_quote_span(unknown).text, calendar->names.count, sc_quote_color(graph, 1).text,
                       sc_quote_color(graph, calendar->names.count).text);
}

/* A list may spill into the cells after it that have no heading. Blanks between cells may be inside a name.
 */
static sumcolor_status read_list(const sc_vertex_table *s, int32_t row, int32_t vertex, color_lists *lists) {
    const sc_table *table = s->table;
    const sc_lines place = sc_place_of_row(table, row);
    const int64_t before = lists->entries.count;
    const bool spills = s->value_column > s->vertex_column &&
                        sc_cell(table, s->first_row - 1, s->value_column + 1) == SC_NO_TEXT;
    sc_text text = {0};
    for (int32_t column = s->value_column; column < (spills ? sc_width(table, row) : s->value_column + 1);
         column++) {
        sc_text_put(&text, column == s->value_column               ? ""
                           : table->dialect.separator == SC_BLANKS ? " "
                                                                   : ",");
        sc_text_put(&text, sc_cell_text(table, row, column).begin);
    }
    sc_text_add(&text, "", 1);
    const sumcolor_status status =
        text.failed ? SC_NO_MEMORY(table->error)
                    : sc_parse_color_list(s->graph, &place, sc_span_of(text.chars), vertex, &lists->entries);
    sc_text_free(&text);
    return status || lists->forbidden || lists->entries.count > before
               ? status
               : SC_BAD_ROW(table, row,
                            "%s %s has an empty list of colors; leave its row out to allow every color",
                            SC_VERTEX_WORD(s->graph), sc_quote_vertex(s->graph, vertex).text);
}

static void warn_of_contrary_heading(const sc_vertex_table *s, bool forbidden) {
    const sc_span heading = sc_cell_text(s->table, s->first_row - 1, s->value_column);
    const bool negative =
        sc_mentions(heading, "unavailable unavailability forbidden blocked barred banned excluded exclude "
                             "avoid busy not cannot disallowed prohibited");
    if (forbidden
            ? !negative && sc_mentions(heading, "allowed available availability possible permitted only")
            : negative)
        sc_log(s->table->file->control, SUMCOLOR_LOG_WARNING,
               "%s: the heading '%s' suggests --%s, but these were read as the %s that each may %stake",
               s->table->file->name, sc_quote_span(heading).text, forbidden ? "allowed" : "forbidden",
               SC_COLOR_WORD(s->graph, 2), forbidden ? "not " : "");
}

static sumcolor_status read_lists(const sc_vertex_table *s, void *context) {
    color_lists *lists = context;
    sumcolor_status status = SUMCOLOR_OK;
    lists->entries.count = 0;
    sc_fill(s->scratch, s->graph->vertices, 0);
    for (int32_t row = s->first_row, vertex = 0; row < s->table->rows && !status; row++)
        if (!(status = claim_vertex(s, row, lists->forbidden, &vertex)))
            status = read_list(s, row, vertex, lists);
    if (!status)
        warn_of_contrary_heading(s, lists->forbidden);
    return status;
}

static sumcolor_status lacks(const sumcolor_graph *graph, const char *flag, const char *what,
                             sumcolor_error *error) {
    return graph->labels.base
               ? SC_BAD_INPUT(error,
                              "--%s input is for vertices; for edges, give a table with two ends and "
                              "a value in each row",
                              flag)
               : SC_BAD_INPUT(error, "--%s input: the graph file carries no %s; give a table instead", flag,
                              what);
}

sumcolor_status sc_read_amounts(sumcolor_graph *graph, const char *source, bool sizes,
                                const int64_t **amounts, sumcolor_control *control, sumcolor_error *error) {
    const bool carried = strcmp(source, "input") == 0;
    if (carried && !graph->groups.head_count) {
        *amounts = graph->stated.carried_weights;
        return *amounts ? SUMCOLOR_OK
                        : lacks(graph, sizes ? "sizes" : "weights", "head counts or vertex weights", error);
    }
    int64_t *read = SC_NEW(&graph->arena, int64_t, graph->vertices);
    *amounts = read;
    if (!read)
        return SC_NO_MEMORY(error);
    for (int32_t v = 0; carried && v < graph->vertices; v++)
        read[v] = graph->groups.head_count[v];
    return carried ? SUMCOLOR_OK
                   : sc_read_vertex_table(graph, source, sizes ? SC_SIZE_VALUES : SC_WEIGHT_VALUES,
                                          read_amounts, read, control, error);
}

sumcolor_status sc_read_color_lists(sumcolor_graph *graph, const char *source, bool forbidden,
                                    sc_allowed_colors *lists, sumcolor_control *control,
                                    sumcolor_error *error) {
    if (!forbidden && strcmp(source, "input") == 0) {
        *lists = graph->stated.carried_allowed;
        return lists->start ? SUMCOLOR_OK : lacks(graph, "allowed", "'f' lines", error);
    }
    color_lists read = {.forbidden = forbidden};
    sumcolor_status status =
        sc_read_vertex_table(graph, source, SC_LIST_VALUES, read_lists, &read, control, error);
    if (!status &&
        !sc_make_allowed(lists, &graph->arena, graph->vertices, read.entries.items, read.entries.count))
        status = SC_NO_MEMORY(error);
    sc_int_list_free(&read.entries);
    return status;
}

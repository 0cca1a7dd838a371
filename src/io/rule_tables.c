#include "io/rule_tables.h"

#include <stdlib.h>

#include "core/control.h"
#include "core/text.h"
#include "io/amounts.h"
#include "io/text/spelling.h"
#include "io/timetable/row_slots.h"
#include "io/vertex_table.h"
#include "model/terms/allowed.h"
#include "model/words.h"

enum { MAX_COST_PAIRS = 1 << 27 };

typedef sumcolor_status read_value(const sc_vertex_table *s, int32_t row, int32_t vertex, void *context);

/* `scratch` has the line that named each vertex so far, or 0. */
static sumcolor_status read_row(const sc_vertex_table *s, int32_t row, read_value *read, void *context) {
    const sc_table *table = &s->side.table;
    sumcolor_status status =
        sc_vertex_of_row(s, row, 0) < 0 ? sc_refuse_unknown_vertex(s, row, table->error) : SUMCOLOR_OK;
    for (int32_t nth = 0, vertex; !status && (vertex = sc_vertex_of_row(s, row, nth)) >= 0; nth++) {
        if (s->scratch[vertex] && s->kind < SC_FORBIDDEN_VALUES)
            return SC_BAD_ROW(table, row, "vertex %s comes a second time, after line %d",
                              sc_quote_vertex(s->side.graph, vertex).text, s->scratch[vertex]);
        s->scratch[vertex] = (int32_t)sc_place_of_row(table, row).number;
        status = read(s, row, vertex, context);
    }
    return status;
}

static sumcolor_status read_rows(const sc_vertex_table *s, read_value *read, void *context) {
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t row = s->side.header.first_row; row < s->side.header.end_row && !status; row++)
        status = read_row(s, row, read, context);
    return status;
}

typedef struct amount_list {
    int64_t *of, total;
} amount_list;

static sumcolor_status read_amount(const sc_vertex_table *s, int32_t row, int32_t vertex, void *context) {
    amount_list *amounts = context;
    const bool sizes = s->kind == SC_SIZE_VALUES;
    /* Without headings, words may follow. */
    const bool ends =
        s->side.header.row >= 0 ||
        sc_is_numeric(sc_kind(&s->side.table, row,
                              SC_MAX(s->vertex_column + s->name_columns - 1, s->value_column) + 1));
    if ((ends && sc_check_row_end(&s->side, row)) ||
        sc_read_amount(&s->side, row, s->value_column, sizes ? "size" : "weight", &amounts->of[vertex]))
        return SUMCOLOR_BAD_INPUT;
    return (amounts->total += amounts->of[vertex]) <=
                   SC_MAX_TOTAL / (sizes ? 1 : s->side.graph->max_degree + 1)
               ? SUMCOLOR_OK
               : SC_BAD_ROW(
                     &s->side.table, row, "%s",
                     "from this row on, a total could overflow 2^53; divide them all by a common factor");
}

/* A last row that names no vertex and has the sum of the others is their total. */
static sumcolor_status read_amounts(const sc_vertex_table *s, void *context) {
    amount_list amounts = {context, 0};
    const sc_header *header = &s->side.header;
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t v = 0; v < s->side.graph->vertices; v++)
        amounts.of[v] = 1;
    for (int32_t row = header->first_row; row < header->end_row && !status; row++) {
        const sc_span name = sc_cell_text(&s->side.table, row, s->vertex_column);
        int64_t stated = 0;
        const bool total = row + 1 == header->end_row && sc_vertex_of_row(s, row, 0) < 0 &&
                           (sc_says_total(name) ||
                            ((sc_may_say_total(name) || name.begin == name.end) &&
                             sc_whole_number(sc_cell_text(&s->side.table, row, s->value_column), &stated) &&
                             stated == amounts.total));
        status = total ? SUMCOLOR_OK : read_row(s, row, read_amount, &amounts);
    }
    return status;
}

static sumcolor_status read_list(const sc_vertex_table *s, int32_t row, int32_t vertex, void *context) {
    sc_int_list *entries = context;
    const sc_lines place = sc_place_of_row(&s->side.table, row);
    const int64_t before = entries->count;
    const sumcolor_status status = sc_read_row_colors(s, row, vertex, entries);
    const bool blank = sc_cell(&s->side.table, row, s->value_column) == SC_NO_TEXT;
    if (status || entries->count > before || (s->kind == SC_COST_VALUES && !blank))
        return status;
    return s->kind == SC_COST_VALUES
               ? sc_unexpected(&place, "a color", sc_span_of(""))
               : SC_BAD_LINE(&place,
                             blank
                                 ? "%s %s has an empty list of colors; leave its row out to allow every color"
                                 : "%s %s is allowed only times at which there is no slot",
                             SC_VERTEX_WORD(s->side.graph), sc_quote_vertex(s->side.graph, vertex).text);
}

static sumcolor_status read_lists(const sc_vertex_table *s, void *context) {
    ((sc_int_list *)context)->count = 0;
    return read_rows(s, read_list, context);
}

typedef struct cost_list {
    sc_cost_rows *rows;
    sc_int_list ranges, row_of; /* of the row in hand, and of each pair */
} cost_list;

static sumcolor_status read_priced_colors(const sc_vertex_table *s, int32_t row, int32_t vertex,
                                          void *context) {
    cost_list *list = context;
    list->ranges.count = 0;
    sumcolor_status status = s->cost_column > s->value_column ? sc_check_row_end(&s->side, row) : SUMCOLOR_OK;
    status = status ? status : read_list(s, row, vertex, &list->ranges);
    for (int64_t i = 0; !status && i < list->ranges.count; i += 3) {
        const int32_t *range = list->ranges.items + i;
        if (range[2] >= SUMCOLOR_MAX_SLOTS || list->row_of.count > MAX_COST_PAIRS)
            return SC_BAD_ROW(
                &s->side.table, row,
                "costs can be given for colors up to %d, and for 2^27 pairs of a vertex and a color",
                SUMCOLOR_MAX_SLOTS);
        for (int32_t color = range[1]; color <= range[2]; color++) {
            sc_push(&list->rows->pairs, vertex);
            sc_push(&list->rows->pairs, color + 1);
            sc_push(&list->row_of, row);
        }
    }
    return !status && (list->rows->pairs.failed || list->row_of.failed) ? SC_NO_MEMORY(s->side.table.error)
                                                                        : status;
}

static sumcolor_status read_costs(const sc_vertex_table *s, void *context) {
    cost_list list = {.rows = context};
    sc_cost_rows_free(list.rows);
    sumcolor_status status = read_rows(s, read_priced_colors, &list);
    if (!status && !(list.rows->costs = calloc((size_t)list.row_of.count + 1, sizeof *list.rows->costs)))
        status = SC_NO_MEMORY(s->side.table.error);
    for (int64_t i = 0; i < list.row_of.count && !status; i++)
        status = sc_read_amount(&s->side, list.row_of.items[i], s->cost_column, "cost", &list.rows->costs[i]);
    sc_int_list_free(&list.ranges);
    sc_int_list_free(&list.row_of);
    return status;
}

sumcolor_status sc_read_costs(const sumcolor_graph *graph, const char *path, sc_cost_rows *rows,
                              sumcolor_control *control, sumcolor_error *error) {
    return sc_read_vertex_table(graph, path, SC_COST_VALUES, read_costs, rows, control, error);
}

void sc_cost_rows_free(sc_cost_rows *rows) {
    sc_int_list_free(&rows->pairs);
    free(rows->costs);
    *rows = (sc_cost_rows){0};
}

sumcolor_status sc_refuse_uncarried(const sumcolor_graph *graph, const char *flag, const char *what,
                                    sumcolor_error *error) {
    return graph->labels.base
               ? SC_BAD_INPUT(
                     error,
                     "--%s input needs the edges in a table that can be read twice; give a file with "
                     "two ends and a value in each row",
                     flag)
               : SC_BAD_INPUT(error, "--%s input: the graph file carries no %s; give a table instead", flag,
                              what);
}

sumcolor_status sc_read_amounts(sumcolor_graph *graph, const char *source, bool sizes,
                                const int64_t **amounts, sumcolor_control *control, sumcolor_error *error) {
    if (strcmp(source, "input") == 0 && graph->labels.base && sc_own_table(graph))
        source = sc_own_table(graph);
    const bool carried = source != sc_own_table(graph) && strcmp(source, "input") == 0;
    if (carried && !graph->groups.head_count) {
        *amounts = graph->stated.carried_weights;
        return *amounts ? SUMCOLOR_OK
                        : sc_refuse_uncarried(graph, sizes ? "sizes" : "weights",
                                              "head counts or vertex weights", error);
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

sumcolor_status sc_read_color_lists(sumcolor_graph *graph, const char *source, sc_allowed_colors *lists,
                                    sumcolor_control *control, sumcolor_error *error) {
    if (strcmp(source, "input") == 0) {
        *lists = graph->stated.carried_allowed;
        return lists->start ? SUMCOLOR_OK : sc_refuse_uncarried(graph, "allowed", "'f' lines", error);
    }
    sc_int_list entries = {0};
    sumcolor_status status =
        sc_read_vertex_table(graph, source, SC_ALLOWED_VALUES, read_lists, &entries, control, error);
    if (!status && !sc_make_allowed(lists, &graph->arena, graph->vertices, entries.items, entries.count))
        status = SC_NO_MEMORY(error);
    sc_int_list_free(&entries);
    return status;
}

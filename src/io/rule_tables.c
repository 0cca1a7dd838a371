#include "io/rule_tables.h"

#include "io/amounts.h"
#include "io/vertex_table.h"
#include "model/terms/allowed.h"

/* `scratch` has the line that named each vertex so far, or 0. */
static sumcolor_status claim_vertex(const sc_vertex_table *s, int32_t row, int32_t *vertex) {
    *vertex = sc_vertex_of_row(s, row);
    if (*vertex < 0) {
        sc_explain_unknown_vertex(s, row, s->table->error);
        return SUMCOLOR_BAD_INPUT;
    }
    if (s->scratch[*vertex])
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
        if (!(status = claim_vertex(s, row, &vertex)) && !(status = read_amount(s, row, vertex, amounts)) &&
            (total += amounts[vertex]) > limit)
            status = SC_BAD_ROW(
                s->table, row, "%s",
                "from this row on, a total could overflow 2^53; divide them all by a common factor");
    }
    return status;
}

/* A list may spill into the cells after it that have no heading. */
static sumcolor_status read_list(const sc_vertex_table *s, int32_t row, int32_t vertex,
                                 sc_int_list *entries) {
    const sc_table *table = s->table;
    const sc_lines place = sc_place_of_row(table, row);
    const int64_t before = entries->count;
    const bool spills = s->value_column > s->vertex_column &&
                        sc_cell(table, s->first_row - 1, s->value_column + 1) == SC_NO_TEXT;
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t column = s->value_column;
         !status && column < (spills ? sc_width(table, row) : s->value_column + 1); column++)
        status = sc_parse_colors(&place, sc_cell_text(table, row, column), vertex, entries);
    return status || entries->count > before
               ? status
               : SC_BAD_LINE(&place,
                             "vertex %s has an empty list of colors; leave its row out to allow every color",
                             sc_quote_vertex(s->graph, vertex).text);
}

static sumcolor_status read_lists(const sc_vertex_table *s, void *context) {
    sc_int_list *entries = context;
    sumcolor_status status = SUMCOLOR_OK;
    entries->count = 0;
    sc_fill(s->scratch, s->graph->vertices, 0);
    for (int32_t row = s->first_row, vertex = 0; row < s->table->rows && !status; row++)
        if (!(status = claim_vertex(s, row, &vertex)))
            status = read_list(s, row, vertex, entries);
    return status;
}

static sumcolor_status lacks(const sumcolor_graph *graph, const char *flag, const char *what,
                             sumcolor_error *error) {
    return graph->base ? SC_BAD_INPUT(error,
                                      "--%s input is for vertices; for edges, give a table with two ends and "
                                      "a value in each row",
                                      flag)
                       : SC_BAD_INPUT(error, "--%s input: the graph file carries no %s; give a table instead",
                                      flag, what);
}

sumcolor_status sc_read_amounts(sumcolor_graph *graph, const char *source, bool sizes,
                                const int64_t **amounts, sumcolor_control *control, sumcolor_error *error) {
    const bool carried = strcmp(source, "input") == 0;
    if (carried && !graph->groups.head_count) {
        *amounts = graph->carried_weights;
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

sumcolor_status sc_read_allowed(sumcolor_graph *graph, const char *source, sc_allowed_colors *lists,
                                sumcolor_control *control, sumcolor_error *error) {
    if (strcmp(source, "input") == 0) {
        *lists = graph->carried_allowed;
        return lists->start ? SUMCOLOR_OK : lacks(graph, "allowed", "'f' lines", error);
    }
    sc_int_list entries = {0};
    sumcolor_status status =
        sc_read_vertex_table(graph, source, SC_LIST_VALUES, read_lists, &entries, control, error);
    if (!status && !sc_make_allowed(lists, &graph->arena, graph->vertices, entries.items, entries.count))
        status = SC_NO_MEMORY(error);
    sc_int_list_free(&entries);
    return status;
}

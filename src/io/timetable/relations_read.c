/* Relations: each row has two vertices and a word for how they stand. */
#include "io/side_table.h"
#include "io/timetable/tables.h"

enum { AFTER = SUMCOLOR_APART + 1, NO_RELATION = -1 };

static int32_t relation_in(const sc_table *table, int32_t row, int32_t column) {
    /* ITC 2007 says AFTER, EXAM_COINCIDENCE and EXCLUSION. */
    static const char *const WORDS[] = {
        [SUMCOLOR_BEFORE] = "before precedes",
        [SUMCOLOR_TOGETHER] = "together togetherwith sametime sameslot coincidence examcoincidence",
        [SUMCOLOR_APART] = "apart apartfrom nottogether differentslot exclusion",
        [AFTER] = "after follows"};
    const sc_heading word = sc_read_heading(sc_cell_text(table, row, column));
    for (int32_t kind = 0; kind <= AFTER; kind++)
        if (sc_span_among(sc_span_of(word.text), WORDS[kind]))
            return kind;
    return NO_RELATION;
}

/* The column, outside `taken`, in which most rows have a vertex or a relation; `usual` if none has more. */
static int32_t fullest_column(const sc_side_table *side, bool of_vertices, sc_column_set taken,
                              int32_t usual) {
    int32_t best = usual, most = 0;
    for (int32_t column = 0; column < SC_MIN(side->table.widest, SC_JUDGED_COLUMNS); column++) {
        const sc_heading heading = sc_read_heading(sc_cell_text(&side->table, 0, column));
        const bool of_another = of_vertices && heading.pure && heading.meaning >= SC_MEANS_DETAIL;
        int32_t count = 0;
        for (int32_t row = 0; !(taken & sc_column_bit(column)) && !of_another && row < side->table.rows;
             row++)
            count += of_vertices ? sc_vertex_in_cell(side, row, column) >= 0
                                 : relation_in(&side->table, row, column) != NO_RELATION;
        if (count > most || (count == most && column == usual && count > 0)) {
            best = column;
            most = count;
        }
    }
    return best;
}

static sumcolor_status read_row(const sumcolor_graph *graph, const sc_side_table *side, int32_t row,
                                const int32_t columns[3], sc_int_list *triples) {
    const sc_table *table = &side->table;
    const sc_lines place = sc_place_of_row(table, row);
    const int32_t first = sc_vertex_in_cell(side, row, columns[0]),
                  kind = relation_in(table, row, columns[1]),
                  second = sc_vertex_in_cell(side, row, columns[2]);
    const sc_span stranger = sc_cell_text(table, row, columns[first < 0 ? 0 : 2]);
    if (kind == NO_RELATION)
        return sc_unexpected(&place, "before, together or apart", sc_cell_text(table, row, columns[1]));
    if (first < 0 || second < 0)
        return stranger.begin == stranger.end
                   ? SC_BAD_LINE(&place, "a relation needs two %s", graph->labels.words.vertex[1])
                   : SC_BAD_LINE(&place, "the graph has no %s %s", graph->labels.words.vertex[0],
                                 sc_quote_span(stranger).text);
    if (first == second)
        return SC_BAD_LINE(&place, "%s stands on both sides", sc_quote_vertex(graph, first).text);
    sc_push(triples, kind == AFTER ? second : first);
    sc_push(triples, kind == AFTER ? SUMCOLOR_BEFORE : kind);
    sc_push(triples, kind == AFTER ? first : second);
    return triples->failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
}

static sumcolor_status read_rows(const sumcolor_graph *graph, sc_side_table *side, sc_int_list *triples) {
    const sc_table *table = &side->table;
    const int32_t word = fullest_column(side, false, 0, 1),
                  one = fullest_column(side, true, sc_column_bit(word), word > 0 ? word - 1 : 1);
    const int32_t next = one > word && word > 0                 ? word - 1
                         : word + 1 < table->widest || word < 2 ? SC_MAX(word, one) + 1
                         : one > 0                              ? one - 1
                                                                : 1;
    const int32_t other = fullest_column(side, true, sc_column_bit(word) | sc_column_bit(one), next);
    const int32_t columns[3] = {SC_MIN(one, other), word, SC_MAX(one, other)};
    int32_t first_row = 0;
    while (first_row < SC_MIN(table->rows, SC_MAX_TITLES) &&
           relation_in(table, first_row, word) == NO_RELATION &&
           sc_vertex_in_cell(side, first_row, one) < 0 && sc_vertex_in_cell(side, first_row, other) < 0 &&
           (first_row == 0 || sc_filled(table, first_row - 1) < 3))
        first_row++;
    sc_begin_data(side, first_row);
    side->used = sc_column_bit(word) | sc_column_bit(one) | sc_column_bit(other);
    const sc_heading *left = sc_heading_of(&side->header, columns[0]),
                     *right = sc_heading_of(&side->header, columns[2]);
    if (sc_names_both_ends(right, left) || (sc_same_series(left, right) && left->ordinal > right->ordinal) ||
        (sc_begins_with(left->text, "second") && sc_begins_with(right->text, "first")))
        return SC_BAD_ROW(
            table, first_row - 1, "%s",
            "a row is read from left to right, but the headings put the second first; swap the columns");
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t row = first_row; row < side->header.end_row && !status; row++)
        status = read_row(graph, side, row, columns, triples);
    if (!status)
        sc_account_for_columns(side);
    return status;
}

sumcolor_status sc_read_relations(const sumcolor_graph *graph, const char *path, sc_int_list *triples,
                                  sumcolor_control *control, sumcolor_error *error) {
    sc_side_table side;
    sumcolor_status status = sc_side_table_read(&side, graph, path, control, error);
    if (!status)
        status = read_rows(graph, &side, triples);
    sc_side_table_free(&side);
    return status;
}

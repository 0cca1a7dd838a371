/* What the rows of a table say about an edge: how many items it stands for, and how many groups its ends
 * share. */
#include "io/formats/reader.h"
#include "io/text/spelling.h"
#include "model/graph.h"

sumcolor_status sc_note_row_of_edge(sc_reader *reader, const sc_lines *place, const int32_t ends[2],
                                    sc_span count) {
    int64_t shared = 0;
    const bool whole = count.begin == count.end || sc_is_missing(count) ||
                       (sc_whole_number(count, &shared) && shared >= 0 && shared <= INT32_MAX);
    if (!whole && reader->settings->for_spread)
        return sc_unexpected(place, "a whole number of shared students, which the spread counts", count);
    sc_push(&reader->edge_rows, ends[0]);
    sc_push(&reader->edge_rows, ends[1]);
    sc_push(&reader->edge_rows, whole ? (int32_t)shared : 0);
    return reader->edge_rows.failed ? SC_NO_MEMORY(place->error) : SUMCOLOR_OK;
}

static bool keep_transfers(const sc_int_list *rows, sumcolor_graph *graph) {
    int32_t *ends = SC_NEW(&graph->arena, int32_t, rows->count / 3 * 2);
    graph->stated.transfers = ends;
    for (int64_t i = 0; ends && i < rows->count; i += 3)
        if (rows->items[i] != rows->items[i + 1]) {
            SC_COPY(ends + 2 * graph->stated.transfer_count, rows->items + i, 2);
            graph->stated.transfer_count++;
        }
    return ends;
}

sumcolor_status sc_hand_over_edge_rows(const sc_reader *reader, sumcolor_graph *graph,
                                       sumcolor_error *error) {
    const sc_int_list *rows = &reader->edge_rows;
    const sc_rule_settings *rules = &reader->settings->rules;
    const bool transfers =
        rules->subject == SC_COLOR_EDGES && (sc_shares_file(rules, SC_DURATIONS_TABLE, reader->file.name) ||
                                             sc_shares_file(rules, SC_ATTRIBUTES_TABLE, reader->file.name));
    if (transfers && !keep_transfers(rows, graph))
        return SC_NO_MEMORY(error);
    bool counted = false;
    for (int64_t i = 2; i < rows->count; i += 3)
        counted |= rows->items[i] > 1;
    if (!counted && rows->count / 3 <= graph->edges)
        return SUMCOLOR_OK;
    int32_t *listed = SC_NEW(&graph->arena, int32_t, 2 * graph->edges),
            *shared = SC_NEW(&graph->arena, int32_t, counted ? 2 * graph->edges : 0);
    if (graph->arena.failed)
        return SC_NO_MEMORY(error);
    for (const int32_t *row = rows->items; row < rows->items + rows->count; row += 3) {
        const int64_t place = row[0] == row[1] ? -1 : sc_place_of_edge(graph, row[0], row[1]);
        if (place >= 0)
            listed[place]++;
        if (place >= 0 && counted)
            shared[place] = (int32_t)SC_MIN((int64_t)shared[place] + row[2], INT32_MAX);
    }
    /* A table that has every pair once in each direction means each just once, unless its rows are
     * transfers. */
    bool mirrored = !transfers;
    for (int64_t place = 0; place < 2 * graph->edges; place++)
        mirrored &= listed[place] == 1;
    for (int32_t v = 0; v < graph->vertices; v++)
        for (int64_t place = graph->start[v]; place < graph->start[v + 1] && graph->adjacent[place] < v;
             place++) {
            const int64_t back = sc_place_of_edge(graph, graph->adjacent[place], v);
            listed[place] = listed[back] += listed[place];
            if (counted)
                shared[place] = shared[back] = SC_MAX(SC_MAX(shared[place], shared[back]), 1);
        }
    graph->stated.repeats = mirrored ? NULL : listed;
    graph->stated.shared = counted ? shared : NULL;
    return SUMCOLOR_OK;
}

#include "io/sheets/own_columns.h"

#include "io/text/records.h"

static bool take_heading(sc_own_columns *columns, const sumcolor_graph *graph, sc_span heading,
                         int32_t column) {
    const bool of_vertex = graph->labels.base ? sc_span_is(heading, "source")
                                              : sc_span_is(heading, "vertex") ||
                                                    sc_span_is(heading, graph->labels.words.vertex[0]);
    const bool of_color = sc_span_among(heading, "color slot") || sc_span_is(heading, "slot number");
    const bool of_group = sc_span_is(heading, graph->labels.words.group[0]);
    const bool of_item = graph->labels.base && sc_span_is(heading, "item");
    columns->item = of_item ? column : columns->item;
    columns->clashes |= of_vertex && columns->vertex >= 0;
    columns->vertex = of_vertex ? column : columns->vertex;
    /* Beside its number, a slot's name is only checked. */
    columns->color =
        of_color && (columns->color < 0 || !sc_span_is(heading, "slot")) ? column : columns->color;
    return sc_span_length(heading) == 0 || of_vertex || of_item || of_color || of_group ||
           sc_span_is(heading, graph->labels.words.group[1]) ||
           sc_span_among(heading,
                         "target day capacity title start finish weekday date end room seats staff") ||
           sc_span_is(heading, "total in the slot") || sc_span_is(heading, "total in the color");
}

bool sc_find_own_columns(const sc_file *file, const sumcolor_graph *graph, sc_dialect *dialect,
                         sc_own_columns *columns) {
    for (const char *separator = ",\t;"; *separator; separator++) {
        sc_records records;
        *columns = (sc_own_columns){.vertex = -1, .item = -1, .color = -1};
        *dialect = (sc_dialect){.separator = *separator};
        sc_records_open(&records, file, *dialect, NULL);
        bool own = sc_next_record(&records);
        for (int32_t column = 0; own && records.more; column++)
            own = take_heading(columns, graph, sc_next_field(&records), column);
        if (own && columns->vertex >= 0 && columns->color >= 0)
            return true;
    }
    return false;
}

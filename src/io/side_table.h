/* A table that goes with a graph, in any form that tables come in. */
#ifndef SC_IO_SIDE_TABLE_H
#define SC_IO_SIDE_TABLE_H

#include "io/tables/table.h"
#include "model/graph.h"

typedef struct sc_side_table {
    sc_file file;
    sc_table table;
    int32_t *vertex_of; /* each text, or -1 */
} sc_side_table;

/* `graph` may be NULL, and then no vertices are looked up. The caller frees it even after a failure. */
sumcolor_status sc_side_table_read(sc_side_table *side, const sumcolor_graph *graph, const char *path,
                                   sumcolor_control *control, sumcolor_error *error);
void sc_side_table_free(sc_side_table *side);

static inline int32_t sc_vertex_in_cell(const sc_side_table *side, int32_t row, int32_t column) {
    const int32_t text = sc_cell(&side->table, row, column);
    return text == SC_NO_TEXT ? -1 : side->vertex_of[text];
}

#endif

#include "io/side_table.h"

#include <stdlib.h>

#include "io/solution_json.h"
#include "io/source.h"
#include "io/text/literal.h"
#include "io/vertex_lookup.h"

sumcolor_status sc_side_table_read(sc_side_table *side, const sumcolor_graph *graph, const char *path,
                                   sumcolor_control *control, sumcolor_error *error) {
    *side = (sc_side_table){0};
    sumcolor_status status = sc_source_read_about(&side->file, path, graph, control, error);
    if (!status && !side->file.separator && sc_looks_like_literal(&side->file))
        status = sc_json_rows_to_table(&side->file, error);
    if (!status)
        status = sc_table_load(&side->table, &side->file, sc_guess_dialect(&side->file), true, error);
    if (status || !graph)
        return status;
    side->vertex_of = calloc((size_t)side->table.texts.count + 1, sizeof *side->vertex_of);
    return side->vertex_of && sc_look_up_vertices(graph, &side->table, false, side->vertex_of)
               ? SUMCOLOR_OK
               : SC_NO_MEMORY(error);
}

void sc_side_table_free(sc_side_table *side) {
    free(side->vertex_of);
    sc_table_free(&side->table);
    sc_file_free(&side->file);
}

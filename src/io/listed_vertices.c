#include "io/listed_vertices.h"

#include <stdlib.h>

#include "core/control.h"
#include "io/source.h"
#include "io/text/spelling.h"

typedef struct listing {
    sumcolor_graph *graph;
    sc_names added, folded;
} listing;

/* A name that is nearly one of the graph's is more likely a slip, and stays for the reader to refuse. So do
 * most of a table's. */
static sumcolor_status collect(const sc_vertex_table *s, void *context) {
    listing *self = context;
    const sc_header *header = &s->side.header;
    const sc_names *names = &self->graph->labels.names;
    char key[SUMCOLOR_NAME_SIZE];
    bool added = true, any_known = false;
    for (int32_t v = 0; added && v < names->count; v++)
        added = sc_names_add(&self->folded, key, sc_fold(sc_span_of(sc_name(names, v)), key)) >= 0;
    for (int32_t row = header->first_row; added && row < header->end_row; row++) {
        const sc_span name = sc_cell_text(&s->side.table, row, s->vertex_column);
        any_known |= sc_vertex_of_row(s, row, 0) >= 0;
        if (sc_vertex_of_row(s, row, 0) < 0 &&
            sc_kind(&s->side.table, row, s->vertex_column) > SC_CELL_MISSING && !sc_is_bad_cell(name) &&
            sc_names_find(&self->folded, key, sc_fold(name, key)) < 0)
            added = sc_names_add(&self->added, name.begin, sc_span_length(name)) >= 0;
    }
    if (!any_known)
        sc_names_free(&self->added);
    return added ? SUMCOLOR_OK : SC_NO_MEMORY(s->side.table.error);
}

static bool add_vertices(sumcolor_graph *graph, const sc_names *added) {
    const int32_t had = graph->vertices, count = had + added->count;
    int64_t *start = realloc(graph->start, ((size_t)count + 1) * sizeof *start);
    int32_t *heads = SC_NEW(&graph->groups.arena, int32_t, count);
    graph->start = start ? start : graph->start;
    for (int32_t v = had; start && heads && v < count; v++) {
        start[v + 1] = start[v];
        if (sc_names_add(&graph->labels.names, sc_name(added, v - had), strlen(sc_name(added, v - had))) != v)
            return false;
    }
    if (!start || !heads)
        return false;
    graph->groups.head_count = SC_COPY(heads, graph->groups.head_count, had);
    graph->vertices = count;
    return true;
}

sumcolor_status sc_add_listed_vertices(sumcolor_graph *graph, const char *path, sumcolor_control *control,
                                       sumcolor_error *error) {
    if (!graph->groups.head_count || graph->labels.names.count == 0 || graph->labels.aliases.count > 0 ||
        graph->labels.base || graph->rules.terms || graph->rules.sizes || !sc_can_read_twice(path, control))
        return SUMCOLOR_OK;
    listing self = {.graph = graph};
    sumcolor_log_fn *log = control->log;
    control->log = NULL;
    /* Any other fault is told when the table is read for its attributes. */
    bool enough_memory = sc_read_vertex_table(graph, path, SC_ATTRIBUTE_VALUES, collect, &self, control,
                                              NULL) != SUMCOLOR_NO_MEMORY;
    control->log = log;
    if (enough_memory && self.added.count > 0 && (enough_memory = add_vertices(graph, &self.added)))
        sc_log(control, SUMCOLOR_LOG_WARNING, "%s: %d of its %s, such as %s, have no %s, and are placed too",
               path, self.added.count, graph->labels.words.vertex[1],
               sc_quote_span(sc_span_of(sc_name(&self.added, 0))).text, graph->labels.words.group[1]);
    sc_names_free(&self.added);
    sc_names_free(&self.folded);
    return enough_memory ? SUMCOLOR_OK : SC_NO_MEMORY(error);
}

sc_attribute_choice sc_details_in_table(const sumcolor_graph *graph, const char *path,
                                        sumcolor_control *control) {
    sc_side_table side = {0};
    sc_attribute_choice found = 0;
    const bool read =
        sc_can_read_twice(path, control) && !sc_side_table_read(&side, graph, path, control, NULL);
    for (int32_t row = 0; read && row < SC_MIN(side.table.rows, SC_MAX_TITLES) && !found; row++)
        for (int32_t column = 0; sc_has_headings(&side.table, row) &&
                                 column < SC_MIN(sc_width(&side.table, row), SC_JUDGED_COLUMNS);
             column++) {
            const sc_heading heading = sc_read_heading(sc_cell_text(&side.table, row, column));
            found |= !heading.pure                          ? 0
                     : heading.meaning == SC_MEANS_DURATION ? SC_ONLY_DURATIONS
                     : sc_heads_titles(&heading) && sc_vertex_in_cell(&side, row + 1, column) < 0
                         ? SC_ONLY_TITLES
                         : 0;
        }
    sc_side_table_free(&side);
    return found;
}

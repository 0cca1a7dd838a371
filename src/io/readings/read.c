/* Any table. A large one is judged by its first rows. */
#include "io/formats/node_link.h"
#include "io/readings/collect.h"
#include "io/readings/flags.h"
#include "io/readings/json_records.h"
#include "io/readings/records.h"
#include "io/readings/usual.h"
#include "io/tables/doubtful_names.h"
#include "io/tables/grid.h"
#include "io/text/literal.h"

typedef struct attempt {
    sc_reader *reader;
    const sc_file *file;
    json_t *root; /* if the steps follow a path in it */
    int64_t header;
    const char *link;
    sc_record_table records;
    sc_reading reading;
    sc_column_census columns;
    bool needs_every_row;
} attempt;

static sumcolor_status find_reading(attempt *a, bool *is_grid) {
    sc_reader *reader = a->reader;
    sc_table *table = &a->records.table;
    sc_header *header = &a->reading.header;
    const bool exact = sc_is_exact(reader->settings);
    table->dialect.link = a->link ? a->link : table->dialect.link;
    /* A doubt about the header matters only if the table is no grid, which leaves the message alone. */
    const sumcolor_status doubt =
        exact ? sc_parse_reading(reader->settings, table, a->records.always_headed, &a->reading)
              : sc_find_header(table, a->header, reader->settings->columns, header);
    sumcolor_status status = exact ? doubt : sc_read_grid(reader, table, header, is_grid);
    a->needs_every_row = *is_grid && !table->whole;
    if (*is_grid || (status && exact))
        return status;
    if (!sc_count_columns(&a->columns, table, header))
        return SC_NO_MEMORY(table->error);
    status = status  ? status
             : doubt ? doubt
             : exact ? SUMCOLOR_OK
                     : sc_find_usual_reading(reader, &a->columns, &a->reading);
    if (status && !reader->seen[0])
        sc_show_columns(&a->columns, reader->seen, sizeof reader->seen);
    return status;
}

static sumcolor_status make_attempt(attempt *a, bool whole) {
    sc_reader *reader = a->reader;
    const sc_input_settings *settings = reader->settings;
    const sc_table *table = &a->records.table;
    const sc_reading *reading = &a->reading;
    bool is_grid = false;
    a->reading.of_edges =
        settings->rules.subject == SC_COLOR_EDGES || settings->rules.subject == SC_COLOR_DISTANCE_2;
    sumcolor_status status = sc_parse_steps(settings, &a->reading.steps, reader->lines.error);
    status =
        status ? status
               : sc_load_records(&a->records, a->file, a->root, &reading->steps, whole, reader->lines.error);
    status = status ? status : find_reading(a, &is_grid);
    if (status || is_grid)
        return status;
    const sc_row_values values = sc_find_row_values(&a->columns, reading, settings);
    const bool streams = reading->format == SC_FORMAT_EDGE_LIST && reading->sides[0].first >= 0 &&
                         reading->sides[0].first == reading->sides[0].last &&
                         reading->sides[1].first == reading->sides[1].last && !reading->split[0] &&
                         !reading->fill && !settings->skip_last && (!values.cancel || values.headed) &&
                         !values.count && settings->rules.subject != SC_COLOR_EDGES &&
                         a->file == &reader->file;
    if ((a->needs_every_row = !table->whole && !streams))
        return SUMCOLOR_OK;
    status = table->whole ? sc_collect_pairs(reader, table, reading, values, a->root)
                          : sc_stream_edges(reader, table, reading, values.cancel ? values.column : -1);
    status = status ? status : sc_add_unnamed_vertices(reader);
    if (!status)
        sc_describe_reading(reader, table, reading, values);
    /* Certificates number the vertices by their order, and edges written as 2.0 have it as they come. */
    const bool as_they_come =
        table->respelt && reading->format == SC_FORMAT_EDGE_LIST && !sc_has_steps(settings);
    return status || as_they_come ? status : sc_sort_numbered_vertices(reader);
}

static sumcolor_status read_records(attempt start) {
    for (bool whole = false;; whole = true) {
        attempt a = start;
        const sumcolor_status status = make_attempt(&a, whole);
        sc_arena_free(&a.columns.arena);
        sc_free_records(&a.records);
        if (status || !a.needs_every_row)
            return status;
    }
}

sumcolor_status sc_read_table(sc_reader *reader) {
    return read_records(
        (attempt){.reader = reader, .file = &reader->file, .header = reader->settings->header});
}

/* A document such as {"enrolments": [...]} is what it wraps. */
static json_t *unwrapped(json_t *root) {
    json_t *only = json_object_size(root) == 1 ? json_object_iter_value(json_object_iter(root)) : NULL;
    json_t *item =
        json_is_array(only) ? json_array_get(only, 0) : json_object_iter_value(json_object_iter(only));
    return json_is_array(item) || json_is_object(item) ? only : root;
}

/* Why JSON is not plainly a table, or NULL. Sets `positions` if its lists hold only places in it. */
static const char *why_no_table(json_t *root, bool open, bool *positions) {
    const size_t count = json_array_size(root), width = json_array_size(json_array_get(root, 0));
    for (void *at = json_object_iter(root); at; at = json_object_iter_next(root, at)) {
        json_t *items = json_object_iter_value(at);
        if ((!json_is_array(items) && !json_is_object(items) && !json_is_null(items)) ||
            json_is_object(json_array_get(items, 0)))
            return "this JSON has neither \"nodes\" and \"edges\" nor a list of neighbours under each key";
    }
    *positions = count > 0 && !json_is_object(json_array_get(root, 0));
    for (size_t i = 0; i < count && !json_is_object(json_array_get(root, 0)); i++) {
        json_t *row = json_array_get(root, i);
        if (!json_is_array(row))
            return "this JSON is a list, but not of edges, of rows or of records";
        if (open && (json_array_size(row) != width || (width != 2 && width != 3 && width != count)))
            return "its lists are not all pairs";
        for (size_t j = 0; j < json_array_size(row); j++)
            *positions &= json_is_integer(json_array_get(row, j)) &&
                          (size_t)json_integer_value(json_array_get(row, j)) < count;
    }
    return NULL;
}

static sumcolor_status read_plain_json(sc_reader *reader, json_t *root) {
    sumcolor_error *error = reader->lines.error;
    sc_file cells = sc_file_of_cells(&reader->file);
    bool positions = false;
    const char *why_not = why_no_table(root, reader->asked == SC_FORMAT_AUTO, &positions);
    sumcolor_status status =
        why_not ? SC_BAD_INPUT(error, "%s: %s", reader->file.name, why_not)
                : sc_tabulate_plain_json(root, positions && reader->asked == SC_FORMAT_ADJACENCY_LIST, &cells,
                                         error);
    if (!status)
        status = read_records(
            (attempt){.reader = reader,
                      .file = &cells,
                      .link = json_is_object(root) ? ":" : NULL,
                      .header = json_is_object(json_array_get(root, 0)) ? SC_HEADER_YES : SC_HEADER_NO});
    sc_file_free(&cells);
    return status;
}

/* Unless it lists nodes and edges, JSON or Python's notation is a table in other clothes. */
sumcolor_status sc_read_json_graph(sc_reader *reader) {
    const bool exact = sc_is_exact(reader->settings);
    json_t *root = NULL;
    bool found = false;
    reader->asked = reader->asked == SC_FORMAT_JSON ? SC_FORMAT_AUTO : reader->asked;
    sumcolor_status status = sc_parse_literal(&reader->file, &root, reader->lines.error);
    sc_show_json_members(root, reader->seen, sizeof reader->seen);
    if (!status && !reader->settings->columns[0] && !exact)
        status = sc_read_node_link(reader, root, &found);
    if (!status && !found)
        status = exact ? read_records((attempt){.reader = reader, .file = &reader->file, .root = root})
                       : read_plain_json(reader, unwrapped(root));
    json_decref(root);
    reader->format = sc_format_names[SC_FORMAT_JSON];
    return status;
}

#include "io/solution_json.h"

#include "io/text/literal.h"

typedef struct rewriter {
    sc_file table;
    sumcolor_status status;
    sumcolor_error *error;
    char buffers[2][SUMCOLOR_NAME_SIZE];
} rewriter;

static void write_cell(rewriter *self, sc_span text, const char *after) {
    if (!self->status)
        self->status = sc_file_append_quoted(&self->table, text.begin, sc_span_length(text), self->error);
    if (!self->status)
        self->status = sc_file_append(&self->table, after, 1, self->error);
}

static void write_pair(rewriter *self, sc_span vertex, sc_span color) {
    write_cell(self, vertex, ",");
    write_cell(self, color, "\n");
}

static void write_class(rewriter *self, json_t *members, sc_span color) {
    for (size_t i = 0; i < json_array_size(members); i++)
        write_pair(self, sc_literal_name(json_array_get(members, i), self->buffers[0]), color);
}

static void write_colors(rewriter *self, sc_span vertex, json_t *colors) {
    write_cell(self, vertex, json_array_size(colors) ? "," : "\n");
    for (size_t i = 0; i < json_array_size(colors); i++)
        write_cell(self, sc_literal_name(json_array_get(colors, i), self->buffers[0]),
                   i + 1 < json_array_size(colors) ? "," : "\n");
}

static void write_object(rewriter *self, json_t *object, bool lists) {
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        json_t *value = json_object_iter_value(at);
        const sc_span key = sc_span_of(json_object_iter_key(at));
        if (json_is_array(value) && lists)
            write_colors(self, key, value);
        else if (json_is_array(value))
            write_class(self, value, key);
        else
            write_pair(self, key, sc_literal_name(value, self->buffers[1]));
    }
}

static void write_record(rewriter *self, json_t *first, json_t *record) {
    for (void *at = json_object_iter(first); at; at = json_object_iter_next(first, at)) {
        const char *key = json_object_iter_key(at);
        write_cell(self,
                   record ? sc_literal_name(json_object_get(record, key), self->buffers[0]) : sc_span_of(key),
                   json_object_iter_next(first, at) ? "," : "\n");
    }
}

static void write_list(rewriter *self, json_t *list, json_t *names, const sumcolor_graph *graph) {
    json_t *first = json_array_get(list, 0);
    /* Classes have each vertex once, and pairs have as many colors beside them. */
    size_t items = 0;
    for (size_t i = 0; i < json_array_size(list); i++)
        items += json_array_size(json_array_get(list, i));
    const bool pairs = items == 2 * json_array_size(list) && items != (size_t)graph->vertices;
    write_record(self, first, NULL);
    for (size_t i = 0; i < json_array_size(list); i++) {
        json_t *item = json_array_get(list, i);
        char *buffer = self->buffers[0], *other = self->buffers[1];
        if (json_is_object(first))
            write_record(self, first, item);
        else if (pairs)
            write_pair(self, sc_literal_name(json_array_get(item, 0), buffer),
                       sc_literal_name(json_array_get(item, 1), other));
        else if (json_is_array(item))
            write_class(self, item,
                        (sc_span){other, other + snprintf(other, SUMCOLOR_NAME_SIZE, "%zu", i + 1)});
        else if (names)
            write_pair(self, sc_literal_name(json_array_get(names, i), buffer), sc_literal_name(item, other));
        else
            write_cell(self, sc_literal_name(item, other), "\n");
    }
}

/* What --stream prints has a line for each improvement, and then the result. */
static sumcolor_status parse_last_of_stream(const sc_file *file, json_t **root, sumcolor_error *error) {
    sc_file rest = *file;
    for (char *end;
         sc_begins_with(rest.data, "{\"seconds\": ") && (end = strchr(rest.data, '\n')) && end[1] == '{';) {
        rest.size -= (size_t)(end + 1 - rest.data);
        rest.data = end + 1;
    }
    return sc_parse_literal(&rest, root, error);
}

sumcolor_status sc_json_solution_to_table(sc_file *file, const sumcolor_graph *graph, bool lists,
                                          sumcolor_error *error) {
    static const char *const WRAPPERS[] = {"coloring", "colouring", "colors",
                                           "colours",  "solution",  "assignment"};
    json_t *root = NULL;
    rewriter self = {
        .table = sc_file_like(file), .status = parse_last_of_stream(file, &root, error), .error = error};
    json_t *coloring = root;
    for (size_t i = 0; coloring == root && i < sizeof WRAPPERS / sizeof *WRAPPERS; i++) {
        json_t *inner = json_object_get(root, WRAPPERS[i]);
        coloring = json_is_array(inner) || json_is_object(inner) ? inner : root;
    }
    if (!self.status)
        self.status =
            coloring == root && json_is_string(json_object_get(root, "stop_reason"))
                ? SC_BAD_INPUT(
                      error,
                      "%s: this result has no coloring, because its run wrote that to the file given with -o",
                      file->name)
                : sc_file_grow(&self.table, error);
    if (json_is_object(coloring))
        write_object(&self, coloring, lists);
    else
        write_list(&self, coloring, json_object_get(root, "vertex_names"), graph);
    json_decref(root);
    self.table.separator = ',';
    sc_file_replace(file, self.table);
    return self.status;
}

sumcolor_status sc_json_rows_to_table(sc_file *file, sumcolor_error *error) {
    json_t *root = NULL;
    rewriter self = {
        .table = sc_file_like(file), .status = sc_parse_literal(file, &root, error), .error = error};
    self.status = self.status ? self.status : sc_file_grow(&self.table, error);
    json_t *first = json_array_get(root, 0);
    write_object(&self, root, true);
    write_record(&self, first, NULL);
    for (size_t i = 0; i < json_array_size(root); i++) {
        json_t *row = json_array_get(root, i);
        if (json_is_object(first))
            write_record(&self, first, row);
        else if (!json_is_array(row))
            write_cell(&self, sc_literal_name(row, self.buffers[0]), "\n");
        for (size_t j = 0; j < json_array_size(row); j++)
            write_cell(&self, sc_literal_name(json_array_get(row, j), self.buffers[0]),
                       j + 1 < json_array_size(row) ? "," : "\n");
    }
    json_decref(root);
    self.table.separator = ',';
    sc_file_replace(file, self.table);
    return self.status;
}

#include "io/solution_json.h"

#include "core/numbers.h"
#include "io/readings/json_records.h"
#include "io/text/literal.h"

typedef struct rewriter {
    sc_file table;
    sumcolor_status status;
    sumcolor_error *error;
    char buffers[2][SUMCOLOR_NAME_SIZE];
} rewriter;

static void write_cell(rewriter *self, sc_span text, bool first) {
    if (!self->status)
        self->status = sc_file_add_cell(&self->table, first, text.begin, sc_span_length(text), self->error);
}

static void write_pair(rewriter *self, sc_span vertex, sc_span color) {
    write_cell(self, vertex, true);
    write_cell(self, color, false);
}

static void write_class(rewriter *self, json_t *members, sc_span color) {
    for (size_t i = 0; i < json_array_size(members); i++)
        write_pair(self, sc_literal_name(json_array_get(members, i), self->buffers[0]), color);
}

/* Classes have each vertex once, and pairs have as many colors beside them. */
static bool holds_classes(json_t *coloring, const sumcolor_graph *graph) {
    size_t items = 0;
    for (size_t i = 0; i < json_array_size(coloring); i++)
        items += json_array_size(json_array_get(coloring, i));
    return json_is_array(json_object_iter_value(json_object_iter(coloring))) ||
           (items > 0 && (items != 2 * json_array_size(coloring) || items == (size_t)graph->vertices));
}

/* From classes, or from colors beside a list of `names`. */
static void write_pairs(rewriter *self, json_t *coloring, json_t *names) {
    char *buffer = self->buffers[0], *other = self->buffers[1];
    for (void *at = json_object_iter(coloring); at; at = json_object_iter_next(coloring, at))
        write_class(self, json_object_iter_value(at), sc_span_of(json_object_iter_key(at)));
    for (size_t i = 0; i < json_array_size(coloring); i++) {
        json_t *item = json_array_get(coloring, i);
        if (json_is_array(item))
            write_class(self, item,
                        (sc_span){other, other + snprintf(other, SUMCOLOR_NAME_SIZE, "%zu", i + 1)});
        else
            write_pair(self, sc_literal_name(json_array_get(names, i), buffer), sc_literal_name(item, other));
    }
}

/* Our own, with a row for each part. `coloring` and `rooms` are both objects, or lists beside the `names`. */
static void write_parts(rewriter *self, json_t *coloring, json_t *rooms, json_t *names) {
    static const char *const HEADINGS[] = {"vertex", "color", "room", "seats"};
    for (size_t i = 0; i < SC_LENGTH(HEADINGS); i++)
        write_cell(self, sc_span_of(HEADINGS[i]), i == 0);
    void *at = json_object_iter(coloring);
    for (size_t v = 0; at || v < json_array_size(coloring); v++, at = json_object_iter_next(coloring, at)) {
        json_t *parts = at ? json_object_get(rooms, json_object_iter_key(at)) : json_array_get(rooms, v);
        for (size_t i = 0; i < SC_MAX(json_array_size(parts), 1); i++) {
            write_pair(self,
                       at ? sc_span_of(json_object_iter_key(at))
                          : sc_literal_name(json_array_get(names, v), self->buffers[0]),
                       sc_literal_name(at ? json_object_iter_value(at) : json_array_get(coloring, v),
                                       self->buffers[1]));
            for (size_t j = 2; json_array_size(parts) && j < SC_LENGTH(HEADINGS); j++)
                write_cell(
                    self,
                    sc_literal_name(json_object_get(json_array_get(parts, i), HEADINGS[j]), self->buffers[0]),
                    false);
        }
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

sumcolor_status sc_json_solution_to_table(sc_file *file, const sumcolor_graph *graph, sumcolor_error *error) {
    static const char *const WRAPPERS[] = {"coloring", "colouring", "colors",
                                           "colours",  "solution",  "assignment"};
    json_t *root = NULL;
    rewriter self = {
        .table = sc_file_of_cells(file), .status = parse_last_of_stream(file, &root, error), .error = error};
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
    json_t *names = json_is_array(coloring) ? json_object_get(root, "vertex_names") : NULL;
    json_t *rooms =
        coloring != root && (names || json_is_object(coloring)) ? json_object_get(root, "rooms") : NULL;
    if (rooms)
        write_parts(&self, coloring, rooms, names);
    else if (names || holds_classes(coloring, graph))
        write_pairs(&self, coloring, names);
    else if (!self.status)
        self.status = sc_tabulate_plain_json(coloring, false, &self.table, error);
    json_decref(root);
    sc_file_replace(file, self.table);
    return self.status;
}

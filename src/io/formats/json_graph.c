/* A graph in JSON or in Python's notation. Unless it lists nodes and edges, it is a table in other clothes:
 * it is rewritten as CSV, a line for each item, and read as that. */
#include <stdlib.h>

#include "core/numbers.h"
#include "io/formats/node_link.h"
#include "io/text/json.h"
#include "io/text/literal.h"

typedef struct rewriter {
    sc_reader *reader;
    sc_input_settings settings;
    sc_file table;
    sumcolor_status status;
} rewriter;

static void write_text(rewriter *self, sc_span text) {
    sumcolor_error *error = self->reader->lines.error;
    if (!self->status)
        self->status = sc_file_append_quoted(&self->table, text.begin, sc_span_length(text), error);
    if (!self->status)
        self->status = sc_file_append(&self->table, ",", 1, error);
}

static void end_row(rewriter *self) {
    if (!self->status)
        self->status = sc_file_append(&self->table, "\n", 1, self->reader->lines.error);
}

static void write_value(rewriter *self, json_t *value) {
    char buffer[SUMCOLOR_NAME_SIZE];
    write_text(self, sc_literal_name(value, buffer));
}

static void refuse(rewriter *self, const char *cause) {
    if (!self->status)
        self->status = SC_BAD_INPUT(self->reader->lines.error, "%s: %s", self->reader->file.name, cause);
}

/* The items of a list, or the keys of an object. In one that has every key, as a matrix does, 0 is no edge.
 */
static void write_items(rewriter *self, json_t *items, size_t keys) {
    for (size_t i = 0; i < json_array_size(items); i++) {
        json_t *item = json_array_get(items, i);
        /* A neighbour may come with its weight. */
        const bool weighted = json_array_size(item) == 2 && json_is_string(json_array_get(item, 0)) &&
                              json_is_number(json_array_get(item, 1));
        if (json_is_object(item) && keys > 0)
            refuse(self, "its lists hold objects; write the neighbours' ids alone, or node-link JSON");
        write_value(self, weighted ? json_array_get(item, 0) : item);
    }
    for (void *at = json_object_iter(items); at; at = json_object_iter_next(items, at)) {
        json_t *value = json_object_iter_value(at);
        const bool zero = json_is_null(value) || (json_is_number(value) && json_number_value(value) == 0);
        if (!json_is_false(value) && !(zero && json_object_size(items) + 1 >= keys))
            write_text(self, sc_span_of(json_object_iter_key(at)));
    }
}

static bool names_a_key(json_t *object, json_t *items) {
    char buffer[SUMCOLOR_NAME_SIZE];
    for (size_t i = 0; i < json_array_size(items); i++) {
        json_t *item = json_array_get(items, i);
        const sc_span name =
            sc_literal_name(json_is_string(json_array_get(item, 0)) ? json_array_get(item, 0) : item, buffer);
        if (json_object_getn(object, name.begin, sc_span_length(name)))
            return true;
    }
    for (void *at = json_object_iter(items); at; at = json_object_iter_next(items, at))
        if (json_object_get(object, json_object_iter_key(at)))
            return true;
    return false;
}

static void rewrite_object(rewriter *self, json_t *object) {
    bool linked = false, empty = true;
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        json_t *items = json_object_iter_value(at);
        if (!json_is_array(items) && !json_is_object(items) && !json_is_null(items))
            refuse(self,
                   "this JSON has neither \"nodes\" and \"edges\" nor a list of neighbours under each key");
        linked = linked || names_a_key(object, items);
        empty &= json_array_size(items) + json_object_size(items) == 0;
        write_text(self, sc_span_of(json_object_iter_key(at)));
        write_items(self, items, json_object_size(object));
        end_row(self);
    }
    if (self->reader->asked == SC_FORMAT_AUTO && ((!linked && !empty) || json_object_size(object) == 0))
        refuse(self, "none of its keys is in any of its lists");
    if (self->reader->asked == SC_FORMAT_AUTO || self->reader->asked == SC_FORMAT_JSON)
        self->reader->asked = SC_FORMAT_ADJACENCY_LIST;
    else if (self->reader->asked == SC_FORMAT_GROUPS)
        self->reader->asked = SC_FORMAT_MEMBERSHIPS;
}

/* The keys of the first record are the headings. A list becomes one cell. */
static void rewrite_records(rewriter *self, json_t *records) {
    json_t *first = json_array_get(records, 0);
    for (void *at = json_object_iter(first); at; at = json_object_iter_next(first, at))
        write_text(self, sc_span_of(json_object_iter_key(at)));
    end_row(self);
    for (size_t i = 0; i < json_array_size(records) && !self->status; i++) {
        for (void *at = json_object_iter(first); at; at = json_object_iter_next(first, at)) {
            json_t *value = json_object_get(json_array_get(records, i), json_object_iter_key(at));
            char *list = json_is_array(value) ? sc_json_dump(value, 0) : NULL;
            if (list)
                write_text(self, sc_span_of(list));
            else
                write_value(self, value);
            self->status =
                json_is_array(value) && !list ? SC_NO_MEMORY(self->reader->lines.error) : self->status;
            free(list);
        }
        end_row(self);
    }
    self->settings.header = SC_HEADER_YES;
    self->reader->asked = self->reader->asked == SC_FORMAT_JSON ? SC_FORMAT_AUTO : self->reader->asked;
}

/* Lists of unequal length can only be neighbours by position, unless a format says otherwise. */
static void rewrite_rows(rewriter *self, json_t *rows) {
    const size_t count = json_array_size(rows), width = json_array_size(json_array_get(rows, 0));
    bool ragged = false, positions = true;
    for (size_t i = 0; i < count; i++) {
        json_t *row = json_array_get(rows, i);
        if (!json_is_array(row))
            refuse(self, "this JSON is a list, but not of edges, of rows or of records");
        ragged |= json_array_size(row) != width;
        for (size_t j = 0; j < json_array_size(row); j++)
            positions &= json_is_integer(json_array_get(row, j)) &&
                         (size_t)json_integer_value(json_array_get(row, j)) < count;
    }
    const sc_format asked = self->reader->asked == SC_FORMAT_JSON ? SC_FORMAT_AUTO : self->reader->asked;
    if (asked == SC_FORMAT_AUTO && (ragged || (width != 2 && width != 3 && width != count)))
        refuse(self, "its lists are not all pairs");
    for (size_t i = 0; i < count && !self->status; i++) {
        char number[24];
        if (asked == SC_FORMAT_ADJACENCY_LIST && positions)
            write_text(self, (sc_span){number, number + snprintf(number, sizeof number, "%zu", i)});
        write_items(self, json_array_get(rows, i), 0);
        end_row(self);
    }
    self->reader->asked = asked == SC_FORMAT_AUTO && width == 2 ? SC_FORMAT_CSV : asked;
}

/* A document such as {"enrolments": [...]} is what it wraps. */
static json_t *unwrapped(json_t *root) {
    json_t *only = json_object_size(root) == 1 ? json_object_iter_value(json_object_iter(root)) : NULL;
    json_t *item =
        json_is_array(only) ? json_array_get(only, 0) : json_object_iter_value(json_object_iter(only));
    return json_is_array(item) || json_is_object(item) ? only : root;
}

static sumcolor_status read_as_table(sc_reader *reader, json_t *root) {
    const sc_input_settings *settings = reader->settings;
    rewriter self = {.reader = reader, .settings = *settings, .table = sc_file_like(&reader->file)};
    self.table.separator = ',';
    self.settings.header = SC_HEADER_NO;
    self.status = sc_file_grow(&self.table, reader->lines.error);
    if (json_is_object(root))
        rewrite_object(&self, root);
    else if (json_is_object(json_array_get(root, 0)))
        rewrite_records(&self, root);
    else
        rewrite_rows(&self, root);
    const sc_file original = reader->file;
    reader->file = self.table;
    reader->lines = sc_lines_of(&reader->file, reader->lines.error);
    reader->settings = &self.settings;
    const sumcolor_status status = self.status ? self.status : sc_read_table(reader);
    reader->settings = settings;
    sc_file_replace(&reader->file, original);
    return status;
}

sumcolor_status sc_read_json_graph(sc_reader *reader) {
    json_t *root = NULL;
    bool found = false;
    sumcolor_status status = sc_parse_literal(&reader->file, &root, reader->lines.error);
    if (!status && !reader->settings->columns[0])
        status = sc_read_node_link(reader, root, &found);
    if (!status && !found)
        status = read_as_table(reader, unwrapped(root));
    json_decref(root);
    reader->format = sc_format_names[SC_FORMAT_JSON];
    return status;
}

#include "io/readings/json_records.h"

#include "core/text.h"
#include "io/readings/reading.h"
#include "io/text/literal.h"

enum { MAX_FIELDS = 24, MAX_PATHS = 24, DEEPEST = 4, ITEMS_SAMPLED = 200 };

typedef struct item {
    const char *key; /* NULL in an array */
    size_t place;
    json_t *value;
    void *iterator;
} item;

static bool next_item(json_t *collection, item *at) {
    at->place = at->value ? at->place + 1 : 0;
    if (json_is_object(collection))
        at->iterator =
            at->value ? json_object_iter_next(collection, at->iterator) : json_object_iter(collection);
    at->key = json_object_iter_key(at->iterator);
    at->value = json_is_object(collection) ? json_object_iter_value(at->iterator)
                                           : json_array_get(collection, at->place);
    return at->value;
}

static bool is_collection(const json_t *value) {
    return json_is_array(value) || json_is_object(value);
}

/* True if its objects have the same few keys, which then are fields and not names. */
static bool holds_records(json_t *collection) {
    size_t objects = 0, keys = 0, shared = 0;
    json_t *first = NULL;
    for (item at = {0}; next_item(collection, &at) && at.place < ITEMS_SAMPLED;
         objects += json_is_object(at.value)) {
        first = first || !json_is_object(at.value) ? first : at.value;
        for (item field = {0}; json_is_object(at.value) && next_item(at.value, &field); keys++)
            shared += json_object_get(first, field.key) && !json_object_get(collection, field.key);
    }
    return 2 * objects >
               SC_MIN(json_array_size(collection) + json_object_size(collection), (size_t)ITEMS_SAMPLED) &&
           json_object_size(first) <= MAX_FIELDS && 3 * shared > 2 * keys;
}

typedef struct writer {
    sc_text rows;
    sc_names fields;  /* a key, or two with a dot between */
    int64_t numbered; /* the items of earlier arrays */
    int32_t collections;
} writer;

static void add_quoted(sc_text *rows, sc_span text) {
    for (const char *at = text.begin; at < text.end; at++)
        sc_text_add(rows, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
}

/* Of an object, the keys whose values are not false or 0; of a list of records, the values under `inner`. */
static void add_items(sc_text *rows, json_t *value, const char *inner) {
    char buffer[SUMCOLOR_NAME_SIZE];
    if (inner && json_is_object(value)) {
        add_items(rows, json_object_get(value, inner), NULL);
        return;
    }
    if (value && !is_collection(value))
        add_quoted(rows, sc_literal_name(value, buffer));
    for (item at = {0}; is_collection(value) && next_item(value, &at);) {
        if (!at.key)
            add_items(rows, json_is_array(at.value) ? json_array_get(at.value, 0) : at.value, inner);
        else if (!json_is_false(at.value) && !(json_is_number(at.value) && json_number_value(at.value) == 0))
            add_quoted(rows, sc_span_of(at.key));
        sc_text_add(rows, (char[]){SC_ITEM_MARK}, 1);
    }
}

static void note_fields(writer *self, json_t *record) {
    for (item field = {0};
         json_is_object(record) && next_item(record, &field) && self->fields.count < MAX_FIELDS;) {
        json_t *nested = json_is_array(field.value) ? json_array_get(field.value, 0) : NULL;
        char name[SC_PATH_SIZE];
        if (!json_is_object(nested))
            sc_names_add(&self->fields, field.key, strlen(field.key));
        for (item inner = {0}; json_is_object(nested) && next_item(nested, &inner);) {
            snprintf(name, sizeof name, "%s.%s", field.key, inner.key);
            sc_names_add(&self->fields, name, strlen(name));
        }
    }
}

static void add_record(writer *self, json_t *record) {
    for (int32_t i = 0; i < self->fields.count; i++) {
        const char *name = sc_name(&self->fields, i),
                   *dot = json_object_get(record, name) ? NULL : strchr(name, '.');
        sc_text_put(&self->rows, ",\"");
        add_items(&self->rows, json_object_getn(record, name, dot ? (size_t)(dot - name) : strlen(name)),
                  dot ? dot + 1 : NULL);
        sc_text_put(&self->rows, "\"");
    }
}

/* Items that are no records have a cell for each of theirs. */
static void add_cells(writer *self, json_t *value) {
    for (item at = {0}; json_is_array(value) && next_item(value, &at); sc_text_put(&self->rows, "\"")) {
        json_t *own = json_is_array(at.value) ? json_array_get(at.value, 0) : at.value;
        sc_text_put(&self->rows, ",\"");
        add_items(&self->rows, json_is_object(own) ? json_object_iter_value(json_object_iter(own)) : own,
                  NULL);
    }
    if (json_is_array(value))
        return;
    sc_text_put(&self->rows, ",\"");
    add_items(&self->rows, value, NULL);
    sc_text_put(&self->rows, "\"");
}

static void visit(writer *self, json_t *value, const char *path, bool writing) {
    const size_t length = strcspn(path, ".");
    const char *rest = path + length + (path[length] == '.');
    for (item at = {0}; length > 0 && is_collection(value) && next_item(value, &at);)
        if ((length == 1 && *path == '*') ||
            (at.key && strlen(at.key) == length && strncmp(at.key, path, length) == 0))
            visit(self, at.value, rest, writing);
    if (length > 0 || !is_collection(value))
        return;
    const bool records = holds_records(value);
    self->collections++;
    for (item at = {0}; next_item(value, &at);) {
        if (!writing) {
            note_fields(self, records ? at.value : NULL);
            continue;
        }
        sc_text_put(&self->rows, "\n\"");
        if (at.key)
            add_quoted(&self->rows, sc_span_of(at.key));
        else
            sc_text_number(&self->rows, "", (int64_t)at.place + self->numbered);
        sc_text_put(&self->rows, "\"");
        if (records)
            add_record(self, at.value);
        else
            add_cells(self, at.value);
    }
    self->numbered += writing ? (int64_t)json_array_size(value) : 0;
}

sumcolor_status sc_write_json_records(json_t *root, const char *path, sc_file *text, sumcolor_error *error) {
    writer self = {0};
    const char *last = strrchr(path, '.') ? strrchr(path, '.') + 1 : path;
    visit(&self, root, path, false);
    sc_text_put(&self.rows, "\"");
    add_quoted(&self.rows, sc_span_of(last[0] && last[0] != '*' ? last : "key"));
    for (int32_t i = 0; i < self.fields.count; i++) {
        sc_text_put(&self.rows, "\",\"");
        add_quoted(&self.rows, sc_span_of(sc_name(&self.fields, i)));
    }
    sc_text_put(&self.rows, "\"");
    visit(&self, root, path, true);
    text->unlined = true;
    text->separator = ',';
    sumcolor_status status =
        self.collections == 0
            ? SC_BAD_INPUT(error, "%s: --path %.100s leads to no list or object", text->name, path)
        : self.rows.failed ? SC_NO_MEMORY(error)
                           : sc_file_append(text, self.rows.chars, self.rows.length, error);
    status = status ? status : sc_file_grow(text, error);
    sc_text_free(&self.rows);
    sc_names_free(&self.fields);
    return status;
}

static void list_paths(json_t *value, const char *path, int32_t depth, sc_names *paths) {
    if (!is_collection(value) || depth > DEEPEST || paths->count >= MAX_PATHS)
        return;
    sc_names_add(paths, path[0] ? path : ".", path[0] ? strlen(path) : 1);
    const bool alike = json_is_array(value) || json_object_size(value) > MAX_FIELDS / 2 ||
                       (holds_records(value) && json_object_size(value) > 1);
    for (item at = {0}; next_item(value, &at) && (at.place == 0 || !alike);) {
        char deeper[SC_PATH_SIZE];
        /* The lists of a record are cells of its row already. */
        const bool nested =
            json_is_object(at.value) || is_collection(json_array_get(at.value, 0)) || depth == 0;
        if (nested && (alike || !strchr(at.key, '.')) &&
            snprintf(deeper, sizeof deeper, "%s%s%s", path, path[0] ? "." : "", alike ? "*" : at.key) <
                (int)sizeof deeper)
            list_paths(at.value, deeper, depth + 1, paths);
    }
}

void sc_list_json_paths(json_t *root, sc_names *paths) {
    list_paths(root, "", 0, paths);
}

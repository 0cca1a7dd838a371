#include "io/readings/json_records.h"

#include <stdlib.h>

#include "core/text.h"
#include "io/readings/reading.h"
#include "io/text/json.h"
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
    sc_file *cells;
    sumcolor_status status;
    sumcolor_error *error;
    sc_text cell;     /* the one in hand */
    sc_names fields;  /* a key, or two with a dot between */
    int64_t numbered; /* the items of earlier arrays */
    int32_t collections;
    bool plain, keyed, in_row;
} writer;

static void add_text(sc_text *cell, sc_span text) {
    sc_text_add(cell, text.begin, sc_span_length(text));
}

static void end_cell(writer *self) {
    if (!self->status)
        self->status = self->cell.failed ? SC_NO_MEMORY(self->error)
                                         : sc_file_add_cell(self->cells, !self->in_row,
                                                            self->cell.length ? self->cell.chars : "",
                                                            self->cell.length, self->error);
    self->cell.length = 0;
    self->in_row = true;
}

static void add_cell(writer *self, sc_span text) {
    add_text(&self->cell, text);
    end_cell(self);
}

static bool is_zero(const json_t *value) {
    return json_is_null(value) || (json_is_number(value) && json_number_value(value) == 0);
}

/* Of an object, the keys whose values are not false or 0; of a list of records, the values under `inner`. */
static void add_items(sc_text *cell, json_t *value, const char *inner) {
    char buffer[SUMCOLOR_NAME_SIZE];
    if (inner && json_is_object(value)) {
        add_items(cell, json_object_get(value, inner), NULL);
        return;
    }
    if (value && !is_collection(value))
        add_text(cell, sc_literal_name(value, buffer));
    for (item at = {0}; is_collection(value) && next_item(value, &at);) {
        if (!at.key)
            add_items(cell, json_is_array(at.value) ? json_array_get(at.value, 0) : at.value, inner);
        else if (!json_is_false(at.value) && !is_zero(at.value))
            add_text(cell, sc_span_of(at.key));
        sc_text_add(cell, (char[]){SC_ITEM_MARK}, 1);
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
        add_items(&self->cell, json_object_getn(record, name, dot ? (size_t)(dot - name) : strlen(name)),
                  dot ? dot + 1 : NULL);
        end_cell(self);
    }
}

/* Items that are no records have a cell for each of theirs. A neighbour may come with its weight, and in an
 * object that has every key, as a matrix does, 0 is no edge. */
static void add_cells(writer *self, json_t *value, size_t keys) {
    char buffer[SUMCOLOR_NAME_SIZE];
    if (!json_is_array(value) && !(self->plain && json_is_object(value))) {
        add_items(&self->cell, value, NULL);
        end_cell(self);
        return;
    }
    for (item at = {0}; next_item(value, &at);) {
        json_t *first = json_is_object(at.value) ? json_object_iter_value(json_object_iter(at.value))
                                                 : json_array_get(at.value, 0);
        const bool tuple =
            self->plain && !(json_is_string(first) && json_is_number(json_array_get(at.value, 1)));
        if (!at.key)
            add_cell(self, sc_literal_name(first && !tuple ? first : at.value, buffer));
        else if (!json_is_false(at.value) && !(is_zero(at.value) && json_object_size(value) + 1 >= keys))
            add_cell(self, sc_span_of(at.key));
    }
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
    const bool records = self->plain ? json_is_object(json_array_get(value, 0)) : holds_records(value);
    self->collections++;
    for (item at = {0}; next_item(value, &at);) {
        if (!writing) {
            note_fields(self, records ? at.value : NULL);
            continue;
        }
        self->in_row = false;
        if (at.key)
            add_text(&self->cell, sc_span_of(at.key));
        else if (self->keyed)
            sc_text_number(&self->cell, "", (int64_t)at.place + self->numbered);
        if (at.key || self->keyed)
            end_cell(self);
        if (records)
            add_record(self, at.value);
        else
            add_cells(self, at.value, json_object_size(value));
    }
    self->numbered += writing ? (int64_t)json_array_size(value) : 0;
}

static sumcolor_status tabulate(writer *self, json_t *root, const char *path) {
    const char *last = strrchr(path, '.') ? strrchr(path, '.') + 1 : path;
    visit(self, root, path, false);
    if (!self->plain)
        add_cell(self, sc_span_of(last[0] && last[0] != '*' ? last : "key"));
    for (int32_t i = 0; i < self->fields.count; i++)
        add_cell(self, sc_span_of(sc_name(&self->fields, i)));
    visit(self, root, path, true);
    sc_text_free(&self->cell);
    sc_names_free(&self->fields);
    return self->collections == 0 ? SC_BAD_INPUT(self->error, "%s: --path %.100s leads to no list or object",
                                                 self->cells->name, path)
           : self->status         ? self->status
                                  : sc_file_grow(self->cells, self->error);
}

sumcolor_status sc_tabulate_json(json_t *root, const char *path, sc_file *cells, sumcolor_error *error) {
    return tabulate(&(writer){.cells = cells, .error = error, .keyed = true}, root, path);
}

sumcolor_status sc_tabulate_plain_json(json_t *root, bool numbered, sc_file *cells, sumcolor_error *error) {
    return tabulate(&(writer){.cells = cells, .error = error, .plain = true, .keyed = numbered}, root, "");
}

void sc_show_json_members(json_t *root, char *text, size_t size) {
    enum { MOST_SHOWN = 8 };
    for (item at = {0};
         json_is_object(root) && json_object_size(root) <= MOST_SHOWN && next_item(root, &at);) {
        item first = {0};
        if (!is_collection(at.value) || !next_item(at.value, &first))
            continue;
        char *sample = sc_json_dump(first.value, 0);
        const size_t length = strlen(text);
        snprintf(text + length, size - length, "\n  %.24s: %zu items, such as %.50s",
                 sc_quote_span(sc_span_of(at.key)).text,
                 json_array_size(at.value) + json_object_size(at.value),
                 sc_quote_span(sc_span_of(sample ? sample : "")).text);
        free(sample);
    }
}

/* Those down to that depth. The shallow ones come first, since they are the likelier. */
static void list_paths(json_t *value, const char *path, int32_t depth, sc_names *paths) {
    if (!is_collection(value) || depth < 0 || paths->count >= MAX_PATHS)
        return;
    sc_names_add(paths, path[0] ? path : ".", path[0] ? strlen(path) : 1);
    const bool alike = json_is_array(value) || json_object_size(value) > MAX_FIELDS / 2 ||
                       (holds_records(value) && json_object_size(value) > 1);
    for (item at = {0}; next_item(value, &at) && (at.place == 0 || !alike);) {
        char deeper[SC_PATH_SIZE];
        /* The lists of a record are cells of its row already. */
        const bool nested =
            json_is_object(at.value) || is_collection(json_array_get(at.value, 0)) || !path[0];
        if (nested && (alike || !strchr(at.key, '.')) &&
            snprintf(deeper, sizeof deeper, "%s%s%s", path, path[0] ? "." : "", alike ? "*" : at.key) <
                (int)sizeof deeper)
            list_paths(at.value, deeper, depth - 1, paths);
    }
}

void sc_list_json_paths(json_t *root, sc_names *paths) {
    for (int32_t depth = 1; depth <= DEEPEST; depth++)
        list_paths(root, "", depth, paths);
}

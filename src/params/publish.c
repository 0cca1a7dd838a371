/* The option table in the forms that people and tools read. */
#include <math.h>
#include <stdlib.h>

#include "io/text/json.h"
#include "params/options.h"

static char *dump(json_t *root, bool complete) {
    char *text = complete ? sc_json_dump(root, JSON_INDENT(2)) : NULL;
    json_decref(root);
    return text;
}

static json_t *new_group_schema(void) {
    return json_pack("{s:s, s:b, s:{s:{}}, s:{}}", "type", "object", "additionalProperties", false,
                     "patternProperties", "^\\$comment$", "properties");
}

/* Stores `value` under a dotted key, making the groups on the way. In a schema, members go under
 * "properties". */
static bool store_nested(json_t *group, const char *key, json_t *value, bool schema) {
    for (const char *dot; (dot = strchr(key, '.')); key = dot + 1) {
        char name[SC_KEY_SIZE];
        snprintf(name, sizeof name, "%.*s", (int)(dot - key), key);
        json_t *members = schema ? json_object_get(group, "properties") : group;
        if (!json_object_get(members, name))
            json_object_set_new(members, name, schema ? new_group_schema() : json_object());
        group = json_object_get(members, name);
    }
    return json_object_set_new(schema ? json_object_get(group, "properties") : group, key, value) == 0;
}

char *sumcolor_params_json(const sumcolor_params *params) {
    json_t *root = json_pack("{s:i}", "version", SC_PARAMS_VERSION);
    bool complete = true;
    for (const sc_option *option = sc_options; option->key; option++)
        complete &= store_nested(root, option->key, sc_option_load(option, params), false);
    return dump(root, complete);
}

static json_t *option_schema(const sc_option *option, const sumcolor_params *defaults) {
    static const char *const TYPES[] = {[SC_BOOLEAN] = "boolean",
                                        [SC_INTEGER] = "integer",
                                        [SC_REAL] = "number",
                                        [SC_CHOICE] = "string",
                                        [SC_TEXT] = "string"};
    const char *type = TYPES[option->type];
    json_t *schema = json_pack("{s:s, s:o, s:o}", "description", option->help, "type",
                               option->optional ? json_pack("[s, s]", type, "null") : json_string(type),
                               "default", sc_option_load(option, defaults));
    if (option->takes_list || option->takes_paths) {
        json_object_update_new(schema, json_pack("{s:[s, s, s], s:{s:s}}", "type", type, "array", "null",
                                                 "items", "type", option->takes_list ? "number" : "string"));
    } else if (option->type == SC_CHOICE) {
        json_t *choices = json_array();
        for (const char *const *choice = option->choices; *choice; choice++)
            json_array_append_new(choices, json_string(*choice));
        json_object_set_new(schema, "enum", choices);
    } else if (isinf(option->most)) {
        json_object_update_new(schema, json_pack("{s:[s, s], s:f, s:s}", "type", type, "string", "minimum",
                                                 option->least, "pattern", "^" SC_UNLIMITED "$"));
    } else if (option->type == SC_INTEGER || option->type == SC_REAL) {
        const bool whole = option->type == SC_INTEGER;
        json_object_set_new(schema, "minimum",
                            whole ? json_integer((json_int_t)option->least) : json_real(option->least));
        json_object_set_new(schema, "maximum",
                            whole ? json_integer((json_int_t)option->most) : json_real(option->most));
    }
    return schema;
}

/* Lets `group` name the members of `inner`, a group within it, by dotted keys, as a file may. `pattern` and
 * `pointer` are those of `inner`: its key as a regular expression, and its place in the schema. */
static bool allow_dotted(json_t *group, json_t *inner, const char *pattern, const char *pointer) {
    json_t *members = json_object_get(inner, "properties");
    bool complete = true;
    for (void *at = json_object_iter(members); at; at = json_object_iter_next(members, at)) {
        const char *name = json_object_iter_key(at);
        json_t *member = json_object_iter_value(at);
        char deeper[2 * SC_KEY_SIZE], anchored[2 * SC_KEY_SIZE + 2], place[2 * SC_KEY_SIZE];
        snprintf(deeper, sizeof deeper, "%s%s%s", pattern, inner == group ? "" : "\\.", name);
        snprintf(anchored, sizeof anchored, "^%s$", deeper);
        snprintf(place, sizeof place, "%s/properties/%s", pointer, name);
        if (inner == group) {
            complete &= allow_dotted(member, member, "", place);
        } else {
            if (!json_object_get(group, "patternProperties"))
                json_object_set_new(group, "patternProperties", json_object());
            complete &= json_object_set_new(json_object_get(group, "patternProperties"), anchored,
                                            json_pack("{s:s}", "$ref", place)) == 0;
        }
        complete &= allow_dotted(group, member, deeper, place);
    }
    return complete;
}

char *sumcolor_params_schema(void) {
    sumcolor_params defaults;
    sc_params_reset(&defaults);
    json_t *root = json_pack("{s:s, s:s}", "$schema", "https://json-schema.org/draft/2020-12/schema", "title",
                             "sumcolor parameters");
    bool complete = json_object_update_new(root, new_group_schema()) == 0;
    complete &= store_nested(root, "$schema", json_pack("{s:s}", "type", "string"), true);
    complete &= store_nested(root, "version", json_pack("{s:i}", "const", SC_PARAMS_VERSION), true);
    for (const sc_option *option = sc_options; option->key; option++)
        complete &= store_nested(root, option->key, option_schema(option, &defaults), true);
    return dump(root, complete && allow_dotted(root, root, "", "#"));
}

static bool print_row(FILE *stream, const sc_option *option, const sumcolor_params *defaults, bool markdown) {
    char values[SC_VALUES_SIZE];
    sc_option_describe(option, values, sizeof values);
    json_t *value = sc_option_load(option, defaults);
    char *initial = sc_json_dump(value, 0);
    const bool printed = initial != NULL;
    if (initial && markdown)
        fprintf(stream, "| `%s` | `%s` | %s | %s |\n", option->key, initial, values, option->help);
    else if (initial)
        fprintf(stream, "  %s = %s  (%s)\n      %s\n", option->key, initial, values, option->help);
    free(initial);
    json_decref(value);
    return printed;
}

char *sumcolor_params_reference(bool markdown) {
    sumcolor_params defaults;
    sc_params_reset(&defaults);
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        return NULL;
    if (markdown)
        fputs("| Key | Default | Values | Meaning |\n| --- | --- | --- | --- |\n", stream);
    bool complete = true;
    for (const sc_option *option = sc_options; option->key; option++)
        complete &= print_row(stream, option, &defaults, markdown);
    if (fclose(stream) == 0 && complete)
        return text;
    free(text);
    return NULL;
}

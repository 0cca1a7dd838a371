/* Parameters from JSON. */
#include <stdlib.h>

#include "core/error.h"
#include "io/source.h"
#include "io/text/json.h"
#include "params/migrations.h"
#include "params/options.h"
#include "solve/registry.h"

/* What a text does to the parameters, and which engines' switches it has. */
typedef struct changes {
    sumcolor_params params;
    bool switched[SC_METHOD_COUNT];
    bool inherited[SC_METHOD_COUNT]; /* the text enables an engine that is now part of this one */
    json_t *of_expand;
} changes;

static sumcolor_status apply_object(json_t *object, const char *prefix, changes *made, sumcolor_error *error);

static sumcolor_status apply_member(const char *key, json_t *value, changes *made, sumcolor_error *error) {
    if (strcmp(key, "version") == 0)
        return json_number_value(value) == SC_PARAMS_VERSION
                   ? SUMCOLOR_OK
                   : SC_BAD_INPUT(error, "version must be %d, the only one that this release reads",
                                  SC_PARAMS_VERSION);
    const char *name = strrchr(key, '.') ? strrchr(key, '.') + 1 : key;
    if (strcmp(key, "$schema") == 0 || strcmp(name, "$comment") == 0)
        return SUMCOLOR_OK;
    const sc_migration *migration = sc_find_migration(key);
    if (sc_key_in_expand(key))
        return json_object_set(made->of_expand, sc_key_in_expand(key), value) ? SC_NO_MEMORY(error)
                                                                              : SUMCOLOR_OK;
    if (sc_is_option_group(key) || strcmp(key, SC_EXPAND_GROUP) == 0 ||
        (migration && strcmp(key, migration->group) == 0))
        return json_is_object(value) ? apply_object(value, key, made, error)
                                     : SC_BAD_INPUT(error, "%s must be an object that holds parameters", key);
    if (migration) {
        made->inherited[migration->successor] |= json_is_true(value);
        return SUMCOLOR_OK;
    }
    const sc_option *option = sc_find_option(key, error);
    for (int32_t id = 0; option && id < SC_METHOD_COUNT; id++)
        made->switched[id] |=
            (char *)&made->params + option->offset == (char *)&made->params.methods[id].enabled;
    return option ? sc_option_store(option, value, &made->params, error) : SUMCOLOR_BAD_INPUT;
}

static sumcolor_status apply_object(json_t *object, const char *prefix, changes *made,
                                    sumcolor_error *error) {
    for (void *member = json_object_iter(object); member; member = json_object_iter_next(object, member)) {
        char key[SC_KEY_SIZE];
        snprintf(key, sizeof key, "%.100s%s%.100s", prefix, prefix[0] ? "." : "",
                 json_object_iter_key(member));
        const sumcolor_status status = apply_member(key, json_object_iter_value(member), made, error);
        if (status)
            return status;
    }
    return SUMCOLOR_OK;
}

/* A text that switches an engine on or off, and says nothing of its other forms, means them too. One that
 * leaves only a retired engine means its successor. */
static void settle_engines(changes *made) {
    sc_method_settings *methods = made->params.methods;
    for (int32_t id = 0; id < SC_METHOD_COUNT; id++) {
        const int32_t followed = sc_followed_engine(id);
        if (followed != SC_NONE && made->switched[followed] && !made->switched[id])
            methods[id].enabled = methods[followed].enabled;
    }
    for (int32_t id = 0, none = !sc_has_engine(&made->params); none && id < SC_METHOD_COUNT; id++)
        methods[id].enabled |= made->inherited[id];
}

/* Takes over the reference to `root`. */
static sumcolor_status apply(json_t *root, const char *source, sumcolor_params *params,
                             sumcolor_error *error) {
    changes made = {.params = *params, .of_expand = json_object()};
    sumcolor_status status = apply_object(root, "", &made, error);
    status = status ? status : sc_migrate_expand(made.of_expand, made.switched, &made.params, error);
    json_decref(made.of_expand);
    if (status) {
        sc_explain_place(error, "%s", source);
    } else {
        settle_engines(&made);
        *params = made.params;
    }
    json_decref(root);
    return status;
}

/* Comments become blanks, so that every place in a message stays right. One that is not closed stays, and is
 * refused. */
static void blank_comments(char *text) {
    for (bool quoted = false; *text; text++) {
        const bool block = text[0] == '/' && text[1] == '*' && strstr(text + 2, "*/");
        if (quoted && text[0] == '\\' && text[1])
            text++;
        else if (*text == '"')
            quoted = !quoted;
        else if (!quoted && (block || text[0] == '#' || (text[0] == '/' && text[1] == '/')))
            for (char *at = text, *end = block ? strstr(text + 2, "*/") + 2 : text + strcspn(text, "\r\n");
                 at < end; at++)
                *at = *at == '\n' ? '\n' : ' ';
    }
}

static sumcolor_status apply_text(char *text, size_t size, const char *source, sumcolor_params *params,
                                  sumcolor_error *error) {
    json_t *root = NULL;
    blank_comments(text);
    const sumcolor_status status = sc_json_parse(text, size, source, &root, error);
    return status ? status : apply(root, source, params, error);
}

sumcolor_status sumcolor_params_parse(sumcolor_params *params, const char *json, sumcolor_error *error) {
    char *text = strdup(json);
    const sumcolor_status status =
        text ? apply_text(text, strlen(text), "parameters", params, error) : SC_NO_MEMORY(error);
    free(text);
    return status;
}

sumcolor_status sumcolor_params_read(sumcolor_params *params, const char *path, sumcolor_error *error) {
    enum { LARGEST_FILE = 256 << 20 };
    sc_file file;
    sumcolor_status status = sc_source_read_text(&file, path, LARGEST_FILE, NULL, error);
    if (!status)
        status = apply_text(file.data, file.size, file.name, params, error);
    sc_file_free(&file);
    return status;
}

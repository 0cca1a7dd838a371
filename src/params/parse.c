/* Parameters from JSON. */
#include <stdlib.h>

#include "core/error.h"
#include "io/source.h"
#include "io/text/json.h"
#include "params/options.h"
#include "solve/registry.h"

static sumcolor_status apply_object(json_t *object, const char *prefix, sumcolor_params *params,
                                    sumcolor_error *error);

static sumcolor_status apply_member(const char *key, json_t *value, sumcolor_params *params,
                                    sumcolor_error *error) {
    if (strcmp(key, "version") == 0)
        return json_number_value(value) == SC_PARAMS_VERSION
                   ? SUMCOLOR_OK
                   : SC_BAD_INPUT(error, "version must be %d, the only one that this release reads",
                                  SC_PARAMS_VERSION);
    const char *name = strrchr(key, '.') ? strrchr(key, '.') + 1 : key;
    if (strcmp(key, "$schema") == 0 || strcmp(name, "$comment") == 0)
        return SUMCOLOR_OK;
    if (sc_is_option_group(key))
        return json_is_object(value) ? apply_object(value, key, params, error)
                                     : SC_BAD_INPUT(error, "%s must be an object that holds parameters", key);
    const sc_option *option = sc_find_option(key, error);
    return option ? sc_option_store(option, value, params, error) : SUMCOLOR_BAD_INPUT;
}

static sumcolor_status apply_object(json_t *object, const char *prefix, sumcolor_params *params,
                                    sumcolor_error *error) {
    for (void *member = json_object_iter(object); member; member = json_object_iter_next(object, member)) {
        char key[SC_KEY_SIZE];
        snprintf(key, sizeof key, "%.100s%s%.100s", prefix, prefix[0] ? "." : "",
                 json_object_iter_key(member));
        const sumcolor_status status = apply_member(key, json_object_iter_value(member), params, error);
        if (status)
            return status;
    }
    return SUMCOLOR_OK;
}

/* A text that switches an engine on or off, and says nothing of its form on adjacency lists, means both. */
static void switch_followers(json_t *root, sumcolor_params *params) {
    sumcolor_params from_on = *params, from_off = *params;
    for (int32_t id = 0; id < SC_METHOD_COUNT; id++) {
        from_on.methods[id].enabled = true;
        from_off.methods[id].enabled = false;
    }
    from_on.retired[SC_CONFLICT_RULES].enabled = true;
    from_off.retired[SC_CONFLICT_RULES].enabled = false;
    apply_object(root, "", &from_on, NULL);
    apply_object(root, "", &from_off, NULL);
    bool mentioned[SC_METHOD_COUNT];
    for (int32_t id = 0; id < SC_METHOD_COUNT; id++)
        mentioned[id] = from_on.methods[id].enabled == from_off.methods[id].enabled;
    for (int32_t id = 0; id < SC_METHOD_COUNT; id++) {
        const int32_t followed = sc_followed_engine(id);
        if (followed != SC_NONE && mentioned[followed] && !mentioned[id])
            params->methods[id].enabled = params->methods[followed].enabled;
    }
    if (mentioned[SC_CONFLICT] &&
        from_on.retired[SC_CONFLICT_RULES].enabled != from_off.retired[SC_CONFLICT_RULES].enabled)
        params->retired[SC_CONFLICT_RULES].enabled = params->methods[SC_CONFLICT].enabled;
}

/* Takes over the reference to `root`. */
static sumcolor_status apply(json_t *root, const char *source, sumcolor_params *params,
                             sumcolor_error *error) {
    sumcolor_params changed = *params;
    const sumcolor_status status = apply_object(root, "", &changed, error);
    if (status) {
        sc_explain_place(error, "%s", source);
    } else {
        switch_followers(root, &changed);
        *params = changed;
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

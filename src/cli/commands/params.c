#include <stdlib.h>
#include <string.h>

#include "cli/presets.h"
#include "output/result_fields.h"

static json_t *member_at(json_t *object, const char *key, size_t length) {
    for (size_t at = 0, part; object && at < length; at += part + 1) {
        part = strcspn(key + at, ". ");
        object = json_object_getn(object, key + at, part);
    }
    return object;
}

/* Drops the members that are as in `defaults`, and the groups that this empties. */
static void keep_changes(json_t *object, const json_t *defaults) {
    const char *name = NULL;
    json_t *member = NULL;
    void *next = NULL;
    json_object_foreach_safe(object, next, name, member) {
        if (json_equal(member, json_object_get(defaults, name)))
            json_object_del(object, name);
        else if (json_is_object(member))
            keep_changes(member, json_object_get(defaults, name));
    }
}

/* The effective parameters; under --diff, only the changed ones and the version that a file needs. */
static json_t *chosen_params(const cli_job *job) {
    json_t *params = sc_json_params(job->params);
    if (!params || !job->diff)
        return params;
    sumcolor_params *fresh = sumcolor_params_new();
    json_t *defaults = sc_json_params(fresh);
    sumcolor_params_free(fresh);
    if (json_object_del(defaults, "version") != 0) {
        json_decref(params);
        params = NULL;
    }
    keep_changes(params, defaults);
    json_decref(defaults);
    return params;
}

/* An entry of the reference is "  KEY = DEFAULT  (VALUES)", and then a line with its meaning. Prints those
 * under the job's key with their effective values, and returns false if there are none. */
static bool explain(const cli_job *job, json_t *params, char *reference) {
    const char *group = job->operands[0];
    const size_t group_length = strlen(group);
    bool known = false;
    char *rest = NULL;
    for (char *line = strtok_r(reference, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        const char *key = line + strspn(line, " "), *meaning = strtok_r(NULL, "\n", &rest);
        const char *values = strstr(key, "  (");
        if (!meaning || !values || strncmp(key, group, group_length) != 0 || !strchr(". ", key[group_length]))
            continue;
        known = true;
        const size_t length = strcspn(key, " ");
        const json_t *value = member_at(params, key, length);
        char *text = value ? json_dumps(value, JSON_ENCODE_ANY | sc_json_precision(value)) : NULL;
        if (text)
            printf("%.*s = %s%s\n%s\n", (int)length, key, text, values, meaning);
        free(text);
    }
    return known;
}

sumcolor_status cli_params(cli_job *job) {
    if (job->operand_count + job->diff > 0 && (job->presets || job->markdown || job->schema || job->fields))
        return cli_fail(job, SUMCOLOR_BAD_INPUT,
                        "--schema, --presets, --fields and --markdown take no KEY and no --diff");
    if (job->presets)
        return cli_list_presets(job);
    if (job->fields) {
        sc_print_field_reference(stdout);
        return SUMCOLOR_OK;
    }
    json_t *params = chosen_params(job);
    char *text = !params                               ? NULL
                 : job->markdown || job->operand_count ? sumcolor_params_reference(job->markdown)
                 : job->schema                         ? sumcolor_params_schema()
                 : job->diff ? json_dumps(params, JSON_INDENT(2) | sc_json_precision(params))
                             : sumcolor_params_json(job->params);
    sumcolor_status status = SUMCOLOR_OK;
    if (!text)
        status = cli_fail(job, SUMCOLOR_NO_MEMORY, "out of memory");
    else if (!job->operand_count)
        printf("%s%s", text, job->markdown ? "" : "\n");
    else if (!explain(job, params, text))
        status =
            cli_fail(job, SUMCOLOR_BAD_INPUT,
                     "no parameter is under '%s'; 'sumcolor params --help' lists them", job->operands[0]);
    json_decref(params);
    free(text);
    return status;
}

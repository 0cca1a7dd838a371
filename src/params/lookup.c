/* Finding options and engines by name, with a suggestion when that fails. */
#include "core/error.h"
#include "params/options.h"
#include "solve/registry.h"

static int32_t edit_distance(const char *typed, const char *known, size_t known_length) {
    int32_t row[SC_KEY_SIZE];
    for (size_t j = 0; j <= known_length; j++)
        row[j] = (int32_t)j;
    for (; *typed; typed++) {
        int32_t diagonal = row[0]++;
        for (size_t j = 1; j <= known_length; j++) {
            const int32_t replaced = diagonal + (*typed != known[j - 1]);
            diagonal = row[j];
            row[j] = SC_MIN(replaced, SC_MIN(row[j], row[j - 1]) + 1);
        }
    }
    return row[known_length];
}

static bool continues(const char *full, const char *key) {
    return strncmp(full, key, strlen(key)) == 0 && full[strlen(key)] == '.';
}

bool sc_is_option_group(const char *key) {
    for (const sc_option *option = sc_options; option->key; option++)
        if (continues(option->key, key))
            return true;
    return false;
}

static const char *last_part_of(const char *key) {
    return strrchr(key, '.') ? strrchr(key, '.') + 1 : key;
}

/* In edits. The right name in the wrong group is near, and so is one with the same first word. */
static int32_t remoteness(const char *key, const char *known, size_t length) {
    const char *typed = last_part_of(key), *name = last_part_of(known);
    const size_t word = strcspn(name, "_");
    const int32_t edits = edit_distance(key, known, length), slips = SC_MAX(1, (int32_t)strlen(typed) / 4);
    if (edits <= SC_MAX(slips, strlen(key) >= 6 ? 2 : 1))
        return edits;
    if (known[length] != '\0')
        return INT32_MAX;
    const bool same_group = typed - key == name - known && strncmp(key, known, (size_t)(typed - key)) == 0;
    if (edit_distance(typed, name, strlen(name)) <= slips / 2 ||
        (same_group && word >= 4 && strncmp(typed, name, word) == 0))
        return 3 + edits;
    return INT32_MAX;
}

static void suggest(const char *key, sumcolor_error *error) {
    const char *nearest = NULL;
    size_t nearest_length = 0;
    int32_t least = INT32_MAX;
    const bool want_option = sc_is_option_group(key);
    for (const sc_option *option = sc_options; option->key; option++) {
        const char *known = option->key;
        /* Groups are candidates too. */
        for (size_t length = 1; length <= strlen(known); length++) {
            if (known[length] != '\0' && (known[length] != '.' || want_option))
                continue;
            const int32_t distance =
                want_option && continues(known, key) ? 0 : remoteness(key, known, length);
            if (distance < least) {
                least = distance;
                nearest = known;
                nearest_length = length;
            }
        }
    }
    if (nearest)
        sc_explain(error, "unknown parameter '%.200s'; the nearest is '%.*s'", key, (int)nearest_length,
                   nearest);
    else
        sc_explain(error, "unknown parameter '%.200s'; 'sumcolor params --help' lists them all", key);
}

const sc_option *sc_find_option(const char *key, sumcolor_error *error) {
    for (const sc_option *option = sc_options; option->key; option++)
        if (strcmp(option->key, key) == 0)
            return option;
    suggest(key, error);
    return NULL;
}

static sumcolor_status enable_engine(const char *name, sc_method_settings *use, sumcolor_error *error) {
    char known[SC_KEY_SIZE] = "";
    const char *nearest = "";
    int32_t least = INT32_MAX;
    for (int32_t id = 0; id < SC_METHOD_COUNT; id++) {
        const char *candidate = sc_as_engine(sc_registry[id]).name;
        if (sc_registry[id].prover)
            continue;
        const int32_t distance = edit_distance(name, candidate, strlen(candidate));
        if (distance == 0) {
            for (int32_t form = 0; form < SC_METHOD_COUNT; form++)
                if (form == id || sc_followed_engine(form) == id) {
                    use[form].enabled = true;
                    use[form].weight = use[form].weight > 0 ? use[form].weight : 1;
                }
            return SUMCOLOR_OK;
        }
        nearest = distance < least ? candidate : nearest;
        least = SC_MIN(least, distance);
        snprintf(known + strlen(known), sizeof known - strlen(known), "%s%s", known[0] ? ", " : "",
                 candidate);
    }
    if (least > SC_MAX(2, (int32_t)strlen(name) / 3))
        return SC_BAD_INPUT(error, "unknown engine '%s' (engines: %s)", name, known);
    return SC_BAD_INPUT(error, "unknown engine '%s'; the nearest is '%s' (engines: %s)", name, nearest,
                        known);
}

sumcolor_status sumcolor_params_select_engines(sumcolor_params *params, const char *names,
                                               sumcolor_error *error) {
    sumcolor_params changed = *params;
    for (int32_t id = 0; id < SC_METHOD_COUNT; id++)
        changed.methods[id].enabled &= sc_registry[id].prover != NULL;
    changed.proofs.feedback = false;
    do {
        char name[64];
        names += strspn(names, " ");
        snprintf(name, sizeof name, "%.*s", (int)strcspn(names, ", "), names);
        static const char *const EXTRACTORS[] = {"exscol", "expand-lists", "uniform"};
        const bool all_extractors = strcmp(name, "expand") == 0;
        for (size_t i = 0; i < (all_extractors ? SC_LENGTH(EXTRACTORS) : 1); i++)
            if (enable_engine(all_extractors ? EXTRACTORS[i] : name, changed.methods, error))
                return SUMCOLOR_BAD_INPUT;
        names += strcspn(names, ", ");
    } while (*names++);
    *params = changed;
    return SUMCOLOR_OK;
}

bool sc_has_engine(const sumcolor_params *params) {
    for (int32_t id = 0; id < SC_METHOD_COUNT; id++)
        if (sc_registry[id].engine && params->methods[id].enabled && params->methods[id].weight > 0)
            return true;
    return false;
}

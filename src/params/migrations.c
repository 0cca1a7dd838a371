#include "params/migrations.h"

#include "core/numbers.h"
#include "engines/published/exscol/settings.h"
#include "params/options.h"

static const sc_migration MIGRATIONS[] = {{"engines.sparse", SC_ANNEAL_LISTS},
                                          {"engines.conflict-rules", SC_CONFLICT},
                                          {"engines.timetable", SC_ANNEAL_RULES},
                                          {"bounds.exact-timetable", SC_EXACT_RULES_PROVER}};

const sc_migration *sc_find_migration(const char *key) {
    for (const sc_migration *row = MIGRATIONS; row < MIGRATIONS + SC_LENGTH(MIGRATIONS); row++) {
        const size_t length = strlen(row->group);
        if (strncmp(key, row->group, length) == 0 &&
            (!key[length] || strcmp(key + length, ".enabled") == 0 || strcmp(key + length, ".weight") == 0))
            return row;
    }
    return NULL;
}

const char *sc_key_in_expand(const char *key) {
    const size_t length = strlen(SC_EXPAND_GROUP ".");
    return strncmp(key, SC_EXPAND_GROUP ".", length) == 0 ? key + length : NULL;
}

sumcolor_status sc_migrate_expand(json_t *members, const bool *switched, sumcolor_params *params,
                                  sumcolor_error *error) {
    sumcolor_params adopted = *params;
    for (void *at = json_object_iter(members); at; at = json_object_iter_next(members, at)) {
        char key[SC_KEY_SIZE];
        snprintf(key, sizeof key, "engines.exscol.%.100s", json_object_iter_key(at));
        const sc_option *option = sc_find_option(key, error);
        if (!option || sc_option_store(option, json_object_iter_value(at), &adopted, error))
            return SUMCOLOR_BAD_INPUT;
    }
    const json_t *enabled = json_object_get(members, "enabled");
    if (json_is_false(enabled)) {
        sc_exscol_settings *exscol = (sc_exscol_settings *)params->methods[SC_EXSCOL].own;
        exscol->extraction.edge_weight = exscol->backward_share = 0;
        exscol->rebuilds = 0;
    } else {
        *params = adopted;
    }
    if (enabled && !switched[SC_EXPAND_LISTS])
        params->methods[SC_EXPAND_LISTS].enabled = json_is_true(enabled);
    if (enabled && !switched[SC_UNIFORM])
        params->methods[SC_UNIFORM].enabled = json_is_true(enabled);
    return SUMCOLOR_OK;
}

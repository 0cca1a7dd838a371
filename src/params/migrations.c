#include "params/migrations.h"

#include "core/numbers.h"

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

/* Keys that stored parameter files may have, and that are no parameters any more. */
#ifndef SC_PARAMS_MIGRATIONS_H
#define SC_PARAMS_MIGRATIONS_H

#include <jansson.h>

#include "solve/settings.h"

typedef struct sc_migration {
    const char *group; /* of an engine that has become part of another */
    sc_method_id successor;
} sc_migration;

/* The row for a key or a group of keys, or NULL. */
const sc_migration *sc_find_migration(const char *key);

/* The engine of this name is now EXSCOL's departures from its paper. */
#define SC_EXPAND_GROUP "engines.expand"
/* The rest of a key in that group, or NULL. */
const char *sc_key_in_expand(const char *key);
/* Applies the members of that group, after all others. `switched` marks the engines that have a switch of
 * their own in the same text. */
sumcolor_status sc_migrate_expand(json_t *members, const bool *switched, sumcolor_params *params,
                                  sumcolor_error *error);

#endif

/* Keys that stored parameter files may have, and that are no parameters any more. */
#ifndef SC_PARAMS_MIGRATIONS_H
#define SC_PARAMS_MIGRATIONS_H

#include "solve/settings.h"

typedef struct sc_migration {
    const char *group; /* of an engine that has become part of another */
    sc_method_id successor;
} sc_migration;

/* The row for a key or a group of keys, or NULL. */
const sc_migration *sc_find_migration(const char *key);

#endif

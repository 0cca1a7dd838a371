/* The option table: the one source of names, defaults, ranges and help. */
#ifndef SC_PARAMS_OPTIONS_H
#define SC_PARAMS_OPTIONS_H

#include <jansson.h>

#include "solve/settings.h"

typedef enum sc_option_type { SC_BOOLEAN, SC_INTEGER, SC_REAL, SC_CHOICE, SC_TEXT } sc_option_type;

typedef struct sc_option {
    const char *key;
    size_t offset; /* in sumcolor_params */
    sc_option_type type;
    bool optional;               /* may be null, which is stored as 0 */
    double initial, least, most; /* for a text, the last is the size of its field */
    const char *const *choices;  /* ends with NULL */
    const char *help;
    bool takes_list;  /* of numbers, in place of a text */
    bool takes_paths; /* a list of texts too, which is kept as lines */
} sc_option;

/* The table ends with a row whose key is NULL. */
extern const sc_option sc_options[];

/* JSON has no infinite number. An option whose `most` is infinite takes this text for one. */
#define SC_UNLIMITED "inf"

enum { SC_PARAMS_VERSION = 1, SC_KEY_SIZE = 256, SC_VALUES_SIZE = 512 };

/* Finds an option, or explains that the key is unknown and names the nearest one. */
const sc_option *sc_find_option(const char *key, sumcolor_error *error);
/* True if some option's key continues `key` after a dot. */
bool sc_is_option_group(const char *key);
void sc_params_reset(sumcolor_params *params);
/* Checks the type and range of `value`, and stores it. */
sumcolor_status sc_option_store(const sc_option *option, const json_t *value, sumcolor_params *params,
                                sumcolor_error *error);
/* A new reference, or NULL when out of memory. */
json_t *sc_option_load(const sc_option *option, const sumcolor_params *params);
/* Words such as "a whole number from 1 to 256". */
void sc_option_describe(const sc_option *option, char *text, size_t size);
bool sc_has_engine(const sumcolor_params *params);

#endif

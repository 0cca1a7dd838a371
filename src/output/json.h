/* Pieces of the JSON that is shown to users. Each builder returns a new reference, or NULL when out of
 * memory. */
#ifndef SC_OUTPUT_JSON_H
#define SC_OUTPUT_JSON_H

#include <jansson.h>
#include <sumcolor/sumcolor.h>

/* Each of these two takes over both references. */
json_t *sc_json_join(json_t *object, json_t *more);
json_t *sc_json_append(json_t *array, json_t *item);
/* An integer if it is whole. */
json_t *sc_json_cost(double cost);
/* Any name or message, in whatever code page. */
json_t *sc_json_name(const char *name);
json_t *sc_json_params(const sumcolor_params *params);
/* The member `readings`, if the last graph file had several. */
json_t *sc_json_readings(const sumcolor_control *control);
/* The flag for json_dumps under which the reals in `exact`, which may be NULL, lose nothing. */
size_t sc_json_precision(const json_t *exact);
/* One line, for the caller to free. Takes over the object. */
char *sc_json_text(json_t *object);

#endif

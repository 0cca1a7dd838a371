/* The JSON that the commands print. Each builder returns a new reference, or NULL when out of memory. */
#ifndef SC_CLI_RESULT_JSON_H
#define SC_CLI_RESULT_JSON_H

#include <jansson.h>

#include "cli/job.h"

/* The `version` and `graph` members that every result starts with. */
json_t *cli_json_start(const sumcolor_graph *graph);
json_t *cli_json_bounds(const sumcolor_graph *graph, const sumcolor_result *result);
json_t *cli_json_solve(const sumcolor_graph *graph, const sumcolor_result *result);
json_t *cli_json_params(const sumcolor_params *params);
/* Adds the members of `more` to `object`. Takes over both references. */
json_t *cli_json_join(json_t *object, json_t *more);
/* Prints `object` as one line, and takes over the reference. */
sumcolor_status cli_json_print(cli_job *job, json_t *object);
/* Takes the object. Returns NULL when out of memory. */
char *cli_json_text(json_t *object);

/* The flag for json_dumps under which the reals in `exact`, which may be NULL, lose nothing. */
size_t cli_json_precision(const json_t *exact);

/* The member `readings`, if the last graph file had several. */
json_t *cli_json_readings(const sumcolor_control *control);

#endif

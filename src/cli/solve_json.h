/* Writes the JSON result of a solve. A tree with nodes for millions of vertices would take seconds to build,
 * so the members with an entry for each vertex go straight to the stream. */
#ifndef SC_CLI_SOLVE_JSON_H
#define SC_CLI_SOLVE_JSON_H

#include "cli/job.h"

/* With `with_moves`, the job's `colors` hold the coloring that its result mends. False when out of memory. */
bool cli_write_solve_json(FILE *out, const cli_job *job, bool with_coloring, bool with_moves);

#endif

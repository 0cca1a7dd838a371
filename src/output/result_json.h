/* Writes the JSON result of a solve. A tree with nodes for millions of vertices would take seconds to build,
 * so the members with an entry for each vertex go straight to the stream. */
#ifndef SC_OUTPUT_RESULT_JSON_H
#define SC_OUTPUT_RESULT_JSON_H

#include <sumcolor/sumcolor.h>

/* `former` is the coloring that a repair mended, or NULL. Returns false when out of memory. */
bool sc_write_result_json(FILE *out, const sumcolor_graph *graph, const sumcolor_result *result,
                          const int32_t *former, bool with_coloring);

/* A list of the rooms of each vertex. */
void sc_write_rooms_json(FILE *out, const sumcolor_graph *graph, const int32_t *colors);

#endif

/* The fields of the JSON results. One table has their names, values and meanings. */
#ifndef SC_OUTPUT_RESULT_FIELDS_H
#define SC_OUTPUT_RESULT_FIELDS_H

#include "output/json.h"

/* What a result is about. Each field is left out unless what it needs is there. */
typedef struct sc_findings {
    const sumcolor_graph *graph;
    const sumcolor_result *result;
    bool solved; /* the result has more than bounds */
    const int32_t *colors;
    const sumcolor_spread *spread; /* of those colors */
} sc_findings;

json_t *sc_json_fields(sc_findings findings);
/* Of a solve's result, as a Markdown table. */
void sc_print_field_reference(FILE *stream);

#endif

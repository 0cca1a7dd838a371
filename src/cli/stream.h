/* --stream: a line of JSON on standard output for each improvement. */
#ifndef SC_CLI_STREAM_H
#define SC_CLI_STREAM_H

#include "cli/job.h"

/* Prints those from `*printed` on. Returns false if nobody is reading any more. */
bool cli_stream_improvements(const sumcolor_result *result, size_t *printed);

#endif

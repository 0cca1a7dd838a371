/* From a file in memory to a graph. */
#ifndef SC_IO_GRAPH_READ_H
#define SC_IO_GRAPH_READ_H

#include "io/file.h"
#include "portfolio/settings.h"

/* The names of the values of sc_format, ending with NULL. */
extern const char *const sc_format_names[];

/* Takes over the file, and frees it as early as it can. */
sumcolor_status sc_parse_graph(sc_file file, const sc_input_settings *settings, sumcolor_graph **graph,
                               sumcolor_error *error);

#endif

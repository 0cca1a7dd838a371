/* From a file in memory to a graph. */
#ifndef SC_IO_GRAPH_READ_H
#define SC_IO_GRAPH_READ_H

#include "io/file.h"
#include "io/settings.h"

/* Reads a file, or standard input. */
sumcolor_status sc_read_graph(const char *path, const sc_input_settings *settings, sumcolor_control *control,
                              sumcolor_graph **graph, sumcolor_error *error);
/* Takes over the file, and frees it as early as it can. */
sumcolor_status sc_parse_graph(sc_file file, const sc_input_settings *settings, sumcolor_graph **graph,
                               sumcolor_error *error);

#endif

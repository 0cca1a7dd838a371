/* JSON that lists nodes and edges: that of networkx, D3, Cytoscape, graphology and the JSON Graph Format. */
#ifndef SC_IO_FORMATS_NODE_LINK_H
#define SC_IO_FORMATS_NODE_LINK_H

#include <jansson.h>

#include "io/formats/reader.h"

/* Leaves `found` false if the document is of another shape. */
sumcolor_status sc_read_node_link(sc_reader *reader, json_t *root, bool *found);

#endif

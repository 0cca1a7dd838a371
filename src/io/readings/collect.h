/* Reads a file exactly as its flags say, with no guess. */
#ifndef SC_IO_READINGS_COLLECT_H
#define SC_IO_READINGS_COLLECT_H

#include "io/formats/reader.h"

/* The format of the reader's settings is an edge list, an adjacency list, memberships or groups. */
sumcolor_status sc_read_by_steps(sc_reader *reader);

#endif

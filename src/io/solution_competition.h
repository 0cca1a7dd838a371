/* Solutions of ITC 2007: a line of "period, room" for each exam, both counted from 0. */
#ifndef SC_IO_SOLUTION_COMPETITION_H
#define SC_IO_SOLUTION_COMPETITION_H

#include "io/file.h"

/* Replaces a text in that form by cells with our own headings. Any other stays as it is. */
sumcolor_status sc_competition_solution_to_table(sc_file *file, const sumcolor_graph *graph,
                                                 sumcolor_error *error);

#endif

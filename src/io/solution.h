/* What reading and writing solutions share. */
#ifndef SC_IO_SOLUTION_H
#define SC_IO_SOLUTION_H

#include "io/file.h"
#include "model/graph.h"

/* True if a spreadsheet would take the name for a formula, or change it as a number or date. In CSV such a
 * name is written after an apostrophe. */
bool sc_needs_apostrophe(const char *name);

#endif

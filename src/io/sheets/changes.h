/* The sheets of changes: those that a repair made, and those that could be made by hand. */
#ifndef SC_IO_SHEETS_CHANGES_H
#define SC_IO_SHEETS_CHANGES_H

#include "io/sheets/columns.h"

void sc_write_moves(sc_scribe *self);
/* Returns false when out of memory. */
bool sc_write_alternatives(sc_scribe *self);

#endif

/* A checksum of a sheet's cells, which shows later whether somebody has edited it. The order of the rows does
 * not count.
 *
 * A workbook keeps it as a name that is defined for that sheet, since every spreadsheet program preserves
 * those. */
#ifndef SC_IO_SHEETS_SEAL_H
#define SC_IO_SHEETS_SEAL_H

#include "io/text/lines.h"

enum { SC_SEAL_NAME_SIZE = 40 };

/* Ready when zeroed, apart from `of_times`. */
typedef struct sc_seal {
    bool of_times; /* it covers only the first column, and those that repeat the slot's day and times */
    bool in_data;
    uint64_t columns, row, total;
} sc_seal;

void sc_seal_cell(sc_seal *seal, int32_t column, const char *utf8);
void sc_seal_row(sc_seal *seal);
void sc_name_seal(const sc_seal *seal, char name[SC_SEAL_NAME_SIZE]);

bool sc_is_seal(const char *name);
bool sc_is_seal_of_times(const char *name);
/* True if a file of cells still has the seal of that name. */
bool sc_seal_holds(const char *name, const sc_file *cells);

#endif

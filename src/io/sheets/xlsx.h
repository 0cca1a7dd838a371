/* The parts of an Excel workbook (ECMA-376), and the zip that holds them. */
#ifndef SC_IO_SHEETS_XLSX_H
#define SC_IO_SHEETS_XLSX_H

#include "core/error.h"
#include "core/text.h"

/* Leaves the cell's tag open. Both numbers are from 0, and there are at most 26 columns. */
void sc_xlsx_begin_cell(sc_text *rows, int32_t row, int32_t column);
/* Completes it with a text, which no spreadsheet will take for a formula. */
void sc_xlsx_text(sc_text *rows, const char *text, bool heading);
/* `rows` has those of each sheet, and their titles are `title_size` bytes apart. */
sumcolor_status sc_xlsx_pack(const sc_text *rows, const char *titles, size_t title_size, int32_t sheets,
                             sc_text *packed, sumcolor_error *error);

#endif

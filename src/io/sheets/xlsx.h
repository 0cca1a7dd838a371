/* A workbook that is written row by row, through libxlsxwriter. A failure is remembered until the end. */
#ifndef SC_IO_SHEETS_XLSX_H
#define SC_IO_SHEETS_XLSX_H

#include "core/error.h"
#include "core/text.h"

/* Ready when zeroed. */
typedef struct sc_xlsx {
    struct lxw_workbook *book;
    struct lxw_worksheet *sheet;
    struct lxw_format *heading, *text;
    FILE *packed;
    int64_t scratch_bytes; /* that the rows of the finished sheets take */
    int failure;           /* an errno, or 0 */
} sc_xlsx;

void sc_xlsx_add_sheet(sc_xlsx *xlsx, const char *title);
/* Rows come in order, from 0. No spreadsheet takes the text for a formula or a number. */
void sc_xlsx_text(sc_xlsx *xlsx, int32_t row, int32_t column, const char *text);
void sc_xlsx_number(sc_xlsx *xlsx, int32_t row, int32_t column, int64_t number);
/* Appends the file's bytes to `bytes`, and frees the rest. */
sumcolor_status sc_xlsx_finish(sc_xlsx *xlsx, sc_text *bytes, sumcolor_error *error);

#endif

/* A workbook that is written row by row, through libxlsxwriter. A failure is remembered until the end. */
#ifndef SC_IO_SHEETS_XLSX_H
#define SC_IO_SHEETS_XLSX_H

#include "core/error.h"
#include "core/text.h"

typedef enum sc_cell_style {
    SC_AS_NUMBER,
    SC_AS_DATE,
    SC_AS_TIME,
    SC_AS_TEXT,
    SC_AS_LONG_TEXT,
    SC_AS_HEADING,
    SC_CELL_STYLES
} sc_cell_style;

enum { SC_SIZED_COLUMNS = 64 };

/* Ready when zeroed. */
typedef struct sc_xlsx {
    struct lxw_workbook *book;
    struct lxw_worksheet *sheet;
    struct lxw_format *formats[SC_CELL_STYLES];
    uint8_t widths[SC_SIZED_COLUMNS]; /* in characters, of the sheet in hand */
    FILE *packed;
    int64_t scratch_bytes;        /* that the rows of the finished sheets take */
    int failure;                  /* an errno, or 0 */
    int32_t tall_row, tall_lines; /* the last row that has more lines than one */
} sc_xlsx;

/* Each sheet prints one page wide, with its first row on every page. */
void sc_xlsx_add_sheet(sc_xlsx *xlsx, const char *title);
/* Defines a name for the sheet in hand. */
void sc_xlsx_define(sc_xlsx *xlsx, const char *name);
/* Rows come in order, from 0. No spreadsheet takes the text for a formula or a number. */
void sc_xlsx_text(sc_xlsx *xlsx, int32_t row, int32_t column, const char *utf8);
/* `shown` is how it will look. Dates and times are in days, as a spreadsheet counts them. */
void sc_xlsx_number(sc_xlsx *xlsx, int32_t row, int32_t column, double number, sc_cell_style style,
                    const char *shown);
/* Appends the file's bytes to `bytes`, and frees the rest. */
sumcolor_status sc_xlsx_finish(sc_xlsx *xlsx, sc_text *bytes, sumcolor_error *error);

#endif

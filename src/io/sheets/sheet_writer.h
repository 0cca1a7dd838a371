/* Rows of cells, written as CSV or as the sheets of a workbook. A text stays a text in both. */
#ifndef SC_IO_SHEETS_SHEET_WRITER_H
#define SC_IO_SHEETS_SHEET_WRITER_H

#include "core/error.h"
#include "core/text.h"

enum { SC_MAX_SHEETS = 64, SC_SHEET_TITLE_SIZE = 32 };

/* Ready when zeroed, apart from `workbook`. */
typedef struct sc_sheet_writer {
    bool workbook;
    sc_text sheets[SC_MAX_SHEETS];
    char titles[SC_MAX_SHEETS][SC_SHEET_TITLE_SIZE];
    int32_t count, rows, columns; /* the last two of the sheet and the row in hand */
    size_t headings_size;         /* of the sheet's first row */
} sc_sheet_writer;

/* CSV has only one. */
void sc_begin_sheet(sc_sheet_writer *writer, const char *title, const char *noun);
void sc_put_text(sc_sheet_writer *writer, const char *text);
void sc_put_number(sc_sheet_writer *writer, int64_t number);
void sc_end_row(sc_sheet_writer *writer);
/* Replaces `path` atomically, and frees the writer. */
sumcolor_status sc_write_sheets(sc_sheet_writer *writer, const char *path, sumcolor_error *error);

/* A name as a field of CSV, or of a line that blanks divide. */
void sc_add_field(sc_text *text, const char *name, bool csv);
/* True if a spreadsheet would take the name for a formula, or change it as a number or date. In CSV such a
 * name is written after an apostrophe. */
bool sc_needs_apostrophe(const char *name);

#endif

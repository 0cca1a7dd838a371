/* Rows of cells, written as CSV or as the sheets of a workbook. A text stays a text in both. */
#ifndef SC_IO_SHEETS_SHEET_WRITER_H
#define SC_IO_SHEETS_SHEET_WRITER_H

#include "io/output_format.h"
#include "io/sheets/seal.h"
#include "io/sheets/xlsx.h"

enum { SC_SHEET_TITLE_SIZE = 32, SC_MOST_COLUMNS = 16, SC_HEADING_SIZE = 48 };

/* Ready when zeroed, apart from `format` and `seals`. Any but a workbook and TSV is CSV. */
typedef struct sc_sheet_writer {
    sc_output_format format;
    sc_text bytes;
    sc_xlsx xlsx;
    bool seals; /* a workbook's sheets */
    sc_seal seal;
    int32_t sheets;
    char title[SC_SHEET_TITLE_SIZE], headings[SC_MOST_COLUMNS][SC_HEADING_SIZE];
    int32_t heading_count, parts; /* of the sheet in hand, which goes on in another when it is full */
    int32_t rows, columns;        /* of the part and the row in hand */
} sc_sheet_writer;

/* CSV has only one. */
void sc_begin_sheet(sc_sheet_writer *writer, const char *title, const char *noun);
void sc_put_text(sc_sheet_writer *writer, const char *text);
void sc_put_number(sc_sheet_writer *writer, int64_t number);
void sc_put_real(sc_sheet_writer *writer, double number);
/* A workbook gets real dates and times. */
void sc_put_date(sc_sheet_writer *writer, int32_t year, int32_t month, int32_t day);
void sc_put_time(sc_sheet_writer *writer, int32_t minutes);
void sc_end_row(sc_sheet_writer *writer);
/* Replaces `path` atomically, and frees the writer. Without a path it does all but the writing. */
sumcolor_status sc_write_sheets(sc_sheet_writer *writer, const char *path, sumcolor_error *error);

/* A name as a field of CSV, or of a line that blanks divide. */
void sc_add_field(sc_text *text, const char *name, bool csv);
/* True if a spreadsheet would take the name for a formula, or change it as a number or date. In CSV such a
 * name is written after an apostrophe. */
bool sc_needs_apostrophe(const char *name);

#endif

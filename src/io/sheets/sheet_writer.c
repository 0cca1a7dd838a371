#include "io/sheets/sheet_writer.h"

#include <math.h>

#include "core/numbers.h"
#include "io/text/lines.h"
#include "model/calendar.h"

/* What a spreadsheet opens. */
enum { MAX_ROWS = 1 << 20 };

bool sc_needs_apostrophe(const char *name) {
    const size_t length = strlen(name), digits = strspn(name, "0123456789");
    const bool plain_number = digits == length && length <= 15 && (name[0] != '0' || length == 1);
    const bool number_like = (digits > 0 || name[0] == '.') && strspn(name, "0123456789 .,:/eE%+-") == length;
    return strchr("=+-@\t\r\n'", name[0]) || (number_like && !plain_number);
}

static bool needs_quotes(const char *name, bool csv) {
    const sc_span whole = {name, name + strlen(name)};
    return strpbrk(name, csv ? "\",;|\t\r\n" : "\",;|\t\r\n \f\x1a") || strchr("#%`", name[0]) ||
           sc_span_is(whole, "c") || strncmp(name, "c ", 2) == 0 || strstr(name, "\xc2\xa0") ||
           sc_span_length(sc_span_trim(whole)) != strlen(name);
}

void sc_add_field(sc_text *text, const char *name, bool csv) {
    const bool quoted = name[0] && needs_quotes(name, csv);
    sc_text_put(text, quoted ? "\"" : "");
    sc_text_put(text, csv && name[0] && sc_needs_apostrophe(name) ? "'" : "");
    for (const char *quote; (quote = strchr(name, '"')); name = quote + 1) {
        sc_text_add(text, name, (size_t)(quote - name));
        sc_text_put(text, "\"\"");
    }
    sc_text_put(text, name);
    sc_text_put(text, quoted ? "\"" : "");
}

static void close_seal(sc_sheet_writer *writer) {
    char name[SC_SEAL_NAME_SIZE];
    sc_seal_row(&writer->seal);
    sc_name_seal(&writer->seal, name);
    if (writer->seals && writer->sheets > 0)
        sc_xlsx_define(&writer->xlsx, name);
}

/* The first sheet is the one to edit. */
static void add_sheet(sc_sheet_writer *writer, const char *title) {
    close_seal(writer);
    writer->seal = (sc_seal){.of_times = writer->sheets++ == 0};
    sc_xlsx_add_sheet(&writer->xlsx, title);
}

static void write_text(sc_sheet_writer *writer, int32_t row, int32_t column, const char *text) {
    char utf8[SUMCOLOR_TEXT_SIZE];
    sc_xlsx_text(&writer->xlsx, row, column, sumcolor_name_as_utf8(text, utf8));
    if (writer->seals)
        sc_seal_cell(&writer->seal, column, utf8);
}

void sc_begin_sheet(sc_sheet_writer *writer, const char *title, const char *noun) {
    snprintf(writer->title, sizeof writer->title, "%.12s%s%.14s", title, noun[0] ? " " : "", noun);
    writer->rows = writer->columns = writer->heading_count = 0;
    writer->parts = 1;
    if (writer->format == SC_AS_XLSX)
        add_sheet(writer, writer->title);
}

/* A full sheet goes on in another, under the same title with a number, and the same headings. */
static void continue_sheet(sc_sheet_writer *writer) {
    char title[2 * SC_SHEET_TITLE_SIZE];
    snprintf(title, sizeof title, "%s %d", writer->title, ++writer->parts);
    add_sheet(writer, title);
    for (int32_t column = 0; column < writer->heading_count; column++)
        write_text(writer, 0, column, writer->headings[column]);
    sc_seal_row(&writer->seal);
    writer->rows = 1;
}

/* Returns its column. */
static int32_t begin_cell(sc_sheet_writer *writer) {
    if (writer->format == SC_AS_XLSX && writer->rows == MAX_ROWS)
        continue_sheet(writer);
    if (writer->format != SC_AS_XLSX && writer->columns > 0)
        sc_text_put(&writer->bytes, writer->format == SC_AS_TSV ? "\t" : ",");
    return writer->columns++;
}

void sc_put_text(sc_sheet_writer *writer, const char *text) {
    const int32_t column = begin_cell(writer);
    if (writer->rows == 0 && column < SC_MOST_COLUMNS)
        snprintf(writer->headings[writer->heading_count++], SC_HEADING_SIZE, "%s", text);
    if (writer->format == SC_AS_XLSX)
        write_text(writer, writer->rows, column, text);
    else
        sc_add_field(&writer->bytes, text, true);
}

static void put_value(sc_sheet_writer *writer, double number, sc_cell_style style, const char *shown) {
    const int32_t column = begin_cell(writer);
    if (writer->format == SC_AS_XLSX)
        sc_xlsx_number(&writer->xlsx, writer->rows, column, number, style, shown);
    else
        sc_text_put(&writer->bytes, shown);
    if (writer->seals)
        sc_seal_cell(&writer->seal, column, shown);
}

void sc_put_number(sc_sheet_writer *writer, int64_t number) {
    char digits[SC_DIGITS_SIZE + 1] = "";
    put_value(writer, (double)number, SC_AS_NUMBER, sc_write_digits(digits, number));
}

void sc_put_real(sc_sheet_writer *writer, double number) {
    char shown[32];
    snprintf(shown, sizeof shown, number == floor(number) ? "%.0f" : "%.15g", number + 0.0);
    put_value(writer, number, SC_AS_NUMBER, shown);
}

void sc_put_date(sc_sheet_writer *writer, int32_t year, int32_t month, int32_t day) {
    enum { DAYS_BEFORE_1970 = 25569 };
    char shown[40];
    snprintf(shown, sizeof shown, "%d-%02d-%02d", year, month, day);
    put_value(writer, DAYS_BEFORE_1970 + sc_day_number(year, month, day), SC_AS_DATE, shown);
}

void sc_put_time(sc_sheet_writer *writer, int32_t minutes) {
    char shown[32];
    minutes %= SC_MINUTES_IN_DAY;
    snprintf(shown, sizeof shown, "%02d:%02d", minutes / 60, minutes % 60);
    put_value(writer, (double)minutes / SC_MINUTES_IN_DAY, SC_AS_TIME, shown);
}

void sc_end_row(sc_sheet_writer *writer) {
    if (writer->format != SC_AS_XLSX)
        sc_text_put(&writer->bytes, "\n");
    sc_seal_row(&writer->seal);
    writer->rows += writer->rows < INT32_MAX;
    writer->columns = 0;
}

sumcolor_status sc_write_sheets(sc_sheet_writer *writer, const char *path, sumcolor_error *error) {
    close_seal(writer);
    sumcolor_status status =
        writer->format == SC_AS_XLSX ? sc_xlsx_finish(&writer->xlsx, &writer->bytes, error) : SUMCOLOR_OK;
    if (status && path)
        sc_explain_place(error, "%s", path);
    if (!status && writer->bytes.failed)
        status = SC_NO_MEMORY(error);
    if (!status && path)
        status = sumcolor_output_write(path, writer->bytes.chars, writer->bytes.length, error);
    sc_text_free(&writer->bytes);
    return status;
}

#include "io/sheets/sheet_writer.h"

#include "core/numbers.h"
#include "io/sheets/xlsx.h"
#include "io/text/lines.h"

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

void sc_begin_sheet(sc_sheet_writer *writer, const char *title, const char *noun) {
    writer->sheets[0].failed |= writer->count == SC_MAX_SHEETS;
    writer->count += writer->count < SC_MAX_SHEETS;
    writer->rows = writer->columns = 0;
    snprintf(writer->titles[writer->count - 1], SC_SHEET_TITLE_SIZE, "%.20s%s%.10s", title,
             noun[0] ? " " : "", noun);
}

/* A full sheet goes on in another, under the same headings. */
static void continue_sheet(sc_sheet_writer *writer) {
    const int32_t full = writer->count - 1;
    char number[16], title[SC_SHEET_TITLE_SIZE];
    snprintf(number, sizeof number, "%d", writer->count + 1);
    snprintf(title, sizeof title, "%s", writer->titles[full]);
    title[strcspn(title, "0123456789")] = '\0';
    sc_begin_sheet(writer, title, number);
    if (writer->count - 1 > full && !writer->sheets[full].failed)
        sc_text_add(&writer->sheets[full + 1], writer->sheets[full].chars, writer->headings_size);
    writer->rows = 1;
}

static sc_text *begin_cell(sc_sheet_writer *writer) {
    if (writer->workbook && writer->rows == MAX_ROWS)
        continue_sheet(writer);
    sc_text *sheet = &writer->sheets[writer->count - 1];
    if (writer->workbook)
        sc_xlsx_begin_cell(sheet, writer->rows, writer->columns);
    else if (writer->columns > 0)
        sc_text_put(sheet, ",");
    writer->columns++;
    return sheet;
}

void sc_put_text(sc_sheet_writer *writer, const char *text) {
    sc_text *sheet = begin_cell(writer);
    if (writer->workbook)
        sc_xlsx_text(sheet, text, writer->rows == 0);
    else
        sc_add_field(sheet, text, true);
}

void sc_put_number(sc_sheet_writer *writer, int64_t number) {
    sc_text *sheet = begin_cell(writer);
    sc_text_number(sheet, writer->workbook ? "><v>" : "", number);
    sc_text_put(sheet, writer->workbook ? "</v></c>" : "");
}

void sc_end_row(sc_sheet_writer *writer) {
    sc_text *sheet = &writer->sheets[writer->count - 1];
    sc_text_put(sheet, writer->workbook ? "</row>" : "\n");
    writer->headings_size = writer->rows++ == 0 ? sheet->length : writer->headings_size;
    writer->columns = 0;
}

sumcolor_status sc_write_sheets(sc_sheet_writer *writer, const char *path, sumcolor_error *error) {
    sc_text packed = {0};
    const sc_text *file = writer->workbook ? &packed : &writer->sheets[0];
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t i = 0; i < writer->count; i++)
        status = writer->sheets[i].failed ? SC_NO_MEMORY(error) : status;
    if (!status && writer->workbook &&
        (status = sc_xlsx_pack(writer->sheets, writer->titles[0], SC_SHEET_TITLE_SIZE, writer->count, &packed,
                               error)))
        sc_explain_place(error, "%s", path);
    if (!status)
        status = sumcolor_output_write(path, file->chars, file->length, error);
    for (int32_t i = 0; i < writer->count; i++)
        sc_text_free(&writer->sheets[i]);
    sc_text_free(&packed);
    return status;
}

#include "io/sheets/xlsx.h"

#ifdef SC_HAVE_XLSXWRITER
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>
#include <xlsxwriter.h>

#include "core/c_locale.h"
#include "core/numbers.h"

/* In characters. A longer text is wrapped, and a wider sheet is printed sideways. */
enum { WIDEST_COLUMN = 48, WIDEST_UPRIGHT_PAGE = 130, PADDING = 2, MOST_LINES = 27 };
enum { SMALL_PARTS_BYTES = 1 << 16 };

static const double MARGIN_INCHES = 0.5;
/* A sheet of this many bytes needs the zip format for large files. */
static const int64_t ZIP64_BYTES = INT32_MAX;

static void note_failure(sc_xlsx *xlsx, bool failed, int cause) {
    xlsx->failure = xlsx->failure || !failed ? xlsx->failure : cause ? cause : EIO;
}

/* The library writes only to a path. A file without a name leaves nothing behind if the process is killed. */
static void open_book(sc_xlsx *xlsx) {
    char path[32];
    xlsx->packed = tmpfile();
    note_failure(xlsx, !xlsx->packed, errno);
    if (!xlsx->packed)
        return;
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(xlsx->packed));
    xlsx->book = workbook_new_opt(path, &(lxw_workbook_options){.constant_memory = LXW_TRUE});
    for (sc_cell_style style = 0; style < SC_CELL_STYLES && !xlsx->failure; style++) {
        static const char *const CODES[SC_CELL_STYLES] = {NULL, "yyyy-mm-dd", "hh:mm", "@", "@", "@"};
        lxw_format *format = xlsx->formats[style] = xlsx->book ? workbook_add_format(xlsx->book) : NULL;
        note_failure(xlsx, !format, ENOMEM);
        if (!format)
            return;
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
        format_set_align(format, LXW_ALIGN_LEFT);
        if (CODES[style])
            format_set_num_format(format, CODES[style]);
    }
    if (xlsx->failure)
        return;
    format_set_text_wrap(xlsx->formats[SC_AS_LONG_TEXT]);
    format_set_bold(xlsx->formats[SC_AS_HEADING]);
}

/* Capitals are wider than the digits that a width is counted in. */
static void set_widths(sc_xlsx *xlsx) {
    double total = 0;
    for (lxw_col_t column = 0; column < (lxw_col_t)SC_SIZED_COLUMNS; column++) {
        const double width = 1.1 * xlsx->widths[column] + PADDING;
        if (xlsx->widths[column])
            worksheet_set_column(xlsx->sheet, column, column, width, NULL);
        total += xlsx->widths[column] ? width : 0;
        xlsx->widths[column] = 0;
    }
    if (total > WIDEST_UPRIGHT_PAGE)
        worksheet_set_landscape(xlsx->sheet);
}

/* Returns the number of lines that the text takes. */
static int32_t widen_column(sc_xlsx *xlsx, int32_t column, const char *utf8) {
    int32_t width = 0, widest = 0, lines = 1;
    for (const unsigned char *at = (const unsigned char *)utf8; *at; at++) {
        /* Most letters of three or four bytes are East Asian, and twice as wide. */
        const int32_t before = width;
        width = *at == '\n' ? 0 : width + (*at >= 0xe3 ? 2 : (*at & 0xc0) != 0x80);
        widest = SC_MAX(widest, width);
        lines += *at == '\n' || (width - 1) / WIDEST_COLUMN > (before - 1) / WIDEST_COLUMN;
    }
    if (column < SC_SIZED_COLUMNS)
        xlsx->widths[column] = (uint8_t)SC_MAX(xlsx->widths[column], SC_MIN(widest, WIDEST_COLUMN));
    return lines;
}

/* The library does not notice when its scratch files cannot be written. */
static void end_sheet(sc_xlsx *xlsx) {
    if (xlsx->sheet)
        set_widths(xlsx);
    FILE *rows = xlsx->sheet ? xlsx->sheet->optimize_tmpfile : NULL;
    const bool failed = rows && (fflush(rows) != 0 || ferror(rows));
    note_failure(xlsx, failed, errno);
    xlsx->scratch_bytes += rows ? ftell(rows) : 0;
    xlsx->sheet = NULL;
}

void sc_xlsx_add_sheet(sc_xlsx *xlsx, const char *title) {
    end_sheet(xlsx);
    if (!xlsx->book && !xlsx->failure)
        open_book(xlsx);
    if (xlsx->failure)
        return;
    xlsx->sheet =
        workbook_add_worksheet(xlsx->book, workbook_validate_sheet_name(xlsx->book, title) ? NULL : title);
    note_failure(xlsx, !xlsx->sheet, errno);
    if (!xlsx->sheet)
        return;
    xlsx->tall_row = -1;
    worksheet_freeze_panes(xlsx->sheet, 1, 0);
    worksheet_fit_to_pages(xlsx->sheet, 1, 0);
    worksheet_repeat_rows(xlsx->sheet, 0, 0);
    worksheet_gridlines(xlsx->sheet, LXW_SHOW_ALL_GRIDLINES);
    worksheet_set_margins(xlsx->sheet, MARGIN_INCHES, MARGIN_INCHES, MARGIN_INCHES, -1);
    worksheet_set_footer(xlsx->sheet, "&L&A&R&P / &N");
}

void sc_xlsx_define(sc_xlsx *xlsx, const char *name) {
    char scoped[256], cell[256];
    if (xlsx->failure)
        return;
    snprintf(scoped, sizeof scoped, "%s!%s", xlsx->sheet->quoted_name, name);
    snprintf(cell, sizeof cell, "=%s!$A$1", xlsx->sheet->quoted_name);
    note_failure(xlsx, workbook_define_name(xlsx->book, scoped, cell), ENOMEM);
}

/* A workbook writes what XML cannot hold as _x000D_. The library does so for control characters, but neither
 * for U+FFFE and U+FFFF nor for a text that looks like such an escape already. */
static const char *escaped(const char *text, sc_text *room) {
    if (!strstr(text, "_x") && !strstr(text, "\xef\xbf"))
        return text;
    for (const char *at = text; *at; at++) {
        const bool not_a_character = strncmp(at, "\xef\xbf", 2) == 0 && (unsigned char)at[2] >= 0xbe;
        if (not_a_character)
            sc_text_put(room, (unsigned char)at[2] == 0xbe ? "_xFFFE_" : "_xFFFF_");
        else if (at[0] == '_' && at[1] == 'x' && strspn(at + 2, "0123456789abcdefABCDEF") == 4)
            sc_text_put(room, "_x005F_");
        else
            sc_text_add(room, at, 1);
        at += not_a_character ? 2 : 0;
    }
    sc_text_add(room, "", 1);
    return room->failed ? NULL : room->chars;
}

void sc_xlsx_text(sc_xlsx *xlsx, int32_t row, int32_t column, const char *utf8) {
    sc_text room = {0};
    if (xlsx->failure)
        return;
    const int32_t lines = SC_MIN(widen_column(xlsx, column, utf8), MOST_LINES);
    /* LibreOffice does not always fit a row to its text. */
    if (lines > (row == xlsx->tall_row ? xlsx->tall_lines : 1)) {
        worksheet_set_row(xlsx->sheet, (lxw_row_t)row, (lines + 0.1) * LXW_DEF_ROW_HEIGHT, NULL);
        xlsx->tall_row = row;
        xlsx->tall_lines = lines;
    }
    const char *text = escaped(utf8, &room);
    note_failure(xlsx,
                 !text || worksheet_write_string(xlsx->sheet, (lxw_row_t)row, (lxw_col_t)column, text,
                                                 xlsx->formats[row == 0    ? SC_AS_HEADING
                                                               : lines > 1 ? SC_AS_LONG_TEXT
                                                                           : SC_AS_TEXT]),
                 ENOMEM);
    sc_text_free(&room);
}

void sc_xlsx_number(sc_xlsx *xlsx, int32_t row, int32_t column, double number, sc_cell_style style,
                    const char *shown) {
    if (xlsx->failure)
        return;
    widen_column(xlsx, column, shown);
    note_failure(
        xlsx,
        worksheet_write_number(xlsx->sheet, (lxw_row_t)row, (lxw_col_t)column, number, xlsx->formats[style]),
        ENOMEM);
}

/* Packing copies the rows once more, unchecked, so the room for that is tried first. */
static void pack(sc_xlsx *xlsx) {
    const int descriptor = fileno(xlsx->packed),
              refusal = posix_fallocate(descriptor, 0, xlsx->scratch_bytes * 5 / 4 + SMALL_PARTS_BYTES);
    note_failure(xlsx, refusal == ENOSPC || refusal == EFBIG || refusal == EDQUOT, refusal);
    note_failure(xlsx, ftruncate(descriptor, 0) != 0, EIO);
    if (xlsx->failure)
        return;
    xlsx->book->options.use_zip64 = xlsx->scratch_bytes > ZIP64_BYTES;
    const locale_t host = sc_enter_c_locale();
    const bool failed = workbook_close(xlsx->book);
    note_failure(xlsx, failed, errno);
    sc_leave_c_locale(host);
    xlsx->book = NULL;
}

/* Only closing a workbook closes its scratch files. */
static void abandon(lxw_workbook *book) {
    lxw_worksheet *sheet = NULL;
    LXW_FOREACH_WORKSHEET(sheet, book) {
        fclose(sheet->optimize_tmpfile);
    }
    lxw_workbook_free(book);
}

sumcolor_status sc_xlsx_finish(sc_xlsx *xlsx, sc_text *bytes, sumcolor_error *error) {
    char chunk[1 << 14];
    end_sheet(xlsx);
    if (!xlsx->failure)
        pack(xlsx);
    if (xlsx->book)
        abandon(xlsx->book);
    for (size_t count; !xlsx->failure && (count = fread(chunk, 1, sizeof chunk, xlsx->packed)) > 0;)
        sc_text_add(bytes, chunk, count);
    note_failure(xlsx, !xlsx->failure && ferror(xlsx->packed), EIO);
    if (xlsx->packed)
        fclose(xlsx->packed);
    return !xlsx->failure ? SUMCOLOR_OK
                          : SC_FAIL(error, SUMCOLOR_WRITE_FAILED,
                                    "cannot write the workbook's scratch files in " P_tmpdir ": %s",
                                    strerror(xlsx->failure));
}
#else
void sc_xlsx_add_sheet(sc_xlsx *xlsx, const char *title) {
    (void)xlsx, (void)title;
}

void sc_xlsx_text(sc_xlsx *xlsx, int32_t row, int32_t column, const char *utf8) {
    (void)xlsx, (void)row, (void)column, (void)utf8;
}

void sc_xlsx_number(sc_xlsx *xlsx, int32_t row, int32_t column, double number, sc_cell_style style,
                    const char *shown) {
    (void)xlsx, (void)row, (void)column, (void)number, (void)style, (void)shown;
}

void sc_xlsx_define(sc_xlsx *xlsx, const char *name) {
    (void)xlsx, (void)name;
}

sumcolor_status sc_xlsx_finish(sc_xlsx *xlsx, sc_text *bytes, sumcolor_error *error) {
    (void)xlsx, (void)bytes;
    return SC_FAIL(error, SUMCOLOR_WRITE_FAILED, "this build cannot write workbooks");
}
#endif

#include "io/sheets/xlsx.h"

#ifdef SC_HAVE_XLSXWRITER
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>
#include <xlsxwriter.h>

#include "core/c_locale.h"

enum { COLUMN_WIDTH = 20, LAST_WIDE_COLUMN = 7, SMALL_PARTS_BYTES = 1 << 16 };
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
    xlsx->heading = xlsx->book ? workbook_add_format(xlsx->book) : NULL;
    xlsx->text = xlsx->book ? workbook_add_format(xlsx->book) : NULL;
    note_failure(xlsx, !xlsx->heading || !xlsx->text, ENOMEM);
    if (xlsx->failure)
        return;
    format_set_bold(xlsx->heading);
    format_set_num_format(xlsx->text, "@");
}

/* The library does not notice when its scratch files cannot be written. */
static void end_sheet(sc_xlsx *xlsx) {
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
    worksheet_freeze_panes(xlsx->sheet, 1, 0);
    worksheet_set_column(xlsx->sheet, 0, LAST_WIDE_COLUMN, COLUMN_WIDTH, NULL);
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

void sc_xlsx_text(sc_xlsx *xlsx, int32_t row, int32_t column, const char *text) {
    char utf8[SUMCOLOR_TEXT_SIZE];
    sc_text room = {0};
    if (xlsx->failure)
        return;
    text = escaped(sumcolor_name_as_utf8(text, utf8), &room);
    note_failure(xlsx,
                 !text || worksheet_write_string(xlsx->sheet, (lxw_row_t)row, (lxw_col_t)column, text,
                                                 row ? xlsx->text : xlsx->heading),
                 ENOMEM);
    sc_text_free(&room);
}

void sc_xlsx_number(sc_xlsx *xlsx, int32_t row, int32_t column, int64_t number) {
    if (!xlsx->failure)
        note_failure(
            xlsx,
            worksheet_write_number(xlsx->sheet, (lxw_row_t)row, (lxw_col_t)column, (double)number, NULL),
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

void sc_xlsx_text(sc_xlsx *xlsx, int32_t row, int32_t column, const char *text) {
    (void)xlsx, (void)row, (void)column, (void)text;
}

void sc_xlsx_number(sc_xlsx *xlsx, int32_t row, int32_t column, int64_t number) {
    (void)xlsx, (void)row, (void)column, (void)number;
}

sumcolor_status sc_xlsx_finish(sc_xlsx *xlsx, sc_text *bytes, sumcolor_error *error) {
    (void)xlsx, (void)bytes;
    return SC_FAIL(error, SUMCOLOR_WRITE_FAILED, "this build cannot write workbooks");
}
#endif

#include "io/sheets/xlsx.h"

#ifdef SC_HAVE_LIBARCHIVE
#include <archive.h>
#include <archive_entry.h>
#endif

#include "core/numbers.h"

void sc_xlsx_begin_cell(sc_text *rows, int32_t row, int32_t column) {
    if (column == 0) {
        sc_text_number(rows, "<row r=\"", row + 1);
        sc_text_put(rows, "\">");
    }
    sc_text_put(rows, "<c r=\"");
    sc_text_number(rows, (char[]){(char)('A' + column), '\0'}, row + 1);
    sc_text_put(rows, "\"");
}

void sc_xlsx_text(sc_text *rows, const char *text, bool heading) {
    char utf8[SUMCOLOR_TEXT_SIZE], escape[16];
    sc_text_put(rows, heading ? " s=\"1\"" : " s=\"2\"");
    sc_text_put(rows, " t=\"inlineStr\"><is><t xml:space=\"preserve\">");
    for (const char *at = sumcolor_name_as_utf8(text, utf8); *at; at++) {
        /* XML has no way to write a control character, so a workbook has its own, whose opening must be
         * guarded. */
        const bool not_a_character = strncmp(at, "\xef\xbf", 2) == 0 && (unsigned char)at[2] >= 0xbe;
        const bool opening =
            at[0] == '_' && at[1] == 'x' && strspn(at + 2, "0123456789abcdefABCDEF") == 4 && at[6] == '_';
        if (not_a_character || opening || ((unsigned char)*at < ' ' && *at != '\n' && *at != '\t'))
            snprintf(escape, sizeof escape, "_x%04X_",
                     not_a_character ? 0xff40U + (unsigned char)at[2] : (unsigned char)*at);
        else if (strchr("&<>", *at))
            snprintf(escape, sizeof escape, "&#%d;", *at);
        else
            memcpy(escape, (char[]){*at, '\0'}, 2);
        at += not_a_character ? 2 : 0;
        sc_text_put(rows, escape);
    }
    sc_text_put(rows, "</t></is></c>");
}

#ifdef SC_HAVE_LIBARCHIVE
#define SCHEMAS "http://schemas.openxmlformats.org/"
#define MAIN "xmlns=\"" SCHEMAS "spreadsheetml/2006/main\""
#define RELATION SCHEMAS "officeDocument/2006/relationships"
#define RELATIONS "<Relationships xmlns=\"" SCHEMAS "package/2006/relationships\">"
#define TYPE "ContentType=\"application/vnd.openxmlformats-"

/* Plain, a heading, and text. */
static const char STYLES[] =
    "<styleSheet " MAIN "><fonts count=\"2\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font>"
    "<font><b/><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts>"
    "<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill><fill><patternFill "
    "patternType=\"gray125\"/></fill></fills>"
    "<borders count=\"1\"><border/></borders><cellStyleXfs count=\"1\"><xf/></cellStyleXfs>"
    "<cellXfs count=\"3\"><xf/><xf fontId=\"1\" applyFont=\"1\"/><xf numFmtId=\"49\" "
    "applyNumberFormat=\"1\"/></cellXfs>"
    "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" "
    "builtinId=\"0\"/></cellStyles></styleSheet>";

static la_ssize_t collect(struct archive *zip, void *packed, const void *data, size_t size) {
    (void)zip;
    sc_text_add(packed, data, size);
    return ((sc_text *)packed)->failed ? -1 : (la_ssize_t)size;
}

/* `middle` may be NULL. */
static bool add_part(struct archive *zip, const char *path, const char *opening, const sc_text *middle,
                     const char *closing) {
    static const char DECLARATION[] = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    const char *const pieces[] = {DECLARATION, opening, middle ? middle->chars : NULL, closing};
    const size_t sizes[] = {strlen(DECLARATION), strlen(opening), middle ? middle->length : 0,
                            strlen(closing)};
    struct archive_entry *entry = middle && middle->failed ? NULL : archive_entry_new();
    if (!entry)
        return false;
    archive_entry_set_pathname(entry, path);
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, (la_int64_t)(sizes[0] + sizes[1] + sizes[2] + sizes[3]));
    bool written = archive_write_header(zip, entry) == ARCHIVE_OK;
    for (size_t i = 0; written && i < SC_LENGTH(pieces); i++)
        written = sizes[i] == 0 || archive_write_data(zip, pieces[i], sizes[i]) == (la_ssize_t)sizes[i];
    archive_entry_free(entry);
    return written;
}

static bool add_contents(struct archive *zip, const char *titles, size_t title_size, int32_t sheets) {
    sc_text types = {0}, listed = {0}, links = {0};
    for (int32_t i = 1; i <= sheets; i++, titles += title_size) {
        sc_text_number(&types, "<Override PartName=\"/xl/worksheets/sheet", i);
        sc_text_put(&types, ".xml\" " TYPE "officedocument.spreadsheetml.worksheet+xml\"/>");
        sc_text_put(&listed, "<sheet name=\"");
        sc_text_put(&listed, titles);
        sc_text_number(&listed, "\" sheetId=\"", i);
        sc_text_number(&listed, "\" r:id=\"rId", i);
        sc_text_put(&listed, "\"/>");
        sc_text_number(&links, "<Relationship Type=\"" RELATION "/worksheet\" Id=\"rId", i);
        sc_text_number(&links, "\" Target=\"worksheets/sheet", i);
        sc_text_put(&links, ".xml\"/>");
    }
    const bool written =
        add_part(zip, "[Content_Types].xml",
                 "<Types xmlns=\"" SCHEMAS "package/2006/content-types\"><Default Extension=\"rels\" " TYPE
                 "package.relationships+xml\"/>"
                 "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                 "<Override PartName=\"/xl/workbook.xml\" " TYPE
                 "officedocument.spreadsheetml.sheet.main+xml\"/>"
                 "<Override PartName=\"/xl/styles.xml\" " TYPE "officedocument.spreadsheetml.styles+xml\"/>",
                 &types, "</Types>") &&
        add_part(zip, "_rels/.rels",
                 RELATIONS "<Relationship Type=\"" RELATION
                           "/officeDocument\" Id=\"rId1\" Target=\"xl/workbook.xml\"/>",
                 NULL, "</Relationships>") &&
        add_part(zip, "xl/workbook.xml", "<workbook " MAIN " xmlns:r=\"" RELATION "\"><sheets>", &listed,
                 "</sheets></workbook>") &&
        add_part(zip, "xl/_rels/workbook.xml.rels",
                 RELATIONS "<Relationship Type=\"" RELATION "/styles\" Id=\"rId0\" Target=\"styles.xml\"/>",
                 &links, "</Relationships>") &&
        add_part(zip, "xl/styles.xml", STYLES, NULL, "");
    sc_text_free(&types);
    sc_text_free(&listed);
    sc_text_free(&links);
    return written;
}

sumcolor_status sc_xlsx_pack(const sc_text *rows, const char *titles, size_t title_size, int32_t sheets,
                             sc_text *packed, sumcolor_error *error) {
    struct archive *zip = archive_write_new();
    bool written = zip && archive_write_set_format_zip(zip) == ARCHIVE_OK;
    if (written) {
        /* A file that is rewritten as a solve improves must be quick to make. */
        archive_write_set_format_option(zip, "zip", "compression-level", "1");
        archive_write_set_bytes_in_last_block(zip, 1);
    }
    written = written && archive_write_open(zip, packed, NULL, collect, NULL) == ARCHIVE_OK &&
              add_contents(zip, titles, title_size, sheets);
    for (int32_t i = 0; written && i < sheets; i++) {
        char path[48];
        snprintf(path, sizeof path, "xl/worksheets/sheet%d.xml", i + 1);
        written =
            add_part(zip, path,
                     "<worksheet " MAIN
                     "><sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\" "
                     "activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews>"
                     "<cols><col min=\"1\" max=\"8\" width=\"20\" customWidth=\"1\"/></cols><sheetData>",
                     &rows[i], "</sheetData></worksheet>");
    }
    written = written && archive_write_close(zip) == ARCHIVE_OK;
    archive_write_free(zip);
    return written ? SUMCOLOR_OK : SC_NO_MEMORY(error);
}
#else
sumcolor_status sc_xlsx_pack(const sc_text *rows, const char *titles, size_t title_size, int32_t sheets,
                             sc_text *packed, sumcolor_error *error) {
    (void)rows, (void)titles, (void)title_size, (void)sheets, (void)packed;
    return SC_FAIL(error, SUMCOLOR_WRITE_FAILED,
                   "this build cannot write workbooks; write CSV, or install libarchive-dev and build again");
}
#endif

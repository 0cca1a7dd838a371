#include "io/text/scanner.h"

enum { TOKENS_BETWEEN_CHECKS = 4096 };

sc_scanner sc_scanner_of(const sc_file *file, sumcolor_error *error) {
    return (sc_scanner){.at = file->data, .lines = {.file = file, .number = 1, .error = error}};
}

void sc_scan_to(sc_scanner *scanner, const char *end) {
    for (; scanner->at < end; scanner->at++)
        scanner->lines.number += scanner->at[0] == '\n' || (scanner->at[0] == '\r' && scanner->at[1] != '\n');
}

void sc_scan_blanks(sc_scanner *scanner, bool c_comments) {
    sc_lines *lines = &scanner->lines;
    if (++scanner->tokens % TOKENS_BETWEEN_CHECKS == 0 && !lines->status)
        lines->status = sc_file_overdue(lines->file, lines->error);
    if (lines->status)
        scanner->at = lines->file->data + lines->file->size;
    for (const char *before = NULL; scanner->at != before;) {
        const char *at = before = scanner->at;
        while (*at == ' ' || (*at >= '\t' && *at <= '\r') || *at == '\x1a' ||
               (at[0] == '\xc2' && at[1] == '\xa0'))
            at += 1 + (*at == '\xc2');
        const char *comment_end = c_comments && at[0] == '/' && at[1] == '*' ? strstr(at + 2, "*/") : NULL;
        if (*at == '#' || (c_comments && at[0] == '/' && at[1] == '/'))
            at += strcspn(at, "\r\n");
        sc_scan_to(scanner, comment_end ? comment_end + 2 : at);
    }
}

void sc_scan_fail(sc_scanner *scanner, const char *expected, sc_span found) {
    sc_lines *lines = &scanner->lines;
    if (!lines->status)
        lines->status =
            *found.begin ? sc_unexpected(lines, expected, found)
                         : SC_BAD_LINE(lines, "expected %s, but the file ends; it may be cut off", expected);
    scanner->at = lines->file->data + lines->file->size;
}

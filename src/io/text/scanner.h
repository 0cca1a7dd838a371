/* Walks through text in which line ends are blanks like any other, as in GML and DOT. */
#ifndef SC_IO_TEXT_SCANNER_H
#define SC_IO_TEXT_SCANNER_H

#include "io/text/lines.h"

typedef struct sc_scanner {
    const char *at;
    sc_lines lines; /* only the place, and why scanning stopped */
    int64_t tokens;
} sc_scanner;

sc_scanner sc_scanner_of(const sc_file *file, sumcolor_error *error);
/* Moves on, counting lines. */
void sc_scan_to(sc_scanner *scanner, const char *end);
/* Passes blanks and `#` comments, and with `c_comments` those of C too. Once time is up it goes to the end.
 */
void sc_scan_blanks(sc_scanner *scanner, bool c_comments);
/* Keeps the first failure, and goes to the end. */
void sc_scan_fail(sc_scanner *scanner, const char *expected, sc_span found);

#endif

/* How the lines of a table divide into fields. */
#ifndef SC_IO_TEXT_DIALECT_H
#define SC_IO_TEXT_DIALECT_H

#include "io/text/lines.h"

enum { SC_BLANKS = ' ', SC_NO_SEPARATOR = '\n' };

typedef struct sc_dialect {
    char separator;        /* SC_BLANKS for any run of them */
    const char *link;      /* ends the first field, as in "a - b" or "a: b c"; or NULL */
    bool stopped;          /* each line with a link ends in a full stop */
    bool packed;           /* each character is a field, as in rows of 0 and 1 */
    int64_t opening_lines; /* to pass over, such as "sep=;" */
} sc_dialect;

/* The dialect that splits the first lines most evenly. */
sc_dialect sc_guess_dialect(const sc_file *file);
/* Counts the separators outside quotes. */
int32_t sc_count_separators(sc_span line, char separator);
/* Where the link is in a line, or NULL. */
const char *sc_find_link(sc_span line, const char *link);
/* The end of the bracketed group that starts the text, such as "(0, 1)" or "{'weight': 2}", or NULL. */
const char *sc_group_end(sc_span text);

static inline bool sc_is_comment(sc_span line) {
    return line.begin < line.end && (*line.begin == '#' || *line.begin == '%');
}

#endif

/* Walks through a text file by lines and words, without copying. */
#ifndef SC_IO_TEXT_LINES_H
#define SC_IO_TEXT_LINES_H

#include <string.h>

#include "core/ascii.h"
#include "io/file.h"

typedef struct sc_span {
    const char *begin, *end;
} sc_span;

typedef struct sc_lines {
    const sc_file *file;
    const char *next;
    int64_t number;
    sc_span rest;           /* of the current line */
    sumcolor_status status; /* why the lines ended early */
    sumcolor_error *error;
    bool loose; /* commas, semicolons and quotes count as blanks */
} sc_lines;

sc_lines sc_lines_of(const sc_file *file, sumcolor_error *error);
/* Moves to the next line, which LF, CRLF or CR may end. False at the end, or with `status` set. */
bool sc_next_line(sc_lines *lines);
/* Takes the next run of characters that are not blanks. It is empty at the end of the line. */
sc_span sc_next_word(sc_lines *lines);
/* Reads digits with an optional sign. False if the span is anything else, or over 18 digits long. */
bool sc_span_integer(sc_span span, int64_t *value);
/* Compares with lower-case `word`, whatever the span's letter case. */
bool sc_span_is(sc_span span, const char *word);

/* The same for any of several `words`, which blanks separate. */
bool sc_span_among(sc_span span, const char *words);
/* Goes on at `next`, the start of the line after the next one. */
void sc_skip_line(sc_lines *lines, const char *next);

static inline sc_span sc_span_of(const char *text) {
    return (sc_span){text, text + strlen(text)};
}

static inline size_t sc_span_length(sc_span span) {
    return (size_t)(span.end - span.begin);
}

static inline sc_quote sc_quote_span(sc_span span) {
    return sc_quote_text(span.begin, sc_span_length(span));
}

/* Without the blanks at both ends. */
sc_span sc_span_trim(sc_span span);

/* Puts the file and line in front of the message. */
void sc_explain_line(const sc_lines *lines, const char *format, ...) SC_PRINTF(2, 3);
#define SC_BAD_LINE(lines, ...) (sc_explain_line(lines, __VA_ARGS__), SUMCOLOR_BAD_INPUT)
/* Explains that `found` is not what was `expected`, quoting it safely for a terminal. */
sumcolor_status sc_unexpected(const sc_lines *lines, const char *expected, sc_span found);
/* Takes the next word as an integer, or explains what was `expected`. */
sumcolor_status sc_next_integer(sc_lines *lines, const char *expected, int64_t *value);

/* Opens the text of a workbook's cell that has no value to give. What it holds instead follows. */
#define SC_BAD_CELL "\x1b\x1a"

static inline bool sc_is_bad_cell(sc_span text) {
    return text.end - text.begin > 2 && text.begin[0] == SC_BAD_CELL[0] && text.begin[1] == SC_BAD_CELL[1];
}

/* Explains that such a cell is needed. */
sumcolor_status sc_refuse_bad_cell(const sc_lines *lines, sc_span text);

#endif

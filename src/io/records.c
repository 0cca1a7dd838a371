#include "io/records.h"

#include <string.h>

enum { SAMPLED_LINES = 200 };

static bool is_comment(sc_span line) {
    return line.begin < line.end && (*line.begin == '#' || *line.begin == '%');
}

/* Counts the separators outside quotes. */
static int32_t separators_in(sc_span line, char separator) {
    int32_t count = 0;
    bool inside = false;
    for (const char *at = line.begin; at < line.end; at++) {
        inside ^= *at == '"';
        count += !inside && *at == separator;
    }
    return count;
}

/* Earlier candidates win ties, since a comma may also be a decimal mark or part of a name. */
static char choose_separator(const sc_file *file) {
    static const char CANDIDATES[] = "\t;|,";
    int32_t lines_with[sizeof CANDIDATES] = {0}, sampled = 0, number_pairs = 0;
    for (sc_lines lines = sc_lines_of(file, NULL); sampled < SAMPLED_LINES && sc_next_line(&lines);) {
        const sc_span line = lines.rest, first = sc_next_word(&lines), second = sc_next_word(&lines);
        int64_t number = 0;
        if (sc_span_length(first) == 0 || is_comment(first))
            continue;
        sampled++;
        /* In "1 2 {'a': 1, 'b': 2}" and "1 2 0,5" the comma belongs to a later column. */
        number_pairs += sc_span_integer(first, &number) && sc_span_integer(second, &number);
        const char *brace = memchr(line.begin, '{', sc_span_length(line));
        for (size_t i = 0; CANDIDATES[i]; i++)
            lines_with[i] +=
                separators_in((sc_span){line.begin, brace && brace > second.begin ? brace : line.end},
                              CANDIDATES[i]) > 0;
    }
    size_t best = 0;
    for (size_t i = 1; CANDIDATES[i]; i++)
        best = lines_with[i] > lines_with[best] ? i : best;
    return (char)(2 * lines_with[best] >= sampled && lines_with[best] > 0 &&
                          (best == 0 ? number_pairs <= lines_with[0] : 2 * number_pairs < sampled)
                      ? CANDIDATES[best]
                      : SC_BLANKS);
}

void sc_records_open(sc_records *records, const sc_file *file, sumcolor_error *error) {
    records->lines = sc_lines_of(file, error);
    records->more = false;
    const bool declared =
        file->size > 5 && strncmp(file->data, "sep=", 4) == 0 && strchr("\r\n", file->data[5]);
    records->separator = (char)(declared ? file->data[4] : choose_separator(file));
    if (declared)
        sc_next_line(&records->lines);
}

bool sc_next_record(sc_records *records) {
    sc_lines *lines = &records->lines;
    /* A quoted field that nobody read may still hide a line end. */
    while (records->more && memchr(lines->rest.begin, '"', sc_span_length(lines->rest)))
        sc_next_field(records);
    while (!lines->status && sc_next_line(lines)) {
        lines->rest = records->separator == '\t' ? lines->rest : sc_span_trim(lines->rest);
        const char *at = lines->rest.begin;
        while (at < lines->rest.end &&
               (*at == records->separator || *at == ' ' || (at[0] == '"' && at[1] == '"' && at[2] != '"')))
            at += 1 + (*at == '"');
        /* In a table a name may start with #, so there a comment also needs a blank after its mark, or no
         * separator. */
        const bool comment = is_comment(lines->rest) &&
                             (records->separator == SC_BLANKS || strchr(" \t#%", lines->rest.begin[1]) ||
                              separators_in(lines->rest, records->separator) == 0);
        records->more = at < lines->rest.end && !comment;
        if (records->more)
            return true;
    }
    return false;
}

static sc_span fail(sc_records *records, const char *cause) {
    records->lines.status = SC_BAD_LINE(&records->lines, "%s", cause);
    records->more = false;
    return (sc_span){records->unquoted, records->unquoted};
}

/* Reads from just after an opening quote to just after its partner. */
static sc_span unquote(sc_records *records) {
    sc_lines *lines = &records->lines;
    const int64_t opened = lines->number;
    size_t length = 0;
    for (;;) {
        char next = '\n';
        /* The blanks that were trimmed from the line's end are inside the quotes after all. */
        if (lines->rest.begin == lines->rest.end)
            lines->rest.end += strcspn(lines->rest.end, "\r\n");
        if (lines->rest.begin < lines->rest.end) {
            next = *lines->rest.begin++;
            if (next == '"' && (lines->rest.begin == lines->rest.end || *lines->rest.begin != '"'))
                return (sc_span){records->unquoted, records->unquoted + length};
            lines->rest.begin += next == '"';
        } else if (!sc_next_line(lines)) {
            length = SC_LONGEST_FIELD;
        }
        if (length == SC_LONGEST_FIELD) {
            lines->number = opened;
            return fail(records, "a quote is not closed within 4096 bytes");
        }
        records->unquoted[length++] = next;
    }
}

sc_span sc_next_field(sc_records *records) {
    sc_lines *lines = &records->lines;
    sc_span field = {lines->rest.end, lines->rest.end};
    records->quoted = false;
    if (!records->more)
        return field;
    const bool by_blanks = records->separator == SC_BLANKS;
    while (lines->rest.begin < lines->rest.end &&
           (*lines->rest.begin == ' ' || (by_blanks && *lines->rest.begin == '\t')))
        lines->rest.begin++;
    records->quoted = lines->rest.begin < lines->rest.end && *lines->rest.begin == '"';
    if (records->quoted) {
        lines->rest.begin++;
        field = unquote(records);
        if (lines->status)
            return field;
    }
    sc_span bare = {lines->rest.begin, lines->rest.begin};
    if (!by_blanks) {
        while (bare.end < lines->rest.end && *bare.end != records->separator)
            bare.end++;
        records->more = bare.end < lines->rest.end;
        lines->rest.begin = bare.end + records->more;
        bare = sc_span_trim(bare);
    } else {
        bare = records->quoted ? bare : sc_next_word(lines);
        records->more = lines->rest.begin < lines->rest.end;
    }
    if (records->quoted && sc_span_length(bare) > 0)
        return fail(records, "text follows a closing quote; a quote inside a quoted field is written twice");
    if (sc_span_length(bare) > SC_LONGEST_FIELD)
        return fail(records, "a field is longer than the limit of 4096 bytes");
    return records->quoted ? field : bare;
}

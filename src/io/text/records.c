#include "io/text/records.h"

void sc_records_open(sc_records *records, const sc_file *file, sc_dialect dialect, sumcolor_error *error) {
    records->lines = sc_lines_of(file, error);
    records->dialect = dialect;
    records->more = false;
    for (int64_t i = 0; !file->of_cells && i < dialect.opening_lines && sc_next_line(&records->lines);)
        i++;
}

static sc_span next_cell(sc_records *records) {
    const sc_span cell = sc_span_of(records->lines.next + 1);
    records->lines.next = cell.end + 1;
    records->more = *records->lines.next == SC_NEXT_CELL;
    return cell;
}

static bool next_row_of_cells(sc_records *records) {
    sc_lines *lines = &records->lines;
    const char *first = NULL;
    for (bool filled = false; !filled;) {
        while (records->more)
            next_cell(records);
        if (!*lines->next ||
            (lines->number % 4096 == 0 && (lines->status = sc_file_overdue(lines->file, lines->error))))
            return false;
        first = lines->next;
        for (records->more = true; records->more;)
            filled |= sc_span_length(next_cell(records)) > 0;
        filled &= ++lines->number > records->dialect.opening_lines;
    }
    lines->rest = (sc_span){first, lines->next};
    lines->next = first;
    return records->more = true;
}

/* In a table a name may start with #, so there a comment also needs a blank after its mark, or no separator.
 */
static bool holds_fields(sc_span line, char separator) {
    const char *at = line.begin;
    while (at < line.end &&
           (*at == separator || *at == ' ' || (at[0] == '"' && at[1] == '"' && at[2] != '"')))
        at += 1 + (*at == '"');
    const bool comment = sc_is_comment(line) && (separator == SC_BLANKS || strchr(" \t#%", line.begin[1]) ||
                                                 sc_count_separators(line, separator) == 0);
    const bool markdown = sc_begins_with(line.begin, "```") ||
                          (separator == '|' && strspn(line.begin, "|-: ") >= sc_span_length(line));
    return at < line.end && !comment && !markdown;
}

bool sc_next_record(sc_records *records) {
    sc_lines *lines = &records->lines;
    const sc_dialect *dialect = &records->dialect;
    if (lines->file->of_cells)
        return next_row_of_cells(records);
    /* A quoted field that nobody read may still hide a line end. */
    while (records->more && memchr(lines->rest.begin, '"', sc_span_length(lines->rest)))
        sc_next_field(records);
    for (records->more = false; !records->more && !lines->status && sc_next_line(lines);) {
        lines->rest = dialect->separator == '\t' ? lines->rest : sc_span_trim(lines->rest);
        records->more = holds_fields(lines->rest, dialect->separator);
    }
    records->link = records->more && dialect->link ? sc_find_link(lines->rest, dialect->link) : NULL;
    if (records->link && dialect->stopped && lines->rest.end[-1] == '.')
        lines->rest.end--;
    return records->more;
}

static sc_span fail(sc_records *records, const char *cause) {
    records->lines.status = SC_BAD_LINE(&records->lines, "%s", cause);
    records->more = false;
    return sc_span_of("");
}

/* Reads from just after an opening quote to just after its partner. */
static sc_span unquote(sc_records *records) {
    sc_lines *lines = &records->lines;
    const sc_span plain = {lines->rest.begin, memchr(lines->rest.begin, '"', sc_span_length(lines->rest))};
    if (plain.end && (plain.end + 1 == lines->rest.end || plain.end[1] != '"')) {
        lines->rest.begin = plain.end + 1;
        return plain;
    }
    const int64_t opened = lines->number;
    for (size_t length = 0; length < SC_LONGEST_ESCAPED_FIELD; length++) {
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
            break;
        }
        records->unquoted[length] = next;
    }
    lines->number = opened;
    return fail(records, "a quote is not closed within 32768 bytes");
}

static sc_span take_up_to_link(sc_records *records) {
    sc_span *rest = &records->lines.rest;
    const sc_span head = sc_span_trim((sc_span){rest->begin, records->link});
    *rest = sc_span_trim((sc_span){records->link + strlen(records->dialect.link), rest->end});
    if (sc_span_length(*rest) >= 2 && *rest->begin == '[' && rest->end[-1] == ']')
        *rest = (sc_span){rest->begin + 1, rest->end - 1};
    records->link = NULL;
    records->more = rest->begin < rest->end;
    return head;
}

static sc_span take_up_to_separator(sc_records *records) {
    sc_span *rest = &records->lines.rest, field = {rest->begin, rest->begin};
    while (field.end < rest->end && *field.end != records->dialect.separator)
        field.end++;
    records->more = field.end < rest->end;
    rest->begin = field.end + records->more;
    return sc_span_trim(field);
}

static sc_span take_word(sc_records *records) {
    sc_span *rest = &records->lines.rest, word = {rest->begin, rest->begin};
    if (!records->quoted && rest->begin < rest->end) {
        word.end = records->dialect.packed ? word.begin + 1 : sc_group_end(*rest);
        word = word.end ? word : sc_next_word(&records->lines);
        rest->begin = word.end;
    }
    records->more = rest->begin < rest->end;
    return word;
}

sc_span sc_next_field(sc_records *records) {
    sc_lines *lines = &records->lines;
    sc_span field = {lines->rest.end, lines->rest.end};
    records->quoted = lines->file->of_cells;
    if (!records->more || lines->file->of_cells)
        return records->more ? next_cell(records) : field;
    const bool by_blanks = records->dialect.separator == SC_BLANKS;
    while (lines->rest.begin < lines->rest.end && lines->rest.begin != records->link &&
           (*lines->rest.begin == ' ' || (by_blanks && *lines->rest.begin == '\t')))
        lines->rest.begin++;
    records->quoted = lines->rest.begin < lines->rest.end && *lines->rest.begin == '"';
    if (records->quoted) {
        lines->rest.begin++;
        field = unquote(records);
        if (lines->status)
            return field;
    }
    const bool before_link = records->link && records->link >= lines->rest.begin;
    const sc_span bare = before_link ? take_up_to_link(records)
                         : by_blanks ? take_word(records)
                                     : take_up_to_separator(records);
    if (records->quoted && sc_span_length(bare) > 0)
        return fail(records, "text follows a closing quote; a quote inside a quoted field is written twice");
    return records->quoted ? field : bare;
}

#include "io/formats/dot_tokens.h"

/* Appends the quoted string at the scanner. Only a quote and a line end can be escaped. */
static void take_quoted(sc_dot_tokens *tokens, size_t *length) {
    const char *at = tokens->scanner.at + 1;
    for (; *at && *at != '"'; at++) {
        if (at[0] == '\\' && (at[1] == '\n' || at[1] == '\r')) {
            at += 1 + (at[1] == '\r' && at[2] == '\n');
            continue;
        }
        const bool pair = at[0] == '\\' && at[1] == '\\';
        at += at[0] == '\\' && at[1] == '"';
        for (int32_t i = 0; i <= pair && *length < SUMCOLOR_NAME_SIZE; i++)
            tokens->buffer[(*length)++] = *at;
        at += pair;
    }
    if (*at)
        sc_scan_to(&tokens->scanner, at + 1);
    else
        sc_scan_fail(&tokens->scanner, "a closing quote", sc_span_of(at));
}

/* Quoted strings may be joined with +. */
static void take_string(sc_dot_tokens *tokens) {
    sc_scanner *s = &tokens->scanner;
    size_t length = 0;
    for (bool more = true; more;) {
        take_quoted(tokens, &length);
        sc_scan_blanks(s, true);
        more = *s->at == '+';
        s->at += more;
        sc_scan_blanks(s, true);
        more &= *s->at == '"';
    }
    tokens->buffer[length] = '\0';
    tokens->text = (sc_span){tokens->buffer, tokens->buffer + length};
}

static void take_html(sc_dot_tokens *tokens) {
    const char *begin = tokens->scanner.at + 1, *at = begin;
    for (int64_t depth = 1; *at && (depth += (*at == '<') - (*at == '>')) > 0;)
        at++;
    tokens->text = (sc_span){begin, at};
    if (*at)
        sc_scan_to(&tokens->scanner, at + 1);
    else
        sc_scan_fail(&tokens->scanner, ">", sc_span_of(at));
}

void sc_dot_next(sc_dot_tokens *tokens) {
    sc_scanner *s = &tokens->scanner;
    sc_scan_blanks(s, true);
    const char *begin = s->at, *end = begin + (*begin == '-');
    tokens->kind = SC_DOT_STRING;
    if (*begin == '"' || *begin == '<') {
        (*begin == '"' ? take_string : take_html)(tokens);
        return;
    }
    const bool numeral = sc_is_digit(*end) || *end == '.';
    if (*begin == '-' && (*end == '-' || *end == '>')) {
        tokens->kind = SC_DOT_EDGE;
        end++;
    } else if (numeral || sc_is_letter(*begin) || *begin == '_') {
        tokens->kind = SC_DOT_WORD;
        while ((sc_is_letter(*end) && !sc_begins_with(end, "\xc2\xa0")) || sc_is_digit(*end) || *end == '_' ||
               (numeral && *end == '.'))
            end++;
    } else {
        tokens->kind = (unsigned char)*begin;
        end = begin + (*begin != '\0');
    }
    tokens->text = (sc_span){begin, end};
    s->at = end;
}

#include "io/text/dialect.h"

#include "core/numbers.h"

enum { SAMPLED_LINES = 200 };

/* Earlier ones win ties, since a comma may also be a decimal mark or part of a name. */
static const char SEPARATORS[] = "\t;|,";

typedef struct sample {
    sc_span lines[SAMPLED_LINES];
    int32_t count, number_pairs;
} sample;

int32_t sc_count_separators(sc_span line, char separator) {
    int32_t count = 0;
    bool inside = false;
    for (const char *at = line.begin; at < line.end; at++) {
        inside ^= *at == '"';
        count += !inside && *at == separator;
    }
    return count;
}

const char *sc_find_link(sc_span line, const char *link) {
    const size_t length = strlen(link);
    bool inside = false;
    for (const char *at = line.begin + 1; at + length <= line.end; at++) {
        inside ^= at[-1] == '"';
        if (!inside && memcmp(at, link, length) == 0)
            return at;
    }
    return NULL;
}

const char *sc_group_end(sc_span text) {
    int32_t depth = 0;
    for (const char *at = text.begin; at < text.end && (depth > 0 || at == text.begin); at++) {
        depth += (*at == '(' || *at == '{') - (*at == ')' || *at == '}');
        if (depth == 0 && at > text.begin)
            return at + 1 == text.end || at[1] == ' ' || at[1] == '\t' ? at + 1 : NULL;
    }
    return NULL;
}

/* The part of a line that shows its dialect. In "(0, 1) (1, 1) {'a': 1, 'b': 2}" no comma separates fields.
 */
static sc_span telling_part(sc_span line, const char *second_word) {
    for (const char *end; (end = sc_group_end(line)) && end < line.end && *end == ' ';)
        line.begin = end + 1;
    const char *brace = line.begin < line.end ? memchr(line.begin, '{', sc_span_length(line)) : NULL;
    if (sc_group_end(line) == line.end)
        line.end = line.begin;
    else if (brace && brace > second_word)
        line.end = brace;
    return line;
}

/* A quoted field may go on over several lines, which are one record. */
static sc_span with_quoted_lines(sc_lines *lines, sc_span line) {
    enum { MAX_LINES = 100 };
    sc_lines ahead = *lines;
    bool inside = false;
    for (sc_span part = line; ahead.number - lines->number < MAX_LINES; part = ahead.rest) {
        for (const char *at = part.begin; at < part.end; at++)
            inside ^= *at == '"' && (inside || at == line.begin || strchr("\t;|, \"", at[-1]));
        if (!inside) {
            *lines = ahead;
            return (sc_span){line.begin, part.end};
        }
        if (!sc_next_line(&ahead))
            break;
    }
    return line;
}

static void take_sample(const sc_file *file, sample *s) {
    s->count = s->number_pairs = 0;
    for (sc_lines lines = sc_lines_of(file, NULL); s->count < SAMPLED_LINES && sc_next_line(&lines);) {
        const sc_span line = lines.rest, first = sc_next_word(&lines), second = sc_next_word(&lines);
        int64_t number = 0;
        if (sc_span_length(first) == 0 || sc_is_comment(first))
            continue;
        /* In "1 2 0,5" the comma belongs to a later column. */
        s->number_pairs += sc_span_integer(first, &number) && sc_span_integer(second, &number);
        s->lines[s->count++] = telling_part(with_quoted_lines(&lines, line), second.begin);
    }
}

static int32_t lines_with(const sample *s, char separator) {
    int32_t count = 0;
    for (int32_t i = 0; i < s->count; i++)
        count += sc_count_separators(s->lines[i], separator) > 0;
    return count;
}

/* The number of separators in each line, or 0 if they differ. */
static int32_t even_count(const sample *s, char separator) {
    const int32_t count = s->count > 1 ? sc_count_separators(s->lines[0], separator) : 0;
    for (int32_t i = 1; i < s->count; i++)
        if (sc_count_separators(s->lines[i], separator) != count)
            return 0;
    return count;
}

/* One that divides every line alike is between the cells, and an uneven one inside them. */
static char commonest_separator(const sample *s) {
    const char *best = SEPARATORS;
    for (const char *other = best + 1; *other; other++)
        best = lines_with(s, *other) > lines_with(s, *best) ||
                       (even_count(s, *other) > 1 && !even_count(s, *best) && *best != '\t')
                   ? other
                   : best;
    return *best;
}

/* Lines with no separator and no blank hold one field in any dialect, and say nothing. */
static char choose_separator(const sample *s) {
    const char best = commonest_separator(s);
    const int32_t count = lines_with(s, best);
    int32_t telling = 0;
    for (int32_t i = 0; i < s->count; i++)
        telling +=
            sc_count_separators(s->lines[i], best) + sc_count_separators(sc_span_trim(s->lines[i]), ' ') > 0;
    const bool outvoted = best == '\t' ? s->number_pairs > count : 2 * s->number_pairs >= telling;
    return (char)(count > 0 && 2 * count >= telling && !outvoted ? best : SC_BLANKS);
}

static bool has_any(sc_span text, const char *separators) {
    for (; *separators; separators++)
        if (sc_count_separators(text, *separators) > 0)
            return true;
    return false;
}

/* A link comes once in a line, before any separator. Only a colon or an arrow can have a list after it. */
static bool is_linked(sc_span line, const char *link, bool tight) {
    const char *at = sc_find_link(line, link);
    if (!at)
        return false;
    const sc_span head = {line.begin, at}, tail = {at + strlen(link), line.end};
    const bool colon = *link == ':', takes_list = colon || strchr(link, '>');
    const bool spaced = tail.begin == tail.end || *tail.begin == ' ' || *tail.begin == '\t';
    return !has_any(sc_span_trim(head), SEPARATORS) && !sc_find_link(tail, link) &&
           (spaced || tight || !colon) && (takes_list || !has_any(tail, "\t|,"));
}

/* Cuts the sample down to what follows the link, and chooses the separator for that. */
static char separator_after_link(sample *s, const char *link) {
    bool names_have_blanks = false;
    for (int32_t i = 0; i < s->count; i++) {
        const char *at = sc_find_link(s->lines[i], link);
        names_have_blanks |=
            at && sc_count_separators(sc_span_trim((sc_span){s->lines[i].begin, at}), ' ') > 0;
        s->lines[i] = sc_span_trim((sc_span){at ? at + strlen(link) : s->lines[i].end, s->lines[i].end});
    }
    const char best = commonest_separator(s);
    return (char)(lines_with(s, best) > 0 ? best : names_have_blanks ? SC_NO_SEPARATOR : SC_BLANKS);
}

/* A colon with no blank after it is part of a name such as GO:42, unless each line has something else before
 * it. */
static bool heads_differ(const sample *s) {
    for (int32_t i = 0; i < s->count; i++)
        for (int32_t j = 0; j < i; j++)
            if (strncmp(s->lines[i].begin, s->lines[j].begin, strcspn(s->lines[i].begin, ":\r\n") + 1) == 0)
                return false;
    return s->count > 1;
}

static const char *choose_link(const sample *s) {
    const bool tight = heads_differ(s);
    static const char *const LINKS[] = {
        ":", "<->", "-->", "->", "---", "--", " - ", " \xe2\x80\x93 ", " \xe2\x80\x94 ", " vs "};
    for (size_t i = 0; i < SC_LENGTH(LINKS); i++) {
        int32_t linked = 0, unsplit = 0;
        for (int32_t line = 0; line < s->count; line++) {
            const sc_span text = sc_span_trim(s->lines[line]);
            linked += is_linked(text, LINKS[i], tight);
            unsplit += !is_linked(text, LINKS[i], tight) && !has_any(text, "\t;|, ");
        }
        /* One line in five may be a title or the like. */
        if (linked > 0 && 3 * linked >= unsplit && 5 * linked >= 4 * (s->count - unsplit))
            return LINKS[i];
    }
    return NULL;
}

static bool is_packed(const sample *s) {
    for (int32_t i = 0; i < s->count; i++) {
        const sc_span line = sc_span_trim(s->lines[i]);
        if (sc_span_length(line) < (size_t)s->count || strspn(line.begin, "01") != sc_span_length(line))
            return false;
    }
    return s->count >= 3;
}

sc_dialect sc_guess_dialect(const sc_file *file) {
    if (file->of_cells)
        return (sc_dialect){.separator = ','};
    if (file->size > 5 && strncmp(file->data, "sep=", 4) == 0 && strchr("\r\n", file->data[5]))
        return (sc_dialect){.separator = file->data[4], .opening_lines = 1};
    sample s;
    take_sample(file, &s);
    sc_dialect dialect = {.link = choose_link(&s), .packed = is_packed(&s)};
    dialect.stopped = dialect.link && s.count > 2;
    for (int32_t i = 0; dialect.stopped && i < s.count; i++)
        dialect.stopped = !sc_find_link(s.lines[i], dialect.link) || sc_span_trim(s.lines[i]).end[-1] == '.';
    dialect.separator = (char)(dialect.link ? separator_after_link(&s, dialect.link) : choose_separator(&s));
    return dialect;
}

#include "io/tables/warnings.h"

#include <string.h>

#include "core/numbers.h"
#include "io/text/dialect.h"

/* Longer lists were not typed by hand, and comparing their names would slow the reading. */
enum { MAX_COMPARED = 200000 };

/* An edge list cannot show isolated vertices, but SNAP's comment may give them away. */
void sc_compare_with_comments(sc_reader *reader) {
    bool konect = false;
    for (sc_lines lines = reader->lines; sc_next_line(&lines) && sc_is_comment(lines.rest);) {
        int64_t vertices = 0, counts[4];
        const bool snap = sc_span_is(sc_next_word(&lines), "#");
        if (konect && sc_take_integers(&lines, counts, 4) == 3)
            reader->declared_edges = SC_MIN(counts[0], SC_MAX_EDGES);
        const sc_span word = sc_next_word(&lines);
        konect = !snap && sc_span_among(word, "sym asym");
        if (!snap || !sc_span_is(word, "nodes:") || !sc_take_integers(&lines, &vertices, 1))
            continue;
        if (sc_span_is(sc_next_word(&lines), "edges:") && sc_take_integers(&lines, counts, 1))
            reader->declared_edges = SC_MIN(counts[0], SC_MAX_EDGES);
        if (vertices != reader->names.count)
            SC_WARN(reader,
                    "its comment says %lld vertices, but %lld are named; each isolated one would add 1 to "
                    "the sum",
                    (long long)vertices, (long long)reader->names.count);
    }
}

/* Among numbered vertices, a name such as 1.5 or Total is more likely a slip than a vertex. */
static void warn_of_stray_names(const sc_reader *reader) {
    int32_t strays = 0, first = 0;
    for (int32_t v = reader->names.count - 1; reader->names.hashed > 0 && v >= 0; v--) {
        const char *name = sc_name(&reader->names, v);
        if (name[strspn(name, "0123456789")] != '\0') {
            strays++;
            first = v;
        }
    }
    const char *name = strays > 0 ? sc_name(&reader->names, first) : "";
    if (strays > 0 && 2 * strays <= reader->names.count)
        SC_WARN(reader,
                "most vertices are plain numbers, but %d are not, such as '%s'; each is a vertex of its own",
                strays, sc_quote_text(name, strlen(name)).text);
}

/* Lower-case ASCII, without blanks or a closing full stop. Returns the length. */
static size_t fold(const char *name, char folded[SUMCOLOR_NAME_SIZE]) {
    size_t length = 0;
    for (const char *at = name; *at; at++) {
        /* U+FF01 to U+FF5E are ASCII at full width. */
        const bool wide = at[0] == '\xef' && (at[1] == '\xbc' || at[1] == '\xbd') && at[2];
        const char c = (char)(wide ? (at[1] & 1) * 64 + (at[2] & 63) + ' ' : *at);
        at += wide ? 2 : 0;
        if (c != ' ' && c != '\0' && (c != '.' || at[1]))
            folded[length++] = sc_lower(c);
    }
    return length;
}

/* They are not merged, since ids that differ only in case are common too. */
static void warn_of_similar_names(const sc_reader *reader) {
    sc_names seen = {0};
    for (int32_t v = 0; v < reader->names.count; v++) {
        char folded[SUMCOLOR_NAME_SIZE];
        const char *name = sc_name(&reader->names, v);
        const int32_t first = sc_names_add(&seen, folded, fold(name, folded));
        if (first == v)
            continue;
        const char *other = first >= 0 ? sc_name(&reader->names, first) : NULL;
        if (other)
            SC_WARN(reader,
                    "some names differ only in case, width, blanks or a full stop, such as '%s' and '%s'; "
                    "each is a "
                    "vertex of its own",
                    sc_quote_text(other, strlen(other)).text, sc_quote_text(name, strlen(name)).text);
        break;
    }
    sc_names_free(&seen);
}

void sc_warn_of_doubtful_vertices(const sc_reader *reader) {
#ifndef SC_HAVE_UTF8PROC
    /* Every combining accent starts with this byte. */
    if (reader->names.hashed > 0 && memchr(reader->names.text, 0xcc, reader->names.text_size))
        SC_WARN(reader, "%s",
                "some names have separate accents, which this build cannot match with composed ones; install "
                "libutf8proc-dev and build again");
#endif
    warn_of_stray_names(reader);
    if (reader->names.hashed > 0 && reader->names.count <= MAX_COMPARED)
        warn_of_similar_names(reader);
}

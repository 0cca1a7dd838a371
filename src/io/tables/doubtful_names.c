#include "io/tables/doubtful_names.h"

#include <stdlib.h>

#include "core/numbers.h"
#include "io/text/dialect.h"
#include "io/text/spelling.h"

/* Longer lists were not typed by hand. */
enum { MOST_TYPED_NAMES = 20000 };

/* Returns SNAP's count of the vertices, or 0. */
static int64_t read_comments(sc_reader *reader) {
    int64_t vertices = 0, counts[4];
    bool konect = false;
    for (sc_lines lines = reader->lines;
         !reader->file.of_cells && sc_next_line(&lines) && sc_is_comment(lines.rest);) {
        const bool snap = sc_span_is(sc_next_word(&lines), "#");
        if (konect && sc_take_integers(&lines, counts, 4) == 3)
            reader->declared_edges = SC_MIN(counts[0], SC_MAX_EDGES);
        const sc_span word = sc_next_word(&lines);
        konect = !snap && sc_span_among(word, "sym asym");
        if (snap && sc_span_is(word, "nodes:") && sc_take_integers(&lines, &vertices, 1) &&
            sc_span_is(sc_next_word(&lines), "edges:") && sc_take_integers(&lines, counts, 1))
            reader->declared_edges = SC_MIN(counts[0], SC_MAX_EDGES);
    }
    return vertices;
}

/* The numbers start at 0 if that is among them. */
sumcolor_status sc_add_unnamed_vertices(sc_reader *reader) {
    const int64_t given = reader->settings->vertices, commented = read_comments(reader),
                  count = given ? given : commented, first = sc_find_named(reader, sc_span_of("0")) < 0,
                  named = reader->names.count;
    if (count == named || (count < named && !given))
        return SUMCOLOR_OK;
    bool numbered = count <= SC_MAX_VERTICES && (uint64_t)count < reader->file.limit / 32;
    for (int32_t v = 0; numbered && v < named; v++) {
        int64_t number = 0;
        numbered = sc_span_integer(sc_span_of(sc_name(&reader->names, v)), &number) && number >= first &&
                   number < first + count;
    }
    sumcolor_status status = SUMCOLOR_OK;
    for (int64_t number = first; numbered && !status && number < first + count; number++) {
        char name[24];
        status = sc_name_vertex(
            reader, &reader->lines,
            (sc_span){name, name + snprintf(name, sizeof name, "%lld", (long long)number)}, &(int32_t){0});
    }
    if (status || reader->names.count == count)
        return status;
    reader->settled = true;
    return SC_BAD_INPUT(reader->lines.error,
                        "%s: %s %lld vertices, but it names %lld that are not all numbers from %lld to %lld; "
                        "list the others in rows of their own, or add --format edge-list --vertices %lld",
                        reader->file.name, given ? "--vertices says" : "its comment says", (long long)count,
                        (long long)named, (long long)first, (long long)(first + count - 1), (long long)named);
}

/* A few such pairs among typed names are more likely slips than different things, but only their author
 * knows. Many, or short ones, show that the difference is meant. */
sumcolor_status sc_settle_similar_names(sc_reader *reader) {
    const sc_names *names = &reader->names;
    const bool merges = reader->settings->spellings == SC_SPELLINGS_MERGE;
#ifndef SC_HAVE_UTF8PROC
    /* The common combining accents start with this byte. */
    if (names->hashed > 0 && memchr(names->text, 0xcc, names->text_size))
        return sc_file_needs(&reader->file, "utf8proc", "libutf8proc-dev", "names with separate accents",
                             reader->lines.error);
#endif
    if (!merges && (reader->settings->spellings || names->hashed == 0 || names->count > MOST_TYPED_NAMES))
        return SUMCOLOR_OK;
    sc_names folded = {0}, kept = {0};
    int32_t *place = malloc(((size_t)names->count + 1) * sizeof *place), slip = -1;
    bool fine = place;
    for (int32_t v = 0; fine && v < names->count; v++) {
        char key[SUMCOLOR_NAME_SIZE];
        const char *name = sc_name(names, v);
        const size_t length = sc_fold(sc_span_of(name), key);
        place[v] = sc_names_add(&folded, key, length);
        slip = place[v] < kept.count && slip < 0 && length > 2 ? v : slip;
        fine = place[v] >= 0 && (place[v] < kept.count || sc_names_add(&kept, name, strlen(name)) >= 0);
    }
    sumcolor_status status = fine ? SUMCOLOR_OK : SC_NO_MEMORY(reader->lines.error);
    if (fine && merges && kept.count < names->count) {
        sc_names_free(&reader->aliases);
        sc_names_free(&reader->names);
        reader->names = kept;
        kept = (sc_names){0};
        sc_renumber_vertices(reader, place);
        place = NULL;
    } else if (fine && slip >= 0 && 3 * (names->count - kept.count) <= SC_MAX(names->count, 6) &&
               !reader->on_trial) {
        if (reader->file.control)
            reader->file.control->reading_count = 0;
        status = SC_BAD_INPUT(
            reader->lines.error,
            "%s: '%s' and '%s' differ only in case, width, blanks or a full stop; add --spellings merge if "
            "such names are one vertex, or --spellings keep if they are two",
            reader->file.name, sc_quote_span(sc_span_of(sc_name(&kept, place[slip]))).text,
            sc_quote_span(sc_span_of(sc_name(names, slip))).text);
    }
    free(place);
    sc_names_free(&folded);
    sc_names_free(&kept);
    return status;
}

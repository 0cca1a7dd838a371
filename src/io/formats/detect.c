/* Chooses a format by content. The file's extension only settles what the content leaves open. */
#include <string.h>
#include <strings.h>

#include "core/numbers.h"
#include "io/formats/table_layout.h"

enum { WIDTH_LIMIT = 8 };

/* What a file of numbers looks like after its first row. */
typedef struct profile {
    int64_t first[WIDTH_LIMIT];
    int32_t first_width;
    int64_t rows, least, most; /* of the first two columns */
    int32_t narrowest, widest; /* in whole numbers */
} profile;

/* True if the name, less any compression suffix, ends in one of the extensions. */
static bool has_extension(const sc_file *file, const char *const *extensions) {
    static const char *const ENDINGS[] = {"", ".gz", ".xz", ".bz2"};
    for (; *extensions; extensions++)
        for (size_t i = 0; i < SC_LENGTH(ENDINGS); i++) {
            char ending[32];
            const size_t length = (size_t)snprintf(ending, sizeof ending, ".%s%s", *extensions, ENDINGS[i]);
            if (strlen(file->name) > length &&
                strcasecmp(file->name + strlen(file->name) - length, ending) == 0)
                return true;
        }
    return false;
}

#define HAS_EXTENSION(reader, ...) has_extension(&(reader)->file, (const char *const[]){__VA_ARGS__, NULL})

static bool is_named_list(const sc_reader *reader) {
    return HAS_EXTENSION(reader, "edges", "edgelist", "el", "konect");
}

static profile profile_numbers(sc_lines lines) {
    profile p = {.least = INT64_MAX, .most = -1, .narrowest = WIDTH_LIMIT};
    sc_skip_titles(&lines);
    if (sc_next_data_line(&lines))
        p.first_width = sc_take_integers(&lines, p.first, WIDTH_LIMIT);
    /* Once a vertex number is far above the first row's, that row cannot be a header, and the rest need not
     * be read. */
    while (p.first_width >= 2 && p.narrowest > 0 && (p.most <= p.first[0] || p.rows < 100) &&
           sc_next_data_line(&lines)) {
        int64_t row[WIDTH_LIMIT];
        const int32_t width = sc_take_integers(&lines, row, WIDTH_LIMIT);
        p.narrowest = SC_MIN(p.narrowest, width);
        p.widest = SC_MAX(p.widest, width);
        for (int32_t i = 0; i < SC_MIN(width, 2); i++) {
            p.least = SC_MIN(p.least, row[i]);
            p.most = SC_MAX(p.most, row[i]);
        }
        p.rows++;
    }
    return p;
}

static bool numbers_fit(const profile *p) {
    return p->narrowest >= 2 && p->least >= 0 && p->most < p->first[0] + (p->least > 0);
}

static sumcolor_status ambiguous(const sc_reader *reader, const char *first, const char *second) {
    return SC_BAD_INPUT(
        reader->lines.error,
        "%s: it could be %s or %s, which give different graphs; choose with --format %s or --format %s",
        reader->file.name, first, second, first, second);
}

static bool has_familiar_header(const sc_reader *reader) {
    sc_table_layout layout;
    return reader->settings->header != SC_HEADER_AUTO ||
           (!sc_find_table_layout(reader, &layout) && layout.recognized);
}

static sumcolor_status detect_among_numbers(const sc_reader *reader, sc_format *format) {
    const profile p = profile_numbers(reader->lines);
    const bool named_metis = HAS_EXTENSION(reader, "graph", "metis");
    const bool counted = p.first_width == 2 && p.rows == p.first[1] && numbers_fit(&p);
    *format = SC_FORMAT_EDGE_LIST;
    if (p.first_width < 2 || is_named_list(reader) || has_familiar_header(reader))
        return SUMCOLOR_OK;
    if (p.first_width <= 4 && p.first[0] > 0 && (p.rows > 0 || named_metis) && sc_is_valid_metis(reader)) {
        *format = SC_FORMAT_METIS;
        return counted && !named_metis ? ambiguous(reader, "metis", "counted-pairs") : SUMCOLOR_OK;
    }
    if (counted) {
        *format = SC_FORMAT_COUNTED_PAIRS;
        return HAS_EXTENSION(reader, "csv", "tsv") ? ambiguous(reader, "csv", "counted-pairs") : SUMCOLOR_OK;
    }
    if (p.first_width == 3 && p.first[0] == p.first[1] && p.first[2] == p.rows && numbers_fit(&p))
        *format = SC_FORMAT_MATRIX_MARKET;
    else if (p.first_width <= 4 && p.narrowest > 0 &&
             (named_metis ? p.narrowest != p.widest : p.widest - p.narrowest > 1 && p.widest > 4))
        return SC_BAD_INPUT(
            reader->lines.error,
            "%s: its rows are ragged like METIS, but do not add up as METIS; --format metis shows why, and "
            "--format edge-list reads two columns only",
            reader->file.name);
    else if (p.first_width == 2 && p.rows > 2 && numbers_fit(&p) && p.first[1] > p.first[0] + 1 &&
             !HAS_EXTENSION(reader, "csv", "tsv"))
        return ambiguous(reader, "edge-list", "counted-pairs");
    return SUMCOLOR_OK;
}

/* What the opening % comments say: Matrix Market's banner or commented size, or KONECT's kind of graph. */
static sumcolor_status detect_by_comments(const sc_reader *reader, sc_format *format) {
    for (sc_lines lines = reader->lines;
         sc_next_line(&lines) && (lines.number < 10 || *lines.rest.begin == '%');) {
        sc_span word = sc_next_word(&lines);
        if (word.begin == word.end || *word.begin != '%')
            continue;
        while (word.begin < word.end && *word.begin == '%')
            word.begin++;
        lines.rest.begin = word.begin;
        int64_t size[4];
        const int32_t count = sc_take_integers(&lines, size, 4);
        word = sc_next_word(&lines);
        if (count == 0 && sc_span_is(word, "bip"))
            return SC_BAD_LINE(&lines, "a bipartite KONECT file numbers its two sides separately; give them "
                                       "distinct ids, or use --format "
                                       "edge-list if they already have them");
        if (count == 0 && (sc_span_is(word, "sym") || sc_span_is(word, "asym")))
            *format = SC_FORMAT_EDGE_LIST;
        else if (sc_span_is(word, "matrixmarket") ||
                 (count == 3 && size[0] == size[1] && word.begin == word.end))
            *format = SC_FORMAT_MATRIX_MARKET;
        if (*format != SC_FORMAT_AUTO)
            break;
    }
    return SUMCOLOR_OK;
}

/* Formats that would otherwise pass for a list of oddly named vertices. */
static const char *foreign_format(const sc_reader *reader) {
    sc_lines lines = reader->lines;
    if (!sc_next_data_line(&lines))
        return NULL;
    const sc_span line = sc_span_trim(lines.rest), word = sc_next_word(&lines);
    const bool opens_block = memchr(line.begin, '{', sc_span_length(line)) || line.end[-1] == '[' ||
                             sc_span_length(line) == sc_span_length(word);
    if (strncmp(word.begin, "<?xml", 5) == 0 || strncmp(word.begin, "<graphml", 8) == 0 ||
        strncasecmp(word.begin, "<!doctype", 9) == 0)
        return "XML";
    if (*word.begin == '{' || *word.begin == '[')
        return "JSON";
    if (opens_block &&
        (sc_span_is(word, "graph") || sc_span_is(word, "digraph") || sc_span_is(word, "strict")) &&
        strpbrk(word.end, "{["))
        return "DOT or GML";
    return sc_span_is(word, "*vertices") || sc_span_is(word, "*network") ? "Pajek" : NULL;
}

sumcolor_status sc_detect_format(const sc_reader *reader, sc_format *format) {
    *format = sc_looks_like_dimacs(reader)   ? SC_FORMAT_DIMACS
              : sc_looks_like_graph6(reader) ? SC_FORMAT_GRAPH6
                                             : SC_FORMAT_AUTO;
    sumcolor_status status = *format == SC_FORMAT_AUTO ? detect_by_comments(reader, format) : SUMCOLOR_OK;
    if (status || *format != SC_FORMAT_AUTO)
        return status;
    const char *foreign = foreign_format(reader);
    if (foreign)
        return SC_BAD_INPUT(reader->lines.error,
                            "%s: this looks like %s, which is not supported; export an edge list or CSV",
                            reader->file.name, foreign);
    if (sc_looks_like_matrix(reader))
        *format = SC_FORMAT_MATRIX;
    else if (HAS_EXTENSION(reader, "mtx"))
        *format = SC_FORMAT_MATRIX_MARKET;
    else if (HAS_EXTENSION(reader, "g6", "s6"))
        *format = SC_FORMAT_GRAPH6;
    if (*format != SC_FORMAT_AUTO)
        return SUMCOLOR_OK;
    status = detect_among_numbers(reader, format);
    if (!status && *format == SC_FORMAT_EDGE_LIST && !is_named_list(reader) &&
        sc_looks_like_damaged_matrix(reader) && !has_familiar_header(reader))
        return SC_BAD_INPUT(
            reader->lines.error,
            "%s: it looks like a matrix, but not a square of zeros and ones; --format matrix reads "
            "weights or shows the fault, and --format edge-list reads two columns only",
            reader->file.name);
    return status;
}

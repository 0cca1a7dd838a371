/* Chooses a format by content. The file's extension only settles what the content leaves open. */
#include "core/numbers.h"
#include "io/formats/reader.h"
#include "io/tables/header.h"
#include "io/text/literal.h"

enum { WIDTH_LIMIT = 8 };

/* What a file of numbers looks like after its first row. */
typedef struct profile {
    int64_t first[WIDTH_LIMIT];
    int32_t first_width;
    int64_t rows, least, most; /* of the first two columns */
    int32_t narrowest, widest; /* in whole numbers */
} profile;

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

/* True if the first row would be an odd edge: one to a vertex far over all others, a loop, or one between the
 * two highest of many more vertices than the other rows could join. */
static bool opens_with_counts(const profile *p) {
    enum { TELLING_ROWS = 20 };
    const int64_t vertices = p->first[0], edges = p->first[1];
    return edges > vertices + 1 || (p->rows < edges && edges == vertices) ||
           (p->rows >= TELLING_ROWS && p->rows + 1 < edges && edges + 1 >= vertices);
}

static sumcolor_status ambiguous(const sc_reader *reader, const char *first, const char *second) {
    return SC_BAD_INPUT(reader->lines.error, "%s: it could be %s or %s, which give different graphs",
                        reader->file.name, first, second);
}

static bool has_familiar_header(const sc_reader *reader) {
    sc_table table;
    sc_header header;
    const bool familiar =
        !sc_table_load(&table, &reader->file, sc_guess_dialect(&reader->file), false, NULL) &&
        !sc_find_header(&table, SC_HEADER_AUTO, "", &header) && header.familiar &&
        !sc_is_default_header(&table, header.row, 0);
    sc_table_free(&table);
    return familiar;
}

/* A lone number above pairs could count the vertices, or be one that has no edge. If a second counts the
 * pairs, or they are numbered from 0 up to just under the first, the evidence is for a count. */
static sumcolor_status detect_under_lone_number(const sc_reader *reader, sc_format *format) {
    sc_lines lines = reader->lines;
    int64_t row[WIDTH_LIMIT], count = 0, second = -1, rows = 0, least = INT64_MAX, most = -1;
    sc_skip_titles(&lines);
    sc_next_data_line(&lines);
    sc_take_integers(&lines, &count, 1);
    if (sc_span_length(sc_next_word(&lines)) > 0)
        return SUMCOLOR_OK;
    while (sc_next_data_line(&lines)) {
        const int32_t width = sc_take_integers(&lines, row, WIDTH_LIMIT);
        if (width == 1 && rows == 0 && second < 0) {
            second = row[0];
            continue;
        }
        if (width < 2 || width > 3 || SC_MIN(row[0], row[1]) < 0 || SC_MAX(row[0], row[1]) > count)
            return SUMCOLOR_OK;
        least = SC_MIN(least, SC_MIN(row[0], row[1]));
        most = SC_MAX(most, SC_MAX(row[0], row[1]));
        rows++;
    }
    if (rows == 0 || (least == 0 && most == count) || (second >= 0 && second < rows) ||
        (rows == count && most <= 1))
        return SUMCOLOR_OK;
    *format = SC_FORMAT_COUNTED_PAIRS;
    return second >= rows || most == count - (least == 0) ? SUMCOLOR_OK
                                                          : ambiguous(reader, "edge-list", "counted-pairs");
}

static sumcolor_status detect_among_numbers(const sc_reader *reader, sc_format *format) {
    const profile p = profile_numbers(reader->lines);
    const bool named_metis = sc_file_is(&reader->file, "graph metis"),
               named_table = sc_file_is(&reader->file, "csv tsv");
    const bool counted = p.first_width == 2 && p.rows == p.first[1] && numbers_fit(&p);
    if (p.first_width == 0 || reader->settings->header != SC_HEADER_AUTO ||
        sc_file_is(&reader->file, "edges edgelist el konect stu adjlist") || has_familiar_header(reader))
        return SUMCOLOR_OK;
    /* The size of a matrix, above it. */
    if (p.first_width <= 2 && p.rows == p.first[0] && p.most == 1 && p.narrowest >= 3)
        return SUMCOLOR_OK;
    if (p.first_width == 1)
        return detect_under_lone_number(reader, format);
    if (p.first_width <= 4 && p.first[0] > 0 && (p.rows > 0 || named_metis) && sc_is_valid_metis(reader)) {
        *format = SC_FORMAT_METIS;
        return counted && !named_metis ? ambiguous(reader, "metis", "counted-pairs") : SUMCOLOR_OK;
    }
    if (counted) {
        *format = SC_FORMAT_COUNTED_PAIRS;
        return named_table ? ambiguous(reader, "csv", "counted-pairs") : SUMCOLOR_OK;
    }
    if (p.first_width == 3 && p.first[0] == p.first[1] &&
        (p.first[2] == p.rows || (p.first[2] > p.rows && p.widest == 2)) && numbers_fit(&p) && p.first[0] > 1)
        *format = SC_FORMAT_MATRIX_MARKET;
    else if (p.first_width <= 4 && p.narrowest > 0 && named_metis && p.narrowest != p.widest)
        return SC_BAD_INPUT(reader->lines.error,
                            "%s: its rows are ragged like METIS, but do not add up as METIS",
                            reader->file.name);
    else if (p.first_width == 2 && p.rows > 2 && p.narrowest > 0 && p.least >= 0 &&
             p.most < p.first[0] + (p.least > 0) && opens_with_counts(&p) && !named_table && p.widest < 4) {
        /* With too few pairs, or half of a last one, it is cut off. The reader says so. */
        if (p.rows > p.first[1])
            return p.narrowest < 2 ? SUMCOLOR_OK : ambiguous(reader, "edge-list", "counted-pairs");
        *format = SC_FORMAT_COUNTED_PAIRS;
    }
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
            return SC_BAD_LINE(&lines, "a bipartite KONECT file numbers its two sides separately");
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

/* Files that would otherwise pass for a list of oddly named vertices. */
const char *sc_foreign_format(const sc_reader *reader) {
    sc_lines lines = reader->lines;
    if (sc_file_is(&reader->file, "crs"))
        return "a Toronto .crs file, which gives each exam's head count and no conflicts; use the .stu file "
               "of the same name";
    if (sc_file_is(&reader->file, "dzn"))
        return "MiniZinc data, whose meaning depends on its model; export the edges as an edge list or CSV";
    if (!sc_next_data_line(&lines))
        return NULL;
    const sc_span first = sc_next_word(&lines), second = sc_next_word(&lines);
    if (sc_span_is(first, "dl") &&
        (sc_span_length(second) == 0 || sc_begins_with(second.begin, "n=") || sc_span_is(second, "n")))
        return "UCINET DL; export it as Pajek or GraphML";
    if (sc_begins_with(reader->file.data, "version https://git-lfs"))
        return "a pointer of Git LFS, not the file itself; fetch that with 'git lfs pull'";
    if (sc_span_is(first, "(tlp"))
        return "a Tulip file; export it as GML or GraphML";
    if (sc_span_among(first, "name name:") && strstr(lines.next, "DIMENSION"))
        return "a TSPLIB file; export its edges as an edge list or CSV";
    if (sc_span_among(first, "*node *tie nodedef> nodedef>name"))
        return "a VNA or GDF file; export it as GEXF or GraphML";
    if (sc_span_among(first, "graph flowchart") && sc_span_among(second, "td tb lr rl bt") &&
        (strstr(lines.next, "--") || strstr(lines.next, "==>")))
        return "a Mermaid diagram; export its edges as an edge list or CSV";
    return NULL;
}

/* The formats that say what they are. */
static sc_format detect_by_opening(const sc_reader *reader) {
    sc_lines lines = reader->lines;
    const char *start = reader->file.data + strspn(reader->file.data, " \t\r\n");
    const sc_span word = sc_next_data_line(&lines) ? sc_next_word(&lines) : sc_span_of("");
    if (sc_looks_like_dimacs(reader))
        return SC_FORMAT_DIMACS;
    if (sc_begins_with(word.begin, "[exams:"))
        return SC_FORMAT_ITC2007;
    if (sc_begins_with(start, "<?xml") || sc_begins_with(start, "<!") || sc_begins_with(start, "<graphml") ||
        sc_begins_with(start, "<gexf") || sc_begins_with(start, "<html"))
        return SC_FORMAT_GRAPHML;
    if (sc_looks_like_graph6(reader))
        return SC_FORMAT_GRAPH6;
    if (sc_looks_like_literal(&reader->file))
        return SC_FORMAT_JSON;
    if (sc_span_among(word, "*vertices *network"))
        return SC_FORMAT_PAJEK;
    if (sc_span_is(word, "leda.graph"))
        return SC_FORMAT_LEDA;
    if (sc_looks_like_dot(reader))
        return SC_FORMAT_DOT;
    return sc_looks_like_gml(reader) ? SC_FORMAT_GML : SC_FORMAT_AUTO;
}

static sc_format detect_by_extension(const sc_reader *reader) {
    static const struct {
        const char *extensions;
        sc_format format;
    } KNOWN[] = {{"g6 s6", SC_FORMAT_GRAPH6}, {"graphml gexf", SC_FORMAT_GRAPHML},
                 {"gml", SC_FORMAT_GML},      {"dot gv", SC_FORMAT_DOT},
                 {"json", SC_FORMAT_JSON},    {"sif", SC_FORMAT_SIF},
                 {"tgf", SC_FORMAT_TGF},      {"lgl", SC_FORMAT_LGL}};
    for (size_t i = 0; i < SC_LENGTH(KNOWN); i++)
        if (sc_file_is(&reader->file, KNOWN[i].extensions))
            return KNOWN[i].format;
    if (sc_file_is(&reader->file, "mtx") && profile_numbers(reader->lines).first_width <= 4)
        return SC_FORMAT_MATRIX_MARKET;
    return sc_looks_like_tgf(reader)   ? SC_FORMAT_TGF
           : sc_looks_like_lgl(reader) ? SC_FORMAT_LGL
                                       : SC_FORMAT_AUTO;
}

sumcolor_status sc_detect_format(const sc_reader *reader, sc_format *format) {
    *format = reader->file.of_cells ? SC_FORMAT_AUTO : detect_by_opening(reader);
    if (*format != SC_FORMAT_AUTO || reader->file.of_cells || reader->settings->columns[0])
        return SUMCOLOR_OK;
    const sumcolor_status status = detect_by_comments(reader, format);
    if (status || *format != SC_FORMAT_AUTO)
        return status;
    const char *foreign = sc_foreign_format(reader);
    if (foreign)
        return SC_BAD_INPUT(reader->lines.error, "%s: this is %s", reader->file.name, foreign);
    *format = detect_by_extension(reader);
    return *format == SC_FORMAT_AUTO ? detect_among_numbers(reader, format) : SUMCOLOR_OK;
}

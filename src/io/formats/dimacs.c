/* DIMACS text: `c` comments, one `p WORD n m` line, and `e u v` lines. PACE leaves out the `e`, and flow
 * problems have `a` for it. Some files have lines of numbers in place of the `p` line, the last of which
 * gives n and m. */
#include "io/amounts.h"
#include "io/formats/reader.h"
#include "io/text/plain_pairs.h"

enum { MAX_OPENING_LINES = 20 };

static bool is_comment(sc_span word) {
    return (*word.begin | 0x20) == 'c';
}

/* Takes the rest of a line that starts with `word`, and returns true if it is a whole `p` line. */
static bool is_problem_line(sc_lines *lines, sc_span word) {
    int64_t size[2];
    return sc_span_is(word, "p") && !sc_take_integers(lines, size, 1) &&
           sc_span_length(sc_next_word(lines)) > 0 && sc_take_integers(lines, size, 2) == 2;
}

bool sc_looks_like_dimacs(const sc_reader *reader) {
    sc_lines lines = reader->lines;
    bool only_numbers = true;
    for (int32_t seen = 0; seen < MAX_OPENING_LINES && sc_next_data_line(&lines);) {
        int64_t numbers[2];
        const sc_span word = sc_next_word(&lines);
        if (is_comment(word))
            continue;
        sc_lines rest = lines;
        const sc_span kind = sc_next_word(&rest);
        if (is_problem_line(&lines, word) ||
            (seen == 0 && sc_span_is(word, "p") && (sc_span_is(kind, "edge") || sc_span_is(kind, "col"))))
            return true;
        if (only_numbers && sc_span_is(word, "e") && sc_take_integers(&lines, numbers, 2) == 2)
            return true;
        only_numbers &= sc_span_integer(word, numbers) || sc_span_is(word, "p");
        seen++;
    }
    return false;
}

static sumcolor_status read_problem_line(sc_reader *reader) {
    sc_lines *lines = &reader->lines;
    int64_t vertices = 0, edges = 0;
    const sc_span kind = sc_next_word(lines);
    lines->rest.begin = sc_span_integer(kind, &vertices) ? kind.begin : kind.end;
    if (sc_span_among(kind, "cnf wcnf sat dnf hs htd"))
        return SC_BAD_LINE(lines, "'p %s' starts a formula or a hypergraph, not a graph",
                           sc_quote_span(kind).text);
    sumcolor_status status = sc_next_integer(lines, "the number of vertices, as in 'p edge 5 4'", &vertices);
    if (!status)
        status = sc_next_integer(lines, "the number of edges, as in 'p edge 5 4'", &edges);
    return status ? status : sc_declare_size(reader, vertices, edges);
}

/* Reads up to the `p` line, or up to the line before the first edge. */
static sumcolor_status read_header(sc_reader *reader) {
    sc_lines *lines = &reader->lines;
    for (sc_lines before = *lines; sc_next_data_line(lines); before = *lines) {
        int64_t numbers[2];
        const int32_t count = sc_take_integers(lines, numbers, 2);
        const sc_span word = sc_next_word(lines);
        sumcolor_status status = SUMCOLOR_OK;
        if (count == 2) {
            status = sc_declare_size(reader, numbers[0], numbers[1]);
        } else if (count == 0 && sc_span_is(word, "p")) {
            return read_problem_line(reader);
        } else if (count == 0 && sc_span_is(word, "e")) {
            if (reader->vertices < 0)
                return SC_BAD_LINE(lines, "an edge comes before the 'p edge VERTICES EDGES' line");
            *lines = before;
            return SUMCOLOR_OK;
        } else if (count > 0 || !is_comment(word)) {
            SC_WARN(reader, "skipped line %lld, before the graph begins", (long long)lines->number);
        }
        if (status)
            return status;
    }
    return lines->status
               ? lines->status
               : SC_BAD_INPUT(lines->error,
                              "%s: has no 'p edge VERTICES EDGES' line, so it is not a DIMACS graph",
                              reader->file.name);
}

/* Takes an edge between vertices that need no further look. */
static bool take_plain_edge(void *context, const int32_t pair[2]) {
    sc_reader *reader = context;
    const int64_t end = reader->vertices + (reader->line_of_last != 0);
    if (pair[0] == 0 || pair[1] == 0 || pair[0] >= end || pair[1] >= end)
        return false;
    sc_builder_add(&reader->builder, pair[0], pair[1]);
    reader->listed_edges++;
    return true;
}

/* `n VERTEX WEIGHT`, or `f VERTEX COLORS`. */
static sumcolor_status read_vertex_line(sc_reader *reader, bool weight) {
    sc_lines *lines = &reader->lines;
    int64_t vertex = 0;
    const int64_t entries = reader->carried_allowed.count;
    sumcolor_status status = sc_read_vertex_number(reader, &vertex);
    const sc_span rest = sc_span_trim(lines->rest);
    if (!status && weight)
        return sc_span_length(rest) ? sc_weigh_vertex(reader, lines, (int32_t)vertex, rest)
                                    : sc_unexpected(lines, "a weight", rest);
    if (!status)
        status = sc_parse_colors(lines, rest, (int32_t)vertex, &reader->carried_allowed);
    return status || reader->carried_allowed.count > entries
               ? status
               : SC_BAD_LINE(lines, "vertex %lld has an empty list of colors", (long long)vertex);
}

sumcolor_status sc_read_dimacs(sc_reader *reader) {
    sc_lines *lines = &reader->lines;
    bool color_lists = false;
    sumcolor_status status = read_header(reader);
    while (!status && sc_next_data_line(lines)) {
        const bool bare = *lines->rest.begin >= '0' && *lines->rest.begin <= '9';
        const sc_span word = bare ? lines->rest : sc_next_word(lines);
        if (reader->listed_edges == 0 && bare)
            reader->format = "pace";
        if (bare || (sc_span_length(word) == 1 && strchr("ea", sc_lower(*word.begin)))) {
            status = sc_read_numbered_edge(reader);
            if (!status)
                sc_take_plain_pairs(lines, (sc_plain_line){bare ? "" : "e ", ' ', 0, false}, take_plain_edge,
                                    reader);
        } else if (sc_span_is(word, "p"))
            status = SC_BAD_LINE(lines, "a second 'p' line");
        else if (sc_span_is(word, "n") ? sc_wants_weights(reader)
                                       : sc_span_is(word, "f") && sc_wants_lists(reader))
            status = read_vertex_line(reader, sc_span_is(word, "n"));
        else if (sc_span_is(word, "n"))
            reader->weights = true;
        else if (sc_span_is(word, "f"))
            color_lists = true;
        else if (!is_comment(word) &&
                 !sc_span_among(word, "d v x")) /* a geometry, and its generator's settings */
            status = sc_unexpected(lines, "a DIMACS line that starts with c, p or e", word);
    }
    if (!status && color_lists)
        SC_WARN(reader, "%s", "ignored the 'f' lines of list coloring; --allowed input uses them");
    if (!status && reader->line_of_zero)
        SC_WARN(reader, "%s", "vertices are numbered from 0, not from 1");
    return status;
}

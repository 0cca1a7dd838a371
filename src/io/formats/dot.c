/* Graphviz's DOT. An edge statement joins each node of one operand to each of the next, and an operand may be
 * a subgraph. */
#include "core/numbers.h"
#include "io/formats/dot_tokens.h"
#include "io/formats/reader.h"

enum { DEEPEST = 256 };

typedef struct dot {
    sc_reader *reader;
    sc_dot_tokens tokens;
    bool chosen;          /* other graphs of the file are only parsed */
    int32_t depth, scope; /* the second is 1 more than the subgraph in hand, or under 0 if that has no name */
    int32_t unnamed;
    sc_int_list mentioned; /* the nodes so far, in order; an operand is a stretch of them */
    sc_names subgraphs;    /* a named one may be continued or referred to later */
    sc_int_list stretches; /* for each time that one was closed: its begin, its end and the stretch before */
    sc_int_list last_stretch; /* of each */
    char name[SUMCOLOR_NAME_SIZE + 1];
} dot;

static bool failed(const dot *d) {
    return d->tokens.scanner.lines.status != SUMCOLOR_OK;
}

static void fail(dot *d, sumcolor_status status) {
    d->tokens.scanner.lines.status = failed(d) ? d->tokens.scanner.lines.status : status;
}

static bool is_keyword(const dot *d, const char *words) {
    return d->tokens.kind == SC_DOT_WORD && sc_span_among(d->tokens.text, words);
}

static bool is_id(const dot *d) {
    return d->tokens.kind == SC_DOT_STRING ||
           (d->tokens.kind == SC_DOT_WORD && !is_keyword(d, "node edge graph digraph subgraph strict"));
}

static bool accept(dot *d, int32_t kind) {
    const bool found = d->tokens.kind == kind && !failed(d);
    if (found)
        sc_dot_next(&d->tokens);
    return found;
}

static void expect(dot *d, bool found, const char *what) {
    if (!found)
        sc_scan_fail(&d->tokens.scanner, what, d->tokens.text);
    sc_dot_next(&d->tokens);
}

/* igraph keeps a node's name in an attribute. */
static void read_attributes(dot *d, int32_t node) {
    while (accept(d, '[')) {
        while (!failed(d) && !accept(d, ']')) {
            const bool names_node = node >= 0 && sc_span_among(d->tokens.text, "name label");
            expect(d, is_id(d), "an attribute or ]");
            if (accept(d, '=')) {
                if (names_node && d->chosen && !sc_span_is(d->tokens.text, "\\n"))
                    sc_label_vertex(d->reader, node, d->tokens.text);
                expect(d, d->tokens.kind == SC_DOT_WORD || d->tokens.kind == SC_DOT_STRING, "a value");
            }
            if (!accept(d, ','))
                accept(d, ';');
        }
    }
}

/* Returns false if it was an assignment instead. */
static bool read_node(dot *d) {
    const size_t length = SC_MIN(sc_span_length(d->tokens.text), (size_t)SUMCOLOR_NAME_SIZE);
    memcpy(d->name, d->tokens.text.begin, length);
    expect(d, is_id(d), "a node, a subgraph or }");
    if (accept(d, '=')) {
        expect(d, is_id(d), "a value");
        return false;
    }
    while (accept(d, ':'))
        expect(d, is_id(d), "a port");
    int32_t vertex = 0;
    if (d->chosen && !failed(d)) {
        fail(d, sc_name_vertex(d->reader, &d->tokens.scanner.lines, (sc_span){d->name, d->name + length},
                               &vertex));
        sc_push(&d->mentioned, vertex);
    }
    return true;
}

/* A few lines could otherwise call for billions of edges or mentions. */
static void check_size(dot *d, int64_t more) {
    const int64_t most =
        (int64_t)SC_MIN(d->reader->file.limit / (2 * sizeof(int32_t)), (size_t)SC_MAX_EDGES / 2);
    if (!failed(d) && d->reader->builder.edges + d->reader->builder.loops + d->mentioned.count + more > most)
        fail(d, SC_BAD_LINE(&d->tokens.scanner.lines, "its subgraphs make more than the limit of %lld edges",
                            (long long)most));
    if (!failed(d) && (d->mentioned.failed || d->stretches.failed || d->last_stretch.failed))
        fail(d, SC_NO_MEMORY(d->reader->lines.error));
}

/* Notes the nodes that a named subgraph has just got, and mentions its earlier ones again if it is an
 * operand. */
static void continue_subgraph(dot *d, int32_t subgraph, int64_t begin, bool operand) {
    const int32_t before = d->last_stretch.items[subgraph];
    d->last_stretch.items[subgraph] = (int32_t)d->stretches.count;
    sc_push(&d->stretches, (int32_t)begin);
    sc_push(&d->stretches, (int32_t)d->mentioned.count);
    sc_push(&d->stretches, before);
    check_size(d, 0);
    for (int32_t at = operand ? before : -1; at >= 0 && !failed(d); at = d->stretches.items[at + 2]) {
        check_size(d, d->stretches.items[at + 1] - d->stretches.items[at]);
        for (int32_t i = d->stretches.items[at]; i < d->stretches.items[at + 1] && !failed(d); i++)
            sc_push(&d->mentioned, d->mentioned.items[i]);
    }
}

static void read_statements(dot *d);

static void read_subgraph(dot *d, bool after_edge) {
    const int64_t begin = d->mentioned.count;
    int32_t subgraph = -1;
    if (accept(d, SC_DOT_WORD) && is_id(d)) {
        /* A name belongs to the subgraph that it stands in. */
        const int length =
            snprintf(d->name, sizeof d->name, "%d %.*s", d->scope,
                     (int)SC_MIN(sc_span_length(d->tokens.text), sizeof d->name - 16), d->tokens.text.begin);
        subgraph = sc_names_add(&d->subgraphs, d->name, (size_t)length);
        if (subgraph == d->last_stretch.count)
            sc_push(&d->last_stretch, -1);
        d->last_stretch.failed |= subgraph < 0;
        check_size(d, 0);
        sc_dot_next(&d->tokens);
    }
    const int32_t outer = d->scope;
    d->scope = subgraph >= 0 ? subgraph + 1 : -++d->unnamed;
    if (subgraph < 0 || d->tokens.kind == '{')
        read_statements(d);
    d->scope = outer;
    if (subgraph >= 0 && !failed(d))
        continue_subgraph(d, subgraph, begin, after_edge || d->tokens.kind == SC_DOT_EDGE);
}

/* Returns false if it was an assignment instead. */
static bool read_operand(dot *d, bool after_edge) {
    if (d->tokens.kind == '{' || is_keyword(d, "subgraph")) {
        read_subgraph(d, after_edge);
        return true;
    }
    bool node = read_node(d);
    while (node && accept(d, ','))
        node = read_node(d);
    return node;
}

static void read_statement(dot *d) {
    if (is_keyword(d, "graph node edge")) {
        sc_dot_next(&d->tokens);
        read_attributes(d, -1);
        return;
    }
    const int64_t first = d->mentioned.count;
    const bool plain_node = is_id(d);
    if (!read_operand(d, false))
        return;
    for (int64_t begin = first, middle = d->mentioned.count; accept(d, SC_DOT_EDGE);
         begin = middle, middle = d->mentioned.count) {
        read_operand(d, true);
        check_size(d, (middle - begin) * (d->mentioned.count - middle));
        for (int64_t i = begin; i < middle && !failed(d); i++)
            for (int64_t j = middle; j < d->mentioned.count; j++)
                sc_builder_add(&d->reader->builder, d->mentioned.items[i], d->mentioned.items[j]);
    }
    read_attributes(d, plain_node && d->mentioned.count == first + 1 ? d->mentioned.items[first] : -1);
    if (d->depth == 1 && d->subgraphs.count == 0)
        d->mentioned.count = 0;
}

static void read_statements(dot *d) {
    expect(d, d->tokens.kind == '{', "{");
    if (++d->depth > DEEPEST && !failed(d))
        fail(d, SC_BAD_LINE(&d->tokens.scanner.lines, "subgraphs are nested deeper than the limit of %d",
                            DEEPEST));
    while (!failed(d) && !accept(d, '}'))
        if (!accept(d, ';'))
            read_statement(d);
    d->depth--;
}

static void read_opening(dot *d) {
    if (is_keyword(d, "strict"))
        sc_dot_next(&d->tokens);
    expect(d, is_keyword(d, "graph digraph"), "'graph' or 'digraph'");
    if (is_id(d))
        sc_dot_next(&d->tokens);
}

bool sc_looks_like_dot(const sc_reader *reader) {
    dot d = {.tokens = {.scanner = sc_scanner_of(&reader->file, NULL)}};
    sc_dot_next(&d.tokens);
    read_opening(&d);
    return !failed(&d) && d.tokens.kind == '{';
}

sumcolor_status sc_read_dot(sc_reader *reader) {
    dot d = {.reader = reader, .tokens = {.scanner = sc_scanner_of(&reader->file, reader->lines.error)}};
    int64_t graphs = 0;
    for (sc_dot_next(&d.tokens); !failed(&d) && d.tokens.kind != SC_DOT_END; accept(&d, ';')) {
        d.chosen = ++graphs == SC_MAX(reader->settings->index, 1);
        read_opening(&d);
        read_statements(&d);
        check_size(&d, 0);
        sc_int_list_free(&d.mentioned);
        sc_int_list_free(&d.stretches);
        sc_int_list_free(&d.last_stretch);
        sc_names_free(&d.subgraphs);
    }
    sc_prefer_labels(reader, false);
    return failed(&d) ? d.tokens.scanner.lines.status : sc_check_index(reader, graphs);
}

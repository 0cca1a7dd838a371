/* METIS: `n m [fmt [ncon]]`, then a line of neighbours for each vertex. The digits of fmt announce vertex
 * sizes, vertex weights and edge weights. An empty line is an isolated vertex. */
#include "core/random.h"
#include "io/formats/reader.h"

typedef struct metis {
    sc_reader *reader;
    bool collect;
    bool spaced;       /* empty lines are taken for decoration, not for vertices */
    int64_t leading;   /* numbers before the neighbours */
    int64_t weight_at; /* among those: the first weight, or else the size */
    bool edge_weights;
    int64_t ends;
    uint64_t asymmetry; /* 0 if each edge is listed from both ends */
} metis;

static sumcolor_status read_header(metis *m) {
    sc_lines *lines = &m->reader->lines;
    int64_t header[4] = {0, 0, 0, 1};
    sc_skip_titles(lines);
    if (!sc_next_data_line(lines) || sc_take_integers(lines, header, 4) < 2 ||
        sc_span_length(sc_next_word(lines)) > 0)
        return SC_BAD_LINE(lines, "expected a METIS header: VERTICES EDGES [FORMAT [WEIGHTS]]");
    const int64_t flags = header[2];
    if (flags < 0 || flags > 111 || flags % 10 > 1 || flags / 10 % 10 > 1 || header[3] < 0 ||
        header[3] > 1000)
        return SC_BAD_LINE(lines,
                           "a METIS format is up to three digits, each 0 or 1, with up to 1000 weights");
    m->leading = flags / 100 + (flags / 10 % 10 ? SC_MAX(header[3], 1) : 0);
    m->weight_at = flags / 10 == 11;
    m->edge_weights = flags % 10;
    m->reader->weights = flags != 0;
    return sc_declare_size(m->reader, header[0], header[1]);
}

static sumcolor_status read_neighbours(metis *m, int64_t vertex) {
    sc_lines *lines = &m->reader->lines;
    for (int64_t i = 0; i < m->leading; i++) {
        const sc_span number = sc_next_word(lines);
        const sumcolor_status status = m->collect && i == m->weight_at
                                           ? sc_weigh_vertex(m->reader, lines, (int32_t)vertex, number)
                                           : SUMCOLOR_OK;
        if (status)
            return status;
    }
    for (sc_span word = sc_next_word(lines); word.begin < word.end; word = sc_next_word(lines)) {
        int64_t neighbour = 0;
        if (!sc_span_integer(word, &neighbour) || neighbour < 1 || neighbour > m->reader->vertices)
            return sc_unexpected(lines, "a neighbour from 1 to the number of vertices", word);
        if (m->edge_weights && sc_span_length(word = sc_next_word(lines)) == 0)
            return sc_unexpected(lines, "an edge weight", word);
        m->ends++;
        m->asymmetry +=
            sc_mix((uint64_t)(vertex << 32 | neighbour)) - sc_mix((uint64_t)(neighbour << 32 | vertex));
        if (m->collect && vertex <= neighbour)
            sc_builder_add(&m->reader->builder, (int32_t)vertex, (int32_t)neighbour);
    }
    return SUMCOLOR_OK;
}

/* Every edge is listed twice, which exposes a lost or stray line that would otherwise shift all later
 * vertices. */
static sumcolor_status parse(metis m) {
    sc_reader *reader = m.reader;
    sc_lines *lines = &reader->lines;
    sumcolor_status status = read_header(&m);
    int64_t vertex = 0;
    while (!status && sc_next_line(lines)) {
        const sc_span first = sc_next_word(lines);
        lines->rest.begin = first.begin;
        if (first.begin < first.end ? *first.begin == '%' : m.spaced || vertex == reader->vertices)
            continue;
        status =
            vertex < reader->vertices
                ? read_neighbours(&m, ++vertex)
                : SC_BAD_LINE(lines, "more lines than the %lld vertices in the header", (long long)vertex);
    }
    if (status || lines->status)
        return status ? status : lines->status;
    if (m.ends != 2 * reader->declared_edges && m.ends != reader->declared_edges)
        return SC_BAD_LINE(lines,
                           "the header says %lld edges, but %lld ends are listed; the file may be cut off",
                           (long long)reader->declared_edges, (long long)m.ends);
    if (m.asymmetry != 0)
        return SC_BAD_LINE(lines, "some edge is not listed from both of its ends, as METIS requires");
    reader->listed_edges = reader->declared_edges;
    return SUMCOLOR_OK;
}

static bool parses(const sc_reader *reader, bool spaced) {
    sc_reader trial = *reader;
    trial.lines.error = NULL;
    return parse((metis){.reader = &trial, .spaced = spaced}) == SUMCOLOR_OK;
}

bool sc_is_valid_metis(const sc_reader *reader) {
    return parses(reader, false) || parses(reader, true);
}

sumcolor_status sc_read_metis(sc_reader *reader) {
    return parse(
        (metis){.reader = reader, .collect = true, .spaced = !parses(reader, false) && parses(reader, true)});
}

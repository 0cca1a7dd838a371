/* A file that lists fewer edges than it declares is cut off, and would be solved as another graph. */
#include "io/formats/reader.h"

/* Many headers count each edge in both directions, and a file that is cut in the middle has the same counts.
 * Edges are mostly listed in order, though, and then the last vertices of such a file have none among them.
 */
static bool stops_halfway(const sumcolor_graph *graph) {
    enum { TELLING_EDGES = 8 };
    int32_t last = graph->vertices - 1;
    while (last >= 0 && (sc_degree(graph, last) == 0 || sc_neighbours_end(graph, last)[-1] < last))
        last--;
    const double tail = (double)(graph->vertices - 1 - last) / graph->vertices;
    return tail > 0.5 || (double)graph->edges * tail * tail > TELLING_EDGES;
}

static bool is_whole(int64_t declared, int64_t listed, int64_t loops, const sumcolor_graph *graph) {
    if (2 * graph->edges == declared && listed < declared)
        return !stops_halfway(graph);
    /* Others count once what is listed in both directions. */
    return listed == declared || graph->edges + loops >= declared || listed >= 2 * declared ||
           2 * graph->edges == declared;
}

sumcolor_status sc_check_edge_count(const sc_reader *reader, const sumcolor_graph *graph,
                                    sumcolor_error *error) {
    const long long listed = reader->listed_edges, stated = reader->settings->edges;
    if (stated && stated != listed)
        return SC_BAD_INPUT(error, "%s: lists %lld edges, and not the %lld that --edges says",
                            reader->file.name, listed, stated);
    if (stated || reader->declared_edges <= 0 ||
        is_whole(reader->declared_edges, listed, reader->builder.loops, graph))
        return SUMCOLOR_OK;
    char remedy[48] = "";
    if (listed > 0)
        snprintf(remedy, sizeof remedy, ", or add --edges %lld", listed);
    return SC_BAD_INPUT(error,
                        "%s: declares %lld edges but lists %lld%s, so it seems to be cut off. If only the "
                        "count is wrong, correct it%s%s",
                        reader->file.name, (long long)reader->declared_edges,
                        listed < reader->declared_edges ? listed : (long long)graph->edges,
                        listed < reader->declared_edges ? "" : " different ones", remedy,
                        strcmp(reader->format, sc_format_names[SC_FORMAT_COUNTED_PAIRS]) == 0
                            ? ". If its first line is an edge, add --format edge-list"
                            : "");
}

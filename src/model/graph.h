/* The immutable graph, as sorted adjacency lists. */
#ifndef SC_MODEL_GRAPH_H
#define SC_MODEL_GRAPH_H

#include "core/arena.h"
#include "core/error.h"
#include "model/labels.h"
#include "model/rules.h"

/* The cliques that the graph was given as, if it came from enrolments. */
typedef struct sc_groups {
    int32_t count, largest;
    int64_t *start;
    int32_t *members;
    int32_t *head_count; /* of each vertex: the groups that it is in. NULL if the input had no groups */
    int32_t *number;     /* of each group, as it was given: empty ones leave gaps */
    sc_names names;      /* by that number; or none */
    sc_arena arena;
} sc_groups;

enum { SC_RULE_TABLES = 11 };

/* The tables as they were given. Only the building of a problem reads them: it compiles them into the rules.
 */
typedef struct sc_statement {
    sc_allowed_colors listed, forbidden;       /* the rules have what the two leave */
    sc_allowed_colors absences[SUMCOLOR_ROOM]; /* of the groups and the further groups, by their places */
    bool has_weights, has_sizes;               /* even if each is 1 */
    sc_times times;                            /* the rules have lists in their place if each duration is 1 */
    /* What the graph's file carried, which becomes a rule only on request. */
    const int64_t *carried_weights;
    sc_allowed_colors carried_allowed;
    /* Beside the adjacency lists, or NULL: the rows of a table that each edge had, and the groups that its
     * ends share. */
    const int32_t *repeats, *shared;
    const int32_t *transfers; /* the two ends of each row, where their direction is to be shown */
    int64_t transfer_count;
    const struct sc_competition *competition; /* the rest of an ITC 2007 file, if that was wanted */
    int32_t date_order; /* in which the calendar's file wrote day and month, as an sc_date_order */
    bool has_own_durations, has_own_titles; /* among the columns of the graph's table */
    const char *own_table;                  /* the graph's file, if it is a table that can be read again */
    const char *sources[SC_RULE_TABLES];    /* the file that each table came from, or NULL */
} sc_statement;

/* The public handle holds a graph, the rules that make it a problem, and its labels. */
struct sumcolor_graph {
    int32_t vertices;
    int32_t max_degree;
    int64_t edges;
    int64_t *start; /* the neighbours of v are adjacent[start[v] .. start[v + 1] - 1] */
    int32_t *adjacent;
    sc_groups groups;

    sc_rules rules;
    sc_groups also; /* more groups, with no heads; in the graph's arena */
    /* Once rules have added edges: the graph that was given, and that of the edges which rules ask for. */
    const sumcolor_graph *given, *separations;
    const sumcolor_graph *whole; /* and that of all the edges, where a solve has kept only the separations */

    sc_statement stated;
    sc_labels labels;
    sc_arena arena;
};

static inline int32_t sc_degree(const sumcolor_graph *graph, int32_t vertex) {
    return (int32_t)(graph->start[vertex + 1] - graph->start[vertex]);
}

static inline const int32_t *sc_neighbours(const sumcolor_graph *graph, int32_t vertex) {
    return graph->adjacent + graph->start[vertex];
}

static inline const int32_t *sc_neighbours_end(const sumcolor_graph *graph, int32_t vertex) {
    return graph->adjacent + graph->start[vertex + 1];
}

/* For a walk in an order of its own, now at order[i]: fetches the lists that it will soon need. */
__attribute__((always_inline)) static inline void sc_prefetch_lists(const sumcolor_graph *graph,
                                                                    const int32_t *order, int32_t i) {
    if (i + 16 < graph->vertices) {
        __builtin_prefetch(&graph->start[order[i + 16]]);
        __builtin_prefetch(sc_neighbours(graph, order[i + 8]));
        __builtin_prefetch(sc_neighbours_end(graph, order[i + 8]));
    }
}

/* True if a number for each vertex would not fit in the cache, and `i` is not near the end of an order. */
static inline bool sc_worth_prefetching(const sumcolor_graph *graph, int32_t i) {
    return graph->vertices > 1 << 17 && i + 16 < graph->vertices;
}

/* After sc_prefetch_lists, for a walk that reads a label of each neighbour. */
__attribute__((always_inline)) static inline void
sc_prefetch_labels(const sumcolor_graph *graph, const int32_t *order, int32_t i, const int32_t *label) {
    if (!sc_worth_prefetching(graph, i))
        return;
    for (const int32_t *u = sc_neighbours(graph, order[i + 4]); u < sc_neighbours_end(graph, order[i + 4]);
         u++)
        __builtin_prefetch(&label[*u]);
}

/* Its edges are those of the input, without any that rules have added. */
static inline const sumcolor_graph *sc_given_graph(const sumcolor_graph *graph) {
    return graph->given ? graph->given : graph;
}

/* The entries of a coloring. After the colors, each part has its room from 1, or 0 for none, and its seats.
 */
static inline int32_t sc_coloring_length(const sumcolor_graph *graph) {
    const int32_t *first_part = graph->rules.rooms.first_part;
    return graph->vertices + (first_part ? 2 * first_part[graph->vertices] : 0);
}

/* The place of `vertex` among the neighbours of `other`, or -1. */
int32_t sc_find_neighbour(const sumcolor_graph *graph, int32_t other, int32_t vertex);
/* The same in `adjacent`, for an edge that exists. */
static inline int64_t sc_place_of_edge(const sumcolor_graph *graph, int32_t from, int32_t to) {
    return graph->start[from] + sc_find_neighbour(graph, from, to);
}

/* Numbers the components from 0 in `component`, and returns their count. `order` gets the vertices one
 * component after another, each in breadth-first order. */
int32_t sc_label_components(const sumcolor_graph *graph, int32_t *component, int32_t *order);
/* Names the graph in a certificate; docs/certificates.md defines it. */
uint64_t sc_fingerprint(const sumcolor_graph *graph);
/* The input's name for a vertex, for a message. */
sc_quote sc_quote_vertex(const sumcolor_graph *graph, int32_t vertex);

#endif

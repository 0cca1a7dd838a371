/* Relations: one vertex comes before another, or the two are held together or apart. Those held apart are
 * joined by an edge too, so no method needs to know of that kind. */
#ifndef SC_MODEL_TERMS_RELATIONS_H
#define SC_MODEL_TERMS_RELATIONS_H

#include "model/graph.h"

typedef struct sc_relation {
    int32_t first, second;
    sumcolor_relation kind;
} sc_relation;

typedef struct sc_relations {
    const sc_relation *list;
    int32_t count;
    const int32_t *start, *of_vertex; /* places in the list, of those that are no edges */
    const int32_t *block;             /* of each vertex: the lowest that it is held together with */
} sc_relations;

/* As a table has them. */
extern const char *const sc_relation_names[];

/* Returns NULL when out of memory. */
const sc_relations *sc_make_relations(sc_arena *arena, int32_t vertices, int32_t count,
                                      const int32_t *triples);

static inline bool sc_relation_holds(sumcolor_relation kind, int32_t first_color, int32_t second_color) {
    return kind == SUMCOLOR_BEFORE ? first_color < second_color
                                   : (first_color == second_color) == (kind == SUMCOLOR_TOGETHER);
}

static inline int32_t sc_relation_count(const sc_rules *rules, int32_t vertex) {
    return rules->relations ? rules->relations->start[vertex + 1] - rules->relations->start[vertex] : 0;
}

static inline const sc_relation *sc_relation_of(const sc_rules *rules, int32_t vertex, int32_t i) {
    return &rules->relations->list[rules->relations->of_vertex[rules->relations->start[vertex] + i]];
}

static inline int32_t sc_partner(const sc_relation *relation, int32_t vertex) {
    return relation->first == vertex ? relation->second : relation->first;
}

/* The same test from the side of one of the two. */
static inline bool sc_suits_partner(const sc_relation *relation, int32_t vertex, int32_t color,
                                    int32_t partners_color) {
    return relation->first == vertex ? sc_relation_holds(relation->kind, color, partners_color)
                                     : sc_relation_holds(relation->kind, partners_color, color);
}

static inline int32_t sc_block_of(const sc_rules *rules, int32_t vertex) {
    return rules->relations ? rules->relations->block[vertex] : vertex;
}

#endif

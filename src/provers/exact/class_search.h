/* Branch and bound over color classes, for graphs of up to 64 vertices. In a coloring of least sum the
 * classes never grow in size, and each is a maximal stable set of what the earlier ones leave, so only such
 * classes are tried. */
#ifndef SC_PROVERS_EXACT_CLASS_SEARCH_H
#define SC_PROVERS_EXACT_CLASS_SEARCH_H

#include "provers/exact/task.h"

enum { SC_CLASS_SEARCH_VERTICES = 64 };

typedef struct sc_class_node {
    uint64_t left;   /* the vertices not yet colored */
    int32_t paid;    /* each class so far has added 1 for every vertex that was left before it */
    int16_t depth;   /* classes so far */
    int16_t largest; /* that the next class may be */
} sc_class_node;

typedef struct sc_class_search {
    uint64_t adjacent[SC_CLASS_SEARCH_VERTICES];
    uint64_t path[SC_CLASS_SEARCH_VERTICES + 1]; /* `left` at each depth of the node in hand */
    sc_class_node *stack, *seen;
    int32_t stack_size;
    int32_t slots; /* of `seen` in use */
} sc_class_search;

void sc_class_search_init(sc_class_search *search, sc_arena *arena);
void sc_class_search_start(sc_class_search *search, const sc_exact_task *task, sc_meter *meter);
sc_exact_news sc_class_search_advance(sc_class_search *search, sc_exact_task *task, sc_meter *meter);

#endif

/* Dynamic programming by eliminating vertices, for graphs of small treewidth. */
#ifndef SC_PROVERS_EXACT_ELIMINATION_H
#define SC_PROVERS_EXACT_ELIMINATION_H

#include "provers/exact/task.h"

enum { SC_MAX_SCOPE = 12 };

/* The least cost of a vertex and of all eliminated into it, for each coloring of its remaining neighbours. */
typedef struct sc_bucket {
    int32_t scope[SC_MAX_SCOPE], scope_size;
    int32_t reach; /* the colors that the vertex may take */
    int32_t first_entry, entries;
    int32_t first_child, next_sibling;
} sc_bucket;

typedef struct sc_elimination {
    sc_matrix filled;
    sc_bucket *buckets;
    int32_t *order, *position, *degree, *assigned;
    int64_t *table;
    int32_t next, entry; /* where the tables have been filled to */
} sc_elimination;

void sc_elimination_init(sc_elimination *solver, sc_arena *arena, int32_t vertices);
/* Returns false if the tables would be too large. The graph is connected. */
bool sc_elimination_start(sc_elimination *solver, const sc_exact_task *task, sc_meter *meter);
sc_exact_news sc_elimination_advance(sc_elimination *solver, sc_exact_task *task, sc_meter *meter);
/* With no `order`, the vertices are eliminated from the last to the first. */
void sc_elimination_evidence(sc_text *evidence, int32_t colors, const int32_t *order, int32_t count);

#endif

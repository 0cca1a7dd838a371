/* The record of a branch and bound, for its certificate. Each lane writes its own nodes. */
#ifndef SC_PROVERS_EXACT_PROOF_TREE_H
#define SC_PROVERS_EXACT_PROOF_TREE_H

#include "core/arena.h"
#include "core/list.h"
#include "core/text.h"

/* Empty when zeroed. */
typedef struct sc_proof_log {
    sc_text text;
    sc_int_list nodes; /* for each: its parent's name, its side, and where its text ends */
} sc_proof_log;

/* Adds a node that branches on `column`, or a leaf if that is SC_NONE, and returns its name. `prices` may be
 * NULL. */
int32_t sc_log_node(sc_proof_log *logs, int32_t lanes, int32_t lane, int32_t parent, int32_t side,
                    int32_t column, const int64_t *prices, int32_t rows);
/* Adds the nodes of a complete tree to `text` as a JSON list, each before its two subtrees. */
void sc_write_proof_tree(const sc_proof_log *logs, int32_t lanes, sc_text *text);
void sc_proof_log_free(sc_proof_log *log);

#endif

/* The stable sets of a state folder. They pass through the feed, as another worker's do. A file has the
 * fingerprint of the graph that the engines search, and then a line of vertices for each set. */
#ifndef SC_STATE_STABLE_SETS_H
#define SC_STATE_STABLE_SETS_H

#include "state/subfolder.h"

typedef struct sc_stored_sets {
    sc_subfolder subfolder;
    const sc_problem *problem; /* NULL if no engine uses sets */
    uint64_t fingerprint;
    sc_set_store store;
    sc_subscriber subscriber;
    sc_names absorbed; /* the files whose sets the store has */
    int64_t saved_at;  /* in the feed */
    sc_pace loading, saving;
    sc_arena arena;
} sc_stored_sets;

void sc_start_stored_sets(sc_stored_sets *self);
/* Does what is due; with `last`, saves. */
void sc_tend_stored_sets(sc_stored_sets *self, bool last);
void sc_free_stored_sets(sc_stored_sets *self);

#endif

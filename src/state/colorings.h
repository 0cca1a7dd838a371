/* The best colorings of a state folder, and its inbox. A file is removed only when this run has checked
 * better ones. */
#ifndef SC_STATE_COLORINGS_H
#define SC_STATE_COLORINGS_H

#include "state/shelf.h"

enum { SC_MOST_KEPT_COLORINGS = 6 };

typedef struct sc_kept_coloring {
    sc_file_name name;
    sc_score score;
} sc_kept_coloring;

typedef struct sc_stored_colorings {
    sc_shelf shelf, inbox;
    sc_kept_coloring kept[SC_MOST_KEPT_COLORINGS + 1]; /* best first */
    int32_t count;
    sc_kept_coloring draft; /* this run's last, if that is not synced yet */
    sc_file_name synced;
    double next_sync, saving_seconds;
    sc_pace scanning, collecting;
} sc_stored_colorings;

/* These do what is due; with `all`, whatever is left. The second follows a refresh of the result. */
void sc_load_colorings(sc_stored_colorings *self, bool all);
void sc_save_coloring(sc_stored_colorings *self, bool all);

#endif

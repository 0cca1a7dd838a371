/* The best colorings of a state folder, and its inbox. A file is removed only when this run has checked
 * one that is as good and as safe: a draft, which is not synced, can replace nothing but a draft. */
#ifndef SC_STATE_COLORINGS_H
#define SC_STATE_COLORINGS_H

#include "state/subfolder.h"

enum { SC_MOST_KEPT_COLORINGS = 6 };

typedef struct sc_kept_coloring {
    sc_file_name name;
    sc_score score;
} sc_kept_coloring;

typedef struct sc_stored_colorings {
    sc_subfolder subfolder, inbox;
    sc_kept_coloring kept[SC_MOST_KEPT_COLORINGS + 1]; /* the synced ones, best first */
    int32_t count;
    sc_names drafts;     /* of other runs, which have been taken in */
    sc_score best_draft; /* among those and its own, if `drafted` */
    bool drafted;
    sc_file_name own_draft, own_synced; /* this run's last of each kind */
    double next_sync, saving_seconds;
    sc_pace scanning, collecting;
} sc_stored_colorings;

/* These do what is due; with `all`, whatever is left. The second follows a refresh of the result. */
void sc_load_colorings(sc_stored_colorings *self, bool all);
void sc_save_coloring(sc_stored_colorings *self, bool all);
void sc_free_colorings(sc_stored_colorings *self);

#endif

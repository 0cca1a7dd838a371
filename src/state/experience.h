/* What the schedule has learnt: each engine's results against its work. It steers the search, and proves
 * nothing. */
#ifndef SC_STATE_EXPERIENCE_H
#define SC_STATE_EXPERIENCE_H

#include "state/subfolder.h"

typedef struct sc_stored_experience {
    sc_subfolder subfolder;
    double longest_run; /* in seconds, among the earlier ones */
    sc_file_name last;  /* the file that the next replaces */
    double due;
} sc_stored_experience;

/* Before the search. */
void sc_load_experience(sc_stored_experience *self);
/* If that is due, or `last`. */
void sc_save_experience(sc_stored_experience *self, bool last);

#endif

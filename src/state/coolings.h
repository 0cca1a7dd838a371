/* The run that the leading engine has under way. It steers the search, and nothing in it is believed. */
#ifndef SC_STATE_COOLINGS_H
#define SC_STATE_COOLINGS_H

#include "state/subfolder.h"

typedef struct sc_stored_cooling {
    sc_subfolder subfolder;
    sc_arena arena;
    sc_file_name last; /* the file that the next replaces */
    int64_t marks;     /* the trail's, at the last save */
    sc_pace pace;
} sc_stored_cooling;

/* Before the search. */
void sc_load_cooling(sc_stored_cooling *self);
/* If there is news and that is due, or `last`. */
void sc_save_cooling(sc_stored_cooling *self, bool last);
void sc_free_cooling(sc_stored_cooling *self);

#endif

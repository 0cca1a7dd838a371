/* Colorings from outside the solve, and the credit for them. One thread at a time calls these. */
#ifndef SC_SOLVE_GUESTS_H
#define SC_SOLVE_GUESTS_H

#include "solve/result.h"

typedef struct sc_guest {
    const int32_t *colors; /* from 1 */
    const char *source;
    const char *author; /* the engine that made it in another run, or NULL */
} sc_guest;

/* Checks a coloring, gives its score, and submits it. */
sumcolor_status sc_admit_guest(sc_roster *roster, sumcolor_result *result, sc_guest guest, sc_score *score,
                               sumcolor_error *error);
/* Admits those that sumcolor_control_offer has queued. */
void sc_admit_offers(sc_roster *roster, sumcolor_result *result);

#endif

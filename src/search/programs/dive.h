/* Diving on the master: forcing in the sets that its solution likes best, a few at a time. */
#ifndef SC_SEARCH_PROGRAMS_DIVE_H
#define SC_SEARCH_PROGRAMS_DIVE_H

#include "core/random.h"
#include "search/programs/set_program.h"

/* Forces in the sets that are nearly whole, and one more, and marks their vertices in `covered`. Returns
 * false if no set is left to force. */
bool sc_dive_deeper(sc_set_program *master, bool *covered, sc_random *random);
/* Frees every set again. */
void sc_dive_surface(sc_set_program *master, bool *covered);
/* Makes the vertices of forced sets worthless to the pricing. */
void sc_dive_hide_covered(const sc_set_program *master, const bool *covered, int64_t *prices);

#endif

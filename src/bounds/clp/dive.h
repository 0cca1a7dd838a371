/* Diving on the master: forcing in the sets that its solution likes best, a few at a time. */
#ifndef SC_BOUNDS_CLP_DIVE_H
#define SC_BOUNDS_CLP_DIVE_H

#include "bounds/clp/master.h"
#include "core/random.h"

/* Forces in the sets that are nearly whole, and one more, and marks their vertices in `covered`. Returns
 * false if no set is left to force. */
bool sc_dive_deeper(sc_master *master, bool *covered, sc_random *random);
/* Frees every set again. */
void sc_dive_surface(sc_master *master, bool *covered);

#endif

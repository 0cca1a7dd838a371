/* A state folder: what a solve keeps for the next, and shares with others that run now. docs/long-runs.md has
 * the format. */
#ifndef SC_STATE_STATE_H
#define SC_STATE_STATE_H

#include "solve/keeper.h"

/* Gives each run after the first a seed of its own. The keeper must be freed even after a failure. */
sumcolor_status sc_state_open(sc_keeper *keeper, sumcolor_params *params, const sumcolor_graph *graph,
                              const sumcolor_control *control, sumcolor_error *error);
/* Takes a zeroed keeper too. */
void sc_state_free(sc_keeper *keeper);

#endif

/* Whose a state folder is, and which run of it this is. */
#ifndef SC_STATE_IDENTITY_H
#define SC_STATE_IDENTITY_H

#include "model/objective.h"

/* Makes the folder if it is missing, and refuses one for another problem or with other contents. Runs are
 * numbered from 1. */
sumcolor_status sc_enter_folder(const char *folder, const sumcolor_graph *graph, sc_objective objective,
                                const sumcolor_control *control, int64_t *run, sumcolor_error *error);

#endif

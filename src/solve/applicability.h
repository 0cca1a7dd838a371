/* Which representation the graph gets, and which engines run on it. */
#ifndef SC_SOLVE_APPLICABILITY_H
#define SC_SOLVE_APPLICABILITY_H

#include "solve/roster.h"

/* False for a method that serves only rules which the problem lacks. It is left out without a word. */
bool sc_is_for(sc_method method, const sc_problem *problem);
/* True if an enabled engine needs the problem's bit matrix, and the memory and the time allow one. */
bool sc_engines_want_matrix(const sc_problem *problem, const sumcolor_params *params,
                            const sc_method *methods, const sc_method_settings *use, int32_t count);
/* Gives a reason for each entry that will not run. */
void sc_skip_unfit_engines(sc_roster *roster);
/* For one thread, from the parameters alone so that deterministic runs agree. */
double sc_ticks_allowed(const sumcolor_params *params);
/* Refuses a solve whose engines have all been skipped, which would pass off its first coloring as a result.
 */
sumcolor_status sc_require_an_engine(const sc_roster *roster, sumcolor_error *error);

#endif

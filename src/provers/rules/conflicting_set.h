/* A small set of vertices whose rules cannot all hold, whatever the others do. */
#ifndef SC_PROVERS_RULES_CONFLICTING_SET_H
#define SC_PROVERS_RULES_CONFLICTING_SET_H

#include "core/meter.h"
#include "model/coloring.h"

/* Names one in `reason`, or leaves that empty if it finds none before the meter pauses. Returns false when
 * out of memory. */
bool sc_find_conflicting_set(const sumcolor_graph *graph, sc_meter *meter, sumcolor_error *reason);

#endif

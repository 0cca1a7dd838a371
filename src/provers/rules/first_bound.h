/* Bounds under weights and rules that take one pass, at any size. */
#ifndef SC_PROVERS_RULES_FIRST_BOUND_H
#define SC_PROVERS_RULES_FIRST_BOUND_H

#include "model/certificate.h"
#include "model/proven.h"

/* Values a partition into cliques under the rules, and replaces it by the bound from the capacity if that is
 * higher. Updates `proven` to match. Returns false when out of memory. */
bool sc_first_bound_under_rules(const sumcolor_graph *graph, sc_certificate *cover, sc_proven *proven);

#endif

/* Bounds under weights and rules that take one pass, at any size. */
#ifndef SC_PROVERS_RULES_FIRST_BOUND_H
#define SC_PROVERS_RULES_FIRST_BOUND_H

#include "model/certificate.h"
#include "model/proven.h"

/* Values a partition into cliques under the rules, and replaces it by the bound from the capacity if that is
 * higher. Updates `proven` to match. Returns false when out of memory. */
bool sc_first_bound_under_rules(const sumcolor_graph *graph, sc_certificate *cover, sc_proven *proven);
/* What clique k of a partition costs at least. `weights` has room for a number for each member. */
int64_t sc_value_clique(const sc_rules *rules, const sc_certificate *cover, int32_t k, int64_t *weights);

#endif

/* All the terms of a problem together. */
#ifndef SC_MODEL_TERMS_TERMS_H
#define SC_MODEL_TERMS_TERMS_H

#include "model/terms/term.h"

/* Ends with NULL. */
extern const sc_term *const sc_all_terms[];

/* The part of the following that lowers the limit on colors to the slots or the priced colors. */
sumcolor_status sc_settle_color_limit(sc_rules *rules, sumcolor_error *error);
/* Fills in the derived fields, or explains that a total could overflow. */
sumcolor_status sc_settle_rules(sc_rules *rules, const sumcolor_graph *graph, sumcolor_error *error);
/* The terms that could change a best coloring. No class has over `largest_class` vertices. */
sc_terms sc_binding_terms(const sumcolor_graph *graph, int32_t largest_class);
sc_term_bounds sc_bounds_of_terms(const sumcolor_graph *graph);
/* Names the rules in a certificate; docs/certificates.md defines it. */
uint64_t sc_rules_fingerprint(const sc_rules *rules, int32_t vertices);

#endif

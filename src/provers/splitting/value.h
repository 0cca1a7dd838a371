/* What a split of the weights proves. docs/certificates.md has the argument, under `splits`. */
#ifndef SC_PROVERS_SPLITTING_VALUE_H
#define SC_PROVERS_SPLITTING_VALUE_H

#include "model/certificate.h"
#include "model/jobs.h"

/* The finest scale of shares at which their total is still far from overflowing. */
int64_t sc_share_scale(const sc_jobs *jobs);
/* False if there is no capacity, or if the jobs' sizes times their durations are too large to add up. */
bool sc_capacity_is_a_machine(const sc_jobs *jobs);
/* Puts each machine's members in Smith's order, and sets the total. Frees the certificate if memory runs out.
 */
void sc_value_splits(sc_certificate *splits, const sc_jobs *jobs);

#endif

/* From what the incumbent holds to the proof that a certificate states. */
#ifndef SC_SOLVE_EVIDENCE_H
#define SC_SOLVE_EVIDENCE_H

#include "solve/result.h"

/* Takes over the evidence for the bounds, once no worker runs. These return false when out of memory. */
bool sc_result_take_evidence(sumcolor_result *result, sc_roster *roster, sc_certificate *first_cover);
/* Lends the proof of a solve that is under way, with the incumbent locked. It may also fail if that is
 * changing. */
typedef void sc_proof_fn(void *context, const sc_proof *proof, int64_t bound);
bool sc_show_present_proof(sc_roster *roster, const sc_certificate *first_cover, sc_proof_fn *show,
                           void *context);

#endif

/* Certificates as JSON. They can be large and are written against a deadline, so they are printed directly.
 */
#ifndef SC_IO_CERTIFICATE_WRITE_H
#define SC_IO_CERTIFICATE_WRITE_H

#include "model/certificate.h"
#include "model/graph.h"

/* `rules` is their fingerprint, or NULL if there are none. */
sumcolor_status sc_write_certificate(const sumcolor_graph *graph, const uint64_t *rules,
                                     const sc_proof *proof, int64_t lower_bound, const char *path,
                                     sumcolor_error *error);

void sc_print_certificate(FILE *stream, const sumcolor_graph *graph, const uint64_t *rules,
                          const sc_proof *proof, int64_t lower_bound);
/* True if the text begins as sc_print_certificate's does. It says nothing of the proof. */
bool sc_opens_as_certificate(const char *text);

#endif

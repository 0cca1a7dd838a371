/* Certificates as JSON. They can be large and are written against a deadline, so they are printed directly.
 */
#ifndef SC_IO_CERTIFICATE_WRITE_H
#define SC_IO_CERTIFICATE_WRITE_H

#include "model/certificate.h"
#include "model/graph.h"

sumcolor_status sc_write_certificate(const sumcolor_graph *graph, const sc_certificate *certificate,
                                     int64_t lower_bound, const char *path, sumcolor_error *error);

#endif

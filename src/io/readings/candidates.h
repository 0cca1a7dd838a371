/* Lists the plausible readings of a file, and keeps the best. */
#ifndef SC_IO_READINGS_CANDIDATES_H
#define SC_IO_READINGS_CANDIDATES_H

#include "io/readings/evidence.h"

enum { SC_KEPT_CANDIDATES = 16 };

typedef struct sc_candidate_reading {
    sc_input_settings settings;
    sc_evidence evidence;
    uint64_t family; /* equal for those that differ only in details */
} sc_candidate_reading;

/* Best first. */
typedef struct sc_candidate_readings {
    sc_candidate_reading list[SC_KEPT_CANDIDATES];
    int32_t count;
} sc_candidate_readings;

/* Keeps to whatever `given` says. `whole` is false if the file is only the start of one. Returns false when
 * out of memory. */
bool sc_list_candidates(const sc_file *file, bool whole, const sc_input_settings *given,
                        sc_candidate_readings *found);
/* Keeps it if it is among the best. */
void sc_admit_candidate(sc_candidate_readings *found, const sc_candidate_reading *candidate);

#endif

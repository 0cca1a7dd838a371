/* Judges a reading by the data. */
#ifndef SC_IO_READINGS_EVIDENCE_H
#define SC_IO_READINGS_EVIDENCE_H

#include "io/readings/pairs.h"

enum { SC_MAX_DECLARED = 8 };

typedef enum sc_gravity {
    SC_FLAWLESS,
    SC_WEAK,     /* it could be as it should, as in a bipartite graph */
    SC_DOUBTFUL, /* it stands only if no other reading does better */
    SC_FATAL,
    SC_AMBIGUOUS /* no data can tell it from another reading */
} sc_gravity;

typedef struct sc_evidence {
    double score;
    const char *flaw; /* the gravest thing that it gets wrong or leaves unexplained, in words; or NULL */
    sc_gravity gravity;
    int32_t usualness; /* above 0 if tables with such cells are usually meant so; the highest applies */
    uint64_t digest;   /* equal for readings that find much the same */
    bool counted;      /* its opening rows count just the vertices that it names */
    int32_t declared_vertices; /* if its opening rows count more than it names */
} sc_evidence;

/* `declared` has the numbers that stand outside the records of a JSON file, and ends with 0. Returns false
 * when out of memory. */
bool sc_judge_reading(const sc_table *table, const sc_reading *reading, const int64_t *declared,
                      sc_evidence *evidence);
bool sc_is_end_mark(const sc_table *table, int32_t row);

#endif

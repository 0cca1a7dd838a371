/* Judges a reading by the data. */
#ifndef SC_IO_READINGS_EVIDENCE_H
#define SC_IO_READINGS_EVIDENCE_H

#include "io/readings/pairs.h"

enum { SC_JUDGED_ROWS = 4000, SC_MAX_DECLARED = 8 };

typedef struct sc_evidence {
    double score;
    const char *flaw; /* the first thing that it gets wrong or leaves unexplained, in words; or NULL */
    bool weak_flaw;   /* that could be as it should, as in a bipartite graph */
    uint64_t digest;  /* equal for readings that find much the same */
    double edges;     /* an upper estimate */
    int32_t declared_vertices; /* if its opening rows count more than it names */
} sc_evidence;

/* `declared` has the numbers that stand outside the records of a JSON file, and ends with 0. Returns false
 * when out of memory. */
bool sc_judge_reading(const sc_table *table, const sc_reading *reading, const int64_t *declared,
                      sc_cell_names *names, sc_evidence *evidence);
/* A word that people and programs write for "nothing". */
bool sc_is_filler_word(const char *name);

bool sc_is_end_mark(const sc_table *table, int32_t row);

#endif

/* The parts of the judge. Each adds points for the ways in which the data fit a reading, and notes its flaws.
 */
#ifndef SC_IO_READINGS_FLAWS_H
#define SC_IO_READINGS_FLAWS_H

#include "io/readings/census.h"
#include "io/readings/evidence.h"

enum { SC_FLAW_COST = 5, SC_TELLING_ROWS = 4 };

void sc_judge_edges(const sc_census *census, sc_evidence *evidence);
void sc_judge_groups(const sc_census *census, sc_evidence *evidence);
void sc_judge_columns(const sc_census *census, sc_evidence *evidence);
void sc_judge_ends(const sc_census *census, const int64_t *outside, sc_evidence *evidence);

static inline void sc_note_flaw(sc_evidence *evidence, sc_gravity gravity, bool found, const char *flaw) {
    evidence->score -= found ? SC_FLAW_COST : 0;
    evidence->flaw = found && gravity > evidence->gravity ? flaw : evidence->flaw;
    evidence->gravity = found ? SC_MAX(evidence->gravity, gravity) : evidence->gravity;
}

static inline void sc_doubt(sc_evidence *evidence, bool found, const char *flaw) {
    sc_note_flaw(evidence, SC_DOUBTFUL, found, flaw);
}

static inline double sc_share(int64_t part, int64_t whole) {
    return (double)part / (double)SC_MAX(whole, 1);
}

#endif

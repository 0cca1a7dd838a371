/* Chooses among a few settings by what each has lately gained for its work. */
#ifndef SC_ENGINES_SHARED_BANDIT_H
#define SC_ENGINES_SHARED_BANDIT_H

#include "core/random.h"

enum { SC_MAX_ARMS = 4 };

/* Ready for use when zeroed. */
typedef struct sc_bandit {
    double gain[SC_MAX_ARMS], ticks[SC_MAX_ARMS];
    int32_t arm; /* the last one chosen */
} sc_bandit;

/* Each of the `arms` is tried once, in order. After that even the worst keeps a chance. */
int32_t sc_bandit_choose(sc_bandit *bandit, int32_t arms, sc_random *random);
void sc_bandit_record(sc_bandit *bandit, int64_t gain, int64_t ticks);

#endif

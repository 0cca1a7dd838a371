#include "engines/shared/bandit.h"

#include <math.h>

/* Gains shrink as a search goes on, so old ones must fade fast. */
static const double MEMORY = 0.6, FADING = 0.95, LEAST_CHANCE = 0.08;

int32_t sc_bandit_choose(sc_bandit *bandit, int32_t arms, sc_random *random) {
    double chance[SC_MAX_ARMS] = {0}, best = 1e-30, total = 0;
    for (bandit->arm = 0; bandit->arm < arms; bandit->arm++) {
        if (bandit->ticks[bandit->arm] == 0)
            return bandit->arm;
        best = fmax(best, bandit->gain[bandit->arm] / bandit->ticks[bandit->arm]);
    }
    for (int32_t arm = 0; arm < arms; arm++) {
        const double relative = bandit->gain[arm] / bandit->ticks[arm] / best;
        chance[arm] = LEAST_CHANCE + relative * relative;
        total += chance[arm];
    }
    double spin = total * sc_random_unit(random);
    for (bandit->arm = 0; bandit->arm < arms - 1 && spin >= chance[bandit->arm]; bandit->arm++)
        spin -= chance[bandit->arm];
    return bandit->arm;
}

void sc_bandit_record(sc_bandit *bandit, int64_t gain, int64_t ticks) {
    for (int32_t arm = 0; arm < SC_MAX_ARMS; arm++)
        bandit->gain[arm] *= FADING;
    bandit->gain[bandit->arm] = MEMORY * bandit->gain[bandit->arm] + (double)gain;
    bandit->ticks[bandit->arm] = MEMORY * bandit->ticks[bandit->arm] + (double)ticks + 1;
}

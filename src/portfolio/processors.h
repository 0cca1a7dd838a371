/* How many threads to use when the user does not say. */
#ifndef SC_PORTFOLIO_PROCESSORS_H
#define SC_PORTFOLIO_PROCESSORS_H

#include <stdint.h>

/* OMP_NUM_THREADS, or else the processors that affinity and the cgroup quota allow. */
int32_t sc_default_threads(void);
/* The tightest quota, rounded up to whole processors, on the cgroup `group` mounted at `root` or any above
 * it; or INT32_MAX. Reads both versions of the cgroup interface. */
int32_t sc_cgroup_processors(const char *root, const char *group);

#endif

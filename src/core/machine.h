/* What the machine, and the limits that this process runs under, allow. */
#ifndef SC_CORE_MACHINE_H
#define SC_CORE_MACHINE_H

#include <stdbool.h>
#include <stdint.h>

enum { SC_MAX_THREADS = 256 };

/* OMP_NUM_THREADS, or else the processors that affinity and the cgroup quota allow. */
int32_t sc_default_threads(void);
/* False for a value of that variable that OpenMP ignores. It may be NULL. */
bool sc_is_thread_count(const char *setting);
/* In bytes: the least of the physical memory, the cgroup's limit and the limit on the address space. */
uint64_t sc_machine_memory(void);
/* What this process may still reserve, touched or not, under its resource limits; or UINT64_MAX. */
uint64_t sc_address_space_left(void);

/* The tightest limit on the cgroup `group` mounted at `root` or any above it; or INT64_MAX. Both versions of
 * the cgroup interface are read, and a quota is rounded up to whole processors. */
int64_t sc_cgroup_processors(const char *root, const char *group);
int64_t sc_cgroup_memory(const char *root, const char *group);

#endif

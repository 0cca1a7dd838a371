#include "core/machine.h"

#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "core/numbers.h"

enum { PATH_SIZE = 1024 };

/* The first `count` numbers in a file; 0 for each that is missing. */
static void read_numbers(const char *folder, const char *name, long long *numbers, int count) {
    char path[2 * PATH_SIZE], line[128] = "", *rest = line;
    snprintf(path, sizeof path, "%s/%s", folder, name);
    FILE *file = fopen(path, "r");
    if (file) {
        if (!fgets(line, sizeof line, file))
            line[0] = '\0';
        fclose(file);
    }
    for (int i = 0; i < count; i++)
        numbers[i] = strtoll(rest, &rest, 10);
}

static int64_t quota_in(const char *folder) {
    long long quota[2];
    read_numbers(folder, "cpu.max", quota, 2);
    if (quota[0] <= 0) {
        read_numbers(folder, "cpu.cfs_quota_us", quota, 1);
        read_numbers(folder, "cpu.cfs_period_us", quota + 1, 1);
    }
    return quota[0] > 0 && quota[1] > 0 ? (quota[0] - 1) / quota[1] + 1 : INT64_MAX;
}

static int64_t memory_in(const char *folder) {
    long long limit = 0;
    read_numbers(folder, "memory.max", &limit, 1);
    if (limit <= 0)
        read_numbers(folder, "memory.limit_in_bytes", &limit, 1);
    return limit > 0 ? limit : INT64_MAX;
}

static int64_t tightest(const char *root, const char *group, int64_t (*limit_in)(const char *folder)) {
    char folder[PATH_SIZE];
    snprintf(folder, sizeof folder, "%s%s", root, group);
    int64_t least = INT64_MAX;
    for (char *cut = folder + strlen(folder); cut && cut >= folder + strlen(root);
         cut = strrchr(folder, '/')) {
        *cut = '\0';
        const int64_t limit = limit_in(folder);
        least = SC_MIN(least, limit);
    }
    return least;
}

int64_t sc_cgroup_processors(const char *root, const char *group) {
    return tightest(root, group, quota_in);
}

int64_t sc_cgroup_memory(const char *root, const char *group) {
    return tightest(root, group, memory_in);
}

/* A line of /proc/self/cgroup is "0::/group", or "7:cpu,cpuacct:/group" in version 1. */
static bool has_controller(const char *line, const char *group, const char *controller) {
    const char *at = strstr(line, controller);
    while (at && at < group && !(at > line && strchr(":,", at[-1]) && strchr(":,", at[strlen(controller)])))
        at = strstr(at + 1, controller);
    return at && at < group;
}

static int64_t own_limit(const char *controller, int64_t (*limit_of)(const char *root, const char *group)) {
    int64_t least = INT64_MAX;
    FILE *groups = fopen("/proc/self/cgroup", "r");
    if (!groups)
        return least;
    for (char line[PATH_SIZE]; fgets(line, sizeof line, groups);) {
        line[strcspn(line, "\n")] = '\0';
        const char *group = strchr(line, '/');
        const bool unified = strncmp(line, "0::", 3) == 0;
        if (group && (unified || has_controller(line, group, controller))) {
            char root[64];
            snprintf(root, sizeof root, "/sys/fs/cgroup%s%s", unified ? "" : "/", unified ? "" : controller);
            const int64_t limit = limit_of(root, group);
            least = SC_MIN(least, limit);
        }
    }
    fclose(groups);
    return least;
}

bool sc_is_thread_count(const char *setting) {
    char *end = NULL;
    return setting && strtol(setting, &end, 10) > 0 && strchr(",", end[strspn(end, " \t")]);
}

int32_t sc_default_threads(void) {
    const bool chosen = sc_is_thread_count(getenv("OMP_NUM_THREADS"));
    const int64_t quota = chosen ? INT64_MAX : own_limit("cpu", sc_cgroup_processors),
                  threads = omp_get_max_threads();
    return (int32_t)SC_MIN(SC_MIN(threads, quota), SC_MAX_THREADS);
}

uint64_t sc_machine_memory(void) {
    const long pages = sysconf(_SC_PHYS_PAGES), page = sysconf(_SC_PAGESIZE);
    uint64_t least = (uint64_t)own_limit("memory", sc_cgroup_memory);
    struct rlimit space;
    if (pages > 0 && page > 0)
        least = SC_MIN(least, (uint64_t)pages * (uint64_t)page);
    if (getrlimit(RLIMIT_AS, &space) == 0)
        least = SC_MIN(least, (uint64_t)space.rlim_cur);
    return least;
}

static uint64_t left_under(int resource, long long pages_used) {
    const uint64_t used = (uint64_t)pages_used * (uint64_t)sysconf(_SC_PAGESIZE);
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return UINT64_MAX;
    return limit.rlim_cur > used ? limit.rlim_cur - used : 0;
}

uint64_t sc_address_space_left(void) {
    enum { ALL_PAGES = 0, DATA_PAGES = 5, FIELDS };
    long long pages[FIELDS];
    read_numbers("/proc/self", "statm", pages, FIELDS);
    const uint64_t all = left_under(RLIMIT_AS, pages[ALL_PAGES]),
                   data = left_under(RLIMIT_DATA, pages[DATA_PAGES]);
    return SC_MIN(all, data);
}

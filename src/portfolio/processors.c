#include "portfolio/processors.h"

#include <omp.h>
#include <stdio.h>
#include <stdlib.h>

#include "portfolio/settings.h"

enum { PATH_SIZE = 1024 };

/* The first two numbers in a file; 0 for each that is missing. */
static void read_numbers(const char *folder, const char *name, long long numbers[2]) {
    char path[2 * PATH_SIZE], line[64] = "", *rest = line;
    snprintf(path, sizeof path, "%s/%s", folder, name);
    FILE *file = fopen(path, "r");
    if (file) {
        if (!fgets(line, sizeof line, file))
            line[0] = '\0';
        fclose(file);
    }
    numbers[0] = strtoll(line, &rest, 10);
    numbers[1] = strtoll(rest, NULL, 10);
}

static int32_t quota_in(const char *folder) {
    long long quota[3];
    read_numbers(folder, "cpu.max", quota);
    if (quota[0] <= 0) {
        read_numbers(folder, "cpu.cfs_quota_us", quota);
        read_numbers(folder, "cpu.cfs_period_us", quota + 1);
    }
    return quota[0] > 0 && quota[1] > 0 ? (int32_t)SC_MIN((quota[0] - 1) / quota[1] + 1, INT32_MAX)
                                        : INT32_MAX;
}

int32_t sc_cgroup_processors(const char *root, const char *group) {
    char folder[PATH_SIZE];
    snprintf(folder, sizeof folder, "%s%s", root, group);
    int32_t least = INT32_MAX;
    for (char *cut = folder + strlen(folder); cut && cut >= folder + strlen(root);
         cut = strrchr(folder, '/')) {
        *cut = '\0';
        const int32_t quota = quota_in(folder);
        least = SC_MIN(least, quota);
    }
    return least;
}

static int32_t own_quota(void) {
    int32_t least = INT32_MAX;
    FILE *groups = fopen("/proc/self/cgroup", "r");
    if (!groups)
        return least;
    for (char line[PATH_SIZE]; fgets(line, sizeof line, groups);) {
        line[strcspn(line, "\n")] = '\0';
        const char *group = strchr(line, '/');
        const bool unified = strncmp(line, "0::", 3) == 0;
        if (group && (unified || strstr(line, ":cpu,") || strstr(line, ":cpu:") || strstr(line, ",cpu:"))) {
            const int32_t quota =
                sc_cgroup_processors(unified ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu", group);
            least = SC_MIN(least, quota);
        }
    }
    fclose(groups);
    return least;
}

int32_t sc_default_threads(void) {
    const int32_t quota = getenv("OMP_NUM_THREADS") ? INT32_MAX : own_quota();
    const int32_t threads = omp_get_max_threads();
    return SC_MIN(SC_MIN(threads, quota), SC_MAX_THREADS);
}

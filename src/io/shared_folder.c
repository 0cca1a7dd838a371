#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for O_TMPFILE
#include "io/shared_folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "core/random.h"

static const char DRAFT[] = ".draft-XXXXXX";
enum { ABANDONED_SECONDS = 3600 };

sc_path sc_path_in(const char *folder, const char *name) {
    sc_path path;
    snprintf(path.text, sizeof path.text, "%.1100s/%.255s", folder, name);
    return path;
}

bool sc_make_folder(const char *path) {
    sc_path parent = sc_path_in(path, "");
    struct stat status;
    for (char *slash = parent.text; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        if (mkdir(parent.text, 0777) != 0 && errno != EEXIST && stat(parent.text, &status) != 0)
            return mkdir(parent.text, 0777) == 0;
    }
    return access(parent.text, W_OK) == 0;
}

static bool fill(int descriptor, const char *data, size_t size, bool durable) {
    for (ssize_t count = 0; size > 0; data += count, size -= (size_t)count)
        if ((count = write(descriptor, data, size)) < 0) {
            if (errno != EINTR)
                return false;
            count = 0;
        }
    return !durable || fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
}

/* A file without a name leaves nothing behind if the process is killed. Not every file system has them. */
static bool publish_unnamed(const char *folder, const char *path, const void *data, size_t size,
                            bool durable) {
    const int descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return false;
    char own[64];
    snprintf(own, sizeof own, "/proc/self/fd/%d", descriptor);
    const bool linked = fill(descriptor, data, size, durable) &&
                        linkat(AT_FDCWD, own, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
    close(descriptor);
    return linked;
}

static bool publish_draft(const char *folder, const char *path, const void *data, size_t size, bool durable) {
    sc_path draft = sc_path_in(folder, DRAFT);
    struct stat status;
    const int descriptor = mkostemp(draft.text, O_CLOEXEC);
    if (descriptor < 0)
        return false;
    if (stat(folder, &status) == 0)
        fchmod(descriptor, status.st_mode & 0666);
    const bool filled = fill(descriptor, data, size, durable), closed = close(descriptor) == 0;
    bool placed = filled && closed && link(draft.text, path) == 0;
    /* Where there are no links, two that start at the same moment may get the same seed. */
    if (filled && closed && !placed && errno != EEXIST)
        placed = rename(draft.text, path) == 0;
    const int cause = errno;
    unlink(draft.text);
    errno = cause;
    return placed;
}

bool sc_publish(const char *folder, const char *name, const void *data, size_t size, bool durable) {
    const sc_path path = sc_path_in(folder, name);
    if (!publish_unnamed(folder, path.text, data, size, durable) &&
        !publish_draft(folder, path.text, data, size, durable))
        return false;
    const int descriptor = durable ? open(folder, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
    return true;
}

static bool is_draft(const char *name) {
    const char *ending = strrchr(name, '.');
    return name[0] == '.' || (ending && (strcmp(ending, ".tmp") == 0 || strcmp(ending, ".part") == 0));
}

void sc_list_folder(const char *folder, sc_names *names) {
    sc_names_free(names);
    *names = (sc_names){0};
    DIR *listing = opendir(folder);
    if (!listing)
        return;
    struct stat status;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (!is_draft(entry->d_name) &&
            (entry->d_type == DT_REG ||
             (fstatat(dirfd(listing), entry->d_name, &status, 0) == 0 && S_ISREG(status.st_mode))))
            sc_names_add(names, entry->d_name, strlen(entry->d_name));
    closedir(listing);
}

bool sc_folder_has_other(const char *folder, const char *const *known, sc_path *other) {
    DIR *listing = opendir(folder);
    bool found = false;
    for (const struct dirent *entry; listing && !found && (entry = readdir(listing));) {
        found = entry->d_name[0] != '.';
        for (const char *const *name = known; *name; name++)
            found &= strcmp(entry->d_name, *name) != 0;
        snprintf(other->text, sizeof other->text, "%s", entry->d_name);
    }
    if (listing)
        closedir(listing);
    return found;
}

uint64_t sc_digest_file(const char *path, uint64_t most_bytes) {
    uint64_t words[512], digest = 0;
    FILE *file = fopen(path, "rb");
    for (size_t count; file && most_bytes > 0 &&
                       (count = fread(memset(words, 0, sizeof words), 1, sizeof words, file)) > 0;) {
        for (size_t i = 0; i < sizeof words / sizeof *words; i++)
            digest = sc_mix(digest + words[i]);
        digest += count;
        most_bytes -= count < most_bytes ? count : most_bytes;
    }
    if (file)
        fclose(file);
    return digest;
}

/* Nothing removes a file only if it is unchanged. Under a name of our own, though, nobody can replace it. */
void sc_remove_unchanged(const char *folder, const char *name, uint64_t digest, const char *own_name) {
    const sc_path path = sc_path_in(folder, name), taken = sc_path_in(folder, own_name);
    if (rename(path.text, taken.text) == 0 && sc_digest_file(taken.text, UINT64_MAX) == digest)
        unlink(taken.text);
}

void sc_sweep_folder(const char *folder) {
    DIR *listing = opendir(folder);
    if (!listing)
        return;
    struct stat status;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (strlen(entry->d_name) == strlen(DRAFT) &&
            strncmp(entry->d_name, DRAFT, strcspn(DRAFT, "X")) == 0 &&
            fstatat(dirfd(listing), entry->d_name, &status, 0) == 0 &&
            status.st_mtime < time(NULL) - ABANDONED_SECONDS)
            unlinkat(dirfd(listing), entry->d_name, 0);
    closedir(listing);
}

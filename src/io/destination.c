#include "io/destination.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/fs.h>
#include <sys/ioctl.h>
#endif

enum { MAX_LINKS = 40 };

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* N if the target is /dev/fd/N under any name, and otherwise -1. */
static int descriptor_named(const sc_destination *destination) {
    const char *base = base_name(destination->target);
    char folder[PATH_MAX], own[PATH_MAX];
    if (!*base || base[strspn(base, "0123456789")] || strlen(base) > 9 ||
        !realpath(destination->folder, folder))
        return -1;
    const bool listed = realpath("/dev/fd", own) && strcmp(folder, own) == 0;
    return listed || (realpath("/proc/self/fd", own) && strcmp(folder, own) == 0)
               ? (int)strtol(base, NULL, 10)
               : -1;
}

static bool follow_links(sc_destination *destination, const char *path) {
    char *target = destination->target, link[PATH_MAX];
    size_t kept = 0;
    for (int links = 0; links < MAX_LINKS; links++) {
        errno = ENAMETOOLONG;
        if ((size_t)snprintf(target + kept, PATH_MAX - kept, "%s", links ? link : path) >= PATH_MAX - kept)
            return false;
        kept = (size_t)(base_name(target) - target);
        snprintf(destination->folder, PATH_MAX, "%.*s", kept ? (int)kept : 1, kept ? target : ".");
        destination->descriptor = descriptor_named(destination);
        const ssize_t length = destination->descriptor < 0 ? readlink(target, link, sizeof link - 1) : -1;
        if (length < 0)
            return true;
        link[length] = '\0';
        kept = link[0] == '/' ? 0 : kept;
    }
    errno = ELOOP;
    return false;
}

/* Files can be added to an append-only folder, but never renamed or removed. */
static bool is_append_only(const char *folder) {
    int flags = 0;
#ifdef FS_IOC_GETFLAGS
    const int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    flags = descriptor >= 0 && ioctl(descriptor, FS_IOC_GETFLAGS, &flags) == 0 ? flags & FS_APPEND_FL : 0;
    if (descriptor >= 0)
        close(descriptor);
#else
    (void)folder;
#endif
    return flags != 0;
}

bool sc_find_destination(sc_destination *destination, const char *path) {
    if (!follow_links(destination, path))
        return false;
    const struct stat *status = &destination->status;
    destination->exists = stat(path, &destination->status) == 0;
    if (destination->descriptor >= 0) {
        destination->way = SC_TO_DESCRIPTOR;
        const int flags = fcntl(destination->descriptor, F_GETFL);
        errno = EBADF;
        return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY;
    }
    if (!destination->exists && errno != ENOENT)
        return false;
    errno = destination->exists ? EISDIR : ENOENT;
    if (path[0] == '\0' || (destination->exists && (S_ISDIR(status->st_mode) || access(path, W_OK) != 0)))
        return false;
    const bool folder_open = access(destination->folder, W_OK | X_OK) == 0;
    if (!destination->exists && !folder_open)
        return false;
    /* Only root can give a new file away. That also covers a sticky folder, such as /tmp. */
    const bool loses_owner = destination->exists && status->st_uid != geteuid() && geteuid() != 0;
    destination->way = destination->exists && !S_ISREG(status->st_mode)                     ? SC_TO_STREAM
                       : !folder_open || loses_owner || is_append_only(destination->folder) ? SC_IN_PLACE
                                                                                            : SC_BY_RENAMING;
    return true;
}

static bool same_inode(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool sumcolor_same_file(const char *first, const char *second) {
    sc_destination a, b;
    a.exists = stat(first, &a.status) == 0;
    b.exists = stat(second, &b.status) == 0;
    if (a.exists || b.exists)
        return a.exists && b.exists && S_ISREG(a.status.st_mode) && same_inode(&a.status, &b.status);
    return follow_links(&a, first) && follow_links(&b, second) &&
           strcmp(base_name(a.target), base_name(b.target)) == 0 && stat(a.folder, &a.status) == 0 &&
           stat(b.folder, &b.status) == 0 && same_inode(&a.status, &b.status);
}

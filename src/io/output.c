#include "io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/control.h"
#include "core/text.h"
#include "io/destination.h"

/* A signal ends a write to a pipe only if nothing has been read from it for this long. */
static const double STALLED_SECONDS = 0.4;

enum { TEMPORARY_SIZE = PATH_MAX + 64, MAX_ATTEMPTS = 1000 };

static sumcolor_status cannot_write(const char *path, sumcolor_error *error) {
    return SC_FAIL(error, SUMCOLOR_WRITE_FAILED, "%s: cannot write: %s", path,
                   errno == EINTR ? "interrupted while nothing was reading it" : strerror(errno));
}

static bool write_all(int descriptor, const char *data, size_t size) {
    for (double progressed = sc_now(); size > 0;) {
        const ssize_t count = write(descriptor, data, size);
        if (count < 0 && errno == EAGAIN &&
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1) >= 0)
            continue;
        if (count < 0 && (errno != EINTR || sc_now() - progressed > STALLED_SECONDS))
            return false;
        if (count > 0) {
            progressed = sc_now();
            data += count;
            size -= (size_t)count;
        }
    }
    return true;
}

/* Some file systems cannot sync, and have done all that they can. */
static bool sync_file(int descriptor) {
    return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
}

/* Keeps the first failure in errno. */
static bool close_after(bool written, int descriptor) {
    const int cause = errno;
    const bool closed = descriptor >= 0 && close(descriptor) == 0;
    errno = written ? errno : cause;
    return written && closed;
}

static bool write_to_stream(const char *path, const void *data, size_t size) {
    const double began = sc_now();
    int descriptor = -1;
    do
        descriptor = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    while (descriptor < 0 && errno == EINTR && sc_now() - began <= STALLED_SECONDS);
    return close_after(descriptor >= 0 && write_all(descriptor, data, size), descriptor);
}

/* The room is claimed before anything is overwritten, so a full disk leaves the old contents. */
static bool write_in_place(const sc_destination *destination, const void *data, size_t size) {
    const int descriptor = open(destination->target, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    const int refusal = descriptor < 0 ? errno : size > 0 ? posix_fallocate(descriptor, 0, (off_t)size) : 0;
    const bool roomy = descriptor >= 0 && refusal != ENOSPC && refusal != EFBIG && refusal != EDQUOT;
    if (descriptor >= 0 && !roomy &&
        ftruncate(descriptor, destination->exists ? destination->status.st_size : 0) != 0)
        return close_after(false, descriptor);
    errno = refusal;
    return close_after(roomy && write_all(descriptor, data, size) &&
                           ftruncate(descriptor, (off_t)size) == 0 && sync_file(descriptor),
                       descriptor);
}

/* It gets the old file's owner and mode; errno is EPERM if it cannot. */
static int create_temporary(const sc_destination *destination, char name[TEMPORARY_SIZE]) {
    const struct stat *old = &destination->status;
    int descriptor = -1;
    errno = EEXIST;
    for (int attempt = 0; descriptor < 0 && errno == EEXIST && attempt < MAX_ATTEMPTS; attempt++) {
        snprintf(name, TEMPORARY_SIZE, "%s/.sumcolor-%ld-%d.tmp", destination->folder, (long)getpid(),
                 attempt);
        descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, destination->exists ? 0600 : 0666);
    }
    struct stat made;
    if (descriptor < 0 || !destination->exists || fstat(descriptor, &made) != 0)
        return descriptor;
    if ((made.st_uid == old->st_uid && made.st_gid == old->st_gid) ||
        fchown(descriptor, old->st_uid, old->st_gid) == 0) {
        fchmod(descriptor, old->st_mode & 0777);
        return descriptor;
    }
    close(descriptor);
    unlink(name);
    errno = EPERM;
    return -1;
}

/* Such as a file that is mounted into a container. */
static bool may_overwrite_instead(const sc_destination *destination) {
    return destination->exists &&
           (errno == EPERM || errno == EACCES || errno == EBUSY || errno == EXDEV || errno == EROFS);
}

static bool write_by_renaming(const sc_destination *destination, const void *data, size_t size) {
    char name[TEMPORARY_SIZE];
    const int descriptor = create_temporary(destination, name);
    if (descriptor >= 0 &&
        close_after(write_all(descriptor, data, size) && sync_file(descriptor), descriptor) &&
        rename(name, destination->target) == 0) {
        const int folder = open(destination->folder, O_RDONLY | O_CLOEXEC);
        close_after(folder >= 0 && sync_file(folder), folder); /* the file is whole either way */
        return true;
    }
    const int cause = errno;
    if (descriptor >= 0)
        unlink(name);
    errno = cause;
    return may_overwrite_instead(destination) && write_in_place(destination, data, size);
}

sumcolor_status sumcolor_output_write(const char *path, const void *data, size_t size,
                                      sumcolor_error *error) {
    sc_destination destination;
    bool written = sc_find_destination(&destination, path);
    if (written && destination.way == SC_TO_DESCRIPTOR)
        written = write_all(destination.descriptor, data, size);
    else if (written && destination.way == SC_TO_STREAM)
        written = write_to_stream(path, data, size);
    else if (written)
        written =
            (destination.way == SC_IN_PLACE ? write_in_place : write_by_renaming)(&destination, data, size);
    return written ? SUMCOLOR_OK : cannot_write(path, error);
}

sumcolor_status sumcolor_output_check(const char *path, bool *replaceable, sumcolor_error *error) {
    sc_destination destination;
    *replaceable = false;
    if (!sc_find_destination(&destination, path))
        return cannot_write(path, error);
    if (destination.way != SC_BY_RENAMING)
        return SUMCOLOR_OK;
    char name[TEMPORARY_SIZE];
    const int descriptor = create_temporary(&destination, name);
    if (descriptor < 0)
        return may_overwrite_instead(&destination) ? SUMCOLOR_OK : cannot_write(path, error);
    close(descriptor);
    unlink(name);
    *replaceable = true;
    return SUMCOLOR_OK;
}

sumcolor_status sc_output_open(sc_output *output, const char *path, sumcolor_error *error) {
    *output = (sc_output){.path = path};
    output->stream = open_memstream(&output->data, &output->size);
    return output->stream ? SUMCOLOR_OK : SC_NO_MEMORY(error);
}

sumcolor_status sc_output_commit(sc_output *output, sumcolor_error *error) {
    const bool composed = !ferror(output->stream), closed = fclose(output->stream) == 0;
    const sumcolor_status status =
        composed && closed && output->data
            ? sumcolor_output_write(output->path, output->data, output->size, error)
            : SC_NO_MEMORY(error);
    free(output->data);
    return status;
}

void sc_print_number(FILE *stream, const char *before, int64_t number) {
    char digits[SC_DIGITS_SIZE];
    const char *first = sc_write_digits(digits, number);
    for (; *before; before++)
        putc_unlocked(*before, stream);
    for (; first < digits + SC_DIGITS_SIZE; first++)
        putc_unlocked(*first, stream);
}

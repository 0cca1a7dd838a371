#include "io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static sumcolor_status cannot_write(const char *path, sumcolor_error *error) {
    return SC_FAIL(error, SUMCOLOR_WRITE_FAILED, "%s: cannot write: %s", path, strerror(errno));
}

/* /dev/stdout and its kin may lead to a regular file that the shell holds open, which must not be replaced.
 */
static bool is_stream(const char *path) {
    struct stat status;
    return strncmp(path, "/dev/std", 8) == 0 || strncmp(path, "/dev/fd/", 8) == 0 ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

static int create_temporary(sc_output *output) {
    struct stat old;
    const bool exists = stat(output->target, &old) == 0;
    if (output->target[0] == '\0' || (exists && S_ISDIR(old.st_mode))) {
        errno = exists ? EISDIR : ENOENT;
        return -1;
    }
    if (exists && access(output->target, W_OK) != 0)
        return -1;
    int descriptor = -1;
    errno = EEXIST;
    for (int attempt = 0; descriptor < 0 && errno == EEXIST && attempt < 1000; attempt++) {
        snprintf(output->temporary, sizeof output->temporary, "%s.%ld-%d.tmp", output->target, (long)getpid(),
                 attempt);
        descriptor = open(output->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    if (descriptor >= 0 && exists)
        fchmod(descriptor, old.st_mode & 0777);
    return descriptor;
}

sumcolor_status sc_output_open(sc_output *output, const char *path, sumcolor_error *error) {
    output->path = path;
    output->temporary[0] = '\0';
    if (!realpath(path, output->target))
        snprintf(output->target, sizeof output->target, "%s", path);
    const int descriptor =
        is_stream(path) ? open(path, O_WRONLY | O_APPEND | O_CLOEXEC) : create_temporary(output);
    if (descriptor < 0)
        return cannot_write(path, error);
    output->stream = fdopen(descriptor, "w");
    if (output->stream)
        return SUMCOLOR_OK;
    close(descriptor);
    unlink(output->temporary);
    return SC_NO_MEMORY(error);
}

sumcolor_status sc_output_commit(sc_output *output, sumcolor_error *error) {
    const bool written = !ferror(output->stream), closed = fclose(output->stream) == 0;
    if (written && closed && (!output->temporary[0] || rename(output->temporary, output->target) == 0))
        return SUMCOLOR_OK;
    const sumcolor_status status = cannot_write(output->path, error);
    unlink(output->temporary);
    return status;
}

sumcolor_status sumcolor_output_check(const char *path, bool *replaceable, sumcolor_error *error) {
    *replaceable = !is_stream(path);
    if (!*replaceable)
        return access(path, W_OK) == 0 ? SUMCOLOR_OK : cannot_write(path, error);
    sc_output trial;
    const sumcolor_status status = sc_output_open(&trial, path, error);
    if (status)
        return status;
    fclose(trial.stream);
    unlink(trial.temporary);
    return SUMCOLOR_OK;
}

sumcolor_status sumcolor_output_write(const char *path, const void *data, size_t size,
                                      sumcolor_error *error) {
    sc_output output;
    const sumcolor_status status = sc_output_open(&output, path, error);
    if (status)
        return status;
    fwrite(data, 1, size, output.stream);
    return sc_output_commit(&output, error);
}

void sc_print_number(FILE *stream, const char *before, int64_t number) {
    char text[24], *first = text + sizeof text;
    uint64_t magnitude = number < 0 ? -(uint64_t)number : (uint64_t)number;
    do
        *--first = (char)('0' + magnitude % 10);
    while ((magnitude /= 10) > 0);
    if (number < 0)
        *--first = '-';
    for (; *before; before++)
        putc_unlocked(*before, stream);
    for (; first < text + sizeof text; first++)
        putc_unlocked(*first, stream);
}

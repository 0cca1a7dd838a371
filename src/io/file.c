#include "io/file.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/pages.h"

void sc_file_free(sc_file *file) {
    free(file->data);
    file->data = NULL;
}

sumcolor_status sc_file_overdue(const sc_file *file, sumcolor_error *error) {
    if ((file->size < SC_FILE_CHUNK && !file->slow) || !sc_reading_overdue(file->control))
        return SUMCOLOR_OK;
    return SC_FAIL(error, SUMCOLOR_STOPPED, "%s: %s before it was read, so there is no coloring", file->name,
                   atomic_load(&file->control->cancelled) ? "interrupted" : "the time limit passed");
}

sumcolor_status sc_file_grow(sc_file *file, sumcolor_error *error) {
    if (file->size > file->limit)
        return SC_BAD_INPUT(error, "%s: its contents are larger than the limit of %zu MiB", file->name,
                            file->limit >> 20);
    size_t end = file->size;
    while (end > file->scanned && file->data[end - 1] != '\n' && file->data[end - 1] != '\r')
        end--;
    file->line_start = end > file->scanned ? end : file->line_start;
    file->scanned = file->size;
    if (file->size - file->line_start > SC_LONGEST_LINE)
        return SC_BAD_INPUT(error, "%s: a line is longer than the limit of %d MiB", file->name,
                            SC_LONGEST_LINE >> 20);
    if (file->capacity <= file->size + SC_FILE_CHUNK) {
        const size_t capacity = file->size + file->size / 4 + SC_FILE_CHUNK + 1;
        char *data = sc_realloc_large(file->data, capacity);
        if (!data)
            return SC_FAIL(error, SUMCOLOR_NO_MEMORY, "%s: out of memory while reading", file->name);
        file->data = data;
        file->capacity = capacity;
    }
    file->data[file->size] = '\0';
    return sc_file_overdue(file, error);
}

/* Waits in short spells, so that a silent pipe cannot outlast the time limit or a signal. */
static sumcolor_status read_all(sc_file *file, int descriptor, sumcolor_error *error) {
    for (int64_t tries = 0;; tries++) {
        file->slow = tries > 4;
        const sumcolor_status status = sc_file_grow(file, error);
        if (status)
            return status;
        struct pollfd ready = {.fd = descriptor, .events = POLLIN};
        if (poll(&ready, 1, 10) <= 0)
            continue;
        const ssize_t count = read(descriptor, file->data + file->size, SC_FILE_CHUNK);
        if (count == 0)
            return SUMCOLOR_OK;
        if (count > 0)
            file->size += (size_t)count;
        else if (errno != EINTR && errno != EAGAIN)
            return SC_BAD_INPUT(error, "%s: cannot read: %s", file->name, strerror(errno));
    }
}

sumcolor_status sc_file_read(sc_file *file, const char *path, size_t limit, sumcolor_control *control,
                             sumcolor_error *error) {
    const bool standard_input = strcmp(path, "-") == 0;
    *file = (sc_file){.name = standard_input ? "standard input" : path, .limit = limit, .control = control};
    const int descriptor = standard_input ? STDIN_FILENO : open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0)
        return SC_BAD_INPUT(error, "%s: cannot open: %s", path, strerror(errno));
    const sumcolor_status status = read_all(file, descriptor, error);
    if (!standard_input)
        close(descriptor);
    return status ? status : sc_file_decompress(file, error);
}

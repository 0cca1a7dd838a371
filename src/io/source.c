#include "io/source.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/control.h"
#include "core/numbers.h"
#include "io/packed/archive.h"
#include "io/packed/compression.h"
#include "io/packed/workbook.h"
#include "io/text/decode.h"

enum { MAX_LAYERS = 4 };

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

static sumcolor_status open_archive(sc_file *file, int64_t *index, sumcolor_error *error) {
    sc_names members = {0};
    sumcolor_status status = sc_archive_list(file, &members, error);
    if (!status)
        status = sc_is_workbook(&members) ? sc_workbook_unpack(file, index, error)
                                          : sc_archive_unpack(file, &members, index, error);
    sc_names_free(&members);
    return status;
}

static sumcolor_status unpack(sc_file *file, int64_t *index, sumcolor_error *error) {
    for (int32_t layer = 0; !file->of_cells && (sc_is_compressed(file) || sc_is_archive(file)); layer++) {
        if (layer == MAX_LAYERS)
            return SC_BAD_INPUT(error, "%s: is packed more than the limit of %d layers deep", file->name,
                                MAX_LAYERS);
        const sumcolor_status status =
            sc_is_archive(file) ? open_archive(file, index, error) : sc_decompress(file, error);
        if (status)
            return status;
    }
    return SUMCOLOR_OK;
}

static sumcolor_status read_source(sc_file *file, const char *path, size_t limit, int64_t *index,
                                   const sumcolor_graph *about, sumcolor_control *control,
                                   sumcolor_error *error) {
    const bool standard_input = strcmp(path, "-") == 0;
    limit = control && control->reading.bytes ? (size_t)SC_MIN(limit, control->reading.bytes) : limit;
    *file = (sc_file){
        .name = standard_input ? "standard input" : path, .limit = limit, .control = control, .about = about};
    sc_file_name_type(file, path);
    const char *lent = control && control->lend ? control->lend(path) : NULL;
    if (lent) {
        size_t size = 0;
        while (lent[size])
            size += strlen(lent + size) + 1;
        *file = sc_file_of_cells(file);
        const sumcolor_status status = sc_file_append(file, lent, size, error);
        return status ? status : sc_file_grow(file, error);
    }
    const int descriptor = standard_input ? STDIN_FILENO : open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0)
        return SC_BAD_INPUT(error, "%s: cannot open: %s", path, strerror(errno));
    const sumcolor_status status = read_all(file, descriptor, error);
    if (!standard_input)
        close(descriptor);
    return status ? status : unpack(file, index, error);
}

sumcolor_status sc_source_read(sc_file *file, const char *path, size_t limit, int64_t *index,
                               sumcolor_control *control, sumcolor_error *error) {
    return read_source(file, path, limit, index, NULL, control, error);
}

bool sc_can_read_twice(const char *path, const sumcolor_control *control) {
    struct stat file;
    return (control && control->lend && control->lend(path)) ||
           (stat(path, &file) == 0 && S_ISREG(file.st_mode));
}

sumcolor_status sc_source_read_about(sc_file *file, const char *path, const sumcolor_graph *graph,
                                     sumcolor_control *control, sumcolor_error *error) {
    const sumcolor_status status = read_source(file, path, SC_FILE_LIMIT, NULL, graph, control, error);
    return status ? status : sc_decode(file, error);
}

sumcolor_status sc_source_read_text(sc_file *file, const char *path, size_t limit, sumcolor_control *control,
                                    sumcolor_error *error) {
    const sumcolor_status status = sc_source_read(file, path, limit, NULL, control, error);
    return status ? status : sc_decode(file, error);
}

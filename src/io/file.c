#include "io/file.h"

#include <stdlib.h>

#include "core/ascii.h"
#include "core/numbers.h"
#include "core/pages.h"

sc_file sc_file_like(const sc_file *file) {
    sc_file empty = {
        .name = file->name, .limit = file->limit, .control = file->control, .about = file->about};
    memcpy(empty.extension, file->extension, sizeof empty.extension);
    return empty;
}

void sc_file_free(sc_file *file) {
    free(file->data);
    file->data = NULL;
}

void sc_file_replace(sc_file *file, sc_file other) {
    sc_file_free(file);
    *file = other;
}

void sc_file_name_type(sc_file *file, const char *path) {
    const char *end = path + strlen(path);
    do {
        const char *begin = end;
        while (begin > path && begin[-1] != '.' && begin[-1] != '/')
            begin--;
        const bool found = begin > path && begin[-1] == '.' && end - begin < SC_EXTENSION_SIZE;
        SC_ZERO(file->extension, SC_EXTENSION_SIZE);
        for (const char *at = begin; found && at < end; at++)
            file->extension[at - begin] = sc_lower(*at);
        end = found ? begin - 1 : path;
    } while (sc_file_is(file, "gz xz bz2 zst"));
}

bool sc_file_is(const sc_file *file, const char *extensions) {
    for (const char *at = extensions; *at; at += strspn(at, " ")) {
        const size_t length = strcspn(at, " ");
        if (strlen(file->extension) == length && strncmp(file->extension, at, length) == 0)
            return true;
        at += length;
    }
    return false;
}

sumcolor_status sc_file_needs(const sc_file *file, const char *library, const char *package, const char *what,
                              sumcolor_error *error) {
    return SC_BAD_INPUT(error, "%s: this build lacks %s and cannot read %s; install %s and build again",
                        file->name, library, what, package);
}

sumcolor_status sc_file_overdue(const sc_file *file, sumcolor_error *error) {
    if ((file->size < SC_FILE_CHUNK && !file->slow) || !sc_reading_overdue(file->control))
        return SUMCOLOR_OK;
    return SC_FAIL(error, SUMCOLOR_STOPPED, "%s: %s before it was read, so there is no coloring", file->name,
                   atomic_load(&file->control->cancelled) ? "interrupted" : "the time limit passed");
}

/* Binary DIMACS, archives, JSON, XML and graph6 can all be one long line. This looks at the start of a large
 * file. */
static bool may_be_one_line(const sc_file *file) {
    const char *data = file->data;
    const size_t digits = strspn(data, "0123456789");
    const bool binary_dimacs =
        digits > 0 && strchr("\r\n", data[digits]) && memchr(data, '\0', SC_LONGEST_LINE);
    const bool archive = memcmp(data, "PK\3\4", 4) == 0 || memcmp(data + 257, "ustar", 5) == 0;
    const char first = data[strspn(data, "\xef\xbb\xbf \t\r\n")];
    return file->unlined || binary_dimacs || archive || (first && strchr("{[<~:>", first));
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
    if (file->size - file->line_start > SC_LONGEST_LINE) {
        file->data[file->size] = '\0';
        file->unlined = may_be_one_line(file);
        if (!file->unlined)
            return SC_BAD_INPUT(error, "%s: a line is longer than the limit of %d MiB", file->name,
                                SC_LONGEST_LINE >> 20);
    }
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

sumcolor_status sc_file_append(sc_file *file, const char *data, size_t size, sumcolor_error *error) {
    do {
        const size_t part = SC_MIN(size, (size_t)SC_FILE_CHUNK);
        const sumcolor_status status =
            file->size + part < file->capacity ? SUMCOLOR_OK : sc_file_grow(file, error);
        if (status)
            return status;
        memcpy(file->data + file->size, data, part);
        file->size += part;
        file->data[file->size] = '\0';
        data += part;
        size -= part;
    } while (size > 0);
    return SUMCOLOR_OK;
}

sc_file sc_file_of_cells(const sc_file *file) {
    sc_file empty = sc_file_like(file);
    empty.of_cells = empty.unlined = true;
    return empty;
}

sumcolor_status sc_file_add_cell(sc_file *file, bool first, const char *text, size_t size,
                                 sumcolor_error *error) {
    sumcolor_status status = sc_file_append(file, (char[]){first ? SC_FIRST_CELL : SC_NEXT_CELL}, 1, error);
    status = status ? status : sc_file_append(file, text, size, error);
    return status ? status : sc_file_append(file, "", 1, error);
}

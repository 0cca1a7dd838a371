/* The contents of an input file, in memory. */
#ifndef SC_IO_FILE_H
#define SC_IO_FILE_H

#include "core/control.h"

enum { SC_EXTENSION_SIZE = 24 };

typedef struct sc_file {
    const char *name;                  /* for messages */
    char extension[SC_EXTENSION_SIZE]; /* in lower case, of the innermost file */
    char *data;                        /* followed by a NUL */
    size_t size, capacity;
    size_t line_start, scanned; /* of the last line, as far as it has been looked at */
    size_t limit;               /* on `size` */
    bool slow;                  /* it did not arrive at once; a small file that did is never overdue */
    bool unlined;               /* it is not made of lines, so their limit does not apply */
    /* It holds the cells of a sheet, a frame or JSON, and no text. Each is a mark, its bytes and a NUL, and
     * the mark says whether it begins a row. */
    bool of_cells;
    bool times_as_written; /* it is a sheet of ours, and nobody has edited the days and times beside its slots
                            */
    sumcolor_control *control;
    const sumcolor_graph *about; /* the graph whose names it may hold, or NULL */
} sc_file;

/* An empty file with the same name and limits. */
sc_file sc_file_like(const sc_file *file);
void sc_file_free(sc_file *file);
/* Frees the contents of `file`, and gives it those of `other`. */
void sc_file_replace(sc_file *file, sc_file other);
/* Takes the extension from a path, looking past those of compression. */
void sc_file_name_type(sc_file *file, const char *path);
/* `extensions` are separated by blanks. */
bool sc_file_is(const sc_file *file, const char *extensions);

/* Makes room for at least one more chunk after `size`, unless that breaks a limit or time is up. */
sumcolor_status sc_file_grow(sc_file *file, sumcolor_error *error);
sumcolor_status sc_file_append(sc_file *file, const char *data, size_t size, sumcolor_error *error);
enum { SC_FIRST_CELL = '\n', SC_NEXT_CELL = ',' };
/* An empty file of cells, with the same name and limits. */
sc_file sc_file_of_cells(const sc_file *file);
sumcolor_status sc_file_add_cell(sc_file *file, bool first, const char *text, size_t size,
                                 sumcolor_error *error);
sumcolor_status sc_file_overdue(const sc_file *file, sumcolor_error *error);
/* Says that this build was made without a Debian package, which it needs for `what`. */
sumcolor_status sc_file_needs(const sc_file *file, const char *library, const char *package, const char *what,
                              sumcolor_error *error);

/* A fuzzer's inputs are short, and should cross the ends of chunks too. */
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
enum { SC_FILE_CHUNK = 256 };
#else
enum { SC_FILE_CHUNK = 1 << 20 };
#endif
enum { SC_LONGEST_LINE = 64 << 20 };
/* The limit for graphs and solutions. */
#define SC_FILE_LIMIT (SIZE_MAX > UINT32_MAX ? (size_t)UINT32_MAX + 1 : SIZE_MAX / 4)

#endif

/* A whole input file in memory, decompressed. */
#ifndef SC_IO_FILE_H
#define SC_IO_FILE_H

#include "core/control.h"

typedef struct sc_file {
    const char *name; /* for messages */
    char *data;       /* followed by a NUL */
    size_t size, capacity;
    size_t line_start, scanned; /* of the last line, as far as it has been looked at */
    size_t limit;               /* on `size` */
    bool slow;                  /* it did not arrive at once; a small file that did is never overdue */
    sumcolor_control *control;
} sc_file;

/* Reads `path`, or standard input for "-". The caller frees the file even after a failure. */
sumcolor_status sc_file_read(sc_file *file, const char *path, size_t limit, sumcolor_control *control,
                             sumcolor_error *error);
void sc_file_free(sc_file *file);

/* Makes room for at least one more chunk after `size`, unless that breaks the limit or time is up. */
sumcolor_status sc_file_grow(sc_file *file, sumcolor_error *error);
sumcolor_status sc_file_overdue(const sc_file *file, sumcolor_error *error);
/* Replaces compressed contents by what they hold, and leaves others alone. */
sumcolor_status sc_file_decompress(sc_file *file, sumcolor_error *error);
/* Turns text into UTF-8 without a byte-order mark. */
sumcolor_status sc_file_decode(sc_file *file, sumcolor_error *error);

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

/* Where an output path leads, and how it can be written. */
#ifndef SC_IO_DESTINATION_H
#define SC_IO_DESTINATION_H

#include <limits.h>
#include <sys/stat.h>

#include "core/error.h"

typedef struct sc_destination {
    enum {
        SC_BY_RENAMING,  /* a new file takes its place */
        SC_IN_PLACE,     /* a file that cannot be replaced, or only by losing its owner */
        SC_TO_STREAM,    /* a pipe or a device */
        SC_TO_DESCRIPTOR /* one that is open already, such as /dev/stdout */
    } way;
    char target[PATH_MAX], folder[PATH_MAX]; /* with links followed, even to a file that does not exist */
    int descriptor;
    bool exists;
    struct stat status;
} sc_destination;

/* Returns false, with errno set, if the path cannot be written. */
bool sc_find_destination(sc_destination *destination, const char *path);

#endif

/* A folder that processes on several machines share. It needs no locks, and no more than NFS gives: a file is
 * written once, under a name that nobody else has, and appears whole. */
#ifndef SC_IO_SHARED_FOLDER_H
#define SC_IO_SHARED_FOLDER_H

#include "core/error.h"
#include "model/names.h"

enum { SC_FOLDER_PATH_SIZE = 1400 };

typedef struct sc_path {
    char text[SC_FOLDER_PATH_SIZE];
} sc_path;

sc_path sc_path_in(const char *folder, const char *name);
/* With its parents. These return false, with errno, on failure. */
bool sc_make_folder(const char *path);
/* Fails with EEXIST rather than replace a file. Without `durable` it outlasts the process, but perhaps not a
 * power cut. */
bool sc_publish(const char *folder, const char *name, const void *data, size_t size, bool durable);
/* Replaces `names` by those of the files that are not hidden or drafts. */
void sc_list_folder(const char *folder, sc_names *names);
/* True if it holds anything that is not hidden or among `known`, which ends with NULL. Names one such. */
bool sc_folder_has_other(const char *folder, const char *const *known, sc_path *other);
/* Removes the old drafts of processes that were killed. */
void sc_sweep_folder(const char *folder);

/* A hash of about the first `most_bytes` of a file. */
uint64_t sc_digest_file(const char *path, uint64_t most_bytes);
/* Removes a file that still has that digest. One that has been replaced stays, as `own_name`. */
void sc_remove_unchanged(const char *folder, const char *name, uint64_t digest, const char *own_name);

#endif

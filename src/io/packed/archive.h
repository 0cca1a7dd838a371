/* zip and tar, through libarchive. Nothing is ever written to disk. */
#ifndef SC_IO_PACKED_ARCHIVE_H
#define SC_IO_PACKED_ARCHIVE_H

#include "io/file.h"
#include "model/names.h"

bool sc_is_archive(const sc_file *file);
/* Fills an empty file from one that is compressed with xz, bzip2 or zstd. */
sumcolor_status sc_archive_decompress(const sc_file *file, sc_file *plain, sumcolor_error *error);
/* The paths of its regular files. */
sumcolor_status sc_archive_list(const sc_file *archive, sc_names *members, sumcolor_error *error);
/* Gives `member` the contents at `path`; it stays empty if there is no such file. The caller frees it. */
sumcolor_status sc_archive_extract(const sc_file *archive, const char *path, sc_file *member,
                                   sumcolor_error *error);
/* Replaces the archive by its one file of data, or by the one that `index` chooses. */
sumcolor_status sc_archive_unpack(sc_file *file, const sc_names *members, int64_t *index,
                                  sumcolor_error *error);
/* Settles which of several files or sheets is meant, as `chosen` from 0, or explains that `index` must. */
sumcolor_status sc_choose_part(const sc_file *file, const sc_names *parts, const char *kind, int64_t *index,
                               int32_t *chosen, sumcolor_error *error);

#endif

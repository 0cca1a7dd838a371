/* gzip, xz, bzip2 and zstd, each of which may hold several streams one after another. */
#ifndef SC_IO_PACKED_COMPRESSION_H
#define SC_IO_PACKED_COMPRESSION_H

#include "io/file.h"

bool sc_is_compressed(const sc_file *file);
/* Replaces compressed contents by what they hold. */
sumcolor_status sc_decompress(sc_file *file, sumcolor_error *error);

#endif

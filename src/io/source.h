/* From a path to what the file holds, with compression and archives taken off. */
#ifndef SC_IO_SOURCE_H
#define SC_IO_SOURCE_H

#include "io/file.h"

/* Reads `path`, or standard input for "-". A workbook becomes a file of cells. `index` may be NULL; it
 * chooses among several files of an archive or sheets of a workbook, and becomes 0 if it was used for that.
 * The control's memory may lower `limit`. The caller frees the file even after a failure. */
sumcolor_status sc_source_read(sc_file *file, const char *path, size_t limit, int64_t *index,
                               sumcolor_control *control, sumcolor_error *error);
/* True for a regular file, or a table that the control lends. */
bool sc_can_read_twice(const char *path, const sumcolor_control *control);
/* The same for a text file, which is decoded too. */
sumcolor_status sc_source_read_text(sc_file *file, const char *path, size_t limit, sumcolor_control *control,
                                    sumcolor_error *error);
/* The same for a table that names the vertices or slots of `graph`, which may be NULL. */
sumcolor_status sc_source_read_about(sc_file *file, const char *path, const sumcolor_graph *graph,
                                     sumcolor_control *control, sumcolor_error *error);

#endif

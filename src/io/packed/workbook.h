/* Excel workbooks (.xlsx): a zip of XML parts, as ECMA-376 defines them. */
#ifndef SC_IO_PACKED_WORKBOOK_H
#define SC_IO_PACKED_WORKBOOK_H

#include "io/file.h"
#include "model/names.h"

bool sc_is_workbook(const sc_names *members);
/* Replaces the archive by CSV of its one visible sheet with data, or of the one that `index` chooses. */
sumcolor_status sc_workbook_unpack(sc_file *file, int64_t *index, sumcolor_error *error);

#endif

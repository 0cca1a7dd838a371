/* Columns that a reading leaves out. */
#ifndef SC_IO_TABLES_UNUSED_H
#define SC_IO_TABLES_UNUSED_H

#include "io/tables/table.h"

/* A set of columns has a bit for each; the last bit stands for all further ones too. */
typedef uint32_t sc_column_set;
enum { SC_JUDGED_COLUMNS = 32 };

static inline sc_column_set sc_column_bit(int32_t column) {
    return (sc_column_set)1 << SC_MIN(column, SC_JUDGED_COLUMNS - 1);
}

static inline sc_column_set sc_columns_from(int32_t column) {
    return ~(sc_column_bit(column) - 1);
}

/* Logs them by their headings in `row`, which may be -1, and warns of any that looks like a rule. */
void sc_note_unused_columns(const sc_table *table, int32_t row, int32_t shift, sc_column_set used);

#endif

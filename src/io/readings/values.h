/* A further column that says how much the two names of a row have to do with each other. */
#ifndef SC_IO_READINGS_VALUES_H
#define SC_IO_READINGS_VALUES_H

#include "io/readings/reading.h"
#include "io/tables/columns.h"

typedef struct sc_row_values {
    int32_t column; /* or -1 */
    bool cancel;    /* a 0 or FALSE there cancels its row */
    bool count;     /* they are the groups that two vertices share */
    bool headed;    /* as counts, so that `cancel` does not depend on the other rows */
} sc_row_values;

sc_row_values sc_find_row_values(const sc_column_census *census, const sc_reading *reading,
                                 const sc_input_settings *settings);

#endif

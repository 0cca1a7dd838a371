/* Makes the graph of a reading. */
#ifndef SC_IO_READINGS_COLLECT_H
#define SC_IO_READINGS_COLLECT_H

#include <jansson.h>

#include "io/formats/reader.h"
#include "io/readings/values.h"

/* From a whole table. `root` is the JSON that a path was followed in, or NULL. */
sumcolor_status sc_collect_pairs(sc_reader *reader, const sc_table *table, const sc_reading *reading,
                                 sc_row_values values, json_t *root);
/* From the file itself, for two columns of edges of which the table has only the start. */
sumcolor_status sc_stream_edges(sc_reader *reader, const sc_table *table, const sc_reading *reading,
                                int32_t count_column);
/* Says what was read and what was left out, in the graph's description and the log. */
void sc_describe_reading(sc_reader *reader, const sc_table *table, const sc_reading *reading,
                         sc_row_values values);

#endif

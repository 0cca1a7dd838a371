/* Setting up a class table; kernels/class_table.h describes it. */
#ifndef SC_SEARCH_CLASS_TABLE_H
#define SC_SEARCH_CLASS_TABLE_H

#include "kernels/class_table.h"
#include "kernels/kernels.h"

/* Room for graphs of up to `vertices` vertices, and for at least `classes` classes. */
void sc_class_table_init(sc_class_table *table, sc_arena *arena, int32_t vertices, int32_t classes);
/* Takes in a coloring of `matrix`, or none if `color` is NULL, and returns the ticks used. */
int64_t sc_class_table_load(sc_class_table *table, const sc_kernels *kernels, const sc_matrix *matrix,
                            const int32_t *color);

#endif

#include "kernels/class_update.h"

void SC_KERNEL(sc_class_add)(sc_class_table *table, int32_t vertex, int32_t to) {
    class_update(table, vertex, to, true, table->matrix->words);
}

void SC_KERNEL(sc_class_remove)(sc_class_table *table, int32_t vertex) {
    class_update(table, vertex, table->color[vertex], false, table->matrix->words);
}

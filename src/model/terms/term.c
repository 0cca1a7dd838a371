#include "model/terms/term.h"

#include <stdarg.h>

#include "core/numbers.h"

void sc_tell_fault(sc_inspection *inspection, const char *format, ...) {
    sumcolor_error fault;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault.message, sizeof fault.message, format, arguments);
    va_end(arguments);
    inspection->found = true;
    inspection->wanted = inspection->tell(inspection->context, fault.message);
}

int32_t sc_colors_that_can_be_barred(const sumcolor_graph *graph, int32_t vertex) {
    return (int32_t)SC_MIN(sc_degree(graph, vertex) + sc_classes_too_full_for(&graph->rules, vertex),
                           graph->vertices - 1);
}

/* Places the vertices of a small graph in the plane. */
#ifndef SC_OUTPUT_REPORT_LAYOUT_H
#define SC_OUTPUT_REPORT_LAYOUT_H

#include "output/report/page.h"

typedef struct layout_point {
    double x, y;
} layout_point;

/* Fills a box from (0, 0) to `size`, with points `spacing` apart where there is room. The graph has at most
 * MAX_DRAWN_VERTICES. */
void layout_graph(const sumcolor_graph *graph, layout_point size, layout_point spacing, layout_point *points);

#endif

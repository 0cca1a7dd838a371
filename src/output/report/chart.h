/* The frame of an SVG chart: axes, grid, and the way from values to pixels. */
#ifndef SC_OUTPUT_REPORT_CHART_H
#define SC_OUTPUT_REPORT_CHART_H

#include "output/report/page.h"

typedef struct chart_axis {
    const char *title; /* NULL for a y axis without marks */
    double low, high;  /* low < high */
    bool logarithmic;  /* otherwise it is marked at whole numbers */
} chart_axis;

typedef struct chart {
    chart_axis x, y;
    int height;
} chart;

/* A linear axis with a little room around the values. */
chart_axis chart_axis_around(const char *title, double least, double most);
/* Values outside an axis come to lie on its ends. */
double chart_x(const chart *c, double value);
double chart_y(const chart *c, double value);
void chart_open(report_page *page, const chart *c);
void chart_close(report_page *page);

#endif

#include "output/report/chart.h"

#include <math.h>

enum { WIDTH = 880, LEFT = 84, RIGHT = 16, TOP = 10, BOTTOM = 44 };

chart_axis chart_axis_around(const char *title, double least, double most) {
    const double room = fmax(0.07 * (most - least), 1);
    return (chart_axis){title, fmax(least - room, 0), most + room, false};
}

static double fraction_along(const chart_axis *axis, double value) {
    value = fmax(axis->low, fmin(value, axis->high));
    return axis->logarithmic ? log(value / axis->low) / log(axis->high / axis->low)
                             : (value - axis->low) / (axis->high - axis->low);
}

static int left_of(const chart *c) {
    return c->y.title ? LEFT : RIGHT;
}

double chart_x(const chart *c, double value) {
    return left_of(c) + (WIDTH - left_of(c) - RIGHT) * fraction_along(&c->x, value);
}

double chart_y(const chart *c, double value) {
    return c->height - BOTTOM - (c->height - TOP - BOTTOM) * fraction_along(&c->y, value);
}

/* The least of 1, 2, 5, 10, 20, ... that is at least `value`. */
static double round_number_from(double value) {
    const double power = pow(10, floor(log10(value))), lead = value / power;
    return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
}

/* The first mark at or after `value`. A linear axis has at most about `marks` of them. */
static double mark_from(const chart_axis *axis, double value, int marks) {
    if (axis->logarithmic)
        return axis->high > 1000 * axis->low ? pow(10, ceil(log10(value))) : round_number_from(value);
    const double step = round_number_from(fmax((axis->high - axis->low) / marks, 1));
    return step * ceil(value / step);
}

static void draw_grid(report_page *page, const chart *c, const chart_axis *axis, int marks) {
    double value = mark_from(axis, axis->low, marks);
    while (value <= axis->high) {
        const double x = chart_x(c, value), y = chart_y(c, value);
        if (axis == &c->x)
            fprintf(page->out, "<path class=\"grid\" d=\"M%.1f %dV%d\"/><text x=\"%.1f\" y=\"%d\">", x, TOP,
                    c->height - BOTTOM, x, c->height - BOTTOM + 16);
        else
            fprintf(page->out,
                    "<path class=\"grid\" d=\"M%d %.1fH%d\"/><text class=\"end\" x=\"%d\" y=\"%.1f\">", LEFT,
                    y, WIDTH - RIGHT, LEFT - 6, y + 4);
        fprintf(page->out, "%.12g</text>\n", value);
        value = mark_from(axis, axis->logarithmic ? 1.5 * value : value + 0.5, marks);
    }
}

void chart_open(report_page *page, const chart *c) {
    fprintf(page->out, "<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s by %s\">\n", WIDTH, c->height,
            c->y.title ? c->y.title : "bars", c->x.title);
    draw_grid(page, c, &c->x, c->x.high < 1e5 ? 16 : 8);
    if (c->y.title)
        draw_grid(page, c, &c->y, c->height / 40);
    fprintf(page->out, "<path class=\"frame\" d=\"M%d %dV%dH%d\"/>\n", left_of(c), TOP, c->height - BOTTOM,
            WIDTH - RIGHT);
    fprintf(page->out, "<text x=\"%d\" y=\"%d\">%s</text>\n", (left_of(c) + WIDTH - RIGHT) / 2, c->height - 6,
            c->x.title);
    if (c->y.title)
        fprintf(page->out, "<text transform=\"translate(14 %d) rotate(-90)\">%s</text>\n",
                (TOP + c->height - BOTTOM) / 2, c->y.title);
}

void chart_close(report_page *page) {
    fputs("</svg>\n", page->out);
}

/* The objective and its lower bound over time. */
#include <math.h>
#include <string.h>

#include "output/report/chart.h"

typedef struct event {
    double seconds;
    double value;
    const char *source; /* NULL past the last */
} event;

typedef event series(const report_page *page, size_t index);

static event improvement(const report_page *page, size_t index) {
    const sumcolor_improvement *step = sumcolor_result_improvement(page->result, index);
    return step ? (event){step->seconds,
                          page->by_cost     ? step->cost
                          : page->by_colors ? step->colors
                                            : (double)step->sum,
                          step->engine}
                : (event){0};
}

static event bound(const report_page *page, size_t index) {
    const sumcolor_bound_step *step = sumcolor_result_bound_step(page->result, index);
    return step ? (event){step->seconds, page->by_colors ? step->colors_lower : (double)step->sum_lower,
                          step->source}
                : (event){0};
}

static void draw_line(report_page *page, const chart *c, series *at, const char *kind) {
    fprintf(page->out, "<path class=\"%s\" d=\"M%.1f %.1f", kind, chart_x(c, at(page, 0).seconds),
            chart_y(c, at(page, 0).value));
    event now;
    for (size_t i = 1; (now = at(page, i)).source; i++)
        fprintf(page->out, "H%.1fV%.1f", chart_x(c, now.seconds), chart_y(c, now.value));
    fprintf(page->out, "H%.1f\"/>\n", chart_x(c, page->summary->seconds));
}

static double final_value(const report_page *page, series *at) {
    size_t last = 0;
    while (at(page, last + 1).source)
        last++;
    return at(page, last).value;
}

/* A mark that would cover the one before it is left out, unless it has the final value. */
static void draw_marks(report_page *page, const chart *c, series *at, const char *what) {
    const double final = final_value(page, at);
    double drawn_x = -100, drawn_y = 0;
    event now;
    for (size_t i = 0; (now = at(page, i)).source; i++) {
        const double x = chart_x(c, now.seconds), y = chart_y(c, now.value);
        if ((i > 0 && now.value == at(page, i - 1).value) || now.value > c->y.high ||
            (now.value != final && hypot(x - drawn_x, y - drawn_y) < 3))
            continue;
        if (at == bound)
            fprintf(page->out, "<rect class=\"mark\" x=\"%.1f\" y=\"%.1f\" width=\"8\" height=\"8\"", x - 4,
                    y - 4);
        else
            fprintf(page->out, "<circle class=\"mark\" cx=\"%.1f\" cy=\"%.1f\" r=\"4.5\"", x, y);
        fprintf(page->out, " fill=\"%s\"><title>%s %.15g at %.3f s, by %s</title></%s>\n",
                report_engine_color(page, now.source).text, what, now.value, now.seconds, now.source,
                at == bound ? "rect" : "circle");
        drawn_x = x;
        drawn_y = y;
    }
}

static void print_legend(report_page *page, series *at, const char *opening) {
    enum { MAX_SOURCES = 32 };
    const char *listed[MAX_SOURCES];
    size_t count = 0;
    fprintf(page->out, "<p class=\"legend\">%s", opening);
    event now;
    for (size_t i = 0; (now = at(page, i)).source && count < MAX_SOURCES; i++) {
        bool known = i > 0 && now.value == at(page, i - 1).value;
        for (size_t j = 0; j < count; j++)
            known |= strcmp(listed[j], now.source) == 0;
        if (known)
            continue;
        listed[count++] = now.source;
        fputs(" <span>", page->out);
        report_swatch(page, report_engine_color(page, now.source));
        fprintf(page->out, "%s</span>", now.source);
    }
    fputs("</p>\n", page->out);
}

static chart_axis time_axis(const report_page *page, double from) {
    from = fmax(from, 1e-4);
    return (chart_axis){"seconds", from / 1.2, 1.05 * fmax(page->summary->seconds, 2.5 * from), true};
}

/* The first colorings and the bound are often so far off that the real contest is one flat line. */
static void draw_close_up(report_page *page, const chart *whole, const char *what) {
    const double best = final_value(page, improvement);
    const double reach = (whole->y.high - whole->y.low) / 10;
    size_t first = 0;
    while (improvement(page, first).value > best + reach)
        first++;
    if (!improvement(page, first + 4).source || improvement(page, first).value == best)
        return;
    const event from = improvement(page, first);
    const chart c = {time_axis(page, from.seconds), chart_axis_around(what, best, from.value), 220};
    fputs("<p>The last improvements, closer up:</p>\n", page->out);
    chart_open(page, &c);
    draw_line(page, &c, improvement, "best");
    draw_marks(page, &c, improvement, what);
    chart_close(page);
}

void report_timeline(report_page *page) {
    const char *what = page->by_cost ? "cost" : page->by_colors ? "colors" : "sum";
    const event first = improvement(page, 0);
    const double last = final_value(page, improvement), lowest = page->by_cost ? last : bound(page, 0).value;
    const chart c = {time_axis(page, first.seconds),
                     chart_axis_around(what, fmin(lowest, first.value), fmax(first.value, last)), 290};
    report_heading(page, "timeline",
                   page->by_cost     ? "Cost over time"
                   : page->by_colors ? "Colors and bound over time"
                                     : "Sum and bound over time");
    chart_open(page, &c);
    if (!page->by_cost)
        draw_line(page, &c, bound, "bound");
    draw_line(page, &c, improvement, "best");
    if (!page->by_cost)
        draw_marks(page, &c, bound, "lower bound");
    draw_marks(page, &c, improvement, what);
    chart_close(page);
    print_legend(page, improvement, "&#9679; Best coloring, found by");
    if (!page->by_cost)
        print_legend(page, bound, "&#9632; Lower bound, proven by");
    draw_close_up(page, &c, what);
}

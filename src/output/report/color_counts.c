/* The best sum for each number of colors, and the numbers that are ruled out. */
#include <math.h>

#include "output/report/chart.h"

static void shade(report_page *page, const chart *c, const char *kind, double from, double to) {
    const double left = chart_x(c, from), top = chart_y(c, c->y.high);
    fprintf(page->out, "<rect class=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>\n", kind,
            left, top, chart_x(c, to) - left, chart_y(c, c->y.low) - top);
}

/* The pruned range can be many times as long as the rest, so it gets a third of the axis at most. */
static chart fit_chart(const report_page *page, int32_t color_capacity) {
    const sumcolor_bounds *bounds = page->summary->bounds;
    int64_t least = page->summary->sum, most = least;
    for (int32_t colors = 1; colors <= color_capacity; colors++) {
        const int64_t sum = sumcolor_result_sum_with_colors(page->result, colors);
        least = sum >= 0 && sum < least ? sum : least;
        most = sum > most ? sum : most;
    }
    const double open = color_capacity - bounds->colors_lower + 1;
    return (chart){{"colors", bounds->colors_lower - 0.5 - ceil(open / 12),
                    color_capacity + 0.5 + fmin(bounds->pruned, ceil(open / 2) + 1), false},
                   chart_axis_around("best sum", (double)least, (double)most),
                   220};
}

static void explain_ranges(report_page *page) {
    const sumcolor_bounds *bounds = page->summary->bounds;
    fputs("<p class=\"legend\"><span class=\"swatch too-few\"></span>", page->out);
    fprintf(page->out, "No coloring has fewer than %d colors.</p>\n<p class=\"legend\">",
            bounds->colors_lower);
    if (bounds->pruned == 0) {
        fprintf(page->out, "UBs is %d and pruned nothing, since the hmt bound is %d.</p>\n", bounds->ubs,
                bounds->hmt);
        return;
    }
    fprintf(page->out, "<span class=\"swatch pruned\"></span>UBs pruned %d", bounds->ubs + 1);
    if (bounds->pruned > 1)
        fprintf(page->out, " to %d", bounds->hmt);
    fputs(" colors: with so many, no coloring has a lower sum than the best.</p>\n", page->out);
}

void report_color_counts(report_page *page) {
    const sumcolor_summary *summary = page->summary;
    const int32_t color_capacity =
        summary->bounds->ubs > summary->colors ? summary->bounds->ubs : summary->colors;
    const chart c = fit_chart(page, color_capacity);
    report_heading(page, "color-counts", "Best sum for each number of colors");
    chart_open(page, &c);
    shade(page, &c, "too-few", c.x.low, summary->bounds->colors_lower - 0.5);
    if (summary->bounds->pruned > 0)
        shade(page, &c, "pruned", summary->bounds->ubs + 0.5, c.x.high);
    for (int32_t colors = 1; colors <= color_capacity; colors++) {
        const int64_t sum = sumcolor_result_sum_with_colors(page->result, colors);
        if (sum >= 0)
            fprintf(page->out,
                    "<circle class=\"mark %s\" cx=\"%.1f\" cy=\"%.1f\" r=\"4.5\"><title>%d colors: sum "
                    "%lld</title></circle>\n",
                    colors == summary->colors ? "chosen" : "other", chart_x(&c, colors),
                    chart_y(&c, (double)sum), colors, (long long)sum);
    }
    chart_close(page);
    explain_ranges(page);
}

/* The color classes: their sizes, and in a small graph their members. */
#include <stdlib.h>

#include "output/report/chart.h"

enum { MAX_BARS = 400 };

/* Sizes never rise, so where there are too many classes one bar stands for a run of equal ones. */
static void draw_sizes(report_page *page, const int32_t *sizes, int32_t count) {
    const chart c = {{"color", 0.4, count + 0.6, false}, {"vertices", 0, 1.08 * sizes[1] + 0.1, false}, 220};
    chart_open(page, &c);
    for (int32_t first = 1, last = 1; first <= count; first = ++last) {
        while (count > MAX_BARS && last < count && sizes[last + 1] == sizes[first])
            last++;
        const double left = chart_x(&c, first - 0.43), top = chart_y(&c, sizes[first]);
        fprintf(page->out,
                "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" fill=\"%s\"><title>color %d",
                left, top, chart_x(&c, last + 0.43) - left, chart_y(&c, 0) - top,
                report_class_color(first).text, first);
        if (last > first)
            fprintf(page->out, " to %d", last);
        fprintf(page->out, ": size %d</title></rect>\n", sizes[first]);
    }
    chart_close(page);
}

static void list_members(report_page *page) {
    const int32_t *colors = sumcolor_result_coloring(page->result);
    fputs("<details><summary>Members</summary>\n<table>\n<tr><th>Color<th class=\"words\">Vertices\n",
          page->out);
    for (int32_t color = 1; color <= page->summary->colors; color++) {
        fputs("<tr><td>", page->out);
        report_swatch(page, report_class_color(color));
        fprintf(page->out, "%d<td class=\"words\">", color);
        for (int32_t v = 0, listed = 0; v < sumcolor_graph_vertices(page->graph); v++)
            if (colors[v] == color) {
                fputs(listed++ ? ", <bdi>" : "<bdi>", page->out);
                report_vertex_name(page, v);
                fputs("</bdi>", page->out);
            }
        fputc('\n', page->out);
    }
    fputs("</table>\n</details>\n", page->out);
}

void report_classes(report_page *page) {
    const int32_t vertices = sumcolor_graph_vertices(page->graph),
                  *colors = sumcolor_result_coloring(page->result);
    int32_t *sizes = calloc((size_t)page->summary->colors + 2, sizeof *sizes);
    page->out_of_memory |= !sizes;
    if (!sizes)
        return;
    for (int32_t v = 0; v < vertices; v++)
        sizes[colors[v]]++;
    report_heading(page, "classes", "Class sizes");
    draw_sizes(page, sizes, page->summary->colors);
    free(sizes);
    if (vertices <= MAX_DRAWN_VERTICES)
        list_members(page);
}

/* The colored graph. */
#include "output/report/layout.h"

enum { WIDTH = 880, MARGIN_X = 70, MARGIN_Y = 30, MAX_LABELLED = 50, LONGEST_LABEL = 24 };

static void draw_edges(report_page *page, const layout_point *points) {
    const double opacity = 0.12 + 60 / (100 + (double)sumcolor_graph_edges(page->graph));
    fprintf(page->out, "<path class=\"edges\" opacity=\"%.2f\" d=\"", opacity);
    for (int32_t v = 0; v < sumcolor_graph_vertices(page->graph); v++) {
        int32_t degree = 0;
        const int32_t *neighbours = sumcolor_graph_neighbours(page->graph, v, &degree);
        for (int32_t i = 0; i < degree && neighbours[i] < v; i++)
            fprintf(page->out, "M%.0f %.0fL%.0f %.0f", points[v].x, points[v].y, points[neighbours[i]].x,
                    points[neighbours[i]].y);
    }
    fputs("\"/>\n", page->out);
}

/* A long name is cut between UTF-8 characters; the tooltip has all of it. */
static void draw_label(report_page *page, int32_t vertex, int radius) {
    char name[LONGEST_LABEL + 2];
    const bool cut = sumcolor_graph_vertex_name(page->graph, vertex, name, sizeof name) > LONGEST_LABEL;
    size_t end = LONGEST_LABEL;
    while (cut && end > 0 && (name[end] & 0xc0) == 0x80)
        end--;
    name[end] = '\0';
    fprintf(page->out, "<text class=\"name\" y=\"%d\">", radius + 13);
    report_text(page, name);
    fprintf(page->out, "%s</text>", cut ? "&#8230;" : "");
}

void report_drawing(report_page *page) {
    const int32_t vertices = sumcolor_graph_vertices(page->graph),
                  *colors = sumcolor_result_coloring(page->result);
    if (vertices > MAX_DRAWN_VERTICES || sumcolor_graph_edges(page->graph) > MAX_DRAWN_EDGES)
        return;
    const bool labelled = vertices <= MAX_LABELLED;
    const int radius = labelled ? 12 : 10, height = vertices < 12 ? 240 : vertices <= 30 ? 400 : 600;
    layout_point points[MAX_DRAWN_VERTICES];
    layout_graph(page->graph, (layout_point){WIDTH - 2 * MARGIN_X, height - 2 * MARGIN_Y},
                 labelled ? (layout_point){110, 52} : (layout_point){24, 24}, points);
    report_heading(page, "drawing", "The coloring");
    fprintf(page->out, "<svg viewBox=\"%d %d %d %d\" role=\"img\" aria-label=\"the colored graph\">\n",
            -MARGIN_X, -MARGIN_Y, WIDTH, height);
    draw_edges(page, points);
    for (int32_t v = 0; v < vertices; v++) {
        fprintf(page->out, "<g transform=\"translate(%.0f %.0f)\"><title>", points[v].x, points[v].y);
        report_vertex_name(page, v);
        fprintf(page->out, "</title><circle r=\"%d\" fill=\"%s\"/><text y=\"4\">%d</text>", radius,
                report_class_color(colors[v]).text, colors[v]);
        if (labelled)
            draw_label(page, v, radius);
        fputs("</g>\n", page->out);
    }
    fputs("</svg>\n<p class=\"legend\">The number in a vertex is its color. Point at one for its name.</p>\n",
          page->out);
}

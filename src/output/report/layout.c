/* Fruchterman and Reingold's springs, and then a pass that parts overlapping vertices. */
#include "output/report/layout.h"

#include <math.h>

enum { SPRING_ROUNDS = 200, PARTING_ROUNDS = 60 };

/* The natural length of an edge is 1. A pull to the middle keeps separate components in the picture. */
static layout_point force_on(const sumcolor_graph *graph, const layout_point *points, int32_t v) {
    const int32_t vertices = sumcolor_graph_vertices(graph);
    const double pull = 0.3 + 0.3 * (double)sumcolor_graph_edges(graph) / vertices;
    layout_point force = {-pull * points[v].x, -pull * points[v].y};
    int32_t degree = 0;
    const int32_t *neighbours = sumcolor_graph_neighbours(graph, v, &degree);
    for (int32_t u = 0, next = 0; u < vertices; u++) {
        const double dx = points[v].x - points[u].x, dy = points[v].y - points[u].y,
                     square = dx * dx + dy * dy;
        const bool adjacent = next < degree && neighbours[next] == u;
        const double push = 1 / (square + 1e-6) - (adjacent ? sqrt(square) : 0);
        next += adjacent;
        force.x += push * dx;
        force.y += push * dy;
    }
    return force;
}

static void relax_springs(const sumcolor_graph *graph, layout_point *points) {
    const int32_t vertices = sumcolor_graph_vertices(graph);
    for (int32_t v = 0; v < vertices; v++)
        points[v] = (layout_point){sqrt(v + 0.5) * cos(2.4 * v), sqrt(v + 0.5) * sin(2.4 * v)};
    for (int32_t round = 0; round < SPRING_ROUNDS; round++) {
        const double reach = sqrt(vertices) * pow(0.972, round) / 2;
        for (int32_t v = 0; v < vertices; v++) {
            const layout_point force = force_on(graph, points, v);
            const double scale = fmin(0.1, reach / (hypot(force.x, force.y) + 1e-9));
            points[v].x += scale * force.x;
            points[v].y += scale * force.y;
        }
    }
}

static double stretch(double value, double least, double most, double length) {
    return most - least > 1e-3 ? length * (value - least) / (most - least) : length / 2;
}

static void fit_to_box(layout_point *points, int32_t count, layout_point size) {
    layout_point least = {INFINITY, INFINITY}, most = {-INFINITY, -INFINITY};
    for (const layout_point *p = points; p < points + count; p++) {
        least = (layout_point){fmin(least.x, p->x), fmin(least.y, p->y)};
        most = (layout_point){fmax(most.x, p->x), fmax(most.y, p->y)};
    }
    for (layout_point *p = points; p < points + count; p++)
        *p = (layout_point){stretch(p->x, least.x, most.x, size.x), stretch(p->y, least.y, most.y, size.y)};
}

static void part_overlaps(layout_point *points, int32_t count, layout_point size, layout_point spacing) {
    for (layout_point *p = points; p < points + count; p++) {
        for (const layout_point *q = points; q < points + count; q++) {
            const double dx = (p->x - q->x) / spacing.x, dy = (p->y - q->y) / spacing.y;
            if (p == q || dx * dx + dy * dy >= 1)
                continue;
            const double push = 0.6 * (1 / (hypot(dx, dy) + 1e-3) - 1);
            *p = (layout_point){p->x + push * dx * spacing.x, p->y + push * dy * spacing.y};
        }
        *p = (layout_point){fmax(0, fmin(p->x, size.x)), fmax(0, fmin(p->y, size.y))};
    }
}

void layout_graph(const sumcolor_graph *graph, layout_point size, layout_point spacing,
                  layout_point *points) {
    relax_springs(graph, points);
    fit_to_box(points, sumcolor_graph_vertices(graph), size);
    for (int32_t round = 0; round < PARTING_ROUNDS; round++)
        part_overlaps(points, sumcolor_graph_vertices(graph), size, spacing);
}

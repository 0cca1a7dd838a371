#include "graph/symmetry.h"

#include <stdlib.h>

enum { MAX_SINGLED_OUT = 64, MAX_ELEMENT_ORDER = 1 << 20, ORDERS_TRIED = 20 };

typedef struct sc_celled_vertex {
    uint64_t cell;
    int32_t vertex;
} celled_vertex;

void sc_symmetry_init(sc_symmetry *group, sc_arena *arena, const sumcolor_graph *graph) {
    const int32_t n = graph->vertices;
    *group = (sc_symmetry){.graph = graph};
    group->images = SC_NEW(arena, int32_t, (SC_MAX_GROUP_ORDER + 1) * n);
    group->cell = SC_NEW(arena, uint64_t, n);
    group->next_cell = SC_NEW(arena, uint64_t, n);
    group->leaves = SC_NEW(arena, celled_vertex, 2 * n);
    group->cycle = SC_NEW(arena, int32_t, n);
}

static int by_cell(const void *first, const void *second) {
    const celled_vertex *a = first, *b = second;
    return a->cell != b->cell ? (a->cell < b->cell ? -1 : 1) : a->vertex - b->vertex;
}

/* Splits the cells by their neighbours' cells, lists the vertices by cell, and returns the number of cells.
 */
static int32_t refine(sc_symmetry *group, celled_vertex *sorted, sc_meter *meter) {
    const sumcolor_graph *graph = group->graph;
    for (int32_t v = 0; v < graph->vertices; v++) {
        uint64_t total = sc_mix(group->cell[v] + 1);
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            total += group->cell[*u];
        group->next_cell[v] = sc_mix(total);
        sorted[v] = (celled_vertex){group->next_cell[v], v};
    }
    SC_COPY(group->cell, group->next_cell, graph->vertices);
    qsort(sorted, (size_t)graph->vertices, sizeof *sorted, by_cell);
    sc_charge(meter, 2 * graph->edges + 60 * (int64_t)graph->vertices);
    int32_t cells = 1;
    for (int32_t i = 1; i < graph->vertices; i++)
        cells += sorted[i].cell != sorted[i - 1].cell;
    return cells;
}

/* Singles out random vertices until each has a cell to itself. Two such orders often differ by a symmetry. */
static bool draw_leaf(sc_symmetry *group, celled_vertex *sorted, sc_random *random, sc_meter *meter) {
    const int32_t n = group->graph->vertices;
    SC_ZERO(group->cell, n);
    for (int32_t singled_out = 0, cells = 0; singled_out < MAX_SINGLED_OUT && !sc_meter_stopped(meter);) {
        const int32_t before = cells;
        if ((cells = refine(group, sorted, meter)) == n)
            return true;
        if (cells > before)
            continue;
        int32_t first = 0, size = 1;
        while (sorted[first].cell != sorted[first + 1].cell)
            first++;
        while (first + size < n && sorted[first + size].cell == sorted[first].cell)
            size++;
        group->cell[sorted[first + sc_random_below(random, size)].vertex]++;
        singled_out++;
    }
    return false;
}

static bool draw_automorphism(sc_symmetry *group, int32_t *image, sc_random *random, sc_meter *meter) {
    const sumcolor_graph *graph = group->graph;
    celled_vertex *from = group->leaves, *to = from + graph->vertices;
    if (!draw_leaf(group, from, random, meter) || !draw_leaf(group, to, random, meter))
        return false;
    for (int32_t i = 0; i < graph->vertices; i++)
        image[from[i].vertex] = to[i].vertex;
    sc_charge_each(meter, graph->edges, 20);
    for (int32_t v = 0; v < graph->vertices; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v) && *u < v; u++)
            if (sc_find_neighbour(graph, image[v], image[*u]) < 0)
                return false;
    return true;
}

/* Lists the cycle of a vertex and returns its length; or 0 unless the vertex is its lowest. */
static int32_t trace_cycle(const int32_t *image, int32_t vertex, int32_t *cycle) {
    int32_t length = 0;
    for (int32_t v = vertex; length == 0 || v != vertex; v = image[v]) {
        if (v < vertex)
            return 0;
        cycle[length++] = v;
    }
    return length;
}

/* Replaces it by a power whose order is small. */
static bool shorten(sc_symmetry *group, int32_t *image, sc_random *random) {
    const int32_t n = group->graph->vertices;
    int64_t order = 1, wanted = 0;
    for (int32_t v = 0; v < n && order < MAX_ELEMENT_ORDER; v++) {
        const int64_t length = trace_cycle(image, v, group->cycle), step = order;
        while (length > 0 && order % length != 0)
            order += step;
    }
    for (int32_t i = 0; i < ORDERS_TRIED && (wanted == 0 || order % wanted != 0); i++)
        wanted = 2 + sc_random_below(random, SC_MAX_GROUP_ORDER - 1);
    if (order >= MAX_ELEMENT_ORDER || order % wanted != 0)
        return false;
    int32_t *power = sc_images(group, SC_MAX_GROUP_ORDER);
    for (int32_t v = 0; v < n; v++)
        for (int32_t i = 0, length = trace_cycle(image, v, group->cycle); i < length; i++)
            power[group->cycle[i]] = group->cycle[(i + order / wanted) % length];
    SC_COPY(image, power, n);
    return true;
}

/* The number of the product of two elements, or `order` if it is new. It is left in the scratch element. */
static int32_t multiply(const sc_symmetry *group, int32_t first, int32_t second) {
    const int32_t n = group->graph->vertices;
    int32_t *product = sc_images(group, SC_MAX_GROUP_ORDER), known = 0;
    for (int32_t v = 0; v < n; v++)
        product[v] = sc_images(group, second)[sc_images(group, first)[v]];
    while (known < group->order && memcmp(product, sc_images(group, known), (size_t)n * sizeof *product) != 0)
        known++;
    return known;
}

/* Returns false if the group would be too large. */
static bool close_group(sc_symmetry *group) {
    for (int32_t later = 1; later < group->order; later++)
        for (int32_t i = 0; i <= 2 * later + 1; i++) {
            if ((i % 2 ? multiply(group, i / 2, later) : multiply(group, later, i / 2)) < group->order)
                continue;
            if (group->order == SC_MAX_GROUP_ORDER)
                return false;
            SC_COPY(sc_images(group, group->order), sc_images(group, SC_MAX_GROUP_ORDER),
                    group->graph->vertices);
            group->order++;
        }
    return true;
}

void sc_symmetry_draw(sc_symmetry *group, int32_t generators, sc_random *random, sc_meter *meter) {
    for (int32_t v = 0; v < group->graph->vertices; v++)
        group->images[v] = v;
    for (group->order = 1; generators > 0 && group->order < SC_MAX_GROUP_ORDER; generators--) {
        const int32_t before = group->order;
        int32_t *image = sc_images(group, before);
        if (!draw_automorphism(group, image, random, meter) || !shorten(group, image, random) ||
            multiply(group, 0, before) < before)
            continue;
        group->order++;
        group->order = close_group(group) ? group->order : before;
        sc_charge_each(meter, group->graph->vertices, 200);
    }
}

uint64_t sc_symmetry_hash(const sc_symmetry *group) {
    uint64_t total = 0;
    for (int32_t element = 0; element < group->order; element++) {
        uint64_t hash = 1;
        for (int32_t v = 0; v < group->graph->vertices; v++)
            hash = sc_mix(hash + (uint64_t)sc_images(group, element)[v]);
        total += hash;
    }
    return total;
}

uint32_t sc_symmetry_powers(const sc_symmetry *group, int32_t element) {
    uint32_t powers = 1;
    for (int32_t power = element; power != 0; power = multiply(group, power, element))
        powers |= 1U << power;
    return powers;
}

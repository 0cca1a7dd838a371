#include "presolve/presolve.h"

#include "provers/exact/easy_components.h"
#include "search/greedy.h"

/* Setting aside fewer of the vertices than this would speed no engine up noticeably. */
static const double LEAST_PART_ASIDE = 0.05;

/* `place` is SC_NONE for the vertices set aside, and is overwritten for the others. */
static bool build_remainder(sc_presolve *presolve, int32_t *place) {
    const sumcolor_graph *whole = presolve->whole;
    sumcolor_graph *remainder = &presolve->remainder;
    int64_t end_capacity = 0;
    for (int32_t v = 0; v < whole->vertices; v++)
        if (place[v] != SC_NONE) {
            place[v] = remainder->vertices++;
            end_capacity += sc_degree(whole, v);
        }
    presolve->reduced = remainder->vertices < (1 - LEAST_PART_ASIDE) * whole->vertices;
    if (!presolve->reduced)
        return true;
    presolve->original = SC_NEW(&presolve->arena, int32_t, remainder->vertices);
    remainder->start = SC_NEW(&presolve->arena, int64_t, remainder->vertices + 1);
    remainder->adjacent = SC_NEW(&presolve->arena, int32_t, end_capacity + 1);
    if (presolve->arena.failed)
        return false;
    int64_t ends = 0;
    for (int32_t v = 0; v < whole->vertices; v++) {
        if (place[v] == SC_NONE)
            continue;
        for (const int32_t *u = sc_neighbours(whole, v); u < sc_neighbours_end(whole, v); u++) {
            remainder->adjacent[ends] = place[*u];
            ends += place[*u] != SC_NONE;
        }
        presolve->original[place[v]] = v;
        remainder->start[place[v] + 1] = ends;
        remainder->max_degree = SC_MAX(remainder->max_degree, sc_degree(remainder, place[v]));
    }
    remainder->edges = ends / 2;
    return true;
}

static bool settle_components(sc_presolve *presolve, const int32_t *start, int32_t *place, sc_meter *meter) {
    const sumcolor_graph *whole = presolve->whole;
    presolve->settled = SC_NEW(&presolve->arena, int32_t, whole->vertices);
    if (!presolve->settled ||
        !sc_solve_easy_components(whole, start, (int32_t)(LEAST_PART_ASIDE * whole->vertices),
                                  presolve->settled, meter))
        return false;
    for (int32_t v = 0; v < whole->vertices; v++) {
        place[v] = presolve->settled[v] == SC_NONE ? 0 : SC_NONE;
        presolve->settled_score.sum += presolve->settled[v] + 1;
        presolve->settled_score.colors = SC_MAX(presolve->settled_score.colors, presolve->settled[v] + 1);
    }
    return true;
}

static bool peel(sc_presolve *presolve, int32_t *place, sc_meter *meter) {
    const sumcolor_graph *whole = presolve->whole;
    sc_peeling_init(&presolve->peeling, &presolve->arena, whole);
    presolve->barred_for = SC_NEW(&presolve->arena, int32_t, whole->max_degree + 2);
    if (!sc_find_twins(&presolve->twins, &presolve->arena, whole))
        return false;
    while (!sc_peeling_advance(&presolve->peeling, meter))
        if (sc_meter_stopped(meter))
            return true;
    const int32_t found = sc_clique_in_core(&presolve->peeling, place, presolve->barred_for);
    SC_ZERO(place, whole->max_degree);
    if (found > presolve->clique)
        presolve->clique_evidence = sc_evidence_of_clique(presolve->barred_for, found);
    if (presolve->clique_evidence.failed)
        return false;
    presolve->clique = SC_MAX(presolve->clique, found);
    presolve->core_start = sc_core_start(&presolve->peeling, presolve->clique);
    for (int32_t v = 0; v < whole->vertices; v++)
        if (presolve->peeling.vertices[v].core < presolve->clique || sc_twin_weight(&presolve->twins, v) == 0)
            place[v] = SC_NONE;
    return true;
}

bool sc_presolve_run(sc_presolve *presolve, const sumcolor_graph *graph, sc_objective objective,
                     const int32_t *start, int32_t clique, sc_meter *meter) {
    *presolve = (sc_presolve){.whole = graph, .clique = clique};
    sc_arena scratch = {0};
    int32_t *place = SC_NEW(&scratch, int32_t, graph->vertices);
    const bool allocated = place &&
                           (sc_minimizes_sum(objective) ? settle_components(presolve, start, place, meter)
                                                        : peel(presolve, place, meter)) &&
                           build_remainder(presolve, place);
    sc_arena_free(&scratch);
    if (!presolve->reduced)
        sc_arena_free(&presolve->arena);
    return allocated;
}

void sc_presolve_free(sc_presolve *presolve) {
    sc_text_free(&presolve->clique_evidence);
    sc_arena_free(&presolve->arena);
}

void sc_presolve_lift(const sc_presolve *presolve, const int32_t *remainder_color, int32_t *color) {
    const sumcolor_graph *whole = presolve->whole;
    if (presolve->settled)
        SC_COPY(color, presolve->settled, whole->vertices);
    else
        sc_fill(color, whole->vertices, SC_NONE);
    for (int32_t v = 0; v < presolve->remainder.vertices; v++)
        sc_color_twins(&presolve->twins, presolve->original[v], remainder_color[v], color);
    if (presolve->settled)
        return;
    /* Each of these has fewer colored neighbours than the clique has vertices. */
    SC_ZERO(presolve->barred_for, whole->max_degree + 2);
    for (int32_t place = presolve->core_start - 1; place >= 0; place--)
        sc_fit_vertex(whole, presolve->peeling.order[place], color, presolve->barred_for, place + 1);
}

void sc_presolve_restrict(const sc_presolve *presolve, const int32_t *color, int32_t *remainder_color) {
    for (int32_t v = 0; v < presolve->remainder.vertices; v++)
        remainder_color[v] = color[presolve->original[v]];
}

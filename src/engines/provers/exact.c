/* The exact finish. Sums add over components, so each is solved by itself, the smallest first, within the
 * colors that UBs allows. Once the sum is proven, the components are asked again for the same sum with one
 * color fewer, until one of them refuses: that settles the strength.
 *
 * Taking in the incumbent: it is the coloring to beat on every component where it is the better one. */
#include "bounds/exact/component.h"
#include "bounds/exact/tree.h"
#include "engines/engine.h"

/* Only trees are solved above this size. */
enum { MOST_COMPONENT_VERTICES = 2048 };

typedef struct exact {
    bool started, narrowing;
    int32_t components;
    int32_t *start, *order; /* component c is order[start[c] .. start[c + 1] - 1], breadth first */
    int32_t *by_size;       /* the components, smallest first */
    int64_t *lower, total_lower;
    int32_t next; /* in by_size */
    bool in_task;
    int32_t *color; /* the best known for each component */
    int32_t *scratch, *place;
    int64_t unoffered_since; /* the meter's ticks when `color` became news, or 0 */
    sc_tree_solver trees;
    sc_matrix matrix;
    sc_exact_task task;
    sc_component_solver solver;
} exact;

static void create(void *state, sc_worker *worker) {
    exact *engine = state;
    sc_arena *arena = &worker->arena;
    const int32_t n = worker->problem->vertices, most = SC_MIN(n, MOST_COMPONENT_VERTICES);
    engine->start = SC_NEW(arena, int32_t, n + 2);
    engine->order = SC_NEW(arena, int32_t, n);
    engine->by_size = SC_NEW(arena, int32_t, n);
    engine->lower = SC_NEW(arena, int64_t, n);
    engine->color = SC_NEW(arena, int32_t, n);
    engine->scratch = SC_NEW(arena, int32_t, n + 2);
    engine->place = SC_NEW(arena, int32_t, n);
    engine->task.color = SC_NEW(arena, int32_t, most);
    sc_tree_solver_init(&engine->trees, arena, worker->problem->graph);
    sc_matrix_init(&engine->matrix, arena, most);
    sc_component_solver_init(&engine->solver, arena, most, sc_random_bits(&worker->random));
}

static void find_components(exact *engine, sc_worker *worker) {
    const sumcolor_graph *graph = worker->problem->graph;
    int32_t *component = engine->place, *size = engine->color;
    engine->components = sc_label_components(graph, component, engine->order);
    for (int32_t v = 0; v < graph->vertices; v++)
        size[component[v]]++;
    for (int32_t c = 0; c < engine->components; c++)
        engine->start[c + 1] = engine->start[c] + size[c];
    sc_list_classes(size, engine->components, graph->vertices + 1, engine->scratch, engine->by_size);
    /* Until it is solved, a component has its part of the first clique partition. */
    const sc_certificate *cover = worker->problem->first_cover;
    for (int32_t k = 0; k < cover->clique_count; k++) {
        const int64_t cost = sc_triangle(cover->start[k + 1] - cover->start[k]);
        engine->lower[component[cover->members[cover->start[k]]]] += cost;
        engine->total_lower += cost;
    }
    sc_import(worker, engine->color);
    worker->meter.ticks += 4 * graph->edges + 20 * (int64_t)graph->vertices;
    engine->started = true;
}

static sc_score score_on(const exact *engine, int32_t c, const int32_t *color) {
    sc_score score = {0, 0};
    for (const int32_t *v = engine->order + engine->start[c]; v < engine->order + engine->start[c + 1]; v++) {
        score.sum += color[*v] + 1;
        score.colors = SC_MAX(score.colors, color[*v] + 1);
    }
    return score;
}

static void adopt_if_better(exact *engine, int32_t c, const int32_t *color) {
    if (sc_better(SC_OBJECTIVE_SUM, score_on(engine, c, color), score_on(engine, c, engine->color)))
        for (const int32_t *v = engine->order + engine->start[c]; v < engine->order + engine->start[c + 1];
             v++)
            engine->color[*v] = color[*v];
}

static void take_in_incumbent(exact *engine, sc_worker *worker) {
    sc_import(worker, engine->scratch);
    for (int32_t c = 0; c < engine->components; c++)
        adopt_if_better(engine, c, engine->scratch);
    worker->meter.ticks += 4 * (int64_t)worker->problem->vertices;
    engine->unoffered_since = engine->components > 1 ? worker->meter.ticks : engine->unoffered_since;
}

static void build_task(exact *engine, const sumcolor_graph *graph, const int32_t *members, int32_t size) {
    sc_matrix_of_component(graph, members, size, engine->place, &engine->matrix);
    engine->task.matrix = &engine->matrix;
    engine->task.beat = INT64_MAX;
    sc_component_solver_reset(&engine->solver);
}

/* Looks for a better coloring of component c within task.colors. */
static sc_exact_news work_on(exact *engine, sc_worker *worker, int32_t c) {
    const sumcolor_graph *graph = worker->problem->graph;
    const int32_t *members = engine->order + engine->start[c], size = engine->start[c + 1] - engine->start[c];
    if (!engine->in_task) {
        int64_t ends = 0;
        for (int32_t i = 0; i < size; i++)
            ends += sc_degree(graph, members[i]);
        worker->meter.ticks += 50 + 20 * (int64_t)size + ends;
        if (ends == 2 * (int64_t)(size - 1) && engine->task.colors >= 2) {
            sc_solve_tree(&engine->trees, graph, members, size, engine->task.colors, engine->scratch);
            adopt_if_better(engine, c, engine->scratch);
            engine->unoffered_since = engine->unoffered_since ? engine->unoffered_since : worker->meter.ticks;
            return SC_EXACT_PROVEN;
        }
        if (size > MOST_COMPONENT_VERTICES)
            return SC_EXACT_GAVE_UP;
        build_task(engine, graph, members, size);
    }
    const int64_t beat = score_on(engine, c, engine->color).sum + engine->narrowing;
    engine->task.beat = SC_MIN(engine->task.beat, beat);
    const sc_exact_news news = sc_component_solver_advance(&engine->solver, &engine->task, &worker->meter);
    if (engine->task.found) {
        for (int32_t i = 0; i < size; i++)
            engine->scratch[members[i]] = engine->task.color[i];
        adopt_if_better(engine, c, engine->scratch);
        engine->unoffered_since = engine->unoffered_since ? engine->unoffered_since : worker->meter.ticks;
        engine->task.found = false;
    }
    return news;
}

/* Returns false once every component has had its turn. */
static bool prove_sum(exact *engine, sc_worker *worker) {
    if (engine->next == engine->components)
        return false;
    const int32_t c = engine->by_size[engine->next];
    if (!engine->in_task)
        engine->task.colors = worker->outlook.bounds.strength_upper;
    const bool closed = score_on(engine, c, engine->color).sum == engine->lower[c];
    const sc_exact_news news = closed ? SC_EXACT_PROVEN : work_on(engine, worker, c);
    engine->in_task = news == SC_EXACT_WORKING;
    engine->next += !engine->in_task;
    if (news == SC_EXACT_PROVEN) {
        const int64_t least = score_on(engine, c, engine->color).sum;
        engine->total_lower += least - engine->lower[c];
        engine->lower[c] = least;
        worker->facts.sum_lower = engine->total_lower;
    }
    return true;
}

/* Every component has its least sum here. Returns false once the strength is settled or out of reach. */
static bool narrow_strength(exact *engine, sc_worker *worker) {
    if (engine->next == engine->components) {
        engine->next = 0;
        engine->task.colors--;
    }
    if (engine->task.colors < worker->outlook.bounds.strength_lower)
        return false;
    const int32_t c = engine->by_size[engine->next];
    const bool fits = score_on(engine, c, engine->color).colors <= engine->task.colors;
    const sc_exact_news news = fits ? SC_EXACT_PROVEN : work_on(engine, worker, c);
    engine->in_task = news == SC_EXACT_WORKING;
    if (engine->in_task)
        return true;
    if (score_on(engine, c, engine->color).colors <= engine->task.colors) {
        engine->next++;
        return true;
    }
    if (news == SC_EXACT_PROVEN)
        worker->facts.strength_lower = engine->task.colors + 1;
    return false;
}

static bool step(void *state, sc_worker *worker) {
    exact *engine = state;
    if (!engine->started)
        find_components(engine, worker);
    if (worker->outlook.version != worker->imported_version)
        take_in_incumbent(engine, worker);
    if (!engine->narrowing && sc_sum_is_proven(&worker->outlook)) {
        engine->narrowing = true;
        engine->in_task = false;
        engine->next = engine->components;
        engine->task.colors = worker->outlook.best.colors;
    }
    const bool more = engine->narrowing ? narrow_strength(engine, worker) : prove_sum(engine, worker);
    /* An offer costs a pass over the graph, which many small components must share. */
    const int64_t patience = worker->problem->graph->edges + 10 * (int64_t)worker->problem->vertices;
    if (engine->unoffered_since && (!more || worker->meter.ticks - engine->unoffered_since > patience)) {
        sc_offer(worker, engine->color);
        engine->unoffered_since = 0;
    }
    /* With no component left to try, it waits for the sum to be proven, by itself or by others. */
    worker->asleep = !more && !engine->narrowing;
    return more || !engine->narrowing;
}

const sc_engine sc_exact_prover = {.name = "exact",
                                   .prover = true,
                                   .selective = true,
                                   .unfit = sc_serves_the_sum,
                                   .create = create,
                                   .state_size = sizeof(exact),
                                   .step = step};

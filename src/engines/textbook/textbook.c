/* The textbook colorings, once each: the two sides of a bipartite
 * graph, DSATUR and smallest-last. Each is polished by recoloring its classes greedily, largest first.
 *
 * Taking in the incumbent: each result is fused with it. */
#include "engines/textbook/dsatur.h"
#include "graph/peeling.h"
#include "search/greedy.h"
#include "worker/engine.h"

enum { TWO_SIDES, DSATUR, SMALLEST_LAST, METHODS };
/* A round of polish that gains less than this part of the sum is the last. */
static const double LEAST_GAIN = 0.01;

typedef struct textbook {
    int32_t method;
    enum { STARTING, BUILDING, FITTING } phase;
    int32_t *color;
    int32_t *order, fitted; /* for first fit */
    int32_t *barred_for;
    int64_t last_sum;
    sc_dsatur dsatur;
    sc_peeling peeling;
} textbook;

static void create(void *state, sc_view *view) {
    textbook *engine = state;
    const sumcolor_graph *graph = view->problem->graph;
    engine->color = SC_NEW(&view->arena, int32_t, graph->vertices);
    engine->order = SC_NEW(&view->arena, int32_t, graph->vertices);
    engine->barred_for = SC_NEW(&view->arena, int32_t, graph->max_degree + 2);
    sc_dsatur_init(&engine->dsatur, &view->arena, graph);
    sc_peeling_init(&engine->peeling, &view->arena, graph);
    sc_prepare_fusing(view);
}

/* Gives the larger side of the root's component class 0. Returns false on finding an odd cycle. */
static bool split_component(const sumcolor_graph *graph, int32_t root, int32_t *color, int32_t *queue,
                            sc_meter *meter) {
    int32_t size = 1, second_side = 0;
    queue[0] = root;
    color[root] = 0;
    for (int32_t i = 0; i < size; i++) {
        const int32_t v = queue[i];
        second_side += color[v];
        sc_charge_loop(meter, 20, sc_degree(graph, v), 4);
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++) {
            if (color[*u] == color[v])
                return false;
            if (color[*u] == SC_NONE)
                queue[size++] = *u;
            color[*u] = 1 - color[v];
        }
    }
    for (int32_t i = 0; 2 * second_side > size && i < size; i++)
        color[queue[i]] ^= 1;
    return true;
}

static bool split_in_two(textbook *engine, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    sc_fill(engine->color, graph->vertices, SC_NONE);
    for (int32_t root = 0; root < graph->vertices; root++)
        if (engine->color[root] == SC_NONE &&
            !split_component(graph, root, engine->color, engine->order, &view->meter))
            return false;
    return true;
}

static void begin_fitting(textbook *engine, const sumcolor_graph *graph) {
    sc_fill(engine->color, graph->vertices, SC_NONE);
    SC_ZERO(engine->barred_for, graph->max_degree + 2);
    engine->fitted = 0;
    engine->phase = FITTING;
}

static void next_method(textbook *engine) {
    engine->method++;
    engine->phase = STARTING;
}

/* First fit over whole classes, largest first, never raises a vertex's color. */
static void offer_and_polish(textbook *engine, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    const sc_score score = sc_offer(view, engine->color);
    if ((double)score.sum < (1 - LEAST_GAIN) * (double)engine->last_sum) {
        engine->last_sum = score.sum;
        sc_list_classes(view->sorted, graph->vertices, score.colors, view->sorter.next_rank, engine->order);
        begin_fitting(engine, graph);
        return;
    }
    sc_offer_fused(view);
    view->counter++;
    next_method(engine);
}

static void start_method(textbook *engine, sc_view *view) {
    engine->last_sum = INT64_MAX;
    engine->phase = BUILDING;
    if (engine->method == DSATUR)
        sc_dsatur_start(&engine->dsatur, engine->color, &view->meter);
    else if (engine->method == TWO_SIDES && split_in_two(engine, view))
        offer_and_polish(engine, view);
    else if (engine->method == TWO_SIDES)
        next_method(engine);
}

static void build(textbook *engine, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    if (engine->method == DSATUR && sc_dsatur_advance(&engine->dsatur, engine->color, &view->meter))
        offer_and_polish(engine, view);
    else if (engine->method == SMALLEST_LAST && sc_peeling_advance(&engine->peeling, &view->meter)) {
        for (int32_t i = 0; i < graph->vertices; i++)
            engine->order[i] = engine->peeling.order[graph->vertices - 1 - i];
        begin_fitting(engine, graph);
    }
}

static void fit(textbook *engine, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    for (const int64_t end = sc_chunk_end(&view->meter);
         engine->fitted < graph->vertices && view->meter.ticks < end; engine->fitted++) {
        const int32_t v = engine->order[engine->fitted];
        sc_prefetch_lists(graph, engine->order, engine->fitted);
        sc_fit_vertex(graph, v, engine->color, engine->barred_for, v + 1);
        sc_charge_loop(&view->meter, 15, sc_degree(graph, v), 2);
    }
    if (engine->fitted == graph->vertices)
        offer_and_polish(engine, view);
}

static bool step(void *state, sc_view *view) {
    textbook *engine = state;
    if (engine->phase == STARTING)
        start_method(engine, view);
    else if (engine->phase == BUILDING)
        build(engine, view);
    else
        fit(engine, view);
    /* For the sum it wins only on graphs so rigid that DSATUR needs no more colors than a clique does. */
    const bool hopeful =
        !sc_minimizes_sum(view->problem->objective) ||
        (engine->method <= DSATUR && engine->dsatur.colors <= view->snapshot.bounds.colors_lower);
    sc_promise_sum(view, hopeful ? view->snapshot.bounds.sum_lower : view->snapshot.best.sum - 1);
    return engine->method < METHODS;
}

const sc_engine sc_textbook_engine = {.name = "textbook",
                                      .counter_name = "colorings",
                                      .single = true,
                                      .serves = SC_WEIGHTS | SC_RISING_COSTS,
                                      .create = create,
                                      .state_size = sizeof(textbook),
                                      .step = step};

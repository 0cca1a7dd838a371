/* The textbook colorings, once each and before the other engines get going: the two sides of a bipartite
 * graph, DSATUR and smallest-last. Each is polished by recoloring its classes greedily, largest first.
 *
 * Taking in the incumbent: each result is fused with it. */
#include "engines/engine.h"
#include "search/dsatur.h"
#include "search/greedy.h"
#include "search/peeling.h"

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

static void create(void *state, sc_worker *worker) {
    textbook *engine = state;
    const sumcolor_graph *graph = worker->problem->graph;
    engine->color = SC_NEW(&worker->arena, int32_t, graph->vertices);
    engine->order = SC_NEW(&worker->arena, int32_t, graph->vertices);
    engine->barred_for = SC_NEW(&worker->arena, int32_t, graph->max_degree + 2);
    sc_dsatur_init(&engine->dsatur, &worker->arena, graph);
    sc_peeling_init(&engine->peeling, &worker->arena, graph);
    sc_prepare_fusing(worker);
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
        meter->ticks += 20 + 4 * (int64_t)sc_degree(graph, v);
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

static bool split_in_two(textbook *engine, sc_worker *worker) {
    const sumcolor_graph *graph = worker->problem->graph;
    sc_fill(engine->color, graph->vertices, SC_NONE);
    for (int32_t root = 0; root < graph->vertices; root++)
        if (engine->color[root] == SC_NONE &&
            !split_component(graph, root, engine->color, engine->order, &worker->meter))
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
static void offer_and_polish(textbook *engine, sc_worker *worker) {
    const sumcolor_graph *graph = worker->problem->graph;
    const sc_score score = sc_offer(worker, engine->color);
    if ((double)score.sum < (1 - LEAST_GAIN) * (double)engine->last_sum) {
        engine->last_sum = score.sum;
        sc_list_classes(worker->sorted, graph->vertices, score.colors, worker->sorter.next_rank,
                        engine->order);
        begin_fitting(engine, graph);
        return;
    }
    sc_offer_fused(worker);
    worker->counter++;
    next_method(engine);
}

static void start_method(textbook *engine, sc_worker *worker) {
    engine->last_sum = INT64_MAX;
    engine->phase = BUILDING;
    if (engine->method == DSATUR)
        sc_dsatur_start(&engine->dsatur, engine->color, &worker->meter);
    else if (engine->method == TWO_SIDES && split_in_two(engine, worker))
        offer_and_polish(engine, worker);
    else if (engine->method == TWO_SIDES)
        next_method(engine);
}

static void build(textbook *engine, sc_worker *worker) {
    const sumcolor_graph *graph = worker->problem->graph;
    if (engine->method == DSATUR && sc_dsatur_advance(&engine->dsatur, engine->color, &worker->meter))
        offer_and_polish(engine, worker);
    else if (engine->method == SMALLEST_LAST && sc_peeling_advance(&engine->peeling, &worker->meter)) {
        for (int32_t i = 0; i < graph->vertices; i++)
            engine->order[i] = engine->peeling.order[graph->vertices - 1 - i];
        begin_fitting(engine, graph);
    }
}

static void fit(textbook *engine, sc_worker *worker) {
    const sumcolor_graph *graph = worker->problem->graph;
    for (const int64_t end = worker->meter.ticks + SC_CHUNK_TICKS;
         engine->fitted < graph->vertices && worker->meter.ticks < end; engine->fitted++) {
        const int32_t v = engine->order[engine->fitted];
        sc_prefetch_lists(graph, engine->order, engine->fitted);
        sc_fit_vertex(graph, v, engine->color, engine->barred_for, v + 1);
        worker->meter.ticks += 15 + 2 * (int64_t)sc_degree(graph, v);
    }
    if (engine->fitted == graph->vertices)
        offer_and_polish(engine, worker);
}

static bool step(void *state, sc_worker *worker) {
    textbook *engine = state;
    if (engine->phase == STARTING)
        start_method(engine, worker);
    else if (engine->phase == BUILDING)
        build(engine, worker);
    else
        fit(engine, worker);
    return engine->method < METHODS;
}

const sc_engine sc_textbook_engine = {.name = "textbook",
                                      .counter_name = "colorings",
                                      .role = SC_OPENER,
                                      .create = create,
                                      .state_size = sizeof(textbook),
                                      .step = step};

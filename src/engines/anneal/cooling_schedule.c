#include "engines/anneal/cooling_schedule.h"

#include <math.h>

/* All were tuned on the Toronto timetables. A vertex's temperature is the heat times the mean weight, times
 * powers of the mean degree and of its own degree over that. */
static const double MEAN_DEGREE_POWER = 0.55;
static const double FROZEN = 0.002, FREEZING_SHARE = 0.1;
/* Full classes differ little in weight, so there everything happens at a lower heat. */
static const double CROWDED_HEAT = 0.5;
/* A vertex of the mean weight proposes this many moves in a pass, and others by the root of their weight. */
static const double TRIES = 4;
/* A soft capacity stiffens, and overload gets dearer, until it turns hard. */
static const double HARDENS_AT = 0.8, FIRST_STIFFNESS = 0.3, LAST_STIFFNESS = 30, FIRST_PRICE = 0.07,
                    LAST_PRICE = 100;
/* A repair first cools on the scale of a move's price, and then on that of the weights. */
static const double REPAIR_HOT = 0.3, REPAIR_COLD = 0.08, MENDING_SHARE = 0.6;

void sc_cooling_schedule_measure(sc_cooling_schedule *schedule, sc_window *window) {
    const sumcolor_graph *graph = window->graph;
    const sc_rules *rules = &graph->rules;
    const double mean_degree = 1 + 2 * (double)graph->edges / graph->vertices;
    double heaviest = 1;
    schedule->mean_weight = fmax((double)rules->total_weight / graph->vertices, 1e-6);
    schedule->mean_size = fmax((double)rules->total_size / graph->vertices, 1e-6);
    schedule->mean_warmth = schedule->mean_weight * pow(mean_degree, MEAN_DEGREE_POWER);
    for (int32_t v = 0; v < graph->vertices; v++) {
        const double weight = (double)sc_weight(rules, v);
        window->vertices[v].weight = (float)weight;
        window->vertices[v].tries =
            (uint8_t)fmin(1 + TRIES * sqrt(weight / schedule->mean_weight), UINT8_MAX);
        heaviest = fmax(heaviest, weight);
    }
    window->move_price = rules->home ? (float)(4 * heaviest * rules->horizon) : 0;
    /* Unhindered, the first class takes about this part of a graph. */
    const double first_class = fmin(1, 2 * log(1 + mean_degree) / mean_degree);
    schedule->crowded =
        rules->capacity && (double)rules->capacity < 1.5 * first_class * (double)rules->total_size;
    schedule->forbidding = 64 * (heaviest * rules->horizon + window->move_price);
}

void sc_cooling_schedule_begin(const sc_cooling_schedule *schedule, sc_window *window) {
    const sumcolor_graph *graph = window->graph;
    const double mean_degree = 1 + 2 * (double)graph->edges / graph->vertices;
    for (int32_t v = 0; v < graph->vertices; v++) {
        /* Under a capacity even a vertex with no neighbours is in the way of others. */
        const double relative_degree =
            fmax((1 + sc_degree(graph, v)) / mean_degree, graph->rules.capacity ? 0.2 : 0);
        window->vertices[v].warmth =
            (float)(schedule->mean_warmth *
                    (graph->rules.home ? 1 : pow(relative_degree, schedule->degree_power)));
    }
}

static double between(double from, double to, double part) {
    return from * pow(to / from, part);
}

static double heat_at(const sc_cooling_schedule *schedule, const sc_window *window, double progress) {
    if (window->move_price > 0 && progress < MENDING_SHARE)
        return window->move_price / schedule->mean_warmth *
               between(REPAIR_HOT, REPAIR_COLD, progress / MENDING_SHARE);
    progress = window->move_price > 0 ? (progress - MENDING_SHARE) / (1 - MENDING_SHARE) : progress;
    const double cooling = progress / (1 - FREEZING_SHARE), scale = schedule->crowded ? CROWDED_HEAT : 1;
    return scale * (cooling < 1 ? between(schedule->hot, schedule->warm, cooling)
                                : between(schedule->warm, FROZEN, 1 - (1 - progress) / FREEZING_SHARE));
}

void sc_cooling_schedule_set(const sc_cooling_schedule *schedule, sc_window *window, double progress) {
    const double density = schedule->mean_weight / schedule->mean_size, firmness = progress / HARDENS_AT;
    const bool soft = schedule->soft && firmness < 1;
    window->heat = (float)heat_at(schedule, window, progress);
    window->stiffness =
        soft ? between(FIRST_STIFFNESS, LAST_STIFFNESS, firmness) * density / schedule->mean_size : 0;
    window->overload_price =
        soft ? between(FIRST_PRICE, LAST_PRICE, firmness) * density : schedule->forbidding;
}

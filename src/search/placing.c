#include "search/placing.h"

#include <math.h>
#include <stdlib.h>

/* As in the plain conflict optimizer. */
static const float EJECTION_POWER = 1.2F;
static const double LEAST_NOISE = 0.25, MAX_NOISE = 1;
static const float FIXED_WEIGHT = 1e20F;
/* These keep a move short when classes are very many or very large. */
enum { REFUSALS_TO_CLOSE = 64, MEMBERS_LOOKED_AT = 256 };

void sc_placing_init(sc_placing *search, sc_arena *arena, const sumcolor_graph *graph, uint64_t seed) {
    *search = (sc_placing){.graph = graph, .random = {seed}};
    search->color = SC_NEW(arena, int32_t, graph->vertices);
    search->vertices = SC_NEW(arena, sc_placed_vertex, graph->vertices);
    search->queue = SC_NEW(arena, int32_t, graph->vertices);
    /* One more in front gathers the neighbours that have no color. */
    search->classes = SC_NEW(arena, sc_placing_class, graph->rules.horizon + 1);
    search->classes = search->classes ? search->classes + 1 : NULL;
}

static void enqueue(sc_placing *search, int32_t v) {
    const int32_t n = search->graph->vertices, place = search->front + search->waiting++;
    search->queue[place < n ? place : place - n] = v;
}

static void place(sc_placing *search, int32_t v, int32_t c) {
    sc_placing_class *class = &search->classes[c];
    search->color[v] = c;
    search->vertices[v].next = class->first;
    search->vertices[v].previous = SC_NONE;
    if (class->first != SC_NONE)
        search->vertices[class->first].previous = v;
    class->first = v;
    class->load += sc_size(&search->graph->rules, v);
}

static void eject(sc_placing *search, int32_t v) {
    sc_placed_vertex *self = &search->vertices[v];
    sc_placing_class *class = &search->classes[search->color[v]];
    *(self->previous == SC_NONE ? &class->first : &search->vertices[self->previous].next) = self->next;
    if (self->next != SC_NONE)
        search->vertices[self->next].previous = self->previous;
    class->load -= sc_size(&search->graph->rules, v);
    search->color[v] = SC_NONE;
    self->ejections += self->ejections < INT32_MAX;
    self->weight = fmaxf(self->weight, 1 + powf((float)self->ejections, EJECTION_POWER));
    enqueue(search, v);
}

static void note_neighbours(sc_placing *search, int32_t v) {
    const sumcolor_graph *graph = search->graph;
    const int32_t *begin = sc_neighbours(graph, v), *end = sc_neighbours_end(graph, v);
    for (const int32_t *u = begin; u < end; u++)
        search->classes[search->color[*u]].weight += search->vertices[*u].weight;
    for (const int32_t *u = begin; graph->rules.capacity && u < end; u++)
        search->classes[search->color[*u]].size += sc_size(&graph->rules, *u);
}

static void forget_neighbours(sc_placing *search, int32_t v) {
    const sumcolor_graph *graph = search->graph;
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++) {
        search->classes[search->color[*u]].weight = 0;
        search->classes[search->color[*u]].size = 0;
    }
}

static bool is_free(const sc_placing *search, int32_t v, int32_t c) {
    const sc_rules *rules = &search->graph->rules;
    return c != SC_NONE && c < search->colors && search->classes[c].weight == 0 &&
           sc_has_room(rules, search->classes[c].load, sc_size(rules, v)) && sc_may_take(rules, v, c);
}

bool sc_placing_start(sc_placing *search, const int32_t *order, const int32_t *wanted, int32_t colors,
                      sc_meter *meter) {
    const sumcolor_graph *graph = search->graph;
    const sc_rules *rules = &graph->rules;
    SC_ASSERT(colors <= rules->horizon);
    search->colors = colors;
    search->front = search->waiting = search->first_open = 0;
    search->noise = LEAST_NOISE * pow(MAX_NOISE / LEAST_NOISE, sc_random_unit(&search->random));
    for (int32_t c = 0; c < colors; c++)
        search->classes[c] = (sc_placing_class){.first = SC_NONE};
    sc_fill(search->color, graph->vertices, SC_NONE);
    for (const int32_t *v = order; v < order + graph->vertices; v++) {
        const int32_t lowest = sc_next_allowed(rules, *v, 0);
        if (lowest >= colors || !sc_has_room(rules, 0, sc_size(rules, *v)))
            return false;
        const bool fixed = sc_next_allowed(rules, *v, lowest + 1) >= colors;
        const int32_t first_choice = fixed ? lowest : wanted ? wanted[*v] : SC_NONE;
        search->vertices[*v] = (sc_placed_vertex){.weight = fixed ? FIXED_WEIGHT : 1};
        if (first_choice == SC_NONE) {
            enqueue(search, *v);
            continue;
        }
        note_neighbours(search, *v);
        const bool free = is_free(search, *v, first_choice);
        forget_neighbours(search, *v);
        if (free)
            place(search, *v, first_choice);
        else
            enqueue(search, *v);
    }
    search->fewest_waiting = search->waiting;
    sc_charge(meter, 20 * (int64_t)graph->vertices + colors + (wanted ? 8 * graph->edges : 0));
    return true;
}

static int32_t lowest_free(sc_placing *search, int32_t v, sc_meter *meter) {
    const sc_rules *rules = &search->graph->rules;
    if (rules->home && is_free(search, v, rules->home[v]))
        return rules->home[v];
    for (int32_t c = sc_next_allowed(rules, v, sc_has_list(rules, v) ? 0 : search->first_open);
         c < search->colors; c = sc_next_allowed(rules, v, c + 1)) {
        sc_placing_class *class = &search->classes[c];
        sc_charge(meter, 3);
        const bool has_room = sc_has_room(rules, class->load, sc_size(rules, v));
        class->refusals += !has_room && class->refusals < REFUSALS_TO_CLOSE;
        if (has_room && class->weight == 0)
            return c;
        search->first_open += c == search->first_open && search->colors > REFUSALS_TO_CLOSE &&
                              class->refusals == REFUSALS_TO_CLOSE;
    }
    return SC_NONE;
}

/* The member whose ejection makes `room` most cheaply, not adjacent to `v`; and about what all that room
 * costs. */
static int32_t cheapest_for_room(sc_placing *search, int32_t v, int32_t c, int64_t room, float *cost,
                                 sc_meter *meter) {
    int32_t best = SC_NONE, seen = 0;
    *cost = INFINITY;
    for (int32_t u = search->classes[c].first;
         u != SC_NONE && (seen++ < MEMBERS_LOOKED_AT || *cost >= FIXED_WEIGHT);
         u = search->vertices[u].next) {
        const int64_t size = sc_size(&search->graph->rules, u);
        const float price =
            search->vertices[u].weight * (size >= room ? 1 : 0.5F + (float)room / (float)SC_MAX(size, 1));
        if (size > 0 && (price < *cost || best == SC_NONE) && sc_find_neighbour(search->graph, v, u) < 0) {
            *cost = price;
            best = u;
        }
    }
    sc_charge_loop(meter, 40, seen, 5);
    return best;
}

static int64_t room_lacking(const sc_placing *search, int32_t v, int32_t c) {
    const sc_rules *rules = &search->graph->rules;
    return rules->capacity
               ? search->classes[c].load - search->classes[c].size + sc_size(rules, v) - rules->capacity
               : 0;
}

static int32_t cheapest_color(sc_placing *search, int32_t v, sc_meter *meter) {
    const sc_rules *rules = &search->graph->rules;
    float least = INFINITY;
    int32_t best = sc_next_allowed(rules, v, 0);
    for (int32_t c = best; c < search->colors;
         c = sc_has_list(rules, v) ? sc_next_allowed(rules, v, c + 1) : c + 1) {
        float for_room = 0;
        if (search->classes[c].weight >= least)
            continue;
        if (room_lacking(search, v, c) > 0)
            cheapest_for_room(search, v, c, room_lacking(search, v, c), &for_room, meter);
        const float noisy = (search->classes[c].weight + for_room) *
                            (float)(1 + search->noise * sc_random_unit(&search->random));
        best = noisy < least ? c : best;
        least = SC_MIN(least, noisy);
    }
    sc_charge_each(meter, search->colors, 2);
    return best;
}

static void move(sc_placing *search, int32_t v, sc_meter *meter) {
    const sumcolor_graph *graph = search->graph;
    note_neighbours(search, v);
    int32_t c = lowest_free(search, v, meter);
    c = c == SC_NONE ? cheapest_color(search, v, meter) : c;
    const bool clashes = search->classes[c].weight > 0;
    forget_neighbours(search, v);
    for (const int32_t *u = sc_neighbours(graph, v); clashes && u < sc_neighbours_end(graph, v); u++)
        if (search->color[*u] == c)
            eject(search, *u);
    for (float cost; room_lacking(search, v, c) > 0;)
        eject(search, cheapest_for_room(search, v, c, room_lacking(search, v, c), &cost, meter));
    place(search, v, c);
    sc_charge_loop(meter, 60, sc_degree(graph, v), 4);
}

bool sc_placing_advance(sc_placing *search, sc_meter *meter) {
    for (const int64_t end = sc_chunk_end(meter); search->waiting > 0 && meter->ticks < end;
         search->moves++) {
        const int32_t v = search->queue[search->front];
        search->front = search->front + 1 < search->graph->vertices ? search->front + 1 : 0;
        search->waiting--;
        move(search, v, meter);
        search->fewest_waiting = SC_MIN(search->fewest_waiting, search->waiting);
    }
    return search->waiting == 0;
}

typedef struct ranked {
    float urgency;
    int32_t vertex;
} ranked;

static int most_urgent_first(const void *first, const void *second) {
    const ranked *a = first, *b = second;
    return a->urgency != b->urgency ? (a->urgency < b->urgency ? 1 : -1) : a->vertex - b->vertex;
}

bool sc_order_for_rules(const sumcolor_graph *graph, int32_t *order) {
    const sc_rules *rules = &graph->rules;
    ranked *ranks = malloc(((size_t)graph->vertices + 1) * sizeof *ranks);
    if (!ranks)
        return false;
    for (int32_t v = 0; v < graph->vertices; v++) {
        /* In a repair, the vertices that are hardest to move keep their colors. */
        const float degree = (float)sc_degree(graph, v) + 1,
                    worth = rules->home ? degree : (float)sc_weight(rules, v) / sqrtf(degree);
        ranks[v] = (ranked){sc_fixed_color(rules, v) >= 0 ? INFINITY : worth, v};
    }
    qsort(ranks, (size_t)graph->vertices, sizeof *ranks, most_urgent_first);
    for (int32_t i = 0; i < graph->vertices; i++)
        order[i] = ranks[i].vertex;
    free(ranks);
    return true;
}

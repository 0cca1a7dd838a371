#include "search/conflict.h"

#include <math.h>

/* A vertex weighs 1 + its ejections to this power, as in Crombez et al. */
static const float EJECTION_POWER = 1.2F, FIXED_WEIGHT = 1e20F;
/* Each attempt draws its noise from this range. Geometric graphs do best at one end, timetables at the other.
 */
static const double LEAST_NOISE = 0.25, MAX_NOISE = 1;
/* These keep a move short when classes are very many or very large. */
enum { REFUSALS_TO_CLOSE = 64, MEMBERS_LOOKED_AT = 256, COLORS_CLEARED_PER_NEIGHBOUR = 16 };
/* So many vertices stay in the cache, and can all have a move after a stop without delaying it. */
enum { FEW_VERTICES = 100000 };

void sc_conflict_init(sc_conflict *search, sc_arena *arena, const sumcolor_graph *graph,
                      int32_t color_capacity, uint64_t seed) {
    const int32_t n = graph->vertices;
    *search = (sc_conflict){.graph = graph, .color_capacity = color_capacity, .random = {seed}};
    search->vertices = SC_NEW(arena, sc_conflict_vertex, n);
    search->ejections = SC_NEW(arena, int32_t, n);
    search->queue = SC_NEW(arena, int32_t, n);
    /* One more in front gathers the neighbours that have no color. */
    search->cost = SC_NEW(arena, float, color_capacity + 1);
    search->cost = search->cost ? search->cost + 1 : NULL;
    if (!graph->rules.capacity)
        return;
    search->classes = SC_NEW(arena, sc_conflict_class, color_capacity + 1);
    search->classes = search->classes ? search->classes + 1 : NULL;
    search->next = SC_NEW(arena, int32_t, n);
    search->previous = SC_NEW(arena, int32_t, n);
}

static void enqueue(sc_conflict *search, int32_t v) {
    const int32_t n = search->graph->vertices, place = search->front + search->waiting++;
    search->queue[place < n ? place : place - n] = v;
}

static void place(sc_conflict *search, int32_t v, int32_t c) {
    search->vertices[v].color = c;
    if (!search->classes)
        return;
    sc_conflict_class *class = &search->classes[c];
    search->next[v] = class->first;
    search->previous[v] = SC_NONE;
    if (class->first != SC_NONE)
        search->previous[class->first] = v;
    class->first = v;
    class->load += sc_size(&search->graph->rules, v);
}

static void eject(sc_conflict *search, int32_t v) {
    sc_conflict_vertex *self = &search->vertices[v];
    if (search->classes) {
        sc_conflict_class *class = &search->classes[self->color];
        *(search->previous[v] == SC_NONE ? &class->first : &search->next[search->previous[v]]) =
            search->next[v];
        if (search->next[v] != SC_NONE)
            search->previous[search->next[v]] = search->previous[v];
        class->load -= sc_size(&search->graph->rules, v);
    }
    search->ejections[v] += search->ejections[v] < INT32_MAX;
    self->color = SC_NONE;
    self->weight = SC_MAX(self->weight, 1 + powf((float)search->ejections[v], EJECTION_POWER));
    enqueue(search, v);
}

static void note_neighbours(sc_conflict *search, int32_t v) {
    const sumcolor_graph *graph = search->graph;
    const int32_t *begin = sc_neighbours(graph, v), *end = sc_neighbours_end(graph, v);
    float *restrict cost = search->cost;
    for (const int32_t *u = begin; u < end; u++)
        cost[search->vertices[*u].color] += search->vertices[*u].weight;
    for (const int32_t *u = begin; search->classes && u < end; u++)
        search->classes[search->vertices[*u].color].clashing += sc_size(&graph->rules, *u);
}

/* A relation costs its partner's weight in every color that would break it. */
static void note_partners(sc_conflict *search, int32_t v) {
    const sc_rules *rules = &search->graph->rules;
    for (int32_t i = 0; i < sc_relation_count(rules, v); i++) {
        const sc_relation *relation = sc_relation_of(rules, v, i);
        const sc_conflict_vertex partner = search->vertices[sc_partner(relation, v)];
        for (int32_t c = 0; partner.color != SC_NONE && c < search->colors; c++)
            search->cost[c] += sc_suits_partner(relation, v, c, partner.color) ? 0 : partner.weight;
    }
}

static void eject_partners(sc_conflict *search, int32_t v, int32_t c) {
    const sc_rules *rules = &search->graph->rules;
    for (int32_t i = 0; i < sc_relation_count(rules, v); i++) {
        const sc_relation *relation = sc_relation_of(rules, v, i);
        const int32_t partner = sc_partner(relation, v);
        if (search->vertices[partner].color != SC_NONE &&
            !sc_suits_partner(relation, v, c, search->vertices[partner].color))
            eject(search, partner);
    }
}

/* The `count` vertices at `next` take their turns soon. Each stage fetches what the following one reads.
 * GCC would drop a call to it as having no effect. */
__attribute__((always_inline)) static inline void prefetch_turns(const sc_conflict *search,
                                                                 const int32_t *next, int64_t count) {
    const sumcolor_graph *graph = search->graph;
    if (graph->vertices <= FEW_VERTICES || count <= 16)
        return;
    __builtin_prefetch(&graph->start[next[16]]);
    __builtin_prefetch(&search->vertices[next[16]]);
    __builtin_prefetch(sc_neighbours(graph, next[8]));
    __builtin_prefetch(sc_neighbours_end(graph, next[8]));
    for (const int32_t *u = sc_neighbours(graph, next[3]); u < sc_neighbours_end(graph, next[3]); u++) {
        __builtin_prefetch(&search->vertices[*u]);
        if (graph->rules.sizes)
            __builtin_prefetch(&graph->rules.sizes[*u]);
    }
    if (graph->rules.allowed.start)
        __builtin_prefetch(&graph->rules.allowed.start[next[8]]);
    if (graph->rules.sizes)
        __builtin_prefetch(&graph->rules.sizes[next[8]]);
    if (graph->rules.home)
        __builtin_prefetch(&graph->rules.home[next[8]]);
}

static void forget_neighbours(sc_conflict *search, int32_t v) {
    const sumcolor_graph *graph = search->graph;
    if (sc_relation_count(&graph->rules, v) > 0)
        SC_ZERO(search->cost, search->colors);
    if (!search->classes && search->colors / COLORS_CLEARED_PER_NEIGHBOUR <= sc_degree(graph, v)) {
        SC_ZERO(search->cost - 1, search->colors + 1);
        return;
    }
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++) {
        search->cost[search->vertices[*u].color] = 0;
        if (search->classes)
            search->classes[search->vertices[*u].color].clashing = 0;
    }
}

/* The limit on colors is the task's, which may be over that of the rules. */
static int32_t next_allowed(const sc_rules *rules, int32_t v, int32_t from) {
    for (;; from++) {
        from = sc_is_restricted(rules, v) ? sc_next_allowed(rules, v, from) : from;
        if (!rules->seats || from >= rules->max_colors || sc_could_hold(rules, from, v))
            return from;
    }
}

static int64_t room_lacking(const sc_conflict *search, int32_t v, int32_t c) {
    const sc_rules *rules = &search->graph->rules;
    return search->classes ? search->classes[c].load - search->classes[c].clashing + sc_size(rules, v) -
                                 sc_capacity_of(rules, c)
                           : 0;
}

static bool is_free(const sc_conflict *search, int32_t v, int32_t c) {
    return c != SC_NONE && c < search->colors && search->cost[c] == 0 && room_lacking(search, v, c) <= 0 &&
           next_allowed(&search->graph->rules, v, c) == c;
}

static void place_or_enqueue(sc_conflict *search, int32_t v, int32_t c, bool look) {
    if (look) {
        note_neighbours(search, v);
        note_partners(search, v);
    }
    const bool free = is_free(search, v, c);
    if (look)
        forget_neighbours(search, v);
    if (free)
        place(search, v, c);
    else
        enqueue(search, v);
}

bool sc_conflict_start(sc_conflict *search, sc_conflict_task task, sc_meter *meter) {
    const sumcolor_graph *graph = search->graph;
    const sc_rules *rules = &graph->rules;
    SC_ASSERT(task.colors <= search->color_capacity);
    search->colors = task.colors;
    search->front = search->waiting = search->first_open = 0;
    search->deferred_end = task.order + graph->vertices;
    search->deferred = search->deferred_end - task.deferred;
    search->noise = LEAST_NOISE * pow(MAX_NOISE / LEAST_NOISE, sc_random_unit(&search->random));
    for (int32_t c = 0; search->classes && c < task.colors; c++)
        search->classes[c] = (sc_conflict_class){.first = SC_NONE};
    for (int32_t v = 0; v < graph->vertices; v++)
        search->vertices[v] = (sc_conflict_vertex){SC_NONE, 1};
    SC_ZERO(search->ejections, graph->vertices);
    for (const int32_t *v = task.order; v < search->deferred; v++) {
        if (task.wanted && !task.wanted_is_free)
            prefetch_turns(search, v, search->deferred - v);
        const int32_t lowest = next_allowed(rules, *v, 0);
        if (lowest >= task.colors || !sc_has_room(rules, 0, sc_size(rules, *v)))
            return false;
        const bool fixed = next_allowed(rules, *v, lowest + 1) >= task.colors;
        const int32_t first_choice = fixed ? lowest : task.wanted ? task.wanted[*v] : SC_NONE;
        search->vertices[*v].weight = fixed ? FIXED_WEIGHT : 1;
        place_or_enqueue(search, *v, first_choice,
                         first_choice != SC_NONE && (fixed || !task.wanted_is_free));
    }
    search->fewest_waiting = search->waiting;
    sc_charge(meter, 12 * (int64_t)graph->vertices + task.colors +
                         (task.wanted && !task.wanted_is_free ? 8 * graph->edges : 0));
    return true;
}

static int32_t lowest_with_room(sc_conflict *search, int32_t v, sc_meter *meter) {
    const sc_rules *rules = &search->graph->rules;
    for (int32_t c = next_allowed(rules, v, sc_is_restricted(rules, v) ? 0 : search->first_open);
         c < search->colors; c = next_allowed(rules, v, c + 1)) {
        sc_conflict_class *class = &search->classes[c];
        sc_charge(meter, 3);
        const bool has_room = class->load + sc_size(rules, v) <= sc_capacity_of(rules, c);
        class->refusals += !has_room && class->refusals < REFUSALS_TO_CLOSE;
        if (has_room && search->cost[c] == 0)
            return c;
        search->first_open += c == search->first_open && search->colors > REFUSALS_TO_CLOSE &&
                              class->refusals == REFUSALS_TO_CLOSE;
    }
    return SC_NONE;
}

/* The member whose ejection makes `room` most cheaply, not adjacent to `v`; and about what all that room
 * costs. */
static int32_t cheapest_for_room(sc_conflict *search, int32_t v, int32_t c, int64_t room, float *cost,
                                 sc_meter *meter) {
    int32_t best = SC_NONE, seen = 0;
    *cost = INFINITY;
    for (int32_t u = search->classes[c].first;
         u != SC_NONE && (seen++ < MEMBERS_LOOKED_AT || *cost >= FIXED_WEIGHT); u = search->next[u]) {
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

/* Among free colors that is the lowest, which suits the sum. */
static int32_t cheapest_color(sc_conflict *search, int32_t v, sc_meter *meter) {
    const sc_rules *rules = &search->graph->rules;
    const bool listed = sc_is_restricted(rules, v) || rules->seats;
    float least = INFINITY;
    int32_t best = next_allowed(rules, v, 0), c = best;
    for (; c < search->colors && least > 0; c = listed ? next_allowed(rules, v, c + 1) : c + 1) {
        float for_room = 0;
        if (search->cost[c] >= least)
            continue;
        if (room_lacking(search, v, c) > 0)
            cheapest_for_room(search, v, c, room_lacking(search, v, c), &for_room, meter);
        const float noisy =
            (search->cost[c] + for_room) * (float)(1 + search->noise * sc_random_unit(&search->random));
        best = noisy < least ? c : best;
        least = SC_MIN(least, noisy);
    }
    sc_charge(meter, SC_MIN(c, search->colors));
    return best;
}

static void move(sc_conflict *search, int32_t v, sc_meter *meter) {
    const sumcolor_graph *graph = search->graph;
    const int32_t *home = graph->rules.home;
    note_neighbours(search, v);
    note_partners(search, v);
    int32_t c = home && is_free(search, v, home[v]) ? home[v]
                : search->classes                   ? lowest_with_room(search, v, meter)
                                                    : SC_NONE;
    c = c == SC_NONE ? cheapest_color(search, v, meter) : c;
    const bool clashes = search->cost[c] > 0;
    forget_neighbours(search, v);
    for (const int32_t *u = sc_neighbours(graph, v), *end = sc_neighbours_end(graph, v); clashes && u < end;
         u++)
        if (search->vertices[*u].color == c)
            eject(search, *u);
    eject_partners(search, v, c);
    for (float cost; room_lacking(search, v, c) > 0;)
        eject(search, cheapest_for_room(search, v, c, room_lacking(search, v, c), &cost, meter));
    place(search, v, c);
    sc_charge(meter, 60 + (search->classes ? 8 : 3) * (int64_t)sc_degree(graph, v) / 2);
}

bool sc_conflict_advance(sc_conflict *search, sc_meter *meter) {
    for (const int64_t end = sc_chunk_end(meter); meter->ticks < end; search->moves++) {
        if (search->waiting == 0 && search->deferred == search->deferred_end)
            return true;
        if (search->waiting == 0)
            enqueue(search, *search->deferred++);
        const int32_t v = search->queue[search->front];
        prefetch_turns(search, search->queue + search->front,
                       SC_MIN(search->waiting, search->graph->vertices - search->front));
        search->front = search->front + 1 < search->graph->vertices ? search->front + 1 : 0;
        search->waiting--;
        move(search, v, meter);
        search->fewest_waiting = SC_MIN(search->fewest_waiting, search->waiting);
    }
    return false;
}

int32_t *sc_conflict_store(const sc_conflict *search, int32_t *color) {
    for (int32_t v = 0; v < search->graph->vertices; v++)
        color[v] = search->vertices[v].color;
    return color;
}

bool sc_conflict_solve(sc_conflict *search, sc_conflict_task task, int32_t moves_per_vertex, int32_t *color,
                       sc_meter *meter) {
    const int64_t n = search->graph->vertices, first = search->moves;
    const int64_t assured = task.indispensable ? n : SC_MIN(n, FEW_VERTICES);
    bool going = sc_conflict_start(search, task, meter);
    while (going && !sc_conflict_advance(search, meter))
        going = search->moves - first < assured ||
                (search->moves - first < moves_per_vertex * n && !sc_meter_stopped(meter));
    return going && sc_conflict_store(search, color);
}

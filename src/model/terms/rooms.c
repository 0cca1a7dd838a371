#include "model/terms/rooms.h"

#include "core/sort.h"
#include "model/terms/allowed.h"
#include "model/terms/capacity.h"
#include "model/words.h"

/* In the slot that needs fewest, among those that it may take. `by_seats` lists the rooms from the largest.
 */
static int32_t fewest_rooms(const sc_rules *rules, int32_t vertex, const int32_t *by_seats) {
    const sc_rooms *rooms = &rules->rooms;
    int32_t fewest = INT32_MAX;
    for (int32_t slot = sc_next_allowed(rules, vertex, 0); slot != SC_NO_COLOR_LEFT && fewest > 1;
         slot = sc_next_allowed(rules, vertex, slot + 1)) {
        int64_t left = sc_size(rules, vertex);
        int32_t count = 0;
        for (const int32_t *room = by_seats; room < by_seats + rooms->count && left > 0; room++)
            if (!sc_lists_have(rooms->absences, *room, slot)) {
                left -= rooms->list[*room].seats;
                count++;
            }
        fewest = left <= 0 ? SC_MIN(fewest, count) : fewest;
        if (!rooms->absences.start)
            break;
    }
    return fewest == INT32_MAX || rooms->never_split ? 1 : SC_MAX(fewest, 1);
}

static sumcolor_status check_size(const sc_rules *rules, int32_t vertices, sumcolor_error *error) {
    int64_t total = 0;
    for (int32_t v = 0; v < vertices && total <= SC_MAX_SEATS; v++)
        total += sc_size(rules, v);
    if (rules->max_colors < 1 || rules->max_colors > SUMCOLOR_MAX_SLOTS)
        return SC_BAD_INPUT(error, "rooms need 1 to %d slots: give --slots or --max-colors",
                            SUMCOLOR_MAX_SLOTS);
    return (int64_t)rules->max_colors * rules->rooms.count > SC_MAX_ROOM_SLOTS || total > SC_MAX_SEATS / 2
               ? SC_BAD_INPUT(
                     error,
                     "with rooms, the slots times the rooms may be up to 2^22, and the total size up to %d",
                     SC_MAX_SEATS / 2)
               : SUMCOLOR_OK;
}

sumcolor_status sc_compile_rooms(sc_rules *rules, sumcolor_graph *graph, sumcolor_error *error) {
    sc_rooms *rooms = &rules->rooms;
    const int32_t n = graph->vertices,
                  slots = rules->calendar ? rules->calendar->names.count : rules->max_colors;
    if (check_size(rules, n, error))
        return SUMCOLOR_BAD_INPUT;
    sc_arena scratch = {0};
    double *key = SC_NEW(&scratch, double, SC_MAX(n, rooms->count));
    int32_t *by_seats = SC_NEW(&scratch, int32_t, rooms->count),
            *first = SC_NEW(&graph->arena, int32_t, n + 1), *order = SC_NEW(&graph->arena, int32_t, n);
    int64_t *seats = SC_NEW(&graph->arena, int64_t, slots);
    bool made = !scratch.failed && !graph->arena.failed;
    for (int32_t room = 0; made && room < rooms->count; room++) {
        key[room] = (double)rooms->list[room].seats;
        for (int32_t slot = 0; slot < slots; slot++)
            seats[slot] += sc_lists_have(rooms->absences, room, slot) ? 0 : rooms->list[room].seats;
    }
    made = made && sc_order_by_falling_key(key, rooms->count, by_seats);
    for (int32_t v = 0; made && v < n; v++) {
        first[v + 1] = first[v] + fewest_rooms(rules, v, by_seats);
        key[v] = (double)sc_size(rules, v);
    }
    made = made && sc_order_by_falling_key(key, n, order);
    for (int32_t slot = 0; made && rules->calendar && rules->calendar->seats && slot < slots; slot++)
        seats[slot] = SC_MIN(seats[slot], rules->calendar->seats[slot]);
    rooms->first_part = first;
    rooms->largest_first = order;
    rooms->slot_seats = seats;
    sc_arena_free(&scratch);
    return made ? SUMCOLOR_OK : SC_NO_MEMORY(error);
}

static void tell_misfit(sc_inspection *inspection, int32_t v, sc_part part, int64_t spare) {
    const sumcolor_graph *graph = inspection->graph;
    const sc_rooms *rooms = &graph->rules.rooms;
    const sumcolor_room *room = &rooms->list[part.room - 1];
    sumcolor_error why;
    if (sc_lists_have(rooms->absences, part.room - 1, inspection->colors[v] - 1))
        sc_explain(&why, "when that room is not available");
    else if (spare < 0)
        sc_explain(&why, "when that room takes no more");
    else
        sc_explain(&why, "where it needs %d seats, and %lld of the %lld are left", part.seats,
                   (long long)spare, (long long)room->seats);
    sc_tell_fault(inspection, "%s %s is in room %s in %s %s, %s", SC_VERTEX_WORD(graph),
                  sc_quote_vertex(graph, v).text, sc_quote_text(room->name, strlen(room->name)).text,
                  SC_COLOR_WORD(graph, 1), sc_quote_color(graph, inspection->colors[v]).text, why.message);
}

static void tell_unseated(sc_inspection *inspection, int32_t v, const sc_part *parts) {
    const sumcolor_graph *graph = inspection->graph;
    int64_t seats = 0;
    for (int32_t i = 0; i < sc_part_count(&graph->rules, v); i++)
        seats += parts[i].room ? parts[i].seats : 0;
    if (!parts->room)
        sc_tell_fault(inspection, "%s %s has no room; 'solve --initial FILE --repair' finds rooms",
                      SC_VERTEX_WORD(graph), sc_quote_vertex(graph, v).text);
    else
        sc_tell_fault(inspection, "%s %s needs %lld seats in %d different rooms, and has %lld",
                      SC_VERTEX_WORD(graph), sc_quote_vertex(graph, v).text,
                      (long long)sc_size(&graph->rules, v), sc_part_count(&graph->rules, v),
                      (long long)seats);
}

/* Fills the rooms in the order of the vertices. The first color is `base`. Returns the number of faults. */
static int32_t walk(const sc_occupancy *occupancy, const int32_t *color, int32_t base,
                    sc_inspection *inspection, int64_t *cost) {
    const sumcolor_graph *graph = occupancy->graph;
    int32_t faults = 0;
    sc_clear_rooms(occupancy);
    for (int32_t v = 0; v < graph->vertices && (!inspection || inspection->wanted); v++) {
        const sc_part *parts = sc_parts_of(graph, color, v);
        const bool inside = color[v] >= base && color[v] - base < graph->rules.max_colors,
                   seated = inside && sc_is_seated(&graph->rules, v, parts);
        faults += !seated;
        if (inspection && inside && !seated)
            tell_unseated(inspection, v, parts);
        for (int32_t i = 0; seated && i < sc_part_count(&graph->rules, v); i++) {
            const int32_t slot = color[v] - base, room = parts[i].room - 1;
            const int64_t spare = sc_free_seats(occupancy, v, slot, room);
            faults += spare < parts[i].seats;
            if (inspection && inspection->wanted && spare < parts[i].seats)
                tell_misfit(inspection, v, parts[i], spare);
            *cost += sc_cost_of_room(occupancy, v, slot, room);
            sc_occupy(occupancy, v, slot, room, parts[i].seats, 1);
        }
    }
    return faults;
}

static int64_t walk_users_coloring(const sumcolor_graph *graph, const int32_t *colors,
                                   sc_inspection *inspection) {
    sc_arena arena = {0};
    sc_occupancy occupancy;
    sc_occupancy_init(&occupancy, &arena, graph);
    int64_t cost = arena.failed ? -1 : 0;
    if (!arena.failed)
        walk(&occupancy, colors, 1, inspection, &cost);
    sc_arena_free(&arena);
    return cost;
}

int64_t sc_cost_of_seating(const sumcolor_graph *graph, const int32_t *colors) {
    return graph->rules.rooms.priced ? walk_users_coloring(graph, colors, NULL) : 0;
}

static bool is_stated(const sc_rules *rules) {
    return rules->rooms.count > 0;
}

static void tally_rooms(sc_tally *tally) {
    tally->breach += walk(tally->occupancy, tally->color, 0, NULL, &tally->room_costs);
}

static void inspect(sc_inspection *inspection) {
    inspection->out_of_memory |= walk_users_coloring(inspection->graph, inspection->colors, inspection) < 0;
}

const sc_term sc_rooms_term = {
    .bit = SC_ROOMS, .is_stated = is_stated, .tally = tally_rooms, .inspect = inspect};

#include "api/rooms.h"

#include "api/rules.h"
#include "api/timetable.h"
#include "core/numbers.h"
#include "model/bars.h"
#include "model/groups.h"
#include "model/terms/allowed.h"
#include "model/terms/repair.h"
#include "model/words.h"

enum { LONGEST_ROOM_NAME = 200 };

static void free_names(void *names) {
    sc_names_free(names);
}

static sumcolor_status copy_rooms(sumcolor_graph *graph, int32_t count, const sumcolor_room *given,
                                  sc_rooms *rooms, sumcolor_error *error) {
    sumcolor_room *list = SC_NEW(&graph->arena, sumcolor_room, count);
    sc_names *names = SC_NEW(&graph->arena, sc_names, 1);
    sc_arena_defer(&graph->arena, free_names, names);
    if (graph->arena.failed)
        return SC_NO_MEMORY(error);
    names->few = true;
    for (int32_t r = 0; r < count; r++) {
        const char *name = given[r].name ? given[r].name : "";
        if (!name[0] || strlen(name) > LONGEST_ROOM_NAME || given[r].seats < 0 ||
            given[r].seats > SC_MAX_SEATS || given[r].cost < 0 || given[r].cost > SC_MAX_AMOUNT)
            return SC_BAD_INPUT(
                error, "room %d needs a name of 1 to %d bytes, 0 to 10^9 seats, and a cost from 0 to 10^12",
                r + 1, LONGEST_ROOM_NAME);
        const int32_t place = sc_names_add(names, name, strlen(name));
        if (place != r)
            return place < 0 ? SC_NO_MEMORY(error)
                             : SC_BAD_INPUT(error, "rooms %d and %d have the same name", place + 1, r + 1);
        rooms->priced |= given[r].cost > 0;
    }
    for (int32_t r = 0; r < count; r++)
        list[r] = (sumcolor_room){sc_name(names, r), given[r].seats, given[r].cost};
    rooms->list = list;
    rooms->names = names;
    rooms->count = count;
    return SUMCOLOR_OK;
}

sumcolor_status sumcolor_graph_set_rooms(sumcolor_graph *graph, int32_t count, const sumcolor_room *rooms,
                                         sumcolor_error *error) {
    if (graph->rules.rooms.count)
        return SC_BAD_INPUT(error, "the graph already has its rooms");
    if (count < 1 || count > SC_MAX_ROOMS)
        return SC_BAD_INPUT(error, "there can be 1 to %d rooms, not %d", SC_MAX_ROOMS, count);
    sc_rules rules = graph->rules;
    sumcolor_status status = copy_rooms(graph, count, rooms, &rules.rooms, error);
    if (!status && !sc_default_to_heads(graph, graph->stated.has_sizes, &rules.sizes))
        status = SC_NO_MEMORY(error);
    if (!status && !(status = sc_adopt_rules(graph, rules, error)))
        sc_speak_of_slots(graph);
    return status;
}

sumcolor_status sumcolor_graph_set_exams_per_room(sumcolor_graph *graph, int32_t most,
                                                  sumcolor_error *error) {
    sc_rules rules = graph->rules;
    rules.rooms.exams_per_room = most;
    return most < 0                         ? SC_BAD_INPUT(error, "exams_per_room cannot be %d", most)
           : most > 0 && !rules.rooms.count ? SC_BAD_INPUT(error, "--exams-per-room needs --rooms")
                                            : sc_adopt_rules(graph, rules, error);
}

static int32_t count_of(const sumcolor_graph *graph, sumcolor_absentee kind) {
    return kind == SUMCOLOR_ROOM ? graph->rules.rooms.count : sc_groups_of_kind(graph, kind)->count;
}

sumcolor_status sc_adopt_absences(sumcolor_graph *graph, sumcolor_absentee kind, sc_int_list *entries,
                                  sumcolor_error *error) {
    sumcolor_graph changed = *graph;
    sc_allowed_colors *lists =
        kind == SUMCOLOR_ROOM ? &changed.rules.rooms.absences : &changed.stated.absences[kind];
    return !entries->failed && sc_make_allowed(lists, &graph->arena, count_of(graph, kind), entries->items,
                                               entries->count)
               ? sc_adopt_changes(graph, &changed, false, NULL, error)
               : SC_NO_MEMORY(error);
}

sumcolor_status sumcolor_graph_set_absences(sumcolor_graph *graph, sumcolor_absentee kind, int64_t count,
                                            const int32_t *pairs, sumcolor_error *error) {
    if ((unsigned)kind > SUMCOLOR_ROOM)
        return SC_BAD_INPUT(error, "there is no kind of absentee with the number %d", (int)kind);
    sc_int_list entries = {0};
    sumcolor_status status = SUMCOLOR_OK;
    for (int64_t i = 0; i < count && !status; i++) {
        const int32_t who = kind == SUMCOLOR_FURTHER_GROUP ? sc_place_of_group(&graph->also, pairs[2 * i])
                                                           : pairs[2 * i],
                      color = pairs[2 * i + 1];
        if (who < 0 || who >= count_of(graph, kind) || color < 1 || color > SC_MAX_LISTED_COLOR)
            status =
                SC_BAD_INPUT(error, "pair %lld needs a group or room of the graph, and a color from 1 to %d",
                             (long long)i, SC_MAX_LISTED_COLOR);
        else
            sc_push_range(&entries, who, color - 1, color - 1);
    }
    status = status ? status : sc_adopt_absences(graph, kind, &entries, error);
    sc_int_list_free(&entries);
    return status;
}

const sumcolor_room *sumcolor_graph_room(const sumcolor_graph *graph, int32_t room) {
    return room >= 0 && room < graph->rules.rooms.count ? &graph->rules.rooms.list[room] : NULL;
}

int64_t sumcolor_graph_coloring_length(const sumcolor_graph *graph) {
    return sc_coloring_length(graph);
}

int32_t sumcolor_graph_parts(const sumcolor_graph *graph, int32_t vertex) {
    return vertex >= 0 && vertex < graph->vertices ? sc_part_count(&graph->rules, vertex) : 0;
}

sumcolor_seating sumcolor_coloring_seating(const sumcolor_graph *graph, const int32_t *colors, int32_t vertex,
                                           int32_t part) {
    const sc_part found = part >= 0 && part < sumcolor_graph_parts(graph, vertex)
                              ? sc_parts_of(graph, colors, vertex)[part]
                              : (sc_part){0};
    return (sumcolor_seating){SC_MAX(found.room, 0) - 1, found.seats};
}

void sumcolor_coloring_seat(const sumcolor_graph *graph, int32_t *colors, int32_t vertex, int32_t part,
                            sumcolor_seating seating) {
    if (part >= 0 && part < sumcolor_graph_parts(graph, vertex))
        sc_parts_of(graph, colors, vertex)[part] =
            (sc_part){sumcolor_graph_room(graph, seating.room) ? seating.room + 1 : 0, seating.seats};
}

bool sumcolor_coloring_changes_room(const sumcolor_graph *graph, const int32_t *former, const int32_t *colors,
                                    int32_t vertex) {
    return sumcolor_graph_parts(graph, vertex) > 0 &&
           sc_leaves_rooms(graph, former, vertex, sc_parts_of(graph, colors, vertex));
}

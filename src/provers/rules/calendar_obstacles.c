#include "provers/rules/calendar_obstacles.h"

#include "core/numbers.h"
#include "model/bars.h"
#include "model/occupancy.h"
#include "model/terms/allowed.h"
#include "model/terms/capacity.h"
#include "model/words.h"

enum { ROOM_FOR_NAMES = 700, MOST_ROOMS_NAMED = 6 };

#define APPEND(reason, ...)                                                                                  \
    snprintf((reason)->message + strlen((reason)->message), sizeof *(reason)-strlen((reason)->message),      \
             __VA_ARGS__)

bool sc_append_names(const sumcolor_graph *graph, const int32_t *vertices, int32_t count,
                     sumcolor_error *reason) {
    char *text = reason->message;
    int32_t named = 0;
    for (; named < count && strlen(text) < ROOM_FOR_NAMES; named++)
        snprintf(text + strlen(text), sizeof *reason - strlen(text), "%s%s", named ? ", " : ": ",
                 sc_quote_vertex(graph, vertices[named]).text);
    if (named < count)
        snprintf(text + strlen(text), sizeof *reason - strlen(text), " and %d more", count - named);
    return true;
}

bool sc_append_sharer(const sumcolor_graph *graph, const int32_t *vertices, int32_t count,
                      sumcolor_error *reason) {
    for (sumcolor_absentee kind = SUMCOLOR_GROUP; kind < SUMCOLOR_ROOM && count > 1; kind++) {
        const sc_groups *groups = sc_groups_of_kind(graph, kind);
        for (int32_t group = 0; groups->names.count > 0 && group < groups->count; group++) {
            int32_t found = 0;
            for (int64_t i = groups->start[group];
                 groups->start[group + 1] - groups->start[group] >= count && i < groups->start[group + 1];
                 i++)
                for (const int32_t *v = vertices; v < vertices + count; v++)
                    found += groups->members[i] == *v;
            if (found == count) {
                APPEND(reason, " (%s has %s)", sc_quote_group(groups, group).text,
                       count == 2 ? "both" : "them all");
                return true;
            }
        }
    }
    return true;
}

/* The largest few of those that have so many seats. */
static void append_rooms(const sc_rooms *rooms, int64_t least, sumcolor_error *reason) {
    int32_t named = 0, count = 0;
    for (int32_t last = -1; named < MOST_ROOMS_NAMED; named++) {
        int32_t next = -1;
        count = 0;
        for (int32_t r = 0; r < rooms->count; r++) {
            const int64_t seats = rooms->list[r].seats;
            const bool later =
                last < 0 || seats < rooms->list[last].seats || (seats == rooms->list[last].seats && r > last);
            count += seats >= least;
            next = later && seats >= least && (next < 0 || seats > rooms->list[next].seats) ? r : next;
        }
        if ((last = next) < 0)
            break;
        const bool away =
            rooms->absences.start && rooms->absences.start[next] < rooms->absences.start[next + 1];
        APPEND(reason, "%s%s (%lld seats%s)", named ? ", " : "",
               sc_quote_text(rooms->list[next].name, strlen(rooms->list[next].name)).text,
               (long long)rooms->list[next].seats, away ? ", not always free" : "");
    }
    if (named < count)
        APPEND(reason, " and %d more", count - named);
}

void sc_append_calendar_rules(const sumcolor_graph *graph, sumcolor_error *reason) {
    const sc_rules *rules = &graph->rules;
    if (rules->terms & SC_OVERLAPS)
        APPEND(reason, "; some slots overlap");
    if (rules->terms & SC_SLOT_LIMITS)
        APPEND(reason, "; each slot has only so many rooms");
    if (rules->max_per_day)
        APPEND(reason, "; nobody may have more than %d in a day", rules->max_per_day);
    if (rules->rooms.exams_per_room)
        APPEND(reason, "; a room takes %d at once", rules->rooms.exams_per_room);
    if (rules->rooms.count) {
        APPEND(reason, "; the rooms are ");
        append_rooms(&rules->rooms, 0, reason);
    }
}

static bool is_too_long(const sumcolor_graph *graph, sumcolor_error *reason) {
    const sc_rules *rules = &graph->rules;
    if (!rules->minutes || !rules->calendar->longest)
        return false;
    int32_t longest = 0;
    for (int32_t slot = 0; slot < rules->max_colors; slot++)
        longest = SC_MAX(longest, rules->calendar->longest[slot]);
    for (int32_t v = 0; v < graph->vertices; v++)
        if (rules->minutes[v] > longest) {
            sc_explain(reason, "%s takes %d minutes, and the longest slot has %d",
                       sc_quote_vertex(graph, v).text, rules->minutes[v], longest);
            return true;
        }
    return false;
}

static bool has_too_few_days(const sumcolor_graph *graph, sumcolor_error *reason) {
    const sc_rules *rules = &graph->rules;
    const sc_groups *groups = &graph->groups;
    int64_t days = 0;
    for (int32_t slot = 0; rules->max_per_day && slot < rules->max_colors; slot++)
        days = SC_MAX(days, sc_day_of(rules->calendar, slot) + 1);
    for (int32_t group = 0; rules->max_per_day && group < groups->count; group++) {
        const int32_t count = (int32_t)(groups->start[group + 1] - groups->start[group]);
        if (count <= days * rules->max_per_day)
            continue;
        sc_explain(reason, "%s %s has %d %s, and may have %d on each of %d days",
                   graph->labels.words.group[0], sc_quote_group(groups, group).text, count,
                   graph->labels.words.vertex[1], rules->max_per_day, (int32_t)days);
        return sc_append_names(graph, groups->members + groups->start[group], count, reason);
    }
    return false;
}

static bool exceeds_rooms(const sumcolor_graph *graph, sumcolor_error *reason) {
    const sc_rules *rules = &graph->rules;
    int64_t seats = 0, largest = 0;
    for (int32_t slot = 0; rules->rooms.count && slot < rules->max_colors; slot++)
        seats += rules->rooms.slot_seats[slot];
    for (int32_t room = 0; room < rules->rooms.count; room++)
        largest = rules->rooms.never_split ? SC_MAX(largest, rules->rooms.list[room].seats)
                                           : largest + rules->rooms.list[room].seats;
    const int32_t v = rules->rooms.count && graph->vertices ? rules->rooms.largest_first[0] : -1;
    if (v >= 0 && sc_size(rules, v) > largest)
        sc_explain(reason, "%s needs %lld seats, and the rooms hold %lld: ", sc_quote_vertex(graph, v).text,
                   (long long)sc_size(rules, v), (long long)largest);
    else if (v >= 0 && rules->total_size > seats)
        sc_explain(reason, "the %s need %lld seats, and the %d slots have only %lld, in ",
                   graph->labels.words.vertex[1], (long long)rules->total_size, rules->max_colors,
                   (long long)seats);
    else
        return false;
    append_rooms(&rules->rooms, 0, reason);
    return true;
}

/* The most vertices or parts of at least that size that all the slots could take. */
static int64_t count_places(const sumcolor_graph *graph, int64_t size, bool by_parts) {
    const sc_rules *rules = &graph->rules;
    const int64_t most = rules->rooms.exams_per_room ? rules->rooms.exams_per_room : graph->vertices;
    int64_t total = 0;
    for (int32_t slot = 0; slot < rules->max_colors; slot++) {
        const int64_t limit = rules->calendar && !by_parts ? rules->calendar->slots[slot].most_vertices : -1;
        int64_t places = rules->rooms.count ? 0 : graph->vertices;
        for (int32_t room = 0; room < rules->rooms.count; room++)
            if (!sc_lists_have(rules->rooms.absences, room, slot))
                places += size ? SC_MIN(most, rules->rooms.list[room].seats / size) : most;
        total += limit < 0 ? places : SC_MIN(places, limit);
    }
    return total;
}

static bool lacks_places(const sumcolor_graph *graph, sumcolor_error *reason) {
    const int64_t parts = (sc_coloring_length(graph) - graph->vertices) / 2;
    const bool by_parts = parts > count_places(graph, 0, true);
    if (!by_parts && graph->vertices <= count_places(graph, 0, false))
        return false;
    sc_explain(reason, "the %d %s need %lld places, and the %d slots have only %lld", graph->vertices,
               graph->labels.words.vertex[1], (long long)(by_parts ? parts : graph->vertices),
               graph->rules.max_colors, (long long)count_places(graph, 0, by_parts));
    sc_append_calendar_rules(graph, reason);
    return true;
}

static bool lacks_large_rooms(const sumcolor_graph *graph, int32_t *members, sc_meter *meter,
                              sumcolor_error *reason) {
    const sc_rules *rules = &graph->rules;
    int64_t ticks = 0;
    for (int32_t i = 0, count = 0; rules->rooms.count && i < graph->vertices && ticks < meter->pause_at;
         i++) {
        const int32_t v = rules->rooms.largest_first[i];
        const int64_t size = sc_size(rules, v);
        members[count] = v;
        count += sc_part_count(rules, v) == 1;
        if (i + 1 < graph->vertices && sc_size(rules, rules->rooms.largest_first[i + 1]) == size)
            continue;
        const int64_t places = count_places(graph, size, false);
        ticks += 5 * (int64_t)rules->max_colors * rules->rooms.count;
        if (count <= places)
            continue;
        sc_explain(reason, "these %d each need one room of %lld seats or more", count, (long long)size);
        sc_append_names(graph, members, count, reason);
        APPEND(reason, "; all the slots have places for %lld, in ", (long long)places);
        append_rooms(&rules->rooms, size, reason);
        return true;
    }
    return false;
}

bool sc_find_calendar_obstacle(const sumcolor_graph *graph, int32_t *members, sc_meter *meter,
                               sumcolor_error *reason) {
    return is_too_long(graph, reason) || has_too_few_days(graph, reason) || exceeds_rooms(graph, reason) ||
           (graph->rules.terms & (SC_ROOMS | SC_SLOT_LIMITS) &&
            (lacks_places(graph, reason) || lacks_large_rooms(graph, members, meter, reason)));
}

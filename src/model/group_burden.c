/* What a coloring means for each group, such as a student. It goes by the groups themselves, so it also
 * checks the cost that the searches count by edges. */
#include <stdlib.h>

#include "core/numbers.h"
#include "model/terms/rooms.h"
#include "model/terms/term.h"

/* `group` is -1 for an edge with no groups behind it. */
typedef bool visit_fn(void *context, int32_t group, const int32_t *members, int32_t count);

static void visit_groups(const sumcolor_graph *graph, visit_fn *visit, void *context) {
    const sc_groups *groups = &graph->groups;
    const sumcolor_graph *given = sc_given_graph(graph);
    for (int32_t group = 0; group < groups->count; group++)
        if (!visit(context, group, groups->members + groups->start[group],
                   (int32_t)(groups->start[group + 1] - groups->start[group])))
            return;
    for (int32_t v = 0; groups->count == 0 && v < graph->vertices; v++)
        for (const int32_t *u = sc_neighbours(given, v); u < sc_neighbours_end(given, v); u++)
            if (*u > v && !visit(context, -1, (int32_t[]){v, *u}, 2))
                return;
}

enum { SMALL_GROUP = 16 };

typedef struct census {
    const sumcolor_graph *graph;
    const sc_spread *costs;
    const sc_calendar *calendar;
    const int32_t *colors;
    sumcolor_spread *spread;
    int64_t groups;
    int32_t reach;  /* slots that are further apart cost nothing, and are not on one day */
    int32_t *slots; /* room for a group's */
} census;

static int32_t find_reach(const sc_spread *costs, const sc_calendar *calendar) {
    int32_t reach = SC_MAX(costs->reach, 1);
    for (int32_t a = 0; calendar && a < calendar->names.count; a++)
        for (int32_t b = a + reach + 1; b < calendar->names.count; b++)
            if (sc_on_one_day(calendar, a, b) || sc_slots_clash(calendar, a, b) ||
                sc_pair_cost(costs, calendar, a, b))
                reach = b - a;
    return reach;
}

static int compare_slots(const void *a, const void *b) {
    return *(const int32_t *)a - *(const int32_t *)b;
}

static bool count_group(void *context, int32_t group, const int32_t *members, int32_t count) {
    census *self = context;
    bool adjacent = false, back_to_back = false, clash = false;
    int32_t most_in_a_day = 0;
    /* An edge may stand for several groups. */
    const int32_t *shared = group < 0 ? self->graph->stated.shared : NULL;
    const int64_t times =
        shared ? shared[sc_place_of_edge(sc_given_graph(self->graph), members[0], members[1])] : 1;
    for (int32_t i = 0; i < count; i++)
        self->slots[i] = self->colors[members[i]] - 1;
    /* In a large group, sorting spares the pairs that are out of reach. */
    const bool sorted = count > SMALL_GROUP;
    if (sorted)
        qsort(self->slots, (size_t)count, sizeof *self->slots, compare_slots);
    for (int32_t i = 0; i < count; i++) {
        int32_t in_the_day = 1;
        for (int32_t j = i - 1; j >= 0 && (!sorted || self->slots[i] - self->slots[j] <= self->reach); j--) {
            const int32_t a = self->slots[i], b = self->slots[j];
            const bool one_day = sc_on_one_day(self->calendar, a, b);
            self->spread->cost += (double)times * (double)sc_pair_cost(self->costs, self->calendar, a, b);
            clash |= sc_slots_clash(self->calendar, a, b);
            adjacent |= abs(a - b) == 1;
            back_to_back |= abs(a - b) == 1 && one_day;
            in_the_day += one_day;
        }
        most_in_a_day = SC_MAX(most_in_a_day, in_the_day);
    }
    self->groups += times;
    self->spread->adjacent += times * adjacent;
    self->spread->back_to_back += times * back_to_back;
    self->spread->clashes += times * clash;
    self->spread->same_day += times * (most_in_a_day >= 2);
    self->spread->three_in_a_day += times * (most_in_a_day >= 3);
    return true;
}

sumcolor_status sumcolor_coloring_spread(const sumcolor_graph *graph, const int32_t *colors,
                                         sumcolor_spread *spread, sumcolor_error *error) {
    const sc_rules *rules = &graph->rules;
    const sc_spread *costs = rules->spread ? rules->spread : &sc_default_spread;
    census self = {graph,  costs,  rules->calendar,
                   colors, spread, .reach = find_reach(costs, rules->calendar)};
    *spread = (sumcolor_spread){0};
    for (int32_t v = 0; v < graph->vertices; v++) {
        if (colors[v] < 1)
            return SC_FAIL(error, SUMCOLOR_WRONG, "%s %s has no color", SC_VERTEX_WORD(graph),
                           sc_quote_vertex(graph, v).text);
        spread->cost += (double)self.costs->early * (double)sc_weight(rules, v) * colors[v];
        if (rules->spread)
            spread->cost += (double)costs->scale * (double)sc_slot_penalty(&rules->costs, v, colors[v] - 1);
    }
    self.slots = malloc(((size_t)graph->groups.largest + 2) * sizeof *self.slots);
    const int64_t room_costs = rules->spread ? sc_cost_of_seating(graph, colors) : 0;
    if (!self.slots || room_costs < 0) {
        free(self.slots);
        return SC_NO_MEMORY(error);
    }
    spread->cost += (double)costs->scale * (double)room_costs;
    visit_groups(graph, count_group, &self);
    free(self.slots);
    spread->cost /= (double)self.costs->scale;
    spread->per_group = spread->cost / (double)SC_MAX(self.groups, 1);
    return SUMCOLOR_OK;
}

typedef struct clash_search {
    const sc_calendar *calendar;
    const int32_t *colors;
    sumcolor_clash_fn *tell;
    void *context;
} clash_search;

static bool tell_clashes(void *context, int32_t group, const int32_t *members, int32_t count) {
    const clash_search *self = context;
    for (int32_t i = 0; i < count; i++)
        for (int32_t j = i + 1; j < count; j++)
            if (sc_slots_clash(self->calendar, SC_MAX(self->colors[members[i]], 0) - 1,
                               SC_MAX(self->colors[members[j]], 0) - 1) &&
                !self->tell(self->context, group, members[i], members[j]))
                return false;
    return true;
}

void sumcolor_coloring_clashes(const sumcolor_graph *graph, const int32_t *colors, sumcolor_clash_fn *tell,
                               void *context) {
    visit_groups(graph, tell_clashes, &(clash_search){graph->rules.calendar, colors, tell, context});
}

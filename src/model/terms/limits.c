/* Limits on how many vertices there are: in a slot, and in one group's day. */
#include "model/terms/term.h"
#include "model/words.h"

/* The first color is `base`. Returns the vertices that are too many. */
static int32_t count_in_slots(const sumcolor_graph *graph, const int32_t *color, int32_t base,
                              sc_inspection *inspection) {
    const sc_calendar *calendar = graph->rules.calendar;
    int32_t count[SUMCOLOR_MAX_SLOTS], excess = 0;
    SC_ZERO(count, calendar->names.count);
    for (int32_t v = 0; v < graph->vertices; v++)
        if (color[v] >= base && color[v] - base < calendar->names.count)
            count[color[v] - base]++;
    for (int32_t c = 0; c < calendar->names.count; c++) {
        const int64_t most = calendar->slots[c].most_vertices;
        if (most < 0 || count[c] <= most)
            continue;
        excess += count[c] - (int32_t)most;
        if (inspection && inspection->wanted)
            sc_tell_fault(inspection, "slot %s has %d %s, and rooms for %lld",
                          sc_quote_color(graph, c + 1).text, count[c],
                          graph->labels.words.vertex[count[c] != 1], (long long)most);
    }
    return excess;
}

static bool has_slot_limits(const sc_rules *rules) {
    return rules->calendar && rules->calendar->counts_vertices;
}

static void tally_slots(sc_tally *tally) {
    tally->breach += count_in_slots(tally->graph, tally->color, 0, NULL);
}

static void inspect_slots(sc_inspection *inspection) {
    count_in_slots(inspection->graph, inspection->colors, 1, inspection);
}

const sc_term sc_slot_limits_term = {
    .bit = SC_SLOT_LIMITS, .is_stated = has_slot_limits, .tally = tally_slots, .inspect = inspect_slots};

static void tell_full_day(sc_inspection *inspection, int32_t group, int32_t day, int32_t count) {
    const sumcolor_graph *graph = inspection->graph;
    const sc_groups *groups = &graph->groups;
    const char *name = sc_name(&graph->rules.calendar->day_names, day);
    char list[600] = "";
    for (int64_t i = groups->start[group]; i < groups->start[group + 1]; i++)
        if (sc_day_of(graph->rules.calendar, SC_MAX(inspection->colors[groups->members[i]], 0) - 1) == day)
            snprintf(list + strlen(list), sizeof list - strlen(list), "%s%s", list[0] ? ", " : "",
                     sc_quote_vertex(graph, groups->members[i]).text);
    sc_tell_fault(inspection, "%s %s has %d %s on %s, and the limit is %d: %s", graph->labels.words.group[0],
                  sc_quote_group(groups, group).text, count, graph->labels.words.vertex[1],
                  sc_quote_text(name, strlen(name)).text, graph->rules.max_per_day, list);
}

static int32_t count_in_days(const sumcolor_graph *graph, const int32_t *color, int32_t base,
                             sc_inspection *inspection) {
    const sc_calendar *calendar = graph->rules.calendar;
    const sc_groups *groups = &graph->groups;
    const int32_t most = graph->rules.max_per_day;
    int32_t counts[SUMCOLOR_MAX_SLOTS + 1], *count = counts + 1,
                                            excess = 0; /* day -1 is outside the calendar */
    SC_ZERO(counts, calendar->day_names.count + 1);
    for (int32_t group = 0; group < groups->count; group++) {
        const int32_t *first = groups->members + groups->start[group],
                      *end = groups->members + groups->start[group + 1];
        for (const int32_t *v = first; end - first > most && v < end; v++)
            count[sc_day_of(calendar, SC_MAX(color[*v], 0) - base)]++;
        for (const int32_t *v = first; end - first > most && v < end; v++) {
            const int32_t day = sc_day_of(calendar, SC_MAX(color[*v], 0) - base),
                          over = day < 0 ? 0 : count[day] - most;
            if (over > 0 && inspection && inspection->wanted)
                tell_full_day(inspection, group, day, count[day]);
            excess += SC_MAX(over, 0);
            count[day] = 0;
        }
    }
    return excess;
}

static bool has_day_limit(const sc_rules *rules) {
    return rules->max_per_day > 0;
}

static void tally_days(sc_tally *tally) {
    tally->breach += count_in_days(tally->graph, tally->color, 0, NULL);
}

static void inspect_days(sc_inspection *inspection) {
    count_in_days(inspection->graph, inspection->colors, 1, inspection);
}

const sc_term sc_day_limit_term = {
    .bit = SC_DAY_LIMIT, .is_stated = has_day_limit, .tally = tally_days, .inspect = inspect_days};

#include "model/bars.h"

#include "core/numbers.h"
#include "model/terms/allowed.h"
#include "model/words.h"

enum { MOST_NAMED = 3 };

/* The next of the vertex's people, from `group` on, who is away in the slot, or with -1 in any. Returns -1 if
 * there is none. */
static int32_t next_absentee(const sumcolor_graph *graph, sumcolor_absentee kind, int32_t vertex,
                             int32_t slot, int32_t group) {
    const sc_groups *groups = sc_groups_of_kind(graph, kind);
    const sc_allowed_colors away = graph->stated.absences[kind];
    for (; away.start && group < groups->count; group++) {
        const bool absent =
            slot < 0 ? away.start[group] < away.start[group + 1] : sc_lists_have(away, group, slot);
        for (int64_t i = groups->start[group]; absent && i < groups->start[group + 1]; i++)
            if (groups->members[i] == vertex)
                return group;
    }
    return -1;
}

bool sc_explain_bar(const sumcolor_graph *graph, int32_t vertex, int32_t slot, sumcolor_error *why) {
    const sc_rules *rules = &graph->rules;
    if (sc_is_too_short(rules, slot, vertex)) {
        sc_explain(why, "which lasts %d minutes, but it needs %d", rules->calendar->longest[slot],
                   sc_minutes(rules, vertex));
        return true;
    }
    for (sumcolor_absentee kind = SUMCOLOR_GROUP; kind < SUMCOLOR_ROOM; kind++) {
        const int32_t group = next_absentee(graph, kind, vertex, slot, 0);
        if (group >= 0) {
            sc_explain(why, "when %s is away", sc_quote_group(sc_groups_of_kind(graph, kind), group).text);
            return true;
        }
    }
    return false;
}

void sc_describe_bars(const sumcolor_graph *graph, int32_t vertex, const char *before, char *text,
                      size_t size) {
    bool too_long = false;
    for (int32_t slot = 0; graph->rules.minutes && slot < graph->rules.max_colors; slot++)
        too_long |= sc_is_too_short(&graph->rules, slot, vertex);
    if (too_long)
        snprintf(text + strlen(text), size - strlen(text), "%s%d minutes", before,
                 sc_minutes(&graph->rules, vertex));
    int32_t named = 0;
    for (sumcolor_absentee kind = SUMCOLOR_GROUP; kind < SUMCOLOR_ROOM; kind++)
        for (int32_t group = 0;
             named < MOST_NAMED && (group = next_absentee(graph, kind, vertex, -1, group)) >= 0;
             group++, named++)
            snprintf(text + strlen(text), size - strlen(text), "%s%s has absences",
                     named || too_long ? "; " : before,
                     sc_quote_group(sc_groups_of_kind(graph, kind), group).text);
}

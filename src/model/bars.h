/* What bars a slot to a vertex besides its own lists: the slot is too short, or one of its people is away. */
#ifndef SC_MODEL_BARS_H
#define SC_MODEL_BARS_H

#include "model/graph.h"

static inline int32_t sc_minutes(const sc_rules *rules, int32_t vertex) {
    return rules->minutes ? rules->minutes[vertex] : 0;
}

static inline bool sc_is_too_short(const sc_rules *rules, int32_t slot, int32_t vertex) {
    const sc_calendar *calendar = rules->calendar;
    return calendar && calendar->longest && slot < calendar->names.count &&
           calendar->longest[slot] < sc_minutes(rules, vertex);
}

static inline const sc_groups *sc_groups_of_kind(const sumcolor_graph *graph, sumcolor_absentee kind) {
    return kind == SUMCOLOR_GROUP ? &graph->groups : &graph->also;
}

/* Words such as "when Ada is away", to follow the slot's name. Returns false if neither cause holds. */
bool sc_explain_bar(const sumcolor_graph *graph, int32_t vertex, int32_t slot, sumcolor_error *why);
/* Adds words such as "180 minutes; Ada is away at times" for all that bars any slot, each after `before` or a
 * semicolon. */
void sc_describe_bars(const sumcolor_graph *graph, int32_t vertex, const char *before, char *text,
                      size_t size);

#endif

/* Durations: a job of color c starts at time c - 1 and runs without a break, between its release and its
 * deadline. Inside the library a job's label is its start. */
#ifndef SC_MODEL_TERMS_DURATIONS_H
#define SC_MODEL_TERMS_DURATIONS_H

#include "core/numbers.h"
#include "model/terms/relations.h"

static inline bool sc_has_durations(const sc_rules *rules) {
    return rules->times.durations;
}

static inline int32_t sc_duration(const sc_rules *rules, int32_t job) {
    return rules->times.durations ? rules->times.durations[job] : 1;
}

static inline int32_t sc_release(const sc_rules *rules, int32_t job) {
    return rules->times.releases ? rules->times.releases[job] : 0;
}

static inline int32_t sc_deadline(const sc_rules *rules, int32_t job) {
    return rules->times.deadlines ? rules->times.deadlines[job] : SC_NO_DEADLINE;
}

/* The deadline, or the limit on colors if that is earlier. */
static inline int32_t sc_due(const sc_rules *rules, int32_t job) {
    return SC_MIN(sc_deadline(rules, job), rules->max_colors ? rules->max_colors : SC_NO_DEADLINE);
}

/* It makes no difference whether both count their starts from 0 or from 1. */
static inline bool sc_run_at_once(const sc_rules *rules, const int32_t *start, int32_t a, int32_t b) {
    const int64_t lead = (int64_t)start[b] - start[a];
    return lead < sc_duration(rules, a) && -lead < sc_duration(rules, b);
}

/* Gives `rules` the graph's stated times. If each job takes one color, as under a calendar, their windows and
 * minutes narrow its lists instead, and every method for colorings serves them. Returns false when out of
 * memory. */
bool sc_compile_times(sc_rules *rules, sumcolor_graph *graph);
/* Refuses the rules that have no meaning for jobs, or that no search serves with them. */
sumcolor_status sc_check_mix_with_durations(const sc_rules *rules, sumcolor_error *error);
/* The standard deviation over the mean. */
double sc_duration_spread(const sumcolor_graph *graph);
/* The last finish, of colors from 1. */
int64_t sc_makespan(const sumcolor_graph *graph, const int32_t *colors);

/* Lists each start and finish in the order of time, with finishes first. `events` holds two for each job. */
void sc_list_events(const sumcolor_graph *graph, const int32_t *start, int64_t *events);
static inline int32_t sc_job_of_event(int64_t event) {
    return (int32_t)(event & ((1 << 29) - 1));
}

static inline bool sc_event_is_start(int64_t event) {
    return event >> 29 & 1;
}

#endif

#include "solve/applicability.h"

#include "solve/memory_plan.h"

/* An engine on the matrix keeps a few of its own beside it. */
enum { MATRICES_IN_USE = 4 };
/* Its first coloring takes up to about this much for each pair of vertices, setting up included. */
static const double TICKS_PER_PAIR = 2;

double sc_ticks_allowed(const sumcolor_params *params) {
    return params->work_limit ? (double)params->work_limit * SC_TICKS_PER_WORK_UNIT / (double)params->threads
                              : params->time_limit * SC_TICKS_PER_SECOND;
}

bool sc_is_for(sc_method method, const sc_problem *problem) {
    const sc_rules *rules = &problem->graph->rules;
    const sc_engine engine = sc_as_engine(method);
    return !engine.needs_terms || (engine.needs_terms & (method.prover ? rules->terms : rules->binding) &&
                                   sc_has_only(rules, engine.serves | SC_COLOR_LIMIT));
}

bool sc_engines_want_matrix(const sc_problem *problem, const sumcolor_params *params,
                            const sc_method *methods, const sc_method_settings *use, int32_t count) {
    const double n = problem->vertices;
    double on_matrix = 0, all = 0;
    for (int32_t id = 0; id < count; id++) {
        const sc_engine *engine = methods[id].engine;
        const bool runs = engine && use[id].enabled && sc_is_for(methods[id], problem) &&
                          (!engine->unsuited || !engine->unsuited(problem));
        on_matrix += runs && engine->on_matrix ? use[id].weight : 0;
        all += runs && !engine->single ? use[id].weight : 0;
    }
    if (problem->graph->rules.terms & (SC_REPAIR | SC_SPREAD | SC_CALENDAR_TERMS) ||
        n > SC_MATRIX_MAX_VERTICES || problem->graph->max_degree > SC_MATRIX_MAX_DEGREE ||
        MATRICES_IN_USE * n * n / 8 > (double)sc_memory_allowed(params))
        return false;
    return on_matrix == all || TICKS_PER_PAIR * n * n <= sc_ticks_allowed(params) * on_matrix / all;
}

static const char *unsuited(const sc_entry *entry) {
    return entry->method.unsuited ? entry->method.unsuited(entry->problem) : NULL;
}

static bool serves_rules(const sc_entry *entry) {
    return sc_has_only(&entry->problem->graph->rules, entry->method.serves | SC_COLOR_LIMIT);
}

static const char *unfit(const sc_entry *entry) {
    const sc_problem *problem = entry->problem;
    if (problem->vertices == 0)
        return "no vertex is left to search";
    if (!serves_rules(entry))
        return problem->graph->rules.terms & SC_REPAIR ? "it cannot repair"
               : problem->jobs                         ? "it does not serve durations that differ so much"
               : problem->graph->rules.spread          ? "it does not serve the spread"
               : problem->graph->rules.terms & SC_CALENDAR_TERMS
                   ? "it does not serve rooms, overlaps or limits on numbers"
                   : "the solve ended before it could start";
    const char *reason = entry->method.unfit ? entry->method.unfit(problem) : NULL;
    if (reason || !entry->method.on_matrix || problem->matrix)
        return reason;
    if (problem->vertices > SC_MATRIX_MAX_VERTICES || problem->graph->max_degree > SC_MATRIX_MAX_DEGREE)
        return "it needs an adjacency matrix, which takes up to 65535 vertices of degree up to 32000";
    return "it needs an adjacency matrix, which does not fit the memory or the time limit";
}

void sc_skip_unfit_engines(sc_roster *roster) {
    bool any_suited = false;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        entry->skipped = unfit(entry);
        any_suited |= sc_is_enrolled(entry) && !entry->prover && !unsuited(entry);
    }
    /* Engines that were asked for run on any graph, rather than none at all. */
    for (sc_entry *entry = roster->entries; any_suited && entry < roster->entries + roster->count; entry++)
        entry->skipped = entry->skipped ? entry->skipped : unsuited(entry);
}

sumcolor_status sc_require_an_engine(const sc_roster *roster, sumcolor_error *error) {
    const sc_problem *problem = roster->problem;
    const sc_rules *rules = &problem->graph->rules;
    const bool mending_serves = sc_sizes_decide(rules) || sc_minimizes_colors(problem->objective);
    const sc_entry *nearest = NULL;
    for (const sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        if (entry->prover || entry->weight == 0)
            continue;
        if (entry->problem->vertices == 0 ||
            (!entry->skipped && (mending_serves || !entry->method.only_mends)))
            return SUMCOLOR_OK;
        /* One that serves the rules was skipped for a limit, which says most. */
        if (entry->skipped && (!nearest || (!serves_rules(nearest) && serves_rules(entry))))
            nearest = entry;
    }
    return nearest
               ? SC_BAD_INPUT(error, "no enabled engine can serve this problem; the nearest is %s, but %s",
                              nearest->method.name, nearest->skipped)
               : SUMCOLOR_OK;
}

#include "solve/result.h"
#include "model/terms/repair.h"

#include <stdlib.h>

sumcolor_result *sc_result_new(const sc_roster *roster) {
    const sc_problem *problem = roster->problem;
    sumcolor_result *result = calloc(1, sizeof *result);
    if (!result)
        return NULL;
    result->params = *roster->stop->params;
    result->vertices = problem->vertices;
    result->color_capacity = problem->color_capacity;
    result->summary = (sumcolor_summary){.bounds = &result->bounds,
                                         .objective = sc_objective_names[problem->objective],
                                         .kernels = problem->kernels->name,
                                         .threads = roster->worker_capacity};
    result->ruled = problem->graph->rules.terms != 0;
    result->for_spread = problem->graph->rules.spread;
    result->rules_fingerprint =
        result->ruled ? sc_rules_fingerprint(&problem->graph->rules, problem->vertices) : 0;
    result->colors = SC_NEW(&result->arena, int32_t, sc_coloring_length(problem->graph));
    const int32_t *home = problem->graph->rules.home;
    result->former = home ? SC_NEW(&result->arena, int32_t, sc_coloring_length(problem->graph)) : NULL;
    for (int32_t i = 0; result->former && i < sc_coloring_length(problem->graph); i++)
        result->former[i] = home[i] + (i < problem->vertices);
    result->engines = SC_NEW(&result->arena, sumcolor_engine_report, roster->count + SC_MAX_GUESTS);
    result->sum_with_colors = SC_NEW(&result->arena, int64_t, problem->color_capacity + 1);
    if (!result->arena.failed)
        return result;
    sumcolor_result_free(result);
    return NULL;
}

void sumcolor_result_free(sumcolor_result *result) {
    if (!result)
        return;
    sc_proof_free(&result->proof);
    sc_text_free(&result->stored_certificate);
    sc_arena_free(&result->arena);
    free(result->history);
    free(result);
}

static bool copy_incumbent(sumcolor_result *result, const sc_incumbent *incumbent) {
    const size_t known = result->history_count - (result->history_count > 0),
                 count = incumbent->history_count;
    sumcolor_improvement *history = realloc(result->history, incumbent->history_capacity * sizeof *history);
    if (!history)
        return false;
    SC_COPY(history + known, incumbent->history + known, count - known);
    SC_COPY(result->colors, incumbent->color, sc_coloring_length(incumbent->graph));
    result->history = history;
    result->history_count = count;
    result->version = incumbent->snapshot.version;
    result->score = incumbent->snapshot.best;
    result->author = incumbent->snapshot.author;
    return true;
}

static void note_sum(sumcolor_result *result, int32_t colors, int64_t sum) {
    if (colors <= result->color_capacity && sum > 0 &&
        (result->sum_with_colors[colors] == 0 || sum < result->sum_with_colors[colors]))
        result->sum_with_colors[colors] = sum;
}

static bool note_score(sumcolor_result *result, const sumcolor_graph *graph, sc_score score) {
    const sc_rules *rules = &graph->rules;
    sumcolor_summary *summary = &result->summary;
    summary->sum = score.sum;
    summary->last_color = 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        summary->last_color = SC_MAX(summary->last_color, result->colors[v]);
    summary->last_color = sc_has_durations(rules) ? score.colors : summary->last_color;
    summary->moves = summary->room_changes = 0;
    for (int32_t v = 0; rules->home && v < graph->vertices; v++) {
        const bool stays = rules->home[v] == result->colors[v] - 1;
        summary->moves += rules->home[v] != SC_NONE && !stays;
        summary->room_changes +=
            stays && sc_leaves_rooms(graph, rules->home, v, sc_parts_of(graph, result->colors, v));
    }
    if ((rules->spread || rules->calendar || rules->rooms.count) &&
        !sumcolor_coloring_spread(graph, result->colors, &result->spread, NULL))
        summary->spread = &result->spread;
    summary->colors = sc_colors_are_alike(rules) || sc_has_durations(rules)
                          ? score.colors
                          : sc_compact_labels(result->colors, result->vertices, NULL);
    return summary->colors >= 0;
}

bool sc_result_refresh(sumcolor_result *result, sc_roster *roster) {
    sc_incumbent *incumbent = roster->incumbent;
    sumcolor_summary *summary = &result->summary;
    sc_incumbent_lock(incumbent);
    const sc_snapshot snapshot = incumbent->snapshot;
    const bool moved = snapshot.version != result->version,
               copied = !moved || copy_incumbent(result, incumbent);
    summary->seconds_to_certified = incumbent->certified_at;
    sc_incumbent_unlock(incumbent);
    if (!copied)
        return false;
    for (int32_t v = 0; moved && v < roster->problem->vertices; v++)
        result->colors[v] = sc_color_of_label(&roster->problem->graph->rules, result->colors[v]) + 1;
    result->bounds = snapshot.bounds;
    summary->feasible = snapshot.best.breach == 0;
    summary->best_repair = snapshot.settled && roster->problem->graph->rules.home;
    if (moved && summary->feasible && !note_score(result, roster->problem->graph, snapshot.best))
        return false;
    summary->optimal = sc_is_optimal(roster->problem->objective, snapshot.best, &snapshot.bounds) ||
                       (snapshot.settled && !summary->best_repair);
    summary->stop_reason = (sumcolor_stop_reason)atomic_load(&roster->stop->reason);
    /* Whatever cut the lingering short, the answer is complete. */
    if (summary->optimal && summary->stop_reason != SUMCOLOR_RUNNING && !roster->problem->bounds_only)
        summary->stop_reason = SUMCOLOR_STOP_OPTIMAL;
    if (snapshot.impossible && summary->stop_reason != SUMCOLOR_RUNNING)
        summary->stop_reason = SUMCOLOR_STOP_INFEASIBLE;
    summary->bound_source = snapshot.bound_source;
    summary->uncertified = snapshot.bounds.certified == snapshot.bounds.sum_lower ? NULL
                           : strcmp(snapshot.bound_source, "given") == 0
                               ? "it rests on a value that was given"
                           : strcmp(snapshot.bound_source, "exact-rules") == 0
                               ? "certificates know no relations, seats by slot, rooms or times"
                               : "its proof is over the size limit of a certificate";
    summary->seconds = sc_now() - incumbent->start;
    summary->work = atomic_load(&roster->ticks) / SC_TICKS_PER_WORK_UNIT;
    /* Later entries may only have broken a tie. */
    for (size_t i = result->history_count; i-- > 0;) {
        const sumcolor_improvement *entry = &result->history[i];
        if (sc_value(roster->problem->objective,
                     (sc_score){.sum = entry->sum, .colors = entry->colors, .cost = entry->cost}) !=
            sc_value(roster->problem->objective, snapshot.best))
            break;
        summary->seconds_to_best = entry->seconds;
    }
    return true;
}

/* What the vertices set aside add to every coloring by a worker, or SC_NO_SCORE if that varies. */
static sc_score set_aside(const sc_roster *roster, const sc_worker *worker) {
    if (worker->entry->place == SC_ON_WHOLE)
        return (sc_score){0};
    return roster->remainder && roster->remainder->presolve.settled
               ? roster->remainder->presolve.settled_score
               : SC_NO_SCORE;
}

static int64_t add_worker(sumcolor_result *result, sumcolor_engine_report *report, const sc_worker *worker,
                          sc_score aside) {
    const sc_ledger *ledger = &worker->ledger;
    report->copies++;
    report->evictions += worker->evictions;
    report->seconds += worker->seconds + worker->helped_seconds;
    report->work += ledger->view.meter.ticks / SC_TICKS_PER_WORK_UNIT;
    report->imports += ledger->imports;
    report->counter += ledger->view.counter;
    const bool additive = aside.sum != INT64_MAX;
    const int64_t best =
        additive && ledger->best_sum != INT64_MAX ? ledger->best_sum + aside.sum : worker->best_lifted;
    if (best != INT64_MAX && (report->best < 0 || best < report->best))
        report->best = best;
    for (int32_t colors = 0; additive && colors <= ledger->view.problem->color_capacity; colors++)
        if (ledger->sum_with_colors[colors] > 0)
            note_sum(result, SC_MAX(colors, aside.colors), ledger->sum_with_colors[colors] + aside.sum);
    return ledger->faults;
}

int64_t sc_result_add_engines(sumcolor_result *result, sc_roster *roster) {
    int64_t faults = 0;
    for (size_t i = 0; i < result->history_count; i++)
        note_sum(result, result->history[i].colors, result->history[i].sum);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        if (entry->weight == 0)
            continue;
        sumcolor_engine_report *report = &result->engines[result->engine_count++];
        *report = (sumcolor_engine_report){.name = entry->method.name,
                                           .skipped = entry->skipped,
                                           .prover = entry->prover,
                                           .best = -1,
                                           .improvements = atomic_load(&entry->improvements),
                                           .counter_name = entry->method.counter_name};
        for (int32_t i = 0; i < roster->worker_capacity; i++)
            if (entry->workers[i].state)
                faults +=
                    add_worker(result, report, &entry->workers[i], set_aside(roster, &entry->workers[i]));
    }
    for (size_t i = 0; i < result->guest_count; i++)
        result->engines[result->engine_count++] = result->guests[i];
    result->warm_up = roster->incumbent->warm_up;
    return faults;
}

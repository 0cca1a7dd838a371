#include "portfolio/result.h"

#include <stdlib.h>

sumcolor_result *sc_result_new(const sc_roster *roster) {
    const sc_problem *problem = roster->problem;
    sumcolor_result *result = calloc(1, sizeof *result);
    if (!result)
        return NULL;
    result->params = *roster->stop->params;
    result->vertices = problem->vertices;
    result->most_colors = problem->most_colors;
    result->summary =
        (sumcolor_summary){.bounds = &result->bounds,
                           .objective = problem->objective == SC_OBJECTIVE_COLORS ? "colors" : "sum",
                           .kernels = problem->kernels->name,
                           .threads = roster->threads};
    result->colors = SC_NEW(&result->arena, int32_t, problem->vertices);
    result->engines = SC_NEW(&result->arena, sumcolor_engine_report, roster->count);
    result->sum_with_colors = SC_NEW(&result->arena, int64_t, problem->most_colors + 1);
    if (!result->arena.failed)
        return result;
    sumcolor_result_free(result);
    return NULL;
}

void sumcolor_result_free(sumcolor_result *result) {
    if (!result)
        return;
    sc_certificate_free(&result->certificate);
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
    SC_COPY(result->colors, incumbent->color, incumbent->graph->vertices);
    result->history = history;
    result->history_count = count;
    result->version = incumbent->outlook.version;
    return true;
}

static void note_sum(sumcolor_result *result, int32_t colors, int64_t sum) {
    if (colors <= result->most_colors && sum > 0 &&
        (result->sum_with_colors[colors] == 0 || sum < result->sum_with_colors[colors]))
        result->sum_with_colors[colors] = sum;
}

bool sc_result_refresh(sumcolor_result *result, sc_roster *roster) {
    sc_incumbent *incumbent = roster->incumbent;
    sumcolor_summary *summary = &result->summary;
    sc_incumbent_lock(incumbent);
    const sc_outlook outlook = incumbent->outlook;
    const bool moved = outlook.version != result->version,
               copied = !moved || copy_incumbent(result, incumbent);
    summary->lock_seconds = incumbent->lock_seconds;
    summary->seconds_to_certified = incumbent->certified_at;
    sc_incumbent_unlock(incumbent);
    if (!copied)
        return false;
    for (int32_t v = 0; moved && v < roster->problem->vertices; v++)
        result->colors[v]++;
    result->bounds = outlook.bounds;
    summary->sum = outlook.best.sum;
    summary->colors = outlook.best.colors;
    summary->optimal = sc_is_optimal(roster->problem->objective, &outlook);
    summary->stop_reason = (sumcolor_stop_reason)atomic_load(&roster->stop->reason);
    /* Whatever cut the lingering short, the answer is complete. */
    if (summary->optimal && summary->stop_reason != SUMCOLOR_RUNNING && !roster->problem->bounds_only)
        summary->stop_reason = SUMCOLOR_STOP_OPTIMAL;
    summary->bound_source = outlook.bound_source;
    summary->seconds = sc_now() - incumbent->start;
    summary->work = atomic_load(&roster->ticks) / SC_TICKS_PER_WORK_UNIT;
    /* Later entries may only have broken a tie. */
    for (size_t i = result->history_count; i-- > 0;) {
        const sumcolor_improvement *entry = &result->history[i];
        if (roster->problem->objective == SC_OBJECTIVE_COLORS ? entry->colors > summary->colors
                                                              : entry->sum > summary->sum)
            break;
        summary->seconds_to_best = entry->seconds;
    }
    return true;
}

/* What the vertices set aside add to every coloring by a copy, or SC_NO_SCORE if that varies. */
static sc_score set_aside(const sc_roster *roster, const sc_copy *copy) {
    if (copy->entry->problem == roster->problem)
        return (sc_score){0, 0};
    return roster->remainder->presolve.settled ? roster->remainder->presolve.settled_score : SC_NO_SCORE;
}

static int64_t add_copy(sumcolor_result *result, sumcolor_engine_report *report, const sc_copy *copy,
                        sc_score aside) {
    const sc_worker *worker = &copy->worker;
    report->copies++;
    report->seconds += copy->seconds + copy->helped_seconds;
    report->work += worker->meter.ticks / SC_TICKS_PER_WORK_UNIT;
    report->imports += worker->imports;
    report->counter += worker->counter;
    const bool additive = aside.sum != INT64_MAX;
    const int64_t best =
        additive && worker->best_sum != INT64_MAX ? worker->best_sum + aside.sum : copy->best_lifted;
    if (best != INT64_MAX && (report->best < 0 || best < report->best))
        report->best = best;
    for (int32_t colors = 0; additive && colors <= worker->problem->most_colors; colors++)
        if (worker->sum_with_colors[colors] > 0)
            note_sum(result, SC_MAX(colors, aside.colors), worker->sum_with_colors[colors] + aside.sum);
    return worker->faults;
}

int64_t sc_result_add_engines(sumcolor_result *result, sc_roster *roster) {
    int64_t faults = 0;
    for (size_t i = 0; i < result->history_count; i++)
        note_sum(result, result->history[i].colors, result->history[i].sum);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        if (entry->weight == 0)
            continue;
        sumcolor_engine_report *report = &result->engines[result->engine_count++];
        *report = (sumcolor_engine_report){.name = entry->engine->name,
                                           .skipped = entry->skipped,
                                           .prover = entry->engine->prover,
                                           .best = -1,
                                           .improvements = atomic_load(&entry->improvements),
                                           .counter_name = entry->engine->counter_name};
        for (int32_t i = 0; i < roster->copies; i++)
            if (entry->copies[i].state)
                faults += add_copy(result, report, &entry->copies[i], set_aside(roster, &entry->copies[i]));
    }
    return faults;
}

const sumcolor_summary *sumcolor_result_summary(const sumcolor_result *result) {
    return &result->summary;
}

const int32_t *sumcolor_result_coloring(const sumcolor_result *result) {
    return result->colors;
}

const sumcolor_params *sumcolor_result_params(const sumcolor_result *result) {
    return &result->params;
}

const sumcolor_engine_report *sumcolor_result_engine(const sumcolor_result *result, size_t index) {
    return index < result->engine_count ? &result->engines[index] : NULL;
}

const sumcolor_improvement *sumcolor_result_improvement(const sumcolor_result *result, size_t index) {
    return index < result->history_count ? &result->history[index] : NULL;
}

const sumcolor_bound_step *sumcolor_result_bound_step(const sumcolor_result *result, size_t index) {
    return index < result->bound_history.count ? &result->bound_history.steps[index] : NULL;
}

int64_t sumcolor_result_sum_with_colors(const sumcolor_result *result, int32_t colors) {
    const bool known = colors > 0 && colors <= result->most_colors && result->sum_with_colors[colors] > 0;
    return known ? result->sum_with_colors[colors] : -1;
}

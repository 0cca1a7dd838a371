#include "solve/guests.h"

#include <stdlib.h>

#include "model/coloring.h"

/* Once there are too many sources, the last row takes the rest. */
static sumcolor_engine_report *row_of(sumcolor_result *result, const char *source) {
    size_t row = 0;
    while (row < result->guest_count && strcmp(result->guest_names[row], source) != 0)
        row++;
    row = SC_MIN(row, (size_t)SC_MAX_GUESTS - 1);
    if (row == result->guest_count) {
        snprintf(result->guest_names[row], SC_SOURCE_SIZE, "%s", row + 1 < SC_MAX_GUESTS ? source : "others");
        result->guests[result->guest_count++] =
            (sumcolor_engine_report){.name = result->guest_names[row], .best = -1, .counter_name = "offers"};
    }
    return &result->guests[row];
}

static void share_classes(sc_roster *roster, const sc_sorter *sorter, const int32_t *color, sc_score score) {
    const sc_problem *problem = roster->problem;
    if (roster->remainder || !problem->matrix || !sc_sizes_decide(&problem->graph->rules))
        return;
    sc_list_classes(color, problem->vertices, score.colors, sorter->next_rank, sorter->rank);
    sc_set_feed_send_classes(&roster->feed, sorter->next_rank, sorter->rank, score.colors);
}

static bool submit(sc_roster *roster, const int32_t *color, sc_score score, sc_credit credit) {
    uint64_t never = UINT64_MAX;
    sc_snapshot snapshot;
    if (!sc_incumbent_submit(roster->incumbent, color, score, credit))
        return false;
    if (roster->remainder)
        sc_remainder_follow(roster->remainder, color, credit.method);
    atomic_store(&roster->stop->last_improvement, sc_now());
    sc_incumbent_poll(roster->incumbent, &never, &snapshot);
    sc_stop_review(roster->stop, &snapshot, atomic_load(&roster->ticks));
    return true;
}

/* Gives labels from 0 that a sorter can take. Returns false when out of memory. */
static bool relabel(const sumcolor_graph *graph, const int32_t *colors, int32_t *color) {
    if (sc_colors_are_alike(&graph->rules))
        return sc_compact_labels(colors, graph->vertices, color) >= 0;
    for (int32_t i = 0; i < sc_coloring_length(graph); i++)
        color[i] = colors[i] - (i < graph->vertices);
    return true;
}

sumcolor_status sc_admit_guest(sc_roster *roster, sumcolor_result *result, sc_guest guest, sc_score *score,
                               sumcolor_error *error) {
    const sc_problem *problem = roster->problem;
    const sumcolor_graph *graph = problem->graph;
    sumcolor_status status = sumcolor_coloring_check(graph, guest.colors, &score->sum, &score->colors, error);
    if (status)
        return status;
    sc_arena arena = {0};
    sc_sorter sorter;
    int32_t *color = SC_NEW(&arena, int32_t, sc_coloring_length(graph));
    sc_sorter_init_for(&sorter, &arena, graph, graph->vertices + 1);
    if (arena.failed || !relabel(graph, guest.colors, color)) {
        status = SC_NO_MEMORY(error);
    } else if (!sc_colors_are_alike(&graph->rules) &&
               !sc_labels_within(color, graph->vertices, 0, graph->rules.horizon)) {
        status = SC_FAIL(error, SUMCOLOR_WRONG, "it has a color over %d, which no best coloring needs",
                         graph->rules.horizon);
    } else {
        sumcolor_engine_report *row = row_of(result, guest.source);
        *score = sc_appraise_seated(&sorter, graph, color, color);
        const int64_t total = sc_total(problem->objective, *score);
        row->counter++;
        row->best = row->best < 0 ? total : SC_MIN(row->best, total);
        row->improvements +=
            submit(roster, color, *score, (sc_credit){.method = row->name, .author = guest.author});
        share_classes(roster, &sorter, color, *score);
    }
    sc_arena_free(&arena);
    return status;
}

void sc_admit_offers(sc_roster *roster, sumcolor_result *result) {
    sumcolor_control *control = roster->stop->control;
    for (sc_offered_coloring *offer = atomic_exchange(&control->offers, NULL), *next; offer; offer = next) {
        sumcolor_error error = {"it is for another graph"};
        sc_score score;
        if (offer->length != sc_coloring_length(roster->problem->graph) ||
            sc_admit_guest(roster, result, (sc_guest){offer->colors, offer->source, NULL}, &score, &error))
            sc_log(control, SUMCOLOR_LOG_WARNING, "a coloring from %s was passed over: %s", offer->source,
                   error.message);
        next = offer->next;
        free(offer);
    }
}

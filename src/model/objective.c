#include "model/objective.h"

#include <stdlib.h>

#include "core/numbers.h"

const char *const sc_objective_names[] = {"sum", "colors", "spread", "auto", NULL};

sc_score sc_score_of_part(const int32_t *color, const int32_t *members, int32_t size) {
    sc_score score = {0};
    for (const int32_t *v = members; v < members + size; v++) {
        score.sum += color[*v] + 1;
        score.colors = SC_MAX(score.colors, color[*v] + 1);
    }
    return score;
}

void sc_sorter_init(sc_sorter *sorter, sc_arena *arena, int32_t vertices, int32_t labels) {
    sorter->labels = labels;
    sorter->size = SC_NEW(arena, int32_t, labels);
    sorter->rank = SC_NEW(arena, int32_t, labels);
    sorter->next_rank = SC_NEW(arena, int32_t, vertices + 1);
}

sc_score sc_sort_classes(const sc_sorter *sorter, const int32_t *color, int32_t vertices, int32_t *sorted) {
    SC_ASSERT(sc_labels_within(color, vertices, 0, sorter->labels));
    int32_t labels = 0, largest = 0;
    for (int32_t v = 0; v < vertices; v++)
        labels = SC_MAX(labels, color[v] + 1);
    SC_ZERO(sorter->size, labels);
    for (int32_t v = 0; v < vertices; v++)
        sorter->size[color[v]]++;
    for (int32_t c = 0; c < labels; c++)
        largest = SC_MAX(largest, sorter->size[c]);
    SC_ZERO(sorter->next_rank, largest + 1);
    for (int32_t c = 0; c < labels; c++)
        sorter->next_rank[sorter->size[c]]++;
    sc_score score = {0};
    for (int32_t size = largest; size > 0; size--) {
        const int32_t classes = sorter->next_rank[size];
        sorter->next_rank[size] = score.colors;
        score.colors += classes;
        score.sum += sc_triangle(score.colors);
    }
    for (int32_t c = 0; c < labels; c++)
        sorter->rank[c] = sorter->next_rank[sorter->size[c]]++;
    for (int32_t v = 0; v < vertices; v++)
        sorted[v] = sorter->rank[color[v]];
    return score;
}

void sc_sorter_init_for(sc_sorter *sorter, sc_arena *arena, const sumcolor_graph *graph, int32_t labels) {
    if (sc_has_durations(&graph->rules)) {
        *sorter =
            (sc_sorter){.events = SC_NEW(arena, int64_t, graph->rules.capacity ? 2 * graph->vertices : 0)};
        return;
    }
    const bool weighing = !sc_is_plain(&graph->rules);
    sc_sorter_init(sorter, arena, graph->vertices, weighing ? SC_MAX(labels, graph->rules.horizon) : labels);
    sorter->totals = weighing ? SC_NEW(arena, sc_class_total, sorter->labels) : NULL;
    sc_occupancy_init(&sorter->occupancy, arena, graph);
}

static int heaviest_first(const void *first, const void *second) {
    const sc_class_total *a = first, *b = second;
    if (a->weight != b->weight)
        return a->weight < b->weight ? 1 : -1;
    return a->size != b->size ? b->size - a->size : a->label - b->label;
}

static sc_tally tally_terms(const sc_sorter *sorter, const sumcolor_graph *graph, const int32_t *color) {
    sc_tally tally = {
        .graph = graph, .color = color, .classes = sorter->totals, .occupancy = &sorter->occupancy};
    SC_ASSERT(sc_labels_within(color, graph->vertices, 0, sorter->labels));
    for (int32_t v = 0; v < graph->vertices; v++) {
        for (; tally.labels <= color[v]; tally.labels++)
            tally.classes[tally.labels] = (sc_class_total){
                .label = tally.labels, .pinned = graph->rules.terms & (SC_REPAIR | SC_TIMETABLE_TERMS)};
        tally.classes[color[v]].weight = ++tally.classes[color[v]].size;
    }
    for (const sc_term *const *term = sc_all_terms; *term; term++)
        if (graph->rules.terms & (*term)->bit && (*term)->tally)
            (*term)->tally(&tally);
    return tally;
}

/* Pinned classes keep their colors, and the others take the rest, the heaviest first. */
static sc_score weigh_classes(const sc_sorter *sorter, const sumcolor_graph *graph, const int32_t *color,
                              int32_t *sorted) {
    const sc_tally tally = tally_terms(sorter, graph, color);
    sc_class_total *classes = tally.classes;
    sc_score score = {.sum = tally.surcharges + tally.room_costs,
                      .breach = tally.breach,
                      .moves = tally.moves,
                      .cost = tally.cost};
    int32_t *free_colors = sorter->size, count = 0;
    for (int32_t c = 0; c < tally.labels; c++) {
        sorter->rank[c] = c;
        score.sum += classes[c].pinned ? sc_cost_of_label(&graph->rules, c) * classes[c].weight : 0;
        score.colors = classes[c].pinned && classes[c].size > 0 ? c + 1 : score.colors;
        free_colors[count] = c;
        classes[count] = classes[c];
        count += !classes[count].pinned;
    }
    qsort(classes, (size_t)count, sizeof *classes, heaviest_first);
    for (int32_t i = 0; i < count && classes[i].size > 0; i++) {
        sorter->rank[classes[i].label] = free_colors[i];
        score.sum += sc_cost_of_label(&graph->rules, free_colors[i]) * classes[i].weight;
        score.colors = SC_MAX(score.colors, free_colors[i] + 1);
    }
    for (int32_t v = 0; v < graph->vertices; v++)
        sorted[v] = sorter->rank[color[v]];
    return score;
}

/* The breach is the time by which rules are missed, so that a search can tell when it comes nearer. */
static sc_score appraise_jobs(const sc_sorter *sorter, const sumcolor_graph *graph, const int32_t *start) {
    const sc_rules *rules = &graph->rules;
    sc_score score = {0};
    int64_t breach = 0, load = 0;
    for (int32_t v = 0; v < graph->vertices; v++) {
        const int32_t finish = start[v] + sc_duration(rules, v);
        score.sum += sc_weight(rules, v) * finish;
        score.colors = SC_MAX(score.colors, finish);
        breach += SC_MAX(finish - sc_due(rules, v), 0) + (start[v] < sc_release(rules, v));
    }
    for (int32_t i = 0; rules->relations && i < rules->relations->count; i++) {
        const sc_relation *at = &rules->relations->list[i];
        breach += at->kind == SUMCOLOR_BEFORE &&
                  start[at->first] + sc_duration(rules, at->first) > start[at->second];
    }
    if (rules->capacity)
        sc_list_events(graph, start, sorter->events);
    for (int64_t i = 0; rules->capacity && i < 2 * (int64_t)graph->vertices; i++) {
        const int64_t size = sc_size(rules, sc_job_of_event(sorter->events[i]));
        load += sc_event_is_start(sorter->events[i]) ? size : -size;
        breach += load > rules->capacity;
    }
    score.breach = (int32_t)SC_MIN(breach, INT32_MAX - 1);
    return score;
}

sc_score sc_appraise(const sc_sorter *sorter, const sumcolor_graph *graph, const int32_t *color,
                     int32_t *sorted) {
    if (graph->rules.rooms.count == 0)
        return sc_appraise_seated(sorter, graph, color, sorted);
    sc_seat_greedily(&sorter->occupancy, memmove(sorted, color, (size_t)graph->vertices * sizeof *color));
    return sc_appraise_seated(sorter, graph, sorted, sorted);
}

sc_score sc_appraise_seated(const sc_sorter *sorter, const sumcolor_graph *graph, const int32_t *color,
                            int32_t *sorted) {
    const sc_rules *rules = &graph->rules;
    if (rules->rooms.count)
        memmove(sorted, color, (size_t)sc_coloring_length(graph) * sizeof *color);
    if (sc_has_durations(rules))
        return appraise_jobs(sorter, graph, memmove(sorted, color, (size_t)graph->vertices * sizeof *color));
    sc_score score = !sc_is_plain(rules) ? weigh_classes(sorter, graph, color, sorted)
                                         : sc_sort_classes(sorter, color, graph->vertices, sorted);
    score.breach += rules->max_colors ? SC_MAX(0, score.colors - rules->max_colors) : 0;
    return score;
}

bool sc_is_canonical(const int32_t *color, int32_t vertices, sc_score score) {
    bool canonical = sc_labels_within(color, vertices, 0, score.colors);
    int32_t *size = canonical ? calloc((size_t)score.colors + 1, sizeof *size) : NULL;
    for (int32_t v = 0; size && v < vertices; v++) {
        size[color[v]]++;
        score.sum -= color[v] + 1;
    }
    for (int32_t c = 0; size && c < score.colors; c++)
        canonical &= size[c] > 0 && size[c] >= size[c + 1] && score.sum == 0;
    free(size);
    return canonical;
}

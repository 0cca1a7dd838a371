#include "model/objective.h"

#include <stdlib.h>

#include "core/numbers.h"

const char *const sc_objective_names[] = {"sum", "colors", NULL};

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

typedef struct sc_class_total {
    int64_t weight, load;
    int32_t size, label;
} class_total;

void sc_sorter_init_for(sc_sorter *sorter, sc_arena *arena, const sumcolor_graph *graph, int32_t labels) {
    const bool weighing = graph->rules.level >= SC_WEIGHTS;
    sc_sorter_init(sorter, arena, graph->vertices, weighing ? SC_MAX(labels, graph->rules.horizon) : labels);
    sorter->totals = weighing ? SC_NEW(arena, class_total, sorter->labels) : NULL;
}

static int heaviest_first(const void *first, const void *second) {
    const class_total *a = first, *b = second;
    if (a->weight != b->weight)
        return a->weight < b->weight ? 1 : -1;
    return a->size != b->size ? b->size - a->size : a->label - b->label;
}

static sc_score weigh_classes(const sc_sorter *sorter, const sumcolor_graph *graph, const int32_t *color,
                              int32_t *sorted) {
    const sc_rules *rules = &graph->rules;
    class_total *totals = sorter->totals;
    int32_t labels = 0;
    sc_score score = {0};
    SC_ASSERT(sc_labels_within(color, graph->vertices, 0, sorter->labels));
    for (int32_t v = 0; v < graph->vertices; v++) {
        for (; labels <= color[v]; labels++)
            totals[labels] = (class_total){.label = labels};
        totals[color[v]].weight += sc_weight(rules, v);
        totals[color[v]].load += sc_size(rules, v);
        totals[color[v]].size++;
        score.breach += sc_has_list(rules, v) && !sc_may_take(rules, v, color[v]);
        score.moves += rules->home && rules->home[v] != SC_NONE && rules->home[v] != color[v];
    }
    if (sc_colors_are_alike(rules))
        qsort(totals, (size_t)labels, sizeof *totals, heaviest_first);
    for (int32_t c = 0; c < labels; c++) {
        sorter->rank[totals[c].label] = c;
        score.sum += (c + 1) * totals[c].weight;
        score.colors = totals[c].size > 0 ? c + 1 : score.colors;
        score.breach += !sc_has_room(rules, totals[c].load, 0);
    }
    for (int32_t v = 0; v < graph->vertices; v++)
        sorted[v] = sorter->rank[color[v]];
    return score;
}

sc_score sc_appraise(const sc_sorter *sorter, const sumcolor_graph *graph, const int32_t *color,
                     int32_t *sorted) {
    const sc_rules *rules = &graph->rules;
    sc_score score = rules->level >= SC_WEIGHTS ? weigh_classes(sorter, graph, color, sorted)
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

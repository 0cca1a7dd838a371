#include "model/objective.h"

#include <stdlib.h>

#include "core/numbers.h"

const char *const sc_objective_names[] = {"sum", "colors", NULL};

sc_score sc_score_of_part(const int32_t *color, const int32_t *members, int32_t size) {
    sc_score score = {0, 0};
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
    sc_score score = {0, 0};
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

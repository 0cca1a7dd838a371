#include "search/crossover.h"

#include "search/greedy.h"

void sc_dgx(const sc_individual *a, const sc_individual *b, int32_t vertices, sc_random *random,
            int32_t *scratch, int32_t *child) {
    const bool a_has_more = a->score.colors > b->score.colors;
    const int32_t *more = a_has_more ? a->color : b->color, *fewer = a_has_more ? b->color : a->color;
    int32_t differing = 0;
    for (int32_t v = 0; v < vertices; v++) {
        child[v] = fewer[v];
        if (more[v] != fewer[v])
            scratch[differing++] = v;
    }
    sc_shuffle(random, scratch, differing);
    const int32_t third = differing / 3;
    for (int32_t i = third + (third > 0 ? 1 + sc_random_below(random, third) : 0); i > 0; i--)
        child[scratch[i - 1]] = more[scratch[i - 1]];
}

void sc_ggx(const sc_individual *a, const sc_individual *b, int32_t vertices, sc_random *random,
            int32_t *child) {
    const int32_t classes = SC_MIN(a->score.colors, b->score.colors);
    const int32_t copied = 1 + sc_random_below(random, (2 * classes + 2) / 3);
    const bool a_first = sc_random_chance(random, 0.5);
    const int32_t *first = a_first ? a->color : b->color, *second = a_first ? b->color : a->color;
    for (int32_t v = 0; v < vertices; v++)
        child[v] = first[v] < copied ? first[v] : copied + second[v];
}

void sc_gpx_init(sc_gpx *gpx, sc_arena *arena, int32_t vertices, int32_t color_capacity) {
    for (int32_t side = 0; side < 2; side++) {
        gpx->start[side] = SC_NEW(arena, int32_t, color_capacity + 1);
        gpx->members[side] = SC_NEW(arena, int32_t, vertices);
        gpx->left[side] = SC_NEW(arena, int32_t, color_capacity);
    }
}

static int32_t largest_class(const int32_t *size, int32_t colors, sc_random *random) {
    int32_t largest = sc_random_below(random, colors);
    for (int32_t i = 1, c = largest; i < colors; i++) {
        c = c + 1 < colors ? c + 1 : 0;
        largest = size[c] > size[largest] ? c : largest;
    }
    return largest;
}

void sc_gpx_cross(sc_gpx *gpx, const int32_t *first, const int32_t *second, int32_t vertices, int32_t colors,
                  sc_random *random, int32_t *child) {
    for (int32_t side = 0; side < 2; side++) {
        sc_list_classes(side ? second : first, vertices, colors, gpx->start[side], gpx->members[side]);
        for (int32_t c = 0; c < colors; c++)
            gpx->left[side][c] = gpx->start[side][c + 1] - gpx->start[side][c];
    }
    sc_fill(child, vertices, colors);
    for (int32_t c = 0; c < colors; c++) {
        const int32_t side = c % 2, passed = largest_class(gpx->left[side], colors, random);
        for (int32_t i = gpx->start[side][passed]; i < gpx->start[side][passed + 1]; i++) {
            const int32_t v = gpx->members[side][i];
            if (child[v] < colors)
                continue;
            child[v] = c;
            gpx->left[0][first[v]]--;
            gpx->left[1][second[v]]--;
        }
    }
    sc_fold_classes(child, vertices, colors, random);
}

int32_t sc_gpx_overlap(sc_gpx *gpx, const int32_t *a, const int32_t *b, int32_t vertices, int32_t colors) {
    int32_t *start = gpx->start[0], *members = gpx->members[0], *shared = gpx->left[0], total = 0;
    sc_list_classes(a, vertices, colors, start, members);
    for (int32_t c = 0; c < colors; c++) {
        int32_t most = 0;
        SC_ZERO(shared, colors);
        for (int32_t i = start[c]; i < start[c + 1]; i++) {
            const int32_t count = ++shared[b[members[i]]];
            most = SC_MAX(most, count);
        }
        total += most;
    }
    return total;
}

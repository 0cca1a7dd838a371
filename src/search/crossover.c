#include "search/crossover.h"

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

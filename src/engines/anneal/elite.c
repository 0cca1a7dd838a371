#include "engines/anneal/elite.h"

static const double SECOND_PARENTS_SHARE = 0.3;

void sc_elite_init(sc_elite *elite, sc_arena *arena, const sumcolor_graph *graph, int32_t capacity) {
    *elite = (sc_elite){.graph = graph, .capacity = capacity};
    elite->members = SC_NEW(arena, sc_elite_member, elite->capacity + 1);
    for (int32_t i = 0; elite->members && i <= elite->capacity; i++)
        elite->members[i].color = SC_NEW(arena, int32_t, graph->vertices);
    elite->class_weight = SC_NEW(arena, int64_t, 2 * graph->rules.horizon);
}

static void exchange(sc_elite_member *a, sc_elite_member *b) {
    const sc_elite_member first = *a;
    *a = *b;
    *b = first;
}

void sc_elite_admit(sc_elite *elite, int32_t rival) {
    sc_elite_member *newcomer = sc_newcomer(elite), *members = elite->members;
    for (int32_t i = 0; i < elite->count; i++)
        if (members[i].score.sum == newcomer->score.sum && members[i].score.moves == newcomer->score.moves)
            return;
    if (rival == SC_NONE && elite->count < elite->capacity)
        members[elite->count++].score = SC_NO_SCORE;
    int32_t at = rival == SC_NONE ? elite->count - 1 : rival;
    if (!sc_better(SC_OBJECTIVE_SUM, newcomer->score, members[at].score))
        return;
    exchange(&members[at], newcomer);
    for (; at > 0 && sc_better(SC_OBJECTIVE_SUM, members[at].score, members[at - 1].score); at--)
        exchange(&members[at], &members[at - 1]);
}

void sc_elite_cross(sc_elite *elite, int32_t first, int32_t second, sc_random *random, int32_t *child) {
    const sc_rules *rules = &elite->graph->rules;
    const int32_t n = elite->graph->vertices;
    const sc_elite_member *parents[] = {&elite->members[first], &elite->members[second]};
    const int32_t colors = SC_MAX(parents[0]->score.colors, parents[1]->score.colors);
    int64_t *weight[] = {elite->class_weight, elite->class_weight + colors};
    SC_ZERO(elite->class_weight, 2 * colors);
    sc_fill(child, n, SC_NONE);
    for (int32_t v = 0; v < n; v++)
        for (int32_t p = 0; p < 2; p++)
            weight[p][parents[p]->color[v]] += sc_weight(rules, v);
    for (int32_t c = 0; c < colors; c++) {
        const int32_t p = sc_random_chance(random, SECOND_PARENTS_SHARE);
        int32_t taken = c;
        for (int32_t other = 0; sc_colors_are_alike(rules) && other < colors; other++)
            taken = weight[p][other] > weight[p][taken] ? other : taken;
        for (int32_t v = 0; v < n; v++)
            if (child[v] == SC_NONE && parents[p]->color[v] == taken) {
                child[v] = c;
                weight[0][parents[0]->color[v]] -= sc_weight(rules, v);
                weight[1][parents[1]->color[v]] -= sc_weight(rules, v);
            }
    }
}

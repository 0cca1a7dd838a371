/* A set with no stable set of over r vertices holds each color at most r times. Such a set is grown from a
 * clique by raising r, one at a time, and adding whatever then fits. */
#include "provers/compact/rank_cuts.h"

__extension__ typedef unsigned __int128 mask;

/* Sets of higher rank cost more to find than they add to the bound. */
enum { MOST_CANDIDATES = 1024, HIGHEST_RANK = 3 };
/* Parts of one color. A vertex with more than MOST_PART keeps the others out, and so violates nothing. */
static const float TRACE = 0.02F, MOST_PART = 0.6F, VIOLATION = 0.05F, HOPELESS_SLACK = 0.5F;
/* A candidate's appeal is noisy, and falls with the color held by the members that it is not adjacent to. */
static const float NOISE = 0.3F, AVERSION = 0.7F;

typedef struct candidate {
    mask apart; /* the members that it is not adjacent to */
    int32_t vertex;
    float part, appeal;
    int32_t refused_at; /* the rank at which it did not fit */
} candidate;

typedef struct search {
    sc_clique_model *model;
    candidate candidates[MOST_CANDIDATES];
    mask apart[SC_LARGEST_RANK_CUT];
    int32_t *members;
    int32_t count, size, rank;
    float held;
    int64_t steps;
} search;

static int32_t lowest(mask set) {
    return (uint64_t)set ? __builtin_ctzll((uint64_t)set) : 64 + __builtin_ctzll((uint64_t)(set >> 64));
}

/* A stable set of `size` has a member outside any `size` - 1 cliques. */
static bool has_stable_set(search *s, mask open, int32_t size) {
    if (size <= 1)
        return size == 0 || open;
    mask outside = open;
    for (int32_t k = 1; k < size; k++)
        for (mask clique = outside; clique; s->steps++) {
            const int32_t i = lowest(clique);
            outside &= ~((mask)1 << i);
            clique &= outside & ~s->apart[i];
        }
    for (; outside; outside &= outside - 1) {
        const int32_t i = lowest(outside);
        open &= ~((mask)1 << i);
        if (has_stable_set(s, open & s->apart[i], size - 1))
            return true;
    }
    return false;
}

static void add(search *s, int32_t index) {
    const candidate joiner = s->candidates[index];
    const uint64_t *row = sc_row(s->model->matrix, joiner.vertex);
    const mask bit = (mask)1 << s->size;
    const float discount = expf(-AVERSION * (joiner.part + TRACE));
    s->candidates[index] = s->candidates[--s->count];
    for (mask others = joiner.apart; others; others &= others - 1)
        s->apart[lowest(others)] |= bit;
    for (candidate *other = s->candidates; other < s->candidates + s->count; other++)
        if (!sc_has(row, other->vertex)) {
            other->apart |= bit;
            other->appeal *= discount;
        }
    s->apart[s->size] = joiner.apart;
    s->members[s->size++] = joiner.vertex;
    s->held += joiner.part;
    s->steps += s->count;
}

/* Adds the vertices with at least `least` of the color that keep the rank, the most appealing first. */
static void fill(search *s, float least) {
    while (s->size < SC_LARGEST_RANK_CUT) {
        int32_t best = SC_NONE;
        for (int32_t i = 0; i < s->count; i++) {
            candidate *next = &s->candidates[i];
            if (next->refused_at == s->rank || next->part < least ||
                (best != SC_NONE && next->appeal <= s->candidates[best].appeal))
                continue;
            if (has_stable_set(s, next->apart, s->rank))
                next->refused_at = s->rank;
            else
                best = i;
        }
        s->steps += s->count / 2;
        if (best == SC_NONE)
            return;
        add(s, best);
    }
}

static void gather(search *s, const sc_kernels *kernels, int32_t vertex, int32_t color) {
    sc_clique_model *model = s->model;
    const uint64_t *row = sc_row(model->matrix, vertex);
    s->candidates[s->count++] = (candidate){.vertex = vertex, .part = sc_clique_x(model, vertex)[color]};
    for (int32_t i = 1; i < model->vertices && s->count < MOST_CANDIDATES; i++) {
        const int32_t u = (vertex + i) % model->vertices;
        const float part = sc_clique_x(model, u)[color];
        if (part >= MOST_PART)
            continue;
        const float noise = 1 + NOISE * (float)sc_random_unit(&model->random);
        const int32_t common = kernels->count_common(row, sc_row(model->matrix, u), model->matrix->words);
        s->candidates[s->count++] =
            (candidate){.vertex = u, .part = part, .appeal = (part + 1e-3F) * noise * (float)(common + 1)};
    }
    add(s, 0);
}

bool sc_separate_rank_cut(sc_clique_model *model, const sc_kernels *kernels, int32_t vertex,
                          sc_meter *meter) {
    int32_t color = sc_random_below(&model->random, model->colors), tries = model->colors;
    while (tries-- > 0 &&
           (sc_clique_x(model, vertex)[color] < TRACE || sc_clique_x(model, vertex)[color] > MOST_PART))
        color = (color + 1) % model->colors;
    if (tries < 0 || model->start[model->count] >= model->member_capacity)
        return false;
    search s;
    s.model = model;
    s.members = model->members + model->start[model->count];
    s.count = s.size = s.rank = 0;
    s.steps = model->vertices;
    s.held = 0;
    gather(&s, kernels, vertex, color);
    bool violated = false;
    while (!violated && s.rank < HIGHEST_RANK && s.held > (float)s.rank - HOPELESS_SLACK) {
        s.rank++;
        fill(&s, 1e-3F);
        violated = s.held > (float)s.rank + VIOLATION;
    }
    if (violated)
        fill(&s, 0);
    sc_charge_loop(meter, 100, s.steps, 4);
    return violated && sc_clique_model_accept(model, s.size, (sc_cut){.rank = (uint8_t)s.rank});
}

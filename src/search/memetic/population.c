#include "search/memetic/population.h"

void sc_population_init(sc_population *population, sc_arena *arena, const sc_hesa_settings *settings,
                        int32_t vertices) {
    *population = (sc_population){.settings = settings, .vertices = vertices};
    population->members = SC_NEW(arena, sc_individual, settings->population);
    population->paired = SC_NEW(arena, bool, settings->population * settings->population);
    for (int32_t i = 0; population->members && i < settings->population; i++)
        population->members[i].color = SC_NEW(arena, int32_t, vertices);
}

static bool *pairing(const sc_population *population, int32_t a, int32_t b) {
    return &population->paired[SC_MIN(a, b) * population->settings->population + SC_MAX(a, b)];
}

static int32_t distance(const int32_t *a, const int32_t *b, int32_t vertices) {
    int32_t differing = 0;
    for (int32_t v = 0; v < vertices; v++)
        differing += a[v] != b[v];
    return differing;
}

static int32_t choose_place(const sc_population *population, const sc_individual *newcomer, bool allow_twins,
                            sc_random *random) {
    const sc_individual *members = population->members;
    int32_t worst = 0, nearest = 0, least_distance = INT32_MAX;
    for (int32_t i = 0; i < population->count; i++) {
        const int32_t apart = distance(members[i].color, newcomer->color, population->vertices);
        if (apart < least_distance) {
            least_distance = apart;
            nearest = i;
        }
        if (members[i].score.sum > members[worst].score.sum)
            worst = i;
    }
    if (population->count < population->settings->population)
        return least_distance > 0 || allow_twins ? population->count : SC_NONE;
    const bool far = least_distance >= population->settings->min_distance * population->vertices;
    if (far && newcomer->score.sum <= members[worst].score.sum)
        return worst;
    if (newcomer->score.sum <= members[nearest].score.sum)
        return nearest;
    return sc_random_chance(random, population->settings->replace_chance) ? worst : SC_NONE;
}

int32_t sc_population_update(sc_population *population, const sc_individual *newcomer, bool allow_twins,
                             sc_random *random) {
    const int32_t place = choose_place(population, newcomer, allow_twins, random);
    if (place == SC_NONE)
        return SC_NONE;
    population->count = SC_MAX(population->count, place + 1);
    population->members[place].score = newcomer->score;
    SC_COPY(population->members[place].color, newcomer->color, population->vertices);
    for (int32_t other = 0; other < population->count; other++)
        *pairing(population, place, other) = false;
    return place;
}

void sc_population_draw_parents(sc_population *population, sc_random *random, int32_t parents[2]) {
    for (int32_t unpaired = 0; unpaired == 0;) {
        for (int32_t a = 0; a < population->count; a++)
            for (int32_t b = a + 1; b < population->count; b++)
                if (!*pairing(population, a, b) && sc_random_below(random, ++unpaired) == 0) {
                    parents[0] = a;
                    parents[1] = b;
                }
        if (unpaired == 0)
            SC_ZERO(population->paired, population->settings->population * population->settings->population);
    }
    *pairing(population, parents[0], parents[1]) = true;
}

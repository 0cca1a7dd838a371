#include "provers/exact/set_sieve.h"

#include "core/random.h"
#include "model/certificate.h"

enum { MAX_WORDS = 2048 / 64, NOTICEABLE_EXCESS = SC_PRICE_SCALE / 10000, SURELY_TOO_MANY = 8 };

void sc_set_sieve_init(sc_set_sieve *sieve, sc_arena *arena, int32_t vertices, sc_set_program *master) {
    *sieve = (sc_set_sieve){
        .master = master, .most_visited = SC_SIEVE_MAX_SETS, .most_kept = master->set_capacity - 1};
    sieve->prices = SC_NEW(arena, int64_t, vertices);
}

static void begin_pass(sc_set_sieve *sieve, int phase) {
    sieve->phase = phase;
    sieve->root = sieve->count = 0;
    SC_ZERO(sieve->heaviest, SC_SIEVE_MAX_SIZE + 1);
}

/* Knuth's estimate, from random maximal sets. One of k vertices is reached in k! orders. */
static double estimate_sets(const sc_matrix *matrix) {
    enum { PROBES = 64 };
    const int32_t words = (matrix->vertices + 63) / 64;
    sc_random random = {1};
    double total = 0;
    for (int32_t probe = 0; probe < PROBES; probe++) {
        uint64_t joinable[MAX_WORDS];
        int32_t listed[64 * MAX_WORDS];
        double sets = 1;
        sc_put_first(joinable, words, matrix->vertices);
        for (int32_t size = 1, count; size <= SC_SIEVE_MAX_SIZE && (count = sc_list(joinable, words, listed));
             size++) {
            const int32_t v = listed[sc_random_below(&random, count)];
            sets *= (double)count / size;
            total += sets;
            sc_drop(joinable, v);
            for (int32_t w = 0; w < words; w++)
                joinable[w] &= ~sc_row(matrix, v)[w];
        }
    }
    return total / PROBES;
}

void sc_set_sieve_start(sc_set_sieve *sieve, const sc_matrix *matrix) {
    sieve->matrix = matrix;
    sieve->largest = 0;
    sieve->slack = 0;
    SC_ZERO(sieve->prices, matrix->vertices);
    SC_ZERO(sieve->limits, SC_SIEVE_MAX_SIZE + 1);
    begin_pass(sieve, SC_SIEVE_COUNTING);
}

void sc_set_sieve_sift(sc_set_sieve *sieve, int64_t goal) {
    sieve->slack = SC_MAX(0, (goal - 1) * SC_PRICE_SCALE - sieve->total);
    begin_pass(sieve, SC_SIEVE_SIFTING);
}

/* Returns false if there are too many sets. */
static bool take(sc_set_sieve *sieve, int32_t size, int64_t worth) {
    const int64_t excess = worth - sieve->limits[size];
    sieve->visits++;
    if (sieve->phase == SC_SIEVE_PRICING) {
        sieve->heaviest[size] = SC_MAX(sieve->heaviest[size], worth);
        if (excess > sieve->worst_excess) {
            sieve->worst_excess = excess;
            sieve->count += sc_set_program_add(sieve->master, sieve->set, size);
        }
        return true;
    }
    if (-excess > sieve->slack)
        return true;
    sieve->largest = SC_MAX(sieve->largest, size);
    if (sieve->phase == SC_SIEVE_LOADING)
        sc_set_program_add(sieve->master, sieve->set, size);
    return ++sieve->count <= (sieve->phase == SC_SIEVE_COUNTING ? sieve->most_visited : sieve->most_kept);
}

/* Visits the set whose first `size` members are followed by `vertex`, and those that later candidates extend
 * it to. */
static bool visit(sc_set_sieve *sieve, int32_t size, int64_t worth, int32_t vertex,
                  const uint64_t *candidates) {
    const int32_t words = (sieve->matrix->vertices + 63) / 64;
    uint64_t next[MAX_WORDS];
    if (size == SC_SIEVE_MAX_SIZE)
        return false;
    sieve->set[size] = vertex;
    if (!take(sieve, size + 1, worth += sieve->prices[vertex]))
        return false;
    for (int32_t w = vertex / 64; w < words; w++)
        next[w] = candidates[w] & ~sc_row(sieve->matrix, vertex)[w];
    for (int32_t w = vertex / 64; w < words; w++)
        while (next[w]) {
            const int32_t v = sc_lowest(w, next[w]);
            next[w] &= next[w] - 1;
            if (!visit(sieve, size + 1, worth, v, next))
                return false;
        }
    return true;
}

static void begin_loading(sc_set_sieve *sieve, const sc_exact_task *task) {
    const int32_t n = sieve->matrix->vertices;
    sc_set_program_start(sieve->master, n, sieve->largest, task->evidence ? n : task->colors, true,
                         sc_prohibitive_cost(task));
    begin_pass(sieve, SC_SIEVE_LOADING);
}

static void end_pricing(sc_set_sieve *sieve) {
    for (int32_t size = 1; size <= sieve->largest; size++)
        sieve->limits[size] =
            SC_MAX(SC_MAX(sieve->limits[size], sieve->limits[size - 1]), sieve->heaviest[size]);
    sieve->total = sc_price_total(sieve->prices, sieve->matrix->vertices, sieve->limits + 1, sieve->largest);
}

static sc_sieve_news end_pass(sc_set_sieve *sieve, const sc_exact_task *task) {
    const int32_t n = sieve->matrix->vertices;
    switch (sieve->phase) {
    case SC_SIEVE_COUNTING:
        sc_set_program_start(sieve->master, n, sieve->largest, n, false, task->colors + 2);
        sieve->phase = SC_SIEVE_PIVOTING;
        return SC_SIEVE_WORKING;
    case SC_SIEVE_PRICING:
        sieve->phase = SC_SIEVE_PIVOTING;
        if (sieve->count == 0)
            end_pricing(sieve);
        return sieve->count == 0 ? SC_SIEVE_PRICED : SC_SIEVE_WORKING;
    case SC_SIEVE_SIFTING:
        begin_loading(sieve, task);
        return SC_SIEVE_WORKING;
    default: /* the proof needs every set, and a hash collision would have lost one */
        return sieve->master->count == sieve->count ? SC_SIEVE_LOADED : SC_SIEVE_TOO_MANY;
    }
}

sc_sieve_news sc_set_sieve_advance(sc_set_sieve *sieve, const sc_exact_task *task, sc_meter *meter) {
    const int32_t n = sieve->matrix->vertices;
    if (sieve->phase == SC_SIEVE_PIVOTING) {
        if (!sc_lp_advance(sieve->master->lp, SC_PRIMAL_SIMPLEX, meter))
            return SC_SIEVE_WORKING;
        sc_set_program_prices(sieve->master, sieve->prices, sieve->limits);
        if (sieve->master->count > 12 * n)
            sc_set_program_trim(sieve->master, 4 * n);
        begin_pass(sieve, SC_SIEVE_PRICING);
    }
    if (sieve->phase == SC_SIEVE_COUNTING && sieve->root == 0 &&
        estimate_sets(sieve->matrix) > SURELY_TOO_MANY * (double)sieve->most_visited)
        return SC_SIEVE_TOO_MANY;
    if (sieve->root == n)
        return end_pass(sieve, task);
    uint64_t later[MAX_WORDS];
    sc_put_first(later, MAX_WORDS, n);
    for (int32_t v = 0; v <= sieve->root; v++)
        sc_drop(later, v);
    sieve->visits = 0;
    sieve->worst_excess = NOTICEABLE_EXCESS;
    const bool few = visit(sieve, 0, 0, sieve->root++, later);
    sc_charge_loop(meter, n, sieve->visits, 8 + n / 64);
    return few ? SC_SIEVE_WORKING : SC_SIEVE_TOO_MANY;
}

static void write_numbers(sc_text *text, const char *before, const int64_t *numbers, int32_t count) {
    for (int32_t i = 0; i < count; i++)
        sc_text_number(text, i ? "," : before, numbers[i]);
    sc_text_put(text, "]");
}

void sc_set_sieve_evidence(const sc_set_sieve *sieve, sc_text *evidence) {
    sc_text_number(evidence, ", \"slack\": ", sieve->slack);
    write_numbers(evidence, ", \"prices\": [", sieve->prices, sieve->matrix->vertices);
    write_numbers(evidence, ", \"limits\": [", sieve->limits + 1, sieve->largest);
}

#include "provers/master/price_repair.h"

#include "core/numbers.h"
#include "model/certificate.h"

void sc_price_repair_init(sc_price_repair *repair, sc_arena *arena, int32_t vertices) {
    repair->vertices = vertices;
    repair->lowered = SC_NEW(arena, int64_t, vertices);
    repair->raised = SC_NEW(arena, int64_t, vertices + 1);
    repair->offences = SC_NEW(arena, int32_t, vertices);
}

void sc_price_repair_start(sc_price_repair *repair, const int64_t *prices) {
    SC_COPY(repair->lowered, prices, repair->vertices);
    SC_ZERO(repair->raised, repair->vertices + 1);
    SC_ZERO(repair->offences, repair->vertices);
}

/* The member that has been in most such sets is the likeliest to be in the next. */
static int32_t worst_offender(const sc_price_repair *repair, const int32_t *set, int32_t size) {
    int32_t worst = set[0];
    for (const int32_t *v = set; v < set + size; v++)
        if (repair->lowered[*v] > 0 &&
            (repair->lowered[worst] == 0 || repair->offences[*v] > repair->offences[worst]))
            worst = *v;
    return worst;
}

void sc_price_repair_add(sc_price_repair *repair, const int64_t *prices, const int32_t *set, int32_t size,
                         int64_t limit) {
    int64_t worth = 0, excess = -limit;
    for (const int32_t *v = set; v < set + size; v++) {
        worth += prices[*v];
        excess += repair->lowered[*v];
        repair->offences[*v]++;
    }
    repair->raised[size] = SC_MAX(repair->raised[size], worth);
    while (excess > 0) {
        int64_t *price = &repair->lowered[worst_offender(repair, set, size)];
        const int64_t cut = SC_MIN(excess, *price);
        *price -= cut;
        excess -= cut;
    }
}

static sc_valid_prices valued(const int64_t *prices, int32_t vertices, const int64_t *limits,
                              int32_t largest) {
    return (sc_valid_prices){prices, limits + 1, largest,
                             sc_price_total(prices, vertices, limits + 1, largest)};
}

sc_valid_prices sc_price_repair_finish(sc_price_repair *repair, const int64_t *prices, const int64_t *limits,
                                       int32_t largest) {
    int64_t *raised = repair->raised;
    int32_t last_rise = 1;
    for (int32_t size = 1; size <= repair->vertices; size++) {
        raised[size] = SC_MAX(SC_MAX(raised[size], raised[size - 1]), limits[SC_MIN(size, largest)]);
        last_rise = raised[size] > raised[size - 1] ? size : last_rise;
    }
    const sc_valid_prices by_prices = valued(repair->lowered, repair->vertices, limits, largest),
                          by_limits = valued(prices, repair->vertices, raised, last_rise);
    return by_prices.total >= by_limits.total ? by_prices : by_limits;
}

#include "search/programs/dive.h"

#include "model/certificate.h"
#include "model/coloring.h"

/* Random preferences of up to this fraction make each dive different. */
static const double NOISE = 0.3;

static void force(sc_set_program *master, bool *covered, int32_t set) {
    sc_set_program_force(master, set, true);
    for (int32_t i = master->start[set]; i < master->start[set + 1]; i++)
        covered[master->members[i]] = true;
}

bool sc_dive_deeper(sc_set_program *master, bool *covered, sc_random *random) {
    const double *value = sc_lp_values(master->lp) + master->first_set;
    int32_t best = SC_NONE;
    double best_appeal = 0;
    for (int32_t set = 0; set < master->count; set++) {
        int32_t fresh = 0;
        for (int32_t i = master->start[set]; value[set] > 1e-4 && i < master->start[set + 1]; i++)
            fresh += !covered[master->members[i]];
        if (fresh == 0)
            continue;
        const double part = (double)fresh / (master->start[set + 1] - master->start[set]);
        const double appeal = value[set] * part * part * (1 + NOISE * sc_random_unit(random));
        if (value[set] > 0.999) {
            force(master, covered, set);
        } else if (appeal > best_appeal) {
            best_appeal = appeal;
            best = set;
        }
    }
    if (best != SC_NONE)
        force(master, covered, best);
    return best != SC_NONE;
}

void sc_dive_surface(sc_set_program *master, bool *covered) {
    for (int32_t set = 0; set < master->count; set++)
        sc_set_program_force(master, set, false);
    SC_ZERO(covered, master->vertices);
}

void sc_dive_hide_covered(const sc_set_program *master, const bool *covered, int64_t *prices) {
    for (int32_t v = 0; v < master->vertices; v++)
        prices[v] = covered[v] ? -SC_PRICE_SCALE : prices[v];
}

#include "provers/jobs/long_clique.h"

void sc_long_clique_init(sc_clique *clique, sc_arena *arena, const sc_jobs *jobs) {
    const int32_t most = jobs->graph->max_degree + 1;
    *clique =
        (sc_clique){jobs->graph, NULL, SC_NEW(arena, int32_t, most), SC_NEW(arena, int32_t, most), 0, 0};
}

int64_t sc_grow_long_clique(sc_clique *clique, const sc_jobs *jobs, int32_t root, int32_t due,
                            sc_random *random, sc_meter *meter) {
    int32_t kept = 0;
    sc_clique_start(clique, root);
    for (const int32_t *v = clique->candidates; v < clique->candidates + clique->count; v++)
        if (jobs->head[*v] >= jobs->head[root] && jobs->due[*v] <= due)
            clique->candidates[kept++] = *v;
    sc_charge_loop(meter, 30, clique->count, 2);
    int64_t end = (int64_t)jobs->head[root] + jobs->duration[root];
    for (clique->count = kept; clique->count > 0;) {
        int32_t best = clique->candidates[0];
        double most = 0;
        for (const int32_t *v = clique->candidates; v < clique->candidates + clique->count; v++) {
            const double appeal =
                jobs->duration[*v] * (0.5 + sc_random_unit(random)) * sc_degree(jobs->graph, *v);
            best = appeal > most ? *v : best;
            most = SC_MAX(most, appeal);
        }
        sc_charge_each(meter, clique->count, 4);
        end += jobs->duration[best];
        sc_clique_add(clique, best, meter);
    }
    return end;
}

#include "engines/shared/region_pass.h"

enum { WIDEST_WINDOW = SC_REGION_COLORS - 1, WINDOW_STRIDE = 40, LEAST_SWEEPS = 6 };
/* Slow cooling ends at the first heat, and the rest of the time goes to freezing even the hubs. */
static const double COLD = 0.1, FROZEN = 0.008, FREEZING_SHARE = 0.07;
/* Costs are whole numbers, so little happens under this, however low the degrees. */
static const double LEAST_TEMPERATURE = 0.28;

void sc_region_pass_init(sc_region_pass *pass, sc_arena *arena, const sc_kernels *kernels,
                         const sumcolor_graph *graph, const sc_twins *twins, sc_fusion *fusion,
                         uint64_t seed) {
    sc_region_init(&pass->region, arena, kernels, graph, twins, fusion, seed);
    pass->visited = SC_NEW(arena, uint8_t, graph->vertices);
}

int64_t sc_region_pass_least_ticks(const sumcolor_graph *graph) {
    return (LEAST_SWEEPS + 6) * (40 * (int64_t)graph->vertices + 6 * graph->edges);
}

/* Hot searches pass through more classes than they end with. */
static int32_t roomy_end(int32_t first, int32_t classes) {
    return classes + (classes - first) / 4 + 1;
}

static bool is_last_window(const sc_pass_plan *plan, int32_t first) {
    return roomy_end(first, plan->classes) - first <= WIDEST_WINDOW;
}

static void open_window(sc_region_pass *pass, int32_t first) {
    const int32_t width =
        sc_region_last_color(sc_region_row_length(roomy_end(first, pass->plan.classes) - first));
    const sc_rules *rules = &pass->region.whole->rules;
    const int32_t limit =
        rules->binding & SC_COLOR_LIMIT ? SC_MAX(rules->max_colors, pass->plan.classes) : INT32_MAX;
    pass->region.window = (sc_class_span){first, SC_MIN(first + width, limit)};
    pass->root = pass->plan.first_root;
    pass->roots_left = pass->region.whole->vertices;
    pass->partial = false;
    if (++pass->mark == 0) {
        SC_ZERO(pass->visited, pass->roots_left);
        pass->mark = 1;
    }
}

void sc_region_pass_start(sc_region_pass *pass, const int32_t *color, sc_pass_plan plan, sc_meter *meter) {
    const int32_t vertices = pass->region.whole->vertices;
    pass->plan = plan;
    pass->ticks_left = plan.ticks;
    pass->to_come = 0;
    int32_t windows = 0;
    for (int32_t first = plan.first_class, last = false; !last; first += WINDOW_STRIDE) {
        for (int32_t v = 0; v < vertices; v++)
            pass->to_come += color[v] >= first && color[v] < first + WIDEST_WINDOW &&
                             sc_twin_weight(pass->region.twins, v) > 0;
        sc_charge(meter, vertices);
        last = is_last_window(&plan, first);
        windows++;
    }
    pass->region.enough = (int32_t)(plan.part * (double)pass->to_come / windows);
    pass->region.too_many = (int32_t)(pass->to_come / windows / 2);
    pass->one_region = plan.first_class == 0 && windows == 1;
    open_window(pass, plan.first_class);
    pass->phase = SC_PASS_GATHERING;
}

static sc_pass_news gather(sc_region_pass *pass, const int32_t *color, sc_meter *meter) {
    sc_region *region = &pass->region;
    if (pass->roots_left == 0 || pass->partial) {
        if (is_last_window(&pass->plan, region->window.first))
            return SC_PASS_DONE;
        open_window(pass, region->window.first + WINDOW_STRIDE);
    }

    for (;
         pass->roots_left > 0 && sc_region_grow(region, color, pass->root, pass->visited, pass->mark, meter);
         pass->roots_left--)
        pass->root = pass->root + 1 < region->whole->vertices ? pass->root + 1 : 0;
    if (region->size == 0)
        return SC_PASS_WORKING;
    sc_region_load(region, color, meter);
    pass->partial = pass->roots_left > 0 && region->size >= region->enough && region->size < region->too_many;
    pass->divides |= pass->partial;
    if (pass->partial) /* it leaves the rest of this window to others */
        pass->to_come -= 2 * (int64_t)region->too_many - region->size;
    pass->one_region &= pass->roots_left == 0 || region->size == region->whole->vertices;
    pass->to_come = SC_MAX(pass->to_come - region->size, 0);
    pass->in_hand = 0;
    const double cold = fmax(COLD, LEAST_TEMPERATURE * region->mean_weight / region->mean_warmth);
    pass->cooling = (sc_cooling){fmax(pass->heat, cold), cold, 0};
    pass->phase = SC_PASS_COOLING;
    return SC_PASS_WORKING;
}

/* The region's part of the time that is left, less the part `reserve` of all its time. */
static int64_t ticks_before(const sc_region_pass *pass, double reserve) {
    const sc_region *region = &pass->region;
    const double part = (double)region->size / (double)(region->size + pass->to_come);
    const double all = fmax(part * (double)(pass->ticks_left + pass->in_hand),
                            LEAST_SWEEPS * (double)sc_region_sweep_ticks(region));
    return (int64_t)(all * (1 - reserve)) - pass->in_hand;
}

static sc_pass_news cool(sc_region_pass *pass, int32_t *color, sc_meter *meter) {
    const int64_t before = meter->ticks;
    pass->cooling.ticks_left = ticks_before(pass, pass->phase == SC_PASS_COOLING ? FREEZING_SHARE : 0);
    const bool cold = sc_region_cool(&pass->region, &pass->cooling, meter);
    pass->in_hand += meter->ticks - before;
    if (!cold)
        return SC_PASS_WORKING;
    if (pass->phase == SC_PASS_COOLING) {
        pass->cooling.coldest = FROZEN;
        pass->phase = SC_PASS_FREEZING;
        return SC_PASS_WORKING;
    }
    pass->gain = sc_region_store(&pass->region, color, meter);
    pass->phase = SC_PASS_GATHERING;
    return SC_PASS_STORED_REGION;
}

bool sc_region_pass_cools_all(const sc_region_pass *pass) {
    return pass->one_region && pass->phase != SC_PASS_GATHERING;
}

sc_pass_news sc_region_pass_advance(sc_region_pass *pass, int32_t *color, sc_meter *meter) {
    const int64_t before = meter->ticks;
    const sc_pass_news news =
        pass->phase == SC_PASS_GATHERING ? gather(pass, color, meter) : cool(pass, color, meter);
    pass->ticks_left -= meter->ticks - before;
    return news;
}

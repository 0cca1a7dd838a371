/* Bounds alpha by the Lovász number, for graphs on which no exact search would end. Sweeps in floating point
 * alternate with attempts to prove what they suggest. */
#include "provers/lovasz/factoring.h"
#include "provers/lovasz/relaxation.h"
#include "worker/prover.h"

enum { SWEEPS_PER_ROUND = 40, USUAL_SWEEPS = 80, MAX_SWEEPS = 3000, MAX_IDLE_ROUNDS = 3 };
/* The multipliers are shrunk by a margin, since they make the matrix only nearly definite. */
static const double FIRST_MARGIN = 0.02, LEAST_MARGIN = 2e-4;

typedef struct lovasz {
    enum { STARTING, SWEEPING, FACTORING } phase;
    sc_theta relaxation;
    sc_factoring factoring;
    int32_t round_ends, idle_rounds;
    double margin;
} lovasz;

/* Until its first bound. */
static double usual_ticks(const sumcolor_graph *graph) {
    return USUAL_SWEEPS * sc_theta_sweep_ticks(graph) + pow(graph->vertices, 3) / 6;
}

static const char *unfit(const sc_problem *problem) {
    if (problem->vertices > SC_LOVASZ_MAX_VERTICES)
        return "it takes graphs of up to 2048 vertices";
    return usual_ticks(problem->graph) > problem->proving_ticks ? "it could not finish in time"
                                                                : sc_serves_the_sum(problem);
}

static void create(void *state, sc_view *view) {
    lovasz *self = state;
    const sumcolor_graph *graph = view->problem->graph;
    sc_theta_init(&self->relaxation, &view->arena, view->problem->kernels, graph);
    self->factoring.entries = SC_NEW(&view->arena, int32_t, graph->edges);
    self->factoring.factor = SC_NEW(&view->arena, int32_t, sc_triangle(graph->vertices));
    self->margin = FIRST_MARGIN;
    self->round_ends = SWEEPS_PER_ROUND;
}

/* True if that bound on alpha would raise the bound on the sum. */
static bool would_help(sc_view *view, double alpha) {
    return alpha < SC_MIN(view->snapshot.bounds.alpha_upper, sc_proven_by(view)->alpha_upper) &&
           sc_bound_with_alpha(view, (int32_t)fmax(alpha, 1)) > view->snapshot.bounds.certified;
}

static void begin_factoring(lovasz *self, double total) {
    const sc_lovasz_state *state = &self->relaxation.state;
    for (int64_t edge = 0; edge < state->graph->edges; edge++) {
        const double entry = SC_ENTRY_SCALE * (1 - total * state->multipliers[edge] / (1 + self->margin));
        self->factoring.entries[edge] = (int32_t)lround(fmax(-SC_MAX_ENTRY, fmin(entry, SC_MAX_ENTRY)));
    }
    self->factoring.bound = (int32_t)total;
    self->factoring.rows = 0;
    self->phase = FACTORING;
}

/* Narrows the margin until there is something to prove. */
static void end_round(lovasz *self, sc_view *view) {
    self->round_ends += SWEEPS_PER_ROUND + self->round_ends / 8;
    self->idle_rounds = would_help(view, self->relaxation.value) ? 0 : self->idle_rounds + 1;
    while (self->idle_rounds == 0 && !sc_meter_stopped(&view->meter)) {
        const double total = sc_theta_bound(&self->relaxation, 1 / (1 + self->margin), &view->meter) + 0.03;
        if (would_help(view, total))
            begin_factoring(self, total);
        if (self->phase == FACTORING || !isfinite(total) || self->margin < LEAST_MARGIN) {
            self->margin *= self->phase == FACTORING ? 1 : 2;
            return;
        }
        self->margin /= 1.5;
    }
}

static void factor(lovasz *self, sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    if (!sc_factor_row(&self->factoring, &self->relaxation.state, &view->meter)) {
        self->margin = fmin(2 * self->margin, 1);
        self->phase = SWEEPING;
    } else if (self->factoring.rows == graph->vertices) {
        sc_text evidence = {0};
        sc_text_number(&evidence, "{\"bound\": ", self->factoring.bound);
        sc_text_list(&evidence, ", \"edges\": ", self->factoring.entries, (int32_t)graph->edges);
        sc_text_put(&evidence, "}");
        sc_show_alpha(view, self->factoring.bound, evidence);
        self->margin /= 4;
        self->phase = SWEEPING;
    }
}

static bool step(void *state, sc_view *view) {
    lovasz *self = state;
    sc_theta *relaxation = &self->relaxation;
    if (sc_nothing_to_certify(view) || !would_help(view, view->snapshot.bounds.alpha_lower))
        return false;
    if (self->phase == STARTING) {
        sc_theta_start(relaxation, view->snapshot.bounds.alpha_lower, &view->random, &view->meter);
        self->phase = SWEEPING;
    } else if (self->phase == FACTORING) {
        factor(self, view);
    } else if (relaxation->sweeps < self->round_ends) {
        sc_theta_advance(relaxation, &view->meter);
    } else {
        end_round(self, view);
    }
    const double spent = (double)view->meter.ticks,
                 alpha = fmin(fmax(relaxation->value, 1), view->problem->vertices);
    if (relaxation->next_vertex == 0)
        sc_promise(view, sc_bound_with_alpha(view, (int32_t)alpha),
                   fmax(usual_ticks(view->problem->graph) - spent, spent / 2));
    return self->idle_rounds < MAX_IDLE_ROUNDS && relaxation->sweeps < MAX_SWEEPS &&
           isfinite(relaxation->value);
}

const sc_prover sc_lovasz_prover = {.name = "lovasz",
                                    .selective = true,
                                    .bounds_alpha = true,
                                    .unfit = unfit,
                                    .create = create,
                                    .state_size = sizeof(lovasz),
                                    .step = step};

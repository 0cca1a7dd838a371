#include "worker/ledger.h"

const char SC_GREEDY[] = "greedy";

/* In a denser graph the differences between two colorings form one piece. */
static const double MAX_FUSING_DENSITY = 0.25;
/* From this many edges for each vertex, a row of the matrix is quicker to test than a list. */
enum { DENSE_EDGES_PER_VERTEX = 32 };
enum { MENDING_MOVES_PER_VERTEX = 20, WALKS_BETWEEN_OFFERS = 12 };

static bool is_proper(sc_view *view, sc_score score) {
    const sc_problem *problem = view->problem;
    if (!problem->matrix || problem->jobs || score.colors > problem->vertices ||
        problem->graph->edges < DENSE_EDGES_PER_VERTEX * (int64_t)problem->vertices) {
        int32_t other = 0;
        sc_charge(&view->meter, problem->graph->edges);
        return sc_find_conflict(problem->graph, view->sorted, &other) == SC_NONE;
    }
    const int32_t words = problem->matrix->words;
    int32_t *start = view->sorter.next_rank, *members = view->sorter.rank;
    uint64_t earlier[SC_MATRIX_MAX_WORDS];
    sc_list_classes(view->sorted, problem->vertices, score.colors, start, members);
    sc_charge_each(&view->meter, problem->vertices, 8 + words / 8);
    for (int32_t c = 0; c < score.colors; c++) {
        SC_ZERO(earlier, words);
        for (int32_t i = start[c]; i < start[c + 1]; i++) {
            if (problem->kernels->count_common(sc_row(problem->matrix, members[i]), earlier, words) > 0)
                return false;
            sc_put(earlier, members[i]);
        }
    }
    return true;
}

/* For the coloring in `view->sorted`. */
static sc_score offer(sc_view *view, sc_score score) {
    sc_ledger *ledger = sc_ledger_of(view);
    const sc_problem *problem = view->problem;
    sc_charge_loop(&view->meter, 50, problem->vertices, sc_is_plain(&problem->graph->rules) ? 2 : 6);
    const bool unaided_best = !ledger->aided && sc_better(problem->objective, score, ledger->unaided);
    const bool leads = sc_better(problem->objective, score, sc_best_known(view));
    /* Polishing another's coloring earns no credit here, and neither does handing one back. */
    const int64_t total = sc_total(problem->objective, score);
    const bool own_best = !ledger->borrowed && score.breach == 0 && total < ledger->best_sum &&
                          (leads || total != ledger->imported_sum);
    int64_t *entry = score.breach == 0 && score.colors <= problem->color_capacity
                         ? &ledger->sum_with_colors[score.colors]
                         : NULL;
    const bool best_of_count = entry && (*entry == 0 || score.sum < *entry);
    if (!leads && !unaided_best && !own_best && !best_of_count)
        return score;
    if (!is_proper(view, score)) {
        ledger->faults++;
        return score;
    }
    if (unaided_best)
        ledger->unaided = score;
    if (own_best)
        ledger->best_sum = total;
    if (best_of_count)
        *entry = score.sum;
    if (leads) {
        SC_COPY(ledger->found, view->sorted, sc_coloring_length(problem->graph));
        ledger->found_score = score;
        ledger->found_unaided = !ledger->aided || (ledger->has_found && ledger->found_unaided);
        ledger->found_borrowed = ledger->borrowed;
        ledger->has_found = true;
    }
    return score;
}

sc_score sc_offer(sc_view *view, const int32_t *color) {
    return offer(view, sc_appraise(&view->sorter, view->problem->graph, color, view->sorted));
}

sc_score sc_offer_seated(sc_view *view, const int32_t *color) {
    return offer(view, sc_appraise_seated(&view->sorter, view->problem->graph, color, view->sorted));
}

bool sc_may_offer_again(const sc_view *view, int64_t offered_at) {
    const sumcolor_graph *graph = view->problem->graph;
    const int64_t walk = 10 * (int64_t)graph->vertices + 2 * graph->edges;
    return view->meter.ticks - offered_at > SC_MIN(WALKS_BETWEEN_OFFERS * walk, view->ticks_left / 2);
}

int64_t sc_own_best_sum(const sc_view *view) {
    return sc_ledger_of(view)->best_sum;
}

bool sc_wants_fewer_colors(const sc_view *view) {
    return sc_minimizes_colors(view->problem->objective) || sc_best_known(view).breach > 0;
}

int32_t sc_color_cap(const sc_view *view) {
    return SC_MIN(view->snapshot.bounds.ubs, view->problem->color_capacity);
}

bool sc_incumbent_is_news(const sc_view *view) {
    const sc_score best = view->snapshot.best, found = sc_ledger_of(view)->found_score;
    return sc_incumbent_changed(view) &&
           (best.sum != found.sum || best.colors != found.colors || best.cost != found.cost);
}

static sc_score import(sc_view *view, int32_t *color, int32_t length) {
    sc_ledger *ledger = sc_ledger_of(view);
    const char *maker = NULL;
    const sc_score score = ledger->fetch_incumbent(ledger->context, color, length, &maker);
    SC_ASSERT(sc_labels_within(color, view->problem->vertices, 0, score.colors));
    ledger->imports += sc_incumbent_is_news(view);
    ledger->imported_version = view->snapshot.version;
    ledger->imported_sum = sc_total(view->problem->objective, score);
    ledger->aided |= !sc_incumbent_is_own(view);
    ledger->borrowed |= maker != SC_GREEDY && maker != ledger->name;
    sc_charge(&view->meter, view->problem->vertices / 4);
    return score;
}

sc_score sc_import(sc_view *view, int32_t *color) {
    return import(view, color, view->problem->vertices);
}

sc_score sc_import_seated(sc_view *view, int32_t *color) {
    return import(view, color, sc_coloring_length(view->problem->graph));
}

sc_score sc_import_fitting(sc_view *view, int32_t *color) {
    const sc_problem *problem = view->problem;
    sc_score score = sc_import(view, color);
    if (score.colors > problem->color_capacity)
        score = sc_appraise(&view->sorter, problem->graph, problem->first_coloring, color);
    SC_ASSERT(score.colors <= problem->color_capacity);
    return score;
}

void sc_hand_on_final(sc_view *view, const int32_t *color) {
    sc_ledger *ledger = sc_ledger_of(view);
    ledger->has_final = ledger->finals;
    if (ledger->has_final)
        SC_COPY(ledger->final, color, view->problem->vertices);
}

bool sc_import_final(sc_view *view, int32_t *color) {
    sc_ledger *ledger = sc_ledger_of(view);
    const bool found = ledger->finals && sc_finals_read(ledger->finals, &ledger->next_final, color);
    ledger->imports += found;
    ledger->aided |= found;
    ledger->borrowed |= found;
    return found;
}

bool sc_incumbent_is_own(const sc_view *view) {
    return view->snapshot.author == sc_ledger_of(view)->name;
}

void sc_start_afresh(sc_view *view) {
    sc_ledger_of(view)->aided = sc_ledger_of(view)->borrowed = false;
}

void sc_promise_sum(sc_view *view, int64_t sum) {
    sc_ledger_of(view)->promised_sum = sum;
}

void sc_prepare_mending(sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    if (graph->rules.binding)
        sc_conflict_init(&sc_ledger_of(view)->mender, &view->arena, graph, graph->rules.horizon,
                         sc_random_bits(&view->random));
}

bool sc_mend(sc_view *view, int32_t *color) {
    return !view->problem->graph->rules.binding ||
           sc_conflict_solve(&sc_ledger_of(view)->mender, sc_task_within_rules(view->problem, color),
                             MENDING_MOVES_PER_VERTEX, color, &view->meter);
}

sc_fusion *sc_prepare_fusing(sc_view *view) {
    const sumcolor_graph *graph = view->problem->graph;
    sc_ledger *ledger = sc_ledger_of(view);
    ledger->spare = SC_NEW(&view->arena, int32_t, graph->vertices);
    sc_fusion_init(&ledger->fusion, &view->arena, graph->vertices, graph->edges);
    return &ledger->fusion;
}

static void offer_fused(sc_view *view, const int32_t *last_offer, int32_t *room) {
    sc_ledger *ledger = sc_ledger_of(view);
    const sumcolor_graph *graph = view->problem->graph;
    SC_ASSERT(ledger->fusion.place && room);
    if (sumcolor_graph_density(graph) > MAX_FUSING_DENSITY)
        return;
    const bool aided = ledger->aided, borrowed = ledger->borrowed;
    sc_import(view, room);
    sc_fuse(&ledger->fusion, graph, sc_fusion_costs_of(graph), room, last_offer, &view->meter);
    sc_offer(view, room);
    ledger->aided = aided;
    ledger->borrowed = borrowed;
}

void sc_offer_fused(sc_view *view) {
    offer_fused(view, view->sorted, sc_ledger_of(view)->spare);
}

void sc_offer_fused_with(sc_view *view, const int32_t *last_offer) {
    offer_fused(view, last_offer, view->sorted);
}

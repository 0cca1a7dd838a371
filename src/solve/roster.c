#include "solve/roster.h"

#include <math.h>

#include "solve/applicability.h"

/* A helper leaves after this long without a part to work on. */
static const double HELPER_PATIENCE = 0.0005;
/* What setting up on the lists takes at least, for each vertex and edge. */
enum { LEAST_TICKS_PER_ITEM = 20 };
/* Twice what a store holds, so a latecomer can be sent a whole one. */
enum { FEED_LAP = 1 << 21 };

/* Provers work under the stated terms if they can, since a certificate must name them. */
static void choose_place(const sc_roster *roster, sc_entry *entry) {
    const sc_rules *rules = &roster->problem->graph->rules;
    const bool serves =
        sc_has_only(rules, entry->method.serves | SC_COLOR_LIMIT) && (entry->prover || rules->binding);
    const sc_rules *kept = roster->batches ? &roster->batches->graph.rules : NULL;
    const bool in_batches = kept && kept->binding && !serves && !entry->prover &&
                            sc_has_only(kept, entry->method.serves | SC_COLOR_LIMIT);
    entry->place = roster->remainder && !entry->prover ? SC_ON_REMAINDER
                   : in_batches                        ? SC_ON_BATCHES
                   : roster->relaxation && !serves     ? SC_ON_RELAXATION
                                                       : SC_ON_WHOLE;
    entry->sub = entry->place == SC_ON_REMAINDER    ? &roster->remainder->sub
                 : entry->place == SC_ON_RELAXATION ? &roster->relaxation->sub
                 : entry->place == SC_ON_BATCHES    ? &roster->batches->sub
                                                    : NULL;
    entry->problem = entry->sub ? &entry->sub->problem : roster->problem;
    entry->incumbent = entry->sub ? &entry->sub->incumbent : roster->incumbent;
}

bool sc_roster_init(sc_roster *roster, const sc_method *methods, const sc_method_settings *use) {
    roster->entries = SC_NEW(&roster->arena, sc_entry, roster->count);
    for (int32_t id = 0; roster->entries && id < roster->count; id++) {
        sc_entry *entry = &roster->entries[id];
        entry->method = sc_as_engine(methods[id]);
        entry->prover = methods[id].prover;
        const int32_t lender =
            sc_find_method(entry->prover ? entry->prover->settings_of : entry->method.follows);
        entry->settings = roster->stop->params->methods[lender == SC_NONE ? id : lender].own;
        entry->id = id;
        choose_place(roster, entry);
        const sc_problem *ruled = entry->place == SC_ON_BATCHES ? entry->problem : roster->problem;
        entry->weight = use[id].enabled && sc_is_for(methods[id], ruled) ? use[id].weight : 0;
        const sumcolor_graph *graph = entry->problem->graph;
        entry->least_ticks = entry->method.least_ticks ? entry->method.least_ticks(graph)
                             : entry->method.on_matrix
                                 ? sc_matrix_pass_ticks(graph)
                                 : LEAST_TICKS_PER_ITEM * (graph->vertices + graph->edges);
        entry->workers = SC_NEW(&roster->arena, sc_worker, roster->worker_capacity);
        for (int32_t i = 0; entry->workers && i < roster->worker_capacity; i++)
            entry->workers[i] = (sc_worker){
                .entry = entry, .index = i, .reported = SC_NOTHING_PROVEN, .best_lifted = INT64_MAX};
        sc_lock_init(&entry->shared_lock);
    }
    if (!roster->entries)
        return false;
    sc_lock_init(&roster->schedule_lock);
    sc_lock_init(&roster->trail.lock);
    sc_lock_init(&roster->finals.lock);
    sc_set_feed_init(&roster->feed, &roster->arena, FEED_LAP);
    sc_skip_unfit_engines(roster);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (sc_is_enrolled(entry) && entry->method.create_shared)
            entry->shared = entry->method.create_shared(entry->problem, entry->settings, &roster->arena,
                                                        roster->worker_capacity);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (sc_is_enrolled(entry) && entry->method.recombines && entry->problem->cooperative)
            sc_finals_init(&roster->finals, &roster->arena, entry->problem);
    return !roster->arena.failed;
}

void sc_roster_free(sc_roster *roster) {
    for (int32_t id = 0; roster->entries && id < roster->count; id++) {
        sc_entry *entry = &roster->entries[id];
        for (int32_t i = 0; entry->workers && i < roster->worker_capacity; i++)
            sc_ledger_free(&entry->workers[i].ledger);
        sc_lock_free(&entry->shared_lock);
    }
    if (roster->entries) {
        sc_lock_free(&roster->schedule_lock);
        sc_lock_free(&roster->trail.lock);
        sc_lock_free(&roster->finals.lock);
        sc_lock_free(&roster->feed.lock);
    }
    sc_arena_free(&roster->arena);
}

static sc_score fetch_incumbent(void *incumbent, int32_t *color, int32_t length, const char **maker) {
    return sc_incumbent_fetch(incumbent, color, length, maker);
}

static bool create(sc_roster *roster, sc_worker *worker) {
    const sc_engine *engine = &worker->entry->method;
    sc_ledger *ledger = &worker->ledger;
    const uint64_t stream = (uint64_t)worker->entry->id * SC_MAX_THREADS + (uint64_t)worker->index;
    if (worker->evicted)
        sc_ledger_reopen(ledger);
    else
        sc_ledger_init(ledger, worker->entry->problem, worker->entry->settings, worker->index,
                       sc_random_stream((uint64_t)roster->stop->params->seed, stream));
    ledger->name = engine->name;
    if (!worker->evicted && engine == roster->trail.earlier_engine)
        ledger->waypoint = roster->trail.earlier;
    ledger->least_ticks = worker->entry->least_ticks;
    ledger->view.meter.stopped = sc_stop_poll;
    ledger->view.meter.context = roster->stop;
    ledger->fetch_incumbent = fetch_incumbent;
    ledger->context = worker->entry->incumbent;
    ledger->parallel = &worker->entry->parallel;
    ledger->finals = roster->finals.problem == worker->entry->problem ? &roster->finals : NULL;
    ledger->final =
        ledger->finals ? SC_NEW(&ledger->view.arena, int32_t, worker->entry->problem->vertices) : NULL;
    void *state = sc_arena_take(&ledger->view.arena, 1, engine->state_size);
    if (state)
        engine->create(state, &ledger->view);
    if (ledger->view.arena.failed) {
        atomic_store(&roster->out_of_memory, true);
        sc_stop_for(roster->stop, SUMCOLOR_STOP_FINISHED);
        return false;
    }
    worker->subscriber = (sc_subscriber){.name = (uint16_t)(stream + 1)};
    worker->state = state;
    worker->evicted = false;
    return true;
}

void sc_worker_evict(sc_worker *worker) {
    sc_ledger_release(&worker->ledger);
    worker->evicted = true;
    worker->evictions++;
    worker->resident = false;
}

/* The sets are in the engines' numbering. */
static bool shares_sets(const sc_roster *roster, const sc_worker *worker) {
    return !(roster->remainder && worker->entry->prover);
}

/* Without a deadline there is more time than any plan could use, and still room to add to it. */
static int64_t ticks_after(double ticks, int64_t used) {
    return (int64_t)fmax(0, fmin(ticks, (double)(INT64_MAX / 16)) - (double)used);
}

/* A quench spoils the run, so the waypoint before it stays. */
static void leave_waypoint(sc_roster *roster, sc_worker *worker, sc_turn turn) {
    const sc_engine *engine = &worker->entry->method;
    sc_trail *trail = &roster->trail;
    if (turn.seconds_done == 0 || atomic_load(&roster->stop->control->cancelled))
        return;
    sc_lock_take(&trail->lock);
    trail->last.level = engine->show_run && worker->ledger.in_run
                            ? engine->show_run(worker->state, &worker->ledger.view, trail->last.color)
                            : 0;
    trail->marks++;
    trail->engine = engine;
    trail->graph = worker->entry->problem->graph;
    trail->seconds_done = turn.seconds_done;
    trail->seconds_left = turn.seconds_left;
    sc_lock_release(&trail->lock);
}

int64_t sc_worker_run(sc_roster *roster, sc_worker *worker, sc_turn turn) {
    sc_ledger *ledger = &worker->ledger;
    const double started = sc_now();
    if ((!worker->state || worker->evicted) && !create(roster, worker))
        return 0;
    sc_incumbent_poll(worker->entry->incumbent, &worker->seen, &ledger->view.snapshot);
    if (ledger->store && shares_sets(roster, worker))
        sc_set_feed_receive(&roster->feed, &worker->subscriber, ledger->store);
    const int64_t before = ledger->view.meter.ticks;
    ledger->view.meter.pause_at = before + (int64_t)turn.length;
    ledger->asleep = false;
    ledger->view.due = turn.due;
    ledger->view.engine_threads = turn.engine_threads;
    while (!worker->exhausted && !ledger->asleep && !(turn.ends_on_news && ledger->has_found) &&
           sc_meter_running(&ledger->view.meter)) {
        ledger->view.ticks_left = ticks_after(turn.until_deadline, ledger->view.meter.ticks - before);
        ledger->view.run_ticks_left = ticks_after(turn.until_due, ledger->view.meter.ticks - before);
        worker->exhausted = !worker->entry->method.step(worker->state, &ledger->view);
        sc_charge(&ledger->view.meter, 30); /* so that even an idle step moves the meter */
    }
    leave_waypoint(roster, worker, turn);
    worker->seconds += sc_now() - started;
    atomic_fetch_add(&roster->ticks, ledger->view.meter.ticks - before);
    return ledger->view.meter.ticks - before;
}

double sc_worker_help(sc_roster *roster, sc_worker *worker, double seconds) {
    const double began = sc_now();
    double now = began;
    for (double worked_at = now;
         now - began < seconds && now - worked_at < HELPER_PATIENCE && !sc_stop_poll(roster->stop);) {
        const bool worked = sc_parallel_help(&worker->entry->parallel);
        now = sc_now();
        worked_at = worked ? now : worked_at;
    }
    return now - began;
}

void sc_worker_finish(sc_roster *roster, sc_worker *worker) {
    if (!worker->state || worker->evicted || worker->exhausted || !worker->entry->method.finish)
        return;
    worker->entry->method.finish(worker->state, &worker->ledger.view);
    worker->exhausted = true;
    sc_worker_deliver(roster, worker);
}

static void send_stable_sets(sc_roster *roster, sc_worker *worker) {
    sc_ledger *ledger = &worker->ledger;
    const sc_problem *problem = ledger->view.problem;
    if (ledger->has_found && problem->matrix && sc_sizes_decide(&problem->graph->rules)) {
        int32_t *start = ledger->view.sorter.next_rank, *members = ledger->view.sorter.rank;
        sc_list_classes(ledger->found, problem->vertices, ledger->found_score.colors, start, members);
        sc_set_feed_send_classes(&roster->feed, start, members, ledger->found_score.colors);
    }
    if (ledger->store)
        sc_set_feed_send(&roster->feed, &worker->subscriber, ledger->store);
}

/* Returns true if the coloring that the worker has found became the incumbent. */
static bool submit(sc_roster *roster, sc_worker *worker) {
    const sc_ledger *ledger = &worker->ledger;
    const sc_engine *engine = &worker->entry->method;
    const sc_credit credit = {
        .method = engine->name, .unaided = ledger->found_unaided, .alone = !ledger->found_borrowed};
    if (worker->entry->sub) {
        const sc_score whole =
            sc_subproblem_submit(worker->entry->sub, ledger->found, ledger->found_score, credit);
        if (credit.alone)
            worker->best_lifted = SC_MIN(worker->best_lifted, whole.sum);
        return whole.sum != INT64_MAX;
    }
    const bool better = sc_incumbent_submit(roster->incumbent, ledger->found, ledger->found_score, credit);
    if (better && roster->remainder)
        sc_remainder_follow(roster->remainder, ledger->found, engine->name);
    return better;
}

static void report_proven(sc_roster *roster, sc_worker *worker) {
    sc_ledger *ledger = &worker->ledger;
    const char *name = worker->entry->method.name;
    if (sc_proven_merge(&worker->reported, &ledger->proven)) {
        sc_incumbent_learn(worker->entry->incumbent, &worker->reported, &ledger->proof, name);
        if (roster->remainder && worker->entry->prover)
            sc_remainder_learn(roster->remainder, &worker->reported, name);
        if (worker->entry->place == SC_ON_RELAXATION)
            sc_carry_bounds_over(roster->relaxation, name);
    }
    sc_proof_free(&ledger->proof);
}

void sc_worker_deliver(sc_roster *roster, sc_worker *worker) {
    sc_ledger *ledger = &worker->ledger;
    sc_entry *entry = worker->entry;
    if (!worker->state || worker->evicted)
        return;
    if (ledger->has_found && submit(roster, worker)) {
        atomic_fetch_add(&entry->improvements, 1);
        atomic_store(&roster->stop->last_improvement, sc_now());
    }
    if (!ledger->has_found && !ledger->view.snapshot.author && !entry->prover &&
        entry->place == SC_ON_WHOLE && ledger->best_sum != INT64_MAX &&
        ledger->best_sum != worker->best_noted)
        sc_incumbent_note_warm_up(roster->incumbent, ledger->best_sum, entry->method.name);
    worker->best_noted = ledger->best_sum;
    if (shares_sets(roster, worker) && !sc_stop_poll(roster->stop))
        send_stable_sets(roster, worker);
    if (ledger->has_final)
        sc_finals_add(&roster->finals, ledger->final);
    ledger->has_found = ledger->has_final = false;
    report_proven(roster, worker);
    if (worker->exhausted) {
        sc_ledger_release(ledger);
    } else if (entry->method.trade) {
        sc_lock_take(&entry->shared_lock);
        entry->method.trade(worker->state, &ledger->view, entry->shared);
        sc_lock_release(&entry->shared_lock);
    }
    sc_incumbent_poll(roster->incumbent, &worker->seen_whole, &worker->whole);
    sc_stop_review(roster->stop, &worker->whole, atomic_load(&roster->ticks));
}

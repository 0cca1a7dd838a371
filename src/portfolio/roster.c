#include "portfolio/roster.h"

#include "portfolio/fitness.h"

/* A helper leaves after this long without a part to work on. */
static const double HELPER_PATIENCE = 0.0005;

bool sc_roster_init(sc_roster *roster, const sc_engine *const *engines, const sc_engine_switch *use) {
    roster->threads = roster->copies;
    roster->entries = SC_NEW(&roster->arena, sc_entry, roster->count);
    for (int32_t id = 0; roster->entries && id < roster->count; id++) {
        sc_entry *entry = &roster->entries[id];
        entry->engine = engines[id];
        entry->id = id;
        entry->most_copies = roster->copies;
        entry->unaided = SC_NO_SCORE;
        entry->weight = use[id].enabled ? use[id].weight : 0;
        const bool on_remainder = roster->remainder && !entry->engine->prover;
        entry->problem = on_remainder ? &roster->remainder->problem : roster->problem;
        entry->incumbent = on_remainder ? &roster->remainder->incumbent : roster->incumbent;
        entry->copies = SC_NEW(&roster->arena, sc_copy, roster->copies);
        for (int32_t i = 0; entry->copies && i < roster->copies; i++)
            entry->copies[i] =
                (sc_copy){.entry = entry, .index = i, .reported = SC_NO_FACTS, .best_lifted = INT64_MAX};
        omp_init_lock(&entry->team_lock);
    }
    if (!roster->entries)
        return false;
    omp_init_lock(&roster->library_lock);
    sc_library_init(&roster->library, &roster->arena);
    sc_skip_unfit_engines(roster);
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (sc_entry_live(entry) && entry->engine->create_team)
            entry->team = entry->engine->create_team(entry->problem, &roster->arena, roster->copies);
    return !roster->arena.failed;
}

void sc_roster_free(sc_roster *roster) {
    for (int32_t id = 0; roster->entries && id < roster->count; id++) {
        sc_entry *entry = &roster->entries[id];
        for (int32_t i = 0; entry->copies && i < roster->copies; i++)
            sc_worker_free(&entry->copies[i].worker);
        omp_destroy_lock(&entry->team_lock);
    }
    if (roster->entries)
        omp_destroy_lock(&roster->library_lock);
    sc_arena_free(&roster->arena);
}

static sc_score fetch_incumbent(void *incumbent, int32_t *color) {
    return sc_incumbent_fetch(incumbent, color);
}

static bool create(sc_roster *roster, sc_copy *copy) {
    const sc_engine *engine = copy->entry->engine;
    sc_worker *worker = &copy->worker;
    const uint64_t stream = (uint64_t)copy->entry->id * SC_MAX_THREADS + (uint64_t)copy->index;
    sc_worker_init(worker, copy->entry->problem, copy->index,
                   sc_random_stream((uint64_t)roster->stop->params->seed, stream));
    worker->meter.stopped = sc_stop_poll;
    worker->meter.context = roster->stop;
    worker->fetch_incumbent = fetch_incumbent;
    worker->context = copy->entry->incumbent;
    worker->crew = &copy->entry->crew;
    worker->muted = engine->prover && !roster->problem->settings->feedback;
    void *state = sc_arena_take(&worker->arena, 1, engine->state_size);
    if (state)
        engine->create(state, worker);
    if (worker->arena.failed) {
        atomic_store(&roster->out_of_memory, true);
        sc_stop_for(roster->stop, SUMCOLOR_STOP_FINISHED);
        return false;
    }
    copy->state = state;
    return true;
}

int64_t sc_copy_run(sc_roster *roster, sc_copy *copy, int64_t ticks, int64_t ticks_left, bool until_news) {
    sc_worker *worker = &copy->worker;
    const double started = sc_now();
    if (!copy->state && !create(roster, copy))
        return 0;
    sc_incumbent_poll(copy->entry->incumbent, &copy->seen, &worker->outlook);
    const int64_t before = worker->meter.ticks;
    worker->meter.pause_at = before + ticks;
    worker->asleep = false;
    while (!copy->exhausted && !worker->asleep && !(until_news && worker->has_found) &&
           sc_meter_running(&worker->meter)) {
        worker->ticks_left = SC_MAX(0, ticks_left - (worker->meter.ticks - before));
        copy->exhausted = !copy->entry->engine->step(copy->state, worker);
        worker->meter.ticks += 30; /* so that even an idle step moves the meter */
    }
    copy->seconds += sc_now() - started;
    atomic_fetch_add(&roster->ticks, worker->meter.ticks - before);
    return worker->meter.ticks - before;
}

double sc_copy_help(sc_roster *roster, sc_copy *copy, double seconds) {
    const double began = sc_now();
    double now = began;
    for (double worked_at = now;
         now - began < seconds && now - worked_at < HELPER_PATIENCE && !sc_stop_poll(roster->stop);) {
        const bool worked = sc_crew_help(&copy->entry->crew);
        now = sc_now();
        worked_at = worked ? now : worked_at;
    }
    return now - began;
}

void sc_copy_finish(sc_roster *roster, sc_copy *copy) {
    if (!copy->state || copy->exhausted || !copy->entry->engine->finish)
        return;
    copy->entry->engine->finish(copy->state, &copy->worker);
    sc_copy_deliver(roster, copy);
}

static void trade_stable_sets(sc_roster *roster, sc_copy *copy) {
    sc_worker *worker = &copy->worker;
    const int32_t classes = worker->has_found && worker->problem->matrix ? worker->found_score.colors : 0;
    /* The library is in the engines' numbering. */
    if ((!worker->library && classes == 0) || (roster->remainder && copy->entry->engine->prover))
        return;
    int32_t *start = worker->sorter.next_rank, *members = worker->sorter.rank;
    if (classes > 0)
        sc_list_classes(worker->found, worker->problem->vertices, classes, start, members);
    omp_set_lock(&roster->library_lock);
    for (int32_t c = 0; c < classes; c++)
        sc_library_add(&roster->library, members + start[c], start[c + 1] - start[c], NULL);
    if (worker->library) {
        sc_library_copy_new(&roster->library, worker->library, &copy->sent);
        sc_library_copy_new(worker->library, &roster->library, &copy->received);
        copy->sent = sc_library_end(worker->library);
    }
    omp_unset_lock(&roster->library_lock);
}

/* Returns true if the coloring that the copy has found became the incumbent. */
static bool submit(sc_roster *roster, sc_copy *copy) {
    const sc_worker *worker = &copy->worker;
    const sc_engine *engine = copy->entry->engine;
    if (roster->remainder && !engine->prover) {
        const sc_score whole =
            sc_remainder_submit(roster->remainder, worker->found, worker->found_score, engine->name);
        copy->best_lifted = SC_MIN(copy->best_lifted, whole.sum);
        return whole.sum != INT64_MAX;
    }
    const bool better =
        sc_incumbent_submit(roster->incumbent, worker->found, worker->found_score, engine->name);
    if (better && roster->remainder)
        sc_remainder_follow(roster->remainder, worker->found, engine->name);
    return better;
}

static void report_facts(sc_roster *roster, sc_copy *copy) {
    sc_worker *worker = &copy->worker;
    const char *name = copy->entry->engine->name;
    if (sc_facts_merge(&copy->reported, &worker->facts)) {
        sc_incumbent_learn(copy->entry->incumbent, &copy->reported, &worker->certificate, name);
        if (roster->remainder && copy->entry->engine->prover)
            sc_remainder_learn(roster->remainder, &copy->reported, name);
    }
    sc_certificate_free(&worker->certificate);
}

void sc_copy_deliver(sc_roster *roster, sc_copy *copy) {
    sc_worker *worker = &copy->worker;
    sc_entry *entry = copy->entry;
    if (!copy->state)
        return;
    if (worker->has_found && submit(roster, copy)) {
        atomic_fetch_add(&entry->improvements, 1);
        atomic_store(&roster->stop->last_improvement, sc_now());
    }
    if (!sc_stop_poll(roster->stop))
        trade_stable_sets(roster, copy);
    worker->has_found = false;
    report_facts(roster, copy);
    if (copy->exhausted) {
        sc_worker_release(worker);
    } else if (entry->engine->trade) {
        omp_set_lock(&entry->team_lock);
        entry->engine->trade(copy->state, worker, entry->team);
        omp_unset_lock(&entry->team_lock);
    }
    sc_incumbent_poll(roster->incumbent, &copy->seen_whole, &copy->whole);
    sc_stop_review(roster->stop, &copy->whole, atomic_load(&roster->ticks));
}

#include "state/certificates.h"

#include <stdlib.h>
#include <time.h>

#include "checker/check.h"
#include "core/numbers.h"
#include "core/threads.h"
#include "io/certificate_write.h"
#include "io/source.h"
#include "io/text/json.h"
#include "solve/evidence.h"

static const double SCAN_SECONDS = 0.25, SAVE_SECONDS = 0.25, PAUSE_PER_CHECK = 50, PAUSE_PER_SAVE = 200;
/* A check may go on for this long after the deadline. */
static const double GRACE_SECONDS = 0.1;
enum { LARGEST_FILE = 256 << 20, TREE_BYTES_PER_BYTE = 16, STACK_BYTES = 16 << 20 };

static bool is_for_colors(const sc_stored_certificates *self) {
    return sc_minimizes_colors(self->subfolder.context->roster->problem->objective);
}

/* What a certificate of the solve's own would be worth. */
static double own_value(const sc_stored_certificates *self) {
    const sumcolor_bounds *bounds = &self->subfolder.context->result->bounds;
    return is_for_colors(self) ? bounds->colors_lower : (double)bounds->certified;
}

static void *check(void *context) {
    sc_certificate_trial *trial = context;
    json_t *root = NULL;
    trial->status = sc_json_parse(trial->text.data, trial->text.size, "it", &root, &trial->error);
    sc_check checker = {.graph = trial->graph,
                        .root = root,
                        .scale = 1,
                        .error = &trial->error,
                        .called_off = &trial->called_off};
    if (!trial->status)
        trial->status = sc_check_certificate(&checker, &trial->sum, &trial->colors);
    sc_arena_free(&checker.arena);
    json_decref(root);
    atomic_store(&trial->done, true);
    return NULL;
}

static size_t largest_file(const sc_stored_certificates *self) {
    const uint64_t memory = self->subfolder.context->memory_limit;
    return memory ? (size_t)SC_MIN(memory / TREE_BYTES_PER_BYTE, LARGEST_FILE) : LARGEST_FILE;
}

static void note_wrong(sc_stored_certificates *self) {
    sc_names_add(&self->wrong, self->trial.name.text, strlen(self->trial.name.text));
    sc_subfolder_pass_over(&self->subfolder, self->trial.name.text, &self->trial.error);
}

static void begin_trial(sc_stored_certificates *self) {
    sc_certificate_trial *trial = &self->trial;
    sc_subfolder_list(&self->subfolder);
    for (const char *name; !trial->running && (name = sc_subfolder_next(&self->subfolder, true)) &&
                           sc_value_in_name(name) > self->value;) {
        /* One that ties is checked too, which spares writing the same bound again. */
        if (sc_value_in_name(name) < own_value(self))
            return;
        sc_file_free(&trial->text);
        *trial = (sc_certificate_trial){.graph = self->subfolder.context->graph, .began = sc_now()};
        snprintf(trial->name.text, sizeof trial->name.text, "%s", name);
        sc_subfolder_mark_seen(&self->subfolder, name);
        if (sc_source_read_text(&trial->text, sc_path_in(self->subfolder.path.text, name).text,
                                largest_file(self), NULL, &trial->error)) {
            note_wrong(self);
            continue;
        }
        trial->running = sc_start_thread(&trial->thread, STACK_BYTES, check, trial);
    }
}

static bool seems_own(const sc_stored_certificates *self, const char *name) {
    char opening[160] = "";
    FILE *file = fopen(sc_path_in(self->subfolder.path.text, name).text, "rb");
    const bool read = file && fread(opening, 1, sizeof opening - 1, file) > 0;
    if (file)
        fclose(file);
    return read && sc_opens_as_certificate(opening) && sc_names_find(&self->wrong, name, strlen(name)) < 0;
}

/* All that are no stronger go, except one to fall back on. Every run prefers the same one among equals, so
 * two that tie cannot remove each other's. */
static void promote(sc_stored_certificates *self, sc_file_name name, double value) {
    self->value = value;
    sc_subfolder_list(&self->subfolder);
    const sc_names *listed = &self->subfolder.listed;
    const char *spare = NULL;
    for (int32_t i = 0; i < listed->count; i++) {
        const char *other = sc_name(listed, i);
        const double claim = sc_value_in_name(other);
        if (claim > value || strcmp(other, name.text) == 0 || !seems_own(self, other))
            continue;
        const bool preferred = !spare || claim > sc_value_in_name(spare) ||
                               (claim == sc_value_in_name(spare) && strcmp(other, spare) < 0);
        if (spare)
            sc_subfolder_remove(&self->subfolder, preferred ? spare : other);
        spare = preferred ? other : spare;
    }
}

static void end_trial(sc_stored_certificates *self) {
    sc_certificate_trial *trial = &self->trial;
    sc_roster *roster = self->subfolder.context->roster;
    pthread_join(trial->thread, NULL);
    trial->running = false;
    sc_pace_after(&self->scanning, trial->began, 0, trial->status ? 0 : PAUSE_PER_CHECK);
    if (trial->status) {
        sc_explain_place(&trial->error, "%s", sc_path_in(self->subfolder.path.text, trial->name.text).text);
        if (!atomic_load(&trial->called_off))
            note_wrong(self);
        return;
    }
    const int64_t sum = is_for_colors(self) ? 0 : trial->sum;
    const double value = is_for_colors(self) ? trial->colors : (double)sum;
    uint64_t never = UINT64_MAX;
    sc_snapshot snapshot;
    sc_incumbent_learn(roster->incumbent,
                       &(sc_proven){.alpha_upper = INT32_MAX,
                                    .sum_lower = sum,
                                    .certified = sum,
                                    .colors_lower = is_for_colors(self) ? trial->colors : 0},
                       NULL, "state");
    sc_incumbent_poll(roster->incumbent, &never, &snapshot);
    sc_stop_review(roster->stop, &snapshot, atomic_load(&roster->ticks));
    if (value > self->checked_value) {
        sc_file_replace(&self->checked, trial->text);
        trial->text = (sc_file){0};
        self->checked_value = value;
    }
    if (value > self->value)
        promote(self, trial->name, value);
}

typedef struct printer {
    FILE *stream;
    const sc_state_context *context;
} printer;

static void print(void *context, const sc_proof *proof, int64_t bound) {
    const printer *self = context;
    const sumcolor_result *result = self->context->result;
    sc_print_certificate(self->stream, self->context->graph,
                         result->ruled ? &result->rules_fingerprint : NULL, proof, bound);
}

static void save(sc_stored_certificates *self) {
    sc_state_context *context = self->subfolder.context;
    const double value = own_value(self), began = sc_now();
    if (value <= self->value || (self->trial.running && value <= sc_value_in_name(self->trial.name.text)) ||
        context->result->summary.stop_reason == SUMCOLOR_STOP_INFEASIBLE)
        return;
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    const bool printed = stream && sc_show_present_proof(context->roster, context->first_cover, print,
                                                         &(printer){stream, context});
    if (stream && fclose(stream) == 0 && printed) {
        const sc_file_name name = sc_subfolder_add(&self->subfolder, value, ".json", text, size, true);
        if (name.text[0])
            promote(self, name, value);
    }
    free(text);
    sc_pace_after(&self->saving, began, SAVE_SECONDS, PAUSE_PER_SAVE);
}

void sc_tend_certificates(sc_stored_certificates *self) {
    const double now = sc_now();
    if (self->trial.running && atomic_load(&self->trial.done))
        end_trial(self);
    if (!self->trial.running && now >= self->scanning.due) {
        begin_trial(self);
        sc_pace_after(&self->scanning, now, SCAN_SECONDS, 0);
    }
    if (now >= self->saving.due)
        save(self);
}

static void finish_trials(sc_stored_certificates *self) {
    sc_certificate_trial *trial = &self->trial;
    sc_stop *stop = self->subfolder.context->roster->stop;
    const double ended = sc_now();
    for (begin_trial(self); trial->running; begin_trial(self)) {
        while (!atomic_load(&trial->done) && (!sc_stop_is_late(stop) || sc_now() < ended + GRACE_SECONDS))
            nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
        atomic_store(&trial->called_off, !atomic_load(&trial->done));
        end_trial(self);
        if (atomic_load(&trial->called_off))
            return;
    }
}

void sc_close_certificates(sc_stored_certificates *self) {
    sc_state_context *context = self->subfolder.context;
    sumcolor_result *result = context->result;
    finish_trials(self);
    if (!sc_result_refresh(result, context->roster))
        return;
    const double pending =
        atomic_load(&self->trial.called_off) ? sc_value_in_name(self->trial.name.text) : -1;
    const bool unchecked = pending > own_value(self);
    if (unchecked)
        sc_log(context->roster->stop->control, SUMCOLOR_LOG_WARNING,
               "%s claims the bound %.0f, but there was no time to check it; it stays in the folder",
               sc_path_in(self->subfolder.path.text, self->trial.name.text).text,
               sc_value_in_name(self->trial.name.text));
    else if (pending < own_value(self))
        save(self);
    result->stored_is_checked = self->checked.data && self->checked_value >= own_value(self);
    const sc_file *text = result->stored_is_checked ? &self->checked : &self->trial.text;
    if (result->stored_is_checked || unchecked)
        sc_text_add(&result->stored_certificate, text->data, text->size);
}

void sc_free_certificates(sc_stored_certificates *self) {
    atomic_store(&self->trial.called_off, true);
    if (self->trial.running)
        pthread_join(self->trial.thread, NULL);
    sc_file_free(&self->trial.text);
    sc_file_free(&self->checked);
    sc_names_free(&self->wrong);
    sc_subfolder_free(&self->subfolder);
}

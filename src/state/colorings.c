#include "state/colorings.h"

#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "core/numbers.h"
#include "solve/guests.h"

static const double SCAN_SECONDS = 0.04, SYNC_SECONDS = 2, PAUSE_PER_SECOND = 150;
/* Saving may take this long, and this part of the time on top. Short of that, every improvement is saved at
 * once. */
static const double FREE_SECONDS = 0.05, SAVING_PART = 0.005;
/* A file in the inbox that is still being written gets this long before it is called wrong. */
static const double WRITING_SECONDS = 0.5;
/* Generous for a solution in any form, with a workbook's further sheets. JSON may have a sixteenth. */
enum { BASE_BYTES = 8 << 20, BYTES_PER_ROW = 2048, BYTES_PER_NAME_BYTE = 32 };
static const char DRAFT_ENDING[] = ".draft.sol";

static bool comes_before(const sc_stored_colorings *self, const sc_kept_coloring *a,
                         const sc_kept_coloring *b) {
    const sc_objective objective = self->subfolder.context->roster->problem->objective;
    const bool better = sc_better(objective, a->score, b->score);
    return better != sc_better(objective, b->score, a->score) ? better
                                                              : strcmp(a->name.text, b->name.text) < 0;
}

/* Every run ranks the files alike, so none removes the best. Without the matrix, the others give no stable
 * sets. */
static void keep(sc_stored_colorings *self, sc_kept_coloring file) {
    int32_t place = self->count++;
    for (; place > 0 && comes_before(self, &file, &self->kept[place - 1]); place--)
        self->kept[place] = self->kept[place - 1];
    self->kept[place] = file;
    if (self->count > (self->subfolder.context->roster->problem->matrix ? SC_MOST_KEPT_COLORINGS : 2))
        sc_subfolder_remove(&self->subfolder, self->kept[--self->count].name.text);
}

static const char *author_in(const sc_roster *roster, const char *name) {
    const char *label = strchr(name, '.');
    for (const sc_entry *entry = roster->entries; label && entry < roster->entries + roster->count; entry++)
        if (strncmp(label + 1, entry->method.name, strlen(entry->method.name)) == 0 &&
            label[1 + strlen(entry->method.name)] == '.')
            return entry->method.name;
    return NULL;
}

static uint64_t reading_bytes(const sc_state_context *context) {
    const sumcolor_graph *graph = context->graph;
    const int64_t rows =
        graph->vertices + (graph->groups.count ? graph->groups.start[graph->groups.count] : 0);
    const uint64_t bytes =
        BASE_BYTES + BYTES_PER_ROW * (uint64_t)rows + BYTES_PER_NAME_BYTE * graph->labels.names.text_size;
    return context->memory_limit ? SC_MIN(bytes, context->memory_limit) : bytes;
}

static sumcolor_status admit_file(const sc_subfolder *subfolder, const char *name, const char *source,
                                  sumcolor_control *control, sc_score *score, sumcolor_error *error) {
    sc_roster *roster = subfolder->context->roster;
    const sc_path path = sc_path_in(subfolder->path.text, name);
    const sc_reading_limits usual = control->reading;
    int32_t *colors = calloc((size_t)sc_coloring_length(roster->problem->graph) + 1, sizeof *colors);
    control->reading.bytes = reading_bytes(subfolder->context);
    sumcolor_status status =
        colors ? sumcolor_coloring_read(roster->problem->graph, path.text, control, colors, error)
               : SC_NO_MEMORY(error);
    control->reading = usual;
    if (!status &&
        (status = sc_admit_guest(roster, subfolder->context->result,
                                 (sc_guest){colors, source, author_in(roster, name)}, score, error)))
        sc_explain_place(error, "%s", path.text);
    free(colors);
    return status;
}

static void note_draft(sc_stored_colorings *self, sc_score score) {
    if (!self->drafted ||
        sc_better(self->subfolder.context->roster->problem->objective, score, self->best_draft))
        self->best_draft = score;
    self->drafted = true;
}

static void forget(sc_stored_colorings *self, int32_t place) {
    memmove(&self->kept[place], &self->kept[place + 1], (size_t)(--self->count - place) * sizeof *self->kept);
}

static double least_value(const sc_stored_colorings *self) {
    const sc_objective objective = self->subfolder.context->roster->problem->objective;
    return ceil(fmin(self->count > 0 ? sc_value(objective, self->kept[0].score) : INFINITY,
                     self->drafted ? sc_value(objective, self->best_draft) : INFINITY));
}

static void scan(sc_stored_colorings *self) {
    sc_subfolder *subfolder = &self->subfolder;
    sumcolor_control untimed; /* the answer may be among these, so the deadline does not stop their reading */
    sc_control_init(&untimed);
    sc_subfolder_list(subfolder);
    /* A file that is gone must not take the place of one that is there. */
    for (int32_t place = self->count - 1; place >= 0; place--)
        if (access(sc_path_in(subfolder->path.text, self->kept[place].name.text).text, F_OK) != 0)
            forget(self, place);
    for (const char *name; (name = sc_subfolder_next(subfolder, false));
         sc_subfolder_mark_seen(subfolder, name)) {
        sc_kept_coloring file;
        sumcolor_error error;
        /* Past the deadline, only what may still be the answer. */
        if ((self->count > 0 || self->drafted) && sc_stop_is_late(subfolder->context->roster->stop) &&
            !subfolder->context->roster->problem->graph->rules.home &&
            sc_value_in_name(name) > least_value(self))
            return;
        snprintf(file.name.text, sizeof file.name.text, "%s", name);
        if (admit_file(subfolder, name, "state", &untimed, &file.score, &error)) {
            sc_subfolder_pass_over(subfolder, name, &error);
        } else if (strstr(name, DRAFT_ENDING)) {
            sc_names_add(&self->drafts, name, strlen(name));
            note_draft(self, file.score);
        } else {
            keep(self, file);
        }
    }
}

/* A file that has taken its place meanwhile gets another name, and is read in its turn. */
static void remove_from_inbox(sc_stored_colorings *self, const char *name, uint64_t digest) {
    sc_state_context *context = self->inbox.context;
    sc_file_name own;
    const size_t length = strlen(name), tail = SC_MIN(length, (size_t)200);
    snprintf(own.text, sizeof own.text, "%lld-%lld-%.200s", (long long)context->run,
             (long long)++context->serial, name + length - tail);
    sc_remove_unchanged(self->inbox.path.text, name, digest, own.text);
}

/* A wrong file stays, and is read again only if it changes. A right one goes once the folder has one as good.
 */
static void collect_file(sc_stored_colorings *self, const char *name, bool last) {
    sc_state_context *context = self->inbox.context;
    struct stat status;
    struct timespec now;
    char version[352];
    sumcolor_error error;
    sc_score score;
    const sc_path path = sc_path_in(self->inbox.path.text, name);
    if (stat(path.text, &status) != 0)
        return;
    const int length = snprintf(version, sizeof version, "%.255s %llu %lld %lld.%ld", name,
                                (unsigned long long)status.st_ino, (long long)status.st_size,
                                (long long)status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
    if (sc_names_find(&self->inbox.seen, version, (size_t)length) >= 0)
        return;
    const uint64_t digest = sc_digest_file(path.text, reading_bytes(context));
    const sumcolor_status fault =
        admit_file(&self->inbox, name, "inbox", context->roster->stop->control, &score, &error);
    if (fault == SUMCOLOR_STOPPED)
        return;
    if (!fault) {
        sc_subfolder_mark_seen(&self->inbox, version);
        if (!sc_result_refresh(context->result, context->roster))
            return;
        sc_save_coloring(self, true);
        if (!context->write_failed)
            remove_from_inbox(self, name, digest);
        return;
    }
    clock_gettime(CLOCK_REALTIME, &now);
    const double age =
        (double)(now.tv_sec - status.st_mtim.tv_sec) + 1e-9 * (double)(now.tv_nsec - status.st_mtim.tv_nsec);
    if (last || age < 0 || age > WRITING_SECONDS) {
        sc_subfolder_mark_seen(&self->inbox, version);
        sc_subfolder_pass_over(&self->inbox, name, &error);
    }
}

void sc_load_colorings(sc_stored_colorings *self, bool all) {
    double began = sc_now();
    if (all || began >= self->scanning.due) {
        scan(self);
        sc_pace_after(&self->scanning, began, SCAN_SECONDS, all ? 0 : PAUSE_PER_SECOND);
    }
    if (!all && began < self->collecting.due)
        return;
    began = sc_now();
    sc_subfolder_list(&self->inbox);
    sc_stop *stop = self->inbox.context->roster->stop;
    for (int32_t i = 0;
         i < self->inbox.listed.count && (sc_now() < began + 2 * SCAN_SECONDS || !sc_stop_is_late(stop)); i++)
        collect_file(self, sc_name(&self->inbox.listed, i), all && sc_stop_poll(stop));
    sc_pace_after(&self->collecting, began, SCAN_SECONDS, 1);
}

/* Once a synced file is as good as the result, it is as good as every draft that was taken in. */
static void remove_drafts(sc_stored_colorings *self) {
    for (int32_t i = 0; i < self->drafts.count; i++)
        sc_subfolder_remove(&self->subfolder, sc_name(&self->drafts, i));
    sc_subfolder_remove(&self->subfolder, self->own_draft.text);
    sc_names_free(&self->drafts);
    self->drafts = (sc_names){0};
    self->own_draft = (sc_file_name){""};
    self->drafted = false;
}

/* A run leaves one file: its last, and until that is synced the synced one before it. */
static void replace_own(sc_stored_colorings *self, sc_kept_coloring file, bool durable) {
    if (!durable) {
        sc_subfolder_remove(&self->subfolder, self->own_draft.text);
        self->own_draft = file.name;
        note_draft(self, file.score);
        return;
    }
    for (int32_t place = self->count - 1; place >= 0; place--)
        if (strcmp(self->kept[place].name.text, self->own_synced.text) == 0)
            forget(self, place);
    sc_subfolder_remove(&self->subfolder, self->own_synced.text);
    self->own_synced = file.name;
    keep(self, file);
    remove_drafts(self);
}

void sc_save_coloring(sc_stored_colorings *self, bool all) {
    sc_state_context *context = self->subfolder.context;
    const sumcolor_result *result = context->result;
    const sc_problem *problem = context->roster->problem;
    const double began = sc_now();
    const bool durable = all || began >= self->next_sync;
    if (!result->summary.feasible)
        return;
    if (self->count > 0 && !sc_better(problem->objective, result->score, self->kept[0].score)) {
        remove_drafts(self);
        return;
    }
    if ((self->drafted && !durable && !sc_better(problem->objective, result->score, self->best_draft)) ||
        (!all && self->saving_seconds >
                     FREE_SECONDS + SAVING_PART * result->summary.seconds * result->summary.threads))
        return;
    char *text = NULL, label[64];
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    const bool printed = stream && !sumcolor_coloring_print(problem->graph, result->colors, stream, NULL);
    const bool closed = stream && fclose(stream) == 0;
    snprintf(label, sizeof label, ".%s%s", result->author ? result->author : "start",
             durable ? ".sol" : DRAFT_ENDING);
    const sc_kept_coloring file = {sc_subfolder_add(&self->subfolder,
                                                    sc_value(problem->objective, result->score), label,
                                                    printed && closed ? text : NULL, size, durable),
                                   result->score};
    free(text);
    if (file.name.text[0])
        replace_own(self, file, durable);
    self->next_sync =
        durable ? sc_now() + SYNC_SECONDS + PAUSE_PER_SECOND * (sc_now() - began) : self->next_sync;
    self->saving_seconds += durable ? 0 : sc_now() - began;
}

void sc_free_colorings(sc_stored_colorings *self) {
    sc_names_free(&self->drafts);
    sc_subfolder_free(&self->subfolder);
    sc_subfolder_free(&self->inbox);
}

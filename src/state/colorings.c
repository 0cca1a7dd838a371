#include "state/colorings.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>

#include "solve/guests.h"

static const double SCAN_SECONDS = 0.04, SYNC_SECONDS = 2, PAUSE_PER_SECOND = 150;
/* Saving may take this long, and this part of the time on top. Short of that, every improvement is saved at
 * once. */
static const double FREE_SECONDS = 0.05, SAVING_PART = 0.005;
/* A file in the inbox that is still being written gets this long before it is called wrong. */
static const double WRITING_SECONDS = 0.5;

static bool comes_before(const sc_stored_colorings *self, const sc_kept_coloring *a,
                         const sc_kept_coloring *b) {
    const sc_objective objective = self->shelf.context->roster->problem->objective;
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
    if (self->count > (self->shelf.context->roster->problem->matrix ? SC_MOST_KEPT_COLORINGS : 2))
        sc_shelf_remove(&self->shelf, self->kept[--self->count].name.text);
}

static const char *author_in(const sc_roster *roster, const char *name) {
    const char *label = strchr(name, '.');
    for (const sc_entry *entry = roster->entries; label && entry < roster->entries + roster->count; entry++)
        if (strncmp(label + 1, entry->method.name, strlen(entry->method.name)) == 0 &&
            label[1 + strlen(entry->method.name)] == '.')
            return entry->method.name;
    return NULL;
}

static sumcolor_status admit_file(const sc_shelf *shelf, const char *name, const char *source,
                                  sc_score *score, sumcolor_error *error) {
    sc_roster *roster = shelf->context->roster;
    const sc_path path = sc_path_in(shelf->path.text, name);
    int32_t *colors = calloc((size_t)roster->problem->vertices + 1, sizeof *colors);
    sumcolor_status status =
        colors ? sumcolor_coloring_read(roster->problem->graph, path.text, NULL, colors, error)
               : SC_NO_MEMORY(error);
    if (!status &&
        (status = sc_admit_guest(roster, shelf->context->result,
                                 (sc_guest){colors, source, author_in(roster, name)}, score, error)))
        sc_explain_place(error, "%s", path.text);
    free(colors);
    return status;
}

static void scan(sc_stored_colorings *self) {
    sc_shelf *shelf = &self->shelf;
    sc_shelf_list(shelf);
    for (const char *name; (name = sc_shelf_next(shelf, false)); sc_shelf_mark_seen(shelf, name)) {
        sc_kept_coloring file;
        sumcolor_error error;
        /* Past the deadline, only what may still be the answer. */
        if (self->count > 0 && sc_stop_is_late(shelf->context->roster->stop) &&
            !shelf->context->roster->problem->graph->rules.home &&
            sc_value_in_name(name) > sc_value_in_name(self->kept[0].name.text))
            return;
        snprintf(file.name.text, sizeof file.name.text, "%s", name);
        if (admit_file(shelf, name, "state", &file.score, &error))
            sc_shelf_pass_over(shelf, name, &error);
        else
            keep(self, file);
    }
}

/* A wrong file stays, and is read again only if it changes. A right one goes once the folder has one as good.
 */
static void collect_file(sc_stored_colorings *self, const char *name, bool last) {
    sc_state_context *context = self->inbox.context;
    struct stat status;
    struct timespec now;
    char version[320];
    sumcolor_error error;
    sc_score score;
    if (stat(sc_path_in(self->inbox.path.text, name).text, &status) != 0)
        return;
    const int length =
        snprintf(version, sizeof version, "%.255s %lld %lld.%ld", name, (long long)status.st_size,
                 (long long)status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
    if (sc_names_find(&self->inbox.seen, version, (size_t)length) >= 0)
        return;
    if (!admit_file(&self->inbox, name, "inbox", &score, &error)) {
        if (sc_result_refresh(context->result, context->roster))
            sc_save_coloring(self, true);
        sc_shelf_mark_seen(&self->inbox, version);
        if (!context->write_failed)
            sc_shelf_remove(&self->inbox, name);
        return;
    }
    clock_gettime(CLOCK_REALTIME, &now);
    const double age =
        (double)(now.tv_sec - status.st_mtim.tv_sec) + 1e-9 * (double)(now.tv_nsec - status.st_mtim.tv_nsec);
    if (last || age < 0 || age > WRITING_SECONDS) {
        sc_shelf_mark_seen(&self->inbox, version);
        sc_shelf_pass_over(&self->inbox, name, &error);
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
    sc_shelf_list(&self->inbox);
    sc_stop *stop = self->inbox.context->roster->stop;
    for (int32_t i = 0;
         i < self->inbox.listed.count && (sc_now() < began + 2 * SCAN_SECONDS || !sc_stop_is_late(stop)); i++)
        collect_file(self, sc_name(&self->inbox.listed, i), all && sc_stop_poll(stop));
    sc_pace_after(&self->collecting, began, SCAN_SECONDS, 1);
}

/* A run leaves one file: its last, and until that is synced the synced one before it. */
static void replace_own(sc_stored_colorings *self, sc_kept_coloring file, bool durable) {
    sc_shelf_remove(&self->shelf, self->draft.name.text);
    self->draft = durable ? (sc_kept_coloring){0} : file;
    if (!durable)
        return;
    for (int32_t i = 0; i < self->count; i++)
        if (strcmp(self->kept[i].name.text, self->synced.text) == 0)
            memmove(&self->kept[i], &self->kept[i + 1], (size_t)(--self->count - i) * sizeof file);
    sc_shelf_remove(&self->shelf, self->synced.text);
    self->synced = file.name;
    keep(self, file);
}

void sc_save_coloring(sc_stored_colorings *self, bool all) {
    sc_state_context *context = self->shelf.context;
    const sumcolor_result *result = context->result;
    const sc_problem *problem = context->roster->problem;
    const double began = sc_now();
    const bool durable = all || began >= self->next_sync, drafted = self->draft.name.text[0];
    if (!result->summary.feasible ||
        (self->count > 0 && !sc_better(problem->objective, result->score, self->kept[0].score)) ||
        (drafted && !durable && !sc_better(problem->objective, result->score, self->draft.score)) ||
        (!all && self->saving_seconds >
                     FREE_SECONDS + SAVING_PART * result->summary.seconds * result->summary.threads))
        return;
    char *text = NULL, label[64];
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    const bool printed = stream && !sumcolor_coloring_print(problem->graph, result->colors, stream, NULL);
    const bool closed = stream && fclose(stream) == 0;
    snprintf(label, sizeof label, ".%s.sol", result->author ? result->author : "start");
    const sc_kept_coloring file = {sc_shelf_add(&self->shelf, sc_value(problem->objective, result->score),
                                                label, printed && closed ? text : NULL, size, durable),
                                   result->score};
    free(text);
    if (file.name.text[0])
        replace_own(self, file, durable);
    self->next_sync =
        durable ? sc_now() + SYNC_SECONDS + PAUSE_PER_SECOND * (sc_now() - began) : self->next_sync;
    self->saving_seconds += durable ? 0 : sc_now() - began;
}

#include "state/stable_sets.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/list.h"
#include "io/source.h"

static const double LOAD_SECONDS = 0.25, SAVE_SECONDS = 1, PAUSE_PER_SECOND = 200;
enum { LARGEST_FILE = 16 << 20, SUBSCRIBER = UINT16_MAX - 1 };

void sc_start_stored_sets(sc_stored_sets *self) {
    const sc_roster *roster = self->subfolder.context->roster;
    const sc_problem *problem = roster->remainder    ? &roster->remainder->sub.problem
                                : roster->relaxation ? &roster->relaxation->sub.problem
                                                     : roster->problem;
    if (!problem->matrix || !sc_sizes_decide(&problem->graph->rules))
        return;
    sc_set_store_init(&self->store, &self->arena);
    self->problem = self->arena.failed ? NULL : problem;
    self->fingerprint = sc_fingerprint(problem->graph);
    self->subscriber.name = SUBSCRIBER;
    self->saving.due = sc_now() + SAVE_SECONDS;
}

/* Returns false unless every line is a stable set. */
static bool parse(const sc_problem *problem, const char *text, sc_int_list *starts, sc_int_list *members) {
    sc_push(starts, 0);
    for (int64_t opening = 0; *text;) {
        int32_t v = 0;
        const char *first = text;
        for (; *text >= '0' && *text <= '9' && v < problem->vertices; text++)
            v = 10 * v + (*text - '0');
        if (text == first || v >= problem->vertices || (*text != ' ' && *text != '\n'))
            return false;
        for (int64_t i = opening; members->items && i < members->count; i++)
            if (members->items[i] == v || sc_has(sc_row(problem->matrix, v), members->items[i]))
                return false;
        sc_push(members, v);
        if (*text++ == '\n') {
            opening = members->count;
            sc_push(starts, (int32_t)opening);
        }
    }
    return !starts->failed && !members->failed && members->count <= 1 << 20;
}

static void load(sc_stored_sets *self, const char *name) {
    const sc_path path = sc_path_in(self->subfolder.path.text, name);
    sc_int_list starts = {0}, members = {0};
    sumcolor_error error;
    sc_file file;
    char *rest = NULL;
    const bool read = !sc_source_read_text(&file, path.text, LARGEST_FILE, NULL, &error);
    const uint64_t fingerprint = read ? strtoull(file.data, &rest, 16) : 0;
    const bool headed = read && rest == file.data + 16 && *rest == '\n';
    /* With another presolve, the engines search another graph. */
    if (headed && fingerprint == self->fingerprint && parse(self->problem, rest + 1, &starts, &members)) {
        sc_set_feed_send_classes(&self->subfolder.context->roster->feed, starts.items, members.items,
                                 (int32_t)starts.count - 1);
        sc_set_feed_receive(&self->subfolder.context->roster->feed, &self->subscriber, &self->store);
        sc_names_add(&self->absorbed, name, strlen(name));
    } else if (!headed || fingerprint == self->fingerprint) {
        sc_explain(&error, "%s: these are not stable sets of the graph", path.text);
        sc_subfolder_pass_over(&self->subfolder, name, &error);
    }
    sc_int_list_free(&starts);
    sc_int_list_free(&members);
    sc_file_free(&file);
}

static void save(sc_stored_sets *self) {
    sc_text text = {0};
    char head[24];
    snprintf(head, sizeof head, "%016" PRIx64, self->fingerprint);
    sc_text_put(&text, head);
    for (const uint16_t *set = self->store.items; set < self->store.items + self->store.used;
         set += 1 + set[0])
        for (int32_t i = 1; i <= set[0]; i++)
            sc_text_number(&text, i == 1 ? "\n" : " ", set[i]);
    sc_text_put(&text, "\n");
    const sc_file_name name = sc_subfolder_add(&self->subfolder, self->store.count, ".txt",
                                               text.failed ? NULL : text.chars, text.length, false);
    sc_text_free(&text);
    if (!name.text[0])
        return;
    for (int32_t i = 0; i < self->absorbed.count; i++)
        sc_subfolder_remove(&self->subfolder, sc_name(&self->absorbed, i));
    sc_names_free(&self->absorbed);
    self->absorbed = (sc_names){0};
    sc_names_add(&self->absorbed, name.text, strlen(name.text));
    self->saved_at = self->subscriber.position;
}

void sc_tend_stored_sets(sc_stored_sets *self, bool last) {
    sc_roster *roster = self->subfolder.context->roster;
    if (!self->problem)
        return;
    sc_set_feed_receive(&roster->feed, &self->subscriber, &self->store);
    double began = sc_now();
    if (began >= self->loading.due && !sc_stop_poll(roster->stop)) {
        sc_subfolder_list(&self->subfolder);
        for (const char *name;
             (name = sc_subfolder_next(&self->subfolder, true)) && !sc_stop_poll(roster->stop);
             sc_subfolder_mark_seen(&self->subfolder, name))
            load(self, name);
        sc_pace_after(&self->loading, began, LOAD_SECONDS, PAUSE_PER_SECOND);
    }
    began = sc_now();
    if ((last || began >= self->saving.due) && self->subscriber.position > self->saved_at) {
        save(self);
        sc_pace_after(&self->saving, began, SAVE_SECONDS, PAUSE_PER_SECOND);
    }
}

void sc_free_stored_sets(sc_stored_sets *self) {
    sc_names_free(&self->absorbed);
    sc_arena_free(&self->arena);
    sc_subfolder_free(&self->subfolder);
}

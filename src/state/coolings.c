#include "state/coolings.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "io/source.h"

enum {
    LEVELS = 1000000,
    MILLISECONDS = 1000,
    LARGEST_NUMBER = 1 << 30,
    BYTES_PER_NUMBER = 12,
    HEAD_BYTES = 256
};
static const double PAUSE_PER_SECOND = 200;

/* Returns -1 unless the line holds a number under `limit`. */
static int64_t read_line(char **text, int64_t limit) {
    const int64_t number = **text >= '0' && **text <= '9' ? strtoll(*text, text, 10) : limit;
    return number < limit && *(*text)++ == '\n' ? number : -1;
}

static void put_head(sc_text *text, const sc_engine *engine, const sumcolor_graph *graph) {
    char head[HEAD_BYTES];
    snprintf(head, sizeof head, "%016" PRIx64 " %s\n", sc_fingerprint(graph), engine->name);
    sc_text_put(text, head);
}

static bool adopt(sc_roster *roster, sc_entry *entry, char *text) {
    sc_waypoint *earlier = &roster->trail.earlier;
    const int64_t level = read_line(&text, LEVELS), left = level < 0 ? -1 : read_line(&text, INT64_MAX);
    bool whole = left >= 0;
    for (int32_t i = 0; whole && i < sc_coloring_length(entry->problem->graph); i++) {
        earlier->color[i] = (int32_t)read_line(&text, LARGEST_NUMBER) - 1;
        whole = earlier->color[i] >= SC_NONE;
    }
    if (!whole || *text)
        return false;
    earlier->level = (double)level / LEVELS;
    roster->trail.earlier_engine = &entry->method;
    roster->policy.resumed = entry->candidate;
    roster->policy.resumed_seconds = (double)left / MILLISECONDS;
    sc_log(roster->stop->control, SUMCOLOR_LOG_INFO, "%s goes on with its run from %.0f%%",
           entry->method.name, 100 * earlier->level);
    return true;
}

/* Returns false if the file is damaged. One for an engine or a presolve that this run lacks is left alone. */
static bool load(sc_roster *roster, char *text) {
    char *rest = NULL;
    const uint64_t fingerprint = strtoull(text, &rest, 16);
    char *body = strchr(text, '\n');
    if (rest != text + 16 || *rest != ' ' || !body)
        return false;
    *body++ = '\0';
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++)
        if (sc_is_enrolled(entry) && entry->method.show_run && strcmp(entry->method.name, rest + 1) == 0 &&
            sc_fingerprint(entry->problem->graph) == fingerprint)
            return adopt(roster, entry, body);
    return true;
}

void sc_load_cooling(sc_stored_cooling *self) {
    sc_subfolder *subfolder = &self->subfolder;
    sc_roster *roster = subfolder->context->roster;
    const int32_t length = sc_coloring_length(roster->problem->graph);
    roster->trail.earlier.color = SC_NEW(&self->arena, int32_t, length);
    roster->trail.last.color = SC_NEW(&self->arena, int32_t, length);
    sc_subfolder_list(subfolder);
    for (const char *name;
         !self->arena.failed && !self->last.text[0] && (name = sc_subfolder_next(subfolder, true));
         sc_subfolder_mark_seen(subfolder, name)) {
        const sc_path path = sc_path_in(subfolder->path.text, name);
        sumcolor_error error;
        sc_file file;
        if (sc_source_read_text(&file, path.text, HEAD_BYTES + BYTES_PER_NUMBER * (size_t)length, NULL,
                                &error) ||
            !load(roster, file.data)) {
            sc_explain(&error, "%s: this is not a run of an engine", path.text);
            sc_subfolder_pass_over(subfolder, name, &error);
        } else if (roster->trail.earlier_engine) {
            snprintf(self->last.text, sizeof self->last.text, "%s", name);
        }
        sc_file_free(&file);
    }
}

static void put_trail(sc_text *text, const sc_trail *trail) {
    put_head(text, trail->engine, trail->graph);
    sc_text_number(text, "", (int64_t)fmin(ceil(trail->last.level * LEVELS), LEVELS - 1));
    sc_text_number(text, "\n", (int64_t)(trail->seconds_left * MILLISECONDS));
    for (int32_t i = 0; i < sc_coloring_length(trail->graph); i++)
        sc_text_number(text, "\n", trail->last.color[i] + 1);
    sc_text_put(text, "\n");
}

void sc_save_cooling(sc_stored_cooling *self, bool last) {
    sc_roster *roster = self->subfolder.context->roster;
    sc_trail *trail = &roster->trail;
    const double began = sc_now();
    const int reason = atomic_load(&roster->stop->reason);
    /* A run that knew its deadline has ended by then. */
    const bool ended = last && reason != SUMCOLOR_STOP_INTERRUPTED && reason != SUMCOLOR_STOP_STALL;
    if (!last && began < self->pace.due)
        return;
    sc_text text = {0};
    sc_lock_take(&trail->lock);
    const bool news = trail->marks > self->marks || (ended && trail->marks > 0),
               under_way = news && !ended && trail->last.level > 0;
    const double seconds = trail->seconds_done;
    self->marks = trail->marks;
    if (under_way)
        put_trail(&text, trail);
    sc_lock_release(&trail->lock);
    const sc_file_name name = under_way
                                  ? sc_subfolder_add(&self->subfolder, seconds, ".txt",
                                                     text.failed ? NULL : text.chars, text.length, false)
                                  : (sc_file_name){0};
    sc_text_free(&text);
    if (!news || (under_way && !name.text[0]))
        return;
    sc_subfolder_remove(&self->subfolder, self->last.text);
    self->last = name;
    sc_pace_after(&self->pace, began, 0, PAUSE_PER_SECOND);
}

void sc_free_cooling(sc_stored_cooling *self) {
    sc_arena_free(&self->arena);
    sc_subfolder_free(&self->subfolder);
}

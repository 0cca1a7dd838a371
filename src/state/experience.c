#include "state/experience.h"

#include <math.h>
#include <stdlib.h>

#include "io/text/json.h"

/* The rounds up to this part of an earlier run have been played, and would show nothing new. */
static const double PART_PLAYED = 0.2, SAVE_SECONDS = 1, SAVE_PART = 0.05;

static bool is_amount(const json_t *value) {
    return json_is_number(value) && json_number_value(value) > 0 && json_number_value(value) < 1e19;
}

static bool is_valid(json_t *root) {
    json_t *curves = json_object_get(root, "curves");
    bool valid = is_amount(json_object_get(root, "longest_run")) && json_is_object(curves);
    for (void *at = json_object_iter(curves); at; at = json_object_iter_next(curves, at)) {
        const json_t *numbers = json_object_iter_value(at);
        valid &= json_is_array(numbers) && json_array_size(numbers) % 2 == 0;
        for (size_t i = 0; i < json_array_size(numbers); i++)
            valid &= is_amount(json_array_get(numbers, i));
    }
    return valid;
}

static void adopt(sc_stored_experience *self, const json_t *root) {
    sc_roster *roster = self->subfolder.context->roster;
    for (sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        const json_t *numbers = json_object_get(json_object_get(root, "curves"), entry->method.name);
        for (size_t i = 0; !entry->prover && i < json_array_size(numbers); i += 2)
            sc_curve_add(&entry->candidate->results, json_number_value(json_array_get(numbers, i)),
                         json_number_value(json_array_get(numbers, i + 1)));
    }
    self->longest_run = json_number_value(json_object_get(root, "longest_run"));
    roster->policy.played = PART_PLAYED * self->longest_run;
}

void sc_load_experience(sc_stored_experience *self) {
    sc_subfolder *subfolder = &self->subfolder;
    sc_subfolder_list(subfolder);
    for (const char *name; (name = sc_subfolder_next(subfolder, true));
         sc_subfolder_mark_seen(subfolder, name)) {
        const sc_path path = sc_path_in(subfolder->path.text, name);
        sumcolor_error error;
        json_t *root = NULL;
        if (sc_json_read(path.text, &root, &error) || !is_valid(root)) {
            sc_explain(&error, "%s: this is not a record of the engines", path.text);
            sc_subfolder_pass_over(subfolder, name, &error);
        } else if (self->last.text[0]) {
            sc_subfolder_remove(subfolder, name);
        } else {
            adopt(self, root);
            snprintf(self->last.text, sizeof self->last.text, "%s", name);
        }
        json_decref(root);
    }
    self->due = sc_now() + SAVE_SECONDS;
}

static json_t *curves_of(sc_roster *roster) {
    json_t *curves = json_object();
    sc_lock_take(&roster->schedule_lock);
    for (const sc_entry *entry = roster->entries; entry < roster->entries + roster->count; entry++) {
        const sc_curve *curve = &entry->candidate->results;
        json_t *numbers = curve->count > 0 ? json_array() : NULL;
        for (int32_t i = 0; i < curve->count; i++) {
            json_array_append_new(numbers, json_real(fmax(curve->points[i].seconds, 1e-9)));
            json_array_append_new(numbers, json_real(curve->points[i].value));
        }
        if (numbers)
            json_object_set_new(curves, entry->method.name, numbers);
    }
    sc_lock_release(&roster->schedule_lock);
    return curves;
}

void sc_save_experience(sc_stored_experience *self, bool last) {
    sc_roster *roster = self->subfolder.context->roster;
    const double now = sc_now(), seconds = now - roster->incumbent->start;
    if (!last && now < self->due)
        return;
    self->due = now + fmax(SAVE_SECONDS, SAVE_PART * seconds);
    const double longest = fmax(self->longest_run, seconds);
    json_t *root = json_pack("{s:f, s:o}", "longest_run", longest, "curves", curves_of(roster));
    char *text = root ? sc_json_dump(root, JSON_COMPACT) : NULL;
    const sc_file_name name = sc_subfolder_add(&self->subfolder, (double)self->subfolder.context->run,
                                               ".json", text, text ? strlen(text) : 0, false);
    if (name.text[0]) {
        sc_subfolder_remove(&self->subfolder, self->last.text);
        self->last = name;
    }
    free(text);
    json_decref(root);
}

#include "state/shelf.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

bool sc_shelf_open(sc_shelf *shelf, sc_state_context *context, const char *name) {
    *shelf = (sc_shelf){.context = context, .path = sc_path_in(context->folder, name)};
    sc_sweep_folder(shelf->path.text);
    return sc_make_folder(shelf->path.text);
}

void sc_shelf_free(sc_shelf *shelf) {
    sc_names_free(&shelf->listed);
    sc_names_free(&shelf->seen);
}

void sc_shelf_list(sc_shelf *shelf) {
    sc_list_folder(shelf->path.text, &shelf->listed);
}

double sc_value_in_name(const char *name) {
    return (double)strtoll(name, NULL, 10);
}

const char *sc_shelf_next(const sc_shelf *shelf, bool greatest) {
    const char *chosen = NULL;
    for (int32_t i = 0; i < shelf->listed.count; i++) {
        const char *name = sc_name(&shelf->listed, i);
        if (sc_names_find(&shelf->seen, name, strlen(name)) < 0 &&
            (!chosen || (sc_value_in_name(name) > sc_value_in_name(chosen)) == greatest))
            chosen = name;
    }
    return chosen;
}

void sc_shelf_mark_seen(sc_shelf *shelf, const char *name) {
    /* Out of memory, it is better to miss files than to read one for ever. */
    if (sc_names_add(&shelf->seen, name, strlen(name)) < 0)
        shelf->listed.count = 0;
}

sc_file_name sc_shelf_add(sc_shelf *shelf, double value, const char *label, const char *data, size_t size,
                          bool durable) {
    sc_state_context *context = shelf->context;
    sc_file_name name;
    snprintf(name.text, sizeof name.text, "%.0f-%lld-%lld%.60s", value, (long long)context->run,
             (long long)++context->serial, label);
    sc_shelf_mark_seen(shelf, name.text);
    if (data && sc_publish(shelf->path.text, name.text, data, size, durable))
        return name;
    if (!context->write_failed)
        sc_log(context->roster->stop->control, SUMCOLOR_LOG_WARNING,
               "%s: cannot write: %s; the folder keeps what it had", shelf->path.text, strerror(errno));
    context->write_failed = true;
    return (sc_file_name){""};
}

static bool has_own_form(const char *name) {
    for (int32_t part = 0; part < 3; part++) {
        const size_t digits = strspn(name, "0123456789");
        if (digits == 0 || (digits > 1 && *name == '0') || name[digits] != (part < 2 ? '-' : '.'))
            return false;
        name += digits + 1;
    }
    return true;
}

void sc_shelf_remove(const sc_shelf *shelf, const char *name) {
    if (has_own_form(name))
        unlink(sc_path_in(shelf->path.text, name).text);
}

void sc_shelf_pass_over(const sc_shelf *shelf, const char *name, const sumcolor_error *cause) {
    if (access(sc_path_in(shelf->path.text, name).text, F_OK) == 0)
        sc_log(shelf->context->roster->stop->control, SUMCOLOR_LOG_WARNING, "%s; it was passed over",
               cause->message);
}

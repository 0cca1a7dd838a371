#include "state/subfolder.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

bool sc_subfolder_open(sc_subfolder *subfolder, sc_state_context *context, const char *name) {
    *subfolder = (sc_subfolder){.context = context, .path = sc_path_in(context->folder, name)};
    sc_sweep_folder(subfolder->path.text);
    return sc_make_folder(subfolder->path.text);
}

void sc_subfolder_free(sc_subfolder *subfolder) {
    sc_names_free(&subfolder->listed);
    sc_names_free(&subfolder->seen);
}

void sc_subfolder_list(sc_subfolder *subfolder) {
    sc_list_folder(subfolder->path.text, &subfolder->listed);
}

double sc_value_in_name(const char *name) {
    return (double)strtoll(name, NULL, 10);
}

const char *sc_subfolder_next(const sc_subfolder *subfolder, bool greatest) {
    const char *chosen = NULL;
    for (int32_t i = 0; i < subfolder->listed.count; i++) {
        const char *name = sc_name(&subfolder->listed, i);
        if (sc_names_find(&subfolder->seen, name, strlen(name)) < 0 &&
            (!chosen || (sc_value_in_name(name) > sc_value_in_name(chosen)) == greatest))
            chosen = name;
    }
    return chosen;
}

void sc_subfolder_mark_seen(sc_subfolder *subfolder, const char *name) {
    /* Out of memory, it is better to miss files than to read one for ever. */
    if (sc_names_add(&subfolder->seen, name, strlen(name)) < 0)
        subfolder->listed.count = 0;
}

sc_file_name sc_subfolder_add(sc_subfolder *subfolder, double value, const char *label, const char *data,
                              size_t size, bool durable) {
    sc_state_context *context = subfolder->context;
    sc_file_name name;
    snprintf(name.text, sizeof name.text, "%.0f-%lld-%lld%.60s", value, (long long)context->run,
             (long long)++context->serial, label);
    sc_subfolder_mark_seen(subfolder, name.text);
    if (data && sc_publish(subfolder->path.text, name.text, data, size, durable))
        return name;
    if (!context->write_failed)
        sc_log(context->roster->stop->control, SUMCOLOR_LOG_WARNING,
               "%s: cannot write: %s; the folder keeps what it had", subfolder->path.text, strerror(errno));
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

void sc_subfolder_remove(const sc_subfolder *subfolder, const char *name) {
    if (has_own_form(name))
        unlink(sc_path_in(subfolder->path.text, name).text);
}

void sc_subfolder_pass_over(const sc_subfolder *subfolder, const char *name, const sumcolor_error *cause) {
    if (access(sc_path_in(subfolder->path.text, name).text, F_OK) == 0)
        sc_log(subfolder->context->roster->stop->control, SUMCOLOR_LOG_WARNING, "%s; it was passed over",
               cause->message);
}

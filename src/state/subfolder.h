/* One kind of file in a state folder. Each is named VALUE-RUN-SERIAL and a label, and is never changed. The
 * value only says which to read first: what a file is worth comes from checking it. */
#ifndef SC_STATE_SUBFOLDER_H
#define SC_STATE_SUBFOLDER_H

#include "io/shared_folder.h"
#include "solve/result.h"

/* What the subfolders of one run share. */
typedef struct sc_state_context {
    sc_roster *roster;
    sumcolor_result *result;
    const sc_certificate *first_cover;
    const sumcolor_graph *graph; /* it outlives the roster */
    const char *folder;
    int64_t run, serial;
    uint64_t memory_limit; /* in bytes, or 0 */
    bool write_failed;
} sc_state_context;

typedef struct sc_file_name {
    char text[256];
} sc_file_name;

typedef struct sc_subfolder {
    sc_state_context *context;
    sc_path path;
    sc_names listed, seen;
} sc_subfolder;

/* Returns false, with errno, if its folder cannot be made. */
bool sc_subfolder_open(sc_subfolder *subfolder, sc_state_context *context, const char *name);
void sc_subfolder_free(sc_subfolder *subfolder);
void sc_subfolder_list(sc_subfolder *subfolder);
/* Of the files that were listed and are new to this run, the one of least or greatest value; or NULL. */
const char *sc_subfolder_next(const sc_subfolder *subfolder, bool greatest);
void sc_subfolder_mark_seen(sc_subfolder *subfolder, const char *name);
double sc_value_in_name(const char *name);
/* Returns its name, which is empty after a failure. The first failure gets a warning. */
sc_file_name sc_subfolder_add(sc_subfolder *subfolder, double value, const char *label, const char *data,
                              size_t size, bool durable);
/* For a file whose contents the caller has recognized. It stays if its name is not one that a run gives. */
void sc_subfolder_remove(const sc_subfolder *subfolder, const char *name);
/* Warns, unless the file is simply gone. `cause` begins with its path. */
void sc_subfolder_pass_over(const sc_subfolder *subfolder, const char *name, const sumcolor_error *cause);

/* Keeps a chore to a small part of a run's processor time. */
typedef struct sc_pace {
    double due;
} sc_pace;

static inline void sc_pace_after(sc_pace *pace, double began, double least_pause, double pause_per_second) {
    const double now = sc_now();
    pace->due = now + SC_MAX(least_pause, pause_per_second * (now - began));
}

#endif

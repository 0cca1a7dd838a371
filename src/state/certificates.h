/* The best certificate of a state folder. Checking one can take as long as its proof did, so that has a
 * thread of its own, and the bound counts only once the check is done. */
#ifndef SC_STATE_CERTIFICATES_H
#define SC_STATE_CERTIFICATES_H

#include <pthread.h>

#include "io/file.h"
#include "state/subfolder.h"

typedef struct sc_certificate_trial {
    const sumcolor_graph *graph;
    sc_file_name name;
    sc_file text;
    pthread_t thread;
    bool running;
    atomic_bool done, called_off;
    double began;
    sumcolor_status status;
    sumcolor_error error;
    int64_t sum;
    int32_t colors;
} sc_certificate_trial;

typedef struct sc_stored_certificates {
    sc_subfolder subfolder;
    sc_certificate_trial trial;
    double value;    /* of the best that this run has checked or written */
    sc_file checked; /* the text of the last that it checked */
    double checked_value;
    sc_names wrong; /* the files that failed their check, which stay */
    sc_pace scanning, saving;
} sc_stored_certificates;

/* Does what is due, after a refresh of the result. */
void sc_tend_certificates(sc_stored_certificates *self);
/* Waits for a check while time is left, saves the last bound, and gives the result a stored certificate if it
 * needs one. */
void sc_close_certificates(sc_stored_certificates *self);
void sc_free_certificates(sc_stored_certificates *self);

#endif

#include "core/lock.h"

#include <time.h>

static double thread_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void sc_serial_begin(sc_serial_time *time) {
    time->began = thread_seconds();
}

void sc_serial_end(sc_serial_time *time) {
    time->seconds += thread_seconds() - time->began;
    time->count++;
}

void sc_lock_init(sc_lock *lock) {
    omp_init_lock(&lock->mutex);
    lock->held = (sc_serial_time){0};
}

void sc_lock_free(sc_lock *lock) {
    omp_destroy_lock(&lock->mutex);
}

void sc_lock_take(sc_lock *lock) {
    omp_set_lock(&lock->mutex);
    sc_serial_begin(&lock->held);
}

void sc_lock_release(sc_lock *lock) {
    sc_serial_end(&lock->held);
    omp_unset_lock(&lock->mutex);
}

/* A lock that counts how long it is held, which is what limits a solve on many cores. */
#ifndef SC_CORE_LOCK_H
#define SC_CORE_LOCK_H

#include <omp.h>
#include <stdint.h>

/* In processor time, so that a holder which waits for a core does not count. */
typedef struct sc_serial_time {
    double seconds, began;
    int64_t count;
} sc_serial_time;

typedef struct sc_lock {
    omp_lock_t mutex;
    sc_serial_time held;
} sc_lock;

/* A phase begins and ends on one thread. */
void sc_serial_begin(sc_serial_time *time);
void sc_serial_end(sc_serial_time *time);

void sc_lock_init(sc_lock *lock);
void sc_lock_free(sc_lock *lock);
void sc_lock_take(sc_lock *lock);
void sc_lock_release(sc_lock *lock);

#endif

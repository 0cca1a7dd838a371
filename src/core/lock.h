/* The one kind of lock. */
#ifndef SC_CORE_LOCK_H
#define SC_CORE_LOCK_H

#include <omp.h>

typedef omp_lock_t sc_lock;

static inline void sc_lock_init(sc_lock *lock) {
    omp_init_lock(lock);
}

static inline void sc_lock_free(sc_lock *lock) {
    omp_destroy_lock(lock);
}

static inline void sc_lock_take(sc_lock *lock) {
    omp_set_lock(lock);
}

static inline void sc_lock_release(sc_lock *lock) {
    omp_unset_lock(lock);
}

#endif

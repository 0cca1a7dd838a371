/* Counts work, and tells a resumable search when to pause.
 *
 * A tick is a nanosecond or two of work on a current core. It is computed from the sizes
 * involved and never measured, so counts are the same on every machine. */
#ifndef SC_CORE_METER_H
#define SC_CORE_METER_H

#include <stdbool.h>
#include <stdint.h>

enum {
    SC_TICKS_PER_WORK_UNIT = 100,
    SC_TICKS_PER_SECOND = 1000000000, /* nominally */
    /* The most that a search should do between two looks at its meter. It is this small so that hundreds of
     * threads on two cores can all notice a stop in time. */
    SC_CHUNK_TICKS = 100000
};

typedef struct sc_meter {
    int64_t ticks;
    int64_t pause_at;
    bool (*stopped)(void *context); /* may be NULL */
    void *context;
} sc_meter;

static inline sc_meter sc_meter_unlimited(void) {
    return (sc_meter){.pause_at = INT64_MAX};
}

/* Work that a kernel has counted itself, or that fits none of the forms below. */
static inline void sc_charge(sc_meter *meter, int64_t ticks) {
    meter->ticks += ticks;
}

/* A pass over so many items. */
static inline void sc_charge_each(sc_meter *meter, int64_t items, int64_t ticks_each) {
    sc_charge(meter, items * ticks_each);
}

/* A short loop, such as over one vertex's neighbours, for which setting up counts too. */
static inline void sc_charge_loop(sc_meter *meter, int64_t setup, int64_t items, int64_t ticks_each) {
    sc_charge(meter, setup + items * ticks_each);
}

/* The reading at which a chunk of work that starts now ends. */
static inline int64_t sc_chunk_end(const sc_meter *meter) {
    return meter->ticks + SC_CHUNK_TICKS;
}

/* The whole solve is over: abandon work that cannot be paused. */
static inline bool sc_meter_stopped(const sc_meter *meter) {
    return meter->stopped && meter->stopped(meter->context);
}

static inline bool sc_meter_running(const sc_meter *meter) {
    return meter->ticks < meter->pause_at && !sc_meter_stopped(meter);
}

#endif

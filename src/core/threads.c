#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for a thread's affinity
#include "core/threads.h"

#include <omp.h>
#include <sched.h>
#include <stdlib.h>

#include "core/ascii.h"
#include "core/machine.h"
#include "core/numbers.h"

/* glibc reserves this much for the heap of each thread that allocates. */
enum { THREAD_HEAP_BYTES = 64 << 20 };

/* OMP_STACKSIZE is a number of KiB, or one followed by B, K, M or G. Returns 0 if it is not set. */
static size_t chosen_stack_size(void) {
    const char *text = getenv("OMP_STACKSIZE") ? getenv("OMP_STACKSIZE") : getenv("GOMP_STACKSIZE");
    char *unit = NULL;
    const unsigned long long count = text ? strtoull(text, &unit, 10) : 0;
    if (count == 0)
        return 0;
    const char letter = sc_lower(unit[strspn(unit, " \t")]);
    const int shift = letter == 'b' ? 0 : letter == 'm' ? 20 : letter == 'g' ? 30 : 10;
    return count > SIZE_MAX >> shift ? 0 : (size_t)count << shift;
}

/* Those that OpenMP gives its threads. */
static void init_attributes(pthread_attr_t *attributes) {
    pthread_attr_init(attributes);
    if (chosen_stack_size() > 0)
        pthread_attr_setstacksize(attributes, chosen_stack_size());
}

static uint64_t thread_space(void) {
    pthread_attr_t attributes;
    size_t stack = 0;
    init_attributes(&attributes);
    pthread_attr_getstacksize(&attributes, &stack);
    pthread_attr_destroy(&attributes);
    return (uint64_t)stack + THREAD_HEAP_BYTES;
}

uint64_t sc_team_space(int32_t threads) {
    return threads > 1 ? (uint64_t)threads * thread_space() : 0;
}

static void *pass_gate(void *gate) {
    pthread_mutex_lock(gate);
    pthread_mutex_unlock(gate);
    return NULL;
}

/* How many of `count` threads could be made to live at once. */
static int32_t try_threads(int32_t count) {
    pthread_t threads[2 * SC_MAX_THREADS];
    pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
    pthread_attr_t attributes;
    int32_t started = 0;
    init_attributes(&attributes);
    pthread_mutex_lock(&gate);
    while (started < count && pthread_create(&threads[started], &attributes, pass_gate, &gate) == 0)
        started++;
    pthread_mutex_unlock(&gate);
    for (int32_t i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

/* Threads get half of the address space that is left. Twice as many are tried as are used, because the kernel
 * counts a thread against its limits for a moment after it has been joined. */
int32_t sc_threads_possible(int32_t wanted) {
    const int32_t fitting = (int32_t)SC_MIN((uint64_t)wanted, sc_address_space_left() / 2 / thread_space());
    const int32_t possible = fitting > 1 ? try_threads(2 * fitting) / 2 : 1;
    return SC_MAX(possible, 1);
}

/* Under OMP_PROC_BIND the calling thread is bound to one place, which a new thread would inherit. */
static void allow_every_place(pthread_attr_t *attributes) {
    cpu_set_t allowed;
    int processors[CPU_SETSIZE];
    CPU_ZERO(&allowed);
    for (int place = 0; place < omp_get_num_places() && omp_get_place_num_procs(place) <= CPU_SETSIZE;
         place++) {
        omp_get_place_proc_ids(place, processors);
        for (int i = 0; i < omp_get_place_num_procs(place); i++)
            CPU_SET(processors[i], &allowed);
    }
    if (omp_get_proc_bind() != omp_proc_bind_false && CPU_COUNT(&allowed) > 0)
        pthread_attr_setaffinity_np(attributes, sizeof allowed, &allowed);
}

bool sc_start_thread(pthread_t *thread, size_t stack_bytes, void *(*work)(void *), void *context) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);
    allow_every_place(&attributes);
    const bool started = pthread_create(thread, &attributes, work, context) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

int32_t sc_working_threads(int32_t wanted) {
    return SC_MIN(wanted, omp_get_num_procs());
}

int32_t sc_threads_granted(int32_t wanted) {
    return omp_get_num_threads() < sc_working_threads(wanted) ? omp_get_num_threads()
                                                              : SC_MIN(wanted, omp_get_thread_limit());
}

typedef struct team {
    void (*lead)(void *context, int32_t threads);
    void *context;
    int32_t threads;
    int dynamic, active_levels; /* the caller's OpenMP settings, which a new thread does not inherit */
} team;

static void *lead_apart(void *argument) {
    const team *self = argument;
    omp_set_dynamic(self->dynamic);
    omp_set_max_active_levels(self->active_levels);
    self->lead(self->context, self->threads);
    return NULL;
}

/* A pool belongs to the thread that opened the region, and ends when that thread does. So a leader of our own
 * leaves none behind, and neither uses nor disturbs one of the host's. Nested teams have no pool. */
void sc_lead_team(int32_t threads, void (*lead)(void *context, int32_t threads), void *context) {
    team self = {lead, context, threads, omp_get_dynamic(), omp_get_max_active_levels()};
    pthread_t leader;
    if (threads == 1 || omp_get_level() > 0)
        lead(context, threads);
    else if (pthread_create(&leader, NULL, lead_apart, &self) == 0)
        pthread_join(leader, NULL);
    else
        lead(context, 1);
}

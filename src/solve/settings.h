/* Every parameter. params/options.c gives their names, defaults and meaning. */
#ifndef SC_SOLVE_SETTINGS_H
#define SC_SOLVE_SETTINGS_H

#include "core/machine.h"
#include "io/settings.h"
#include "solve/registry.h"

enum { SC_OWN_SETTINGS_SIZE = 160, SC_COLOR_COSTS_SIZE = 15 * SUMCOLOR_MAX_SLOTS };

typedef struct sc_method_settings {
    bool enabled;
    double weight;
    /* Holds the method's own struct, which only it and its option rows know. */
    _Alignas(max_align_t) unsigned char own[SC_OWN_SETTINGS_SIZE];
} sc_method_settings;

/* A limit of 0 is no limit, and 0 threads means as many as there are processors. */
struct sumcolor_params {
    double time_limit, stall, gap;
    int64_t threads, seed, target, work_limit, linger;
    int64_t objective; /* sc_objective */
    int64_t kernels;   /* sc_kernel_choice */
    bool deterministic, adaptive, presolve;
    double floor, bounds_share;
    int64_t memory_limit; /* MiB */
    char state[SC_TEXT_OPTION_SIZE];
    sc_input_settings input;
    char color_costs[SC_COLOR_COSTS_SIZE]; /* outside `input`, of which a reader makes many copies */
    sc_proof_settings proofs;
    sc_method_settings methods[SC_METHOD_COUNT];
};

#endif

/* Every parameter. params/options.c gives their names, defaults and meaning. */
#ifndef SC_PORTFOLIO_SETTINGS_H
#define SC_PORTFOLIO_SETTINGS_H

#include "engines/settings.h"

enum { SC_MAX_THREADS = 256 };

/* In the order of sc_format_names. */
typedef enum sc_format {
    SC_FORMAT_AUTO,
    SC_FORMAT_DIMACS,
    SC_FORMAT_DIMACS_BINARY,
    SC_FORMAT_PACE,
    SC_FORMAT_EDGE_LIST,
    SC_FORMAT_CSV,
    SC_FORMAT_TSV,
    SC_FORMAT_MATRIX_MARKET,
    SC_FORMAT_METIS,
    SC_FORMAT_COUNTED_PAIRS,
    SC_FORMAT_GRAPH6,
    SC_FORMAT_SPARSE6,
    SC_FORMAT_MATRIX
} sc_format;

enum { SC_HEADER_AUTO, SC_HEADER_YES, SC_HEADER_NO };

typedef struct sc_input_settings {
    int64_t format, header, index;
} sc_input_settings;

/* A limit of 0 is no limit, and 0 threads means as many as there are processors. */
struct sumcolor_params {
    double time_limit, stall;
    int64_t threads, seed, target, work_limit, linger;
    int64_t objective; /* sc_objective */
    int64_t kernels;   /* sc_kernel_choice */
    bool deterministic, adaptive, presolve;
    double floor, bounds_share;
    int64_t memory_limit; /* MiB */
    sc_input_settings input;
    sc_engine_settings engines;
};

#endif

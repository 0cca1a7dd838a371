/* The parameters that engines read. params/options.c gives their names, defaults and meaning. */
#ifndef SC_ENGINES_SETTINGS_H
#define SC_ENGINES_SETTINGS_H

#include "search/extraction.h"

/* Rows of the registry. A row's number seeds its random streams, so new ones go at the end. */
typedef enum sc_engine_id {
    SC_EXSCOL,
    SC_HESA,
    SC_DBG_GA,
    SC_PMM_EA,
    SC_STRENGTH,
    SC_ANNEAL,
    SC_RAMP,
    SC_EXPAND,
    SC_DUET,
    SC_SPARSE,
    SC_ALPHA_PROVER,
    SC_CLIQUE_PROVER,
    SC_PARTITION_PROVER,
    SC_COMPACT_PROVER,
    SC_MASTER_PROVER,
    SC_EXACT_PROVER,
    SC_ANNEAL_LISTS,
    SC_RAMP_LISTS,
    SC_EXPAND_LISTS,
    SC_CONFLICT,
    SC_TEXTBOOK,
    SC_ENGINE_COUNT
} sc_engine_id;

typedef struct sc_engine_switch {
    bool enabled;
    double weight;
} sc_engine_switch;

typedef struct sc_exscol_settings {
    sc_extraction_settings extraction;
    double pass_growth;
    bool fit_to_time;
    int64_t team;
} sc_exscol_settings;

typedef struct sc_hesa_settings {
    int64_t population, start_effort;
    int64_t rounds, return_period, descent_patience, repair_patience;
    double min_distance, replace_chance;
} sc_hesa_settings;

typedef struct sc_dbg_ga_settings {
    int64_t population;
    double crossover, mutation;
    int64_t repair_iterations, descent_effort, patience;
} sc_dbg_ga_settings;

typedef struct sc_pmm_ea_settings {
    int64_t population;
    double crossover, mutation, regroup;
    int64_t generations;
} sc_pmm_ea_settings;

typedef struct sc_strength_settings {
    int64_t effort;
    double growth;
} sc_strength_settings;

/* A temperature or weight of 0 is found by trial runs. */
typedef struct sc_anneal_settings {
    double hot, warm;
} sc_anneal_settings;

typedef struct sc_ramp_settings {
    double temperature, degree_weight;
} sc_ramp_settings;

typedef struct sc_expand_settings {
    int64_t pool_size, rebuilds;
    double edge_weight, backward_share;
} sc_expand_settings;

typedef struct sc_duet_settings {
    int64_t iterations, cycle;
} sc_duet_settings;

typedef struct sc_engine_settings {
    sc_engine_switch use[SC_ENGINE_COUNT];
    sc_exscol_settings exscol;
    sc_hesa_settings hesa;
    sc_dbg_ga_settings dbg_ga;
    sc_pmm_ea_settings pmm_ea;
    sc_strength_settings strength;
    sc_anneal_settings anneal;
    sc_ramp_settings ramp;
    sc_expand_settings expand;
    sc_duet_settings duet;
    bool certify, feedback, count_largest_classes;
} sc_engine_settings;

#endif

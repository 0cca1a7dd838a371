/* Every engine and prover. Together they are called methods. */
#ifndef SC_SOLVE_REGISTRY_H
#define SC_SOLVE_REGISTRY_H

#include "worker/engine.h"
#include "worker/prover.h"

/* A row's number seeds its random streams, so new ones go at the end. */
// clang-format off
#define SC_REGISTRY(ENGINE, PROVER) \
    ENGINE(SC_EXSCOL, sc_exscol_engine) \
    ENGINE(SC_HESA, sc_hesa_engine) \
    ENGINE(SC_DBG_GA, sc_dbg_ga_engine) \
    ENGINE(SC_PMM_EA, sc_pmm_ea_engine) \
    ENGINE(SC_STRENGTH, sc_strength_engine) \
    ENGINE(SC_ANNEAL, sc_anneal_engine) \
    ENGINE(SC_RAMP, sc_ramp_engine) \
    PROVER(SC_EXACT_COSTS_PROVER, sc_exact_costs_prover) \
    ENGINE(SC_DUET, sc_duet_engine) \
    PROVER(SC_ALPHA_PROVER, sc_alpha_prover) \
    PROVER(SC_CLIQUE_PROVER, sc_clique_prover) \
    PROVER(SC_PARTITION_PROVER, sc_partition_prover) \
    PROVER(SC_COMPACT_PROVER, sc_compact_prover) \
    PROVER(SC_MASTER_PROVER, sc_master_prover) \
    PROVER(SC_EXACT_PROVER, sc_exact_prover) \
    ENGINE(SC_ANNEAL_LISTS, sc_anneal_lists_engine) \
    ENGINE(SC_RAMP_LISTS, sc_ramp_lists_engine) \
    ENGINE(SC_EXPAND_LISTS, sc_expand_lists_engine) \
    ENGINE(SC_CONFLICT, sc_conflict_engine) \
    ENGINE(SC_TEXTBOOK, sc_textbook_engine) \
    ENGINE(SC_ANNEAL_RULES, sc_anneal_rules_engine) \
    PROVER(SC_EXACT_RULES_PROVER, sc_exact_rules_prover) \
    ENGINE(SC_COMPLETION, sc_completion_engine) \
    ENGINE(SC_TIGHT, sc_tight_engine) \
    ENGINE(SC_UNIFORM, sc_uniform_engine) \
    PROVER(SC_TILING_PROVER, sc_tiling_prover) \
    PROVER(SC_LOVASZ_PROVER, sc_lovasz_prover) \
    ENGINE(SC_RAMP_RULES, sc_ramp_rules_engine) \
    ENGINE(SC_ANNEAL_JOBS, sc_jobs_engine) \
    PROVER(SC_SPLITTING_PROVER, sc_splitting_prover) \
    PROVER(SC_EXACT_JOBS_PROVER, sc_exact_jobs_prover) \
    ENGINE(SC_REFIT, sc_refit_engine)
// clang-format on

#define SC_ROW_ID(id, descriptor) id,
typedef enum sc_method_id { SC_REGISTRY(SC_ROW_ID, SC_ROW_ID) SC_METHOD_COUNT } sc_method_id;

/* One of the two is set. */
typedef struct sc_method {
    const sc_engine *engine;
    const sc_prover *prover;
} sc_method;

extern const sc_method sc_registry[SC_METHOD_COUNT];

/* How the portfolio runs it. To that end a prover is an engine with none of the optional parts. */
sc_engine sc_as_engine(sc_method method);
/* The row of that name, or SC_NONE. `name` may be NULL. */
int32_t sc_find_method(const char *name);
/* The row of the engine that row `id` follows, or SC_NONE. */
int32_t sc_followed_engine(int32_t id);

#endif

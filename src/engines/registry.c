#include "engines/engine.h"

extern const sc_engine sc_exscol_engine, sc_hesa_engine, sc_dbg_ga_engine, sc_pmm_ea_engine,
    sc_strength_engine, sc_anneal_engine, sc_ramp_engine, sc_expand_engine, sc_duet_engine, sc_sparse_engine,
    sc_alpha_prover, sc_clique_prover, sc_partition_prover, sc_compact_prover, sc_master_prover,
    sc_exact_prover, sc_anneal_lists_engine, sc_ramp_lists_engine, sc_expand_lists_engine, sc_conflict_engine,
    sc_textbook_engine;

const sc_engine *const sc_registry[SC_ENGINE_COUNT] = {
    [SC_EXSCOL] = &sc_exscol_engine,
    [SC_HESA] = &sc_hesa_engine,
    [SC_DBG_GA] = &sc_dbg_ga_engine,
    [SC_PMM_EA] = &sc_pmm_ea_engine,
    [SC_STRENGTH] = &sc_strength_engine,
    [SC_ANNEAL] = &sc_anneal_engine,
    [SC_RAMP] = &sc_ramp_engine,
    [SC_EXPAND] = &sc_expand_engine,
    [SC_DUET] = &sc_duet_engine,
    [SC_SPARSE] = &sc_sparse_engine,
    [SC_ALPHA_PROVER] = &sc_alpha_prover,
    [SC_CLIQUE_PROVER] = &sc_clique_prover,
    [SC_PARTITION_PROVER] = &sc_partition_prover,
    [SC_COMPACT_PROVER] = &sc_compact_prover,
    [SC_MASTER_PROVER] = &sc_master_prover,
    [SC_EXACT_PROVER] = &sc_exact_prover,
    [SC_ANNEAL_LISTS] = &sc_anneal_lists_engine,
    [SC_RAMP_LISTS] = &sc_ramp_lists_engine,
    [SC_EXPAND_LISTS] = &sc_expand_lists_engine,
    [SC_CONFLICT] = &sc_conflict_engine,
    [SC_TEXTBOOK] = &sc_textbook_engine,
};

int32_t sc_followed_engine(int32_t id) {
    for (int32_t other = 0; sc_registry[id]->follows && other < SC_ENGINE_COUNT; other++)
        if (strcmp(sc_registry[other]->name, sc_registry[id]->follows) == 0)
            return other;
    return SC_NONE;
}

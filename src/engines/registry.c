#include "engines/engine.h"

extern const sc_engine sc_exscol_engine, sc_hesa_engine, sc_dbg_ga_engine, sc_pmm_ea_engine,
    sc_strength_engine, sc_alpha_prover, sc_clique_prover;

const sc_engine *const sc_registry[SC_ENGINE_COUNT] = {
    [SC_EXSCOL] = &sc_exscol_engine,        [SC_HESA] = &sc_hesa_engine,
    [SC_DBG_GA] = &sc_dbg_ga_engine,        [SC_PMM_EA] = &sc_pmm_ea_engine,
    [SC_STRENGTH] = &sc_strength_engine,    [SC_ALPHA_PROVER] = &sc_alpha_prover,
    [SC_CLIQUE_PROVER] = &sc_clique_prover,
};

#include "solve/registry.h"

#define DECLARE_ENGINE(id, descriptor) extern const sc_engine descriptor;
#define DECLARE_PROVER(id, descriptor) extern const sc_prover descriptor;
SC_REGISTRY(DECLARE_ENGINE, DECLARE_PROVER)

#define ENGINE_ROW(id, descriptor) [id] = {.engine = &(descriptor)},
#define PROVER_ROW(id, descriptor) [id] = {.prover = &(descriptor)},
const sc_method sc_registry[SC_METHOD_COUNT] = {SC_REGISTRY(ENGINE_ROW, PROVER_ROW)};

sc_engine sc_as_engine(sc_method method) {
    const sc_prover *prover = method.prover;
    if (!prover)
        return *method.engine;
    return (sc_engine){.name = prover->name,
                       .selective = prover->selective,
                       .single = true,
                       .uses_clp = prover->uses_clp,
                       .divided = prover->divided,
                       .serves = prover->serves,
                       .needs_terms = prover->needs_terms,
                       .unfit = prover->unfit,
                       .least_ticks = prover->least_ticks,
                       .create = prover->create,
                       .state_size = prover->state_size,
                       .step = prover->step};
}

int32_t sc_find_method(const char *name) {
    for (int32_t id = 0; name && id < SC_METHOD_COUNT; id++)
        if (strcmp(sc_as_engine(sc_registry[id]).name, name) == 0)
            return id;
    return SC_NONE;
}

int32_t sc_followed_engine(int32_t id) {
    return sc_find_method(sc_as_engine(sc_registry[id]).follows);
}

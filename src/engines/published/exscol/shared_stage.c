#include "engines/published/exscol/shared_stage.h"

#include <math.h>

void sc_show_stage(sc_shared_stage *shared, const sc_extraction *extraction, double due, double sweep_ticks) {
    if (shared->stage == extraction->stage || !sc_extraction_can_use_help(extraction))
        return;
    *shared =
        (sc_shared_stage){.stage = extraction->stage,
                          .due = due,
                          .color = SC_COPY(shared->color, extraction->color, extraction->whole->vertices),
                          .classes = extraction->classes,
                          .size_limit = extraction->size_limit,
                          .part_left = fmin(1, (double)extraction->ticks_left / (sweep_ticks + 1))};
}

void sc_join_stage(const sc_shared_stage *shared, sc_extraction *extraction, double sweep_ticks) {
    sc_extraction_start(extraction, (int64_t)(shared->part_left * sweep_ticks));
    sc_extraction_keep(extraction, shared->color, shared->classes);
    extraction->size_limit = shared->size_limit;
}

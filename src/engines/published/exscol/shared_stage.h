/* Where large stable sets are rare, finding them takes most of a rebuild. So the first worker shows what its
 * stage has left to color, and the others search the same part; their sets reach it through the store. */
#ifndef SC_ENGINES_PUBLISHED_EXSCOL_SHARED_STAGE_H
#define SC_ENGINES_PUBLISHED_EXSCOL_SHARED_STAGE_H

#include "search/extraction.h"

typedef struct sc_shared_stage {
    int64_t stage; /* the first worker's count, or 0 before any */
    double due;
    int32_t *color, classes, size_limit;
    double part_left; /* the rebuild's time, as a part of the sweep's */
} sc_shared_stage;

/* `sweep_ticks` is what the caller's sweep has left. */
void sc_show_stage(sc_shared_stage *shared, const sc_extraction *extraction, double due, double sweep_ticks);
void sc_join_stage(const sc_shared_stage *shared, sc_extraction *extraction, double sweep_ticks);

#endif

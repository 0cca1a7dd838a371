/* A local search for an exact cover: options, which are sets of items, such that each required item is in
 * exactly one and each other item in at most one.
 *
 * The chosen options never overlap. A move covers a missing item and ejects the options in its way. An item
 * weighs more the longer it has been missing, and an option is favoured by its odds under belief propagation.
 */
#ifndef SC_ENGINES_CONFLICT_COVER_WALK_H
#define SC_ENGINES_CONFLICT_COVER_WALK_H

#include "core/family.h"
#include "core/index_set.h"
#include "core/meter.h"
#include "core/random.h"

typedef struct sc_cover_item {
    int32_t owner; /* the chosen option that holds it, or -1 */
    float weight;  /* 0 unless it is required */
} sc_cover_item;

typedef struct sc_cover_option {
    double odds;
    float favour; /* the logarithm of its probability */
    int64_t barred_until, priced_at;
} sc_cover_option;

typedef struct sc_cover_walk {
    /* The caller fills these in before the start. */
    sc_family options;
    bool *required;

    sc_random random;
    sc_family holders;
    int32_t item_count, required_count, rounds;
    sc_cover_item *items;
    sc_cover_option *marks;
    float *messages; /* in the order of the holders */
    sc_index_set missing;
    float trust; /* in the favours */
    double total_weight;
    int64_t moves, pricings;
} sc_cover_walk;

void sc_cover_walk_init(sc_cover_walk *walk, sc_arena *arena, int32_t items, int32_t options, int32_t room,
                        uint64_t seed);
/* Returns false if a required item is in no option. */
bool sc_cover_walk_start(sc_cover_walk *walk, int32_t items, sc_meter *meter);
/* Works for one chunk. Returns true once the cover is complete. */
bool sc_cover_walk_advance(sc_cover_walk *walk, sc_meter *meter);

#endif

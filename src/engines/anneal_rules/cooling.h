/* One cooling of a small population, in stages: each member takes its turn, and then copies of the best
 * replace the worst. The large blocks settle first and decide most of the cost, so that keeps the lucky
 * settlements. */
#ifndef SC_ENGINES_ANNEAL_RULES_COOLING_H
#define SC_ENGINES_ANNEAL_RULES_COOLING_H

#include "engines/anneal_rules/parts.h"
#include "engines/anneal_rules/penalties.h"
#include "engines/anneal_rules/style.h"
#include "engines/shared/population.h"

enum { SC_PASSES_PER_TURN = 20 };

typedef struct sc_block_cooling {
    sc_blocks blocks;
    sc_penalties penalties;
    sc_spread_parts parts;
    const sc_cooling_style *style;
    sc_replicas members;        /* slots. The cost of each is its mean energy over its last turn */
    int32_t stages, turn;       /* the last counts over all stages */
    int64_t chunks, turn_ticks; /* of this turn */
    int64_t proposals;          /* when prices last rose */
    double progress, first_heat;
    float *warmth, *turn_weight, *slot_totals;
    int32_t *turns;
    int32_t *best; /* the slots of least cost within the rules, if `best_cost` is finite */
    double best_cost, first_cost;
} sc_block_cooling;

typedef enum sc_cooling_news { SC_COOLING, SC_STAGE_ENDED, SC_COOLED } sc_cooling_news;

/* What a pass over so many vertices and edges takes. */
static inline int64_t sc_pass_ticks(int64_t vertices, int64_t edges) {
    return 100 * vertices + 4 * edges + 1000;
}

/* Only allocates. */
void sc_block_cooling_init(sc_block_cooling *self, sc_view *view, const sc_window *window);
/* For the window as it is now. Returns false if no coloring keeps the rules. */
bool sc_block_cooling_build(sc_block_cooling *self, sc_view *view);
/* Plans for about so many ticks, from `part_of_heat` times the temperature that forgets `color`, and begins
 * at `progress`. */
void sc_block_cooling_start(sc_block_cooling *self, sc_view *view, const int32_t *color, double part_of_heat,
                            int64_t ticks, double progress);
/* Makes moves for one chunk. Then `sc_block_cooling_reach` takes the part of the cooling's time that has
 * passed. */
void sc_block_cooling_move(sc_block_cooling *self, sc_view *view);
sc_cooling_news sc_block_cooling_reach(sc_block_cooling *self, sc_view *view, double progress);

#endif

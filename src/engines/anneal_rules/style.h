/* How the annealer cools, which depends on what it minimizes. */
#ifndef SC_ENGINES_ANNEAL_RULES_STYLE_H
#define SC_ENGINES_ANNEAL_RULES_STYLE_H

#include "model/graph.h"

typedef struct sc_cooling_style {
    double first_heat, last_heat; /* as parts of the blocks' own scales */
    double warmth_power,
        turns_power; /* a block's temperature and its turns grow with these powers of its links */
    int32_t ejections, chains, room_moves; /* of 256 proposals */
    float slack;                           /* as in the search */
    double passes_for_two; /* that a cooling needs for a second member; it has four for four times as many */
    double hot_part;       /* of a run. The rest reheats the best */
    double hot_length, reheating_length; /* of one cooling, as parts of a run */
    double reheat;                       /* at most, as a part of the first heat */
} sc_cooling_style;

const sc_cooling_style *sc_cooling_style_for(const sumcolor_graph *graph);

#endif

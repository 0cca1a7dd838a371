/* What the names that a reading finds are like, and how they recur. None of it needs a language. */
#ifndef SC_IO_READINGS_CENSUS_H
#define SC_IO_READINGS_CENSUS_H

#include "core/arena.h"
#include "io/readings/pairs.h"

typedef struct sc_name_facts {
    int32_t uses[2];    /* the pairs that have it on each side */
    int32_t partner[2]; /* its only partner from that side, or one of the two values below */
    int32_t follower;   /* likewise, the name after it in a row */
    int32_t row;        /* the last that it is on the first side of */
    uint32_t shape;
    int64_t number; /* -1 unless it is a whole number from 0 */
} sc_name_facts;

enum { SC_NO_PARTNER = -1, SC_SEVERAL = -2 };

typedef struct sc_side_census {
    int32_t distinct, recurring, numbers, joining; /* the last have several partners */
    double purity;                                 /* the share of the commonest shape */
    uint32_t shape;
} sc_side_census;

typedef struct sc_census {
    const sc_table *table;
    const sc_reading *reading;
    const sc_names *names;
    const sc_pairs *pairs;
    sc_name_facts *facts;
    sc_side_census sides[2];
    int32_t overlap, vertices, rows;
    int64_t links, distinct_links, loops, orphans; /* the last lack the name that their row belongs to */
    int64_t highest;                               /* of the vertices, if all are numbers; otherwise -1 */
    bool whole;                                    /* it has seen every row */
    bool has_zero, symmetric, one_way, ascending;  /* the last if the numbers in each row do */
    bool
        lists_agree; /* each vertex has one row, and each edge is in both of its rows or always in the same */
    int32_t narrowest, widest, lone_rows;
    sc_arena arena;
} sc_census;

/* The caller frees the arena even if it returns false, when out of memory. */
bool sc_take_census(sc_census *census, const sc_table *table, const sc_reading *reading,
                    const sc_names *names, const sc_pairs *pairs);
/* The same for names whose runs of letters, of digits and of other characters are alike. */
uint32_t sc_shape_of(const char *name);
/* The facts of the name that is all of a cell, or NULL if the reading has no such name. */
const sc_name_facts *sc_facts_of_cell(const sc_census *census, int32_t row, int32_t column);

static inline const sc_heading *sc_heading_in(const sc_census *census, int32_t column) {
    return sc_heading_of(&census->reading->header, column);
}

static inline bool sc_is_vertex(const sc_census *census, const sc_name_facts *facts) {
    return facts && (facts->uses[1] > 0 || (facts->uses[0] > 0 && sc_joins_vertices(census->reading)));
}

#endif

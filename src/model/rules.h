/* What a problem adds to its graph: the data of each term. Colors are numbered from 0 here. */
#ifndef SC_MODEL_RULES_H
#define SC_MODEL_RULES_H

#include "core/arena.h"
#include "core/error.h"
#include "model/calendar.h"

enum { SC_MAX_LISTED_COLOR = 1000000, SC_NO_COLOR_LEFT = INT32_MAX };
/* No sum of weights times colors, and no total of sizes, may pass this. So a double holds any exactly. */
#define SC_MAX_TOTAL ((int64_t)1 << 53)
#define SC_MAX_AMOUNT ((int64_t)1000000000000) /* for one weight, size or capacity */

typedef struct sc_color_range {
    int32_t first, last;
} sc_color_range;

/* Vertex v has ranges[start[v] .. start[v + 1] - 1], rising and apart. If it has none, it may take any color.
 */
typedef struct sc_allowed_colors {
    const int64_t *start; /* NULL if no vertex has a list */
    const sc_color_range *ranges;
} sc_allowed_colors;

/* What a vertex costs more in one color. */
typedef struct sc_surcharge {
    int32_t color;
    int64_t cost;
} sc_surcharge;

typedef struct sc_costs {
    const int64_t *of_color; /* NULL if a color costs its number */
    int32_t colors;
    bool fall; /* some color costs less than an earlier one */
    /* Vertex v has surcharges[start[v] .. start[v + 1] - 1], by rising color. NULL if no vertex has any. */
    const int64_t *start;
    const sc_surcharge *surcharges;
    int32_t surcharged_colors; /* no later color has a surcharge */
} sc_costs;

/* No job may end later, so a time fits the 32 bits of a color. */
enum { SC_MAX_TIME = 2000000000, SC_NO_DEADLINE = INT32_MAX };

/* Of each job. Any of them may be NULL. */
typedef struct sc_times {
    const int32_t *durations, *releases, *deadlines;
} sc_times;

typedef struct sc_rooms {
    const sumcolor_room *list;
    const sc_names *names;
    int32_t count;
    int32_t exams_per_room;     /* 0 for no limit */
    sc_allowed_colors absences; /* by room, and a room with no ranges is never away */
    bool priced;
    /* Only ITC 2007 has these three. */
    bool never_split;
    const bool *alone;   /* of each vertex: it shares no room. May be NULL */
    int64_t mixing_cost; /* for each duration in a room after the first */
    /* Compiled. Vertex v has the parts first_part[v] .. first_part[v + 1] - 1, each in a room of its own. */
    const int32_t *first_part, *largest_first;
    const int64_t *slot_seats; /* of the rooms that are open */
} sc_rooms;

/* A set of terms. Each has a module in model/terms. */
typedef uint32_t sc_terms;
enum {
    SC_COLOR_LIMIT = 1,
    SC_WEIGHTS = 2,
    SC_ALLOWED = 4,
    SC_CAPACITY = 8,
    SC_REPAIR = 16,
    SC_SEATS = 32,
    SC_RELATIONS = 64,
    SC_SPREAD = 128,
    SC_MOVE_WEIGHTS = 256,
    /* Costs are one of two terms. If the colors differ in nothing but their cost, a solve takes them in
     * rising order of that. Otherwise each vertex has its own cost in each color. */
    SC_RISING_COSTS = 512,
    SC_OWN_COSTS = 1024,
    /* A color is then the time at which a job starts, and no method may keep anything for each color. */
    SC_DURATIONS = 2048,
    SC_OVERLAPS = 4096,
    SC_ROOMS = 8192,
    SC_SLOT_LIMITS = 16384, /* on the number of vertices */
    SC_DAY_LIMIT = 32768,
    /* Only the general annealer and the small exact search can keep these. */
    SC_CALENDAR_TERMS = SC_OVERLAPS | SC_ROOMS | SC_SLOT_LIMITS | SC_DAY_LIMIT,
    SC_COSTS = SC_RISING_COSTS | SC_OWN_COSTS,
    /* Under these a vertex never loses by moving down to a free color, as many methods assume. */
    SC_COLORING_TERMS = SC_COLOR_LIMIT | SC_WEIGHTS | SC_ALLOWED | SC_CAPACITY | SC_REPAIR | SC_RISING_COSTS,
    SC_TIMETABLE_TERMS =
        SC_SEATS | SC_RELATIONS | SC_SPREAD | SC_MOVE_WEIGHTS | SC_OWN_COSTS | SC_CALENDAR_TERMS,
    SC_CLASS_TERMS = SC_COLORING_TERMS | SC_TIMETABLE_TERMS, /* under these a coloring has classes */
    SC_JOB_TERMS = SC_DURATIONS | SC_COLOR_LIMIT | SC_WEIGHTS | SC_CAPACITY | SC_RELATIONS
};

typedef struct sc_rules {
    const int64_t *weights, *sizes; /* NULL if each is 1 */
    sc_allowed_colors allowed;
    sc_costs costs;
    sc_times times;        /* if it has no durations, it has nothing */
    int32_t max_colors;    /* 0 for no limit */
    int64_t capacity;      /* 0 for no limit */
    const int32_t *home;   /* in a repair: the former coloring, with SC_NONE for no color. Otherwise NULL */
    const int64_t *people; /* in a repair that counts them: those of each vertex. Otherwise NULL */
    int64_t person_weight; /* over that of all the vertices with no people, which count 1 each */
    const sc_calendar *calendar; /* each of these three may be NULL */
    const struct sc_relations *relations;
    const struct sc_spread *spread;
    sc_rooms rooms;
    const int32_t *minutes; /* under a calendar: of each vertex, or 0 if it is not known. May be NULL */
    int32_t max_per_day;    /* for each group; 0 for no limit */

    /* What sc_settle_rules derives. */
    sc_terms terms;
    const int64_t *seats;      /* of each slot, if some have fewer than `capacity` */
    int32_t horizon;           /* if any coloring keeps the rules, a best one has only colors under this */
    int32_t unlimited_horizon; /* the same without the limit on colors */
    int64_t total_weight, total_size;
    int64_t clash_weight; /* where the fewest clashes are sought: the moves that one counts as */
    int64_t highest_sum;  /* of any coloring within the horizon */

    /* What a solve derives for its searches. */
    sc_terms binding;
    /* If colors have costs: those within the limit by rising cost, and their costs in that order. */
    const int32_t *cheapest_first;
    const int64_t *rising_costs;
    double
        cost_bend; /* above 0 if the later colors in use rise more steeply than the first, and else under */
    const int32_t *rough_weights; /* NULL unless weights bind */
    double rough_unit;            /* the weight that 1 of those stands for */
} sc_rules;

/* True if the problem has no terms but those. */
static inline bool sc_has_only(const sc_rules *rules, sc_terms terms) {
    return (rules->terms & ~terms) == 0;
}

/* True if every fact about plain colorings holds. */
static inline bool sc_is_plain(const sc_rules *rules) {
    return sc_has_only(rules, SC_COLOR_LIMIT);
}

/* True if the sizes of a coloring's classes decide what it costs. */
static inline bool sc_sizes_decide(const sc_rules *rules) {
    return sc_has_only(rules, SC_COLOR_LIMIT | SC_RISING_COSTS);
}

/* True if any proper coloring within the limit on colors keeps the rules. */
static inline bool sc_only_edges_bind(const sc_rules *rules) {
    return sc_has_only(rules, SC_COLOR_LIMIT | SC_WEIGHTS | SC_RISING_COSTS);
}

/* True if a best coloring may use any slot up to the limit, however few it needs. */
static inline bool sc_may_prefer_late_slots(const sc_rules *rules) {
    return rules->terms & (SC_SEATS | SC_SPREAD | SC_CALENDAR_TERMS) ||
           (rules->terms & SC_OWN_COSTS && rules->costs.fall);
}

/* True if the classes of a coloring may be renumbered freely. */
static inline bool sc_colors_are_alike(const sc_rules *rules) {
    return !(rules->terms & (SC_ALLOWED | SC_REPAIR | SC_TIMETABLE_TERMS | SC_DURATIONS));
}

#endif

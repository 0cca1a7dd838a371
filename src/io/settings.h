/* How a graph file is to be read. */
#ifndef SC_IO_SETTINGS_H
#define SC_IO_SETTINGS_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* In the order of sc_format_names. */
typedef enum sc_format {
    SC_FORMAT_AUTO,
    SC_FORMAT_DIMACS,
    SC_FORMAT_DIMACS_BINARY,
    SC_FORMAT_PACE,
    SC_FORMAT_EDGE_LIST,
    SC_FORMAT_CSV,
    SC_FORMAT_TSV,
    SC_FORMAT_MATRIX_MARKET,
    SC_FORMAT_METIS,
    SC_FORMAT_COUNTED_PAIRS,
    SC_FORMAT_GRAPH6,
    SC_FORMAT_SPARSE6,
    SC_FORMAT_MATRIX,
    SC_FORMAT_GROUPS,
    SC_FORMAT_MEMBERSHIPS,
    SC_FORMAT_INCIDENCE,
    SC_FORMAT_ADJACENCY_LIST,
    SC_FORMAT_ITC2007,
    SC_FORMAT_GRAPHML,
    SC_FORMAT_GEXF,
    SC_FORMAT_GML,
    SC_FORMAT_DOT,
    SC_FORMAT_PAJEK,
    SC_FORMAT_JSON,
    SC_FORMAT_SIF,
    SC_FORMAT_TGF,
    SC_FORMAT_LGL,
    SC_FORMAT_LEDA
} sc_format;

/* Ends with NULL. */
extern const char *const sc_format_names[];

enum { SC_HEADER_AUTO, SC_HEADER_YES, SC_HEADER_NO };
enum { SC_SPELLINGS_AUTO, SC_SPELLINGS_KEEP, SC_SPELLINGS_MERGE };
enum { SC_RECORDS_AUTO, SC_RECORDS_ROWS, SC_RECORDS_COLUMNS, SC_RECORDS_BLOCKS };
/* In that order; ends with NULL. */
extern const char *const sc_record_names[];

enum { SC_TEXT_OPTION_SIZE = 1024 };

/* The tables of a problem, in the order in which they are read. */
typedef enum sc_rule_table {
    SC_SLOTS_TABLE,
    SC_WEIGHTS_TABLE,
    SC_SIZES_TABLE,
    SC_DURATIONS_TABLE,
    SC_ATTRIBUTES_TABLE,
    SC_ROOMS_TABLE,
    SC_RELATIONS_TABLE,
    SC_ALSO_TABLE,
    SC_ALLOWED_TABLE,
    SC_FORBIDDEN_TABLE, /* it may be several paths, a line each */
    SC_COSTS_TABLE,
    SC_TABLE_COUNT
} sc_rule_table;

enum { SC_MOVES_AUTO, SC_MOVES_OF_VERTICES, SC_MOVES_OF_PEOPLE };

typedef struct sc_rule_settings {
    char tables[SC_TABLE_COUNT][SC_TEXT_OPTION_SIZE]; /* each is empty, "input" or a path */
    char spread[SC_TEXT_OPTION_SIZE];
    double same_day, early, clash;
    int64_t moves;
    int64_t max_colors, capacity, exams_per_room, max_per_day;
    int64_t subject; /* sc_subject */
    bool repair, fewest_clashes;
} sc_rule_settings;

/* True if that table is to come from the graph's own file. */
static inline bool sc_comes_from_input(const sc_rule_settings *rules, sc_rule_table table) {
    return strcmp(rules->tables[table], "input") == 0;
}

/* The same, or it names that file. */
static inline bool sc_shares_file(const sc_rule_settings *rules, sc_rule_table table,
                                  const char *graph_file) {
    return sc_comes_from_input(rules, table) || strcmp(rules->tables[table], graph_file) == 0;
}

typedef struct sc_input_settings {
    int64_t format, header, index;
    char columns[SC_TEXT_OPTION_SIZE]; /* empty if they are to be found */
    /* The steps that turn a file into fields. Each is 0 or empty unless it was given. */
    int64_t skip, skip_last, records, vertices;
    bool fill;
    char separator[SC_TEXT_OPTION_SIZE], split[SC_TEXT_OPTION_SIZE], ignore[SC_TEXT_OPTION_SIZE],
        path[SC_TEXT_OPTION_SIZE];
    int64_t keeps_zeros, spellings;
    bool for_spread;        /* so the value of an edge counts */
    bool whole_competition; /* an ITC 2007 file is more than its conflicts */
    int64_t edges;          /* the true count, if the file's own is wrong; or 0 */
    int64_t relabel;        /* a seed, or 0 */
    sc_rule_settings rules; /* a reader keeps only those weights and lists that are wanted */
} sc_input_settings;

#endif

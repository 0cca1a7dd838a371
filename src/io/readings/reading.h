/* A reading: the steps that turn a file into records of cells, and the cells that hold the vertices and the
 * groups. Each field has a flag, and docs/formats.md describes them. */
#ifndef SC_IO_READINGS_READING_H
#define SC_IO_READINGS_READING_H

#include "io/settings.h"
#include "io/tables/header.h"

/* In place of a first column: none, or the number of the line, counted from 0 or from 1. */
enum { SC_NO_COLUMN = -1, SC_LINES_FROM_0 = -2, SC_LINES_FROM_1 = -3, SC_LAST_COLUMN = INT32_MAX };
/* A separator: every run of characters that are neither letters nor digits. */
enum { SC_PUNCTUATION = 1 };
/* Between the items of a list that JSON had in one place. */
enum { SC_ITEM_MARK = 0x1f };
enum { SC_PATH_SIZE = 200, SC_SHORT_TEXT_SIZE = 100 };

typedef struct sc_columns {
    int32_t first, last;
    sc_column_set gaps; /* those between that are left out */
} sc_columns;

typedef struct sc_steps {
    int64_t skip;   /* lines */
    char separator; /* 0 to guess it */
    int64_t records;
    char path[SC_PATH_SIZE]; /* empty unless the file is JSON */
} sc_steps;

/* Where the vertices and the groups are. */
typedef struct sc_layout {
    sc_format format; /* SC_FORMAT_EDGE_LIST, _ADJACENCY_LIST, _MEMBERSHIPS or _GROUPS */
    /* Of memberships, the groups and then the vertices. Groups have only the second. */
    sc_columns sides[2];
} sc_layout;

typedef struct sc_reading {
    sc_steps steps;
    sc_header header;
    sc_format format;
    sc_columns sides[2];
    char split[SC_SHORT_TEXT_SIZE], ignore[SC_SHORT_TEXT_SIZE];
    bool fill;
    bool headed;      /* the headings name its layout */
    bool of_edges;    /* the edges are to be colored, and so two kinds of vertex are nothing odd */
    int32_t vertices; /* or 0 */
} sc_reading;

static inline bool sc_is_among(sc_columns columns, int32_t column) {
    return columns.first >= 0 && column >= columns.first && column <= columns.last &&
           !(columns.gaps & sc_column_bit(column));
}

static inline sc_columns sc_one_column(int32_t column) {
    return (sc_columns){column, column, 0};
}

static inline sc_columns sc_all_columns_from(int32_t column) {
    return (sc_columns){column, SC_LAST_COLUMN, 0};
}

static inline bool sc_is_list_format(int64_t format) {
    return format == SC_FORMAT_EDGE_LIST || format == SC_FORMAT_GROUPS || format == SC_FORMAT_MEMBERSHIPS ||
           format == SC_FORMAT_ADJACENCY_LIST;
}

static inline bool sc_joins_vertices(const sc_reading *reading) {
    return reading->format == SC_FORMAT_EDGE_LIST || reading->format == SC_FORMAT_ADJACENCY_LIST;
}

#endif

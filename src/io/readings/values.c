#include "io/readings/values.h"

#include <stdlib.h>

static int compare_pairs(const void *a, const void *b) {
    return (*(const uint64_t *)a > *(const uint64_t *)b) - (*(const uint64_t *)a < *(const uint64_t *)b);
}

/* With `ordered`, (a, b) is not (b, a), and (a, a) counts. Returns -1 when out of memory. */
static int64_t count_pairs(const sc_column_census *census, const int32_t ends[2], bool ordered) {
    uint64_t *pairs = malloc(((size_t)census->rows + 1) * sizeof *pairs);
    int64_t listed = 0, distinct = 0;
    if (!pairs)
        return -1;
    for (int32_t row = census->header->first_row; row < census->header->end_row; row++) {
        const int32_t a = sc_cell(census->table, row, ends[0]), b = sc_cell(census->table, row, ends[1]);
        if (a != SC_NO_TEXT && b != SC_NO_TEXT && (ordered || a != b))
            pairs[listed++] =
                ordered || a < b ? (uint64_t)a << 32 | (uint64_t)b : (uint64_t)b << 32 | (uint64_t)a;
    }
    qsort(pairs, (size_t)listed, sizeof *pairs, compare_pairs);
    for (int64_t i = 0; i < listed; i++)
        distinct += i == 0 || pairs[i] != pairs[i - 1];
    free(pairs);
    return distinct;
}

/* Every pair of the vertices, or every one of the first column with every one of the second. */
static bool lists_every_pair(const sc_column_census *census, const int32_t ends[2]) {
    const int64_t firsts = census->columns[ends[0]].distinct, seconds = census->columns[ends[1]].distinct;
    const int64_t vertices =
        firsts + seconds - sc_columns_overlap(census, sc_column_bit(ends[0]), sc_column_bit(ends[1]));
    if (vertices >= 3 && census->rows >= sc_triangle(vertices - 1) &&
        count_pairs(census, ends, false) >= sc_triangle(vertices - 1))
        return true;
    return firsts >= 2 && seconds >= 2 && census->rows >= firsts * seconds &&
           count_pairs(census, ends, true) >= firsts * seconds;
}

static bool counts(const sc_heading *heading) {
    return heading->meaning == SC_MEANS_NEIGHBOUR || heading->meaning == SC_MEANS_LEARNER ||
           (heading->meaning == SC_MEANS_COUNT && !sc_begins_with(heading->text, "value")) ||
           sc_span_among(sc_span_of(heading->text), "enrolled registered taken");
}

/* The surest column of counts or of truth values. A time or an id of 0 cancels nothing. */
static int32_t find_column(const sc_column_census *census, const int32_t ends[2]) {
    int32_t found = -1, best = 0;
    for (int32_t column = 0; column < census->width; column++) {
        const sc_column *own = &census->columns[column];
        const sc_heading *heading = &census->header->headings[column];
        const bool numbers_rows = sc_is_unique(own) && own->fractions == 0 && census->rows > 3;
        const int32_t rank =
            counts(heading) ? 3
            : heading->meaning == SC_MEANS_WEIGHT || heading->meaning == SC_MEANS_COUNT
                ? 2
                : !heading->meaning && column > SC_MAX(ends[0], ends[1]) && !(numbers_rows && own->zeros);
        if (column != ends[0] && column != ends[1] && own->filled > 0 &&
            (own->words == 0 || own->marks == own->filled) && rank > best) {
            found = column;
            best = rank;
        }
    }
    return found;
}

/* A weight of 0 is still an edge, unless the table has a row for every pair. */
sc_row_values sc_find_row_values(const sc_column_census *census, const sc_reading *reading,
                                 const sc_input_settings *settings) {
    const int32_t ends[2] = {reading->sides[0].first, reading->sides[1].first};
    const bool pairs = ends[0] >= 0 && ends[0] == reading->sides[0].last &&
                       ends[1] == reading->sides[1].last && !reading->split[0] &&
                       SC_MAX(ends[0], ends[1]) < SC_JUDGED_COLUMNS;
    const int32_t column = pairs ? find_column(census, ends) : -1;
    if (column < 0)
        return (sc_row_values){.column = -1};
    const sc_column *own = &census->columns[column];
    const bool named = counts(&census->header->headings[column]);
    /* The start of a long table cannot show every pair, but it has many zeros then. */
    const bool cancels = named || (census->table->whole ? own->zeros > 0 && lists_every_pair(census, ends)
                                                        : 8 * own->zeros > census->rows);
    return (sc_row_values){column, cancels && !settings->keeps_zeros,
                           sc_joins_vertices(reading) && own->words == 0 && settings->for_spread, named};
}

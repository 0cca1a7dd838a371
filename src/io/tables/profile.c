#include "io/tables/profile.h"

#include <stdlib.h>

#include "core/random.h"

#define FOR_EACH_ROW(row, profile)                                                                           \
    for (int32_t row = (profile)->header->first_row; (row) < (profile)->header->end_row; (row)++)

static void count_cell(sc_profile *profile, int32_t row, int32_t c) {
    const sc_table *table = profile->table;
    sc_column *column = &profile->columns[SC_MIN(c, SC_JUDGED_COLUMNS - 1)];
    const sc_cell_kind kind = sc_kind(table, row, c);
    if (kind <= SC_CELL_MISSING)
        return;
    sc_column_set *found_in = &profile->found_in[sc_cell(table, row, c)];
    column->words += sc_is_wordy(kind);
    column->fractions += kind == SC_CELL_FRACTION;
    column->marks += sc_is_mark(kind);
    column->filled++;
    if (*found_in & sc_column_bit(c)) {
        column->counts_rows = false;
        return;
    }
    *found_in |= sc_column_bit(c);
    column->distinct++;
    const sc_span text = sc_cell_text(table, row, c);
    int64_t number = 0;
    const bool whole = sc_span_integer(text, &number);
    column->least = whole ? SC_MIN(column->least, number) : column->least;
    column->padded |= whole && text.begin[0] == '0' && text.begin[1] != '\0';
    column->counts_rows &= whole && number == column->least + row - profile->header->first_row;
}

sumcolor_status sc_profile_make(sc_profile *profile, const sc_table *table, const sc_header *header) {
    *profile = (sc_profile){table, header, header->end_row - header->first_row, .narrowest = INT32_MAX};
    profile->found_in = SC_NEW(&profile->arena, sc_column_set, table->texts.count);
    profile->scratch = SC_NEW(&profile->arena, int32_t, table->texts.count);
    if (profile->arena.failed)
        return SC_NO_MEMORY(table->error);
    for (int32_t c = 0; c < SC_JUDGED_COLUMNS; c++)
        profile->columns[c] = (sc_column){.least = INT64_MAX, .counts_rows = true};
    FOR_EACH_ROW(row, profile) {
        const int32_t width = sc_width(table, row);
        if (header->row >= 0 && sc_rows_equal(table, row, header->row) && header->familiar)
            continue;
        profile->narrowest = width >= 2 ? SC_MIN(profile->narrowest, width) : profile->narrowest;
        profile->widest = SC_MAX(profile->widest, width);
        for (int32_t c = 0; c < width; c++)
            count_cell(profile, row, c);
    }
    for (int32_t c = 0; c < SC_JUDGED_COLUMNS; c++)
        profile->columns[c].counts_rows &= profile->columns[c].filled == profile->rows && profile->rows > 1;
    return SUMCOLOR_OK;
}

int32_t sc_overlap(const sc_profile *profile, sc_column_set first, sc_column_set second) {
    int32_t count = 0;
    for (int32_t text = 0; text < profile->table->texts.count; text++)
        count += (profile->found_in[text] & first) && (profile->found_in[text] & second);
    return count;
}

bool sc_rows_ascend(const sc_profile *profile) {
    FOR_EACH_ROW(row, profile) {
        int64_t last = INT64_MIN, number = 0;
        for (int32_t c = 0; c < sc_width(profile->table, row); last = number, c++)
            if (!sc_span_integer(sc_cell_text(profile->table, row, c), &number) || number <= last)
                return false;
    }
    return true;
}

/* Small weights are vertex numbers too, by chance. But then they sometimes equal an end of their own row,
 * which a third vertex never does. */
bool sc_holds_vertices(const sc_profile *profile, int32_t column, const int32_t ends[2]) {
    enum { TELLING_COINCIDENCES = 6, UNLIKELY_LEAST_WEIGHT = 20, LEAST_CODE = 100, TELLING_ROWS = 6 };
    const sc_table *table = profile->table;
    const sc_column *own = sc_column_of(profile, column), *first = sc_column_of(profile, ends[0]);
    int32_t *uses = profile->scratch;
    int64_t filled = 0, known = 0, coincidences = 0, chances = 0;
    SC_ZERO(uses, table->texts.count);
    FOR_EACH_ROW(row, profile) {
        const int32_t text = sc_cell(table, row, column);
        if (sc_kind(table, row, column) <= SC_CELL_MISSING)
            continue;
        uses[text]++;
        filled++;
        known += (profile->found_in[text] & (sc_column_bit(ends[0]) | sc_column_bit(ends[1]))) != 0;
        coincidences += text == sc_cell(table, row, ends[0]) || text == sc_cell(table, row, ends[1]);
    }
    FOR_EACH_ROW(row, profile)
    for (int32_t end = 0; end < 2 && sc_cell(table, row, column) != SC_NO_TEXT; end++)
        chances += sc_cell(table, row, ends[end]) == SC_NO_TEXT ? 0 : uses[sc_cell(table, row, ends[end])];
    const bool ragged = profile->narrowest < profile->widest;
    if (known == 0 || own->fractions > 0)
        return false;
    if (2 * own->words > own->filled)
        return 4 * known >= filled &&
               (20 * coincidences <= filled || (ragged && table->dialect.separator == SC_BLANKS));
    if (coincidences == 0 && ((ragged && sc_rows_ascend(profile)) ||
                              (4 * known >= filled && SC_MIN(own->least, first->least) >= LEAST_CODE &&
                               profile->rows < TELLING_ROWS)))
        return true;
    if (coincidences > 0 || 2 * known < filled)
        return false;
    if (own->padded || (profile->rows >= TELLING_ROWS && sc_rows_ascend(profile)))
        return true;
    return 5 * known >= 4 * filled &&
           ((ragged && own->distinct > 1) || chances >= TELLING_COINCIDENCES * filled ||
            SC_MIN(own->least, first->least) >= UNLIKELY_LEAST_WEIGHT);
}

bool sc_determines(const sc_profile *profile, int32_t key, int32_t column) {
    int32_t *value_of = profile->scratch;
    sc_fill(value_of, profile->table->texts.count, SC_NO_TEXT);
    FOR_EACH_ROW(row, profile) {
        const int32_t text = sc_cell(profile->table, row, key), value = sc_cell(profile->table, row, column);
        if (text == SC_NO_TEXT || value == SC_NO_TEXT)
            continue;
        if (value_of[text] != SC_NO_TEXT && value_of[text] != value)
            return false;
        value_of[text] = value;
    }
    return true;
}

static uint64_t asymmetry_of(int64_t u, int64_t v) {
    return sc_mix((uint64_t)u << 32 | (uint32_t)v) - sc_mix((uint64_t)v << 32 | (uint32_t)u);
}

bool sc_lists_neighbours(const sc_profile *profile, bool *from_both_ends) {
    const sc_table *table = profile->table;
    int32_t *row_of = profile->scratch;
    uint64_t asymmetry = 0;
    int64_t forward = 0, backward = 0, unlisted = 0;
    *from_both_ends = false;
    if (!sc_is_unique(&profile->columns[0]) || profile->columns[0].filled < profile->rows)
        return false;
    sc_fill(row_of, table->texts.count, -1);
    FOR_EACH_ROW(row, profile)
    if (sc_cell(table, row, 0) != SC_NO_TEXT)
        row_of[sc_cell(table, row, 0)] = row;
    FOR_EACH_ROW(row, profile)
    for (int32_t c = 1; c < sc_width(table, row); c++) {
        if (sc_kind(table, row, c) <= SC_CELL_MISSING)
            continue;
        const int32_t other = row_of[sc_cell(table, row, c)];
        unlisted += other < 0;
        forward += other > row;
        backward += other >= 0 && other < row;
        asymmetry += asymmetry_of(row, other);
    }
    *from_both_ends = unlisted == 0 && asymmetry == 0 && forward > 0;
    return *from_both_ends || (unlisted == 0 && (forward == 0) != (backward == 0));
}

bool sc_lists_neighbours_by_position(const sc_profile *profile) {
    for (int32_t counted = 0; counted < 2; counted++)
        for (int32_t first_id = 0; first_id < 2; first_id++) {
            const int32_t first_row = profile->header->first_row + counted;
            uint64_t asymmetry = 0;
            int64_t number = 0, ends = 0, loops = 0;
            for (int32_t row = first_row; row < profile->header->end_row; row++)
                for (int32_t c = 0; c < sc_width(profile->table, row); c++) {
                    if (!sc_span_integer(sc_cell_text(profile->table, row, c), &number))
                        return false;
                    asymmetry += asymmetry_of(row - first_row + first_id, number);
                    loops += number == row - first_row + first_id;
                    ends++;
                }
            if (asymmetry == 0 && loops == 0 && ends > 2)
                return true;
        }
    return false;
}

static int compare_pairs(const void *a, const void *b) {
    return (*(const uint64_t *)a > *(const uint64_t *)b) - (*(const uint64_t *)a < *(const uint64_t *)b);
}

/* With `ordered`, (a, b) is not (b, a), and (a, a) counts. Returns -1 when out of memory. */
static int64_t count_pairs(const sc_profile *profile, const int32_t ends[2], bool ordered) {
    uint64_t *pairs = malloc(((size_t)profile->rows + 1) * sizeof *pairs);
    int64_t listed = 0, distinct = 0;
    if (!pairs)
        return -1;
    FOR_EACH_ROW(row, profile) {
        const int32_t a = sc_cell(profile->table, row, ends[0]), b = sc_cell(profile->table, row, ends[1]);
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

bool sc_lists_every_pair(const sc_profile *profile, const int32_t ends[2]) {
    const int64_t firsts = sc_column_of(profile, ends[0])->distinct,
                  seconds = sc_column_of(profile, ends[1])->distinct;
    const int64_t vertices =
        firsts + seconds - sc_overlap(profile, sc_column_bit(ends[0]), sc_column_bit(ends[1]));
    if (vertices >= 3 && profile->rows >= sc_triangle(vertices - 1) &&
        count_pairs(profile, ends, false) >= sc_triangle(vertices - 1))
        return true;
    return firsts >= 2 && seconds >= 2 && profile->rows >= firsts * seconds &&
           count_pairs(profile, ends, true) >= firsts * seconds;
}

sc_span sc_next_item(sc_span *list, char separator) {
    const bool bracketed =
        separator && sc_span_length(*list) >= 2 &&
        ((*list->begin == '[' && list->end[-1] == ']') || (*list->begin == '{' && list->end[-1] == '}'));
    if (bracketed)
        *list = (sc_span){list->begin + 1, list->end - 1};
    *list = separator ? sc_span_trim(*list) : *list;
    const bool quote = separator && list->begin < list->end && (*list->begin == '\'' || *list->begin == '"');
    const char *close = quote ? memchr(list->begin + 1, *list->begin, sc_span_length(*list) - 1) : NULL;
    const char *from = close ? close : list->begin,
               *end = separator ? memchr(from, separator, (size_t)(list->end - from)) : NULL;
    const sc_span item = {list->begin, end ? end : list->end};
    list->begin = end ? end + 1 : list->end;
    return close ? (sc_span){item.begin + 1, close} : separator ? sc_span_trim(item) : item;
}

/* Of the different cells that the separator splits: how many there are, and how many have an item that the
 * `known` columns have as a whole cell, and how many have no other. */
static void count_lists(const sc_profile *profile, int32_t column, char separator, sc_column_set known,
                        int32_t count[3]) {
    const sc_table *table = profile->table;
    count[0] = count[1] = count[2] = 0;
    for (int32_t cell = 0; cell < table->texts.count; cell++) {
        const sc_column_set columns = profile->found_in[cell];
        if (!(columns & sc_column_bit(column)) || (columns & known & ~sc_column_bit(column)) ||
            !strchr(sc_name(&table->texts, cell), separator))
            continue;
        sc_span list = sc_span_of(sc_name(&table->texts, cell));
        bool found = false, all_found = true;
        while (list.begin < list.end) {
            const sc_span item = sc_next_item(&list, separator);
            const int32_t text = sc_names_find(&table->texts, item.begin, sc_span_length(item));
            found |= text >= 0 && (profile->found_in[text] & known);
            all_found &= item.begin == item.end || (text >= 0 && (profile->found_in[text] & known));
        }
        count[0]++;
        count[1] += found;
        count[2] += all_found;
    }
}

char sc_list_separator(const sc_profile *profile, int32_t column, int32_t key, bool items_are_keys) {
    const sc_column *own = sc_column_of(profile, column), *owner = sc_column_of(profile, key);
    const bool one_row_each = 5 * (int64_t)owner->distinct >= 4 * (int64_t)profile->rows;
    const bool plural = sc_heading_of(profile->header, column)->plural;
    int32_t peak_splits = 0, count[3];
    for (const char *separator = ";|\n,"; *separator && own->words + own->fractions > 0; separator++) {
        count_lists(profile, column, *separator, 0, count);
        peak_splits = SC_MAX(peak_splits, count[0]);
    }
    for (const char *separator = ";|\n, "; *separator && own->words + own->fractions > 0; separator++) {
        count_lists(profile, column, *separator, sc_column_bit(items_are_keys ? key : column), count);
        const bool items_known = count[1] > 0 && 2 * count[1] >= count[0] &&
                                 (one_row_each || (*separator != ' ' && (count[2] > 0 || *separator != ',')));
        /* Otherwise each owner would have one item, and nothing would conflict. */
        const bool must_be_lists =
            !items_are_keys && one_row_each && count[0] > 0 && (*separator != ' ' || plural);
        if ((items_known || must_be_lists) && 2 * count[0] >= peak_splits)
            return *separator;
    }
    return 0;
}

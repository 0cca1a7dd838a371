#include "io/readings/pairs.h"

#include <stdlib.h>

/* So many pairs from one row would be a product of two long lists, which no file means. */
enum { MOST_PAIRS = 1 << 29 };

bool sc_is_listed(const char *name, const char *words) {
    const size_t length = strlen(name);
    for (const char *at = words; *at; at += strcspn(at, ","), at += *at == ',')
        if (strncmp(at, name, length) == 0 && (at[length] == ',' || at[length] == '\0'))
            return true;
    return false;
}

/* Without the brackets and quotes of a list, and the bullet or the colon of a line in a block. */
static sc_span bare(sc_span name, bool in_list, bool in_block) {
    name = sc_span_trim(name);
    if (in_block && sc_span_length(name) > 2 && strchr("-*", name.begin[0]) && name.begin[1] == ' ')
        name.begin += 2;
    name.end -= in_block && sc_span_length(name) > 1 && name.end[-1] == ':';
    while ((in_list || in_block) && name.begin < name.end && strchr("[{'\" ", *name.begin))
        name.begin++;
    while ((in_list || in_block) && name.begin < name.end && strchr("]}'\" ", name.end[-1]))
        name.end--;
    return name;
}

sc_span sc_next_item(const char **at, const char *marks, bool in_block) {
    const char *start = *at + (marks[0] ? strspn(*at, "[{ ") : 0),
               *close = marks[0] && *start && strchr("'\"", *start) ? strchr(start + 1, *start) : NULL;
    const char *end = close ? close : *at;
    while (*end && *end != SC_ITEM_MARK && !strchr(marks, *end))
        end++;
    const sc_span item = {*at, end};
    *at = end + (*end != '\0');
    return marks[0] || in_block || *end ? bare(item, marks[0], in_block) : item;
}

/* Returns the place of the text's list. */
static int32_t names_in(const sc_table *table, const sc_reading *reading, int32_t text, bool split,
                        sc_cell_names *self) {
    int32_t *known = &self->known[2 * (size_t)text + split];
    if (*known)
        return *known;
    *known = (int32_t)self->lists.count;
    sc_push(&self->lists, 0);
    for (const char *at = sc_name(&table->texts, text); *at && !self->lists.failed;) {
        const sc_span name =
            sc_next_item(&at, split ? reading->split : "", reading->steps.records == SC_RECORDS_BLOCKS);
        if (name.begin == name.end)
            continue;
        const int32_t added = sc_names_add(&self->names, name.begin, sc_span_length(name));
        self->lists.items[*known]++;
        sc_push(&self->lists, added);
        self->lists.failed |= added < 0;
    }
    return *known;
}

/* Only one side is split, so that a comma in a person's name does no harm: the one with the more of those
 * marks. */
static int32_t side_to_split(const sc_table *table, const sc_reading *reading) {
    enum { ROWS_COMPARED = 2000 };
    int64_t marks[2] = {0, 0};
    for (int32_t row = reading->header.first_row;
         reading->split[0] && row < SC_MIN(reading->header.end_row, ROWS_COMPARED); row++)
        for (int32_t side = 0; side < 2; side++)
            for (const char *at = sc_cell_text(table, row, reading->sides[side].first).begin;
                 (at = strpbrk(at, reading->split)); at++)
                marks[side]++;
    return marks[1] >= marks[0];
}

typedef struct walk {
    const sc_table *table;
    const sc_reading *reading;
    sc_cell_names *names;
    sc_pairs *pairs;
    sc_int_list sides[2];
} walk;

static void add_made_up(walk *self, int32_t side, const char *before, int64_t number) {
    char name[48];
    const int32_t added = sc_names_add(
        &self->names->names, name, (size_t)snprintf(name, sizeof name, "%s%lld", before, (long long)number));
    sc_push(&self->sides[side], added);
    self->sides[side].failed |= added < 0;
}

static void read_side(walk *self, int32_t row, int32_t side) {
    const sc_reading *reading = self->reading;
    const sc_columns columns = reading->sides[side], other = reading->sides[!side];
    const bool leftmost = other.first < 0 || columns.first < other.first;
    if (reading->fill && leftmost && sc_cell(self->table, row, columns.first) == SC_NO_TEXT)
        return;
    self->sides[side].count = 0;
    if (columns.first < SC_NO_COLUMN)
        add_made_up(self, side, "",
                    self->table->line_numbers.items[row] - reading->steps.skip -
                        (columns.first == SC_LINES_FROM_0));
    for (int32_t column = columns.first;
         column >= 0 && column <= SC_MIN(columns.last, sc_width(self->table, row) - 1); column++) {
        const int32_t text = sc_is_among(columns, column) ? sc_cell(self->table, row, column) : SC_NO_TEXT;
        const int32_t list = text == SC_NO_TEXT ? 0
                                                : names_in(self->table, reading, text,
                                                           side == self->pairs->split_side, self->names);
        for (int32_t i = 1; !self->names->lists.failed && i <= self->names->lists.items[list]; i++) {
            const int32_t name = self->names->lists.items[list + i];
            const bool ignored =
                reading->ignore[0] && sc_is_listed(sc_name(&self->names->names, name), reading->ignore);
            self->pairs->ignored += ignored;
            self->pairs->ignored_name = ignored ? name : self->pairs->ignored_name;
            if (!ignored)
                sc_push(&self->sides[side], name);
        }
    }
}

bool sc_find_pairs(const sc_table *table, const sc_reading *reading, sc_cell_names *names, sc_pairs *pairs) {
    walk self = {.table = table, .reading = reading, .names = names, .pairs = pairs};
    *pairs = (sc_pairs){.split_side = side_to_split(table, reading)};
    if (!names->known) {
        names->known = calloc(2 * (size_t)table->texts.count + 1, sizeof *names->known);
        sc_push(&names->lists, 0);
    }
    bool going = names->known && !names->lists.failed;
    for (int32_t row = reading->header.first_row; going && row < reading->header.end_row; row++) {
        if (sc_repeats_headings(table, &reading->header, row))
            continue;
        read_side(&self, row, 0);
        read_side(&self, row, 1);
        if (!sc_joins_vertices(reading) && self.sides[0].count == 0 &&
            (self.sides[1].count > !reading->split[0] || reading->format == SC_FORMAT_GROUPS))
            add_made_up(&self, 0, "on line ", table->line_numbers.items[row]);
        const int64_t firsts = self.sides[0].count, seconds = self.sides[1].count;
        going = !self.sides[0].failed && !self.sides[1].failed && !names->lists.failed &&
                firsts * seconds + sc_pair_count(pairs) < MOST_PAIRS;
        for (int64_t i = 0; going && firsts + seconds > 0 && i < SC_MAX(firsts, 1); i++)
            for (int64_t j = 0; j < SC_MAX(seconds, 1); j++) {
                sc_push(&pairs->numbers, row);
                sc_push(&pairs->numbers, firsts ? self.sides[0].items[i] : SC_NO_NAME);
                sc_push(&pairs->numbers, seconds ? self.sides[1].items[j] : SC_NO_NAME);
            }
    }
    sc_int_list_free(&self.sides[0]);
    sc_int_list_free(&self.sides[1]);
    return going && !pairs->numbers.failed;
}

void sc_free_cell_names(sc_cell_names *names) {
    sc_names_free(&names->names);
    free(names->known);
    sc_int_list_free(&names->lists);
    *names = (sc_cell_names){0};
}

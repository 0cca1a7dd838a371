#include "io/readings/census.h"

#include "core/random.h"

enum { SHAPE_BUCKETS = 509 };

uint32_t sc_shape_of(const char *name) {
    uint32_t shape = 0;
    for (char last = '\0'; *name; name++) {
        const char kind = (char)(sc_is_letter(*name) ? 'a' : sc_is_digit(*name) ? '9' : *name);
        /* "Logic" and "Number Theory" are alike. */
        if (kind != last && !(kind == ' ' && last == 'a' && sc_is_letter(name[1]))) {
            shape = shape * 31 + (unsigned char)kind;
            last = kind;
        }
    }
    return shape;
}

const sc_name_facts *sc_facts_of_cell(const sc_census *census, int32_t row, int32_t column) {
    const sc_span text = sc_cell_text(census->table, row, column);
    const int32_t name =
        text.begin < text.end ? sc_names_find(census->names, text.begin, sc_span_length(text)) : -1;
    return name >= 0 && census->facts[name].uses[0] + census->facts[name].uses[1] > 0 ? &census->facts[name]
                                                                                      : NULL;
}

static void note_partner(int32_t *only, int32_t partner) {
    *only = partner == SC_NO_NAME || *only == partner ? *only : *only == SC_NO_PARTNER ? partner : SC_SEVERAL;
}

/* Returns true if it is new. */
static bool note_link(uint64_t *seen, size_t size, sc_pair pair) {
    const uint64_t key = ((uint64_t)pair.names[0] << 32 | (uint32_t)pair.names[1]) + 1;
    size_t place = sc_mix(key) % size;
    while (seen[place] && seen[place] != key)
        place = (place + 1) % size;
    const bool fresh = !seen[place];
    seen[place] = key;
    return fresh;
}

static void count_pairs(sc_census *self, uint64_t *seen, size_t size) {
    const sc_reading *reading = self->reading;
    const int32_t owner = reading->sides[0].first > reading->sides[1].first,
                  listed = reading->sides[0].last > reading->sides[0].first || self->pairs->split_side == 0
                               ? 0
                               : 1;
    uint64_t asymmetry = 0;
    int64_t rising = 0, falling = 0;
    for (int64_t i = 0; i < sc_pair_count(self->pairs); i++) {
        const sc_pair pair = sc_pair_at(self->pairs, i),
                      next = sc_pair_at(self->pairs, SC_MIN(i + 1, sc_pair_count(self->pairs) - 1));
        const int32_t a = pair.names[0], b = pair.names[1];
        for (int32_t side = 0; side < 2; side++)
            if (pair.names[side] != SC_NO_NAME) {
                self->facts[pair.names[side]].uses[side]++;
                note_partner(&self->facts[pair.names[side]].partner[side], pair.names[!side]);
            }
        if (a != SC_NO_NAME)
            self->facts[a].row = pair.row;
        if (pair.names[listed] != SC_NO_NAME)
            note_partner(&self->facts[pair.names[listed]].follower,
                         next.row == pair.row ? next.names[listed] : pair.names[listed]);
        self->rows += i == 0 || sc_pair_at(self->pairs, i - 1).row != pair.row;
        self->orphans += pair.names[owner] == SC_NO_NAME;
        if (a == SC_NO_NAME || b == SC_NO_NAME)
            continue;
        self->links++;
        self->distinct_links += note_link(seen, size, pair);
        self->loops += a == b;
        asymmetry += sc_mix((uint64_t)a << 32 | (uint32_t)b) - sc_mix((uint64_t)b << 32 | (uint32_t)a);
        rising += self->facts[a].number >= 0 && self->facts[b].number > self->facts[a].number;
        falling += self->facts[b].number >= 0 && self->facts[b].number < self->facts[a].number;
    }
    self->symmetric = asymmetry == 0 && self->links > self->loops;
    self->one_way = SC_MAX(rising, falling) == self->links;
}

static void count_side(sc_census *self, int32_t side) {
    sc_side_census *own = &self->sides[side];
    int32_t shapes[SHAPE_BUCKETS] = {0}, most = 0;
    for (const sc_name_facts *facts = self->facts; facts < self->facts + self->names->count; facts++) {
        if (facts->uses[side] == 0)
            continue;
        own->distinct++;
        own->recurring += facts->uses[0] + facts->uses[1] > 1;
        own->numbers += facts->number >= 0;
        own->joining += facts->partner[side] == SC_SEVERAL;
        if (++shapes[facts->shape % SHAPE_BUCKETS] > most) {
            most++;
            own->shape = facts->shape;
        }
    }
    own->purity = (double)most / SC_MAX(own->distinct, 1);
}

/* The start of a long file has the rows of only some vertices. */
static void compare_lists(sc_census *self) {
    uint64_t asymmetry = 0;
    int64_t forward = 0, backward = 0, unlisted = 0;
    for (int64_t i = 0; i < sc_pair_count(self->pairs); i++) {
        const sc_pair pair = sc_pair_at(self->pairs, i);
        if (pair.names[0] == SC_NO_NAME || pair.names[1] == SC_NO_NAME)
            continue;
        const sc_name_facts *other = &self->facts[pair.names[1]];
        unlisted += other->uses[0] == 0;
        if (other->uses[0] == 0)
            continue;
        forward += other->row > pair.row;
        backward += other->row < pair.row;
        asymmetry += sc_mix((uint64_t)pair.row << 32 | (uint32_t)other->row) -
                     sc_mix((uint64_t)other->row << 32 | (uint32_t)pair.row);
    }
    const bool complete = self->sides[0].distinct == self->rows && self->orphans == 0 &&
                          (unlisted == 0 || (!self->whole && self->narrowest < self->widest));
    self->symmetric |= complete && asymmetry == 0 && forward > 0;
    self->lists_agree = complete && (self->symmetric || (forward == 0) != (backward == 0));
}

static void measure_rows(sc_census *self) {
    self->ascending = true;
    for (int32_t row = self->reading->header.first_row; row < self->reading->header.end_row; row++) {
        const int32_t width = sc_width(self->table, row);
        self->narrowest = SC_MIN(self->narrowest, width);
        self->widest = SC_MAX(self->widest, width);
        self->lone_rows += width == 1;
        int64_t last = INT64_MIN, number = 0;
        for (int32_t column = 0; self->ascending && column < width; last = number, column++)
            self->ascending =
                sc_span_integer(sc_cell_text(self->table, row, column), &number) && number > last;
    }
}

bool sc_take_census(sc_census *census, const sc_table *table, const sc_reading *reading,
                    const sc_names *names, const sc_pairs *pairs) {
    *census = (sc_census){.table = table,
                          .reading = reading,
                          .names = names,
                          .pairs = pairs,
                          .whole = table->whole && table->rows <= SC_JUDGED_ROWS,
                          .narrowest = INT32_MAX};
    const size_t size = 2 * (size_t)sc_pair_count(pairs) + 1;
    uint64_t *seen = SC_NEW(&census->arena, uint64_t, size);
    census->facts = SC_NEW(&census->arena, sc_name_facts, names->count);
    if (census->arena.failed)
        return false;
    for (int32_t name = 0; name < names->count; name++) {
        sc_name_facts *facts = &census->facts[name];
        *facts = (sc_name_facts){.partner = {SC_NO_PARTNER, SC_NO_PARTNER},
                                 .follower = SC_NO_PARTNER,
                                 .shape = sc_shape_of(sc_name(names, name))};
        if (!sc_is_digit(*sc_name(names, name)) ||
            !sc_span_integer(sc_span_of(sc_name(names, name)), &facts->number))
            facts->number = -1;
    }
    count_pairs(census, seen, size);
    count_side(census, 0);
    count_side(census, 1);
    bool numbered = true;
    for (const sc_name_facts *facts = census->facts; facts < census->facts + names->count; facts++) {
        census->overlap += facts->uses[0] > 0 && facts->uses[1] > 0;
        if (!sc_is_vertex(census, facts))
            continue;
        census->vertices++;
        numbered &= facts->number >= 0;
        census->has_zero |= facts->number == 0;
        census->highest = SC_MAX(census->highest, facts->number);
    }
    census->highest = numbered ? census->highest : -1;
    measure_rows(census);
    compare_lists(census);
    return true;
}

/* Whether a reading leaves out the right columns, and takes only those of one kind for a list. */
#include "io/readings/flaws.h"

enum { MOST_ATTRIBUTES = 12 };

static bool counts_the_rest(const sc_census *census, int32_t column) {
    int64_t number = 0;
    for (int32_t row = census->reading->header.first_row; row < census->reading->header.end_row; row++)
        if (!sc_span_integer(sc_cell_text(census->table, row, column), &number) ||
            number != sc_width(census->table, row) - column - 1)
            return false;
    return census->rows >= 3 && census->narrowest < census->widest;
}

/* What a column that is left out has to do with the names that the reading finds. */
typedef struct leftover {
    int64_t filled, known, alike, numbers, fractions, large;
    int64_t echoes,
        chances; /* cells that repeat a name of their own row, and `filled` times those to expect */
} leftover;

static leftover survey_column(const sc_census *census, int32_t column) {
    enum { LEAST_LARGE = 20 };
    const sc_reading *reading = census->reading;
    leftover self = {0};
    for (int32_t row = reading->header.first_row; row < reading->header.end_row; row++) {
        const sc_cell_kind kind = sc_kind(census->table, row, column);
        if (kind <= SC_CELL_MISSING)
            continue;
        const int32_t text = sc_cell(census->table, row, column);
        const char *name = sc_name(&census->table->texts, text);
        const sc_name_facts *facts = sc_facts_of_cell(census, row, column);
        self.filled++;
        self.known += facts != NULL;
        self.alike += sc_shape_of(name) == census->sides[1].shape;
        self.numbers += sc_is_numeric(kind);
        self.fractions += kind == SC_CELL_FRACTION;
        self.large += facts && (facts->number >= LEAST_LARGE || (name[0] == '0' && name[1]));
        self.chances += facts ? facts->uses[0] + facts->uses[1] : 0;
        self.echoes += (reading->split[0] &&
                        strstr(sc_cell_text(census->table, row, reading->sides[1].first).begin, name)) ||
                       text == sc_cell(census->table, row, reading->sides[0].first) ||
                       text == sc_cell(census->table, row, reading->sides[1].first);
    }
    return self;
}

/* Small weights are vertex numbers too, by chance. But then they sometimes equal an end of their own row,
 * which a third vertex never does. */
static bool holds_vertex_numbers(const sc_census *census, const leftover *own) {
    enum { TELLING_ECHOES = 6, TELLING_ASCENTS = 6 };
    const bool ragged = census->widest > 2 && own->filled < census->rows - census->lone_rows;
    if (own->echoes > 0 || own->fractions > 0 || own->known == 0)
        return false;
    return (census->ascending &&
            (ragged || (census->rows >= TELLING_ASCENTS && 2 * own->known >= own->filled))) ||
           (own->large == own->known && 4 * own->known >= own->filled && census->rows < TELLING_ASCENTS &&
            census->highest >= 100) ||
           (5 * own->known >= 4 * own->filled &&
            (ragged || own->large == own->known || own->chances >= TELLING_ECHOES * (int64_t)census->rows));
}

/* A column that is left out should not look like more vertices. Returns true if it does. */
static bool judge_unused(const sc_census *census, int32_t column, sc_evidence *evidence) {
    const sc_reading *reading = census->reading;
    const sc_heading *heading = sc_heading_in(census, column);
    const leftover own = survey_column(census, column);
    const bool beyond = column > SC_MAX(reading->sides[0].last, reading->sides[1].last),
               nameless = !heading->text[0], numbers = own.numbers == own.filled,
               may_name = own.filled > 0 && heading->meaning < SC_MEANS_DETAIL;
    const bool surely =
        may_name && beyond && reading->format == SC_FORMAT_EDGE_LIST && reading->header.source < 0 &&
        (numbers ? holds_vertex_numbers(census, &own)
                 : 4 * own.known >= own.filled &&
                       (20 * own.echoes <= own.filled ||
                        (own.filled < census->rows && census->table->dialect.separator == SC_BLANKS)));
    const bool likely = may_name && 4 * own.echoes < own.filled &&
                        (numbers ? nameless && beyond && census->widest > SC_MAX(census->narrowest, 2) + 1 &&
                                       2 * own.known > own.filled
                                 : 4 * own.known >= own.filled ||
                                       (nameless && beyond && (own.known > 0 || own.filled < census->rows) &&
                                        own.alike == own.filled));
    sc_note_flaw(evidence, surely ? SC_FATAL : SC_DOUBTFUL, surely || likely,
                 surely ? "its rows name more than two vertices"
                        : "a column that looks like more vertices would be left out");
    evidence->score -= nameless && census->narrowest < census->widest
                           ? 4 * sc_share(own.filled, own.filled + census->links)
                           : 0;
    evidence->score -= own.filled > 0 && heading->meaning == SC_MEANS_NOTHING ? 0.2 : 0;
    return surely || likely;
}

/* The columns of one list have names in common, or else headings that are alike. */
static bool mixes_columns(const sc_census *census, sc_columns columns) {
    enum { BITS = 1 << 16 };
    const sc_header *header = &census->reading->header;
    const sc_heading first = *sc_heading_in(census, columns.first),
                     second = *sc_heading_in(census, columns.first + 1);
    if (columns.last <= columns.first || columns.first < 0 || columns.first + 1 >= census->widest ||
        !sc_is_among(columns, columns.first + 1) || sc_same_series(&first, &second))
        return false;
    uint8_t seen[BITS / 8] = {0};
    bool shared = census->rows < 3 * SC_TELLING_ROWS;
    for (int32_t column = columns.first; column < columns.first + 2; column++)
        for (int32_t row = header->first_row; row < header->end_row; row++) {
            const uint16_t text = (uint16_t)sc_cell(census->table, row, column);
            shared |= column > columns.first && seen[text / 8] >> text % 8 & 1;
            seen[text / 8] |= (uint8_t)((column == columns.first) << text % 8);
        }
    return !shared || (first.text[0] && second.text[0] && first.meaning != SC_MEANS_NOTHING);
}

void sc_judge_columns(const sc_census *census, sc_evidence *evidence) {
    const sc_reading *reading = census->reading;
    bool flawed = false;
    for (int32_t column = 0; column < SC_MIN(census->widest, SC_JUDGED_COLUMNS) && !flawed; column++) {
        const bool used = sc_is_among(reading->sides[0], column) || sc_is_among(reading->sides[1], column);
        if (column < 3 && counts_the_rest(census, column)) {
            sc_doubt(evidence, used, "a column seems to count the cells after it");
            evidence->score += used ? 0 : 3;
        } else if (!used && !(column == 0 && reading->steps.path[0])) {
            flawed = judge_unused(census, column, evidence);
        }
    }
    /* An edge has a few attributes, and as many in each row. */
    const int32_t row = reading->header.first_row;
    const bool whole_numbers = sc_kind(census->table, row, 2) != SC_CELL_FRACTION &&
                               sc_kind(census->table, row, 3) != SC_CELL_FRACTION;
    sc_note_flaw(
        evidence, SC_FATAL,
        reading->format == SC_FORMAT_EDGE_LIST && reading->header.row < 0 && whole_numbers &&
            (census->widest > MOST_ATTRIBUTES + 2 ||
             (census->widest > 3 &&
              (census->highest >= 0 ? census->rows == 2
                                    : census->rows <= 2 && sc_is_wordy(sc_kind(census->table, row, 2)) &&
                                          sc_is_wordy(sc_kind(census->table, row, 3)))) ||
             (census->highest >= 0 && census->widest > 3 &&
              census->widest - SC_MAX(census->narrowest, 2) > 1 &&
              sc_is_numeric(sc_kind(census->table, row, sc_width(census->table, row) - 1)))),
        "its rows are too long for edges");
    sc_doubt(
        evidence,
        (census->narrowest == census->widest ||
         (reading->header.row >= 0 && sc_filled(census->table, reading->header.row) >= census->widest)) &&
            (mixes_columns(census, reading->sides[0]) || mixes_columns(census, reading->sides[1])),
        "columns of different kinds would be one list");
    sc_doubt(evidence,
             4 * census->orphans > census->rows && census->rows >= SC_TELLING_ROWS &&
                 reading->format != SC_FORMAT_GROUPS,
             "many rows seem to go on with the row above");
}

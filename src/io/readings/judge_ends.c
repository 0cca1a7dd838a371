/* Whether the rows above and under the data are titles, counts and notes, and none of those is taken for
 * data. */
#include <stdlib.h>

#include "io/readings/flaws.h"

bool sc_is_end_mark(const sc_table *table, int32_t row) {
    return sc_filled(table, row) == 1 && sc_span_among(sc_cell_text(table, row, 0), "end eof stop done");
}

/* True if its names are found nowhere else, and are not like the others. */
static bool is_foreign_row(const sc_census *census, int32_t row) {
    int32_t strangers = 0, filled = 0;
    for (int32_t side = 0; side < 2; side++) {
        const sc_name_facts *facts = sc_facts_of_cell(census, row, census->reading->sides[side].first);
        filled += facts != NULL;
        strangers += facts && facts->uses[side] <= sc_width(census->table, row) - 1 &&
                     facts->uses[!side] == 0 && facts->shape != census->sides[side].shape &&
                     census->sides[side].purity > 0.8;
    }
    const sc_span first = sc_cell_text(census->table, row, 0);
    const bool labelled = sc_span_length(first) > 1 && first.end[-1] == ':' &&
                          census->table->dialect.separator == SC_BLANKS &&
                          !strchr(sc_cell_text(census->table, census->table->rows / 2, 0).begin, ':');
    return labelled || (census->rows > SC_TELLING_ROWS && filled > 0 && strangers == filled);
}

static int32_t add_numbers_of(const char *text, int64_t *declared, int32_t count) {
    for (const char *at = text; (at = strpbrk(at, "0123456789")) && count < SC_MAX_DECLARED;
         at += strspn(at, "0123456789"))
        count += (at == text || !sc_is_letter(at[-1])) &&
                 sc_span_integer((sc_span){at, at + strspn(at, "0123456789")}, &declared[count]) &&
                 declared[count] > 2;
    return count;
}

/* Returns how many of the numbers count something that the reading finds. */
static int32_t judge_counts(const sc_census *census, const int64_t *declared, int32_t count, bool of_vertices,
                            sc_evidence *evidence) {
    const bool grouped = !sc_joins_vertices(census->reading);
    int32_t agreeing = 0;
    int64_t unnamed = 0;
    for (const int64_t *number = declared; number < declared + count; number++) {
        const bool counts_records = *number == census->links || *number == census->rows ||
                                    (grouped && *number == census->sides[0].distinct) ||
                                    (census->symmetric && 2 * *number == census->links);
        evidence->counted |= *number == census->vertices;
        agreeing += counts_records || *number == census->vertices;
        if (census->highest >= 0 && census->highest + census->has_zero <= *number &&
            *number <= 2 * census->vertices + 4 && (!counts_records || (count == 1 && of_vertices)) &&
            (!unnamed || *number < unnamed))
            unnamed = *number;
    }
    if (unnamed > census->vertices && (agreeing == count - 1 || of_vertices)) {
        evidence->declared_vertices = (int32_t)unnamed;
        agreeing++;
    }
    /* Among a few small numbers some agree by chance. */
    agreeing *= 2 * agreeing >= count && census->vertices > count + 2;
    evidence->score += 1.5 * SC_MIN(agreeing, 3);
    return agreeing;
}

/* As in "80 611" above the exams of 611 students. */
static bool opens_with_counts(const sc_census *census) {
    const sc_table *table = census->table;
    const int32_t row = census->reading->header.first_row, width = sc_width(table, row);
    int32_t agreeing = 0, strangers = 0;
    bool counts_rows = false;
    for (int32_t column = 0; column < width && width <= 3; column++) {
        const sc_name_facts *facts = sc_facts_of_cell(census, row, column);
        int64_t number = 0;
        const char *text = sc_cell_text(table, row, column).begin;
        if (!sc_span_integer((sc_span){text, text + strcspn(text, width == 1 ? " " : "")}, &number) ||
            *text == '0')
            return false;
        counts_rows |= number == census->rows - 1 && census->whole;
        strangers += !facts || !sc_cell_recurs(table, row, column);
        agreeing += number == census->rows - 1 || llabs(number - census->vertices) <= width;
    }
    const bool grouped = !sc_joins_vertices(census->reading),
               padded = *sc_cell_text(table, row + 1, 0).begin == '0' &&
                        sc_span_length(sc_cell_text(table, row + 1, 0)) >
                            sc_span_length(sc_cell_text(table, row, 0));
    return census->rows > 2 * SC_TELLING_ROWS && strangers > 0 &&
           ((counts_rows && (agreeing > 1 || grouped || (width == 1 && census->highest < 0))) ||
            (grouped && padded && width <= 3));
}

/* It matters if no edge has that vertex, or if so many rows follow whose names come nowhere else. */
static bool opens_with_lone_number(const sc_census *census) {
    const sc_header *header = &census->reading->header;
    int64_t count = 0, strangers = 0;
    if (census->lone_rows != 1 || census->reading->format != SC_FORMAT_EDGE_LIST || header->row >= 0 ||
        sc_width(census->table, header->first_row) != 1 ||
        !sc_span_integer(sc_cell_text(census->table, header->first_row, 0), &count) || count <= 2 ||
        count >= census->rows)
        return false;
    for (int32_t row = header->first_row + 1; row <= header->first_row + count; row++) {
        const sc_name_facts *facts = sc_facts_of_cell(census, row, 0);
        strangers += facts && facts->uses[0] + facts->uses[1] == 1;
    }
    return 2 * strangers > count || !sc_cell_recurs(census->table, header->first_row, 0);
}

void sc_judge_ends(const sc_census *census, const int64_t *outside, sc_evidence *evidence) {
    const sc_table *table = census->table;
    const sc_reading *reading = census->reading;
    int64_t declared[SC_MAX_DECLARED];
    int32_t count = 0, like_data = 0;
    bool of_vertices = false, of_edges = false;
    /* The rows above may be a section that follows its own count. */
    int64_t section = 0;
    const bool in_section =
        sc_width(table, 0) == 1 && sc_span_integer(sc_cell_text(table, 0, 0), &section) && section > 2 &&
        (section + 1 == reading->header.first_row || section + 2 == reading->header.first_row);
    for (; outside && outside[count]; count++)
        declared[count] = outside[count];
    for (int32_t row = 0; row < table->rows;
         row = row + 1 == reading->header.first_row || (row == 0 && reading->header.first_row == 0)
                   ? SC_MAX(reading->header.end_row, row + 1)
                   : row + 1) {
        const bool skipped = row < (in_section ? 1 : reading->header.first_row) ||
                             (row >= reading->header.end_row && census->whole);
        if (!skipped)
            continue;
        like_data += (sc_facts_of_cell(census, row, reading->sides[0].first) ||
                      (census->highest >= 0 && sc_is_numeric(sc_kind(table, row, 0))) ||
                      sc_facts_of_cell(census, row, reading->sides[1].first)) &&
                     (census->narrowest < census->widest || sc_width(table, row) == census->widest) &&
                     sc_cell(table, row, 0) != sc_cell(table, row, 1);
        for (int32_t column = 0;
             row < reading->header.first_row && column < SC_MIN(sc_width(table, row), SC_MAX_DECLARED);
             column++) {
            count = add_numbers_of(sc_cell_text(table, row, column).begin, declared, count);
            of_edges |= sc_mentions(sc_cell_text(table, row, column), "edge arc link");
            of_vertices |= sc_mentions(sc_cell_text(table, row, column), "node vertex vertices n");
        }
        evidence->score -= 0.1;
    }
    const int32_t agreeing = judge_counts(census, declared, count, of_vertices, evidence);
    evidence->score += agreeing > 0 && of_edges && sc_joins_vertices(reading) ? 3 : 0;
    evidence->score -= agreeing > 0 && agreeing >= count - 1 ? 0 : 3 * like_data;
    sc_note_flaw(evidence, SC_FATAL, opens_with_counts(census), "its first row seems to count the others");
    sc_note_flaw(evidence, SC_AMBIGUOUS, opens_with_lone_number(census),
                 "its first row could be a vertex with no edge, or a count");
    sc_doubt(evidence, is_foreign_row(census, reading->header.first_row),
             "its first row is not like the others");
    sc_doubt(
        evidence,
        table->whole && reading->header.end_row == table->rows &&
            (is_foreign_row(census, reading->header.end_row - 1) || sc_is_end_mark(table, table->rows - 1)),
        "its last row is not like the others");
}

/* A reading earns a few points for each way in which the data fit it, and loses FLAW for each thing that it
 * gets wrong. Headings add to that where their words are known. */
#include "io/readings/evidence.h"

#include <math.h>

#include "core/random.h"
#include "io/readings/census.h"
#include "io/tables/unused.h"
#include "io/tables/vocabulary.h"
#include "io/text/spelling.h"

static const double FLAW = 5;
enum { TELLING_ROWS = 4 };

static void note_flaw(sc_evidence *evidence, bool found, const char *flaw) {
    evidence->score -= found ? FLAW : 0;
    evidence->flaw = found && (!evidence->flaw || evidence->weak_flaw) ? flaw : evidence->flaw;
    evidence->weak_flaw &= !found;
}

static double share(int64_t part, int64_t whole) {
    return (double)part / (double)SC_MAX(whole, 1);
}

static sc_heading heading_of(const sc_census *census, int32_t column) {
    return sc_read_heading(
        sc_cell_text(census->table, census->reading->header ? census->reading->first_row - 1 : -1, column));
}

bool sc_is_filler_word(const char *name) {
    return sc_is_missing(sc_span_of(name)) ||
           sc_span_among(sc_span_of(name),
                         "none nil nothing - -- -1 keine aucun ninguno \xe2\x80\x93 \xe2\x80\x94");
}

bool sc_is_end_mark(const sc_table *table, int32_t row) {
    return sc_filled(table, row) == 1 && sc_span_among(sc_cell_text(table, row, 0), "end eof stop done");
}

/* A word for nothing comes alone, for someone who has nothing else, or after the last real name of a row. */
static bool stands_for_nothing(const sc_census *census, const char *word) {
    const sc_table *table = census->table;
    const sc_reading *reading = census->reading;
    const int32_t text = sc_names_find(&table->texts, word, strlen(word)),
                  side = reading->sides[0].first < reading->sides[1].first;
    const int32_t own = sc_names_find(census->names, word, strlen(word));
    const sc_columns listed = reading->sides[side];
    for (int32_t row = reading->first_row; text >= 0 && row < reading->end_row; row++)
        for (int32_t column = listed.first; column <= SC_MIN(listed.last, sc_width(table, row) - 1);
             column++) {
            const sc_name_facts *owner = sc_cell(table, row, column) == text
                                             ? sc_facts_of_cell(census, row, reading->sides[!side].first)
                                             : NULL;
            const int32_t next = column < listed.last ? sc_cell(table, row, column + 1) : SC_NO_TEXT;
            if (sc_cell(table, row, column) == text && next != SC_NO_TEXT && next != text)
                return false;
            if (owner && listed.first == listed.last &&
                (owner->uses[side] > 0 ||
                 (owner->partner[!side] != SC_NO_PARTNER && owner->partner[!side] != own)))
                return false;
        }
    return text >= 0 && (own < 0 || census->facts[own].uses[!side] == 0);
}

/* True if the pieces of the name are each found in others too, and not only in the same place. */
static bool is_unsplit_list(const sc_census *census, const char *name, const char *marks) {
    enum { NAMES_COMPARED = 150 };
    int32_t pieces = 0, known = 0;
    bool moves = false;
    for (const char *at = name; *at && pieces < 3;
         at += strcspn(at, marks), at += strspn(at, marks), pieces++) {
        char piece[64];
        const sc_span text = sc_span_trim((sc_span){at, at + strcspn(at, marks)});
        snprintf(piece, sizeof piece, "%.*s", (int)SC_MIN(sc_span_length(text), sizeof piece), text.begin);
        bool found = false;
        for (int32_t other = 0; piece[0] && other < SC_MIN(census->names->count, NAMES_COMPARED); other++) {
            const char *whole = sc_name(census->names, other),
                       *place = whole == name ? NULL : strstr(whole, piece);
            const bool there = place && (place == whole || place[-1] == ' ' || strchr(marks, place[-1])) &&
                               strchr(marks, place[strlen(piece)]);
            found |= there;
            moves |= there && (place == whole) != (at == name);
        }
        known += found && (*marks != ' ' || strpbrk(piece, "0123456789"));
    }
    return pieces >= 2 && known == pieces && moves;
}

static void judge_names(const sc_census *census, int32_t side, sc_evidence *evidence) {
    enum { LISTS_TRIED = 30 };
    const sc_side_census *own = &census->sides[side];
    int32_t tried = 0, lists = 0, twins = 0, cut_quotes = 0, negative = 0;
    for (int32_t name = 0; name < census->names->count; name++) {
        const sc_name_facts *facts = &census->facts[name];
        const char *text = sc_name(census->names, name);
        if (facts->uses[side] == 0)
            continue;
        note_flaw(evidence,
                  strchr(text, '"') && strchr(text, '"') == strrchr(text, '"') &&
                      (text[0] == '"' || !strchr(text, '"')[1]) && ++cut_quotes == 2,
                  "a quoted cell would be cut in two");
        negative += text[0] == '-' && sc_is_digit(text[1]);
        twins += facts->uses[side] > 1 && facts->follower >= 0 && facts->follower != name;
        if (tried++ < LISTS_TRIED && facts->number < 0)
            lists += is_unsplit_list(census, text, strpbrk(text, ",;|:\n") ? ",;|:\n" : " ");
        note_flaw(evidence,
                  facts->number < 0 && sc_is_filler_word(text) && strcmp(text, "-1") != 0 &&
                      stands_for_nothing(census, text),
                  "a word that seems to stand for nothing would be a name");
    }
    const int32_t strays = own->distinct - own->numbers;
    note_flaw(evidence,
              own->numbers >= 3 && strays > 0 &&
                  strays <= SC_MAX(own->numbers >= 8 ? 4 : 2, own->distinct / 8) &&
                  negative == (negative > 0),
              "most names are numbers, but a few are not");
    note_flaw(evidence, lists >= 2 && 4 * lists >= SC_MIN(tried, LISTS_TRIED),
              "its cells seem to be lists of names");
    note_flaw(evidence,
              twins >= 3 && 5 * twins >= 2 * own->recurring && census->links > 2 * (int64_t)census->rows &&
                  own->numbers < own->distinct,
              "names seem to be cut in two");
    evidence->score += own->purity;
}

static bool is_person(sc_meaning meaning) {
    return meaning == SC_MEANS_LEARNER || meaning == SC_MEANS_PERSON;
}

static bool is_taken(sc_meaning meaning) {
    return meaning == SC_MEANS_COURSE || meaning == SC_MEANS_ACTIVITY;
}

static void judge_edges(const sc_census *census, sc_evidence *evidence) {
    const sc_reading *reading = census->reading;
    const sc_side_census *first = &census->sides[0], *second = &census->sides[1];
    const sc_heading a = heading_of(census, reading->sides[0].first),
                     b = heading_of(census, reading->sides[1].first);
    const int32_t fewer = SC_MIN(first->distinct, second->distinct),
                  more = SC_MAX(first->distinct, second->distinct);
    const bool named = sc_names_both_ends(&a, &b) || sc_names_both_ends(&b, &a) || sc_same_series(&a, &b) ||
                       b.meaning == SC_MEANS_NEIGHBOUR ||
                       (a.meaning == SC_MEANS_NEIGHBOUR && reading->steps.path[0]) ||
                       (census->table->dialect.link && census->table->dialect.link[0] != ':');
    const bool listed = reading->format == SC_FORMAT_ADJACENCY_LIST,
               numbers = first->numbers + second->numbers == first->distinct + second->distinct;
    const bool by_lines = reading->sides[0].first < SC_NO_COLUMN ||
                          (reading->steps.path[0] && reading->sides[0].first == 0 && census->has_zero);
    const bool repeats = census->rows >= TELLING_ROWS && fewer > 1 && first->joining + second->joining > 0;
    const bool lopsided = census->table->whole && first->distinct >= 4 * second->distinct &&
                          2 * census->links >= 3 * (int64_t)first->distinct && census->widest == 2;
    evidence->score +=
        3.5 * share(census->overlap, fewer) + 3 * named + 3 * census->symmetric +
        (census->one_way && numbers ? fmin((double)census->links / 4, by_lines ? 4 : 1.5) : 0) +
        1.5 * share(census->distinct_links, census->links) - 10 * share(census->loops, census->links);
    if (listed)
        evidence->score += first->distinct == census->rows ? 0.5 : -2.5;
    if (repeats && !named && (census->overlap == 0 || lopsided)) {
        /* Without headings, two sides that are about even may well be those of a bipartite graph. */
        /* Nor does a user or an author have to be a student. */
        const bool known_kinds = a.meaning == SC_MEANS_PERSON && b.meaning != SC_MEANS_NOTHING;
        const bool plain =
            known_kinds ? false
            : reading->header
                ? census->distinct_links < (int64_t)fewer * more
                : census->rows >= 12 && census->distinct_links < (int64_t)fewer * more &&
                      (numbers ? lopsided && census->overlap == 0 : 10 * more >= 13 * fewer || listed);
        const bool first_flaw = !evidence->flaw;
        note_flaw(evidence, true, "its two columns look like different kinds of thing");
        evidence->weak_flaw = first_flaw && !plain;
    }
    if (census->rows >= TELLING_ROWS && !named && census->vertices == 2 * census->links) {
        const bool first_flaw = !evidence->flaw;
        note_flaw(evidence, true, "no name would be in two conflicts");
        evidence->weak_flaw =
            first_flaw && census->widest == 2 && !reading->steps.path[0] && !reading->header;
    }
    note_flaw(evidence,
              by_lines && !census->symmetric && !census->one_way &&
                  (census->loops > 0 || 2 * census->overlap < first->distinct || census->rows < 12 ||
                   first->distinct > 2 * second->distinct),
              "the lists do not fit the numbers of their lines");
    note_flaw(evidence,
              !named && fewer <= 3 && census->rows >= 8 && (first->numbers == 0) != (second->numbers == 0),
              "one column seems to be a tag");
    evidence->edges = (double)census->links;
}

static void judge_groups(const sc_census *census, sc_evidence *evidence) {
    const sc_reading *reading = census->reading;
    const sc_side_census *groups = &census->sides[0], *vertices = &census->sides[1];
    const sc_meaning owner = heading_of(census, reading->sides[0].first).meaning,
                     member = heading_of(census, reading->sides[1].first).meaning;
    int32_t keys = 0;
    evidence->score +=
        1.5 * share(groups->joining, groups->distinct) + share(vertices->joining, vertices->distinct) +
        1.5 * share(census->distinct_links, census->links) +
        (groups->distinct > vertices->distinct ? 1.5 : 0) + 2 * (is_person(owner) + is_taken(member)) -
        2.5 * (is_taken(owner) + is_person(member)) -
        2 * ((owner >= SC_MEANS_DETAIL) + (member >= SC_MEANS_DETAIL));
    /* The start of a long file shows only some of its groups. */
    if (groups->distinct >=
            (census->table->whole && census->table->rows <= SC_JUDGED_ROWS ? 4 : 2) * vertices->distinct &&
        groups->distinct >= 50 && vertices->distinct >= 12)
        evidence->score += 2.5;
    /* People share names, but not numbers. */
    evidence->score -= owner == SC_MEANS_LABEL;
    if (reading->format == SC_FORMAT_GROUPS) {
        for (int32_t row = reading->first_row; row < reading->end_row; row++) {
            const sc_name_facts *first = sc_facts_of_cell(census, row, reading->sides[1].first);
            keys += first && first->uses[1] == 1;
        }
        evidence->score += (census->narrowest < census->widest ? 1 : -1) -
                           8 * (1 - share(census->distinct_links, census->links));
        note_flaw(evidence, census->widest == 2 && census->narrowest == 2, "its rows are pairs");
        note_flaw(evidence, keys == census->rows && keys >= TELLING_ROWS,
                  "the first cell of a row seems to name the row");
    } else if (census->overlap > 0) {
        /* If both were numbered alike, some group would have the member of its own number. */
        evidence->score -=
            1.5 + (census->loops == 0 ? fmin(2, share(census->links * census->overlap,
                                                      (int64_t)groups->distinct * vertices->distinct))
                                      : 0);
        note_flaw(evidence, census->one_way && census->highest >= 0 && census->links >= 2 * TELLING_ROWS,
                  "each group would have a lower number than its members, or each a higher");
        note_flaw(evidence, groups->numbers == 0 && 5 * census->overlap > vertices->distinct,
                  "the same names would be groups and vertices");
    } else {
        evidence->score += 1;
    }
    note_flaw(evidence, groups->joining == 0 && census->rows >= TELLING_ROWS, "nothing would conflict");
    for (int32_t name = 0; name < census->names->count; name++)
        evidence->edges += pow(census->facts[name].uses[0], 2) / 2;
}

static bool counts_the_rest(const sc_census *census, int32_t column) {
    int64_t number = 0;
    for (int32_t row = census->reading->first_row; row < census->reading->end_row; row++)
        if (!sc_span_integer(sc_cell_text(census->table, row, column), &number) ||
            number != sc_width(census->table, row) - column - 1)
            return false;
    return census->rows >= 3 && census->narrowest < census->widest;
}

/* A column that is left out should not look like more vertices. */
static void judge_unused(const sc_census *census, int32_t column, sc_evidence *evidence) {
    const sc_reading *reading = census->reading;
    const sc_heading heading = heading_of(census, column);
    int32_t filled = 0, known = 0, alike = 0, numbers = 0, echoes = 0;
    for (int32_t row = reading->first_row; row < reading->end_row; row++) {
        const int32_t text = sc_cell(census->table, row, column);
        if (sc_kind(census->table, row, column) <= SC_CELL_MISSING)
            continue;
        filled++;
        known += sc_facts_of_cell(census, row, column) != NULL;
        alike += sc_shape_of(sc_name(&census->table->texts, text)) == census->sides[1].shape;
        numbers += sc_is_numeric(sc_kind(census->table, row, column));
        echoes += text == sc_cell(census->table, row, reading->sides[0].first) ||
                  text == sc_cell(census->table, row, reading->sides[1].first);
    }
    const bool beyond = column > SC_MAX(reading->sides[0].last, reading->sides[1].last),
               nameless = !heading.text[0];
    const bool like_vertices =
        numbers == filled
            ? nameless && beyond && census->widest > SC_MAX(census->narrowest, 2) + 1 && 2 * known > filled
            : (4 * known >= filled ||
               (nameless && beyond && (known > 0 || filled < census->rows) && alike == filled)) &&
                  heading.meaning < SC_MEANS_DETAIL;
    note_flaw(evidence, filled > 0 && like_vertices && 4 * echoes < filled,
              "a column that looks like more vertices would be left out");
    evidence->score -=
        nameless && census->narrowest < census->widest ? 4 * share(filled, filled + census->links) : 0;
    evidence->score -= filled > 0 && heading.meaning == SC_MEANS_NOTHING ? 0.2 : 0;
}

static bool mixes_headings(const sc_census *census, sc_columns columns) {
    const sc_heading first = heading_of(census, columns.first),
                     second = heading_of(census, columns.first + 1);
    return columns.last > columns.first && columns.first >= 0 && first.text[0] && second.text[0] &&
           first.meaning != SC_MEANS_NOTHING && !sc_same_series(&first, &second);
}

static void judge_columns(const sc_census *census, sc_evidence *evidence) {
    const sc_reading *reading = census->reading;
    bool flawed = false;
    for (int32_t column = 0; column < SC_MIN(census->widest, SC_JUDGED_COLUMNS) && !flawed; column++) {
        const bool used = sc_is_among(reading->sides[0], column) || sc_is_among(reading->sides[1], column);
        const double before = evidence->score;
        if (column < 3 && counts_the_rest(census, column)) {
            note_flaw(evidence, used, "a column seems to count the cells after it");
            evidence->score += used ? 0 : 3;
        } else if (!used && !(column == 0 && reading->steps.path[0])) {
            judge_unused(census, column, evidence);
        }
        flawed = evidence->score < before - FLAW / 2;
    }
    note_flaw(evidence,
              census->narrowest == census->widest &&
                  (mixes_headings(census, reading->sides[0]) || mixes_headings(census, reading->sides[1])),
              "columns with different headings would be one list");
    note_flaw(evidence,
              4 * census->orphans > census->rows && census->rows >= TELLING_ROWS &&
                  reading->format != SC_FORMAT_GROUPS,
              "many rows seem to go on with the row above");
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
    return census->rows > TELLING_ROWS && filled > 0 && strangers == filled;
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

static void judge_ends(const sc_census *census, const int64_t *outside, sc_evidence *evidence) {
    const sc_table *table = census->table;
    const sc_reading *reading = census->reading;
    int64_t declared[SC_MAX_DECLARED];
    int32_t count = 0, like_data = 0;
    bool of_vertices = false, of_edges = false;
    for (; outside && outside[count]; count++)
        declared[count] = outside[count];
    for (int32_t row = 0; row < table->rows;
         row = row + 1 == reading->first_row || (row == 0 && reading->first_row == 0)
                   ? SC_MAX(reading->end_row, row + 1)
                   : row + 1) {
        const bool skipped = row < reading->first_row ||
                             (row >= reading->end_row && table->whole && table->rows <= SC_JUDGED_ROWS);
        if (!skipped)
            continue;
        like_data += (sc_facts_of_cell(census, row, reading->sides[0].first) ||
                      (census->highest >= 0 && sc_is_numeric(sc_kind(table, row, 0))) ||
                      sc_facts_of_cell(census, row, reading->sides[1].first)) &&
                     (census->narrowest < census->widest || sc_width(table, row) == census->widest) &&
                     sc_cell(table, row, 0) != sc_cell(table, row, 1);
        for (int32_t column = 0;
             row < reading->first_row && column < SC_MIN(sc_width(table, row), SC_MAX_DECLARED); column++) {
            count = add_numbers_of(sc_cell_text(table, row, column).begin, declared, count);
            of_edges |= sc_mentions(sc_cell_text(table, row, column), "edge arc link");
            of_vertices |= sc_mentions(sc_cell_text(table, row, column), "node vertex vertices n");
        }
        evidence->score -= 0.1;
    }
    const int32_t agreeing = judge_counts(census, declared, count, of_vertices, evidence);
    evidence->score += agreeing > 0 && of_edges && sc_joins_vertices(reading) ? 3 : 0;
    evidence->score -= agreeing > 0 && agreeing >= count - 1 ? 0 : 3 * like_data;
    note_flaw(evidence, is_foreign_row(census, reading->first_row), "its first row is not like the others");
    note_flaw(evidence,
              table->whole && reading->end_row == table->rows &&
                  (is_foreign_row(census, reading->end_row - 1) || sc_is_end_mark(table, table->rows - 1)),
              "its last row is not like the others");
}

bool sc_judge_reading(const sc_table *table, const sc_reading *reading, const int64_t *declared,
                      sc_cell_names *names, sc_evidence *evidence) {
    sc_reading start = *reading;
    sc_pairs pairs;
    sc_census census = {0};
    start.end_row = SC_MIN(reading->end_row, SC_JUDGED_ROWS);
    *evidence = (sc_evidence){0};
    const bool counted = sc_find_pairs(table, &start, names, &pairs) &&
                         sc_take_census(&census, table, &start, &names->names, &pairs);
    if (counted) {
        judge_columns(&census, evidence);
        judge_ends(&census, declared, evidence);
        judge_names(&census, 0, evidence);
        judge_names(&census, 1, evidence);
        const char *ignored = pairs.ignored ? sc_name(&names->names, pairs.ignored_name) : NULL;
        note_flaw(evidence,
                  ignored && sc_shape_of(ignored) == census.sides[1].shape && strlen(ignored) < 3 &&
                      !stands_for_nothing(&census, ignored),
                  "a name would be taken for a missing value");
        (sc_joins_vertices(reading) ? judge_edges : judge_groups)(&census, evidence);
        evidence->score -=
            census.vertices < 3 || census.sides[0].distinct < 2 || census.links == 0 ? FLAW : 0;
        for (const sc_name_facts *facts = census.facts; facts < census.facts + names->names.count; facts++)
            evidence->digest += facts->uses[0] + facts->uses[1]
                                    ? sc_mix(((uint64_t)facts->uses[0] << 32) + (uint64_t)facts->uses[1] * 2 +
                                             sc_joins_vertices(reading))
                                    : 0;
    }
    sc_arena_free(&census.arena);
    sc_int_list_free(&pairs.numbers);
    return counted;
}

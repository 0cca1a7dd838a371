/* Whether the two sides are what the reading takes them for: ends of edges, or groups and members. */
#include <math.h>

#include "io/readings/details.h"
#include "io/readings/flaws.h"
#include "io/readings/headings.h"

/* The root of a tree has no row, so this is no list of parents; and a graph has few gaps in its numbers. */
static bool has_a_value_for_each_vertex(const sc_census *census) {
    const sc_reading *reading = census->reading;
    const int32_t values = census->sides[1].distinct;
    int64_t last = 0;
    const bool labels = census->overlap == values && values > 1 && 4 * values <= census->rows,
               amounts = sc_span_integer(sc_cell_text(census->table, reading->header.end_row - 1,
                                                      reading->sides[0].first),
                                         &last) &&
                         last + census->has_zero == census->rows &&
                         4 * census->highest > 5 * (int64_t)census->vertices;
    return census->whole && census->rows >= 12 && census->sides[0].distinct == census->rows &&
           (labels || amounts);
}

void sc_judge_edges(const sc_census *census, sc_evidence *evidence) {
    const sc_reading *reading = census->reading;
    const sc_side_census *first = &census->sides[0], *second = &census->sides[1];
    const sc_heading a = *sc_heading_in(census, reading->sides[0].first),
                     b = *sc_heading_in(census, reading->sides[1].first);
    const int32_t fewer = SC_MIN(first->distinct, second->distinct),
                  more = SC_MAX(first->distinct, second->distinct);
    const bool named = reading->headed || sc_names_both_ends(&a, &b) || sc_names_both_ends(&b, &a) ||
                       sc_same_series(&a, &b) || b.meaning == SC_MEANS_NEIGHBOUR ||
                       (a.meaning == SC_MEANS_NEIGHBOUR && reading->steps.path[0]) ||
                       (census->table->dialect.link && census->table->dialect.link[0] != ':');
    const bool listed = reading->format == SC_FORMAT_ADJACENCY_LIST,
               numbers = first->numbers + second->numbers == first->distinct + second->distinct;
    const bool by_lines = reading->sides[0].first < SC_NO_COLUMN ||
                          (reading->steps.path[0] && reading->sides[0].first == 0 && census->has_zero);
    const bool repeats = census->rows >= SC_TELLING_ROWS && fewer > 1 && first->joining + second->joining > 0;
    const bool lopsided = census->table->whole && first->distinct >= 4 * second->distinct &&
                          2 * census->links >= 3 * (int64_t)first->distinct && census->widest == 2;
    evidence->score +=
        3.5 * sc_share(census->overlap, fewer) + 3 * named + 3 * census->symmetric +
        (census->one_way && numbers ? fmin((double)census->links / 4, by_lines ? 4 : 1.5) : 0) +
        1.5 * sc_share(census->distinct_links, census->links) - 10 * sc_share(census->loops, census->links);
    if (listed)
        evidence->score += first->distinct == census->rows ? 0.5 : -2.5;
    /* Without headings, two sides that are about even may well be those of a bipartite graph. */
    const bool headed = reading->header.row >= 0,
               plain = census->distinct_links < (int64_t)fewer * more &&
                       (headed || (census->rows >= 12 && (numbers ? lopsided && census->overlap == 0
                                                                  : 10 * more >= 13 * fewer || listed)));
    sc_note_flaw(evidence,
                 a.meaning == SC_MEANS_PERSON && b.meaning && b.meaning != a.meaning ? SC_AMBIGUOUS
                 : plain                                                             ? SC_DOUBTFUL
                                                                                     : SC_WEAK,
                 repeats && !named && !reading->of_edges && (census->overlap == 0 || lopsided),
                 "its two columns look like different kinds of thing");
    sc_note_flaw(evidence, census->widest == 2 && !reading->steps.path[0] && !headed ? SC_WEAK : SC_DOUBTFUL,
                 census->rows >= SC_TELLING_ROWS && !named && census->vertices == 2 * census->links,
                 "no name would be in two conflicts");
    sc_note_flaw(
        evidence, SC_FATAL,
        !named &&
            (first->distinct == census->rows || (census->overlap == 0 && b.meaning >= SC_MEANS_DETAIL)) &&
            !listed && b.pure && b.meaning != a.meaning &&
            (b.meaning == SC_MEANS_LABEL || b.meaning >= SC_MEANS_DETAIL || sc_counts_people(&b)),
        "it describes the vertices, and has no conflicts; use the file of edges or enrolments");
    sc_note_flaw(evidence, SC_AMBIGUOUS,
                 !headed && census->rows > 2 && reading->header.first_row == 0 &&
                     sc_file_is(census->table->file, "csv xlsx") &&
                     sc_is_default_header(census->table, 0, 0) && census->whole &&
                     !sc_cell_recurs(census->table, 0, 0) && !listed,
                 "its first row could be an edge, or the headings 0 and 1 that pandas writes");
    sc_note_flaw(evidence, SC_AMBIGUOUS, !named && !listed && has_a_value_for_each_vertex(census),
                 "it seems to give each vertex a label or an amount, and no edges");
    sc_doubt(evidence,
             by_lines && !census->symmetric && !census->one_way &&
                 (census->loops > 0 || 2 * census->overlap < first->distinct || census->rows < 12 ||
                  first->distinct > 2 * second->distinct),
             "the lists do not fit the numbers of their lines");
    sc_doubt(evidence,
             !named && census->overlap == 0 && !reading->split[0] &&
                 sc_find_split(census->table, &reading->header, reading->sides[1].first, -1, false),
             "its cells seem to be lists of names");
    sc_doubt(evidence,
             !named && fewer <= 3 && census->rows >= 8 && (first->numbers == 0) != (second->numbers == 0),
             "one column seems to be a tag");
}

static void judge_rows_as_groups(const sc_census *census, sc_evidence *evidence) {
    const sc_reading *reading = census->reading;
    int32_t keys = 0;
    for (int32_t row = reading->header.first_row; row < reading->header.end_row; row++) {
        const sc_name_facts *first = sc_facts_of_cell(census, row, reading->sides[1].first);
        keys += first && first->uses[1] == 1;
    }
    evidence->score +=
        3 * (reading->steps.path[0] && sc_heading_in(census, 0)->meaning == SC_MEANS_NEIGHBOUR) +
        (census->narrowest < census->widest ? 1 : -1) -
        8 * (1 - sc_share(census->distinct_links, census->links));
    sc_doubt(evidence,
             census->widest == 2 &&
                 (census->narrowest == 2 ||
                  (census->lone_rows == 1 && sc_width(census->table, reading->header.first_row) == 1 &&
                   !sc_file_is(census->table->file, "stu"))),
             "its rows are pairs");
    sc_doubt(evidence, keys == census->rows && keys >= SC_TELLING_ROWS,
             "the first cell of a row seems to name the row");
}

/* People share names, but not numbers. A record has a better name than its place. */
static double points_for_names(const sc_census *census) {
    const sc_reading *reading = census->reading;
    const sc_heading *above = sc_heading_in(census, reading->sides[0].first);
    const sc_span group = sc_cell_text(census->table, reading->header.first_row, reading->sides[0].first),
                  vertex = sc_cell_text(census->table, reading->header.first_row, reading->sides[1].first);
    const bool by_place = reading->steps.path[0] && reading->sides[1].first == 0 &&
                          census->sides[1].numbers == census->sides[1].distinct,
               by_name = above->says_name ||
                         (reading->format == SC_FORMAT_MEMBERSHIPS && reading->header.row >= 0 &&
                          !above->meaning && !strpbrk(group.begin, "0123456789"));
    return 1.5 * (sc_is_student_id(group) - sc_is_student_id(vertex)) - by_name -
           by_place * (sc_heading_in(census, 1)->text[0] ? 2.5 : 1);
}

void sc_judge_groups(const sc_census *census, sc_evidence *evidence) {
    const sc_reading *reading = census->reading;
    const sc_side_census *groups = &census->sides[0], *vertices = &census->sides[1];
    const sc_heading *above = sc_heading_in(census, reading->sides[0].first);
    const sc_meaning member = sc_heading_in(census, reading->sides[1].first)->meaning,
                     owner = sc_rank_as_people(above) == 1 && !sc_means_people(member) ? SC_MEANS_PERSON
                                                                                       : above->meaning;
    evidence->score += 1.5 * sc_share(groups->joining, groups->distinct) +
                       sc_share(vertices->joining, vertices->distinct) +
                       4 * sc_share(census->distinct_links, census->links) - 2.5 +
                       (groups->distinct > vertices->distinct ? 1.5 : 0) +
                       2 * (sc_means_people(owner) + sc_means_taken(member)) -
                       2.5 * (sc_means_taken(owner) + sc_means_people(member)) -
                       2 * ((owner >= SC_MEANS_DETAIL) + (member >= SC_MEANS_DETAIL));
    /* The start of a long file shows only some of its groups. */
    if (groups->distinct >= (census->whole ? 4 : 2) * vertices->distinct && groups->distinct >= 50 &&
        vertices->distinct >= 12)
        evidence->score += 2.5;
    evidence->score += points_for_names(census);
    sc_doubt(evidence,
             sc_counts_people(above) && groups->numbers == groups->distinct && vertices->joining == 0 &&
                 census->links == census->rows,
             "head counts would be the groups");
    if (reading->format == SC_FORMAT_GROUPS) {
        judge_rows_as_groups(census, evidence);
    } else if (census->overlap > 0) {
        /* If both were numbered alike, some group would have the member of its own number. */
        evidence->score -=
            1.5 + (census->loops == 0 ? fmin(2, sc_share(census->links * census->overlap,
                                                         (int64_t)groups->distinct * vertices->distinct))
                                      : 0);
        sc_doubt(evidence, census->one_way && census->highest >= 0 && census->links >= 2 * SC_TELLING_ROWS,
                 "each group would have a lower number than its members, or each a higher");
        sc_doubt(evidence, groups->numbers == 0 && 5 * census->overlap > vertices->distinct,
                 "the same names would be groups and vertices");
    } else {
        evidence->score += 1;
    }
    const sc_meaning of_records =
        reading->steps.path[0] ? sc_heading_in(census, 0)->meaning : SC_MEANS_NOTHING;
    sc_doubt(evidence,
             (of_records == SC_MEANS_VERTEX || sc_means_taken(of_records)) && reading->sides[1].first > 0 &&
                 member != SC_MEANS_COURSE && vertices->distinct < census->rows,
             "the records would not be the vertices");
    sc_doubt(evidence, groups->joining == 0 && census->whole && census->rows >= SC_TELLING_ROWS,
             "nothing would conflict");
    sc_doubt(evidence, member >= SC_MEANS_DETAIL && sc_heading_in(census, reading->sides[1].first)->pure,
             "a detail would be the vertices");
}

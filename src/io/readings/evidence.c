#include "io/readings/evidence.h"

#include "core/random.h"
#include "io/readings/flaws.h"

static const double HEADED = 4;

static bool looks_like_code(const char *name) {
    return !strpbrk(name, "([{") != !strpbrk(name, ")]}") ||
           sc_span_among(sc_span_of(name), "= := : | {} - -> -- --> ---") || sc_begins_with(name, "{'");
}

static void judge_names(const sc_census *census, int32_t side, sc_evidence *evidence) {
    const sc_side_census *own = &census->sides[side];
    const sc_pairs *pairs = census->pairs;
    int32_t twins = 0, cut_quotes = 0, negative = 0, strays = 0, code = 0, short_names = 0, fractions = 0,
            lists = 0, labels = 0;
    bool inseparable = false, coded = false;
    for (int32_t name = 0; name < census->names->count; name++) {
        const sc_name_facts *facts = &census->facts[name];
        const char *text = sc_name(census->names, name), *quote = strchr(text, '"');
        if (facts->uses[side] == 0)
            continue;
        cut_quotes += quote && quote == strrchr(text, '"') && (quote == text || !quote[1]);
        negative += text[0] == '-' && sc_is_digit(text[1]);
        twins += facts->uses[side] > 1 && facts->follower >= 0 && facts->follower != name;
        inseparable |= facts->uses[side] > 2 && facts->follower >= 0 && facts->follower != name &&
                       !strpbrk(text, "0123456789");
        coded |= strpbrk(text, "0123456789") != NULL;
        strays += facts->number < 0 && !sc_is_digit(*text);
        code += facts->number < 0 && looks_like_code(text) ? facts->uses[side] : 0;
        labels += text[0] && text[strlen(text) - 1] == ':';
        short_names += facts->number < 0 && strlen(text) < 3 && !strpbrk(text, "0123456789");
        fractions += facts->number < 0 && sc_kind_of_text(sc_span_of(text)) == SC_CELL_FRACTION;
        lists += strpbrk(text, ";|\n") || strchr(text, '#') != strrchr(text, '#') ||
                 (strchr(text, ',') != strrchr(text, ',') && !strpbrk(text, "([")) ||
                 (side == 1 && strchr(text, '\t'));
    }
    sc_doubt(evidence, labels > 2 && 2 * labels > own->distinct, "a colon would be part of the names");
    sc_doubt(evidence, cut_quotes >= 2, "a quoted cell would be cut in two");
    sc_doubt(evidence,
             own->numbers >= 3 && strays > 0 &&
                 strays <= SC_MAX(own->numbers >= 8 ? 4 : 2, own->distinct / 8) && negative == (negative > 0),
             "most names are numbers, but a few are not");
    sc_doubt(evidence, lists >= 2 && 4 * lists >= own->distinct, "its cells seem to be lists of names");
    sc_doubt(
        evidence,
        ((twins >= 3 && 5 * twins >= 2 * own->recurring) ||
         ((inseparable || (census->narrowest >= 2 && census->widest <= 4 && !coded)) &&
          census->table->dialect.separator == SC_BLANKS && census->reading->format == SC_FORMAT_GROUPS)) &&
            census->links > 2 * (int64_t)census->rows && own->numbers < own->distinct,
        "names seem to be cut in two");
    sc_note_flaw(evidence, SC_FATAL,
                 (code > 1 || (code > 0 && census->rows < SC_TELLING_ROWS)) &&
                     (10 * code >= census->rows || census->table->dialect.separator == SC_BLANKS),
                 "this looks like code, or data in a format that is not supported");
    sc_note_flaw(evidence, SC_FATAL,
                 2 * fractions > own->distinct && 4 * census->overlap <= own->distinct &&
                     (own->recurring < own->distinct / 2 + 1 || negative > 1 ||
                      (side == 0 && !sc_joins_vertices(census->reading))),
                 "its columns hold measurements or coordinates, not vertices");
    const char *ignored = pairs->ignored ? sc_name(census->names, pairs->ignored_name) : "";
    sc_note_flaw(evidence, SC_AMBIGUOUS,
                 (side == 1 || sc_joins_vertices(census->reading)) &&
                     census->reading->sides[1].first == census->reading->sides[1].last &&
                     sc_is_letter(*ignored) && strlen(ignored) < 3 && 2 * short_names > own->distinct,
                 "a word for a missing value looks like the other names");
    evidence->score += own->purity;
}

/* What tables with no telling headings usually are. */
static int32_t usualness_of(const sc_census *census) {
    const sc_table *table = census->table;
    const sc_reading *reading = census->reading;
    const char *link = table->dialect.link;
    const bool of_students = sc_file_is(table->file, "stu"), ragged = census->narrowest < census->widest;
    const bool linked = link && (*link == ':' || (strchr(link, '>') && census->widest > 2 && ragged));
    if (reading->format == SC_FORMAT_GROUPS) {
        const bool padded = *sc_cell_text(table, reading->header.first_row, 0).begin == '0' &&
                            sc_kind(table, reading->header.first_row, 0) != SC_CELL_ZERO;
        /* The exams of a student are sorted or padded alike, and there are more students than exams. */
        return of_students ? 4
                           : 2 * (ragged && census->widest > 3 && census->rows > census->vertices &&
                                  (census->ascending || (padded && census->highest >= 0)));
    }
    if (reading->format == SC_FORMAT_MEMBERSHIPS)
        return 5 *
               (of_students && !ragged && census->widest == 2 && !(census->ascending && census->overlap > 0));
    if (reading->sides[0].first < SC_NO_COLUMN)
        return 3 * (census->symmetric && census->loops == 0 && census->links > 2 && census->whole &&
                    (census->widest > 2 || ragged));
    if (reading->sides[1].last == SC_LAST_COLUMN)
        return 3 * (sc_file_is(table->file, "adjlist adj") ||
                    (linked && (census->overlap > 0 || census->rows < 2)) ||
                    (census->lists_agree && census->widest > 2));
    return !linked && !of_students && census->links > 0;
}

bool sc_judge_reading(const sc_table *table, const sc_reading *reading, const int64_t *declared,
                      sc_evidence *evidence) {
    sc_reading start = *reading;
    sc_cell_names names = {.names.few = true};
    sc_pairs pairs;
    sc_census census = {0};
    start.header.end_row = SC_MIN(reading->header.end_row, SC_JUDGED_ROWS);
    *evidence = (sc_evidence){0};
    const bool counted = sc_find_pairs(table, &start, &names, &pairs) &&
                         sc_take_census(&census, table, &start, &names.names, &pairs);
    if (counted) {
        sc_judge_columns(&census, evidence);
        sc_judge_ends(&census, declared, evidence);
        judge_names(&census, 0, evidence);
        judge_names(&census, 1, evidence);
        evidence->score += reading->headed ? HEADED : 0;
        evidence->usualness = usualness_of(&census);
        (sc_joins_vertices(reading) ? sc_judge_edges : sc_judge_groups)(&census, evidence);
        evidence->score -=
            census.vertices < 3 || census.sides[0].distinct < 2 || census.links == 0 ? SC_FLAW_COST : 0;
        for (const sc_name_facts *facts = census.facts; facts < census.facts + names.names.count; facts++)
            evidence->digest += facts->uses[0] + facts->uses[1]
                                    ? sc_mix(((uint64_t)facts->uses[0] << 32) + (uint64_t)facts->uses[1] * 2 +
                                             sc_joins_vertices(reading))
                                    : 0;
    }
    sc_arena_free(&census.arena);
    sc_int_list_free(&pairs.numbers);
    sc_free_cell_names(&names);
    return counted;
}

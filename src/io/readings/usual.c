#include "io/readings/usual.h"

#include <math.h>

#include "io/readings/details.h"
#include "io/readings/flags.h"
#include "io/readings/headings.h"

/* With --format, the headings may still say which columns it applies to. */
static int32_t fit_to_format(sc_layout *layouts, int32_t count, sc_format asked) {
    int32_t kept = 0;
    for (sc_layout *layout = layouts; layout < layouts + count; layout++) {
        const bool two_columns = layout->sides[1].first == layout->sides[1].last;
        if (two_columns && asked != SC_FORMAT_GROUPS)
            layout->format = asked;
        if (layout->format == asked ||
            (asked == SC_FORMAT_GROUPS && layout->format == SC_FORMAT_MEMBERSHIPS && !two_columns))
            layouts[kept++] = *layout;
    }
    return kept;
}

static sc_layout layout_by_position(const sc_column_census *columns, sc_format format) {
    /* An index of names owns its row. */
    const bool owned = format == SC_FORMAT_MEMBERSHIPS || format == SC_FORMAT_ADJACENCY_LIST;
    const int32_t first = sc_has_row_numbers(columns) &&
                          !(owned && (columns->columns[0].words > 0 || sc_is_unique(&columns->columns[1]) ||
                                      columns->header->row < 0));
    const bool pairs = format == SC_FORMAT_EDGE_LIST ||
                       (format == SC_FORMAT_MEMBERSHIPS && !sc_is_unique(&columns->columns[first]));
    return format == SC_FORMAT_GROUPS
               ? (sc_layout){format, {sc_one_column(SC_NO_COLUMN), sc_all_columns_from(first)}}
               : (sc_layout){format,
                             {sc_one_column(first),
                              pairs ? sc_one_column(first + 1) : sc_all_columns_from(first + 1)}};
}

/* Two columns that share many names, and seldom within a row. */
static bool look_like_ends(const sc_column_census *census, int32_t a, int32_t b) {
    enum { TELLING_ROWS = 8 };
    const sc_column *first = &census->columns[a], *second = &census->columns[b];
    const int32_t shared = sc_columns_overlap(census, sc_column_bit(a), sc_column_bit(b));
    int32_t loops = 0;
    for (int32_t row = census->header->first_row; row < census->header->end_row; row++)
        loops += sc_cell(census->table, row, a) == sc_cell(census->table, row, b);
    const sc_heading *headings = census->header->headings;
    const bool of_one_thing = headings[a].says_name && headings[b].says_name && headings[a].ordinal < 0;
    return !of_one_thing && shared >= 2 && 3 * shared >= SC_MAX(first->distinct, second->distinct) &&
           first->fractions + second->fractions == 0 &&
           (first->words > 0 ? 4 * loops < census->rows
                             : loops == 0 && census->rows >= TELLING_ROWS && first->distinct >= 4);
}

static int32_t list_plain_layouts(const sc_column_census *columns, sc_layout *layouts) {
    enum { FURTHEST = 6 };
    static const sc_format FORMATS[] = {SC_FORMAT_EDGE_LIST, SC_FORMAT_ADJACENCY_LIST, SC_FORMAT_GROUPS,
                                        SC_FORMAT_MEMBERSHIPS};
    int32_t count = 0;
    for (; count < 3 + sc_file_is(columns->table->file, "stu"); count++)
        layouts[count] = layout_by_position(columns, FORMATS[count]);
    for (int32_t from = SC_LINES_FROM_1;
         from <= SC_LINES_FROM_0 && columns->columns[0].words == 0 && columns->header->first_row == 0; from++)
        layouts[count++] =
            (sc_layout){SC_FORMAT_ADJACENCY_LIST, {sc_one_column(from), sc_all_columns_from(0)}};
    /* The ends may be elsewhere if the usual two have no name in common, or if the first only counts the
     * rows. */
    const int32_t first = layouts[0].sides[0].first;
    const bool apart = !sc_columns_overlap(columns, sc_column_bit(first), sc_column_bit(first + 1)),
               counts = sc_is_unique(&columns->columns[first]) && columns->columns[first].words == 0 &&
                        4 * columns->columns[first + 1].distinct < 3 * columns->rows;
    for (int32_t a = first + !apart; (apart || counts) && a < FURTHEST; a++)
        for (int32_t b = SC_MAX(a + 1, first + 2); b < SC_MIN(columns->width, FURTHEST); b++)
            if (look_like_ends(columns, a, b))
                layouts[count++] = (sc_layout){SC_FORMAT_EDGE_LIST, {sc_one_column(a), sc_one_column(b)}};
    return count;
}

static sumcolor_status layout_by_flags(const sc_reader *reader, const sc_table *table, sc_reading *reading,
                                       sc_layout *layout) {
    const sumcolor_status status = sc_parse_sides(reader->settings, table, reading);
    const sc_heading *first = sc_heading_of(&reading->header, reading->sides[0].first),
                     *second = sc_heading_of(&reading->header, reading->sides[1].first);
    const bool open = !sc_is_list_format(reader->asked),
               reversed = open && sc_heads_enrolments(second, first) && !sc_heads_enrolments(first, second);
    const sc_format format = reversed || (open && sc_heads_enrolments(first, second)) ||
                                     (reader->asked == SC_FORMAT_GROUPS && reading->sides[0].first >= 0)
                                 ? SC_FORMAT_MEMBERSHIPS
                             : open ? SC_FORMAT_EDGE_LIST
                                    : reader->asked;
    *layout = (sc_layout){format, {reading->sides[reversed], reading->sides[!reversed]}};
    return status;
}

/* Leaves the best of the most usual layouts in `reading`, and counts those that have no real flaw. */
static bool judge_layouts(sc_reader *reader, const sc_table *table, const sc_layout *layouts, int32_t count,
                          bool by_cells, sc_reading *reading, int32_t *sound) {
    sc_evidence *best = &reader->doubt, evidence;
    sc_reading tried = *reading;
    *best = (sc_evidence){.score = -INFINITY};
    for (const sc_layout *layout = layouts; layout < layouts + count; layout++) {
        tried.format = layout->format;
        SC_COPY(tried.sides, layout->sides, 2);
        sc_find_details(table, reader->settings, &tried);
        if (!sc_judge_reading(table, &tried, NULL, &evidence))
            return false;
        evidence.usualness = by_cells ? evidence.usualness : 1;
        if (evidence.usualness < SC_MAX(best->usualness, 1) ||
            (evidence.usualness == best->usualness && evidence.digest == best->digest))
            continue;
        const bool more_usual = evidence.usualness > best->usualness, is_sound = evidence.gravity <= SC_WEAK,
                   was_sound = best->gravity <= SC_WEAK;
        *sound = (more_usual ? 0 : *sound) + is_sound;
        if (more_usual || (is_sound == was_sound ? evidence.score > best->score : is_sound)) {
            *best = evidence;
            *reading = tried;
        }
    }
    return true;
}

sumcolor_status sc_find_usual_reading(sc_reader *reader, const sc_column_census *columns,
                                      sc_reading *reading) {
    const sc_table *table = columns->table;
    const bool keyed_groups =
        reader->asked == SC_FORMAT_GROUPS && table->file->of_cells && table->dialect.link;
    const sc_format asked = keyed_groups ? SC_FORMAT_MEMBERSHIPS : reader->asked;
    const bool any_table = asked == SC_FORMAT_CSV || asked == SC_FORMAT_TSV,
               settled = sc_is_list_format(asked) || reader->settings->columns[0];
    sc_layout layouts[SC_MAX_LAYOUTS];
    int32_t count = reader->settings->columns[0] ? 1 : sc_list_headed_layouts(columns, layouts), sound = 0;
    if (reader->settings->columns[0] && layout_by_flags(reader, table, reading, layouts))
        return SUMCOLOR_BAD_INPUT;
    count = settled && !reader->settings->columns[0] ? fit_to_format(layouts, count, asked) : count;
    reading->headed = count > 0;
    if (count == 0 && settled)
        layouts[count++] = layout_by_position(columns, asked);
    const bool by_cells = count == 0;
    count = by_cells ? list_plain_layouts(columns, layouts) : count;
    sc_evidence *doubt = &reader->doubt;
    if (!judge_layouts(reader, table, layouts, count, by_cells, reading, &sound) ||
        (any_table && by_cells && (!doubt->usualness || sound > 1) &&
         !judge_layouts(reader, table, layouts, 1, false, reading, &sound)))
        return SC_NO_MEMORY(table->error);
    if (!doubt->usualness || sound > 1) {
        doubt->gravity = by_cells ? SC_FATAL : SC_AMBIGUOUS;
        doubt->flaw = !by_cells             ? "its headings fit more than one reading"
                      : sound > 1           ? "more than one pair of its columns could have the edges"
                      : table->dialect.link ? "no name occurs on both sides of its lines"
                                            : "found no edge in it";
    } else if (settled || any_table || reader->trusting) {
        return SUMCOLOR_OK;
    } else if (doubt->gravity <= SC_WEAK && doubt->declared_vertices && table->whole) {
        *doubt = (sc_evidence){doubt->score - 5, "it seems to count more vertices than it names", SC_DOUBTFUL,
                               .usualness = 1};
    }
    reader->doubted_format = reading->format;
    return doubt->gravity <= SC_WEAK ? SUMCOLOR_OK : SC_BAD_TABLE(table, "%s", doubt->flaw);
}

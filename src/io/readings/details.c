#include "io/readings/details.h"

#include "io/tables/vocabulary.h"
#include "io/text/spelling.h"

enum { ROWS_COMPARED = 1000, PIECES_COMPARED = 40000 };
/* Where a piece has been seen. */
enum { ALONE = 1, FIRST = 2, LATER = 4, AS_OWNER = 8 };

typedef struct sightings {
    sc_names pieces;
    sc_int_list places;
} sightings;

static int32_t note(sightings *self, sc_span piece, int32_t place) {
    const int32_t index =
        piece.begin < piece.end ? sc_names_add(&self->pieces, piece.begin, sc_span_length(piece)) : -1;
    if (index == self->places.count)
        sc_push(&self->places, 0);
    return index >= 0 && index < self->places.count ? self->places.items[index] |= place : ALONE;
}

/* Counts the cells that the mark divides; those with a piece that is evidently a name, since it also stands
 * alone or in another place; and those with no other piece. */
static void count_lists(const sc_table *table, int32_t first_row, int32_t end_row, const int32_t columns[2],
                        char mark, int32_t count[3]) {
    const int32_t known = columns[1] >= 0 ? AS_OWNER : ALONE;
    sightings seen = {.pieces.few = true};
    count[0] = count[1] = count[2] = 0;
    for (int32_t pass = 0; pass < 2; pass++)
        for (int32_t row = first_row, work = 0; row < end_row && work < PIECES_COMPARED; row++) {
            const char *at = sc_cell_text(table, row, columns[0]).begin;
            const bool divided = strchr(at, mark) && !(note(&seen, sc_span_of(at), 0) & AS_OWNER);
            bool some = false, all = true;
            note(&seen, sc_cell_text(table, row, columns[1]), AS_OWNER);
            for (bool first = true; *at; first = false, work++) {
                const sc_span piece = sc_next_item(&at, (char[]){mark, '\0'}, false);
                const int32_t places = note(&seen, piece, !first ? LATER : *at ? FIRST : ALONE);
                some |= piece.begin < piece.end &&
                        (places & known || (known == ALONE && places & FIRST && places & LATER));
                all &= piece.begin == piece.end || places & known;
            }
            count[0] += pass && divided;
            count[1] += pass && divided && some;
            count[2] += pass && divided && all;
        }
    sc_names_free(&seen.pieces);
    sc_int_list_free(&seen.places);
}

char sc_find_split(const sc_table *table, const sc_header *header, int32_t column, int32_t owner,
                   bool alike) {
    const int32_t end_row = SC_MIN(header->end_row, header->first_row + ROWS_COMPARED);
    int32_t owners = 0, count[3], peak = 0;
    sc_names seen = {.few = true};
    char marks[8] = "";
    for (int32_t row = header->first_row; row < end_row; row++) {
        const sc_span name = sc_cell_text(table, row, owner);
        const int32_t before = seen.count;
        owners += name.begin == name.end ? owner < 0
                                         : sc_names_add(&seen, name.begin, sc_span_length(name)) == before;
    }
    sc_names_free(&seen);
    for (const char *mark = ";|\n, /+"; *mark; mark++) {
        int32_t cells = 0;
        for (int32_t row = header->first_row; row < end_row; row++)
            cells += strchr(sc_cell_text(table, row, column).begin, *mark) != NULL;
        peak = strchr(" /+", *mark) ? peak : SC_MAX(peak, cells);
        marks[strlen(marks)] = (char)(cells > 0 ? *mark : '\0');
    }
    const bool one_row_each = 5 * owners >= 4 * (end_row - header->first_row),
               plural = sc_heading_of(header, column)->plural;
    for (const char *mark = marks; *mark; mark++) {
        count_lists(table, header->first_row, end_row, (int32_t[]){column, alike ? owner : -1}, *mark, count);
        /* These are found inside names too. */
        const bool weak = strchr(" /+", *mark);
        const bool evident = count[1] > 0 && 2 * count[1 + weak] >= count[0] &&
                             (one_row_each || (!weak && (count[2] > 0 || *mark != ',')));
        /* Otherwise each owner would have one name, and nothing would conflict. */
        const bool needed =
            !alike && one_row_each && count[0] > 0 && owner >= 0 && (!weak || (plural && *mark == ' '));
        if ((evident || needed) && 2 * count[0] >= peak)
            return *mark;
    }
    return 0;
}

/* "No exams" or "not enrolled". */
static bool is_word_for_nothing(sc_span text) {
    const sc_span first = {text.begin, text.begin + strcspn(text.begin, " ")};
    return sc_is_missing(text) ||
           sc_span_among(text, "none nil nothing - -- [] {} keine aucun ninguno \xe2\x80\x93 \xe2\x80\x94") ||
           (first.end < text.end && sc_span_among(first, "no not none keine") &&
            sc_read_heading(sc_span_of(first.end)).pure &&
            sc_read_heading(sc_span_of(first.end)).ordinal < 0);
}

/* Each owner has as many rows, as when a wide table is made long with its gaps. */
static bool has_even_runs(const sc_table *table, const sc_header *header, int32_t owner) {
    int32_t length = 0, start = header->first_row;
    for (int32_t row = start + 1; row <= header->end_row; row++)
        if (sc_cell(table, row, owner) != sc_cell(table, start, owner)) {
            if (length && row - start != length)
                return false;
            length = row - start;
            start = row;
        }
    return true;
}

/* A word for nothing comes alone, or after the last name of a row. It owns no row, and is in no list. What a
 * program writes for a gap may also stand beside the other rows of its owner. */
static bool stands_for_nothing(const sc_table *table, const sc_reading *reading, int32_t side, int32_t text) {
    const sc_columns listed = reading->sides[side];
    const int32_t owner = reading->sides[!side].first;
    const char *word = sc_name(&table->texts, text);
    const bool by_program =
        (sc_is_missing(sc_span_of(word)) && strcmp(word, "None") != 0) || !sc_is_letter(*word);
    const bool padded = has_even_runs(table, &reading->header, owner);
    bool found = false;
    for (int32_t row = reading->header.first_row; row < reading->header.end_row; row++) {
        if (sc_cell(table, row, owner) == text && sc_joins_vertices(reading))
            return false;
        for (int32_t column = listed.first; column <= SC_MIN(listed.last, sc_width(table, row) - 1);
             column++) {
            const int32_t cell = sc_cell(table, row, column),
                          next = column < listed.last ? sc_cell(table, row, column + 1) : SC_NO_TEXT;
            const bool has_company = sc_cell(table, row, owner) != SC_NO_TEXT &&
                                     (sc_cell(table, row - 1, owner) == sc_cell(table, row, owner) ||
                                      sc_cell(table, row + 1, owner) == sc_cell(table, row, owner));
            const char *beside =
                sc_cell_text(table, row + (row > reading->header.first_row ? -1 : 1), column).begin;
            const bool like_a_name = strcmp(word, "NA") == 0 && !padded && !strpbrk(beside, "0123456789");
            found |= cell == text;
            if (cell == text &&
                ((has_company && (!by_program || like_a_name || sc_joins_vertices(reading))) ||
                 (!by_program && next != SC_NO_TEXT && next != text)))
                return false;
            for (const char *at = sc_cell_text(table, row, column).begin;
                 cell != text && !by_program && reading->split[0] && *at;) {
                const sc_span item = sc_next_item(&at, reading->split, false);
                if (sc_span_length(item) == strlen(word) && strncmp(item.begin, word, strlen(word)) == 0)
                    return false;
            }
        }
    }
    return found;
}

static void add_ignored(sc_reading *reading, const char *word) {
    const size_t length = strlen(reading->ignore);
    if (!strchr(word, ',') && length + strlen(word) + 2 < SC_SHORT_TEXT_SIZE &&
        !sc_is_listed(word, reading->ignore))
        snprintf(reading->ignore + length, SC_SHORT_TEXT_SIZE - length, "%s%s", length ? "," : "", word);
}

/* The word that closes every row, or SC_NO_TEXT. */
static int32_t find_end_mark(const sc_table *table, const sc_header *header) {
    const int32_t width = sc_width(table, header->first_row),
                  ending = sc_cell(table, header->first_row, width - 1);
    bool ragged = false;
    for (int32_t row = header->first_row; row < header->end_row; row++) {
        if (sc_cell(table, row, sc_width(table, row) - 1) != ending)
            return SC_NO_TEXT;
        ragged |= sc_width(table, row) != width;
    }
    return ragged && header->end_row - header->first_row > 3 &&
                   sc_span_among(sc_cell_text(table, header->first_row, width - 1), "0 -1 # ; . $ * end")
               ? ending
               : SC_NO_TEXT;
}

static void find_ignored(const sc_table *table, sc_reading *reading) {
    const int32_t side = reading->sides[0].first < reading->sides[1].first,
                  ending = find_end_mark(table, &reading->header);
    const bool numbered = sc_joins_vertices(reading) &&
                          sc_is_numeric(sc_kind(table, reading->header.first_row, reading->sides[0].first));
    for (int32_t text = 0; text < table->texts.count; text++) {
        const sc_span word = sc_span_of(sc_name(&table->texts, text));
        if ((text == ending && reading->sides[side].last == SC_LAST_COLUMN) ||
            (numbered && table->kinds[text] == SC_CELL_MISSING) ||
            (!sc_is_digit(word.end[-1]) && is_word_for_nothing(word) &&
             stands_for_nothing(table, reading, side, text)))
            add_ignored(reading, word.begin);
    }
}

void sc_find_details(const sc_table *table, const sc_input_settings *given, sc_reading *reading) {
    const sc_columns *sides = reading->sides;
    const bool alike = sc_joins_vertices(reading);
    reading->ignore[0] = '\0';
    for (int32_t side = 1; side >= alike && !given->split[0] && given->format != SC_FORMAT_EDGE_LIST;
         side--) {
        const bool single = sides[side].first >= 0 &&
                            (sides[side].first == sides[side].last || sides[side].first + 1 == table->widest);
        const bool may_be_list = single && (side == 1 || sides[0].first > sides[1].first ||
                                            sc_heading_of(&reading->header, sides[0].first)->plural);
        memcpy(reading->split,
               (char[]){may_be_list ? sc_find_split(table, &reading->header, sides[side].first,
                                                    sides[!side].first, alike)
                                    : '\0',
                        '\0'},
               2);
        if (reading->split[0])
            break;
    }
    if (given->ignore[0])
        snprintf(reading->ignore, sizeof reading->ignore, "%.99s", given->ignore);
    else
        find_ignored(table, reading);
    if (reading->split[0] && reading->format == SC_FORMAT_EDGE_LIST)
        reading->format = SC_FORMAT_ADJACENCY_LIST;
    /* A row with no owner goes on with the one above, as under a merged cell, unless it can be a group
     * itself. */
    bool gaps = false;
    const int32_t left = SC_MIN(sides[0].first, sides[1].first);
    for (int32_t row = reading->header.first_row + 1; left >= 0 && row < reading->header.end_row; row++)
        gaps |= sc_cell(table, row, left) == SC_NO_TEXT;
    reading->fill =
        given->fill ||
        (gaps && reading->format != SC_FORMAT_EDGE_LIST &&
         (alike || (sides[1].first == sides[1].last && (left == sides[1].first || !reading->split[0]))));
}

/* Rooms: a row for each, with its name, its seats and perhaps its cost. */
#include "core/control.h"
#include "io/side_table.h"
#include "io/timetable/tables.h"
#include "model/occupancy.h"

typedef struct layout {
    int32_t building, name, seats, cost;
} layout;

static const sc_role SEATS = {"seats",
                              "seats capacity examcapacity examseats",
                              {SC_MEANING(SIZE), SC_MEANING(COUNT) | SC_MEANING(LEARNER)}},
                     NAMES = {"rooms' names", "room", {0}};

/* Several columns may name a room, and the plainest is taken. */
static int32_t take_names(sc_side_table *side, bool of_building) {
    const sc_meaning_set names = SC_MEANING(ROOM) | SC_MEANING(LABEL) | SC_MEANING(ID) | SC_MEANING(NOTHING);
    int32_t found = -1;
    for (int32_t column = 0, best = 0; column < SC_MIN(side->table.widest, SC_JUDGED_COLUMNS); column++) {
        const sc_heading *heading = &side->header.headings[column];
        const bool building = sc_mentions(
            sc_cell_text(&side->table, side->header.row, column - side->header.shift), "building");
        const int32_t rank = side->used & sc_column_bit(column) || building != of_building ||
                                     !(names >> heading->meaning & 1) || (!heading->text[0] && column > 0)
                                 ? 0
                             : heading->meaning == SC_MEANS_ROOM ? 5 - heading->says_id
                             : heading->meaning == SC_MEANS_LABEL
                                 ? 3 + sc_span_is(sc_span_of(heading->text), "name") * 2
                                 : 1 + (heading->meaning == SC_MEANS_ID);
        found = rank > best ? column : found;
        best = SC_MAX(best, rank);
    }
    return found;
}

static bool heads_seats(const sc_table *table, int32_t row) {
    bool found = false;
    for (int32_t column = 0; column < SC_MIN(sc_width(table, row), SC_JUDGED_COLUMNS); column++)
        found |= sc_read_heading(sc_cell_text(table, row, column)).meaning == SC_MEANS_SIZE;
    return found && sc_filled(table, row) > 1;
}

static sumcolor_status find_layout(sc_side_table *side, layout *at) {
    const sc_table *table = &side->table;
    int32_t first_row = 0;
    for (bool numbers = false; !numbers && first_row < SC_MIN(table->rows, SC_MAX_TITLES);
         first_row += !numbers) {
        numbers = first_row > 0 && sc_filled(table, first_row - 1) == table->widest &&
                  sc_has_headings(table, first_row - 1) && !sc_has_headings(table, first_row);
        numbers |= first_row > 0 && heads_seats(table, first_row - 1) && !heads_seats(table, first_row);
        for (int32_t column = 0; column < sc_width(table, first_row); column++)
            numbers |= sc_is_numeric(sc_kind(table, first_row, column)) && sc_filled(table, first_row) > 1;
    }
    sc_begin_data(side, first_row);
    *at = (layout){-1, 0, 1, table->widest == 3 ? 2 : -1};
    if (first_row == 0 || sc_filled(table, first_row - 1) < 2) {
        side->used = ~sc_columns_from(table->widest);
        return table->widest == 2 ? SUMCOLOR_OK
                                  : SC_BAD_TABLE(table, "%s",
                                                 "without headings, a row has a room's name and its seats; "
                                                 "head the columns 'room', 'seats' and 'cost'");
    }
    sumcolor_status status = sc_take_column(side, &sc_cost_role, &at->cost);
    status = status ? status : sc_take_column(side, &SEATS, &at->seats);
    at->building = take_names(side, true);
    at->name = take_names(side, false);
    at->name = sc_use_column(side, at->name < 0 ? at->building : at->name);
    for (int32_t column = 0; !status && column < SC_MIN(table->widest, SC_JUDGED_COLUMNS); column++)
        if ((SC_MEANING(TIME) | SC_MEANING(DAY) | SC_MEANING(DATE) | SC_MEANING(COLOR) | SC_MEANING(ALLOWED) |
             SC_MEANING(FORBIDDEN)) >>
                    side->header.headings[column].meaning &
                1 &&
            !(side->used & sc_column_bit(column)))
            return SC_BAD_ROW(table, side->header.row,
                              "the column %s is about time, and would be passed over; give a room's absences "
                              "with --forbidden, and the slots with --slots",
                              sc_name_column(table, &side->header, column).text);
    return status          ? status
           : at->seats < 0 ? sc_refuse_lack(side, &SEATS)
           : at->name < 0  ? sc_refuse_lack(side, &NAMES)
                           : SUMCOLOR_OK;
}

/* Returns the first row whose name has come before, or -1. With `in_building`, the two together are the name.
 */
static int32_t name_rooms(const sc_side_table *side, const layout *at, bool in_building, sc_room_rows *rows) {
    sc_names seen = {.few = true};
    int32_t repeat = -1;
    for (int32_t r = 0; r < rows->count && repeat < 0 && !rows->arena.failed; r++) {
        const int32_t row = side->header.first_row + r;
        const char *building = sc_cell_text(&side->table, row, in_building ? at->building : -1).begin,
                   *own = sc_cell_text(&side->table, row, at->name).begin;
        const size_t size = strlen(building) + strlen(own) + 2;
        char *name = SC_NEW(&rows->arena, char, size);
        if (!name)
            break;
        snprintf(name, size, "%s%s%s", building, building[0] && own[0] ? " " : "", own);
        rows->rooms[r].name = name;
        const int32_t place = sc_names_add(&seen, name, strlen(name));
        rows->arena.failed |= place < 0;
        repeat = place >= 0 && place < r ? row : -1;
    }
    sc_names_free(&seen);
    return repeat;
}

static sumcolor_status read_rows(sc_side_table *side, const layout *at, sc_room_rows *rows) {
    const sc_table *table = &side->table;
    rows->count = side->header.end_row - side->header.first_row;
    if (rows->count < 1 || rows->count > SC_MAX_ROOMS)
        return SC_BAD_TABLE(table, "it lists %d rooms, and there can be 1 to %d", rows->count, SC_MAX_ROOMS);
    if (!(rows->rooms = SC_NEW(&rows->arena, sumcolor_room, rows->count)))
        return SC_NO_MEMORY(table->error);
    for (int32_t r = 0, row = side->header.first_row; r < rows->count; r++, row++) {
        if (sc_cell(table, row, at->name) == SC_NO_TEXT)
            return SC_BAD_ROW(table, row, "%s", "the room has no name");
        if (sc_check_row_end(side, row) ||
            sc_read_amount(side, row, at->seats, "number of seats", &rows->rooms[r].seats) ||
            (sc_kind(table, row, at->cost) > SC_CELL_MISSING &&
             sc_read_amount(side, row, at->cost, "cost", &rows->rooms[r].cost)))
            return SUMCOLOR_BAD_INPUT;
    }
    int32_t repeat = name_rooms(side, at, false, rows);
    if (repeat >= 0 && at->building >= 0 && at->building != at->name) {
        sc_use_column(side, at->building);
        repeat = name_rooms(side, at, true, rows);
    }
    if (rows->arena.failed)
        return SC_NO_MEMORY(table->error);
    return repeat < 0 ? SUMCOLOR_OK
                      : SC_BAD_ROW(table, repeat, "the room %s comes a second time",
                                   sc_quote_span(sc_cell_text(table, repeat, at->name)).text);
}

sumcolor_status sc_read_rooms(const char *path, sc_room_rows *rows, sumcolor_control *control,
                              sumcolor_error *error) {
    sc_side_table side;
    layout at;
    int64_t seats = 0;
    sumcolor_status status = sc_side_table_read(&side, NULL, path, control, error);
    status = status ? status : find_layout(&side, &at);
    status = status ? status : read_rows(&side, &at, rows);
    for (int32_t r = 0; !status && r < rows->count; r++)
        seats += rows->rooms[r].seats;
    if (!status) {
        sc_account_for_columns(&side);
        sc_log(control, SUMCOLOR_LOG_INFO, "%s: %d room%s with %lld seats", path, rows->count,
               rows->count == 1 ? "" : "s", (long long)seats);
    }
    sc_side_table_free(&side);
    return status;
}

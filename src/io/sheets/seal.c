#include "io/sheets/seal.h"

#include <inttypes.h>

#include "core/ascii.h"
#include "core/random.h"

static const char OF_SHEET[] = "sumcolor_sheet_", OF_TIMES[] = "sumcolor_times_";

/* Programs differ in what they make of blanks and line ends, so those are left out. */
void sc_seal_cell(sc_seal *seal, int32_t column, const char *utf8) {
    const uint64_t bit = column < 64 ? (uint64_t)1 << column : 0;
    uint64_t hash = 0;
    if (!seal->in_data && (column == 0 || sc_span_among(sc_span_of(utf8), "day date weekday start end")))
        seal->columns |= bit;
    const sc_span text = sc_span_trim(sc_span_of(utf8));
    for (const char *at = text.begin; at < text.end && (!seal->of_times || seal->columns & bit); at++)
        hash = (unsigned char)*at > ' ' ? (hash ^ (unsigned char)*at) * 0x100000001b3U : hash;
    seal->row += hash ? sc_mix(hash + (uint64_t)column) : 0;
}

void sc_seal_row(sc_seal *seal) {
    seal->total += sc_mix(seal->row);
    seal->in_data |= seal->row != 0;
    seal->row = 0;
}

void sc_name_seal(const sc_seal *seal, char name[SC_SEAL_NAME_SIZE]) {
    snprintf(name, SC_SEAL_NAME_SIZE, "%s%016" PRIx64, seal->of_times ? OF_TIMES : OF_SHEET, seal->total);
}

bool sc_is_seal(const char *name) {
    return sc_begins_with(name, OF_SHEET) || sc_is_seal_of_times(name);
}

bool sc_is_seal_of_times(const char *name) {
    return sc_begins_with(name, OF_TIMES);
}

bool sc_seal_holds(const char *name, const sc_file *cells) {
    sc_seal seal = {.of_times = sc_is_seal_of_times(name)};
    char now[SC_SEAL_NAME_SIZE];
    int32_t column = 0;
    for (size_t at = 0; at < cells->size; at += strlen(cells->data + at) + 1) {
        if (cells->data[at] == SC_FIRST_CELL) {
            sc_seal_row(&seal);
            column = 0;
        }
        sc_seal_cell(&seal, column++, cells->data + at + 1);
    }
    sc_seal_row(&seal);
    sc_name_seal(&seal, now);
    return sc_span_is(sc_span_of(name), now);
}

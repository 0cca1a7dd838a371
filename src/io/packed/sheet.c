#include "io/packed/sheet.h"

#include "core/numbers.h"
#include "io/text/xml.h"

enum { MAX_ROWS = 1 << 20, MAX_COLUMNS = 1 << 14 };

typedef struct sheet {
    sc_shared_strings *collected;
    const sc_shared_strings *strings;
    sc_file *table;
    bool phonetic;                       /* inside a guide to pronunciation, which is no part of the text */
    int64_t row, column;                 /* of the cell, from 1 */
    int64_t written_row, written_column; /* where the table's end is */
    enum { NUMBER, TEXT, SHARED, TRUTH, FAULT } type;
    bool has_formula;
} sheet;

static void follow_text(sc_xml *xml, const char *element, bool opening) {
    sheet *self = xml->context;
    if (strcmp(element, "rPh") == 0)
        self->phonetic = opening;
    xml->keeps_text = opening && !self->phonetic && (strcmp(element, "t") == 0 || strcmp(element, "v") == 0);
}

static sumcolor_status open_in_strings(sc_xml *xml, const char *element) {
    follow_text(xml, element, true);
    return SUMCOLOR_OK;
}

static sumcolor_status close_in_strings(sc_xml *xml, const char *element) {
    sc_shared_strings *strings = ((sheet *)xml->context)->collected;
    follow_text(xml, element, false);
    if (strcmp(element, "si") != 0)
        return SUMCOLOR_OK;
    const sc_span text = sc_xml_take_text(xml);
    const sumcolor_status status =
        sc_file_append(&strings->text, text.begin, sc_span_length(text), xml->lines.error);
    sc_push(&strings->ends, (int32_t)strings->text.size);
    return strings->ends.failed ? SC_NO_MEMORY(xml->lines.error) : status;
}

sumcolor_status sc_read_shared_strings(const sc_file *part, sc_shared_strings *strings,
                                       sumcolor_error *error) {
    strings->text = sc_file_like(part);
    strings->text.unlined = true;
    strings->text.limit = SC_MIN(part->limit, (size_t)INT32_MAX / 2);
    sheet self = {.collected = strings};
    sc_xml xml = {.context = &self, .open = open_in_strings, .close = close_in_strings};
    return part->size > 0 ? sc_xml_parse(&xml, part, error) : SUMCOLOR_OK;
}

static void open_cell(sc_xml *xml) {
    sheet *self = xml->context;
    const char *type = sc_xml_attribute(xml, "t");
    int64_t column = 0;
    for (const char *at = sc_xml_attribute(xml, "r"); sc_is_upper(*at) && column <= MAX_COLUMNS; at++)
        column = 26 * column + (*at - 'A' + 1);
    self->column = column ? column : self->column + 1;
    self->type = strcmp(type, "s") == 0  ? SHARED
                 : *type == 'b'          ? TRUTH
                 : *type == 'e'          ? FAULT
                 : *type && *type != 'n' ? TEXT
                                         : NUMBER;
    self->has_formula = false;
    sc_xml_take_text(xml);
}

static sumcolor_status open_in_sheet(sc_xml *xml, const char *element) {
    sheet *self = xml->context;
    if (strcmp(element, "row") == 0) {
        if (!sc_span_integer(sc_span_of(sc_xml_attribute(xml, "r")), &self->row))
            self->row++;
        self->column = 0;
    } else if (strcmp(element, "c") == 0) {
        open_cell(xml);
    }
    self->has_formula |= strcmp(element, "f") == 0;
    follow_text(xml, element, true);
    return SUMCOLOR_OK;
}

static sumcolor_status bad_cell(const sheet *self, const char *cause, sumcolor_error *error) {
    return SC_BAD_INPUT(error, "%s: row %lld, column %lld: %s", self->table->name, (long long)self->row,
                        (long long)self->column, cause);
}

static sumcolor_status write_cell(sheet *self, sc_span value, sumcolor_error *error) {
    if (self->row < self->written_row || self->row > MAX_ROWS || self->column > MAX_COLUMNS ||
        (self->row == self->written_row && self->column <= self->written_column))
        return bad_cell(self, "the cell is out of order or outside the sheet", error);
    sumcolor_status status = SUMCOLOR_OK;
    for (; !status && self->written_row < self->row; self->written_row++, self->written_column = 0)
        status = sc_file_append(self->table, "\n", 1, error);
    for (int64_t column = SC_MAX(self->written_column, 1); !status && column < self->column; column++)
        status = sc_file_append(self->table, ",", 1, error);
    self->written_column = self->column;
    return status ? status : sc_file_append_quoted(self->table, value.begin, sc_span_length(value), error);
}

static sumcolor_status close_in_sheet(sc_xml *xml, const char *element) {
    sheet *self = xml->context;
    follow_text(xml, element, false);
    if (strcmp(element, "c") != 0)
        return SUMCOLOR_OK;
    sc_span value = sc_xml_take_text(xml);
    int64_t number = 0;
    if (sc_span_length(value) == 0)
        return self->has_formula && self->type == NUMBER
                   ? bad_cell(self, "a formula has no stored value; open the workbook and save it again",
                              xml->lines.error)
                   : SUMCOLOR_OK;
    if (self->type == FAULT)
        return bad_cell(self, "the cell holds an error, such as #N/A or #REF!", xml->lines.error);
    if (self->type == TRUTH)
        value = sc_span_of(*value.begin == '0' ? "FALSE" : "TRUE");
    if (self->type == SHARED) {
        const sc_shared_strings *strings = self->strings;
        if (!sc_span_integer(value, &number) || number < 0 || number >= strings->ends.count)
            return bad_cell(self, "the cell refers to a text that the workbook lacks", xml->lines.error);
        value = (sc_span){strings->text.data + (number ? strings->ends.items[number - 1] : 0),
                          strings->text.data + strings->ends.items[number]};
    }
    value = sc_span_trim(value);
    return sc_span_length(value) > 0 ? write_cell(self, value, xml->lines.error) : SUMCOLOR_OK;
}

sumcolor_status sc_read_sheet(const sc_file *part, const sc_shared_strings *strings, sc_file *table,
                              sumcolor_error *error) {
    sheet self = {.strings = strings, .table = table, .written_row = 1};
    sc_xml xml = {.context = &self, .open = open_in_sheet, .close = close_in_sheet};
    return sc_xml_parse(&xml, part, error);
}

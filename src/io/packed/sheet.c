#include "io/packed/sheet.h"

#include <stdlib.h>

#include "core/arena.h"
#include "core/numbers.h"
#include "core/text.h"
#include "core/utf8.h"
#include "io/text/xml.h"
#include "model/graph.h"

enum { MAX_ROWS = 1 << 20, MAX_COLUMNS = 1 << 14 };

typedef struct merged_cells {
    int64_t row, column, last_row;
    size_t text, length;
} merged_cells;

typedef struct sheet {
    sc_shared_parts *collected;
    const sc_shared_parts *shared;
    sc_file *table;
    bool phonetic;                       /* inside a guide to pronunciation, which is no part of the text */
    int64_t row, column;                 /* of the cell, from 1 */
    int64_t written_row, written_column; /* where the table's end is */
    enum { NUMBER, TEXT, SHARED, TRUTH, FAULT } type;
    bool has_formula;
    int64_t style;
    merged_cells *merged; /* by their first row and column */
    int64_t merged_count;
    int32_t *covering;                 /* for each column: the merged cells that last began there, plus 1 */
    int64_t widest_merged, covered_to; /* the last column, and the last row so far */
    sc_text merged_texts;
} sheet;

static void follow_text(sc_xml *xml, const char *element, bool opening) {
    sheet *self = xml->context;
    if (strcmp(element, "rPh") == 0)
        self->phonetic = opening;
    xml->keeps_text = opening && !self->phonetic && (strcmp(element, "t") == 0 || strcmp(element, "v") == 0);
}

/* A workbook writes what XML cannot hold as _x000D_. The text only gets shorter. */
static sc_span unescaped(sc_span text) {
    char *out = (char *)text.begin;
    for (const char *at = text.begin; at < text.end;) {
        const bool escape = text.end - at >= 7 && at[0] == '_' && at[1] == 'x' && at[6] == '_' &&
                            strspn(at + 2, "0123456789abcdefABCDEF") == 4;
        const uint32_t code = escape ? (uint32_t)strtoul(at + 2, NULL, 16) : 0;
        if (code == 0 || (code >= 0xd800 && code < 0xe000)) {
            *out++ = *at++;
            continue;
        }
        out += sc_utf8_encode(code, out);
        at += 7;
    }
    return (sc_span){text.begin, out};
}

static sumcolor_status open_in_strings(sc_xml *xml, const char *element) {
    follow_text(xml, element, true);
    return SUMCOLOR_OK;
}

static sumcolor_status close_in_strings(sc_xml *xml, const char *element) {
    sc_shared_parts *shared = ((sheet *)xml->context)->collected;
    follow_text(xml, element, false);
    if (strcmp(element, "si") != 0)
        return SUMCOLOR_OK;
    const sc_span text = unescaped(sc_xml_take_text(xml));
    const sumcolor_status status =
        sc_file_append(&shared->text, text.begin, sc_span_length(text), xml->lines.error);
    sc_push(&shared->ends, (int32_t)shared->text.size);
    return shared->ends.failed ? SC_NO_MEMORY(xml->lines.error) : status;
}

sumcolor_status sc_read_shared_strings(const sc_file *part, sc_shared_parts *shared, sumcolor_error *error) {
    shared->text = sc_file_like(part);
    shared->text.unlined = true;
    shared->text.limit = SC_MIN(part->limit, (size_t)INT32_MAX / 2);
    sheet self = {.collected = shared};
    sc_xml xml = {.context = &self, .open = open_in_strings, .close = close_in_strings};
    return part->size > 0 ? sc_xml_parse(&xml, part, error) : SUMCOLOR_OK;
}

static const char *take_column(const char *at, int64_t *column) {
    for (*column = 0; sc_is_upper(*at) && *column <= MAX_COLUMNS; at++)
        *column = 26 * *column + (*at - 'A' + 1);
    return at;
}

static void open_cell(sc_xml *xml) {
    sheet *self = xml->context;
    const char *type = sc_xml_attribute(xml, "t");
    int64_t column = 0;
    take_column(sc_xml_attribute(xml, "r"), &column);
    if (!sc_span_integer(sc_span_of(sc_xml_attribute(xml, "s")), &self->style))
        self->style = 0;
    self->column = column ? column : self->column + 1;
    self->type = strcmp(type, "s") == 0                  ? SHARED
                 : *type == 'b'                          ? TRUTH
                 : *type == 'e'                          ? FAULT
                 : *type && *type != 'n' && *type != 'd' ? TEXT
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

static sumcolor_status append_cell(sheet *self, int64_t row, int64_t column, sc_span value,
                                   sumcolor_error *error) {
    sumcolor_status status = SUMCOLOR_OK;
    if (self->written_row < row)
        self->written_column = 0;
    while (!status && (self->written_row < row || self->written_column < column)) {
        const bool first = self->written_row < row;
        self->written_row += first;
        self->written_column += self->written_row == row;
        status = sc_file_add_cell(self->table, first, value.begin,
                                  self->written_column == column ? sc_span_length(value) : 0, error);
    }
    return status;
}

/* Writes what merged cells above give to the row, from the table's end up to `end`. */
static sumcolor_status fill_merged(sheet *self, int64_t row, int64_t end, sumcolor_error *error) {
    sumcolor_status status = SUMCOLOR_OK;
    for (int64_t column = row == self->written_row ? self->written_column + 1 : 1;
         !status && row <= self->covered_to && column < SC_MIN(end, self->widest_merged + 1); column++) {
        const merged_cells *above = self->covering[column] ? &self->merged[self->covering[column] - 1] : NULL;
        const char *text = above ? self->merged_texts.chars + above->text : NULL;
        if (above && above->row < row && above->last_row >= row)
            status = append_cell(self, row, column, (sc_span){text, text + above->length}, error);
    }
    return status;
}

static int by_first_cell(const void *first, const void *second) {
    const merged_cells *a = first, *b = second;
    return a->row != b->row ? (a->row > b->row) - (a->row < b->row)
                            : (a->column > b->column) - (a->column < b->column);
}

static sumcolor_status write_cell(sheet *self, sc_span value, sumcolor_error *error) {
    if (self->row < SC_MAX(self->written_row, 1) || self->row > MAX_ROWS || self->column > MAX_COLUMNS ||
        (self->row == self->written_row && self->column <= self->written_column))
        return bad_cell(self, "the cell is out of order or outside the sheet", error);
    sumcolor_status status = self->row > self->written_row
                                 ? fill_merged(self, self->written_row, MAX_COLUMNS + 1, error)
                                 : SUMCOLOR_OK;
    if (!status)
        status = fill_merged(self, self->row, self->column, error);
    merged_cells *own = self->merged_count
                            ? bsearch(&(merged_cells){.row = self->row, .column = self->column}, self->merged,
                                      (size_t)self->merged_count, sizeof *own, by_first_cell)
                            : NULL;
    if (own) {
        own->text = self->merged_texts.length;
        sc_text_add(&self->merged_texts, value.begin, own->length = sc_span_length(value));
        self->covering[self->column] = (int32_t)(own - self->merged) + 1;
        self->covered_to = SC_MAX(self->covered_to, own->last_row);
        self->widest_merged = SC_MAX(self->widest_merged, self->column);
    }
    return status                      ? status
           : self->merged_texts.failed ? SC_NO_MEMORY(error)
                                       : append_cell(self, self->row, self->column, value, error);
}

static sc_span without_breaks_at_ends(sc_span text) {
    for (text = sc_span_trim(text);
         text.begin < text.end && (strchr("\r\n", *text.begin) || strchr("\r\n", text.end[-1]));) {
        text.end -= strchr("\r\n", text.end[-1]) != NULL;
        text.begin += text.begin < text.end && strchr("\r\n", *text.begin);
        text = sc_span_trim(text);
    }
    return text;
}

static bool is_among(const sc_names *names, sc_span text) {
    return sc_names_find(names, text.begin, sc_span_length(text)) >= 0;
}

/* Blanks around a cell's text are slips, unless they are part of a name. */
static bool is_known_name(const sumcolor_graph *graph, sc_span text) {
    return graph && (is_among(&graph->labels.names, text) || is_known_name(graph->labels.base, text) ||
                     (graph->rules.calendar && is_among(&graph->rules.calendar->names, text)));
}

static sumcolor_status close_in_sheet(sc_xml *xml, const char *element) {
    sheet *self = xml->context;
    const sc_shared_parts *shared = self->shared;
    follow_text(xml, element, false);
    if (strcmp(element, "c") != 0)
        return SUMCOLOR_OK;
    sc_span value = sc_xml_take_text(xml);
    int64_t number = 0;
    char shown[SC_SHOWN_SIZE];
    /* Libraries that write formulas store nothing for them, or 0. */
    if (self->has_formula && self->type == NUMBER &&
        (sc_span_length(value) == 0 || (shared->uncalculated && sc_span_is(value, "0"))))
        value = sc_span_of(SC_BAD_CELL
                           "a formula that was never calculated; open the workbook and save it again");
    else if (sc_span_length(value) == 0)
        return SUMCOLOR_OK;
    else if (self->type == FAULT)
        value = sc_span_of(SC_BAD_CELL "an error, such as #N/A or #REF!");
    else if (self->type == TRUTH)
        value = sc_span_of(*value.begin == '0' ? "FALSE" : "TRUE");
    else if (self->type == NUMBER)
        value = sc_show_number(&shared->styles, self->style, value, shown);
    else if (self->type == TEXT)
        value = unescaped(value);
    else if (sc_span_integer(value, &number) && number >= 0 && number < shared->ends.count)
        value = (sc_span){shared->text.data + (number ? shared->ends.items[number - 1] : 0),
                          shared->text.data + shared->ends.items[number]};
    else
        return bad_cell(self, "the cell refers to a text that the workbook lacks", xml->lines.error);
    const sc_span trimmed = without_breaks_at_ends(value);
    value = sc_span_length(trimmed) < sc_span_length(value) && is_known_name(self->table->about, value)
                ? value
                : trimmed;
    return sc_span_length(value) > 0 ? write_cell(self, value, xml->lines.error) : SUMCOLOR_OK;
}

/* They are listed after the cells, so they take a pass of their own. */
static sumcolor_status note_merged(sc_xml *xml, const char *element) {
    sheet *self = xml->context;
    merged_cells cells = {0};
    char *end = NULL;
    if (strcmp(element, "mergeCell") != 0)
        return SUMCOLOR_OK;
    cells.row = strtoll(take_column(sc_xml_attribute(xml, "ref"), &cells.column), &end, 10);
    cells.last_row = *end == ':' ? strtoll(take_column(end + 1, &(int64_t){0}), NULL, 10) : 0;
    if (cells.last_row > cells.row)
        self->merged[self->merged_count++] = cells;
    return SUMCOLOR_OK;
}

sumcolor_status sc_read_sheet(const sc_file *part, const sc_shared_parts *shared, sc_file *table,
                              sumcolor_error *error) {
    sheet self = {.shared = shared, .table = table};
    sc_arena arena = {0};
    sumcolor_status status = SUMCOLOR_OK;
    if (part->size > 0 && strstr(part->data, "mergeCell")) {
        self.merged = SC_NEW(&arena, merged_cells, part->size / strlen("<mergeCell ref=''/>") + 1);
        self.covering = SC_NEW(&arena, int32_t, MAX_COLUMNS + 1);
        status = arena.failed ? SC_NO_MEMORY(error)
                              : sc_xml_parse(&(sc_xml){.context = &self, .open = note_merged}, part, error);
    }
    if (self.merged_count > 0)
        qsort(self.merged, (size_t)self.merged_count, sizeof *self.merged, by_first_cell);
    if (!status)
        status = sc_xml_parse(&(sc_xml){.context = &self, .open = open_in_sheet, .close = close_in_sheet},
                              part, error);
    if (!status)
        status = fill_merged(&self, self.written_row, MAX_COLUMNS + 1, error);
    sc_text_free(&self.merged_texts);
    sc_arena_free(&arena);
    return status;
}

void sc_shared_parts_free(sc_shared_parts *shared) {
    sc_file_free(&shared->text);
    sc_int_list_free(&shared->ends);
    sc_names_free(&shared->styles.codes);
    sc_int_list_free(&shared->styles.code_of);
}

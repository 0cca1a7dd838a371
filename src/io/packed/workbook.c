#include "io/packed/workbook.h"

#include "core/numbers.h"
#include "io/packed/archive.h"
#include "io/packed/sheet.h"
#include "io/sheets/seal.h"
#include "io/text/xml.h"

static const char CONTENTS[] = "xl/workbook.xml", RELATIONS[] = "xl/_rels/workbook.xml.rels";

enum { MAX_SHEETS = 256, PATH_SIZE = 256 };

typedef struct workbook {
    const sc_file *archive;
    sc_names titles, relations; /* of the visible sheets, in order */
    char paths[MAX_SHEETS][PATH_SIZE], strings_path[PATH_SIZE], styles_path[PATH_SIZE];
    sc_shared_parts shared;
    /* A defined name counts the hidden sheets too. */
    int32_t place_of[MAX_SHEETS], sheets;
    char seals[MAX_SHEETS][SC_SEAL_NAME_SIZE];
} workbook;

bool sc_is_workbook(const sc_names *members) {
    return sc_names_find(members, CONTENTS, strlen(CONTENTS)) >= 0;
}

static sumcolor_status note_sheet(sc_xml *xml, const char *element) {
    workbook *book = xml->context;
    const char *title = sc_xml_attribute(xml, "name"), *relation = sc_xml_attribute(xml, "id");
    book->shared.styles.from_1904 |= sc_span_among(sc_span_of(sc_xml_attribute(xml, "date1904")), "1 true");
    book->shared.uncalculated |= sc_span_among(sc_span_of(sc_xml_attribute(xml, "fullCalcOnLoad")), "1 true");
    int64_t owner = 0;
    if (strcmp(element, "definedName") == 0 && sc_is_seal(title) &&
        sc_span_integer(sc_span_of(sc_xml_attribute(xml, "localSheetId")), &owner) && owner >= 0 &&
        owner < book->sheets && book->place_of[owner] >= 0)
        snprintf(book->seals[book->place_of[owner]], SC_SEAL_NAME_SIZE, "%s", title);
    if (strcmp(element, "sheet") != 0)
        return SUMCOLOR_OK;
    const bool hidden = strstr(sc_xml_attribute(xml, "state"), "idden");
    if (book->sheets < MAX_SHEETS)
        book->place_of[book->sheets++] = hidden ? -1 : book->titles.count;
    if (hidden)
        return SUMCOLOR_OK;
    const int32_t place = book->titles.count;
    if (place == MAX_SHEETS || sc_names_add(&book->titles, title, strlen(title)) != place ||
        sc_names_add(&book->relations, relation, strlen(relation)) != place)
        return SC_BAD_INPUT(xml->lines.error, "%s: it repeats a sheet, or has more than the limit of %d",
                            book->archive->name, MAX_SHEETS);
    return SUMCOLOR_OK;
}

static sumcolor_status note_relation(sc_xml *xml, const char *element) {
    workbook *book = xml->context;
    const char *id = sc_xml_attribute(xml, "Id"), *target = sc_xml_attribute(xml, "Target");
    const int32_t place = sc_names_find(&book->relations, id, strlen(id));
    char *path = place >= 0                                                ? book->paths[place]
                 : strstr(sc_xml_attribute(xml, "Type"), "/sharedStrings") ? book->strings_path
                 : strstr(sc_xml_attribute(xml, "Type"), "/styles")        ? book->styles_path
                                                                           : NULL;
    if (path && strcmp(element, "Relationship") == 0)
        snprintf(path, PATH_SIZE, "%s%s", *target == '/' ? "" : "xl/", target + (*target == '/'));
    return SUMCOLOR_OK;
}

static sumcolor_status parse_part(workbook *book, const char *path,
                                  sumcolor_status (*open)(sc_xml *, const char *), sumcolor_error *error) {
    sc_file part;
    sc_xml xml = {.context = book, .open = open};
    sumcolor_status status = sc_archive_extract(book->archive, path, &part, error);
    if (!status)
        status = sc_xml_parse(&xml, &part, error);
    sc_file_free(&part);
    return status;
}

static sumcolor_status read_contents(workbook *book, sumcolor_error *error) {
    sc_file part = {0};
    sumcolor_status status = parse_part(book, CONTENTS, note_sheet, error);
    if (!status)
        status = parse_part(book, RELATIONS, note_relation, error);
    if (!status)
        status = sc_archive_extract(book->archive, book->strings_path, &part, error);
    if (!status)
        status = sc_read_shared_strings(&part, &book->shared, error);
    sc_file_free(&part);
    if (!status)
        status = sc_archive_extract(book->archive, book->styles_path, &part, error);
    if (!status)
        status = sc_read_styles(&part, &book->shared.styles, error);
    sc_file_free(&part);
    return status;
}

static sumcolor_status convert_sheet(const workbook *book, int32_t place, sc_file *table,
                                     sumcolor_error *error) {
    sc_file part;
    sc_file_replace(table, sc_file_of_cells(book->archive));
    sumcolor_status status = sc_archive_extract(book->archive, book->paths[place], &part, error);
    if (!status)
        status = sc_read_sheet(&part, &book->shared, table, error);
    sc_file_free(&part);
    return status;
}

/* A sheet that we wrote goes on, when it is full, in those that have its title and a number. */
static bool continues(const workbook *book, int32_t first, int32_t place) {
    const char *title = sc_name(&book->titles, first), *other = sc_name(&book->titles, place);
    return sc_begins_with(title, "by ") && strncmp(other, title, strlen(title)) == 0 &&
           other[strlen(title)] == ' ' &&
           other[strlen(title) + strspn(other + strlen(title), " 0123456789")] == '\0';
}

static sumcolor_status append_continuations(const workbook *book, int32_t first, sc_file *table,
                                            sumcolor_error *error) {
    sc_file more = {0};
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t place = first + 1;
         !status && table->size > 0 && place < book->titles.count && continues(book, first, place); place++) {
        status = convert_sheet(book, place, &more, error);
        size_t headings = strlen(table->data) + 1;
        while (table->data[headings] == SC_NEXT_CELL)
            headings += strlen(table->data + headings) + 1;
        if (!status && more.size > headings && memcmp(more.data, table->data, headings + 1) == 0)
            status = sc_file_append(table, more.data + headings, more.size - headings, error);
    }
    sc_file_free(&more);
    return status;
}

/* A sheet that cannot be converted counts as having data, and its fault shows only if it is chosen. */
static sumcolor_status choose_sheet(const workbook *book, int64_t *index, int32_t *place,
                                    sumcolor_error *error) {
    /* In a workbook that we wrote, the first sheet has the coloring and the others repeat it. */
    if (!index && book->titles.count > 1 && strncmp(sc_name(&book->titles, 0), "By ", 3) == 0 &&
        strncmp(sc_name(&book->titles, 1), "By ", 3) == 0)
        return SUMCOLOR_OK;
    sc_names filled = {0};
    sc_file table = {0};
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t i = 0; i < book->titles.count && !status; i++) {
        const char *title = sc_name(&book->titles, i);
        const bool notes = sc_span_among(sc_span_of(title), "readme notes about instructions") ||
                           sc_span_is(sc_span_of(title), "read me");
        const bool has_data =
            book->titles.count == 1 || (!notes && (convert_sheet(book, i, &table, NULL) || table.size > 0));
        status = has_data && sc_names_add(&filled, title, strlen(title)) < 0 ? SC_NO_MEMORY(error)
                                                                             : sc_file_overdue(&table, error);
    }
    if (!status)
        status = sc_choose_part(book->archive, &filled, "sheets", index, place, error);
    if (!status && filled.count > 0)
        *place = sc_names_find(&book->titles, sc_name(&filled, *place), strlen(sc_name(&filled, *place)));
    sc_file_free(&table);
    sc_names_free(&filled);
    return status;
}

/* Only one sheet is read, so an edit on another would be lost. */
static sumcolor_status check_seals(const workbook *book, int32_t chosen, sc_file *table,
                                   sumcolor_error *error) {
    sc_file other = {0};
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t place = 0; place < book->titles.count && !status; place++) {
        const char *seal = book->seals[place];
        if (place == chosen)
            table->times_as_written = sc_is_seal_of_times(seal) && sc_seal_holds(seal, table);
        else if (seal[0] && !continues(book, chosen, place) &&
                 !(status = convert_sheet(book, place, &other, error)) &&
                 (sc_is_seal_of_times(seal) || !sc_seal_holds(seal, &other)))
            status = SC_BAD_INPUT(error,
                                  "%s: the sheet '%s' has been edited or moved, but only '%s' is read; make "
                                  "the change there, and undo it here or delete this sheet",
                                  book->archive->name,
                                  sc_quote_span(sc_span_of(sc_name(&book->titles, place))).text,
                                  sc_quote_span(sc_span_of(sc_name(&book->titles, chosen))).text);
    }
    sc_file_free(&other);
    return status;
}

sumcolor_status sc_workbook_unpack(sc_file *file, int64_t *index, sumcolor_error *error) {
    workbook book = {.archive = file};
    sc_file table = sc_file_of_cells(file);
    int32_t place = 0;
    sumcolor_status status = read_contents(&book, error);
    if (!status)
        status = choose_sheet(&book, index, &place, error);
    if (!status)
        status = convert_sheet(&book, place, &table, error);
    if (!status && file->about)
        status = check_seals(&book, place, &table, error);
    if (!status && !index)
        status = append_continuations(&book, place, &table, error);
    if (!status)
        status = sc_file_grow(&table, error);
    sc_names_free(&book.titles);
    sc_names_free(&book.relations);
    sc_shared_parts_free(&book.shared);
    sc_file_replace(file, table);
    sc_file_name_type(file, ".xlsx");
    return status;
}

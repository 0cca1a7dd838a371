/* Pajek: `*Vertices n` with optional lines `number "label" ...`, then sections of pairs (`*Edges`, `*Arcs`),
 * of lists
 * (`*Edgeslist`, `*Arcslist`) or a `*Matrix`. */
#include "core/numbers.h"
#include "io/formats/reader.h"
#include "io/tables/table.h"

typedef enum section { NONE, VERTICES, PAIRS, LISTS, MATRIX, OTHER } section;

typedef struct pajek {
    sc_reader *reader;
    section section;
    int64_t first_mode; /* of a two-mode network, whose matrix has these vertices as rows and the rest as
                           columns */
    int64_t cells;
} pajek;

static int64_t matrix_columns(const pajek *p) {
    return p->reader->vertices - p->first_mode;
}

static int64_t matrix_cells(const pajek *p) {
    return (p->first_mode ? p->first_mode : p->reader->vertices) * matrix_columns(p);
}

static sumcolor_status end_section(const pajek *p) {
    return p->section == MATRIX && p->cells < matrix_cells(p)
               ? SC_BAD_LINE(&p->reader->lines, "the matrix ends after %lld of its %lld cells",
                             (long long)p->cells, (long long)matrix_cells(p))
               : SUMCOLOR_OK;
}

static sumcolor_status begin_section(pajek *p) {
    sc_lines *lines = &p->reader->lines;
    const sc_span word = sc_next_word(lines);
    const bool sized = p->reader->vertices >= 0;
    int64_t size[2] = {0, 0};
    p->cells = 0;
    if (sc_span_among(word, "*partition *vector *permutation *cluster *hierarchy")) {
        p->section = OTHER;
    } else if (sc_span_is(word, "*network")) {
        return sized ? SC_BAD_LINE(lines, "a second network begins; save the one that you mean by itself")
                     : SUMCOLOR_OK;
    } else if (p->section == OTHER) {
        return SUMCOLOR_OK;
    } else if (sc_span_is(word, "*vertices") && !sized) {
        p->section = VERTICES;
        if (sc_take_integers(lines, size, 2) == 0 || size[1] < 0 || size[1] > size[0])
            return SC_BAD_LINE(lines, "expected the number of vertices");
        p->first_mode = size[1];
        return sc_declare_size(p->reader, size[0], 0);
    } else {
        p->section = sc_span_among(word, "*edges *arcs")           ? PAIRS
                     : sc_span_among(word, "*edgeslist *arcslist") ? LISTS
                     : sc_span_is(word, "*matrix")                 ? MATRIX
                                                                   : NONE;
    }
    return p->section == OTHER || (p->section != NONE && sized)
               ? SUMCOLOR_OK
               : sc_unexpected(lines, sized ? "*Edges, *Arcs, one of their lists or *Matrix" : "*Vertices",
                               word);
}

/* Some writers name the ends by their labels. */
static sumcolor_status read_vertex(pajek *p, sc_span word, int32_t *vertex) {
    int64_t number = 0;
    if (!sc_span_integer(word, &number))
        number = sc_names_find(&p->reader->labels, word.begin, sc_span_length(word)) + 1;
    /* In lists, a negative number marks a dotted line. */
    number = p->section == LISTS && number < 0 ? -number : number;
    *vertex = (int32_t)number;
    return number >= 1 && number <= p->reader->vertices
               ? SUMCOLOR_OK
               : sc_unexpected(&p->reader->lines, "a vertex from 1 to the number declared", word);
}

static sc_span next_label(sc_lines *lines) {
    sc_span rest = sc_span_trim(lines->rest);
    const char *close = rest.begin < rest.end && *rest.begin == '"' ? rest.begin + 1 : NULL;
    while (close && close < rest.end &&
           (*close != '"' || (close + 1 < rest.end && close[1] != ' ' && close[1] != '\t')))
        close++;
    if (!close || close == rest.end)
        return sc_next_word(lines);
    lines->rest.begin = close + 1;
    return (sc_span){rest.begin + 1, close};
}

static sumcolor_status read_cells(pajek *p) {
    sc_lines *lines = &p->reader->lines;
    for (sc_span word = sc_next_word(lines); word.begin < word.end; word = sc_next_word(lines), p->cells++) {
        const sc_cell_kind kind = sc_kind_of_text(word);
        if (!sc_is_numeric(kind) || p->cells == matrix_cells(p))
            return sc_unexpected(lines, sc_is_numeric(kind) ? "the matrix to end" : "a number", word);
        if (kind != SC_CELL_ZERO)
            sc_builder_add(&p->reader->builder, (int32_t)(1 + p->cells / matrix_columns(p)),
                           (int32_t)(1 + p->first_mode + p->cells % matrix_columns(p)));
    }
    return SUMCOLOR_OK;
}

static sumcolor_status read_line(pajek *p) {
    sc_lines *lines = &p->reader->lines;
    if (p->section == MATRIX || p->section == OTHER)
        return p->section == MATRIX ? read_cells(p) : SUMCOLOR_OK;
    if (p->section == NONE)
        return sc_unexpected(lines, "*Vertices", sc_next_word(lines));
    int32_t first = 0, other = 0;
    sc_span word = next_label(lines);
    /* A relation's number may come first. */
    word = p->section != VERTICES && word.begin < word.end && word.end[-1] == ':' ? next_label(lines) : word;
    sumcolor_status status = read_vertex(p, word, &first);
    if (!status && p->section == VERTICES)
        sc_label_vertex(p->reader, first - 1, next_label(lines));
    for (bool more = p->section != VERTICES; !status && more; more = p->section == LISTS) {
        word = next_label(lines);
        if (word.begin == word.end && p->section == LISTS)
            break;
        if (!(status = read_vertex(p, word, &other)))
            sc_builder_add(&p->reader->builder, first, other);
    }
    return status;
}

sumcolor_status sc_read_pajek(sc_reader *reader) {
    sc_lines *lines = &reader->lines;
    pajek p = {.reader = reader};
    sumcolor_status status = SUMCOLOR_OK;
    lines->loose = false;
    while (!status && sc_next_data_line(lines))
        if (*lines->rest.begin != '*')
            status = read_line(&p);
        else if (!(status = end_section(&p)))
            status = begin_section(&p);
    if (!status)
        status = reader->vertices < 0 ? SC_BAD_LINE(lines, "expected *Vertices") : end_section(&p);
    return status ? status : sc_name_numbers_by_labels(reader);
}

#include "io/readings/choice.h"

#include <stdlib.h>

#include "core/random.h"
#include "io/readings/candidates.h"
#include "io/readings/flags.h"
#include "io/tables/grid.h"
#include "io/text/literal.h"
#include "model/words.h"

/* A reading is taken if it has no flaw, this score, and this lead. One that is far behind is not offered. */
static const double GOOD_SCORE = 7, CLEAR_LEAD = 3.5, FAR_BEHIND = 11, LEAST_SCORE = -1;
/* What a format earns for reading the file at all, since it has rules that few files keep. */
static const double STRICT_SCORE = 9, LOOSE_SCORE = 5;
enum { SAMPLE_BYTES = 1 << 17, TRIAL_BYTES = 1 << 28, CHEAP_EDGES = 300000, SMALL_EDGES = 1000 };

typedef struct identity {
    uint64_t structure, names, named_edges;
} identity;

typedef struct tried {
    sc_candidate_reading candidate;
    identity graph;
    int32_t vertices;
    int64_t edges;
    bool partial;
    char findings[400];
} tried;

typedef struct choice {
    const sc_file *file;
    sc_file sample; /* the start of it, or all */
    sc_trial_fn *trial;
    sc_candidate_readings candidates;
    tried offers[SC_MAX_READINGS], usual;
    int32_t count;
} choice;

void sc_describe_findings(const sumcolor_graph *graph, char *text, size_t size) {
    const int32_t n = graph->vertices, groups = graph->groups.count;
    const int length =
        snprintf(text, size, "%d %s (%s%s%s%s), %lld conflict%s", n, graph->labels.words.vertex[n != 1],
                 sc_quote_vertex(graph, 0).text, n > 1 ? ", " : "", sc_quote_vertex(graph, 1).text,
                 n > 2 ? ", ..." : "", (long long)graph->edges, graph->edges == 1 ? "" : "s");
    if (groups > 0 && (size_t)length < size)
        snprintf(text + length, size - (size_t)length, ", from %d %s (%s%s)", groups,
                 graph->labels.words.group[groups != 1], sc_quote_group(&graph->groups, 0).text,
                 groups > 1 ? ", ..." : "");
}

static uint64_t hash_of_name(const sumcolor_graph *graph, int32_t vertex) {
    uint64_t hash = 0;
    const sc_quote name = sc_quote_vertex(graph, vertex);
    for (const char *at = name.text; *at; at++)
        hash = sc_mix(hash + (uint8_t)*at);
    return hash;
}

static identity identity_of(const sumcolor_graph *graph) {
    identity found = {0};
    for (int32_t v = 0; v < graph->vertices; v++) {
        const uint64_t name = hash_of_name(graph, v);
        uint64_t around = 1;
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++) {
            around += sc_mix((uint64_t)sc_degree(graph, *u));
            found.named_edges += graph->edges < SMALL_EDGES ? sc_mix(name ^ hash_of_name(graph, *u)) : 0;
        }
        found.structure += sc_mix(around);
        found.names += name;
    }
    return found;
}

/* Graphs that differ only in what they call their vertices are one reading. Only small ones can look alike by
 * chance. */
static bool are_alike(const tried *a, const tried *b) {
    return a->graph.structure == b->graph.structure &&
           (a->graph.names != b->graph.names || a->graph.named_edges == b->graph.named_edges);
}

static bool try_on(const choice *self, const sc_file *file, tried *reading) {
    sc_file copy = sc_file_like(file);
    sumcolor_graph *graph = NULL;
    copy.control = NULL;
    copy.of_cells = file->of_cells;
    copy.unlined = true;
    copy.limit = SC_MIN(file->limit, TRIAL_BYTES + 8 * file->size);
    if (sc_file_append(&copy, file->data, file->size, NULL) || sc_file_grow(&copy, NULL)) {
        sc_file_free(&copy);
        return false;
    }
    if (self->trial(copy, &reading->candidate.settings, &graph, NULL))
        return false;
    reading->graph = identity_of(graph);
    reading->vertices = graph->vertices;
    reading->edges = graph->edges;
    reading->partial = file->size < self->file->size;
    sc_describe_findings(graph, reading->findings, sizeof reading->findings);
    sumcolor_graph_free(graph);
    return true;
}

/* Leaves out each flag that changes nothing. */
static void simplify(const choice *self, tried *reading) {
    enum { RECORDS, SEPARATOR, HEADER, SPLIT, IGNORE, FILL, PARTS };
    for (int32_t part = RECORDS;
         part < PARTS && reading->edges < CHEAP_EDGES && self->sample.size <= 8 * SAMPLE_BYTES; part++) {
        tried shorter = *reading;
        sc_input_settings *settings = &shorter.candidate.settings;
        /* Without steps a file gets its usual reading, which knows the separator and the headings by itself.
         */
        settings->records =
            part <= HEADER && settings->records == SC_RECORDS_ROWS ? SC_RECORDS_AUTO : settings->records;
        settings->separator[0] = (char)(part <= SEPARATOR ? '\0' : settings->separator[0]);
        settings->header = part == RECORDS || part == HEADER ? SC_HEADER_AUTO : settings->header;
        settings->split[0] = (char)(part == SPLIT ? '\0' : settings->split[0]);
        settings->ignore[0] = (char)(part == IGNORE ? '\0' : settings->ignore[0]);
        settings->fill &= part != FILL;
        if (try_on(self, &self->sample, &shorter) && are_alike(&shorter, reading) &&
            strcmp(shorter.findings, reading->findings) == 0)
            *reading = shorter;
    }
}

static void add_format(choice *self, const sc_input_settings *given, sc_format format, double score) {
    tried reading = {.candidate = {*given,
                                   {.score = score, .gravity = SC_DOUBTFUL, .digest = sc_mix(format)},
                                   sc_mix(format)}};
    reading.candidate.settings.format = format;
    if (try_on(self, &self->sample, &reading))
        sc_admit_candidate(&self->candidates, &reading.candidate);
}

/* The few words among the marks of a grid. */
static void list_strays(const sc_table *table, char *words) {
    enum { MOST_STRAYS = 3, ROOM = 24 };
    for (int32_t row = 1, count = 0; row < table->rows; row++)
        for (int32_t column = 1; column < sc_width(table, row); column++) {
            const sc_span text = sc_cell_text(table, row, column);
            if (sc_kind(table, row, column) == SC_CELL_WORD &&
                (!sc_is_letter(*text.begin) || (*text.begin & 0x80 && sc_span_length(text) <= 3)) &&
                !sc_is_listed(text.begin, words) && count++ < MOST_STRAYS)
                snprintf(words + strlen(words), ROOM, "%s%s", words[0] ? "," : "", text.begin);
        }
}

static void add_other_formats(choice *self, const sc_input_settings *given) {
    if (sc_has_steps(given) || given->columns[0])
        return;
    sc_table table;
    sc_input_settings of_grid = *given;
    const bool marks = !sc_table_load(&table, &self->sample, sc_guess_dialect(&self->sample), false, NULL) &&
                       sc_is_mostly_marks(&table);
    if (marks)
        list_strays(&table, of_grid.ignore);
    add_format(self, &of_grid, SC_FORMAT_MATRIX, STRICT_SCORE + 3 * (marks && table.rows < 2 * table.widest));
    if (marks)
        add_format(self, &of_grid, SC_FORMAT_INCIDENCE, STRICT_SCORE + 2);
    sc_lines lines = sc_lines_of(&self->sample, NULL);
    int64_t size[3];
    lines.loose = true;
    const int32_t counts = sc_next_data_line(&lines) ? sc_take_integers(&lines, size, 3) : 0;
    add_format(self, given, SC_FORMAT_METIS, STRICT_SCORE);
    if (counts == 1 || counts == 2)
        add_format(self, given, SC_FORMAT_COUNTED_PAIRS,
                   counts == 1 || size[1] == table.rows - 1 ? STRICT_SCORE : LOOSE_SCORE);
    sc_table_free(&table);
}

static void try_candidates(choice *self, const tried *usual) {
    for (int32_t i = 0; i < self->candidates.count && self->count < SC_MAX_READINGS; i++) {
        tried *next = &self->offers[self->count];
        *next = (tried){.candidate = self->candidates.list[i]};
        const double score = next->candidate.evidence.score;
        if (score < LEAST_SCORE ||
            (self->count > 0 && score < self->offers[0].candidate.evidence.score - FAR_BEHIND))
            break;
        const sc_evidence *best = &self->offers[0].candidate.evidence, *own = &next->candidate.evidence;
        if (self->count > 0 && best->gravity <= SC_WEAK && own->gravity > SC_WEAK && own->flaw &&
            score < best->score - CLEAR_LEAD)
            continue;
        bool fresh = try_on(self, &self->sample, next) && next->edges > 0;
        for (const tried *earlier = self->offers; earlier < next; earlier++)
            fresh &= !are_alike(earlier, next);
        self->count += fresh;
    }
    /* The usual reading was only in doubt. */
    bool offered = !usual;
    for (int32_t i = 0; usual && i < self->count; i++)
        offered |= are_alike(&self->offers[i], usual);
    if (!offered) {
        self->count -= self->count == SC_MAX_READINGS;
        self->offers[self->count++] = *usual;
    }
}

static void publish(choice *self, sc_offered_reading *readings, bool counting) {
    for (int32_t i = 0; i < self->count; i++) {
        tried *offer = &self->offers[i];
        simplify(self, offer);
        if (i == 0 && offer->partial && counting && offer->edges < CHEAP_EDGES)
            try_on(self, self->file, offer);
        sc_spell_flags(&offer->candidate.settings, &readings[i]);
        const size_t length = strlen(readings[i].description);
        snprintf(readings[i].description + length, sizeof readings[i].description - length, "   %s%s",
                 offer->findings, offer->partial ? ", at its start" : "");
        readings[i].shown.vertices = offer->vertices;
        readings[i].shown.edges = offer->edges;
        readings[i].shown.partial = offer->partial;
    }
}

static bool take_sample(choice *self) {
    const sc_file *file = self->file;
    size_t size = file->size;
    if (size > 2 * SAMPLE_BYTES && !sc_looks_like_literal(file))
        for (size = SAMPLE_BYTES;
             size < file->size && (file->of_cells ? file->data[size - 1] || file->data[size] != SC_FIRST_CELL
                                                  : !strchr("\r\n", file->data[size]));)
            size++;
    self->sample = sc_file_like(file);
    self->sample.of_cells = file->of_cells;
    self->sample.unlined = true;
    self->sample.control = NULL;
    return !sc_file_append(&self->sample, file->data, size, NULL) && !sc_file_grow(&self->sample, NULL);
}

/* Returns the place of the winner among the offers, or -1. */
static int32_t find_winner(const choice *self, const sc_reader *reader, const tried *usual) {
    const sc_evidence *best = &self->offers[0].candidate.evidence;
    if (reader->doubt.gravity == SC_AMBIGUOUS)
        return -1;
    for (int32_t i = 0; usual && i < self->count; i++)
        if (are_alike(&self->offers[i], usual) &&
            (i == 0 || best->score < reader->doubt.score + CLEAR_LEAD / 2))
            return i;
    const bool leads =
        self->count == 1 ||
        (self->count > 1 && best->score >= self->offers[1].candidate.evidence.score + CLEAR_LEAD);
    return leads && best->gravity == SC_FLAWLESS && best->score >= GOOD_SCORE ? 0 : -1;
}

/* Adds the file as it was seen, and then as many readings as fit. */
static void explain(const choice *self, const sc_offered_reading *readings, const char *seen,
                    sumcolor_error *error) {
    const size_t size = sizeof error->message, room = self->count ? strlen(readings[0].description) + 64 : 0;
    size_t length = strlen(error->message);
    if (seen[0] && length + strlen(seen) + room + 16 < size)
        length += (size_t)snprintf(error->message + length, size - length, ". It has:%s\n", seen);
    else if (self->count > 0 && length + 2 < size)
        length += (size_t)snprintf(error->message + length, size - length, ". ");
    for (int32_t i = 0; i < self->count; i++) {
        const char *opening = i > 0             ? ""
                              : self->count > 1 ? "It can be read in more than one way:"
                                                : "It can be read in this way:";
        if (length + strlen(opening) + strlen(readings[i].description) + 4 < size)
            length += (size_t)snprintf(error->message + length, size - length, "%s\n  %.900s", opening,
                                       readings[i].description);
    }
    if (self->count == 0 && seen[0] && length + 64 < size)
        snprintf(error->message + length, size - length, "Choose with --format, and --columns or --path");
}

sumcolor_status sc_choose_reading(const sc_reader *reader, sc_trial_fn *trial, sc_input_settings *chosen,
                                  sumcolor_error *error) {
    sumcolor_control *control = reader->file.control, spare;
    choice *self = calloc(1, sizeof *self);
    if (!self)
        return SC_NO_MEMORY(error);
    self->file = &reader->file;
    self->trial = trial;
    const bool listed =
        take_sample(self) && sc_list_candidates(&self->sample, self->sample.size == reader->file.size,
                                                reader->settings, &self->candidates);
    int32_t winner = -1;
    if (listed) {
        self->usual.candidate.settings = *reader->settings;
        const tried *usual = reader->doubt.gravity > SC_WEAK && reader->doubt.gravity != SC_FATAL &&
                                     try_on(self, &self->sample, &self->usual)
                                 ? &self->usual
                                 : NULL;
        self->usual.candidate.settings.format = reader->doubted_format;
        if (!usual)
            add_other_formats(self, reader->settings);
        try_candidates(self, usual && try_on(self, &self->sample, &self->usual) ? usual : NULL);
        winner = find_winner(self, reader, usual);
        const bool stands = winner >= 0 && usual && are_alike(&self->offers[winner], usual);
        sc_offered_reading *readings = (control ? control : &spare)->readings;
        publish(self, readings, winner < 0);
        (control ? control : &spare)->reading_count = winner < 0 || self->count > 1 ? (size_t)self->count : 0;
        if (winner >= 0 && !stands)
            SC_NOTE(reader, "it was read by %s", readings[winner].description);
        if (winner < 0 && error)
            explain(self, readings, reader->seen, error);
        *chosen = winner < 0 || stands ? *reader->settings : self->offers[winner].candidate.settings;
    }
    sc_file_free(&self->sample);
    free(self);
    return !listed ? SC_NO_MEMORY(error) : winner < 0 ? SUMCOLOR_BAD_INPUT : SUMCOLOR_OK;
}

#include "io/attribute_table.h"

#include "io/rule_tables.h"
#include "io/text/spelling.h"
#include "io/timetable/slot_times.h"
#include "io/vertex_table.h"
#include "model/words.h"

enum { NUMBERS = SC_TITLE_ATTRIBUTE, SHORTEST_USUAL_SLOT = 30 };
static const char *const NOUNS[NUMBERS] = {"duration", "release", "deadline", "weight", "size"};
/* For an empty cell, or a job with no row. A duration must be given. */
static const int64_t USUAL[NUMBERS] = {0, 0, SC_NO_DEADLINE, 1, 1};

typedef struct reading {
    sumcolor_graph *graph;
    sc_attribute_choice choice;
    int32_t columns[SC_ATTRIBUTES];
    int64_t *numbers[NUMBERS];
    const char **titles;
    bool speaks_of_order;
} reading;

static sumcolor_status read_number(const sc_vertex_table *s, int32_t row, int32_t column,
                                   sc_attribute attribute, int64_t *number) {
    const sc_table *table = &s->side.table;
    *number = USUAL[attribute];
    if (column < 0 || (attribute != SC_DURATION_ATTRIBUTE && sc_kind(table, row, column) <= SC_CELL_MISSING))
        return SUMCOLOR_OK;
    const sc_calendar *calendar = s->side.graph->rules.calendar;
    if (calendar && attribute == SC_DURATION_ATTRIBUTE)
        return sc_read_minutes(&s->side, row, column,
                               calendar->longest && calendar->longest[0] >= SHORTEST_USUAL_SLOT, number);
    if (sc_read_amount(&s->side, row, column, NOUNS[attribute], number))
        return SUMCOLOR_BAD_INPUT;
    if (attribute == SC_DURATION_ATTRIBUTE && *number == 0)
        return SC_BAD_ROW(table, row, "%s", "the duration is 0, but a job takes at least 1");
    return attribute <= SC_DEADLINE_ATTRIBUTE && *number > SC_MAX_TIME
               ? SC_BAD_ROW(table, row, "the %s %lld is over the limit of %d; use a longer unit of time",
                            NOUNS[attribute], (long long)*number, SC_MAX_TIME)
               : SUMCOLOR_OK;
}

static sumcolor_status keep_title(const sc_vertex_table *s, reading *self, int32_t row, int32_t job) {
    const sc_span text = sc_cell_text(&s->side.table, row, self->columns[SC_TITLE_ATTRIBUTE]);
    char *title = SC_NEW(&self->graph->arena, char, sc_span_length(text) + 1);
    if (!title)
        return SC_NO_MEMORY(s->side.table.error);
    self->titles[job] = SC_COPY(title, text.begin, sc_span_length(text));
    return SUMCOLOR_OK;
}

/* A job may have several rows, as in a table of what each one uses, if they agree. */
static sumcolor_status give_to_job(const sc_vertex_table *s, reading *self, int32_t row, int32_t job,
                                   const int64_t *numbers) {
    for (int32_t i = 0; i < NUMBERS; i++) {
        if (self->numbers[i] && s->scratch[job] && self->numbers[i][job] != numbers[i])
            return SC_BAD_ROW(&s->side.table, row, "%s has another %s than in line %d",
                              sc_quote_vertex(self->graph, job).text, NOUNS[i], s->scratch[job]);
        if (self->numbers[i])
            self->numbers[i][job] = numbers[i];
    }
    s->scratch[job] = (int32_t)sc_place_of_row(&s->side.table, row).number;
    return self->titles ? keep_title(s, self, row, job) : SUMCOLOR_OK;
}

static sumcolor_status read_row(const sc_vertex_table *s, reading *self, int32_t row) {
    const sc_table *table = &s->side.table;
    int64_t numbers[NUMBERS];
    sumcolor_status status = sc_vertex_of_row(s, row, 0) < 0 ? sc_refuse_unknown_vertex(s, row, table->error)
                                                             : sc_check_row_end(&s->side, row);
    for (sc_attribute i = 0; i < SC_TITLE_ATTRIBUTE && !status; i++)
        status = read_number(s, row, self->columns[i], i, &numbers[i]);
    if (!status && numbers[SC_RELEASE_ATTRIBUTE] > numbers[SC_DEADLINE_ATTRIBUTE])
        return SC_BAD_ROW(table, row, "the release %lld is after the deadline %lld",
                          (long long)numbers[SC_RELEASE_ATTRIBUTE],
                          (long long)numbers[SC_DEADLINE_ATTRIBUTE]);
    for (int32_t nth = 0, job; !status && (job = sc_vertex_of_row(s, row, nth)) >= 0; nth++)
        status = give_to_job(s, self, row, job, numbers);
    return status;
}

static bool prepare(const sc_vertex_table *s, reading *self) {
    sumcolor_graph *graph = self->graph;
    for (int32_t i = 0; i < SC_ATTRIBUTES; i++)
        self->columns[i] = !(self->choice >> i & 1)        ? -1
                           : s->kind == SC_DURATION_VALUES ? s->value_column
                                                           : s->attribute_columns[i];
    for (int32_t i = 0; i < NUMBERS; i++) {
        self->numbers[i] = self->columns[i] < 0 ? NULL : SC_NEW(&graph->arena, int64_t, graph->vertices);
        for (int32_t v = 0; self->numbers[i] && v < graph->vertices; v++)
            self->numbers[i][v] = USUAL[i];
    }
    self->titles =
        self->columns[SC_TITLE_ATTRIBUTE] < 0 ? NULL : SC_NEW(&graph->arena, const char *, graph->vertices);
    for (int32_t v = 0; self->titles && v < graph->vertices; v++)
        self->titles[v] = "";
    for (int32_t column = 0;
         s->side.header.row >= 0 && column < SC_MIN(s->side.table.widest, SC_JUDGED_COLUMNS); column++)
        self->speaks_of_order |=
            self->choice == SC_ALL_ATTRIBUTES && !(s->side.used & sc_column_bit(column)) &&
            sc_mentions(sc_cell_text(&s->side.table, s->side.header.row, column - s->side.header.shift),
                        SC_ORDER_WORDS);
    return !graph->arena.failed;
}

static sumcolor_status read_rows(const sc_vertex_table *s, void *context) {
    reading *self = context;
    sumcolor_status status = prepare(s, self) ? SUMCOLOR_OK : SC_NO_MEMORY(s->side.table.error);
    const int64_t *durations = self->numbers[SC_DURATION_ATTRIBUTE];
    if (!status && self->choice == SC_ONLY_DURATIONS && !durations)
        return SC_BAD_TABLE(&s->side.table, "%s", "it has no column of durations; head one 'duration'");
    for (int32_t row = s->side.header.first_row; row < s->side.header.end_row && !status; row++)
        status = read_row(s, self, row);
    for (int32_t v = 0; !status && durations && !(self->choice & SC_IN_PASSING) && v < self->graph->vertices;
         v++)
        if (durations[v] == 0)
            return SC_BAD_TABLE(&s->side.table, "it has no row for %s, and each job needs a duration",
                                sc_quote_vertex(self->graph, v).text);
    return status;
}

static const int32_t *as_times(sumcolor_graph *graph, const int64_t *numbers) {
    int32_t *times = numbers ? SC_NEW(&graph->arena, int32_t, graph->vertices) : NULL;
    for (int32_t v = 0; times && v < graph->vertices; v++)
        times[v] = (int32_t)numbers[v];
    return times;
}

static sumcolor_status take_carried(sumcolor_graph *graph, bool only_durations, sc_attributes *attributes,
                                    sumcolor_error *error) {
    const int64_t *carried = only_durations ? graph->stated.carried_weights : NULL;
    if (!carried)
        return only_durations ? sc_refuse_uncarried(graph, "durations", "durations", error)
                              : sc_refuse_uncarried(graph, "attributes", "columns of attributes", error);
    for (int32_t v = 0; v < graph->vertices; v++)
        if (carried[v] < 1 || carried[v] > SC_MAX_TIME)
            return SC_BAD_INPUT(
                error, "--durations input: %s %s has the duration %lld, which is outside 1 to %d",
                SC_VERTEX_WORD(graph), sc_quote_vertex(graph, v).text, (long long)carried[v], SC_MAX_TIME);
    *attributes = (sc_attributes){.times.durations = as_times(graph, carried)};
    return graph->arena.failed ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
}

sumcolor_status sc_read_attributes(sumcolor_graph *graph, const char *source, sc_attribute_choice choice,
                                   sc_attributes *attributes, sumcolor_control *control,
                                   sumcolor_error *error) {
    const bool only_durations = choice == SC_ONLY_DURATIONS, own = strcmp(source, "input") == 0,
               of_enrolments = own && graph->groups.head_count;
    if (own && !(sc_own_table(graph) && (graph->labels.base || of_enrolments)))
        return take_carried(graph, only_durations, attributes, error);
    reading self = {.graph = graph, .choice = choice};
    const sumcolor_status status =
        sc_read_vertex_table(graph, own ? sc_own_table(graph) : source,
                             only_durations && !of_enrolments ? SC_DURATION_VALUES : SC_ATTRIBUTE_VALUES,
                             read_rows, &self, control, error);
    *attributes = (sc_attributes){{as_times(graph, self.numbers[SC_DURATION_ATTRIBUTE]),
                                   as_times(graph, self.numbers[SC_RELEASE_ATTRIBUTE]),
                                   as_times(graph, self.numbers[SC_DEADLINE_ATTRIBUTE])},
                                  self.numbers[SC_WEIGHT_ATTRIBUTE],
                                  self.numbers[SC_SIZE_ATTRIBUTE],
                                  self.titles,
                                  self.speaks_of_order};
    return !status && graph->arena.failed ? SC_NO_MEMORY(error) : status;
}

/* Keeps the solution file recent while a solve runs, and has it written by the deadline. */
#include <math.h>
#include <stdlib.h>

#include "io/sheets/writing_time.h"
#include "io/solution_write.h"
#include "solve/result.h"

/* The file is never older than this, unless writing it is slow. */
static const double SAVE_PERIOD = 0.1, PAUSE_PER_SECOND = 20;
/* Writing may always take this long, and after a cancellation the second. */
static const double BRIEF_SECONDS = 0.1, SECONDS_AFTER_CANCELLING = 1;
/* A workbook with all its sheets may take this part of the time limit from the search. */
static const double MOST_FOR_SHEETS = 0.75;

struct sumcolor_saver {
    const sumcolor_graph *graph;
    const char *path;
    sumcolor_control *control;
    double time_limit;
    double least_seconds, whole_seconds; /* for the coloring alone, and with every sheet */
    double closing_seconds;              /* for all that is to be written after the solve */
    bool replaceable;
    bool plans_whole, is_whole;
    size_t saved; /* improvements */
    double next_save;
    sumcolor_status status; /* of the last save */
    sumcolor_error error;
};

static void reserve(sumcolor_saver *self, double seconds) {
    self->closing_seconds += seconds;
    if (self->control)
        self->control->reserved = self->closing_seconds > BRIEF_SECONDS ? self->closing_seconds : 0;
}

sumcolor_saver *sumcolor_saver_new(const sumcolor_graph *graph, const char *path,
                                   const sumcolor_params *params, sumcolor_control *control) {
    sumcolor_saver *self = malloc(sizeof *self);
    if (!self)
        return NULL;
    *self =
        (sumcolor_saver){.graph = graph, .path = path, .control = control, .time_limit = params->time_limit};
    if (!path)
        return self;
    const bool workbook = sc_output_format_of(path) == SC_AS_XLSX;
    sumcolor_output_check(path, &self->replaceable, NULL);
    self->least_seconds = sc_writing_seconds(graph, 1U << SUMCOLOR_BY_VERTEX, path);
    self->whole_seconds =
        workbook ? sc_writing_seconds(graph, sc_workbook_views(graph, false), path) : self->least_seconds;
    self->plans_whole = self->whole_seconds <= fmax(2 * BRIEF_SECONDS, MOST_FOR_SHEETS * self->time_limit);
    /* A slow save of the first coloring would hold up a solve that may well end sooner. */
    self->next_save = self->least_seconds > SECONDS_AFTER_CANCELLING ? 2 * self->least_seconds : 0;
    reserve(self, self->plans_whole ? self->whole_seconds : self->least_seconds);
    return self;
}

void sumcolor_saver_free(sumcolor_saver *saver) {
    free(saver);
}

void sumcolor_saver_expect_view(sumcolor_saver *saver, sumcolor_view view, const char *path) {
    if (view <= SUMCOLOR_BY_FURTHER_GROUP)
        reserve(saver, sc_writing_seconds(saver->graph, 1U << view, path));
}

static void save(sumcolor_saver *self, const sumcolor_result *result, double seconds) {
    self->status = sc_write_solution(self->graph, result->colors, result->former, self->path, seconds,
                                     &self->is_whole, &self->error);
    self->saved = self->status ? self->saved : result->history_count;
}

void sumcolor_saver_update(sumcolor_saver *saver, const sumcolor_result *so_far) {
    const sumcolor_summary *summary = &so_far->summary;
    const bool would_delay_the_end =
        saver->least_seconds > BRIEF_SECONDS &&
        summary->seconds + saver->least_seconds + saver->closing_seconds > saver->time_limit;
    if (!saver->replaceable || so_far->history_count == saver->saved ||
        summary->stop_reason != SUMCOLOR_RUNNING || summary->seconds < saver->next_save ||
        would_delay_the_end)
        return;
    const double began = sc_now();
    save(saver, so_far, BRIEF_SECONDS);
    saver->next_save = summary->seconds + fmax(SAVE_PERIOD, PAUSE_PER_SECOND * (sc_now() - began));
    if (saver->status)
        sumcolor_control_cancel(saver->control); /* better to say so now than at the deadline */
}

sumcolor_status sumcolor_saver_finish(sumcolor_saver *saver, const sumcolor_result *result,
                                      sumcolor_error *error) {
    const sumcolor_summary *summary = &result->summary;
    const double seconds = summary->stop_reason == SUMCOLOR_STOP_INTERRUPTED ? SECONDS_AFTER_CANCELLING
                           : saver->plans_whole                              ? INFINITY
                                                : fmax(BRIEF_SECONDS, saver->time_limit - summary->seconds);
    if (saver->control)
        saver->control->reserved = 0;
    if (!saver->path || !summary->feasible)
        return SUMCOLOR_OK;
    if (result->history_count > saver->saved || (!saver->is_whole && saver->whole_seconds <= seconds))
        save(saver, result, seconds);
    if (saver->status)
        return SC_FAIL(error, saver->status, "%s", saver->error.message);
    if (!saver->is_whole)
        sc_log(saver->control, SUMCOLOR_LOG_WARNING,
               "%s has the whole coloring, but there was no time for its further sheets, which take about "
               "%.1f s; "
               "'sumcolor verify' writes them with --by-slot and --by-student",
               saver->path, saver->whole_seconds);
    return SUMCOLOR_OK;
}

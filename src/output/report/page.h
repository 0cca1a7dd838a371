/* What the sections of the report share. */
#ifndef SC_OUTPUT_REPORT_PAGE_H
#define SC_OUTPUT_REPORT_PAGE_H

#include <sumcolor/sumcolor.h>

/* Past these a drawing shows nothing, and its layout would delay the program's end. */
enum { MAX_DRAWN_VERTICES = 200, MAX_DRAWN_EDGES = 4000 };
/* Past this a page is too long to open. */
enum { MAX_TIMETABLE_ROWS = 20000 };

typedef struct report_page {
    FILE *out;
    const sumcolor_graph *graph;
    const sumcolor_result *result;
    const sumcolor_summary *summary;
    const int32_t *former; /* the coloring that a repair mended, or NULL */
    bool by_colors;        /* the objective is the number of colors */
    bool by_cost;          /* or the spread */
    const sumcolor_words *words;
    bool out_of_memory;
} report_page;

typedef struct css_color {
    char text[32];
} css_color;

/* Everything that comes from a user or a file goes through these three. */
void report_text(report_page *page, const char *text);
void report_vertex_name(report_page *page, int32_t vertex);
void report_slot_name(report_page *page, int32_t color);
/* One of the graph's words, with a capital. */
void report_title_word(report_page *page, const char *before, const char *word);
/* Ends the previous section. */
void report_heading(report_page *page, const char *id, const char *title);
void report_swatch(report_page *page, css_color color);
/* An engine or prover has the same color all over the page; any other name is gray. */
css_color report_engine_color(const report_page *page, const char *name);
/* Light enough to write on. */
css_color report_class_color(int32_t color);

void report_timeline(report_page *page);
void report_classes(report_page *page);
void report_schedule(report_page *page);
void report_gantt(report_page *page);
void report_calendar(report_page *page);
void report_timetable(report_page *page);
void report_rooms(report_page *page, const int32_t *colors, int32_t vertex);
void report_moves(report_page *page);
void report_clashes(report_page *page);
void report_drawing(report_page *page);
void report_engines(report_page *page);
void report_color_counts(report_page *page);
void report_parameters(report_page *page);

#endif

/* Each engine's time and credit. */
#include <math.h>
#include <string.h>

#include "output/report/page.h"
#include "output/standing.h"

/* The last value to which it raised the objective's lower bound, or -1. */
static int64_t bound_proven_by(const report_page *page, const char *name) {
    int64_t bound = -1, previous = -1;
    const sumcolor_bound_step *step = NULL;
    for (size_t i = 0; (step = sumcolor_result_bound_step(page->result, i)); i++) {
        const int64_t value = page->by_colors ? step->colors_lower : step->sum_lower;
        bound = value > previous && strcmp(step->source, name) == 0 ? value : bound;
        previous = value;
    }
    return bound;
}

/* Empty for a negative value, and bold for the one that stood at the end. */
static void print_credit(report_page *page, int64_t value, int64_t last) {
    fputs("<td>", page->out);
    if (value >= 0)
        fprintf(page->out, value == last ? "<b>%lld</b>" : "%lld", (long long)value);
}

static void print_row(report_page *page, const sumcolor_engine_report *engine, double all_seconds) {
    const css_color color = report_engine_color(page, engine->name);
    const double percent = 100 * engine->seconds / fmax(all_seconds, 1e-9);
    fputs("<tr><td class=\"words\">", page->out);
    report_swatch(page, color);
    fprintf(page->out, "%s<td>%.3f", engine->name, engine->seconds);
    fprintf(page->out,
            "<td class=\"share\"><span style=\"width:%.1f%%;background:%s\"></span> %.1f%%<td>%lld",
            0.75 * percent, color.text, percent, (long long)engine->improvements);
    print_credit(page, engine->prover ? -1 : engine->best,
                 page->by_cost ? llround(page->summary->spread->cost) : page->summary->sum);
    print_credit(page, page->by_cost ? -1 : bound_proven_by(page, engine->name),
                 (int64_t)sc_gap_of(page->summary).bound);
    fprintf(page->out, "<td>%lld\n", (long long)engine->imports);
}

void report_engines(report_page *page) {
    const sumcolor_engine_report *engine = NULL;
    double all_seconds = 0;
    for (size_t i = 0; (engine = sumcolor_result_engine(page->result, i)); i++)
        all_seconds += engine->seconds;
    report_heading(page, "engines", "Engines");
    fputs("<table>\n<tr><th class=\"words\">Engine<th>Seconds<th class=\"words\">Share of the time"
          "<th>Improvements<th>Own best<th>Bound<th>Imports\n",
          page->out);
    for (size_t i = 0; (engine = sumcolor_result_engine(page->result, i)); i++)
        if (!engine->skipped)
            print_row(page, engine, all_seconds);
    fputs("</table>\n", page->out);
    sc_print_skipped(page->out, page->result, "<p class=\"legend\">", "</p>\n");
}

#include "output/report/report.h"

#include <stdlib.h>
#include <string.h>

#include "output/report/page.h"
#include "output/standing.h"

static const char HEAD[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src "
    "'unsafe-inline'\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<style>\n"
    "body { font: 15px/1.45 system-ui, sans-serif; color: #1d2330; background: #fff; max-width: 880px;\n"
    "  margin: 20px auto; padding: 0 16px; overflow-wrap: break-word }\n"
    "section { overflow-x: auto; break-inside: avoid }\n"
    "h1 { font-size: 24px; margin: 0 } h2 { font-size: 18px; margin: 22px 0 8px } p { margin: 6px 0 }\n"
    "dl { display: flex; flex-wrap: wrap; gap: 10px; margin: 12px 0 }\n"
    "dl div { flex: 1; padding: 8px 14px; background: #f1f3f7; border-radius: 6px; white-space: nowrap }\n"
    "dt, .legend { color: #565e6e; font-size: 13px } dd { margin: 0; font-size: 22px; font-weight: 600 }\n"
    ".legend { margin: 2px 0 } .legend > span:not(.swatch) { margin-left: 10px; white-space: nowrap }\n"
    ".swatch { display: inline-block; width: 11px; height: 11px; margin-right: 5px; border-radius: 2px }\n"
    "table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px }\n"
    "th, td { padding: 3px 10px; text-align: right; border-bottom: 1px solid #e3e6ec; white-space: nowrap }\n"
    ".words { text-align: left; white-space: normal } #engines table { width: 100%; margin-bottom: 6px }\n"
    ".share { width: 28%; text-align: left } .share span { display: inline-block; height: 10px }\n"
    "summary { cursor: pointer; margin: 6px 0 } pre { font-size: 13px }\n"
    "svg { display: block; min-width: 600px } text { font-size: 12px; fill: #39404e; text-anchor: middle }\n"
    "text.end { text-anchor: end } path { fill: none } .grid { stroke: #e9ebf0 } .frame { stroke: #8a8f98 }\n"
    ".best, .bound { stroke: #39404e; stroke-width: 1.5 } .bound { stroke-dasharray: 5 3 }\n"
    ".mark { stroke: #fff; stroke-width: 0.7 } .chosen { fill: #1f77b4; r: 6px } .other { fill: #6b7280 }\n"
    ".pruned { fill: #f0a03055; background: #f0a03055 } .too-few { fill: #8a8f9855; background: #8a8f9855 }\n"
    ".edges { stroke: #39404e } g circle { stroke: #39404e; stroke-width: 0.7 } g text { fill: #111 }\n"
    ".name { stroke: #fff; stroke-width: 3px; paint-order: stroke }\n"
    "#schedule, #moves, #clashes { break-inside: auto } tr { break-inside: avoid } h2 { break-after: avoid "
    "}\n"
    "#calendar table { width: 100%; table-layout: fixed } #calendar td, #calendar th { text-align: left; "
    "white-space: normal }\n"
    "#calendar td { vertical-align: top; padding: 5px 10px } #calendar th { width: 8em } #calendar meter { "
    "width: 100% }\n"
    "#calendar small { display: block; color: #565e6e } .burden div { white-space: normal }\n"
    "#gantt { break-inside: auto } #gantt label { margin-right: 12px } .lanes { overflow: auto; max-height: "
    "800px }\n"
    ".job { fill: #111; pointer-events: none } text.start { text-anchor: start } .window { stroke: #8a8f98 "
    "}\n"
    "#zoom1:checked ~ .thin .job { display: none } #gantt rect:hover { fill: #1d2330 }\n"
    "#zoom4:checked ~ .lanes svg { width: 400% } #zoom4:checked ~ .lanes text:not(.job) { font-size: 4px }\n"
    "#zoom16:checked ~ .lanes svg { width: 1600% } #zoom16:checked ~ .lanes text:not(.job) { font-size: 1px "
    "}\n"
    ".lanes .grid, .lanes .frame { vector-effect: non-scaling-stroke }\n"
    "@media print { body { max-width: none; margin: 0; print-color-adjust: exact } section { overflow: "
    "visible } }\n"
    "</style>\n";

static const char TIMETABLE_STYLE[] =
    "<style>\n"
    "#timetable { break-inside: auto } #timetable table { width: 100%; table-layout: auto; margin-bottom: "
    "18px }\n"
    "#timetable td, #timetable th { text-align: left; white-space: normal; vertical-align: top; "
    "overflow-wrap: anywhere }\n"
    "#timetable .day { font-size: 17px; border: 0 } #timetable .when { width: 8em } #timetable .name { "
    "width: 20% }\n"
    "#timetable .rooms { width: 24% } #timetable .heads { width: 5.5em; text-align: right }\n"
    ".opens td { border-top: 2px solid #8a8f98 }\n"
    "@media print { section:not(#summary, #timetable), #summary :not(h1), #timetable h2 { display: none }\n"
    "  #timetable table { font-size: 11px; break-inside: avoid } #timetable td { padding: 1px 6px }\n"
    "  #timetable table:first-of-type { break-inside: auto } }\n"
    "</style>\n";

static void print_headline(report_page *page) {
    const sumcolor_summary *summary = page->summary;
    const sc_gap gap = sc_gap_of(summary);
    if (page->by_cost) {
        fprintf(page->out,
                "<dl>\n<div><dt>Cost of the spread<dd>%.15g%s</div>\n<div><dt>For each "
                "%s<dd>%.3f</div>\n<div><dt>Slots used<dd>%d of %d</div>\n</dl>\n",
                gap.value, summary->optimal ? ", optimal" : "",
                sumcolor_graph_groups(page->graph) ? page->words->group[0] : "edge",
                summary->spread->per_group, summary->colors, sumcolor_graph_max_colors(page->graph));
        return;
    }
    fprintf(page->out, "<dl>\n<div><dt>Sum<dd>%lld</div>\n", (long long)summary->sum);
    const bool jobs = sumcolor_graph_has_jobs(page->graph);
    report_title_word(page, "<div><dt>", jobs ? "last finish" : page->words->color[1]);
    fprintf(page->out, "<dd>%d</div>\n", jobs ? summary->last_color : summary->colors);
    fprintf(page->out, "<div><dt>Lower bound%s<dd>%.0f</div>\n<div><dt>Gap<dd>",
            !page->by_colors ? ""
            : jobs           ? " on the last finish"
                             : " on colors",
            gap.bound);
    if (summary->optimal)
        fputs("optimal", page->out);
    else
        fprintf(page->out, "%.3g%%", gap.percent);
    fprintf(page->out, "</div>\n<div><dt>Found after<dd>%.3f s</div>\n</dl>\n", summary->seconds_to_best);
}

static void print_opening(report_page *page, const char *path) {
    const sumcolor_summary *summary = page->summary;
    const char *slash = strrchr(path, '/');
    const char *name = strcmp(path, "-") == 0 ? "standard input" : slash ? slash + 1 : path;
    const bool pinned_up =
        summary->feasible && summary->spread && sumcolor_graph_vertices(page->graph) <= MAX_TIMETABLE_ROWS;
    fprintf(page->out, "%s%s<title>", HEAD, pinned_up ? TIMETABLE_STYLE : "");
    report_text(page, name);
    fputs(" - sumcolor</title>\n<section id=\"summary\">\n<h1>", page->out);
    report_text(page, name);
    const bool jobs = sumcolor_graph_has_jobs(page->graph);
    const int32_t groups = jobs ? 0 : sumcolor_graph_groups(page->graph);
    fprintf(page->out, "</h1>\n<p>%d %s and %lld %s. ", sumcolor_graph_vertices(page->graph),
            jobs ? "jobs" : page->words->vertex[1],
            (long long)(groups ? groups : sumcolor_graph_edges(page->graph)),
            groups ? page->words->group[1]
            : jobs ? "conflicts"
                   : "edges");
    fprintf(page->out, "sumcolor %s ran for %.2f s on %d thread%s; stop reason: %s.</p>\n",
            sumcolor_version(), summary->seconds, summary->threads, summary->threads == 1 ? "" : "s",
            sumcolor_stop_reason_name(summary->stop_reason));
    if (summary->feasible) {
        print_headline(page);
        sc_print_doubling(page->out, page->result, "<p>", "</p>\n");
        return;
    }
    fputs(summary->reason ? "<p>No coloring within the rules exists: "
                          : "<p>No coloring within the rules was found; one may still exist",
          page->out);
    report_text(page, summary->reason ? summary->reason : "");
    fputs(".</p>\n", page->out);
}

static void print_page(report_page *page, const char *path) {
    print_opening(page, path);
    const bool jobs = sumcolor_graph_has_jobs(page->graph),
               ruled = sumcolor_graph_has_rules(page->graph) || page->former || jobs;
    if (sumcolor_graph_vertices(page->graph) > 0 && page->summary->feasible) {
        if (page->summary->spread)
            report_calendar(page);
        if (page->former)
            report_moves(page);
        if (page->summary->spread && page->summary->spread->clashes)
            report_clashes(page);
        if (page->summary->spread)
            report_timetable(page);
        if (ruled)
            (jobs ? report_gantt : report_schedule)(page);
        report_timeline(page);
        if (!jobs)
            report_drawing(page);
        if (!ruled) {
            report_classes(page);
            report_color_counts(page);
        }
        report_engines(page);
    }
    report_parameters(page);
    fputs("</section>\n</html>\n", page->out);
}

char *sc_report_text(const sumcolor_graph *graph, const sumcolor_result *result, const int32_t *former,
                     const char *path) {
    char *text = NULL;
    size_t size = 0;
    const sumcolor_summary *summary = sumcolor_result_summary(result);
    report_page page = {.out = open_memstream(&text, &size),
                        .graph = graph,
                        .result = result,
                        .summary = summary,
                        .former = former,
                        .words = sumcolor_graph_words(graph),
                        .by_cost = sc_gap_of(summary).by_cost,
                        .by_colors = sc_gap_of(summary).by_colors};
    if (!page.out)
        return NULL;
    print_page(&page, path);
    page.out_of_memory |= ferror(page.out) != 0;
    page.out_of_memory |= fclose(page.out) != 0;
    if (page.out_of_memory)
        free(text);
    return page.out_of_memory ? NULL : text;
}

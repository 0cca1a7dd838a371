/* The schedule of jobs as a Gantt chart, and as a table. */
#include <math.h>
#include <stdlib.h>

#include "output/report/chart.h"

/* Up to the first of these, each job has a lane to itself. Past the others a page is too slow to open. */
enum { FEW_JOBS = 30, MOST_LANES = 1000, MOST_JOBS_SHOWN = 20000 };
enum { LANE_HEIGHT = 22, MOST_HEIGHT = 720, FRAME_HEIGHT = 54, READABLE_HEIGHT = 9 };

typedef struct bar {
    int64_t start, finish;
    int32_t job, lane; /* -1 if it is not drawn */
} bar;

static int by_start(const void *first, const void *second) {
    const bar *a = first, *b = second;
    return a->start != b->start     ? (a->start > b->start) - (a->start < b->start)
           : a->finish != b->finish ? (a->finish < b->finish) - (a->finish > b->finish)
                                    : a->job - b->job;
}

/* Each job takes the first lane that is free, so under a capacity of N the lanes are N machines. */
static int32_t choose_lanes(const report_page *page, bar *bars, int32_t count) {
    const bool one_each = count <= FEW_JOBS && !sumcolor_graph_capacity(page->graph);
    int64_t free_at[MOST_LANES] = {0};
    int32_t lanes = 0;
    for (int32_t i = 0, drawn = 0; i < count; i++) {
        int32_t lane = one_each ? i : drawn < MOST_JOBS_SHOWN ? 0 : MOST_LANES;
        while (lane < MOST_LANES && free_at[lane] > bars[i].start)
            lane++;
        bars[i].lane = lane < MOST_LANES ? lane : -1;
        if (lane == MOST_LANES)
            continue;
        free_at[lane] = bars[i].finish;
        lanes = lane < lanes ? lanes : lane + 1;
        drawn++;
    }
    return lanes;
}

static void print_name(report_page *page, int32_t job) {
    const char *title = sumcolor_graph_title(page->graph, job);
    report_vertex_name(page, job);
    if (title && title[0]) {
        fputs(", ", page->out);
        report_text(page, title);
    }
}

/* A thin line from the release to the deadline. */
static void draw_window(report_page *page, const chart *c, const bar *job) {
    const int64_t release = sumcolor_graph_release(page->graph, job->job),
                  deadline = sumcolor_graph_deadline(page->graph, job->job);
    const double from = chart_x(c, (double)(release ? release : job->start)),
                 to = chart_x(c, (double)(deadline < 0 ? job->finish : deadline));
    fprintf(page->out, "<path class=\"window\" d=\"M%.1f %.1f%sH%.1f%s\"/>", from,
            chart_y(c, -job->lane - 0.5), release ? "m0-4v8m0-4" : "", to,
            deadline >= 0 && (double)deadline <= c->x.high ? "m0-4v8" : "");
}

/* The name is inside the bar if it fits, and beside it if the job has its lane to itself. */
static void draw_bar(report_page *page, const chart *c, const bar *job, bool alone) {
    const double left = chart_x(c, (double)job->start), right = chart_x(c, (double)job->finish),
                 top = chart_y(c, -job->lane - 0.08), height = chart_y(c, -job->lane - 0.92) - top;
    const double font = fmin(0.75 * height, 12),
                 name_width =
                     0.6 * font * (double)sumcolor_graph_vertex_name(page->graph, job->job, NULL, 0) +
                     font / 2;
    if (alone)
        draw_window(page, c, job);
    fprintf(page->out, "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" fill=\"%s\"><title>", left,
            top, fmax(right - left, 0.1), height, report_class_color(job->job).text);
    print_name(page, job->job);
    fprintf(page->out, ": %lld to %lld</title></rect>\n", (long long)job->start, (long long)job->finish);
    const bool inside = name_width <= right - left, before = 2 * job->start > (int64_t)c->x.high;
    if (!inside && !alone)
        return;
    fprintf(page->out, "<text class=\"%s\" x=\"%.2f\" y=\"%.2f\">",
            inside   ? "job"
            : before ? "job name end"
                     : "job name start",
            inside   ? (left + right) / 2
            : before ? left - 4
                     : right + 4,
            top + height / 2 + 0.35 * font);
    report_vertex_name(page, job->job);
    fputs("</text>\n", page->out);
}

/* The page runs no scripts, so it zooms by style alone. */
static void draw_chart(report_page *page, bar *bars, int32_t count) {
    const int32_t lanes = choose_lanes(page, bars, count);
    const double lane_height = fmin(LANE_HEIGHT, (double)MOST_HEIGHT / lanes);
    const chart c = {{"time", 0, page->summary->last_color, false},
                     {NULL, -lanes, 0, false},
                     (int)(FRAME_HEIGHT + lanes * lane_height)};
    int32_t drawn = 0;
    fprintf(page->out, "<style>#gantt .job { font-size: %.2fpx }</style>\n", fmin(0.63 * lane_height, 12));
    for (int zoom = 1; count > FEW_JOBS && zoom <= 16; zoom *= 4)
        fprintf(
            page->out,
            "<input type=\"radio\" name=\"zoom\" id=\"zoom%d\"%s><label for=\"zoom%d\">%d&times;</label>\n",
            zoom, zoom == 1 ? " checked" : "", zoom, zoom);
    fprintf(page->out, "<div class=\"lanes%s\">\n", lane_height < READABLE_HEIGHT ? " thin" : "");
    chart_open(page, &c);
    for (const bar *job = bars; job < bars + count; drawn += job++->lane >= 0)
        if (job->lane >= 0)
            draw_bar(page, &c, job, lanes == count);
    chart_close(page);
    fputs("</div>\n<p class=\"legend\">Point at a job for its name and times.", page->out);
    if (drawn < count)
        fprintf(page->out, " The chart has %d of the %d jobs, and the solution file has all.", drawn, count);
    fputs("</p>\n", page->out);
}

static void list_jobs(report_page *page, const bar *bars, int32_t count) {
    fprintf(page->out,
            "<details%s><summary>By start</summary>\n<table>\n<thead><tr><th "
            "class=\"words\">Job<th>Start<th>Finish<th>Weight<th>Release<th>Deadline</thead>\n",
            count <= FEW_JOBS ? " open" : "");
    for (const bar *job = bars; job < bars + count; job++) {
        const long long deadline = sumcolor_graph_deadline(page->graph, job->job);
        fputs("<tr><td class=\"words\"><bdi>", page->out);
        print_name(page, job->job);
        fprintf(page->out, "</bdi><td>%lld<td>%lld<td>%lld<td>%lld", (long long)job->start,
                (long long)job->finish, (long long)sumcolor_graph_weight(page->graph, job->job),
                (long long)sumcolor_graph_release(page->graph, job->job));
        fprintf(page->out, deadline < 0 ? "<td>\n" : "<td>%lld\n", deadline);
    }
    fputs("</table>\n</details>\n", page->out);
}

void report_gantt(report_page *page) {
    const int32_t count = sumcolor_graph_vertices(page->graph),
                  *colors = sumcolor_result_coloring(page->result);
    bar *bars = calloc((size_t)count, sizeof *bars);
    double weight = 0, finishing = 0;
    page->out_of_memory |= !bars;
    if (!bars)
        return;
    for (int32_t v = 0; v < count; v++) {
        bars[v] = (bar){colors[v] - 1, colors[v] - 1 + sumcolor_graph_duration(page->graph, v), v, 0};
        weight += (double)sumcolor_graph_weight(page->graph, v);
        finishing += (double)sumcolor_graph_weight(page->graph, v) * (double)bars[v].finish;
    }
    qsort(bars, (size_t)count, sizeof *bars, by_start);
    report_heading(page, "gantt", "The schedule");
    fprintf(page->out, "<p>The mean finishing time is %.2f.</p>\n", weight > 0 ? finishing / weight : 0);
    draw_chart(page, bars, count);
    if (count <= MOST_JOBS_SHOWN)
        list_jobs(page, bars, count);
    free(bars);
}

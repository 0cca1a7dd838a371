#include "output/report/page.h"

#include <string.h>

void report_text(report_page *page, const char *text) {
    char utf8[SUMCOLOR_TEXT_SIZE];
    text = strlen(text) < SUMCOLOR_NAME_SIZE ? sumcolor_name_as_utf8(text, utf8) : text;
    for (const unsigned char *at = (const unsigned char *)text; *at; at++)
        if (strchr("&<>\"'", *at))
            fprintf(page->out, "&#%d;", *at);
        else if (*at < ' ')
            fprintf(page->out, "&#%d;", 0x2400 + *at); /* Unicode's pictures of control characters */
        else
            fputc(*at, page->out);
}

void report_vertex_name(report_page *page, int32_t vertex) {
    char name[SUMCOLOR_NAME_SIZE];
    sumcolor_graph_vertex_name(page->graph, vertex, name, sizeof name);
    report_text(page, name);
}

void report_slot_name(report_page *page, int32_t color) {
    if (sumcolor_graph_slot_name(page->graph, color))
        report_text(page, sumcolor_graph_slot_name(page->graph, color));
    else
        fprintf(page->out, "%d", color);
}

void report_title_word(report_page *page, const char *before, const char *word) {
    fprintf(page->out, "%s%c%s", before, word[0] - 'a' + 'A', word + 1);
}

void report_heading(report_page *page, const char *id, const char *title) {
    fprintf(page->out, "</section>\n<section id=\"%s\">\n<h2>%s</h2>\n", id, title);
}

void report_swatch(report_page *page, css_color color) {
    fprintf(page->out, "<span class=\"swatch\" style=\"background:%s\"></span>", color.text);
}

css_color report_engine_color(const report_page *page, const char *name) {
    static const css_color PALETTE[] = {{"#8c564b"}, {"#9467bd"}, {"#b5b51f"}, {"#e377c2"},
                                        {"#17becf"}, {"#d62728"}, {"#ff8c1a"}, {"#1f77b4"},
                                        {"#4b3b8f"}, {"#2ca02c"}, {"#c49a00"}, {"#7a0177"},
                                        {"#5f7f00"}, {"#00695c"}, {"#a63603"}, {"#111111"}};
    const sumcolor_engine_report *engine = NULL;
    for (size_t i = 0; (engine = sumcolor_result_engine(page->result, i)); i++)
        if (strcmp(engine->name, name) == 0)
            return PALETTE[i % (sizeof PALETTE / sizeof *PALETTE)];
    return (css_color){"#8a8f98"};
}

css_color report_class_color(int32_t color) {
    css_color css;
    /* Steps of about the golden angle keep any number of hues apart. */
    snprintf(css.text, sizeof css.text, "hsl(%d,70%%,%d%%)", (int)((137 * (int64_t)color + 70) % 360),
             64 + 8 * (color % 3));
    return css;
}

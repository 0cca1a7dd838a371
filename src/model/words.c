#include "model/words.h"

#include "core/numbers.h"

static void inflect(char word[2][48], const char *plural) {
    const size_t length = strlen(plural);
    const char *irregular = strcmp(plural, "vertices") == 0 ? "vertex"
                            : strcmp(plural, "people") == 0 ? "person"
                                                            : NULL;
    const size_t ending = length > 4 && strcmp(plural + length - 4, "sses") == 0 ? 2 : 1;
    snprintf(word[1], sizeof word[1], "%s", plural);
    snprintf(word[0], sizeof word[0], "%.*s", (int)(irregular ? strlen(irregular) : length - ending),
             irregular ? irregular : plural);
}

void sc_speak_of_slots(sumcolor_graph *graph) {
    inflect(graph->labels.words.color, "slots");
}

void sc_adopt_words(sumcolor_graph *graph, const char *vertices, const char *groups) {
    if (!groups[0])
        return;
    inflect(graph->labels.words.vertex, vertices);
    inflect(graph->labels.words.group, groups);
    if (strcmp(vertices, "vertices") != 0 && strcmp(vertices, "columns") != 0)
        sc_speak_of_slots(graph);
}

const sumcolor_words *sumcolor_graph_words(const sumcolor_graph *graph) {
    return &graph->labels.words;
}

const char *sumcolor_graph_slot_name(const sumcolor_graph *graph, int32_t color) {
    const sc_calendar *calendar = graph->rules.calendar;
    return calendar && color >= 1 && color <= calendar->names.count ? sc_name(&calendar->names, color - 1)
                                                                    : NULL;
}

const char *sumcolor_graph_slot_day(const sumcolor_graph *graph, int32_t color) {
    const int32_t day = color >= 1 ? sc_day_of(graph->rules.calendar, color - 1) : -1;
    return day < 0 ? NULL : sc_name(&graph->rules.calendar->day_names, day);
}

const sumcolor_slot *sumcolor_graph_slot(const sumcolor_graph *graph, int32_t color) {
    const sc_calendar *calendar = graph->rules.calendar;
    return calendar && color >= 1 && color <= calendar->names.count ? &calendar->slots[color - 1] : NULL;
}

sc_quote sc_quote_color(const sumcolor_graph *graph, int32_t color) {
    const char *name = sumcolor_graph_slot_name(graph, color);
    sc_quote number;
    snprintf(number.text, sizeof number.text, "%d", color);
    return name ? sc_quote_text(name, strlen(name)) : number;
}

size_t sc_name_group(const sc_groups *groups, int32_t group, char *name, size_t size) {
    if (group < 0 || group >= groups->count)
        return (size_t)snprintf(name, size, "%s", "");
    const int32_t number = groups->number[group];
    return (size_t)(number < groups->names.count ? snprintf(name, size, "%s", sc_name(&groups->names, number))
                                                 : snprintf(name, size, "%d", number + 1));
}

size_t sumcolor_graph_group_name(const sumcolor_graph *graph, int32_t group, char *name, size_t size) {
    return sc_name_group(&graph->groups, group, name, size);
}

sc_quote sc_quote_group(const sc_groups *groups, int32_t group) {
    char name[sizeof(sc_quote)];
    sc_name_group(groups, group, name, sizeof name);
    return sc_quote_text(name, strlen(name));
}

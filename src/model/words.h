/* What the user calls things, for messages and sheets. */
#ifndef SC_MODEL_WORDS_H
#define SC_MODEL_WORDS_H

#include "model/graph.h"

/* Takes the plurals that a reader found. `groups` is empty if the input has none. */
void sc_adopt_words(sumcolor_graph *graph, const char *vertices, const char *groups);
void sc_speak_of_slots(sumcolor_graph *graph);
/* The name of a slot, or the number of a color. Colors are from 1 here. */
sc_quote sc_quote_color(const sumcolor_graph *graph, int32_t color);
/* Its name, or else its number from 1. */
size_t sc_name_group(const sc_groups *groups, int32_t group, char *name, size_t size);
sc_quote sc_quote_group(const sc_groups *groups, int32_t group);

#define SC_VERTEX_WORD(graph) ((graph)->labels.words.vertex[0])
#define SC_COLOR_WORD(graph, count) ((graph)->labels.words.color[(count) != 1])

#endif

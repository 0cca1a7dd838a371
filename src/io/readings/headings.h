/* The layouts that a table's headings name. */
#ifndef SC_IO_READINGS_HEADINGS_H
#define SC_IO_READINGS_HEADINGS_H

#include "io/readings/reading.h"
#include "io/tables/columns.h"

enum { SC_MAX_LAYOUTS = 24 };

/* Gives those that they name most surely, and returns how many. */
int32_t sc_list_headed_layouts(const sc_column_census *census, sc_layout layouts[SC_MAX_LAYOUTS]);
/* True if the two headings name people and what they take. */
bool sc_heads_enrolments(const sc_heading *people, const sc_heading *taken);
/* 0 if it names none. A class of pupils stands for them, but only where no column has people. */
int32_t sc_rank_as_people(const sc_heading *heading);

#endif

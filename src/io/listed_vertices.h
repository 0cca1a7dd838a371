/* Second looks at the tables of a timetable, for what they say beside their own job. Only a file that can be
 * read twice gets one. */
#ifndef SC_IO_LISTED_VERTICES_H
#define SC_IO_LISTED_VERTICES_H

#include "io/attribute_table.h"

/* Adds the exams or talks that a table of attributes lists and nobody has chosen. For a graph of enrolments
 * that has no rules yet. */
sumcolor_status sc_add_listed_vertices(sumcolor_graph *graph, const char *path, sumcolor_control *control,
                                       sumcolor_error *error);
/* Which of the durations and the titles a table has a column for. */
sc_attribute_choice sc_details_in_table(const sumcolor_graph *graph, const char *path,
                                        sumcolor_control *control);

#endif

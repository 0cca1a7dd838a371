/* Settles how to read a file when its usual reading fails, or the data speak against that. */
#ifndef SC_IO_READINGS_CHOICE_H
#define SC_IO_READINGS_CHOICE_H

#include "io/formats/reader.h"
#include "io/readings/evidence.h"

/* Builds the graph that the settings give, without doubting them. It takes over the file. */
typedef sumcolor_status sc_trial_fn(sc_file file, const sc_input_settings *settings, sumcolor_graph **graph,
                                    sumcolor_error *error);

/* Gives the settings to read by if one reading clearly wins; they may be the reader's own. Otherwise it adds
 * the best ones to the message that `error` has, and returns SUMCOLOR_BAD_INPUT. Either way the file's
 * control gets them. */
sumcolor_status sc_choose_reading(const sc_reader *reader, sc_trial_fn *trial, sc_input_settings *chosen,
                                  sumcolor_error *error);
/* "9 exams (GEN230, ACO150, ...), 18 conflicts, from 14 students (U4100, ...)" */
void sc_describe_findings(const sumcolor_graph *graph, char *text, size_t size);

#endif

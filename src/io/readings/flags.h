/* A reading from its flags, and its flags from a reading. */
#ifndef SC_IO_READINGS_FLAGS_H
#define SC_IO_READINGS_FLAGS_H

#include "core/control.h"
#include "io/readings/reading.h"

/* True if the settings have a flag that only these readings know. */
bool sc_has_steps(const sc_input_settings *settings);
sumcolor_status sc_parse_steps(const sc_input_settings *settings, sc_steps *steps, sumcolor_error *error);
/* True if they give steps and a format, so that nothing is left to be found. */
bool sc_is_exact(const sc_input_settings *settings);
/* Sets the reading's sides from --columns, by its header. */
sumcolor_status sc_parse_sides(const sc_input_settings *settings, const sc_table *table, sc_reading *reading);
/* The rest of an exact reading, once its steps have given the table. `headed` says that the table has
 * headings whatever the settings say. */
sumcolor_status sc_parse_reading(const sc_input_settings *settings, const sc_table *table, bool headed,
                                 sc_reading *reading);
/* The characters that --split stands for. */
void sc_parse_split(const sc_input_settings *settings, sc_reading *reading);
/* Overwrites all of the settings that say how a table is read. */
void sc_write_reading(const sc_reading *reading, const sc_table *table, bool headed,
                      sc_input_settings *settings);
/* Fills in the reading's flags, and starts its description with them. */
void sc_spell_flags(const sc_input_settings *settings, sc_offered_reading *offered);

#endif

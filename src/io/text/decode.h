/* Text in any Unicode encoding. */
#ifndef SC_IO_TEXT_DECODE_H
#define SC_IO_TEXT_DECODE_H

#include "io/file.h"

/* Turns text into UTF-8 without a byte-order mark, or says what kind of file it is instead. */
sumcolor_status sc_decode(sc_file *file, sumcolor_error *error);

#endif

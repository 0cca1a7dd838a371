/* Tables that stand in for instructions which a processor lacks. */
#ifndef SC_KERNELS_BYTE_TABLES_H
#define SC_KERNELS_BYTE_TABLES_H

#include <stdint.h>

/* The bits of each byte, the lowest first. */
extern const int16_t sc_bits_of_byte[256][8];
/* The positions of its set bits, in four bits each, the lowest first. */
extern const uint32_t sc_positions_in_byte[256];

#endif

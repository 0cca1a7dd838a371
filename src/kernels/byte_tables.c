#include "kernels/byte_tables.h"

#define FOUR(ROW, b) ROW(b), ROW((b) + 1), ROW((b) + 2), ROW((b) + 3)
#define SIXTEEN(ROW, b) FOUR(ROW, b), FOUR(ROW, (b) + 4), FOUR(ROW, (b) + 8), FOUR(ROW, (b) + 12)
#define QUARTER(ROW, b)                                                                                      \
    SIXTEEN(ROW, b), SIXTEEN(ROW, (b) + 16), SIXTEEN(ROW, (b) + 32), SIXTEEN(ROW, (b) + 48)
#define EVERY_BYTE(ROW) QUARTER(ROW, 0), QUARTER(ROW, 64), QUARTER(ROW, 128), QUARTER(ROW, 192)

#define BIT(b, i) ((b) >> (i)&1)
#define BITS(b)                                                                                              \
    { BIT(b, 0), BIT(b, 1), BIT(b, 2), BIT(b, 3), BIT(b, 4), BIT(b, 5), BIT(b, 6), BIT(b, 7) }
/* Puts position i in front of the higher ones, if that bit is set. */
#define PUSH(b, i, higher) ((uint32_t)(higher) << 4 * BIT(b, i) | (i)*BIT(b, i))
#define POSITIONS(b)                                                                                         \
    PUSH(b, 0, PUSH(b, 1, PUSH(b, 2, PUSH(b, 3, PUSH(b, 4, PUSH(b, 5, PUSH(b, 6, PUSH(b, 7, 0))))))))

_Alignas(16) const int16_t sc_bits_of_byte[256][8] = {EVERY_BYTE(BITS)};
const uint32_t sc_positions_in_byte[256] = {EVERY_BYTE(POSITIONS)};

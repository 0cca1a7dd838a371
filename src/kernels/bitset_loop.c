#include "kernels/vector.h"

int32_t SC_KERNEL(sc_count_common)(const uint64_t *a, const uint64_t *b, int32_t words) {
    return count_common(a, b, words);
}

void SC_KERNEL(sc_unite)(uint64_t *into, const uint64_t *from, int32_t words) {
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        bits_store(into + w, bits_load(into + w) | bits_load(from + w));
}

static void pack_row(const uint64_t *row, const uint64_t *keep, int32_t words, uint64_t *packed) {
    int32_t filled = 0;
    for (int32_t w = 0; w < words; w++) {
        if (!keep[w])
            continue;
        const uint64_t piece = pack_bits(row[w], keep[w]);
        const int32_t offset = filled & 63, length = count_bits(keep[w]);
        packed[filled >> 6] |= piece << offset;
        if (offset + length > 64)
            packed[(filled >> 6) + 1] = piece >> (64 - offset);
        filled += length;
    }
}

void SC_KERNEL(sc_induce)(const sc_matrix *whole, const uint64_t *keep, sc_matrix *part) {
    sc_matrix_reshape(part, sc_count(keep, whole->words));
    SC_ZERO(part->bits, (size_t)part->vertices * part->words);
    int32_t next = 0;
    for (int32_t w = 0; w < whole->words; w++)
        for (uint64_t left = keep[w]; left; left &= left - 1)
            pack_row(sc_row(whole, sc_lowest(w, left)), keep, whole->words, sc_row(part, next++));
}

#include "kernels/vector.h"

int32_t SC_KERNEL(sc_count_common)(const uint64_t *a, const uint64_t *b, int32_t words) {
    return count_common(a, b, words);
}

/* Of the sets that miss `chosen`, the first with the fewest members in `open`; or -1. They are stored in
 * groups of SC_BLOCK_WORDS, word by word. */
int32_t SC_KERNEL(sc_narrowest_missed)(const uint64_t *sets, int32_t count, int32_t words,
                                       const uint64_t *chosen, const uint64_t *open) {
    enum { PLACE_BITS = 20, MET_SHIFT = 40 };
    uint64_t best = UINT64_MAX, keys[SC_BLOCK_WORDS];
    for (int32_t first = 0; first < count; first += SC_BLOCK_WORDS, sets += (size_t)words * SC_BLOCK_WORDS) {
        for (int32_t lane = 0; lane < SC_BLOCK_WORDS; lane += BITS_WORDS) {
            bits met = bits_splat(0), candidates = bits_splat(0);
            for (int32_t w = 0; w < words; w++) {
                const bits members = bits_load(sets + (size_t)w * SC_BLOCK_WORDS + lane);
                met |= members & bits_splat(chosen[w]);
                candidates += bits_count(members & bits_splat(open[w]));
            }
            bits_store(keys + lane, bits_count(met) << MET_SHIFT | candidates << PLACE_BITS);
        }
        for (int32_t lane = 0; lane < SC_MIN(SC_BLOCK_WORDS, count - first); lane++)
            best = SC_MIN(best, keys[lane] | (uint64_t)(first + lane));
    }
    return best >> MET_SHIFT ? -1 : (int32_t)(best & ((1 << PLACE_BITS) - 1));
}

void SC_KERNEL(sc_unite)(uint64_t *into, const uint64_t *from, int32_t words) {
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        bits_store(into + w, bits_load(into + w) | bits_load(from + w));
}

/* Packs the rows of the kept vertices of one word, into the rows of `part` from `first` on. They go column by
 * column, so that a mask is prepared once for them all. */
static void pack_rows(const sc_matrix *whole, const uint64_t *keep, int32_t word, sc_matrix *part,
                      int32_t first) {
    const int32_t words = whole->words, part_words = part->words;
    for (int32_t w = 0, filled = 0; w < words; filled += count_bits(keep[w++])) {
        if (!keep[w])
            continue;
        const packer by = packer_for(keep[w]);
        const int32_t offset = filled & 63;
        const bool straddles = offset + count_bits(keep[w]) > 64;
        uint64_t *packed = sc_row(part, first) + (filled >> 6);
        for (uint64_t left = keep[word]; left; left &= left - 1, packed += part_words) {
            const uint64_t piece = pack_bits(whole->bits[(size_t)sc_lowest(word, left) * words + w], &by);
            packed[0] |= piece << offset;
            if (straddles)
                packed[1] = piece >> (64 - offset);
        }
    }
}

void SC_KERNEL(sc_induce)(const sc_matrix *whole, const uint64_t *keep, sc_matrix *part) {
    sc_matrix_reshape(part, sc_count(keep, whole->words));
    SC_ZERO(part->bits, (size_t)part->vertices * part->words);
    for (int32_t w = 0, first = 0; w < whole->words; first += count_bits(keep[w++]))
        if (keep[w])
            pack_rows(whole, keep, w, part, first);
}

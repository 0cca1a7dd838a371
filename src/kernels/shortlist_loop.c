/* ATS's swaps for a small set in a large graph. Only a few outsiders have under three neighbours in such a
 * set, so one pass over the rows updates the counts and lists them, and the rest is scalar. The tabu list is
 * shorter than ATS's, which saves a third of the swaps on random graphs. */
#include "kernels/ats_state.h"
#include "kernels/vector.h"

enum { WAITING = 4, GROUPS = (SC_MATRIX_MAX_WORDS + 63) / 64, CANDIDATE_TICKS = 6 };

typedef struct walk {
    int32_t member[SC_SHORTLIST_MAX_SIZE];
    uint64_t joined[SC_SHORTLIST_MAX_SIZE]; /* for each place in `member`, the places adjacent to it */
    int32_t newest;                         /* the place of the last to enter, which may not leave yet */
    int32_t waiting[WAITING], latest;       /* those that left and may not return yet */
    uint64_t occupied[GROUPS];              /* the words of `listed` that are not empty */
    uint64_t barred[SC_MATRIX_MAX_WORDS];   /* members, the waiting, and the padding of a row */
    uint64_t listed[SC_MATRIX_MAX_WORDS];
} walk;

SC_INLINE const uint64_t *row_of(const sc_ats *ats, int32_t vertex) {
    return sc_row(ats->matrix, vertex);
}

SC_INLINE void count_and_list(const sc_ats *ats, walk *at, int32_t in, int32_t out, int32_t planes) {
    const int32_t words = ats->matrix->words;
    const uint64_t *added = row_of(ats, in), *removed = row_of(ats, out);
    for (int32_t base = 0; base < words; base += 64) {
        uint64_t occupied = 0;
        for (int32_t w = base, end = SC_MIN(words, base + 64); w < end; w += BITS_WORDS) {
            const bits down = bits_load(removed + w);
            bits carry = bits_load(added + w) ^ down, far = bits_load(at->barred + w), odd = carry;
            for (int32_t p = 0; p < planes; p++) {
                uint64_t *plane = ats->counts + (size_t)p * words + w;
                const bits before = bits_load(plane), after = before ^ carry;
                bits_store(plane, after);
                carry &= before ^ down;
                if (p == 0)
                    odd = after;
                else
                    far |= p == 1 ? odd & after : after;
            }
            bits_store(at->listed + w, ~far);
            occupied |= bits_occupied(~far) << (w - base);
        }
        at->occupied[base / 64] = occupied;
    }
}

/* Returns the edges that the vertex has in the first `size` places. */
SC_INLINE int32_t seat(const sc_ats *ats, walk *at, int32_t place, int32_t vertex, int32_t size) {
    const uint64_t *row = row_of(ats, vertex);
    uint64_t joined = 0;
    at->member[place] = vertex;
    for (int32_t i = 0; i < size; i++)
        joined |= (uint64_t)sc_has(row, at->member[i]) << i;
    at->joined[place] = joined;
    for (uint64_t left = joined; left; left &= left - 1)
        at->joined[__builtin_ctzll(left)] |= (uint64_t)1 << place;
    return count_bits(joined);
}

SC_INLINE int32_t unseat(walk *at, int32_t place) {
    for (uint64_t left = at->joined[place]; left; left &= left - 1)
        at->joined[__builtin_ctzll(left)] &= ~((uint64_t)1 << place);
    return count_bits(at->joined[place]);
}

/* The places with the most edges. An edge has two ends, so one of them is not the newest. */
SC_INLINE uint64_t worst_places(const sc_ats *ats, const walk *at) {
    uint64_t clashing = 0, worst = 0;
    for (int32_t i = 0; i < ats->size; i++)
        clashing |= at->joined[i];
    int32_t most = 0;
    for (clashing &= ~((uint64_t)1 << at->newest); clashing; clashing &= clashing - 1) {
        const int32_t place = __builtin_ctzll(clashing), edges = count_bits(at->joined[place]);
        worst = edges > most ? 0 : worst;
        most = SC_MAX(most, edges);
        worst |= (uint64_t)(edges == most) << place;
    }
    return worst;
}

/* The listed vertex that brings the fewest edges if one of `leaving` makes way, or SC_NONE. */
SC_INLINE int32_t best_listed(const sc_ats *ats, const walk *at, uint64_t leaving, uint64_t draw,
                              int64_t *ticks) {
    const int32_t words = ats->matrix->words;
    const uint64_t *rows[SC_SHORTLIST_MAX_SIZE];
    int32_t count = 0;
    for (; leaving; leaving &= leaving - 1)
        rows[count++] = row_of(ats, at->member[__builtin_ctzll(leaving)]);
    uint64_t best = UINT64_MAX;
    for (int32_t base = 0; base < words; base += 64)
        for (uint64_t occupied = at->occupied[base / 64]; occupied; occupied &= occupied - 1) {
            const int32_t w = base + __builtin_ctzll(occupied);
            uint64_t reach = 0;
            for (int32_t i = 0; i < count; i++)
                reach |= rows[i][w];
            for (uint64_t left = at->listed[w]; left; left &= left - 1, *ticks += CANDIDATE_TICKS) {
                const uint64_t bit = (uint64_t)__builtin_ctzll(left), vertex = 64 * (uint64_t)w + bit;
                const uint64_t edges = (ats->counts[w] >> bit & 1) + 2 * (ats->counts[words + w] >> bit & 1);
                const uint64_t lot = (draw | 1) * (2 * vertex + 1) >> 32;
                best = SC_MIN(best, (edges + (~reach >> bit & 1)) << 48 | lot << 16 | vertex);
            }
        }
    return best == UINT64_MAX ? SC_NONE : (int32_t)(best & 0xffff);
}

/* With none listed: any outsider with the fewest neighbours in the set. Overwrites the list. */
SC_INLINE int32_t best_unlisted(const sc_ats *ats, walk *at, uint64_t draw) {
    const int32_t words = ats->matrix->words;
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        bits_store(at->listed + w, ~bits_load(at->barred + w));
    for (int32_t p = ats->planes - 1; p >= 0; p--)
        narrow(at->listed, ats->counts + (size_t)p * words, false, words);
    return pick(at->listed, draw, words);
}

SC_INLINE void swap_once(sc_ats *ats, walk *at, int64_t *ticks, int32_t planes) {
    const uint64_t draw = sc_random_bits(&ats->random), choices = sc_random_bits(&ats->random);
    const uint64_t worst = worst_places(ats, at);
    int32_t in = best_listed(ats, at, worst, draw, ticks);
    if (in == SC_NONE) {
        in = best_unlisted(ats, at, draw);
        *ticks += ats->matrix->words / 2;
    }
    uint64_t adjacent = 0;
    for (uint64_t left = worst; left; left &= left - 1)
        adjacent |= (uint64_t)sc_has(row_of(ats, at->member[__builtin_ctzll(left)]), in)
                    << __builtin_ctzll(left);
    at->newest = random_bit(adjacent ? adjacent : worst, choices, SC_SHORTLIST_MAX_SIZE);
    const int32_t out = at->member[at->newest];
    ats->edges -= unseat(at, at->newest);
    ats->edges += seat(ats, at, at->newest, in, ats->size);

    at->latest = (at->latest + 1 + sc_scale16(choices >> 16, WAITING - 1)) % WAITING;
    if (at->waiting[at->latest] != SC_NONE)
        flip(at->barred, at->waiting[at->latest]);
    at->waiting[at->latest] = out;
    flip(at->barred, in);
    count_and_list(ats, at, in, out, planes);
    ats->iterations++;
}

SC_INLINE int64_t swap_until_stable(sc_ats *shared, walk *at, int64_t ticks, int32_t planes) {
    sc_ats ats = *shared;
    const int32_t words = ats.matrix->words;
    int64_t used = 30 + words + ats.size * ats.size / 2;
    count_and_list(&ats, at, 0, 0, planes);
    if (count_common(at->listed, at->listed, words) > words)
        return 0;
    sc_list(ats.members, words, at->member);
    for (int32_t i = 0; i < ats.size; i++)
        seat(&ats, at, i, at->member[i], i);
    for (; used < ticks && ats.edges > 0; used += 30 + words * planes / 16)
        swap_once(&ats, at, &used, planes);
    SC_ZERO(ats.members, words);
    for (int32_t i = 0; i < ats.size; i++)
        sc_put(ats.members, at->member[i]);
    *shared = ats;
    return used;
}

int64_t SC_KERNEL(sc_shortlist_swaps)(sc_ats *ats, int64_t ticks) {
    walk at;
    at.newest = at.latest = 0;
    sc_fill(at.waiting, WAITING, SC_NONE);
    for (int32_t w = 0; w < ats->matrix->words; w++)
        at.barred[w] = ats->members[w] | ~ats->everyone[w];
    return ats->planes == 4   ? swap_until_stable(ats, &at, ticks, 4)
           : ats->planes == 5 ? swap_until_stable(ats, &at, ticks, 5)
                              : swap_until_stable(ats, &at, ticks, ats->planes);
}

#include "kernels/belief_state.h"
#include "kernels/vector.h"

/* One lane for each state. */
typedef float reals __attribute__((vector_size(16)));
typedef int32_t wholes __attribute__((vector_size(16)));
typedef uint16_t codes __attribute__((vector_size(16)));
typedef uint64_t code_words __attribute__((vector_size(16)));

enum { ONE_BITS = 127 << 23, CUT_BITS = 11, ROUNDING_BITS = ONE_BITS - (1 << CUT_BITS) / 2 };
/* Keeps every number normal, since tiny floats are slow. A hub that rules out every state is left for later.
 */
static const reals LEAST_LOG = {-90, -90, -90, -70};

static const sc_message SILENT = {{0}};

SC_INLINE reals load(const float *four) {
    reals x;
    memcpy(&x, four, sizeof x);
    return x;
}

/* The total, in every lane. */
SC_INLINE reals total(reals x) {
    x += (reals)__builtin_shufflevector((wholes)x, (wholes)x, 2, 3, 0, 1);
    return x + (reals)__builtin_shufflevector((wholes)x, (wholes)x, 1, 0, 3, 2);
}

/* A logarithm and its exact inverse, read off the bits of a float. Infinity counts as 2^128. */
SC_INLINE reals rough_log2(reals x) {
    return __builtin_convertvector((wholes)x - ONE_BITS, reals) * (1.0F / (1 << 23));
}

SC_INLINE reals rough_exp2(reals x) {
    const wholes low = x < LEAST_LOG;
    x = (reals)((low & (wholes)LEAST_LOG) | (~low & (wholes)x));
    return (reals)(__builtin_convertvector(x * (float)(1 << 23), wholes) + ONE_BITS);
}

/* What the vertex would believe without a neighbour makes its message to that one. */
#ifdef __AVX2__

/* Two messages at once, by the same arithmetic. */
typedef __m256 pair;

SC_INLINE pair decode_pair(const sc_message *first, const sc_message *second) {
    const __m128i both = _mm_castpd_si128(
        _mm_loadh_pd(_mm_castsi128_pd(_mm_loadl_epi64((const void *)first)), (const void *)second));
    return (pair)_mm256_add_epi32(_mm256_slli_epi32(_mm256_cvtepu16_epi32(both), CUT_BITS),
                                  _mm256_set1_epi32(ONE_BITS));
}

SC_INLINE pair ones(void) {
    return _mm256_set1_ps(1);
}

SC_INLINE pair times(pair a, pair b) {
    return a * b;
}

SC_INLINE reals product(pair x) {
    return _mm256_castps256_ps128(x) * _mm256_extractf128_ps(x, 1);
}

SC_INLINE void send_pair(sc_message *first, sc_message *second, reals belief, reals repulsion) {
    const pair cavity = _mm256_set_m128(belief, belief) * decode_pair(first, second);
    pair whole = cavity + _mm256_permute_ps(cavity, 0x4e);
    whole += _mm256_permute_ps(whole, 0xb1);
    const pair divisor = whole / (whole - _mm256_set_m128(repulsion, repulsion) * cavity);
    const __m256i rounded =
        _mm256_srai_epi32(_mm256_sub_epi32((__m256i)divisor, _mm256_set1_epi32(ROUNDING_BITS)), CUT_BITS);
    const __m128i packed =
        _mm_packus_epi32(_mm256_castsi256_si128(rounded), _mm256_extracti128_si256(rounded, 1));
    _mm_storel_epi64((void *)first, packed);
    _mm_storeh_pi((void *)second, _mm_castsi128_ps(packed));
}

#else

SC_INLINE reals decode(const sc_message *message) {
    uint64_t word;
    memcpy(&word, message, sizeof word);
    /* Each code fills both halves of its lane, so byte order does not matter. */
    const codes packed = (codes)(code_words){word, 0};
    const wholes doubled = (wholes)__builtin_shufflevector(packed, packed, 0, 0, 1, 1, 2, 2, 3, 3);
    return (reals)(((doubled & 0xffff) << CUT_BITS) + ONE_BITS);
}

typedef struct pair {
    reals first, second;
} pair;

SC_INLINE pair decode_pair(const sc_message *first, const sc_message *second) {
    return (pair){decode(first), decode(second)};
}

SC_INLINE pair ones(void) {
    return (pair){{1, 1, 1, 1}, {1, 1, 1, 1}};
}

SC_INLINE pair times(pair a, pair b) {
    return (pair){a.first * b.first, a.second * b.second};
}

SC_INLINE reals product(pair x) {
    return x.first * x.second;
}

SC_INLINE void send(sc_message *message, reals cavity, reals repulsion) {
    typedef uint16_t four_codes __attribute__((vector_size(8)));
    const reals whole = total(cavity), divisor = whole / (whole - repulsion * cavity);
    const four_codes packed =
        __builtin_convertvector(((wholes)divisor - ROUNDING_BITS) >> CUT_BITS, four_codes);
    memcpy(message, &packed, sizeof packed);
}

SC_INLINE void send_pair(sc_message *first, sc_message *second, reals belief, reals repulsion) {
    const pair cavities = times((pair){belief, belief}, decode_pair(first, second));
    send(first, cavities.first, repulsion);
    send(second, cavities.second, repulsion);
}

#endif

void SC_KERNEL(sc_belief_sweep)(const sc_belief_block *block, const sc_belief_field *field,
                                sc_message *messages) {
    const reals log_weight = load(field->log_weight), reinforcement = load(field->reinforcement);
    const reals repulsion = load(field->repulsion);
    const uint32_t *slot = block->slots;
    for (sc_believer *member = block->members, *last = member + block->size; member < last; member++) {
        const uint32_t *end = slot + member->degree;
        pair divisors = ones();
        for (const uint32_t *in = slot; in < end; in += 2) {
            __builtin_prefetch(messages + in[SC_SLOT_LOOKAHEAD], 1);
            __builtin_prefetch(messages + in[SC_SLOT_LOOKAHEAD - 1], 1);
            const sc_message *const seconds[] = {&SILENT, messages + in[in + 1 < end]};
            divisors = times(divisors, decode_pair(messages + in[0], seconds[in + 1 < end]));
        }
        const reals divisor = product(divisors);
        reals belief = rough_exp2(log_weight * member->weight +
                                  reinforcement * rough_log2(load(member->belief)) - rough_log2(divisor));
        belief /= total(belief);
        memcpy(member->belief, &belief, sizeof belief);
        /* An odd one out is paired with itself. */
        for (; slot < end; slot += 2)
            send_pair(messages + slot[0], messages + slot[slot + 1 < end], belief, repulsion);
        slot = end;
    }
}

#include "kernels/belief_state.h"
#include "kernels/vector.h"

/* One lane for each state. */
typedef float reals __attribute__((vector_size(16)));
typedef int32_t wholes __attribute__((vector_size(16)));
typedef uint16_t codes __attribute__((vector_size(16)));
typedef uint64_t code_words __attribute__((vector_size(16)));

enum { ONE_BITS = 127 << 23, CUT_BITS = 11 };
/* Keeps every number normal, since tiny floats are slow. A hub that rules out every state is left for later.
 */
static const reals LEAST_LOG = {-90, -90, -90, -70};

SC_INLINE reals load(const float *four) {
    reals x;
    memcpy(&x, four, sizeof x);
    return x;
}

SC_INLINE reals decode(const sc_message *message) {
    uint64_t word;
    memcpy(&word, message, sizeof word);
    /* Each code fills both halves of its lane, so byte order does not matter. */
    const codes packed = (codes)(code_words){word, 0};
    const wholes doubled = (wholes)__builtin_shufflevector(packed, packed, 0, 0, 1, 1, 2, 2, 3, 3);
    return (reals)(((doubled & 0xffff) << CUT_BITS) + ONE_BITS);
}

SC_INLINE void encode(sc_message *message, reals divisor) {
    typedef uint16_t four_codes __attribute__((vector_size(8)));
    const wholes rounded = ((wholes)divisor - (ONE_BITS - (1 << CUT_BITS) / 2)) >> CUT_BITS;
    const four_codes packed = __builtin_convertvector(rounded, four_codes);
    memcpy(message, &packed, sizeof packed);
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

void SC_KERNEL(sc_belief_sweep)(const sc_belief_block *block, const sc_belief_field *field,
                                sc_message *messages) {
    const reals log_weight = load(field->log_weight), reinforcement = load(field->reinforcement);
    const reals repulsion = load(field->repulsion);
    const uint32_t *slot = block->slots;
    for (sc_believer *member = block->members, *last = member + block->size; member < last; member++) {
        const uint32_t *end = slot + member->degree;
        reals divisor = (reals){0} + 1;
        for (const uint32_t *in = slot; in < end; in++) {
            __builtin_prefetch(messages + in[SC_SLOT_LOOKAHEAD], 1);
            divisor *= decode(messages + *in);
        }
        reals belief = rough_exp2(log_weight * member->weight +
                                  reinforcement * rough_log2(load(member->belief)) - rough_log2(divisor));
        belief /= total(belief);
        memcpy(member->belief, &belief, sizeof belief);
        for (; slot < end; slot++) {
            /* What the vertex would believe without this neighbour. */
            const reals cavity = belief * decode(messages + *slot), whole = total(cavity);
            encode(messages + *slot, whole / (whole - repulsion * cavity));
        }
    }
}

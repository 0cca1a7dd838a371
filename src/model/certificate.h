/* The evidence for a lower bound. docs/certificates.md says what each kind proves. */
#ifndef SC_MODEL_CERTIFICATE_H
#define SC_MODEL_CERTIFICATE_H

#include <math.h>
#include <stdint.h>

#include "core/arena.h"
#include "core/text.h"

/* The one that is written. Every earlier one is still checked. */
enum { SC_CERTIFICATE_VERSION = 5 };

/* Prices and weights are whole multiples of one over this. */
enum { SC_PRICE_SCALE = 1 << 20 };

typedef enum sc_certificate_kind {
    SC_BY_PARTITION,
    SC_BY_COVERS,
    SC_BY_PRICES,
    SC_BY_FILLING,
    SC_BY_MOTIF,
    SC_BY_PARTS,
    SC_BY_CLASSES,
    SC_BY_LAYERS,
    SC_BY_GAINS,
    SC_BY_SPLITS,
    SC_BY_ORDERS
} sc_certificate_kind;

enum { SC_LARGEST_RANK_CUT = 128 };

/* What a set of vertices in a cover is: a clique, an odd cycle in its order, or any set of a known rank. */
typedef struct sc_cut {
    uint8_t rank; /* the size of its largest stable set, and so how often it can hold one color */
    bool is_cycle;
} sc_cut;

#define SC_CLIQUE_CUT ((sc_cut){.rank = 1})

typedef struct sc_certificate {
    sc_certificate_kind kind;
    int64_t total; /* the bound times the scale; 0 if this holds nothing */
    int64_t scale; /* 0 for SC_PRICE_SCALE */
    /* Partition and covers: clique k is members[start[k] .. start[k + 1] - 1]. */
    int32_t clique_count, *start, *members;
    /* Covers: [clique][color]. */
    int32_t colors;
    int64_t *weights;
    sc_cut *cuts;         /* what each clique really is. May be NULL */
    int64_t *size_prices; /* of a unit of size in each color, or NULL */
    /* Prices: limits[t - 1] is the most that a stable set of t vertices is worth. Gains: limits[c - 1] is the
     * most that a class of color c gains. */
    int64_t *prices, *limits;
    int32_t limit_count;
    /* Splits and orders: beside each member its share, over `share_scale`. The first `capacity_count` cliques
     * are really sets that share the capacity. Each flow is a job, its successor and an amount. */
    int64_t *shares, share_scale;
    int32_t capacity_count, flow_count;
    int64_t *flows;
    sc_text parts; /* as JSON. The cliques are then those of the other vertices */
    sc_arena arena;
} sc_certificate;

/* A proof by branching that takes more than this is not recorded. */
enum { SC_MAX_BRANCHING_BYTES = 64 << 20 };

typedef enum sc_evidence_kind {
    SC_ALPHA_EVIDENCE,
    SC_LARGEST_EVIDENCE,
    SC_COLORS_EVIDENCE,
    SC_EVIDENCE_KINDS
} sc_evidence_kind;

/* All the evidence that one party holds. Different provers may supply the evidence that a motif rests on.
 * Each is a JSON object: for alpha, for the number of classes of that size, and for the number of colors. */
typedef struct sc_proof {
    sc_certificate sum;
    sc_text evidence[SC_EVIDENCE_KINDS];
    /* Layers: the proof for the graph without its rules, and its bound. */
    struct sc_proof *plain;
    int64_t plain_bound;
} sc_proof;

/* Sums are whole numbers, so a scaled bound rounds up. */
static inline int64_t sc_unscale(int64_t total) {
    return total > 0 ? (total + SC_PRICE_SCALE - 1) / SC_PRICE_SCALE : 0;
}

static inline int64_t sc_scale_of(const sc_certificate *certificate) {
    return certificate->scale ? certificate->scale : SC_PRICE_SCALE;
}

static inline int64_t sc_certified(const sc_certificate *certificate) {
    return certificate->total > 0 ? (certificate->total - 1) / sc_scale_of(certificate) + 1 : 0;
}

/* A price as a whole number: scaled, and cut to a range in which no total overflows. */
static inline int64_t sc_scale_price(double price) {
    return isfinite(price) ? llround(fmax(-1e5, fmin(price, 1e5)) * SC_PRICE_SCALE) : 0;
}

void sc_certificate_free(sc_certificate *certificate);
void sc_proof_free(sc_proof *proof);
sc_text sc_evidence_of_clique(const int32_t *members, int32_t size);
/* What a partition into cliques shows: its largest clique, and that alpha is at most their number. */
sc_text sc_evidence_of_largest_clique(const sc_certificate *partition);
sc_text sc_evidence_of_alpha(const sc_certificate *partition);
/* From the clique, numbered from 0, that each vertex is in. Holds nothing if memory ran out. */
sc_certificate sc_certify_partition(const int32_t *clique, int32_t vertices, int32_t cliques);
/* The most that a class of that color, from 1, is worth over its cost. */
int64_t sc_gain_within_limits(const int64_t *limits, int32_t limit_count, int64_t color);
/* The scaled bound that prices and limits give. */
int64_t sc_price_total(const int64_t *prices, int32_t vertices, const int64_t *limits, int32_t limit_count);
sc_certificate sc_certify_prices(const int64_t *prices, int32_t vertices, const int64_t *limits,
                                 int32_t limit_count);
sc_certificate sc_certify_gains(const int64_t *prices, int32_t vertices, const int64_t *gains,
                                int32_t colors);

#endif

#include "model/adjacency.h"

#include <stdlib.h>

#include "core/numbers.h"
#include "core/pages.h"
#include "core/parts.h"

/* So few edges and vertices are not worth threads, nor giving up on. */
enum { SMALL_GRAPH = 200000 };
enum { BUCKET_ARCS = 1 << 15, CHUNK_EDGES = 1 << 17, DIGIT_BITS = 11 };

/* An arc is one word: its tail's place in the bucket, and under that its head. */
typedef struct plan {
    sumcolor_graph *graph;
    uint32_t *ends, *arcs; /* once the edges are dealt, `ends` is room for sorting */
    int64_t edges;
    int32_t head_bits, tail_bits;
    int64_t buckets, chunks;
    int64_t *places; /* [chunk][bucket]: first the number of its arcs, then where the next goes */
} plan;

static int64_t chunk_start(const plan *self, int64_t chunk) {
    return 2 * (self->edges * chunk / self->chunks);
}

static void count_chunk(void *context, int64_t chunk) {
    const plan self = *(const plan *)context;
    const uint32_t first_id = (uint32_t)self.graph->labels.first_id;
    int64_t *counts = self.places + chunk * self.buckets;
    for (int64_t i = chunk_start(&self, chunk), end = chunk_start(&self, chunk + 1); i < end; i++)
        counts[(self.ends[i] - first_id) >> self.tail_bits]++;
}

static void place_chunks(plan *self) {
    for (int64_t bucket = 0, total = 0; bucket < self->buckets; bucket++)
        for (int64_t *place = self->places + bucket; place < self->places + self->chunks * self->buckets;
             place += self->buckets) {
            total += *place;
            *place = total - *place;
        }
}

static void deal_chunk(void *context, int64_t chunk) {
    const plan self = *(const plan *)context;
    const uint32_t first_id = (uint32_t)self.graph->labels.first_id, in_bucket = (1U << self.tail_bits) - 1;
    int64_t *places = self.places + chunk * self.buckets;
    for (int64_t i = chunk_start(&self, chunk), end = chunk_start(&self, chunk + 1); i < end; i++) {
        const uint32_t tail = self.ends[i] - first_id, head = self.ends[i ^ 1] - first_id;
        self.arcs[places[tail >> self.tail_bits]++] = (tail & in_bucket) << self.head_bits | head;
    }
}

/* Once all are dealt. */
static int64_t bucket_start(const plan *self, int64_t bucket) {
    return bucket == 0 ? 0 : self->places[(self->chunks - 1) * self->buckets + bucket - 1];
}

typedef struct pile {
    uint32_t *arcs, *spare;
    int64_t count;
} pile;

/* By their bits from `low` up to `high`, keeping the order of equals. */
static void sort_by_bits(pile *self, int32_t low, int32_t high) {
    const int32_t widest = 4 + sc_bit_length((int32_t)SC_MIN(self->count, (1 << DIGIT_BITS) - 1) >> 4);
    for (int32_t passes = (high - low + widest - 1) / widest; passes > 0; passes--) {
        const int32_t width = (high - low + passes - 1) / passes;
        const uint32_t digits = 1U << width, *from = self->arcs, *end = from + self->count;
        uint32_t place[1 << DIGIT_BITS], *to = self->spare;
        SC_ZERO(place, digits);
        for (const uint32_t *arc = from; arc < end; arc++)
            place[*arc >> low & (digits - 1)]++;
        for (uint32_t digit = 0, total = 0; digit < digits; digit++) {
            total += place[digit];
            place[digit] = total - place[digit];
        }
        for (const uint32_t *arc = from; arc < end; arc++)
            to[place[*arc >> low & (digits - 1)]++] = *arc;
        self->spare = self->arcs;
        self->arcs = to;
        low += width;
    }
}

static bool is_sorted(const pile *self) {
    for (int64_t i = 1; i < self->count; i++)
        if (self->arcs[i] < self->arcs[i - 1])
            return false;
    return true;
}

/* Leaves its lists at its place in `ends`, without repeats, and each degree in the next vertex's `start`. */
static void sort_bucket(void *context, int64_t bucket) {
    const plan self = *(const plan *)context;
    const int64_t first = bucket_start(&self, bucket);
    const int32_t all_bits = self.head_bits + self.tail_bits;
    pile sorted = {self.arcs + first, self.ends + first, bucket_start(&self, bucket + 1) - first};
    /* That is enough for a file that lists its edges in order. */
    sort_by_bits(&sorted, self.head_bits, all_bits);
    if (!is_sorted(&sorted))
        sort_by_bits(&sorted, 0, all_bits);
    int64_t *degree = self.graph->start + (bucket << self.tail_bits) + 1, previous = -1, kept = 0, before = 0;
    uint32_t *heads = self.ends + first;
    for (int64_t i = 0; i < sorted.count; i++) {
        const uint32_t arc = sorted.arcs[i];
        before = arc >> self.head_bits == previous >> self.head_bits ? before : kept;
        heads[kept] = arc & ((1U << self.head_bits) - 1);
        kept += arc != previous;
        degree[arc >> self.head_bits] = kept - before;
        previous = arc;
    }
}

static void gather_bucket(void *context, int64_t bucket) {
    const plan *self = context;
    const int64_t *start = self->graph->start, first = start[bucket << self->tail_bits];
    const int64_t end = start[SC_MIN((bucket + 1) << self->tail_bits, self->graph->vertices)];
    SC_COPY(self->arcs + first, self->ends + bucket_start(self, bucket), end - first);
}

static bool carry_out(plan *self, sumcolor_control *control) {
    sumcolor_graph *graph = self->graph;
    const bool small = self->edges + graph->vertices < SMALL_GRAPH;
    const int32_t threads = small ? 1 : sc_reading_threads(control);
    control = small ? NULL : control;
    if (self->edges == 0) /* and `ends` may be NULL */
        return true;
    if (!sc_run_parts(threads, control, count_chunk, self, self->chunks))
        return false;
    place_chunks(self);
    if (!sc_run_parts(threads, control, deal_chunk, self, self->chunks) ||
        !sc_run_parts(threads, control, sort_bucket, self, self->buckets))
        return false;
    for (int32_t v = 0; v < graph->vertices; v++) {
        graph->max_degree = SC_MAX(graph->max_degree, (int32_t)graph->start[v + 1]);
        graph->start[v + 1] += graph->start[v];
    }
    graph->edges = graph->start[graph->vertices] / 2;
    return sc_run_parts(threads, control, gather_bucket, self, self->buckets);
}

sumcolor_status sc_make_adjacency(sumcolor_graph *graph, int32_t *ends, int64_t edges,
                                  sumcolor_control *control) {
    const int64_t bucket_vertices =
        SC_MIN(BUCKET_ARCS * (int64_t)graph->vertices / (2 * edges + 1), graph->vertices);
    plan self = {.graph = graph,
                 .ends = (uint32_t *)ends,
                 .edges = edges,
                 .head_bits = sc_bit_length(graph->vertices)};
    self.tail_bits = SC_MIN(sc_bit_length((int32_t)bucket_vertices), 32 - self.head_bits);
    self.buckets = ((int64_t)graph->vertices + (1LL << self.tail_bits) - 1) >> self.tail_bits;
    self.chunks = 1 + edges / SC_MAX(CHUNK_EDGES, 64 * self.buckets);
    self.places = sc_calloc_large((size_t)(self.chunks * self.buckets) + 1, sizeof *self.places);
    self.arcs = sc_calloc_large((size_t)edges * 2 + 1, sizeof *self.arcs);
    const sumcolor_status status = !self.places || !self.arcs  ? SUMCOLOR_NO_MEMORY
                                   : carry_out(&self, control) ? SUMCOLOR_OK
                                                               : SUMCOLOR_STOPPED;
    int32_t *fitted = status || graph->edges == edges
                          ? NULL
                          : realloc(self.arcs, ((size_t)graph->edges * 2 + 1) * sizeof *fitted);
    graph->adjacent = fitted ? fitted : (int32_t *)self.arcs;
    free(self.places);
    return status;
}

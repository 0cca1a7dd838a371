#include "provers/master/heaviest.h"

void sc_heaviest_init(sc_heaviest *search, sc_arena *arena, int32_t vertices) {
    sc_matrix_init(&search->matrix, arena, vertices);
    search->original = SC_NEW(arena, int32_t, vertices);
    search->price = SC_NEW(arena, int64_t, vertices);
    search->limits = SC_NEW(arena, int64_t, vertices + 2);
    search->chosen = SC_NEW(arena, int32_t, vertices + 1);
    search->first_option = SC_NEW(arena, int32_t, vertices + 1);
    search->worth = SC_NEW(arena, int64_t, vertices + 1);
    search->candidates = SC_NEW(arena, uint64_t, (size_t)(vertices + 1) * search->matrix.words);
    search->options = SC_NEW(arena, sc_heaviest_option, sc_triangle(vertices));
}

void sc_heaviest_start(sc_heaviest *search, const sc_matrix *graph, const int64_t *prices,
                       const int64_t *limits, int32_t largest, sc_meter *meter) {
    int32_t n = 0;
    for (int32_t v = 0; v < graph->vertices; v++) {
        if (prices[v] <= 0)
            continue;
        int32_t at = n++;
        for (; at > 0 && prices[search->original[at - 1]] < prices[v]; at--)
            search->original[at] = search->original[at - 1];
        search->original[at] = v;
    }
    sc_matrix_reshape(&search->matrix, n);
    SC_ZERO(search->matrix.bits, (size_t)n * search->matrix.words);
    for (int32_t i = 0; i < n; i++) {
        const uint64_t *row = sc_row(graph, search->original[i]);
        search->price[i] = prices[search->original[i]];
        for (int32_t j = 0; j < n; j++)
            sc_row(&search->matrix, i)[j >> 6] |= (uint64_t)sc_has(row, search->original[j]) << (j & 63);
    }
    search->limit_count = graph->vertices + 2;
    for (int32_t size = 0; size < search->limit_count; size++)
        search->limits[size] = limits[SC_MIN(size, largest)];
    search->largest = largest;
    search->depth = search->option_count = 0;
    search->fresh = true;
    sc_put_first(search->candidates, search->matrix.words, n);
    sc_charge(meter, (int64_t)n * n);
}

/* Covers the candidates with cliques. Each is led by its dearest vertex, and the leaders fall in price, so i
 * more vertices from the earlier cliques are worth at most the first i leaders. */
static int32_t list_options(sc_heaviest *search, const uint64_t *candidates, int32_t words) {
    uint64_t uncovered[SC_MATRIX_MAX_WORDS], joinable[SC_MATRIX_MAX_WORDS];
    SC_COPY(uncovered, candidates, words);
    const int64_t *limit = search->limits + search->depth + 1;
    int64_t leaders = search->worth[search->depth], needed = INT64_MAX;
    int32_t count = search->option_count;
    for (int32_t first = 0; first < words;) {
        if (!uncovered[first]) {
            first++;
            continue;
        }
        needed = SC_MIN(needed, *limit - leaders);
        limit++;
        leaders += search->price[sc_lowest(first, uncovered[first])];
        for (int32_t w = first; w < words; w++)
            joinable[w] = uncovered[w];
        for (int32_t w = first; w < words; w++)
            for (uint64_t open = joinable[w]; open;) {
                const int32_t v = sc_lowest(w, open);
                const uint64_t *row = sc_row(&search->matrix, v);
                uncovered[w] ^= open & -open;
                open &= row[w];
                for (int32_t later = w + 1; later < words; later++)
                    joinable[later] &= row[later];
                search->options[count++] = (sc_heaviest_option){v, search->price[v] > needed};
            }
    }
    const int32_t listed = count - search->option_count;
    search->option_count = count;
    return listed;
}

static int32_t raise_limits(sc_heaviest *search, int32_t *found) {
    const int32_t size = search->depth;
    for (int32_t larger = size; larger < search->limit_count; larger++)
        search->limits[larger] = SC_MAX(search->limits[larger], search->worth[size]);
    search->largest = SC_MAX(search->largest, size);
    for (int32_t i = 0; i < size; i++)
        found[i] = search->original[search->chosen[i]];
    return size;
}

int32_t sc_heaviest_advance(sc_heaviest *search, int32_t *found, sc_meter *meter) {
    const int32_t words = (search->matrix.vertices + 63) / 64, stride = search->matrix.words;
    for (const int64_t end = sc_chunk_end(meter); meter->ticks < end;) {
        const int32_t depth = search->depth;
        uint64_t *candidates = search->candidates + (size_t)depth * stride;
        if (search->fresh) {
            search->fresh = false;
            search->first_option[depth] = search->option_count;
            sc_charge(meter, 20 + list_options(search, candidates, words) * (4 + words / 2));
        } else if (search->option_count > search->first_option[depth]) {
            const sc_heaviest_option option = search->options[--search->option_count];
            sc_drop(candidates, option.vertex);
            if (!option.promising)
                continue;
            for (int32_t w = 0; w < words; w++)
                candidates[stride + w] = candidates[w] & ~sc_row(&search->matrix, option.vertex)[w];
            search->chosen[depth] = option.vertex;
            search->depth++;
            search->worth[depth + 1] = search->worth[depth] + search->price[option.vertex];
            search->fresh = true;
            if (search->worth[depth + 1] > search->limits[depth + 1])
                return raise_limits(search, found);
        } else if (depth > 0) {
            search->depth--;
        } else {
            return SC_HEAVIEST_FINISHED;
        }
    }
    return SC_HEAVIEST_PAUSED;
}

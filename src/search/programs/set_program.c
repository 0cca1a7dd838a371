#include "search/programs/set_program.h"

#include "graph/set_hash.h"
#include "model/certificate.h"
#include "model/coloring.h"

enum { MEMBERS_PER_SET = 24, UNBOUNDED = 1000 };

static int32_t slots(const sc_set_program *master) {
    return 2 << sc_bit_length(master->set_capacity);
}

void sc_set_program_init(sc_set_program *master, sc_arena *arena, sc_lp *lp, int32_t vertices,
                         int32_t set_capacity) {
    *master = (sc_set_program){
        .lp = lp, .set_capacity = set_capacity, .member_capacity = set_capacity * MEMBERS_PER_SET};
    master->start = SC_NEW(arena, int32_t, set_capacity + 1);
    master->members = SC_NEW(arena, int32_t, master->member_capacity + vertices);
    master->hashes = SC_NEW(arena, uint64_t, slots(master));
    master->listed = SC_NEW(arena, int32_t, SC_MAX(2 * vertices, set_capacity));
}

void sc_set_program_start(sc_set_program *master, int32_t vertices, int32_t largest, int32_t colors,
                          bool partition, int32_t stand_in_cost) {
    sc_lp *lp = master->lp;
    sc_lp_clear(lp);
    SC_ZERO(master->hashes, slots(master));
    master->vertices = vertices;
    master->largest = largest;
    master->count = 0;
    master->partition = partition;
    for (int32_t v = 0; v < vertices; v++)
        sc_lp_add_row(lp, 1, partition ? 1 : SC_LP_OPEN, NULL, 0);
    for (int32_t size = 1; size <= largest; size++)
        sc_lp_add_row(lp, partition ? 0 : -SC_LP_OPEN, 0, NULL, 0);
    for (int32_t row = vertices; row < vertices + largest; row++)
        for (int32_t cost = 1; cost <= SC_MIN(colors, vertices / (row - vertices + 1) + 1); cost++)
            sc_lp_add_column(lp, cost + (master->outside ? master->outside[row - vertices + 1] : 0), 1, -1,
                             &row, 1);
    master->first_stand_in = sc_lp_columns(lp);
    for (int32_t row = vertices; partition && row < vertices + largest; row++)
        for (int32_t sign = -1; sign <= 1; sign += 2)
            sc_lp_add_column(lp, stand_in_cost, vertices, sign, &row, 1);
    for (int32_t v = 0; v < vertices; v++)
        sc_lp_add_column(lp, stand_in_cost, partition ? 1 : UNBOUNDED, 1, &v, 1);
    master->first_set = sc_lp_columns(lp);
}

/* Files a set, unless it is known. `members` may lie in the master's own storage, at or after its end. */
static bool file_set(sc_set_program *master, const int32_t *members, int32_t size) {
    if (!sc_record_hash(master->hashes, slots(master), sc_set_hash(members, size)))
        return false;
    memmove(master->members + master->start[master->count], members, (size_t)size * sizeof *members);
    master->start[master->count + 1] = master->start[master->count] + size;
    master->count++;
    return true;
}

bool sc_set_program_add(sc_set_program *master, const int32_t *members, int32_t size) {
    if (sc_set_program_full(master) || !file_set(master, members, size))
        return false;
    const int32_t levels = SC_MIN(size, master->largest);
    SC_COPY(master->listed, members, size);
    for (int32_t level = 0; level < levels; level++)
        master->listed[size + level] = master->vertices + level;
    /* A binding upper bound would take over part of the prices, which the pricing needs whole. */
    sc_lp_add_column(master->lp, 0, master->partition ? 1 : UNBOUNDED, 1, master->listed, size + levels);
    return true;
}

bool sc_set_program_walk_from(sc_set_program *master, sc_pricing_walk *walk, const sc_matrix *matrix,
                              int32_t from, int32_t *scratch, sc_meter *meter) {
    const int32_t size = sc_pricing_walk_from(walk, matrix, master->members + master->start[from],
                                              master->start[from + 1] - master->start[from], scratch, meter);
    return size > 0 && sc_set_program_add(master, scratch, size);
}

void sc_set_program_trim(sc_set_program *master, int32_t keep) {
    const double *reduced = sc_lp_reduced_costs(master->lp) + master->first_set;
    const int32_t count = master->count;
    double cutoff = 1e-6;
    for (int32_t under = 0; under < SC_MIN(keep, count) && cutoff < 1e6;) {
        cutoff *= 1.2;
        under = 0;
        for (int32_t i = 0; i < count; i++)
            under += reduced[i] < cutoff;
    }
    int32_t dropped = 0;
    SC_ZERO(master->hashes, slots(master));
    master->count = 0;
    for (int32_t i = 0, from = 0, to = 0; i < count; i++, from = to) {
        to = master->start[i + 1];
        /* Degenerate solutions price very many sets at zero; then the oldest go. */
        const bool wanted = reduced[i] < cutoff && (count - i < 2 * keep || i % 2);
        if (wanted || sc_lp_is_basic(master->lp, master->first_set + i))
            file_set(master, master->members + from, to - from);
        else
            master->listed[dropped++] = master->first_set + i;
    }
    sc_lp_delete_columns(master->lp, master->listed, dropped);
}

void sc_set_program_prices(sc_set_program *master, int64_t *prices, int64_t *limits) {
    const double *price = sc_lp_row_prices(master->lp);
    for (int32_t v = 0; v < master->vertices; v++)
        prices[v] = sc_scale_price(fmax(price[v], 0));
    limits[0] = 0;
    /* A little slack keeps rounding from making the sets in use look like violations. */
    for (int32_t size = 1; size <= master->largest; size++)
        limits[size] = limits[size - 1] + sc_scale_price(fmax(-price[master->vertices + size - 1], 0)) + 2;
}

void sc_set_program_force(sc_set_program *master, int32_t set, bool forced) {
    sc_lp_set_range(master->lp, master->first_set + set, forced, UNBOUNDED);
}

int32_t sc_set_program_round(sc_set_program *master, int32_t *color) {
    const double *value = sc_lp_values(master->lp) + master->first_set;
    int32_t classes = 0;
    sc_fill(color, master->vertices, SC_NONE);
    for (int32_t tenths = 9; tenths >= 0; tenths--)
        for (int32_t i = 0; i < master->count; i++) {
            int32_t taken = 0;
            const int32_t *begin = master->members + master->start[i],
                          *end = master->members + master->start[i + 1];
            if (value[i] <= 0.1 * tenths + 1e-6)
                continue;
            for (const int32_t *v = begin; v < end; v++)
                taken += color[*v] != SC_NONE;
            if (taken == end - begin || (taken > 0 && tenths < 9))
                continue;
            for (const int32_t *v = begin; v < end; v++)
                color[*v] = color[*v] == SC_NONE ? classes : color[*v];
            classes++;
        }
    return classes;
}

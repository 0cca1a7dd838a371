#include "search/shared_branch.h"

/* Up to this size a lane works on a copy of its candidates, whose rows are shorter. */
enum { MAX_COPIED_VERTICES = 2048 };
/* Branches get quicker as the candidates run out, so those to come take this part of the mean so far. */
static const double LATER_BRANCH = 0.35;

typedef struct sc_branch_lane {
    _Alignas(64) sc_branch branch;
    enum { IDLE, ASSIGNED, SEARCHING } phase;
    sc_branch_option option;
    uint64_t *candidates;
    sc_matrix copy;
    int32_t *original;
    int64_t ticks; /* of this round */
} lane;

void sc_shared_branch_init(sc_shared_branch *search, sc_arena *arena, const sc_kernels *kernels,
                           int32_t vertices, sc_parallel_loop *parallel, int32_t threads) {
    *search = (sc_shared_branch){.parallel = parallel, .lane_count = parallel ? sc_lanes_for(threads) : 1};
    sc_branch_init_root(&search->root, arena, kernels, vertices);
    search->chosen = SC_NEW(arena, int32_t, vertices + 1);
    search->lanes = SC_NEW(arena, lane, search->lane_count);
    for (lane *it = search->lanes; it && it < search->lanes + search->lane_count; it++) {
        sc_branch_init(&it->branch, arena, kernels, vertices);
        sc_matrix_init(&it->copy, arena, SC_MIN(vertices, MAX_COPIED_VERTICES));
        it->candidates = SC_NEW(arena, uint64_t, sc_words_for(vertices));
        it->original = SC_NEW(arena, int32_t, SC_MIN(vertices, MAX_COPIED_VERTICES));
    }
}

void sc_shared_branch_start(sc_shared_branch *search, const sc_matrix *matrix, int32_t wanted) {
    sc_branch_start(&search->root, matrix, wanted);
    search->wanted = wanted;
    search->measured_wanted = 0;
    search->news = SC_BRANCH_PAUSED;
    search->root_bound = matrix->vertices;
    for (lane *it = search->lanes; it < search->lanes + search->lane_count; it++)
        it->phase = IDLE;
}

static void set_up(lane *it, const sc_matrix *matrix) {
    const int32_t count = sc_count(it->candidates, matrix->words);
    if (matrix->vertices > MAX_COPIED_VERTICES) {
        sc_branch_start(&it->branch, matrix, 0);
        SC_COPY(it->branch.candidates, it->candidates, matrix->words);
    } else {
        sc_list(it->candidates, matrix->words, it->original);
        it->branch.kernels->induce(matrix, it->candidates, &it->copy);
        sc_branch_start(&it->branch, &it->copy, 0);
        it->ticks += 100 + count * matrix->words;
    }
    it->phase = SEARCHING;
}

static void run_lane(void *context, int32_t index) {
    const sc_shared_branch *search = context;
    lane *it = &search->lanes[index];
    it->ticks = 0;
    if (it->phase == ASSIGNED)
        set_up(it, search->root.matrix);
    it->branch.wanted = search->wanted - 1;
    if (it->phase == SEARCHING)
        it->ticks += it->branch.kernels->branch(&it->branch, SC_CHUNK_TICKS);
}

static void assign(sc_shared_branch *search, lane *it) {
    sc_branch *root = &search->root;
    if (root->option_count == 0 || root->options[root->option_count - 1].bound < search->wanted)
        return;
    it->option = root->options[--root->option_count];
    it->phase = ASSIGNED;
    sc_drop(root->candidates, it->option.vertex);
    for (int32_t w = 0; w < root->matrix->words; w++)
        it->candidates[w] = root->candidates[w] & ~sc_row(root->matrix, it->option.vertex)[w];
}

/* Returns true if the lane has news for the caller. */
static bool collect(sc_shared_branch *search, lane *it) {
    const sc_branch_news news = it->phase == SEARCHING ? it->branch.news : SC_BRANCH_PAUSED;
    if (it->phase != IDLE && (news == SC_BRANCH_FINISHED || it->option.bound < search->wanted)) {
        it->phase = IDLE;
        search->branches_ended++;
        return false;
    }
    if (news == SC_BRANCH_PAUSED)
        return false;
    search->news = news;
    it->branch.news = SC_BRANCH_PAUSED;
    search->chosen[0] = it->option.vertex;
    search->depth = 1 + it->branch.depth;
    for (int32_t i = 0; i < it->branch.depth; i++)
        search->chosen[1 + i] =
            it->branch.matrix == &it->copy ? it->original[it->branch.chosen[i]] : it->branch.chosen[i];
    return true;
}

void sc_shared_branch_advance(sc_shared_branch *search, sc_meter *meter) {
    if (search->root.fresh)
        sc_charge(meter, search->root.kernels->branch(&search->root, 1));
    if (search->measured_wanted != search->wanted)
        search->ticks = search->branches_ended = 0;
    search->measured_wanted = search->wanted;
    search->news = SC_BRANCH_PAUSED;
    int32_t bound = 0, busy = 0;
    for (lane *it = search->lanes; it < search->lanes + search->lane_count; it++) {
        if (collect(search, it))
            return;
        if (it->phase == IDLE)
            assign(search, it);
        bound = SC_MAX(bound, it->phase == IDLE ? 0 : it->option.bound);
        busy += it->phase != IDLE;
    }
    search->root_bound = bound;
    search->news = busy ? SC_BRANCH_PAUSED : SC_BRANCH_FINISHED;
    sc_parallel_share(search->parallel, busy > 1 && search->ticks > SC_CHUNK_TICKS, run_lane, search,
                      search->lane_count);
    for (const lane *it = search->lanes; it < search->lanes + search->lane_count; it++) {
        search->ticks += (double)it->ticks;
        sc_charge(meter, 20 + it->ticks);
    }
}

double sc_shared_branch_ticks_left(const sc_shared_branch *search) {
    const sc_branch *root = &search->root;
    int32_t first = 0;
    while (first < root->option_count && root->options[first].bound < search->wanted)
        first++;
    const double each = search->ticks / (search->branches_ended + search->lane_count);
    return search->measured_wanted == search->wanted
               ? each * (LATER_BRANCH * (root->option_count - first) + search->lane_count)
               : 0;
}

#include "params/options.h"

#include <math.h>

#include "engines/anneal/settings.h"
#include "engines/duet/settings.h"
#include "engines/published/dbg_ga/settings.h"
#include "engines/published/exscol/settings.h"
#include "engines/published/pmm_ea/settings.h"
#include "engines/published/strength/settings.h"
#include "engines/ramp/settings.h"
#include "model/subject.h"
#include "search/memetic/settings.h"

#define AT(field) offsetof(sumcolor_params, field)
/* A field of a method's own struct. The array's length is negative, and refused, if that does not fit. */
#define OWN(id, type, field)                                                                                 \
    (AT(methods[id].own) +                                                                                   \
     offsetof(type, field) * sizeof(char[sizeof(type) <= SC_OWN_SETTINGS_SIZE ? 1 : -1]))
#define BOOLEAN(key, offset, initial, help)                                                                  \
    { key, offset, SC_BOOLEAN, false, initial, 0, 1, NULL, help, false, false }
#define INTEGER(key, offset, initial, least, most, help)                                                     \
    { key, offset, SC_INTEGER, false, initial, least, most, NULL, help, false, false }
#define REAL(key, offset, initial, least, most, help)                                                        \
    { key, offset, SC_REAL, false, initial, least, most, NULL, help, false, false }
#define OPTIONAL(key, offset, type, least, most, help)                                                       \
    { key, offset, type, true, 0, least, most, NULL, help, false, false }
#define CHOICE(key, offset, choices, help)                                                                   \
    { key, offset, SC_CHOICE, false, 0, 0, 0, choices, help, false, false }
#define TEXT(key, offset, help)                                                                              \
    { key, offset, SC_TEXT, true, 0, 0, SC_TEXT_OPTION_SIZE, NULL, help, false, false }
#define NUMBERS(key, offset, size, help)                                                                     \
    { key, offset, SC_TEXT, true, 0, 0, size, NULL, help, true, false }
#define SWITCH(key, id, initial_weight, what)                                                                \
    BOOLEAN(key ".enabled", AT(methods[id].enabled), true, "Run " what "."),                                 \
        REAL(key ".weight", AT(methods[id].weight), initial_weight, 0, 1e6,                                  \
             "Its relative share of the time.")

enum { MAX_POOLED_SETS = 16384 };

static const char *const HEADERS[] = {"auto", "yes", "no", NULL};
static const char *const MOVES[] = {"auto", "vertices", "people", NULL};
static const char *const ZEROS[] = {"drop", "keep", NULL};
static const char *const SPELLINGS[] = {"auto", "keep", "merge", NULL};
static const char *const KERNELS[] = {"auto", "portable", "avx2", "avx512", "avx2-no-pdep", "neon", NULL};

const sc_option sc_options[] = {
    REAL("time_limit", AT(time_limit), 60, 0, INFINITY,
         "Seconds of wall clock, reading included. With inf it runs until it is stopped or proven."),
    OPTIONAL("threads", AT(threads), SC_INTEGER, 1, SC_MAX_THREADS,
             "Unset, it is OMP_NUM_THREADS or else the processors that affinity and the cgroup quota allow."),
    INTEGER("seed", AT(seed), 1, 0, 9e18, "Seed of every random choice."),
    {"objective", AT(objective), SC_CHOICE, .initial = SC_OBJECTIVE_AUTO, .choices = sc_objective_names,
     .help = "What to minimize; colors is classic graph coloring, and spread is for timetables. With auto it "
             "is the spread for enrolments with slots and for ITC 2007, and otherwise the sum."},
    OPTIONAL("target", AT(target), SC_INTEGER, 0, 9e18, "Stop at this objective value or better."),
    OPTIONAL("gap", AT(gap), SC_REAL, 0, 100,
             "Stop once the objective is proven to be within this many percent of the least."),
    OPTIONAL("stall", AT(stall), SC_REAL, 0.001, 1e9, "Stop after this many seconds without improvement."),
    OPTIONAL("work_limit", AT(work_limit), SC_INTEGER, 1, 1e16,
             "Stop after this many work units. A thread does five to ten million a second."),
    BOOLEAN("deterministic", AT(deterministic), false,
            "Make the coloring depend only on the graph, the parameters and the work limit."),
    TEXT("state", AT(state),
         "A folder that keeps what a solve has found, for later solves and for others that run now."),
    BOOLEAN("presolve", AT(presolve), true,
            "Set aside easy components, twins and, for colors, vertices of low degree."),
    CHOICE("kernels", AT(kernels), KERNELS, "Instruction set of the inner loops. All give the same search."),

    OPTIONAL("memory_limit", AT(memory_limit), SC_INTEGER, 16, 1e9,
             "MiB to plan within, by running fewer engines and workers. A graph that needs more is refused. "
             "Unset, the plan is for most of the machine's memory."),

    CHOICE("input.format", AT(input.format), sc_format_names, "The graph file's format."),
    CHOICE("input.header", AT(input.header), HEADERS, "Whether the first row of a table names the columns."),
    TEXT("input.columns", AT(input.columns),
         "The two columns of a table to use, by heading or by number from 1, as in \"student,exam\". Either "
         "may be a range, such as 2-5 or 2-."),
    OPTIONAL("input.skip", AT(input.skip), SC_INTEGER, 0, 1e9, "Lines to pass over at the top."),
    OPTIONAL("input.skip_last", AT(input.skip_last), SC_INTEGER, 0, 1e9, "Rows to pass over at the end."),
    TEXT("input.separator", AT(input.separator),
         "What divides a line into cells: one character, or tab, blank, punctuation or none."),
    TEXT("input.split", AT(input.split),
         "The characters that divide a cell into names; blank and newline stand for those."),
    CHOICE("input.records", AT(input.records), sc_record_names,
           "What makes one record: a row, a column, or a block of lines."),
    BOOLEAN("input.fill", AT(input.fill), false,
            "Give an empty cell of the first column in use the name above it."),
    TEXT("input.ignore", AT(input.ignore),
         "Words that stand for no name, with commas between, as in \"none,-1\"."),
    TEXT("input.path", AT(input.path),
         "The keys that lead to the records in a JSON file, with dots between; * is every key, and a dot "
         "alone the whole."),
    OPTIONAL("input.vertices", AT(input.vertices), SC_INTEGER, 1, 1e8,
             "How many numbered vertices a table has, with those that it never names."),
    OPTIONAL("input.edges", AT(input.edges), SC_INTEGER, 1, 2e9,
             "How many edges a file lists, if it is whole but declares more."),
    OPTIONAL("input.relabel", AT(input.relabel), SC_INTEGER, 1, 9e18,
             "Renumbers the vertices at random, by this seed. They keep their names, so the problem stays "
             "the same."),
    CHOICE("input.spellings", AT(input.spellings), SPELLINGS,
           "Whether names that differ only in case, width, blanks or a full stop are one vertex."),
    CHOICE("input.zeros", AT(input.keeps_zeros), ZEROS,
           "Whether the stored zeros of a sparse matrix count as entries."),
    OPTIONAL(
        "input.index", AT(input.index), SC_INTEGER, 1, 1e15,
        "Which graph of a file, sheet of a workbook or file of an archive to take, if there are several."),

    CHOICE("rules.color", AT(input.rules.subject), sc_subject_names,
           "What gets the colors, and what must differ."),
    TEXT("rules.weights", AT(input.rules.tables[SC_WEIGHTS_TABLE]),
         "A table of weights, or \"input\" for those of the graph file. The sum is then of weight times "
         "color."),
    NUMBERS("rules.color_costs", AT(color_costs), SC_COLOR_COSTS_SIZE,
            "What each color costs for a unit of weight, such as \"1,2,5,9\". There are no further colors."),
    TEXT("rules.costs", AT(input.rules.tables[SC_COSTS_TABLE]),
         "A table with rows of a vertex, a color, and what the vertex costs more in that color."),
    OPTIONAL("rules.max_colors", AT(input.rules.max_colors), SC_INTEGER, 1, 2e9,
             "Use only the colors up to this."),
    TEXT("rules.allowed", AT(input.rules.tables[SC_ALLOWED_TABLE]),
         "A table of the colors that each vertex may take, or \"input\"."),
    OPTIONAL("rules.capacity", AT(input.rules.capacity), SC_INTEGER, 1, 1e12,
             "The most that the sizes in one color may add up to."),
    TEXT("rules.sizes", AT(input.rules.tables[SC_SIZES_TABLE]),
         "A table of sizes, or \"input\". Unset, each is 1."),
    TEXT("rules.durations", AT(input.rules.tables[SC_DURATIONS_TABLE]),
         "A table of how long each job takes, or \"input\". The sum is then of weight times finish. With "
         "slots, they are minutes."),
    TEXT("rules.attributes", AT(input.rules.tables[SC_ATTRIBUTES_TABLE]),
         "A table with a row for each vertex, and any of the columns duration, release, deadline, weight, "
         "size and title."),
    BOOLEAN("rules.repair", AT(input.rules.repair), false,
            "Complete or mend the initial coloring, moving as few vertices as possible."),

    CHOICE("rules.moves", AT(input.rules.moves), MOVES,
           "What a repair counts: vertices, or the people in them. With auto it is people under the spread."),
    TEXT("rules.slots", AT(input.rules.tables[SC_SLOTS_TABLE]),
         "A table with a row for each slot: any of its name, day or date, start, end or length, seats, "
         "number of rooms and cost."),
    TEXT("rules.rooms", AT(input.rules.tables[SC_ROOMS_TABLE]),
         "A table with a row for each room: its name and seats, and optionally its cost."),
    OPTIONAL("rules.exams_per_room", AT(input.rules.exams_per_room), SC_INTEGER, 1, 1e9,
             "The most in one room at once; 1 for a conference. Unset, as many as the seats hold."),
    OPTIONAL("rules.max_per_day", AT(input.rules.max_per_day), SC_INTEGER, 1, 1e9,
             "The most exams that a student may sit in one day."),
    {"rules.forbidden", AT(input.rules.tables[SC_FORBIDDEN_TABLE]), SC_TEXT, .optional = true,
     .most = SC_TEXT_OPTION_SIZE, .takes_paths = true,
     .help = "A table, or a list of tables, of the colors that a vertex may not take and of when people and "
             "rooms are away."},
    TEXT("rules.relations", AT(input.rules.tables[SC_RELATIONS_TABLE]),
         "A table with rows of a vertex, then before, together or apart, then a vertex."),
    TEXT("rules.also", AT(input.rules.tables[SC_ALSO_TABLE]),
         "A table of more groups whose members conflict, such as instructors. They have no heads and no "
         "spread."),
    NUMBERS("rules.spread", AT(input.rules.spread), SC_TEXT_OPTION_SIZE,
            "The costs of distances 1, 2 and so on, for each shared group. Unset, they are \"16,8,4,2,1\"."),
    REAL("rules.same_day", AT(input.rules.same_day), 0, 0, 1e12, "A further cost for two on one day."),
    REAL("rules.early", AT(input.rules.early), 0, 0, 1e12,
         "Adds this many times the weighted sum to the spread, so that large exams come first."),
    OPTIONAL("rules.clash", AT(input.rules.clash), SC_REAL, 1e-6, 1e12,
             "Allows two in one slot, at this cost for each shared group."),
    BOOLEAN("rules.fewest_clashes", AT(input.rules.fewest_clashes), false,
            "Allows two in one slot, for as few groups as possible, whatever the spread then costs."),
    BOOLEAN("scheduler.adaptive", AT(adaptive), true,
            "Give time to the engines that earn it. If false, the weights alone decide."),
    REAL("scheduler.floor", AT(floor), 0.003, 0, 1,
         "Fraction of the time that an adaptive schedule leaves to each engine."),

    REAL("bounds.share", AT(bounds_share), 0.02, 0, 1,
         "Fraction of the time for the provers. It grows for a cheap gain, or when the search is stuck; 0 "
         "turns them off."),
    INTEGER("bounds.linger", AT(linger), 3e6, 0, 1e15,
            "Work units for settling the strength once the sum is proven; ten times as many if a certificate "
            "is incomplete."),
    BOOLEAN("bounds.feedback", AT(proofs.feedback), true,
            "Let provers offer colorings and stable sets to the search. --engines turns it off."),
    BOOLEAN(
        "bounds.certify", AT(proofs.certify), false,
        "Keep improving the certified bound after the sum is proven by other means. --certificate sets it."),
    SWITCH("bounds.alpha", SC_ALPHA_PROVER, 3, "the exact search for the largest stable set"),
    BOOLEAN("bounds.alpha.count_largest", AT(proofs.count_largest_classes), true,
            "Then bound how many classes can have that size."),
    SWITCH("bounds.clique", SC_CLIQUE_PROVER, 0.5, "the exact search for the largest clique"),
    SWITCH("bounds.partition", SC_PARTITION_PROVER, 1, "HESA's search for a partition into cliques"),
    SWITCH("bounds.tiling", SC_TILING_PROVER, 4, "the search for equal cliques, and a matching, at any size"),
    SWITCH("bounds.splitting", SC_SPLITTING_PROVER, 6, "the splitting of weights among cliques, at any size"),
    SWITCH("bounds.lovasz", SC_LOVASZ_PROVER, 3,
           "the Lovász number, where the largest stable set is out of reach"),
    SWITCH("bounds.compact", SC_COMPACT_PROVER, 4, "the compact clique LP, on sparse graphs"),
    SWITCH("bounds.master", SC_MASTER_PROVER, 6, "the stable-set master LP, on dense graphs"),
    SWITCH("bounds.exact", SC_EXACT_PROVER, 4, "the exact finish"),
    SWITCH("bounds.exact-costs", SC_EXACT_COSTS_PROVER, 4, "the same under weights, costs and lists"),
    SWITCH("bounds.exact-rules", SC_EXACT_RULES_PROVER, 4,
           "the exact finish of a small problem under any rules"),
    SWITCH("bounds.exact-jobs", SC_EXACT_JOBS_PROVER, 4, "the exact finish for jobs with durations"),

    SWITCH("engines.exscol", SC_EXSCOL, 4, "EXSCOL, which extracts packings of large stable sets"),
    INTEGER("engines.exscol.pool_size", OWN(SC_EXSCOL, sc_exscol_settings, extraction.pool_size), 8000, 1,
            MAX_POOLED_SETS, "M_max: the most stable sets in the pool."),
    INTEGER("engines.exscol.listed_sets", OWN(SC_EXSCOL, sc_exscol_settings, extraction.listed_sets), 16000,
            0, MAX_POOLED_SETS,
            "On a graph whose sets are enumerated, and with an edge weight: the pool takes up to so many, "
            "and a pool that has all the sets of its size gets most of the time. 0 treats it as any other."),
    INTEGER("engines.exscol.repeat_limit", OWN(SC_EXSCOL, sc_exscol_settings, extraction.repeat_limit), 30, 0,
            1e6, "p_max: the pool is complete after this many known sets in a row."),
    INTEGER("engines.exscol.ats_iterations", OWN(SC_EXSCOL, sc_exscol_settings, extraction.ats_iterations),
            1e15, 1, 1e15, "Iterations after which one ATS call gives up."),
    BOOLEAN("engines.exscol.ats_restarts", OWN(SC_EXSCOL, sc_exscol_settings, extraction.ats_restarts), true,
            "Start ATS afresh after vertices times set size iterations without success."),
    INTEGER("engines.exscol.packings", OWN(SC_EXSCOL, sc_exscol_settings, extraction.packings), 50, 1, 1e4,
            "With an edge weight of 0, the largest packings compared by the edges that they remove."),
    REAL("engines.exscol.enumerate_density", OWN(SC_EXSCOL, sc_exscol_settings, extraction.enumerate_density),
         0.7, 0, 2,
         "Enumerate stable sets exactly from this density on, and in tiny graphs; over 1 means never."),
    BOOLEAN("engines.exscol.fit_to_time", OWN(SC_EXSCOL, sc_exscol_settings, fit_to_time), true,
            "Scale each pass to the time available."),
    REAL("engines.exscol.pass_growth", OWN(SC_EXSCOL, sc_exscol_settings, pass_growth), 3, 1, 100,
         "Without rebuilds, how many times longer each pass is than the last, at most."),
    INTEGER("engines.exscol.team", OWN(SC_EXSCOL, sc_exscol_settings, team), SC_MAX_THREADS, 1,
            SC_MAX_THREADS,
            "Workers that fill one pool together. With 1, each shares nothing, not even stable sets."),
    REAL("engines.exscol.edge_weight", OWN(SC_EXSCOL, sc_exscol_settings, extraction.edge_weight), 0.15, 0,
         10,
         "What one standard deviation of removed edges is worth in a packing, in sets. With 0, ATS packs and "
         "edges only break ties."),
    INTEGER("engines.exscol.rebuilds", OWN(SC_EXSCOL, sc_exscol_settings, rebuilds), 10, 0, 1e6,
            "A rebuild of the whole graph may take the time of a sweep divided by this. Above 1000 vertices "
            "it takes more, and in a long sweep of a smaller graph less. With 0, a sweep has one pass."),
    REAL("engines.exscol.backward_share", OWN(SC_EXSCOL, sc_exscol_settings, backward_share), 0.2, 0, 0.99,
         "Fraction of a sweep spent annealing the last classes."),

    SWITCH("engines.hesa", SC_HESA, 0.5, "HESA, a memetic algorithm"),
    INTEGER("engines.hesa.population", OWN(SC_HESA, sc_hesa_settings, population), 20, 2, 1000,
            "Colorings in the population."),
    INTEGER("engines.hesa.start_effort", OWN(SC_HESA, sc_hesa_settings, start_effort), 1000, 0, 1e8,
            "Work units per vertex for building each first member."),
    INTEGER("engines.hesa.rounds", OWN(SC_HESA, sc_hesa_settings, rounds), 10000, 1, 1e9,
            "IDTS rounds for each child."),
    INTEGER("engines.hesa.return_period", OWN(SC_HESA, sc_hesa_settings, return_period), 4, 1, 1e9,
            "IDTS returns to its best coloring once in this many rounds."),
    BOOLEAN("engines.hesa.perturb_on_return", OWN(SC_HESA, sc_hesa_settings, perturb_on_return), true,
            "Perturb in those rounds too."),
    INTEGER("engines.hesa.descent_patience", OWN(SC_HESA, sc_hesa_settings, descent_patience), 3, 1, 1e6,
            "Moves without improvement that end TS_O."),
    INTEGER("engines.hesa.repair_patience", OWN(SC_HESA, sc_hesa_settings, repair_patience), 10, 0, 1e6,
            "Moves without progress after which TS_F may open a class."),
    REAL("engines.hesa.annealing", OWN(SC_HESA, sc_hesa_settings, annealing), 0.03, 0, 1,
         "After IDTS, each child is annealed for up to this fraction of the work so far."),
    REAL("engines.hesa.min_distance", OWN(SC_HESA, sc_hesa_settings, min_distance), 0.1, 0, 1,
         "Fraction of the vertices in which a child must differ to count as far from a member."),
    REAL("engines.hesa.replace_chance", OWN(SC_HESA, sc_hesa_settings, replace_chance), 0.1, 0, 1,
         "Chance that a child that earns no place replaces the worst member anyway."),

    SWITCH("engines.dbg-ga", SC_DBG_GA, 0.2, "DBG-GA, a genetic algorithm around one fixed stable set"),
    INTEGER("engines.dbg-ga.population", OWN(SC_DBG_GA, sc_dbg_ga_settings, population), 16, 2, 1000,
            "Individuals in a generation."),
    INTEGER("engines.dbg-ga.children", OWN(SC_DBG_GA, sc_dbg_ga_settings, children), 1, 1, 2,
            "Children of each pair of parents."),
    REAL("engines.dbg-ga.crossover", OWN(SC_DBG_GA, sc_dbg_ga_settings, crossover), 0.8, 0, 1,
         "Chance of two-point crossover."),
    REAL("engines.dbg-ga.mutation", OWN(SC_DBG_GA, sc_dbg_ga_settings, mutation), 0.2, 0, 1,
         "Chance that a child has one gene changed."),
    INTEGER("engines.dbg-ga.repair_iterations", OWN(SC_DBG_GA, sc_dbg_ga_settings, repair_iterations), 500, 0,
            1e9, "TabuCol iterations on each child."),
    INTEGER("engines.dbg-ga.descent_effort", OWN(SC_DBG_GA, sc_dbg_ga_settings, descent_effort), 100, 0, 1e8,
            "Work units per vertex for lowering the sum of each proper child."),
    INTEGER("engines.dbg-ga.patience", OWN(SC_DBG_GA, sc_dbg_ga_settings, patience), 10, 0, 1e9,
            "Generations at one k before starting again from the first k; 0 means never."),

    SWITCH("engines.pmm-ea", SC_PMM_EA, 0.2, "PMM-EA, which evolves merge orders"),
    INTEGER("engines.pmm-ea.population", OWN(SC_PMM_EA, sc_pmm_ea_settings, population), 20, 1, 1000,
            "Permutations in the population."),
    REAL("engines.pmm-ea.crossover", OWN(SC_PMM_EA, sc_pmm_ea_settings, crossover), 0.8, 0, 1,
         "Chance of order crossover."),
    REAL("engines.pmm-ea.mutation", OWN(SC_PMM_EA, sc_pmm_ea_settings, mutation), 0.3, 0, 1,
         "Chance of a swap mutation."),
    REAL("engines.pmm-ea.regroup", OWN(SC_PMM_EA, sc_pmm_ea_settings, regroup), 0.5, 0, 1,
         "Chance that a child is listed again row by row, the rows shuffled."),
    INTEGER(
        "engines.pmm-ea.fitness_offset", OWN(SC_PMM_EA, sc_pmm_ea_settings, fitness_offset), 1, 0, 1000,
        "Added to k minus the bound on the colors in the fitness, so that a factor of 0 cannot flatten it."),
    INTEGER("engines.pmm-ea.generations", OWN(SC_PMM_EA, sc_pmm_ea_settings, generations), 1000, 1, 1e9,
            "Generations before a new random population."),

    SWITCH("engines.strength", SC_STRENGTH, 0.5, "the search over color counts"),
    INTEGER("engines.strength.effort", OWN(SC_STRENGTH, sc_strength_settings, effort), 30, 1, 1e8,
            "Work units per vertex at each color count, in the first sweep."),
    REAL("engines.strength.growth", OWN(SC_STRENGTH, sc_strength_settings, growth), 1.5, 1, 100,
         "How many times harder each sweep works than the last."),

    SWITCH("engines.anneal", SC_ANNEAL, 4, "ejection annealing"),
    OPTIONAL("engines.anneal.hot", OWN(SC_ANNEAL, sc_anneal_settings, hot), SC_REAL, 0.01, 1e4,
             "First temperature of a run. Unset, it follows from the graph."),
    OPTIONAL("engines.anneal.warm", OWN(SC_ANNEAL, sc_anneal_settings, warm), SC_REAL, 0.01, 1e4,
             "Temperature at which slow cooling ends. Unset, it follows from the graph."),

    SWITCH("engines.ramp", SC_RAMP, 4, "the price ramp"),
    OPTIONAL("engines.ramp.temperature", OWN(SC_RAMP, sc_ramp_settings, temperature), SC_REAL, 0.01, 1e4,
             "Its fixed temperature. Unset, it follows from the graph."),
    OPTIONAL(
        "engines.ramp.degree_weight", OWN(SC_RAMP, sc_ramp_settings, degree_weight), SC_REAL, 0.001, 100,
        "How much more a vertex with many uncolored neighbours costs, in temperatures. Unset, it is 2.8."),
    INTEGER("engines.ramp.population", OWN(SC_RAMP, sc_ramp_settings, population), 128, 1, 4096,
            "The most colorings that climb together. Longer runs use more."),

    SWITCH("engines.anneal-lists", SC_ANNEAL_LISTS, 4, "ejection annealing on adjacency lists"),
    SWITCH("engines.ramp-lists", SC_RAMP_LISTS, 4,
           "the price ramp on adjacency lists, by belief propagation"),
    SWITCH("engines.expand-lists", SC_EXPAND_LISTS, 2, "annealed extraction on adjacency lists"),
    SWITCH("engines.anneal-rules", SC_ANNEAL_RULES, 4,
           "the general annealer, which serves every rule and cost, and the spread"),
    SWITCH("engines.anneal-jobs", SC_ANNEAL_JOBS, 4, "the annealer for jobs with durations"),
    SWITCH("engines.ramp-rules", SC_RAMP_RULES, 4, "the price ramp under weights and rules"),
    SWITCH("engines.completion", SC_COMPLETION, 2,
           "the search for an exact cover of cliques that need every color"),
    SWITCH("engines.tight", SC_TIGHT, 8, "the search for a coloring that meets the clique bound"),
    SWITCH("engines.uniform", SC_UNIFORM, 2, "the packing of equal stable sets, just under the largest"),
    SWITCH("engines.refit", SC_REFIT, 4,
           "the finish by sets, which solves parts of the incumbent by the master LP"),
    SWITCH("engines.textbook", SC_TEXTBOOK, 4, "DSATUR, smallest-last and the test for two colors"),
    SWITCH("engines.conflict", SC_CONFLICT, 1,
           "the conflict optimizer, which removes one color after another"),

    SWITCH("engines.duet", SC_DUET, 2, "the two-individual memetic search, if the objective is colors"),
    INTEGER("engines.duet.iterations", OWN(SC_DUET, sc_duet_settings, iterations), 6000, 1, 1e9,
            "TabuCol iterations on each child, until the first restart."),
    INTEGER("engines.duet.cycle", OWN(SC_DUET, sc_duet_settings, cycle), 10, 1, 1e6,
            "Generations between returns of an elite."),

    {0},
};

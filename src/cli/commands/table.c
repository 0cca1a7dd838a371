#include "cli/job.h"

const cli_command cli_commands[COMMAND_COUNT] = {
    [SOLVE] = {"solve", "GRAPH", "Find a coloring of low sum. GRAPH may be - for standard input.", 1, 1,
               cli_solve},
    [VERIFY] = {"verify", "GRAPH SOLUTION", "Check a solution against its graph.", 2, 2, cli_verify},
    [BOUNDS] = {"bounds", "GRAPH", "Prove bounds on the sum, the largest stable set and the strength.", 1, 1,
                cli_bounds},
    [INFO] = {"info", "GRAPH", "Describe a graph.", 1, 1, cli_info},
    [PARAMS] = {"params", "[KEY]",
                "Print the effective parameters or their JSON Schema, or explain those under KEY.", 0, 1,
                cli_params},
    [GENERATE] = {"generate", "queen R C | myciel K | rook N | tree N | gnp N P | geometric N R",
                  "Write a standard graph in DIMACS format.", 1, 3, cli_generate},
};

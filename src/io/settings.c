#include "io/settings.h"

#include <stddef.h>

const char *const sc_format_names[] = {"auto",
                                       "dimacs",
                                       "dimacs-binary",
                                       "pace",
                                       "edge-list",
                                       "csv",
                                       "tsv",
                                       "matrix-market",
                                       "metis",
                                       "counted-pairs",
                                       "graph6",
                                       "sparse6",
                                       "matrix",
                                       "groups",
                                       "memberships",
                                       "incidence",
                                       "adjacency-list",
                                       "itc2007",
                                       "graphml",
                                       "gexf",
                                       "gml",
                                       "dot",
                                       "pajek",
                                       "json",
                                       "sif",
                                       "tgf",
                                       "lgl",
                                       "leda",
                                       NULL};

const char *const sc_record_names[] = {"auto", "rows", "columns", "blocks", NULL};

/* The assignment problem, by the Hungarian method with potentials. O(size^3). */
#ifndef SC_GRAPH_ASSIGNMENT_H
#define SC_GRAPH_ASSIGNMENT_H

#include <stdint.h>

enum { SC_MAX_ASSIGNED = 256 };

/* Gives each row its own column, so that the total of cost[row * size + column] is least. */
void sc_assign(const double *cost, int32_t size, int32_t *column_of);

#endif

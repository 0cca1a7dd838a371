#include "graph/assignment.h"

#include <math.h>
#include <stdbool.h>

/* The column past the last is where the path for a new row begins. */
typedef struct matching {
    const double *cost;
    int32_t size;
    double row_price[SC_MAX_ASSIGNED], column_price[SC_MAX_ASSIGNED + 1];
    int32_t row_of[SC_MAX_ASSIGNED + 1], came_from[SC_MAX_ASSIGNED + 1];
} matching;

/* Dijkstra's search on reduced costs. Returns the first free column that it reaches. */
static int32_t find_augmenting_path(matching *self) {
    const int32_t size = self->size;
    double distance[SC_MAX_ASSIGNED + 1];
    bool reached[SC_MAX_ASSIGNED + 1] = {false};
    for (int32_t c = 0; c <= size; c++)
        distance[c] = INFINITY;
    int32_t column = size;
    while (self->row_of[column] >= 0) {
        const int32_t row = self->row_of[column];
        int32_t nearest = -1;
        reached[column] = true;
        for (int32_t c = 0; c < size; c++) {
            const double reduced = self->cost[row * size + c] - self->row_price[row] - self->column_price[c];
            if (!reached[c] && reduced < distance[c]) {
                distance[c] = reduced;
                self->came_from[c] = column;
            }
            nearest = !reached[c] && (nearest < 0 || distance[c] < distance[nearest]) ? c : nearest;
        }
        column = nearest < 0 ? size : nearest;
        const double step = distance[column];
        for (int32_t c = 0; c <= size; c++) {
            distance[c] -= reached[c] ? 0 : step;
            self->column_price[c] -= reached[c] ? step : 0;
            if (reached[c])
                self->row_price[self->row_of[c]] += step;
        }
    }
    return column;
}

void sc_assign(const double *cost, int32_t size, int32_t *column_of) {
    matching self = {.cost = cost, .size = size};
    for (int32_t c = 0; c < size; c++)
        self.row_of[c] = -1;
    for (int32_t row = 0; row < size; row++) {
        self.row_of[size] = row;
        for (int32_t c = find_augmenting_path(&self); c != size; c = self.came_from[c])
            self.row_of[c] = self.row_of[self.came_from[c]];
    }
    for (int32_t c = 0; c < size; c++)
        column_of[self.row_of[c]] = c;
}

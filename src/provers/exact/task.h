/* What every exact method is asked: the coloring of least sum with at most `colors` colors, if that sum is
 * under `beat`. Here the sum is of the colors as they stand, unsorted. */
#ifndef SC_PROVERS_EXACT_TASK_H
#define SC_PROVERS_EXACT_TASK_H

#include "core/meter.h"
#include "core/text.h"
#include "model/coloring.h"
#include "model/matrix.h"

typedef struct sc_exact_task {
    const sc_matrix *matrix;
    int32_t colors;
    int64_t beat;   /* lowered to the sum of each coloring found; the caller may lower it too */
    int32_t *color; /* the last coloring found */
    bool found;     /* set with each one */
    /* If set, the claim is to hold for any number of colors, and `colors` is only the number that the best
     * coloring is expected to stay under. A proof then adds its evidence here, as members of a JSON object.
     */
    sc_text *evidence;
    int64_t lower; /* no coloring has a smaller sum; the caller may raise it */
    /* A method that raises `lower` in steps says how much the one in hand will add. Otherwise 0. */
    int64_t step;
} sc_exact_task;

typedef enum sc_exact_news {
    SC_EXACT_WORKING,
    SC_EXACT_RAISED, /* `lower` has risen, with evidence; the work goes on */
    SC_EXACT_PROVEN, /* no coloring with that many colors has a sum under `beat` */
    SC_EXACT_GAVE_UP
} sc_exact_news;

#endif

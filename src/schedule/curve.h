/* A value against the length of an engine's work, such as its best sum against what one worker has done. */
#ifndef SC_SCHEDULE_CURVE_H
#define SC_SCHEDULE_CURVE_H

#include <stdint.h>

enum { SC_CURVE_POINTS = 96 };

typedef struct sc_curve_point {
    double seconds, value;
} sc_curve_point;

/* Empty when zeroed. */
typedef struct sc_curve {
    sc_curve_point points[SC_CURVE_POINTS];
    int32_t count;
} sc_curve;

/* Work never falls and the value never rises, so a report that is behind in either is brought up to date. */
void sc_curve_add(sc_curve *curve, double seconds, double value);
/* These two need a curve that is not empty. The second interpolates, and is flat past either end. */
sc_curve_point sc_curve_end(const sc_curve *curve);
double sc_curve_at(const sc_curve *curve, double seconds);

#endif

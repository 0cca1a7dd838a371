#include "schedule/curve.h"

#include <math.h>

static const double LEAST_SECONDS = 1e-6;

/* Only the latest point of each half doubling is kept. */
static double bucket(double seconds) {
    return floor(2 * log2(seconds));
}

void sc_curve_add(sc_curve *curve, double seconds, double value) {
    sc_curve_point point = {fmax(seconds, LEAST_SECONDS), value};
    if (curve->count > 0) {
        const sc_curve_point end = sc_curve_end(curve);
        point = (sc_curve_point){fmax(point.seconds, end.seconds), fmin(value, end.value)};
        curve->count -= curve->count == SC_CURVE_POINTS || bucket(point.seconds) == bucket(end.seconds);
    }
    curve->points[curve->count++] = point;
}

sc_curve_point sc_curve_end(const sc_curve *curve) {
    return curve->points[curve->count - 1];
}

double sc_curve_at(const sc_curve *curve, double seconds) {
    const sc_curve_point *after = curve->points;
    while (after < curve->points + curve->count - 1 && after->seconds < seconds)
        after++;
    if (after == curve->points || after->seconds <= seconds)
        return after->value;
    const sc_curve_point *before = after - 1;
    const double part = log(seconds / before->seconds) / log(after->seconds / before->seconds);
    return before->value + part * (after->value - before->value);
}

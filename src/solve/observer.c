#include "solve/observer.h"

static const double REPORT_PERIOD = 0.05;

void sc_observe(sc_observer *observer) {
    const sumcolor_control *control = observer->roster->stop->control;
    const uint64_t revision = atomic_load(&observer->roster->incumbent->revision);
    if (!control->progress ||
        (revision == atomic_load(&observer->seen) && sc_now() < atomic_load(&observer->due)) ||
        atomic_exchange(&observer->busy, true))
        return;
    atomic_store(&observer->seen, revision);
    atomic_store(&observer->due, sc_now() + REPORT_PERIOD);
    if (sc_result_refresh(observer->result, observer->roster))
        control->progress(control->progress_context, observer->result);
    atomic_store(&observer->busy, false);
}

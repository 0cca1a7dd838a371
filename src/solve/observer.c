#include "solve/observer.h"

#include "solve/guests.h"

static const double REPORT_PERIOD = 0.05, LOOK_PERIOD = 0.02;

void sc_observe(sc_observer *observer) {
    sc_roster *roster = observer->roster;
    const sumcolor_control *control = roster->stop->control;
    const sc_keeper *keeper = observer->keeper;
    const bool watched = control->progress || keeper;
    const bool news = watched && (atomic_load(&roster->incumbent->revision) != atomic_load(&observer->seen) ||
                                  sc_now() >= atomic_load(&observer->due));
    if ((!news && !atomic_load(&control->offers)) || atomic_exchange(&observer->busy, true))
        return;
    sc_admit_offers(roster, observer->result);
    if (keeper)
        keeper->load(keeper->context);
    const uint64_t revision = atomic_load(&roster->incumbent->revision);
    const bool moved = atomic_exchange(&observer->seen, revision) != revision;
    atomic_store(&observer->due, sc_now() + (keeper ? LOOK_PERIOD : REPORT_PERIOD));
    /* What the callback hears of is saved already. */
    if (watched && sc_result_refresh(observer->result, roster)) {
        if (keeper)
            keeper->save(keeper->context);
        if (control->progress && (moved || !keeper || sc_now() >= observer->reported + REPORT_PERIOD)) {
            observer->reported = sc_now();
            control->progress(control->progress_context, observer->result);
        }
    }
    atomic_store(&observer->busy, false);
}

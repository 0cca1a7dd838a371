/* Numbers in files have a decimal point, whatever locale the host has set. jansson follows the locale, and
 * aborts in some. */
#ifndef SC_CORE_C_LOCALE_H
#define SC_CORE_C_LOCALE_H

#include <locale.h>

/* Switches this thread to the C locale, and returns what to pass to sc_leave_c_locale. */
static inline locale_t sc_enter_c_locale(void) {
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return plain ? uselocale(plain) : plain;
}

static inline void sc_leave_c_locale(locale_t host) {
    if (host)
        freelocale(uselocale(host));
}

#endif

#include <sumcolor/sumcolor.h>

#ifdef SC_HAVE_ZLIB
#define ZLIB_FEATURE "with zlib"
#else
#define ZLIB_FEATURE "without zlib, so it cannot read gzip files"
#endif
#ifdef SC_HAVE_CLP
#define CLP_FEATURE "with Clp"
#else
#define CLP_FEATURE "without Clp, so its lower bounds are weaker"
#endif

const char *sumcolor_version(void) {
    return SC_VERSION;
}

const char *sumcolor_features(void) {
    return ZLIB_FEATURE "; " CLP_FEATURE;
}

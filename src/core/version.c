#include <sumcolor/sumcolor.h>

const char *sumcolor_version(void) {
    return SC_VERSION;
}

const char *sumcolor_features(void) {
#ifdef SC_HAVE_ZLIB
    return "with zlib";
#else
    return "without zlib, so it cannot read gzip files";
#endif
}

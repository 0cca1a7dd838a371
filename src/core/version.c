#include <sumcolor/sumcolor.h>

#ifdef SC_HAVE_ZLIB
#define ZLIB_FEATURE "with zlib"
#else
#define ZLIB_FEATURE "without zlib, so it cannot read gzip files"
#endif
#ifdef SC_HAVE_LIBARCHIVE
#define ARCHIVE_FEATURE "with libarchive"
#else
#define ARCHIVE_FEATURE "without libarchive, so it cannot read xz, bzip2, zstd, zip, tar or .xlsx"
#endif
#ifdef SC_HAVE_EXPAT
#define EXPAT_FEATURE "with expat"
#else
#define EXPAT_FEATURE "without expat, so it cannot read GraphML, GEXF or .xlsx"
#endif
#ifdef SC_HAVE_XLSXWRITER
#define XLSXWRITER_FEATURE "with libxlsxwriter"
#else
#define XLSXWRITER_FEATURE "without libxlsxwriter, so it cannot write .xlsx"
#endif
#ifdef SC_HAVE_ICU
#define ICU_FEATURE "with ICU"
#else
#define ICU_FEATURE "without ICU, so it cannot read UTF-16 or UTF-32"
#endif
#ifdef SC_HAVE_UTF8PROC
#define UTF8PROC_FEATURE "with utf8proc"
#else
#define UTF8PROC_FEATURE "without utf8proc, so it cannot match the two Unicode forms of a name"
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
    return ZLIB_FEATURE "; " ICU_FEATURE "; " ARCHIVE_FEATURE "; " EXPAT_FEATURE "; " XLSXWRITER_FEATURE
                        "; " UTF8PROC_FEATURE "; " CLP_FEATURE;
}

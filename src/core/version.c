#include <sumcolor/sumcolor.h>

#ifdef SC_HAVE_ZLIB
#define ZLIB_FEATURE "with zlib"
#else
#define ZLIB_FEATURE "without zlib, so it cannot read gzip files"
#endif
#ifdef SC_HAVE_LZMA
#define LZMA_FEATURE "with liblzma"
#else
#define LZMA_FEATURE "without liblzma, so it cannot read xz files"
#endif
#ifdef SC_HAVE_BZIP2
#define BZIP2_FEATURE "with libbz2"
#else
#define BZIP2_FEATURE "without libbz2, so it cannot read bzip2 files"
#endif
#ifdef SC_HAVE_ZSTD
#define ZSTD_FEATURE "with libzstd"
#else
#define ZSTD_FEATURE "without libzstd, so it cannot read zstd files"
#endif
#ifdef SC_HAVE_LIBARCHIVE
#define ARCHIVE_FEATURE "with libarchive"
#else
#define ARCHIVE_FEATURE "without libarchive, so it cannot read zip, tar or .xlsx"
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
    return ZLIB_FEATURE "; " LZMA_FEATURE "; " BZIP2_FEATURE "; " ZSTD_FEATURE "; " ARCHIVE_FEATURE
                        "; " EXPAT_FEATURE "; " XLSXWRITER_FEATURE "; " UTF8PROC_FEATURE "; " CLP_FEATURE;
}

#include "io/packed/compression.h"

#include "core/numbers.h"

#ifdef SC_HAVE_ZLIB
#define ZLIB_CONST
#include <zlib.h>
#endif
#ifdef SC_HAVE_LZMA
#include <lzma.h>
#endif
#ifdef SC_HAVE_BZIP2
#include <bzlib.h>
#endif
#ifdef SC_HAVE_ZSTD
#include <zstd.h>
#endif

typedef struct flow {
    char *in, *out;
    unsigned in_left, out_left;
    union {
        int none;
#ifdef SC_HAVE_ZLIB
        z_stream gzip;
#endif
#ifdef SC_HAVE_LZMA
        lzma_stream xz;
#endif
#ifdef SC_HAVE_BZIP2
        bz_stream bzip2;
#endif
#ifdef SC_HAVE_ZSTD
        ZSTD_DStream *zstd;
#endif
    } state;
} flow;

typedef enum request { OPEN, STEP, CLOSE } request;
typedef enum reply { GOING, ENDED, DAMAGED, NO_MEMORY } reply;

/* zlib, liblzma and libbz2 name these four fields alike. */
#define STEP_WITH(stream, call)                                                                              \
    (stream)->next_in = (void *)f->in;                                                                       \
    (stream)->avail_in = f->in_left;                                                                         \
    (stream)->next_out = (void *)f->out;                                                                     \
    (stream)->avail_out = f->out_left;                                                                       \
    const int code = (int)(call);                                                                            \
    f->in_left = (unsigned)(stream)->avail_in;                                                               \
    f->out_left = (unsigned)(stream)->avail_out

#ifdef SC_HAVE_ZLIB
static reply run_gzip(flow *f, request what) {
    z_stream *stream = &f->state.gzip;
    if (what != STEP)
        return (what == OPEN ? inflateInit2(stream, 16 + MAX_WBITS) : inflateEnd(stream)) == Z_OK ? GOING
                                                                                                  : NO_MEMORY;
    STEP_WITH(stream, inflate(stream, Z_NO_FLUSH));
    return code == Z_OK || code == Z_BUF_ERROR ? GOING
           : code == Z_STREAM_END              ? ENDED
           : code == Z_MEM_ERROR               ? NO_MEMORY
                                               : DAMAGED;
}
#else
#define run_gzip NULL
#endif

#ifdef SC_HAVE_LZMA
static reply run_xz(flow *f, request what) {
    lzma_stream *stream = &f->state.xz;
    if (what == CLOSE)
        lzma_end(stream);
    if (what != STEP)
        return what == CLOSE || lzma_stream_decoder(stream, UINT64_MAX, 0) == LZMA_OK ? GOING : NO_MEMORY;
    STEP_WITH(stream, lzma_code(stream, LZMA_RUN));
    return code == LZMA_OK || code == LZMA_BUF_ERROR ? GOING
           : code == LZMA_STREAM_END                 ? ENDED
           : code == LZMA_MEM_ERROR                  ? NO_MEMORY
                                                     : DAMAGED;
}
#else
#define run_xz NULL
#endif

#ifdef SC_HAVE_BZIP2
static reply run_bzip2(flow *f, request what) {
    bz_stream *stream = &f->state.bzip2;
    if (what != STEP)
        return (what == OPEN ? BZ2_bzDecompressInit(stream, 0, 0) : BZ2_bzDecompressEnd(stream)) == BZ_OK
                   ? GOING
                   : NO_MEMORY;
    STEP_WITH(stream, BZ2_bzDecompress(stream));
    return code == BZ_OK ? GOING : code == BZ_STREAM_END ? ENDED : code == BZ_MEM_ERROR ? NO_MEMORY : DAMAGED;
}
#else
#define run_bzip2 NULL
#endif

#ifdef SC_HAVE_ZSTD
static reply run_zstd(flow *f, request what) {
    if (what == OPEN)
        f->state.zstd = ZSTD_createDStream();
    if (what == CLOSE)
        ZSTD_freeDStream(f->state.zstd);
    if (what != STEP)
        return what == CLOSE || f->state.zstd ? GOING : NO_MEMORY;
    ZSTD_inBuffer in = {f->in, f->in_left, 0};
    ZSTD_outBuffer out = {f->out, f->out_left, 0};
    const size_t code = ZSTD_decompressStream(f->state.zstd, &out, &in);
    f->in_left -= (unsigned)in.pos;
    f->out_left -= (unsigned)out.pos;
    return ZSTD_isError(code) ? DAMAGED : code == 0 ? ENDED : GOING;
}
#else
#define run_zstd NULL
#endif

typedef struct codec {
    const char *name, *library, *package;
    reply (*run)(flow *f, request what);
} codec;

static const codec *codec_of(const sc_file *file) {
    static const codec GZIP = {"gzip", "zlib", "zlib1g-dev", run_gzip},
                       XZ = {"xz", "liblzma", "liblzma-dev", run_xz},
                       BZIP2 = {"bzip2", "libbz2", "libbz2-dev", run_bzip2},
                       ZSTD = {"zstd", "libzstd", "libzstd-dev", run_zstd};
    const char *data = file->data;
    if (strncmp(data, "\x1f\x8b", 2) == 0)
        return &GZIP;
    if (strncmp(data, "\3757zXZ", 5) == 0)
        return &XZ;
    /* The second is a frame to be skipped, with which pzstd starts. */
    if (strncmp(data, "\x28\xb5\x2f\xfd", 4) == 0 || strncmp(data, "\x50\x2a\x4d\x18", 4) == 0)
        return &ZSTD;
    /* Text can start with "BZh", so the mark of a block or of the end must follow. */
    const bool bzip2 = file->size >= 10 && strncmp(data, "BZh", 3) == 0 &&
                       (memcmp(data + 4, "1AY&SY", 6) == 0 || memcmp(data + 4, "\x17rE8P\x90", 6) == 0);
    return bzip2 ? &BZIP2 : NULL;
}

bool sc_is_compressed(const sc_file *file) {
    return codec_of(file) != NULL;
}

/* Unpacks the stream at `offset`, and moves that past it. */
static sumcolor_status unpack_stream(const codec *c, const sc_file *packed, size_t *offset, sc_file *plain,
                                     sumcolor_error *error) {
    flow f;
    memset(&f, 0, sizeof f);
    if (c->run(&f, OPEN) != GOING)
        return SC_NO_MEMORY(error);
    sumcolor_status status = SUMCOLOR_OK;
    for (reply news = GOING; !status && !(status = sc_file_grow(plain, error)) && news != ENDED;) {
        const unsigned offered = (unsigned)SC_MIN(packed->size - *offset, SC_FILE_CHUNK);
        f.in = packed->data + *offset;
        f.in_left = offered;
        f.out = plain->data + plain->size;
        f.out_left = SC_FILE_CHUNK;
        news = c->run(&f, STEP);
        *offset += offered - f.in_left;
        plain->size += SC_FILE_CHUNK - f.out_left;
        const bool stuck = news == GOING && f.in_left == offered && f.out_left == SC_FILE_CHUNK;
        if (news == NO_MEMORY)
            status = SC_NO_MEMORY(error);
        else if (stuck || news == DAMAGED)
            status = SC_BAD_INPUT(error, "%s: the %s data is %s", packed->name, c->name,
                                  stuck ? "cut off" : "damaged");
    }
    c->run(&f, CLOSE);
    return status;
}

sumcolor_status sc_decompress(sc_file *file, sumcolor_error *error) {
    const codec *c = codec_of(file);
    if (!c->run)
        return sc_file_needs(file, c->library, c->package, c->name, error);
    sc_file plain = sc_file_like(file);
    sumcolor_status status = SUMCOLOR_OK;
    for (size_t offset = 0; !status && offset < file->size;) {
        status = unpack_stream(c, file, &offset, &plain, error);
        while (offset < file->size && file->data[offset] == '\0')
            offset++; /* padding */
    }
    sc_file_replace(file, plain);
    return status;
}

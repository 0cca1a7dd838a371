/* gzip, xz and bzip2, each of which may hold several streams one after another. */
#include "core/numbers.h"
#include "io/file.h"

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
    } state;
} flow;

typedef enum request { OPEN, STEP, CLOSE } request;
typedef enum reply { GOING, ENDED, DAMAGED, NO_MEMORY } reply;

/* The three libraries name these four fields alike. */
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

typedef struct codec {
    const char *magic, *name, *library;
    reply (*run)(flow *f, request what);
} codec;

static const codec CODECS[] = {{"\x1f\x8b", "gzip", "zlib", run_gzip},
                               {"\xfd"
                                "7zXZ",
                                "xz", "liblzma", run_xz},
                               {"BZh", "bzip2", "libbz2", run_bzip2}};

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

sumcolor_status sc_file_decompress(sc_file *file, sumcolor_error *error) {
    const codec *c = CODECS;
    while (c < CODECS + SC_LENGTH(CODECS) && strncmp(file->data, c->magic, strlen(c->magic)) != 0)
        c++;
    if (c == CODECS + SC_LENGTH(CODECS))
        return SUMCOLOR_OK;
    if (!c->run)
        return SC_BAD_INPUT(error, "%s: this build lacks %s and cannot read %s; decompress it first",
                            file->name, c->library, c->name);
    sc_file plain = {.name = file->name, .limit = file->limit, .control = file->control};
    sumcolor_status status = SUMCOLOR_OK;
    for (size_t offset = 0; !status && offset < file->size;) {
        status = unpack_stream(c, file, &offset, &plain, error);
        while (offset < file->size && file->data[offset] == '\0')
            offset++; /* padding */
    }
    sc_file_free(file);
    *file = plain;
    return status;
}

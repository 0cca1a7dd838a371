#include "core/numbers.h"
#include "io/file.h"

#ifdef SC_HAVE_ZLIB
#define ZLIB_CONST
#include <zlib.h>

static sumcolor_status gunzip(const sc_file *packed, sc_file *plain, sumcolor_error *error) {
    enum { GZIP_WINDOW = 16 + MAX_WBITS };
    const Bytef *end = (const Bytef *)packed->data + packed->size;
    z_stream stream = {.next_in = (const Bytef *)packed->data};
    if (inflateInit2(&stream, GZIP_WINDOW) != Z_OK)
        return SC_NO_MEMORY(error);
    sumcolor_status status = SUMCOLOR_OK;
    for (int code = Z_OK;
         !(status = sc_file_grow(plain, error)) && (code != Z_STREAM_END || stream.next_in < end);) {
        if (code == Z_STREAM_END)
            inflateReset(&stream); /* another member follows */
        stream.avail_in = (uInt)SC_MIN(end - stream.next_in, SC_FILE_CHUNK);
        stream.next_out = (Bytef *)plain->data + plain->size;
        stream.avail_out = SC_FILE_CHUNK;
        code = inflate(&stream, Z_NO_FLUSH);
        plain->size += SC_FILE_CHUNK - stream.avail_out;
        if (code != Z_OK && code != Z_STREAM_END) {
            status = code == Z_MEM_ERROR ? SC_NO_MEMORY(error)
                                         : SC_BAD_INPUT(error, "%s: the gzip data is %s", packed->name,
                                                        code == Z_BUF_ERROR ? "cut off" : "damaged");
            break;
        }
    }
    inflateEnd(&stream);
    return status;
}
#else
static sumcolor_status gunzip(const sc_file *packed, sc_file *plain, sumcolor_error *error) {
    (void)plain;
    return SC_BAD_INPUT(error, "%s: this build lacks zlib and cannot read gzip; decompress it first",
                        packed->name);
}
#endif

sumcolor_status sc_file_decompress(sc_file *file, sumcolor_error *error) {
    if (file->size < 2 || memcmp(file->data, "\x1f\x8b", 2) != 0)
        return SUMCOLOR_OK;
    sc_file plain = {.name = file->name, .limit = file->limit, .control = file->control};
    const sumcolor_status status = gunzip(file, &plain, error);
    sc_file_free(file);
    *file = plain;
    return status;
}

#include "io/packed/compression.h"

#include "core/numbers.h"
#include "io/packed/archive.h"

#ifdef SC_HAVE_ZLIB
#include <zlib.h>
#endif

static bool is_gzip(const sc_file *file) {
    return strncmp(file->data, "\x1f\x8b", 2) == 0;
}

/* The third is a frame to be skipped, with which pzstd starts. Text can start with "BZh", so the mark of a
 * block or of the end must follow. */
bool sc_is_compressed(const sc_file *file) {
    const char *data = file->data;
    return is_gzip(file) || strncmp(data, "\3757zXZ", 5) == 0 || strncmp(data, "\x28\xb5\x2f\xfd", 4) == 0 ||
           strncmp(data, "\x50\x2a\x4d\x18", 4) == 0 ||
           (file->size >= 10 && strncmp(data, "BZh", 3) == 0 &&
            (memcmp(data + 4, "1AY&SY", 6) == 0 || memcmp(data + 4, "\x17rE8P\x90", 6) == 0));
}

/* libarchive does not test the checksum of gzip. */
static sumcolor_status inflate_streams(const sc_file *file, sc_file *plain, sumcolor_error *error) {
#ifdef SC_HAVE_ZLIB
    const Bytef *end = (Bytef *)file->data + file->size;
    z_stream stream = {.next_in = (Bytef *)file->data};
    int code = inflateInit2(&stream, 16 + MAX_WBITS);
    sumcolor_status status = SUMCOLOR_OK;
    while (!(status = sc_file_grow(plain, error)) && code == Z_OK) {
        stream.avail_in = (uInt)SC_MIN(end - stream.next_in, SC_FILE_CHUNK);
        stream.next_out = (Bytef *)plain->data + plain->size;
        stream.avail_out = SC_FILE_CHUNK;
        code = inflate(&stream, Z_NO_FLUSH);
        plain->size += SC_FILE_CHUNK - stream.avail_out;
        while (code == Z_STREAM_END && stream.next_in < end && *stream.next_in == 0)
            stream.next_in++; /* padding */
        code = code == Z_STREAM_END && stream.next_in < end ? inflateReset(&stream) : code;
    }
    inflateEnd(&stream);
    return status || code == Z_STREAM_END ? status
           : code == Z_MEM_ERROR          ? SC_NO_MEMORY(error)
                                          : SC_BAD_INPUT(error, "%s: the gzip data is %s", file->name,
                                                code == Z_BUF_ERROR ? "cut off" : "damaged");
#else
    (void)plain;
    return sc_file_needs(file, "zlib", "zlib1g-dev", "gzip", error);
#endif
}

sumcolor_status sc_decompress(sc_file *file, sumcolor_error *error) {
    sc_file plain = sc_file_like(file);
    const sumcolor_status status =
        (is_gzip(file) ? inflate_streams : sc_archive_decompress)(file, &plain, error);
    sc_file_replace(file, plain);
    return status;
}

#include "io/packed/archive.h"

#ifdef SC_HAVE_LIBARCHIVE
#include <archive.h>
#include <archive_entry.h>
#include <locale.h>
#endif

#include "core/ascii.h"
#include "core/numbers.h"

enum { TAR_BLOCK = 512, TAR_MARK_AT = 257, MAX_MEMBERS = 100000, PARTS_SHOWN = 8 };

bool sc_is_archive(const sc_file *file) {
    return strncmp(file->data, "PK\3\4", 4) == 0 || strncmp(file->data, "PK\5\6", 4) == 0 ||
           (file->size >= TAR_BLOCK && memcmp(file->data + TAR_MARK_AT, "ustar", 5) == 0 &&
            memchr(file->data, '\0', TAR_MARK_AT));
}

#ifdef SC_HAVE_LIBARCHIVE
static sumcolor_status damaged(const sc_file *file, struct archive *reader, sumcolor_error *error) {
    const char *cause = archive_error_string(reader);
    cause = cause ? cause : "more follows its end";
    return SC_BAD_INPUT(error, "%s: the archive is damaged, cut off or locked (%s)", file->name,
                        sc_quote_text(cause, strcspn(cause, "\n")).text);
}

static sumcolor_status copy_data(const sc_file *file, struct archive *reader, sc_file *member,
                                 sumcolor_error *error) {
    for (;;) {
        const sumcolor_status status = sc_file_grow(member, error);
        const la_ssize_t count =
            status ? 0 : archive_read_data(reader, member->data + member->size, SC_FILE_CHUNK);
        if (count <= 0)
            return count < 0 ? damaged(file, reader, error) : status;
        member->size += (size_t)count;
    }
}

/* A name in a broken encoding cannot be had, so its place in the archive stands in for it. */
static const char *path_of(struct archive_entry *entry, int32_t place, sc_quote *stand_in) {
    const char *path = archive_entry_pathname(entry);
    snprintf(stand_in->text, sizeof stand_in->text, "file %d", place + 1);
    return path ? path : stand_in->text;
}

/* Lists the members, or extracts the one that is `wanted`. */
static sumcolor_status walk_entries(const sc_file *file, sc_names *members, const char *wanted,
                                    sc_file *member, sumcolor_error *error) {
    struct archive *reader = archive_read_new();
    if (!reader)
        return SC_NO_MEMORY(error);
    archive_read_support_format_zip_seekable(reader);
    archive_read_support_format_tar(reader);
    sumcolor_status status =
        archive_read_open_memory(reader, file->data, file->size) ? damaged(file, reader, error) : SUMCOLOR_OK;
    for (int32_t place = 0; !status; place++) {
        struct archive_entry *entry = NULL;
        const int code = archive_read_next_header(reader, &entry);
        if (code != ARCHIVE_OK && code != ARCHIVE_WARN) {
            status = code == ARCHIVE_EOF ? SUMCOLOR_OK : damaged(file, reader, error);
            break;
        }
        sc_quote stand_in;
        const char *path = path_of(entry, place, &stand_in);
        if (place == MAX_MEMBERS)
            status =
                SC_BAD_INPUT(error, "%s: holds more than the limit of %d files", file->name, MAX_MEMBERS);
        else if (archive_entry_filetype(entry) != AE_IFREG || archive_entry_hardlink(entry))
            continue;
        else if (members && sc_names_add(members, path, strlen(path)) < 0)
            status = SC_NO_MEMORY(error);
        else if (wanted && strcmp(path, wanted) == 0) {
            /* A later entry of the same name replaces an earlier one. */
            member->size = member->scanned = member->line_start = 0;
            status = copy_data(file, reader, member, error);
        }
    }
    archive_read_free(reader);
    return status;
}

/* libarchive gives names in the thread's own character set. */
static sumcolor_status walk(const sc_file *file, sc_names *members, const char *wanted, sc_file *member,
                            sumcolor_error *error) {
    locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0), before = uselocale(unicode);
    const sumcolor_status status = walk_entries(file, members, wanted, member, error);
    uselocale(before);
    if (unicode)
        freelocale(unicode);
    return status;
}

sumcolor_status sc_archive_decompress(const sc_file *file, sc_file *plain, sumcolor_error *error) {
    struct archive *reader = archive_read_new();
    if (!reader)
        return SC_NO_MEMORY(error);
    archive_read_support_filter_xz(reader);
    archive_read_support_filter_bzip2(reader);
    archive_read_support_filter_zstd(reader);
    archive_read_support_format_raw(reader);
    archive_read_support_format_empty(reader);
    const int code = archive_read_open_memory(reader, file->data, file->size)
                         ? ARCHIVE_FATAL
                         : archive_read_next_header(reader, &(struct archive_entry *){NULL});
    sumcolor_status status = code == ARCHIVE_EOF ? sc_file_grow(plain, error)
                             : code              ? damaged(file, reader, error)
                                                 : copy_data(file, reader, plain, error);
    /* It stops in silence at a later stream whose start is damaged. */
    for (size_t at = (size_t)archive_filter_bytes(reader, -1); !status && at < file->size; at++)
        status = file->data[at] ? damaged(file, reader, error) : SUMCOLOR_OK;
    archive_read_free(reader);
    return status;
}
#else
sumcolor_status sc_archive_decompress(const sc_file *file, sc_file *plain, sumcolor_error *error) {
    (void)plain;
    return sc_file_needs(file, "libarchive", "libarchive-dev", "xz, bzip2 or zstd", error);
}

static sumcolor_status walk(const sc_file *file, sc_names *members, const char *wanted, sc_file *member,
                            sumcolor_error *error) {
    (void)members, (void)wanted, (void)member;
    return sc_file_needs(file, "libarchive", "libarchive-dev", "zip, tar or .xlsx", error);
}
#endif

sumcolor_status sc_archive_list(const sc_file *archive, sc_names *members, sumcolor_error *error) {
    return walk(archive, members, NULL, NULL, error);
}

sumcolor_status sc_archive_extract(const sc_file *archive, const char *path, sc_file *member,
                                   sumcolor_error *error) {
    *member = sc_file_like(archive);
    sc_file_name_type(member, path);
    const sumcolor_status status = sc_file_grow(member, error);
    return status ? status : walk(archive, NULL, path, member, error);
}

sumcolor_status sc_choose_part(const sc_file *file, const sc_names *parts, const char *kind, int64_t *index,
                               int32_t *chosen, sumcolor_error *error) {
    *chosen = 0;
    if (parts->count <= 1)
        return parts->count ? SUMCOLOR_OK
                            : SC_BAD_INPUT(error, "%s: holds no %s with data", file->name, kind);
    if (index && *index >= 1 && *index <= parts->count) {
        *chosen = (int32_t)*index - 1;
        *index = 0;
        return SUMCOLOR_OK;
    }
    char list[PARTS_SHOWN * (sizeof(sc_quote) + 8)] = "";
    for (int32_t i = 0; i < SC_MIN(parts->count, PARTS_SHOWN); i++)
        snprintf(list + strlen(list), sizeof list - strlen(list), "%s%d '%s'", i ? ", " : "", i + 1,
                 sc_quote_text(sc_name(parts, i), strlen(sc_name(parts, i))).text);
    return SC_BAD_INPUT(error, "%s: holds %d %s (%s%s); %s", file->name, parts->count, kind, list,
                        parts->count > PARTS_SHOWN ? ", ..." : "",
                        index ? "choose one with --index" : "save the one that you mean by itself");
}

/* Notes, what a desktop leaves behind, and the head counts that come with Toronto's enrolments. */
static bool is_beside_the_data(const char *path) {
    static const char *const STARTS[] = {".",       "readme",    "license", "licence",
                                         "copying", "thumbs.db", "meta."};
    const char *slash = strrchr(path, '/'), *base = slash ? slash + 1 : path;
    sc_file typed = {0};
    sc_file_name_type(&typed, path);
    for (size_t i = 0; i < SC_LENGTH(STARTS); i++)
        if (sc_begins_with(base, STARTS[i]))
            return true;
    return strstr(path, "__MACOSX/") || sc_file_is(&typed, "md pdf html png jpg crs");
}

sumcolor_status sc_archive_unpack(sc_file *file, const sc_names *members, int64_t *index,
                                  sumcolor_error *error) {
    if (sc_names_find(members, "content.xml", strlen("content.xml")) >= 0)
        return SC_BAD_INPUT(error, "%s: this is an OpenDocument file; save it as .xlsx or CSV", file->name);
    sc_names data = {0};
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t i = 0; i < members->count && !status; i++) {
        const char *path = sc_name(members, i);
        if ((members->count == 1 || !is_beside_the_data(path)) && sc_names_add(&data, path, strlen(path)) < 0)
            status = SC_NO_MEMORY(error);
    }
    int32_t chosen = 0;
    if (!status)
        status = sc_choose_part(file, &data, "files", index, &chosen, error);
    if (!status) {
        sc_file member;
        status = sc_archive_extract(file, sc_name(&data, chosen), &member, error);
        sc_file_replace(file, member);
    }
    sc_names_free(&data);
    return status;
}

#include "cli/presets.h"

#include <dirent.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char SUFFIX[] = ".json";

typedef struct preset_path {
    char text[2 * PATH_MAX];
} preset_path;

static bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

/* Relative to the program first, so that a build tree or a moved installation uses its own. */
static preset_path find_folder(void) {
    static const char *const FROM_PROGRAM[] = {"sumcolor-presets", SC_PRESETS_FROM_PROGRAM};
    char program[PATH_MAX] = "";
    const char *name =
        readlink("/proc/self/exe", program, sizeof program - 1) > 0 ? strrchr(program, '/') : NULL;
    for (size_t i = 0; name && i < sizeof FROM_PROGRAM / sizeof *FROM_PROGRAM; i++) {
        preset_path folder;
        snprintf(folder.text, sizeof folder.text, "%.*s/%s", (int)(name - program), program, FROM_PROGRAM[i]);
        if (is_folder(folder.text))
            return folder;
    }
    return (preset_path){SC_INSTALLED_PRESETS};
}

static int stem_length(const char *name) {
    const char *dot = strrchr(name, '.');
    return (int)(dot && strcmp(dot, SUFFIX) == 0 ? (size_t)(dot - name) : strlen(name));
}

static int is_preset(const struct dirent *entry) {
    return entry->d_name[stem_length(entry->d_name)] != '\0' && strcmp(entry->d_name, "schema.json") != 0;
}

/* Writes the presets' names, and returns false if there are none. */
static bool join_names(const char *folder, const char *separator, char *text, size_t size) {
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, is_preset, alphasort);
    text[0] = '\0';
    for (int i = 0; i < count; i++) {
        snprintf(text + strlen(text), size - strlen(text), "%s%.*s", i ? separator : "",
                 stem_length(entries[i]->d_name), entries[i]->d_name);
        free(entries[i]);
    }
    free(entries);
    return count > 0;
}

sumcolor_status cli_read_params(cli_job *job, const char *name) {
    if (strchr(name, '/') || strcmp(name, "-") == 0 || (access(name, F_OK) == 0 && !is_folder(name))) {
        job->params_files[job->params_file_count++ % MAX_PARAMS_FILES] =
            strcmp(name, "-") == 0 ? "/dev/stdin" : name;
        return sumcolor_params_read(job->params, name, &job->error);
    }
    const preset_path folder = find_folder();
    char path[sizeof folder + NAME_MAX], names[512];
    snprintf(path, sizeof path, "%s/%.*s%s", folder.text, stem_length(name), name, SUFFIX);
    if (access(path, F_OK) == 0)
        return sumcolor_params_read(job->params, path, &job->error);
    if (join_names(folder.text, ", ", names, sizeof names))
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "%s: no such file or preset; the presets are %s", name,
                        names);
    return cli_fail(job, SUMCOLOR_BAD_INPUT, "%s: no such file, and %s has no presets", name, folder.text);
}

sumcolor_status cli_list_presets(cli_job *job) {
    const preset_path folder = find_folder();
    char names[1 << 16];
    if (!join_names(folder.text, "\n", names, sizeof names))
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "%s has no presets", folder.text);
    puts(names);
    return SUMCOLOR_OK;
}

void cli_describe_presets(void) {
    const preset_path folder = find_folder();
    char names[512];
    if (join_names(folder.text, ", ", names, sizeof names))
        printf("Presets for -p: %s. 'sumcolor params -p NAME --diff' shows what one sets.\n", names);
}

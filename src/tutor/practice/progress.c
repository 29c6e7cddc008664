/* A file is rewritten whole, under a lock, from what it holds at that moment. So a kill or a full
 * disk leaves the old file, and two copies of the program add to each other's work. */
#include "tutor/practice/progress.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/new_file.h"
#include "model/lr/lr_construction.h"

#define MAGIC "lrtutor-progress "
enum { FILE_VERSION = 2 };
static const char *const RESULTS[] = {
    [RESULT_OPEN] = "open",     [RESULT_SKIPPED] = "skipped", [RESULT_WRONG] = "wrong",
    [RESULT_HELPED] = "helped", [RESULT_RIGHT] = "right",     [RESULT_COUNT] = NULL};

static uint32_t index_in(const char *const *list, const char *word) {
    for (uint32_t i = 0; list[i]; i++)
        if (Text_equal(list[i], word))
            return i;
    return NONE;
}

static bool is_key(const char *word) {
    return *word && !word[strspn(word, "abcdefghijklmnopqrstuvwxyz-")];
}

static bool parse_line(Arena *arena, const char *line, Progress *progress) {
    if (Text_starts(line, "title ")) {
        progress->title = line + strlen("title ");
        return true;
    }
    if (Text_starts(line, "method ")) {
        progress->method = line + strlen("method ");
        return true;
    }
    Strings words = Text_split(arena, line, ' ');
    if (words.count == 2 && Text_equal(words.at[0], "questions"))
        return Text_to_number(words.at[1], &progress->questions);
    uint32_t number = 0;
    if (words.count != 3 || !is_key(words.at[0]) || !Text_to_number(words.at[1], &number) ||
        index_in(RESULTS, words.at[2]) == NONE)
        return false;
    PUSH(arena, progress->records, {words.at[0], number, (Result)index_in(RESULTS, words.at[2])});
    return true;
}

ProgressHealth Progress_parse(Arena *arena, Bytes bytes, Progress *progress) {
    Strings lines = Text_split(arena, bytes.at, '\n');
    uint32_t version = 0;
    *progress = (Progress){.title = "", .method = ""};
    if (!Text_starts(lines.at[0], MAGIC) || !Text_to_number(lines.at[0] + strlen(MAGIC), &version))
        return PROGRESS_DAMAGED;
    progress->version = version;
    if (version > FILE_VERSION)
        return PROGRESS_NEWER;
    if (version < 1 || strlen(bytes.at) != bytes.size || !Text_ends(bytes.at, "\nend\n"))
        return PROGRESS_DAMAGED;
    for (uint32_t i = 1; i + 2 < lines.count; i++)
        if (!parse_line(arena, lines.at[i], progress))
            return PROGRESS_DAMAGED;
    return PROGRESS_SOUND;
}

static Bytes printed(Arena *arena, const Progress *progress) {
    Buffer text = Buffer_make(arena);
    Buffer_add(&text, Text_format(arena, MAGIC "%d\ntitle %s\nmethod %s\nquestions %u\n",
                                  FILE_VERSION, Text_printable(arena, progress->title),
                                  progress->method, progress->questions));
    FOR_EACH (const Record, record, progress->records)
        Buffer_add(&text, Text_format(arena, "%s %u %s\n", record->skill, record->number,
                                      RESULTS[record->result]));
    Buffer_add(&text, "end\n");
    return (Bytes){Buffer_text(&text), text.bytes.count};
}

const char *Progress_folder(Arena *arena) {
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    if (state && *state == '/')
        return Text_format(arena, "%s/lrtutor", state);
    return home && *home ? Text_format(arena, "%s/.local/state/lrtutor", home) : NULL;
}

/* FNV-1a. The names of stored files depend on it, so it must never change. */
static void mix(uint64_t *hash, uint32_t value) {
    for (int shift = 0; shift < 32; shift += 8)
        *hash = (*hash ^ ((value >> shift) & 0xFF)) * 0x100000001B3U;
}

static void mix_text(uint64_t *hash, const char *text) {
    do
        mix(hash, (unsigned char)*text);
    while (*text++);
}

static void mix_symbols(uint64_t *hash, Symbols symbols) {
    mix(hash, symbols.count);
    FOR_EACH (const SymbolId, symbol, symbols)
        mix(hash, *symbol);
}

static bool can_merge(const Method *method) {
    for (const Phase *const *phase = method->phases; *phase; phase++)
        if (Phase_has_key(*phase, "merge"))
            return true;
    return false;
}

/* Tells whether LALR(1) would be built by propagation, when it is asked for in that way. */
static bool propagates(Arena *arena, const Lesson *lesson, const Task *task, LalrWay way) {
    if (!can_merge(task->method))
        return false;
    Arena *scratch = Arena_new(arena);
    bool merges =
        Lr_of(Method_prepare(scratch, task->method, lesson->g, (BuildOptions){.lalr = way}))
            ->is_canonical;
    Arena_free(scratch);
    return !merges;
}

/* Of all that decides the questions and their answers, and of nothing else. */
static uint64_t key_of(const Lesson *lesson, const Task *task, bool by_propagation) {
    uint64_t hash = 0xCBF29CE484222325U;
    const Grammar *g = lesson->g;
    FOR_EACH (const Symbol, symbol, g->symbols) {
        mix_text(&hash, symbol->name);
        mix(&hash, symbol->precedence.level * 4 + symbol->precedence.assoc);
    }
    for (ProductionId p = 0; p < g->productions.count; p++) {
        mix(&hash, Grammar_lhs(g, p));
        mix(&hash, g->productions.at[p].level);
        mix_symbols(&hash, Grammar_rhs(g, p));
    }
    mix(&hash, by_propagation);
    const TokenRules *tokens = task->method->reads_text ? lesson->exercise->subjects.tokens : NULL;
    for (uint32_t i = 0; tokens && i < tokens->rules.count; i++)
        mix_text(&hash, tokens->rules.at[i].pattern);
    for (uint32_t i = 0; tokens && i < task->written; i++)
        mix_text(&hash, task->requests.at[i].text);
    if (Lesson_language(lesson).described)
        mix_text(&hash, Lesson_language(lesson).described->text);
    mix(&hash, task->method->k == 0 && lesson->notation.lr0_by_state);
    if (g->lacks_zero)
        mix_text(&hash, "no production 0");
    if (lesson->catalog->options.recovers && task->method->recovers)
        mix_text(&hash, "recovery");
    if (lesson->catalog->options.items_by_nfa && task->method->k <= 1 && !task->method->top_down)
        mix_text(&hash, "nfa");
    if (task->target)
        mix_text(&hash, task->target->key);
    for (uint32_t i = 0; i < task->written; i++)
        mix_symbols(&hash, task->requests.at[i].sentence);
    return hash;
}

static const char *path_of(Arena *arena, const Lesson *lesson, const Task *task,
                           bool by_propagation) {
    const char *folder = Progress_folder(arena);
    return folder ? Text_format(arena, "%s/%016" PRIx64 "-%s.progress", folder,
                                key_of(lesson, task, by_propagation), task->method->key)
                  : NULL;
}

const char *Progress_path(Arena *arena, const Lesson *lesson, const Task *task) {
    return path_of(arena, lesson, task,
                   propagates(arena, lesson, task, lesson->catalog->options.lalr));
}

static const char *unsaved(Arena *arena, const char *path, int failure) {
    return Text_format(arena, _("Progress is not saved: %s: %s."), path, strerror(failure));
}

const char *Progress_load(Arena *arena, const char *path, Progress *progress) {
    *progress = (Progress){.title = "", .method = ""};
    if (!path)
        return _("Progress is not saved: set HOME or XDG_STATE_HOME.");
    Bytes bytes = {0};
    int failure = File_read(arena, path, &bytes);
    if (failure)
        return failure == ENOENT ? NULL : unsaved(arena, path, failure);
    ProgressHealth health = Progress_parse(arena, bytes, progress);
    if (health == PROGRESS_SOUND)
        return NULL;
    progress->records.count = 0;
    if (health == PROGRESS_NEWER)
        return Text_format(
            arena, _("Progress is not saved: %s is from a newer lrtutor, and is kept as it is."),
            path);
    return Text_format(arena,
                       _("Progress is not saved: %s is damaged, and is kept as it is. Move it away "
                         "to start anew."),
                       path);
}

static const char *add_record(Arena *arena, const char *path, Progress head, Record record) {
    Progress stored;
    const char *warning = Progress_load(arena, path, &stored);
    if (warning)
        return warning;
    head.records.count = 0;
    FOR_EACH (const Record, old, stored.records)
        if (!Text_equal(old->skill, record.skill) || old->number != record.number)
            PUSH(arena, head.records, *old);
    PUSH(arena, head.records, record);
    int failure = NewFile_write(arena, path, printed(arena, &head));
    return failure ? unsaved(arena, path, failure) : NULL;
}

const char *Progress_save(Arena *arena, const char *path, Progress head, Record record) {
    if (!path)
        return Progress_load(arena, path, &head);
    const char *folder = File_folder(arena, path);
    int failure = File_make_folders(arena, folder);
    int lock = failure ? -1
                       : open(Text_format(arena, "%s/.lock", folder),
                              O_WRONLY | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (lock < 0)
        return unsaved(arena, folder, failure ? failure : errno);
    bool locked =
        fcntl(lock, F_SETLKW, &(struct flock){.l_type = F_WRLCK, .l_whence = SEEK_SET}) == 0;
    const char *warning =
        locked ? add_record(arena, path, head, record) : unsaved(arena, folder, errno);
    close(lock);
    return warning;
}

uint32_t Progress_count(const Progress *progress, Result result) {
    uint32_t count = 0;
    FOR_EACH (const Record, record, progress->records)
        count += record->result == result;
    return count;
}

const char *Progress_shared_path(Arena *arena, const Lesson *lesson, const Task *task) {
    const char *path = path_of(arena, lesson, task, false);
    return path && File_exists(path) && propagates(arena, lesson, task, LALR_BY_SIZE) ? path : NULL;
}

static Record *find_record(const Progress *progress, Record wanted) {
    FOR_EACH (Record, record, progress->records)
        if (Text_equal(record->skill, wanted.skill) && record->number == wanted.number)
            return record;
    return NULL;
}

bool Progress_merge(Arena *arena, const char *path, Bytes other) {
    Progress own;
    Progress more;
    if (Progress_load(arena, path, &own) || Progress_parse(arena, other, &more) != PROGRESS_SOUND)
        return false;
    FOR_EACH (const Record, record, more.records) {
        Record *known = find_record(&own, *record);
        if (known)
            known->result = MAX(known->result, record->result);
        else
            PUSH(arena, own.records, *record);
    }
    own.questions = MAX(own.questions, more.questions);
    return NewFile_write(arena, path, printed(arena, &own)) == 0;
}

void Progress_part_shared(Arena *arena, const Lesson *lesson, const Task *task,
                          uint32_t questions) {
    const char *shared = Progress_shared_path(arena, lesson, task);
    const char *path = path_of(arena, lesson, task, true);
    Progress old;
    Progress moved;
    if (!shared || Progress_load(arena, shared, &old) || old.version > 1 ||
        Progress_load(arena, path, &moved))
        return;
    bool was_merging = (old.questions == questions) == Lr_of(task->c)->is_canonical;
    Progress left = {.title = old.title, .method = old.method, .questions = old.questions};
    moved = moved.records.count > 0 ? moved : left;
    FOR_EACH (const Record, record, old.records) {
        if (was_merging ? !Text_equal(record->skill, "lookaheads")
                        : Text_equal(record->skill, "merge"))
            PUSH(arena, left.records, *record);
        else if (!find_record(&moved, *record))
            PUSH(arena, moved.records, *record);
    }
    if (left.records.count == old.records.count ||
        NewFile_write(arena, path, printed(arena, &moved)) != 0)
        return;
    if (left.records.count == 0)
        unlink(shared);
    else
        NewFile_write(arena, shared, printed(arena, &left));
}

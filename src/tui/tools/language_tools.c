/* The grammar's language: its shortest sentences, and whether it is the one that was meant. */

#include "base/translation.h"
#include "present/grammar_text.h"
#include "present/show.h"
#include "read/language/set_reader.h"
#include "topics/tools.h"
#include "tui/tools/jumping.h"
#include "tui/tools/openers.h"
#include "tui/widgets/menu.h"
#include "tui/widgets/pager.h"
#include "tui/widgets/prompt.h"

typedef struct {
    Menu menu;
    const Grammar *g;
    FirstSentences first;
} SentenceList;

static void find_sentences(Arena *arena, void *argument) {
    enum { COUNT = 200, WORK = 2000000 };
    SentenceList *self = argument;
    self->first = ShortSentences_first(arena, (LanguageSource){self->g, NULL}, COUNT, WORK);
}

static Sheet *sentence_sheet(App *app, const Menu *menu, const View *v) {
    (void)app;
    Sheet *sheet = Sheet_new(v, Line_prose(v, _("Shorter ones first")), 1);
    FOR_EACH (const Symbols, sentence, ((const SentenceList *)menu)->first.list)
        SHEET_ADD(sheet, Show_symbols(v, *sentence));
    return sheet;
}

static Line sentence_note(App *app, const Menu *menu, const View *v) {
    (void)app;
    return Line_prose(v, ((const SentenceList *)menu)->first.is_whole
                             ? _("These are all the sentences. Choose one to see its tree.")
                             : _("The list goes on. Choose a sentence to see its tree."));
}

static void choose_sentence(App *app, const Menu *menu) {
    Symbols sentence = ((const SentenceList *)menu)->first.list.at[menu->chosen];
    const char *text =
        Text_trim(app->frame, GrammarText_symbols(app->frame, app->lesson->g, sentence));
    App_pop_all(app);
    Jumping_derive(app, text);
}

void SentenceList_open(App *app) {
    static const MenuKind KIND = {.heading = N_("The shortest sentences"),
                                  .sheet = sentence_sheet,
                                  .note = sentence_note,
                                  .choose = choose_sentence};
    SentenceList *self = (SentenceList *)Menu_new(app, &KIND, sizeof *self);
    self->g = app->lesson->g;
    bool is_refused =
        App_refuses(app, _("The list"), Arena_try(self->menu.layer.arena, find_sentences, self));
    self->menu.count = self->first.list.count;
    if (self->menu.count > 0) {
        App_push(app, &self->menu.layer);
        return;
    }
    if (!is_refused)
        App_notice(app, "%s", _("No sentence was found."));
    Arena_free(self->menu.layer.arena);
}

typedef struct {
    Pager pager;
    const Grammar *g;
    const SetNotation *language;
    LanguageCheck check;
} Checked;

static void check(Arena *arena, void *argument) {
    Checked *self = argument;
    self->check = LanguageCheck_make(arena, (LanguageSource){self->g, NULL}, self->language);
}

static void write_check(App *app, const Pager *pager, Document *document, const View *v) {
    (void)app;
    LanguageCheck_write(document, v, &((const Checked *)pager)->check,
                        Line_prose(v, _("the grammar")), false);
}

static bool accept_language(App *app, const char *text) {
    Checked *self = LAYER_NEW(Checked, app, &PAGER_MODE);
    Arena *arena = self->pager.layer.arena;
    Diagnostics diagnostics = Diagnostics_make(app->frame);
    self->g = app->lesson->g;
    self->language =
        SetReader_read(arena, (Phrase){text, {_("language"), 1, text, 0}}, &diagnostics);
    App_report(app, &diagnostics);
    if (!self->language || App_refuses(app, _("The comparison"), Arena_try(arena, check, self))) {
        Arena_free(arena);
        return false;
    }
    self->pager.heading = _("The grammar and the language");
    self->pager.write = write_check;
    App_pop_all(app);
    App_push(app, &self->pager.layer);
    return true;
}

void LanguageCheck_open(App *app) {
    Prompt_open(
        app,
        (Prompt){_("Language:"),
                 _("Type the language that the grammar should have, such as {a^n b^n | n >= 0}."),
                 accept_language});
}

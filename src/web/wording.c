#include "web/wording.h"

#include "base/text.h"

/* A page has no command line, and a phone has no keys. Each row has the beginning of a text, and
 * what stands in its place. */
static const char *const REWORDINGS[][2] = {
    {"\"iconv -l\" lists", N_("Save the file as UTF-8.")},
    {"*Done.* The parser calls",
     N_("*Done.* The parser calls {1}, and then checks that the input is used up.")},
    {"*No procedures.* {1} has more",
     N_("*No procedures.* {1} has more than one production, so the next terminal does not tell "
        "which case to take. Left-factor the grammar, or add the line %resolve to take the "
        "first.")},
    {"*{1}: {2} of 100.*", N_("*{1}: {2} of 100.* \"Check cell\" helps with the cell at hand.")},
    {"A context-free rule has one", N_("A context-free rule has one nonterminal before its arrow. "
                                       "If this is one name, add the line %symbols spaced.")},
    {"Check the name; \"lrtutor --list\"", N_("Pick one from the list, or open its file.")},
    {"Copy the rules into a new file, without",
     N_("Copy the rules into a new file, without patterns, directives and -> aliases, and add the "
        "line %ebnf.")},
    {"Ctrl-K again gives", N_("\"Check cell\" again gives a hint.")},
    {"Ctrl-K again says", N_("\"Check cell\" again says what is wrong.")},
    {"Ctrl-K again shows",
     N_("\"Check cell\" again shows this step in the lesson, and \"Solve\" there leads back.")},
    {"Enter tells why it", N_("Choose it to see why it is there.")},
    {"Enter writes the new file", N_("The download is called {1}.")},
    {"Give it a sentence with --input", N_("Parse a sentence, and its tree is drawn.")},
    {"If another is the start symbol", N_("If another is the start symbol, name it with %start.")},
    {"If that is wrong, use --read",
     N_("If that is wrong, add the line %%read %s; if it is right, %%read %s.")},
    {"In this folder", N_("My grammars")},
    {"In this task the grammar is yours to find, so",
     N_("In this task the grammar is yours to find, so that is off.")},
    {"It is kept as written; the key t", N_("It is kept as written; \"Transform\" takes it out.")},
    {"Name another dialect with", N_("Give the file the ending that its tool uses.")},
    {"Nothing in this exercise can be marked, so",
     N_("Nothing in this exercise can be marked, so it has no sheet. \"Method\" picks a method.")},
    {"Pick one: press", N_("Pick one:")},
    {"Press Enter for the next exercise",
     N_("That was the last step. Go on to the next exercise, or parse a sentence of your own.")},
    {"Press Enter to type your grammar",
     N_("Write your grammar, and it is compared with the task's.")},
    {"Press c to see why", N_("\"Conflicts\" shows why each conflict is there.")},
    {"Press → for the next step", N_("\"Next\" shows the next step. ▶ marks what is new, ▷ what it "
                                     "follows from. Pick anything to ask why.")},
    {"Press → for the next task", N_("\"Next\" leads to the next task.")},
    {"Raise the limit with --max-states",
     N_("Of the LR methods, LR(0), SLR(1) and LALR(1) need the fewest.")},
    {"Rename it, or use --format", N_("Rename it, or download Markdown.")},
    {"Save the file as UTF-8, or", N_("Save the file as UTF-8.")},
    {"See whether %s takes the file.", N_("See whether %s takes the file. If it is for another "
                                          "tool, give it the ending that that one uses.")},
    {"Take it out, and use --resolve", N_("Take it out, and pick the shift at the conflict.")},
    {"That was the last step. Press",
     N_("That was the last step. Parse a sentence, or pick another method.")},
    {"The exercises that follow build",
     N_("The exercises that follow build such states and tables. \"Terms\" gives the meaning of "
        "the terms of any step.")},
    {"There is nothing to check in this cell",
     N_("There is nothing to check in this cell. \"Check part\" checks the whole part.")},
    {"This part may be left out. Type",
     N_("This part may be left out. Type the next form, or the number of a production; \"Choose\" "
        "offers the nonterminals and their productions.")},
    {"This task parses nothing. Press",
     N_("This task parses nothing. \"Trees\" shows the trees of a sentence.")},
    {"Try a weaker method or less lookahead, or", N_("Try a weaker method or less lookahead.")},
    {"Type an item such as x.Y",
     N_("Type an item such as x.Y, or a nonterminal for all its productions; the next cell is its "
        "goto. \"Next row\" on an empty item begins the next state.")},
    {"Type the action and Enter: a",
     N_("Type the action, and go to the next row: a production or its number, m for match, accept "
        "or error. The next stack and input follow from it.")},
    {"Type the action and Enter: s",
     N_("Type the action, and go to the next row: s5, r2, acc or error. The next stack and input "
        "follow from it, and from your own table.")},
    {"Use --format svg", N_("Download it as SVG or DOT.")},
    {"Use --read '%s' if", N_("Add the line %%read %s if it is not so.")},
    {"Use --start or", N_("Add a line with %start.")},
    {"Use --symbols spaced if", N_("Add the line %symbols spaced if only spaces separate them.")},
    {"Use --symbols spaced or", N_("Add the line %symbols spaced or %symbols compact.")},
    {"Working: %.1f s", N_("Working: %.1f s, %zu MiB of history.")},
    {"You seem to know this kind",
     N_("You seem to know this kind of question. \"Move on\" leads to the next kind.")},
    {"Your work is in {1}, to which",
     N_("Your work is kept in this browser. \"My files\" has it as a file to hand in.")},
    {"key {1}", N_("\"{2}\"")},
    {"{1} is a viable prefix, and these",
     N_("{1} is a viable prefix, and these items are valid for it. \"Derivations\" shows why.")},
    {"{1} is reached on {2}. Enter",
     N_("{1} is reached on {2}. Choose the conflict to see why it is there.")},
};

const char *Wording_for_page(const char *text) {
    for (uint32_t i = 0; i < COUNT_OF(REWORDINGS); i++)
        if (*text == *REWORDINGS[i][0] && Text_starts(text, REWORDINGS[i][0]))
            return REWORDINGS[i][1];
    return text;
}

static const char *const WORDS[][2] = {
    {"start", N_("Exercises")},
    {"continue", N_("Continue")},
    {"ownGrammar", N_("My own grammar")},
    {"more", N_("More")},
    {"menu", N_("Files and settings")},
    {"open", N_("Open a grammar…")},
    {"check", N_("Check an answer…")},
    {"checkAll", N_("Check an answer to all tasks…")},
    {"link", N_("Copy link")},
    {"linkCopied", N_("The link is copied.")},
    {"files", N_("My files")},
    {"noFiles", N_("What you type, paste or open is kept here.")},
    {"storage", N_("Your work is kept in this browser only. Safari clears it after a week in which "
                   "the page was not used, so save it all now and then.")},
    {"unkept", N_("This browser keeps nothing now. Save your work under \"My files\".")},
    {"saveAll", N_("Save all in one file")},
    {"loadAll", N_("Load such a file…")},
    {"loaded", N_("The file is loaded. Nothing that was here has been replaced.")},
    {"notLoaded", N_("This is no file that this lrtutor has saved.")},
    {"openFile", N_("Open")},
    {"download", N_("Download")},
    {"remove", N_("Remove")},
    {"reallyRemove", N_("Remove {} from this browser?")},
    {"tooLarge", N_("{} is past the limit of 8 MiB.")},
    {"asGrammar", N_("Open it as a grammar")},
    {"asAnswer", N_("Check it as an answer")},
    {"cancel", N_("Cancel")},
    {"close", N_("Close")},
    {"working", N_("Working…")},
    {"failed", N_("lrtutor could not go on. Your work is kept.")},
    {"task", N_("Task")},
    {"step", N_("Step")},
    {"phases", N_("Parts of the task")},
    {"stage",
     N_("The lesson. ? lists its keys, Alt stands for Ctrl, and F6 leads to the buttons.")},
    {"answer", N_("Your answer")},
    {"zoomIn", N_("Larger")},
    {"zoomOut", N_("Smaller")},
    {"fit", N_("Fit")},
    {"language", N_("Language")},
    {"notation", N_("Notation")},
    {"ownNotation", N_("the exercise's own")},
    {"theme", N_("Theme")},
    {"dark", N_("dark")},
    {"light", N_("light")},
    {"projector", N_("projector")},
    {"mono", N_("without colours")},
    {"keys", N_("Keys")},
};

void Wording_write(Json *j) {
    Json_begin(j, "{");
    for (uint32_t i = 0; i < COUNT_OF(WORDS); i++)
        Json_string(Json_key(j, WORDS[i][0]), _(WORDS[i][1]));
    Json_end(j, "}");
}

#include "cli/options.h"

#include "present/show.h"
#include "topics/methods.h"

const Option OPTIONS[OPTION_COUNT] = {
    [OPTION_EXERCISE] = {"exercise", USE_ANY, 0, NULL,
                         N_("work through the tasks of FILE in order"), N_("What to work on:")},
    [OPTION_REGEX] = {"regex", USE_ANY, 0, "TEXT", N_("a regular expression, in place of FILE"),
                      NULL},
    [OPTION_METHOD] = {"method", USE_ANY, 'm', "M",
                       N_("{1}; may be repeated, and replaces the file's tasks"), NULL},
    [OPTION_INPUT] = {"input", USE_ANY, 'i', "TEXT",
                      N_("a sentence to parse with each method; may be repeated"), NULL},
    [OPTION_DERIVE] = {"derive", USE_ANY, 0, "TEXT",
                       N_("the trees and derivations of a sentence or a sentential form, in any "
                          "grammar; may be repeated"),
                       NULL},
    [OPTION_MAX_TREES] = {"max-trees", USE_ANY, 0, "N", N_("how many of them are shown (20)"),
                          NULL},
    [OPTION_EVALUATE] = {"evaluate", USE_ANY, 0, "TEXT",
                         N_("the attributes of a sentence; may be repeated"), NULL},
    [OPTION_RESOLVE] = {"resolve", USE_ANY, 0, NULL,
                        N_("settle conflicts by the usual rule, and parse on"), NULL},
    [OPTION_RECOVER] = {"recover", USE_ANY, 0, NULL, N_("go on after a syntax error"), NULL},
    [OPTION_ITEMS] = {"items", USE_ANY, 0, "WAY",
                      N_("reach the LR(0) states by closure, or from their nfa"), NULL},
    [OPTION_LALR] = {"lalr", USE_ANY, 0, "WAY",
                     N_("merge the LR(1) states, or propagate lookaheads"), NULL},
    [OPTION_AT] = {"at", USE_ANY, 0, "TASK:STEP", N_("open the screen at this step"), NULL},
    [OPTION_PRACTICE] = {"practice", USE_ANY, 0, NULL,
                         N_("ask before showing, from where you left off"), NULL},
    [OPTION_PHASE] = {"phase", USE_ANY, 0, "PHASE", N_("practise only {2}"), NULL},
    [OPTION_SOLVE] = {"solve", USE_ANY, 0, NULL, N_("open the tasks as a sheet to fill in"), NULL},
    [OPTION_ANSWER] = {"answer", USE_ANY, 0, "FILE",
                       N_("keep that work in this file, which --check reads"), NULL},
    [OPTION_FORMAT] =
        {"format", USE_PRINT_FILE, 'f', "F",
         N_("print text, markdown, latex, beamer, svg, dot, json, csv, gradescope, g or c"),
         N_("Printing:")},
    [OPTION_OUTPUT] = {"output", USE_PRINT_FILE, 'o', "FILE", N_("write it there"), NULL},
    [OPTION_STEPS] = {"steps", USE_PRINT_FILE, 0, NULL,
                      N_("every step with its reason, not only the results"), NULL},
    [OPTION_WORKSHEET] = {"worksheet", USE_PRINT_FILE, 0, NULL, N_("the tasks with blank tables"),
                          NULL},
    [OPTION_BLANK] = {"blank", USE_PRINT_FILE, 0, NULL, N_("an empty table to fill in"), NULL},
    [OPTION_FORM] = {"form", USE_PRINT_FILE, 0, NULL,
                     N_("an answer form: Markdown, or xlsx where -o ends so"), NULL},
    [OPTION_FILLED] = {"filled", USE_PRINT_FILE, 0, NULL, N_("with the solution in it"), NULL},
    [OPTION_ONLY] = {"only", USE_PRINT_FILE, 0, "PART",
                     N_("just one part, such as first, items, automaton, table, trace or tree; may "
                        "be repeated"),
                     NULL},
    [OPTION_FRAGMENT] = {"fragment", USE_PRINT_FILE, 0, NULL, N_("LaTeX without its preamble"),
                         NULL},
    [OPTION_BY_GROUP] = {"by-group", USE_PRINT_FILE, 0, NULL,
                         N_("a slide for each state, pass or row"), NULL},
    [OPTION_SUMMARY] = {"summary", USE_PRINT_FILE, 0, NULL, N_("one line for each method"), NULL},
    [OPTION_CLASSIFY] = {"classify", USE_PRINT_FILE, 0, NULL, N_("which classes the grammar is in"),
                         N_("Explaining:")},
    [OPTION_CONFLICTS] = {"conflicts", USE_PRINT_FILE, 0, NULL,
                          N_("why each conflict is there, and how to mend it"), NULL},
    [OPTION_PREFIX] = {"prefix", USE_PRINT_FILE, 0, "TEXT",
                       N_("is this a viable prefix, and which items are valid for it?"), NULL},
    [OPTION_COMPARE] = {"compare", USE_PRINT_FILE, 0, NULL, N_("two methods side by side"), NULL},
    [OPTION_EQUIVALENT] = {"equivalent", USE_PRINT_FILE, 0, "OTHER",
                           N_("does this grammar have the same language?"), NULL},
    [OPTION_LANGUAGE] = {"language", USE_PRINT_FILE, 0, "TEXT",
                         N_("is its language this one, such as {a^n b^n | n >= 0}?"), NULL},
    [OPTION_SENTENCES] = {"sentences", USE_PRINT_FILE, 0, "N", N_("its N shortest sentences"),
                          NULL},
    [OPTION_TRANSFORM] = {"transform", USE_PRINT_FILE, 0, "T",
                          N_("useless, epsilon, drop-epsilon, unit, left-recursion, left-factor, "
                             "substitute, ll1, layers, cnf or gnf; may be repeated"),
                          NULL},
    [OPTION_CHECK] =
        {
            "check", USE_PRINT_FILE, 0, "ANSWER",
            N_("mark an answer, or a folder or zip of them; with --exercise, every part is "
               "expected; may be repeated"),
            N_("Exercises:")},
    [OPTION_FEEDBACK] = {"feedback", USE_PRINT_FILE, 0, "FOLDER",
                         N_("write a page for each student there, or into a .zip"), NULL},
    [OPTION_GRADEBOOK] =
        {"gradebook", USE_PRINT_FILE, 0, "FILE",
         N_("with -o, fill the marks into this file of Moodle, Canvas or Blackboard"), NULL},
    [OPTION_COLUMN] = {"column", USE_PRINT_FILE, 0, "TEXT",
                       N_("into the column with this in its head"), NULL},
    [OPTION_GENERATE] = {"generate", USE_PRINT, 0, "M",
                         N_("print a new exercise that needs method M"), NULL},
    [OPTION_ROSTER] = {"roster", USE_PRINT, 0, "FILE",
                       N_("one for each student, or FILE for all, in the folder that -o names"),
                       NULL},
    [OPTION_MIXED] = {"mixed", USE_PRINT, 0, NULL,
                      N_("give a third of them a grammar with a conflict"), NULL},
    [OPTION_SEED] = {"seed", USE_PRINT, 0, "N", N_("which one; the same N gives the same exercise"),
                     NULL},
    [OPTION_SIZE] = {"size", USE_PRINT, 0, "N", N_("of about N productions, from 3 to 16"), NULL},
    [OPTION_PROGRESS] = {"progress", USE_PRINT, 0, NULL, N_("print how far you are in practice"),
                         NULL},
    [OPTION_LIST] = {"list", USE_PRINT, 0, NULL, N_("list the bundled exercises"), NULL},
    [OPTION_NOTATION] = {"notation", USE_ANY, 0, "NAME",
                         N_("dragon, triples, two-stacks, from-one, appel, chinese, or a file"),
                         N_("Notation and reading:")},
    [OPTION_SET] = {"set", USE_ANY, 0, "KEY=VALUE",
                    N_("change one key of the notation; may be repeated"), NULL},
    [OPTION_SYMBOLS] = {"symbols", USE_ANY, 0, "STYLE", N_("spaced, or compact as in aSb"), NULL},
    [OPTION_EPSILON] = {"epsilon", USE_ANY, 0, "TEXT", N_("how the file writes the empty string"),
                        NULL},
    [OPTION_START] = {"start", USE_ANY, 0, "A", N_("the start symbol"), NULL},
    [OPTION_ENCODING] = {"encoding", USE_ANY, 0, "NAME", N_("the encoding of the files"), NULL},
    [OPTION_EBNF] = {"ebnf", USE_ANY, 0, NULL, N_("read brackets and * + ? as EBNF"), NULL},
    [OPTION_READ] = {"read", USE_ANY, 0, "CHOICE",
                     N_("settle a doubt, in the words that its warning gives; may be repeated"),
                     NULL},
    [OPTION_DIALECT] = {"dialect", USE_ANY, 0, "NAME",
                        N_("yacc, jflap, cup, menhir, happy, ply or antlr"), NULL},
    [OPTION_ASCII] = {"ascii", USE_ANY, 0, NULL, N_("draw with ASCII signs only"), N_("Other:")},
    [OPTION_THEME] = {"theme", USE_ANY, 0, "NAME", N_("dark, light, projector or mono"), NULL},
    [OPTION_LANG] = {"lang", USE_ANY, 0, "CODE", N_("en, or ro for Romanian"), NULL},
    [OPTION_MAX_STATES] = {"max-states", USE_ANY, 0, "N", N_("the limit on states (200000)"), NULL},
    [OPTION_MAX_MEMORY] = {"max-memory", USE_ANY, 0, "MIB",
                           N_("the limit on the history, in MiB (768)"), NULL},
    [OPTION_HELP] = {"help", USE_PRINT, 'h', NULL, N_("this help"), NULL},
    [OPTION_VERSION] = {"version", USE_PRINT, 0, NULL, N_("the version"), NULL},
};

static const char *help_of(const View *v, const Option *option) {
    Strings phases = Registry_phase_keys(v->arena, &METHODS);
    Line last = Show_text(v, POP(phases));
    Line methods = Show_text(v, Registry_choices(v->arena, &METHODS, false));
    Line any_phase = SAY(v, _("{1} or {2}"), Show_text(v, Text_join(v->arena, phases, ", ")), last);
    return Line_text(v->arena, SAY(v, _(option->help), methods, any_phase));
}

static void print_wrapped(const View *v, FILE *out, const char *lead, uint32_t indent,
                          const char *text) {
    enum { WIDTH = 79 };
    Lines lines = Line_wrap(v, Show_text(v, text), WIDTH - indent);
    /* A lead that would touch the text gets a line of its own. */
    if (*lead && strlen(lead) >= indent) {
        fprintf(out, "%s\n", lead);
        lead = "";
    }
    for (uint32_t i = 0; i < lines.count; i++)
        fprintf(out, "%-*s%s\n", (int)indent, i == 0 ? lead : "",
                Text_trim(v->arena, Line_text(v->arena, lines.at[i])));
}

void Options_print_help(const View *v, FILE *out) {
    enum { INDENT = 24 };
    print_wrapped(v, out, "", 0, _("Usage: lrtutor [OPTION]... [FILE]"));
    print_wrapped(v, out, "", 0,
                  _("Shows how LR and LL parsers are made, step by step. FILE is a grammar, a "
                    "bundled exercise, or - for standard input; without one, you pick from a list. "
                    "Try: lrtutor --exercise seminar3.g"));
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        const Option *option = &OPTIONS[id];
        if (option->section) {
            fputc('\n', out);
            print_wrapped(v, out, "", 0, _(option->section));
        }
        const char *letter = option->letter ? Text_format(v->arena, "-%c,", option->letter) : "";
        print_wrapped(v, out,
                      Text_format(v->arena, "  %3s --%s %s", letter, option->name,
                                  option->argument ? option->argument : ""),
                      INDENT, help_of(v, option));
    }
    fputc('\n', out);
    print_wrapped(v, out, "", 0,
                  _("Exit status: 0 if the work was done, 1 if --check found mistakes or "
                    "a comparison of languages a difference, 2 for bad "
                    "usage, bad input, a limit or a failed write. See lrtutor(1) and lrtutor(5)."));
}

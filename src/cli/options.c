#include "cli/options.h"

#include "base/text.h"
#include "present/show.h"

const Option OPTIONS[OPTION_COUNT] = {
    {"exercise", 0, NULL, N_("work through the tasks of FILE in order"), N_("What to work on:")},
    {"method", 'm', "M",
     N_("lr0, slr1, lalr1, lr1 to lr4, ll1 to ll4; may be repeated, and replaces the file's tasks"),
     NULL},
    {"input", 'i', "TEXT", N_("a sentence to parse with each method; may be repeated"), NULL},
    {"lalr", 0, "WAY", N_("merge the LR(1) states, or propagate lookaheads"), NULL},
    {"at", 0, "TASK:STEP", N_("open the screen at this step"), NULL},
    {"practice", 0, NULL, N_("ask before showing, from where you left off"), NULL},
    {"phase", 0, "PHASE",
     N_("practise only first, follow, items, merge, lookaheads, table or parse"), NULL},
    {"format", 'f', "F", N_("print text, markdown, latex, dot, json, csv or g"), N_("Printing:")},
    {"output", 'o', "FILE", N_("write it there"), NULL},
    {"steps", 0, NULL, N_("every step with its reason, not only the results"), NULL},
    {"worksheet", 0, NULL, N_("the tasks with blank tables"), NULL},
    {"blank", 0, NULL, N_("an empty table to fill in"), NULL},
    {"fragment", 0, NULL, N_("LaTeX without its preamble"), NULL},
    {"summary", 0, NULL, N_("one line for each method"), NULL},
    {"classify", 0, NULL, N_("which classes the grammar is in"), N_("Explaining:")},
    {"conflicts", 0, NULL, N_("why each conflict is there, and how to mend it"), NULL},
    {"prefix", 0, "TEXT", N_("is this a viable prefix, and which items are valid for it?"), NULL},
    {"compare", 0, NULL, N_("two methods side by side"), NULL},
    {"transform", 0, "T",
     N_("useless, epsilon, unit, left-recursion or left-factor; may be repeated"), NULL},
    {"check", 0, "ANSWER", N_("mark a table made by hand, or a folder of them; may be repeated"),
     N_("Exercises:")},
    {"generate", 0, "M", N_("print a new exercise that needs method M"), NULL},
    {"seed", 0, "N", N_("which one; the same N gives the same exercise"), NULL},
    {"size", 0, "N", N_("of about N productions, from 3 to 16"), NULL},
    {"progress", 0, NULL, N_("print how far you are in practice"), NULL},
    {"list", 0, NULL, N_("list the bundled exercises"), NULL},
    {"notation", 0, "NAME", N_("dragon, triples, two-stacks, from-one, or a file"),
     N_("Notation and reading:")},
    {"set", 0, "KEY=VALUE", N_("change one key of the notation; may be repeated"), NULL},
    {"symbols", 0, "STYLE", N_("spaced, or compact as in aSb"), NULL},
    {"epsilon", 0, "TEXT", N_("how the file writes the empty string"), NULL},
    {"start", 0, "A", N_("the start symbol"), NULL},
    {"encoding", 0, "NAME", N_("the encoding of the files"), NULL},
    {"ebnf", 0, NULL, N_("read brackets and * + ? as EBNF"), NULL},
    {"ascii", 0, NULL, N_("draw with ASCII signs only"), N_("Other:")},
    {"theme", 0, "NAME", N_("dark, light, projector or mono"), NULL},
    {"lang", 0, "CODE", N_("en, or ro for Romanian"), NULL},
    {"max-states", 0, "N", N_("the limit on states (200000)"), NULL},
    {"max-memory", 0, "MIB", N_("the limit on the history, in MiB (768)"), NULL},
    {"help", 'h', NULL, N_("this help"), NULL},
    {"version", 0, NULL, N_("the version"), NULL},
};

static void print_wrapped(const View *v, FILE *out, const char *lead, uint32_t indent,
                          const char *text) {
    enum { WIDTH = 79 };
    Lines lines = Line_wrap(v, Show_text(v, text), WIDTH - indent);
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
                      INDENT, _(option->help));
    }
    fputc('\n', out);
    print_wrapped(v, out, "", 0,
                  _("Exit status: 0 if the work was done, 1 if --check found mistakes, 2 for bad "
                    "usage, bad input, a limit or a failed write. See lrtutor(1) and lrtutor(5)."));
}

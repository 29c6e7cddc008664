#include "read/text_reader.h"

#include <string.h>

#include "read/grammar/fit.h"
#include "read/text/normalize.h"

static bool holds_rune(const char *name, bool (*test)(Rune rune)) {
    while (*name)
        if (test(Text_next(&name)))
            return true;
    return false;
}

static bool is_control(Rune rune) {
    return Rune_is_control_picture(rune) || Rune_is_control(rune);
}

static bool is_beyond_ascii(Rune rune) {
    return rune > 0x7F;
}

/* Gives the first production with a symbol whose name has such a character, or NONE. */
static ProductionId find_name_with(const Grammar *g, bool (*test)(Rune rune), const char **name) {
    for (SymbolId symbol = 0; symbol < g->goal; symbol++) {
        *name = Grammar_name(g, symbol);
        if (symbol != g->end && holds_rune(*name, test))
            return Grammar_is_terminal(g, symbol)
                       ? Core_production(g, Grammar_uses(g, symbol).at[0])
                       : Grammar_alternatives(g, symbol).at[0];
    }
    return NONE;
}

void TextReader_report(Reading *r, const Grammar *g, Decoded decoded) {
    const char *overrule = _("Save the file as UTF-8, or name its encoding with --encoding.");
    const char *encoding = decoded.encoding ? decoded.encoding : "UTF-8";
    const char *name = NULL;
    ProductionId p = decoded.guessed ? find_name_with(g, is_beyond_ascii, &name) : NONE;
    r->misfit += p != NONE ? MISFIT_FOREIGN : 0;
    if (p != NONE)
        Diagnostics_warn(r->diagnostics, g->productions.at[p].place, overrule,
                         _("the encoding is guessed to be %s, which makes this symbol %s"),
                         encoding, name);
    else if (!r->options.encoding && (decoded.encoding || decoded.guessed))
        Reading_guess(r, overrule, _("The encoding is %s."), encoding);
    p = find_name_with(g, is_control, &name);
    if (p != NONE)
        Diagnostics_warn(r->diagnostics, g->productions.at[p].place, _("Type the symbol again."),
                         _("the symbol %s holds a control character"), name);
}

static uint32_t count_grammar_signs(const char *text) {
    static const char *const SIGNS[] = {"ε", "λ", "→", "⇒", NULL};
    uint32_t count = 0;
    for (; *text; text++)
        count += Text_starts_any(text, SIGNS) > 0;
    return count;
}

static void read_choices(Reading *r, const char *text) {
    FOR_EACH (const char *, words, r->options.choices)
        Choices_read(r->arena, &r->settled, (Phrase){*words, {"--read", 1, *words, 0}},
                     r->diagnostics);
    Strings lines = strstr(text, "%read") ? Text_split(r->arena, text, '\n') : (Strings){0};
    for (uint32_t i = 0; i < lines.count; i++) {
        Phrase line = {lines.at[i], {r->file, i + 1, lines.at[i], 0}};
        Phrase words;
        if (Text_equal(Phrase_first_word(r->arena, Phrase_from(line, line.text), &words).text,
                       "%read") &&
            *words.text)
            Choices_read(r->arena, &r->settled,
                         Phrase_until(r->arena, words, words.text + strlen(words.text)),
                         r->diagnostics);
    }
}

/* Another code page is in question if it turns some of the bytes into arrows or ε. */
static Decoded choose_code_page(Reading *r, Bytes bytes, Decoded usual) {
    static const char *const OTHERS[] = {"Windows-1253", "GBK", "CP949", "CP932", "BIG5", NULL};
    uint32_t signs = count_grammar_signs(usual.text);
    for (const char *const *name = OTHERS; *name; name++) {
        Diagnostics unheard = Diagnostics_make(r->arena);
        Decoded other = Decode_bytes(r->arena, bytes, *name, r->file, &unheard);
        other.guessed = true;
        if (other.text && count_grammar_signs(other.text) > signs &&
            Reading_chooses(r, CHOICE_ENCODING, *name, LEAN_OTHER_ENCODING,
                            (Place){.file = r->file}))
            return other;
    }
    return usual;
}

Decoded TextReader_decode(Reading *r, Bytes bytes) {
    Decoded decoded = Decode_bytes(r->arena, bytes, r->options.encoding, r->file, r->diagnostics);
    if (!decoded.text)
        return decoded;
    read_choices(r, decoded.text);
    const char *settled = Reading_settled(r, CHOICE_ENCODING);
    if (settled && decoded.guessed)
        return Decode_bytes(r->arena, bytes, settled, r->file, r->diagnostics);
    return decoded.guessed && decoded.encoding ? choose_code_page(r, bytes, decoded) : decoded;
}

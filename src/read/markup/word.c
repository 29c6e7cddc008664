#include "read/markup/word.h"

#include <stdlib.h>

#include "base/pool.h"

/* A font of signs keeps them in the places of other characters. */
static const struct {
    const char *font;
    Rune place;
    Rune sign;
} SIGNS[] = {{"Symbol", 0x4C, U'Λ'},    {"Symbol", 0x5E, U'⊥'},    {"Symbol", 0x64, U'δ'},
             {"Symbol", 0x65, U'ε'},    {"Symbol", 0x6C, U'λ'},    {"Symbol", 0xA2, U'\''},
             {"Symbol", 0xAE, U'→'},    {"Symbol", 0xB7, U'•'},    {"Symbol", 0xC6, U'∅'},
             {"Symbol", 0xC8, U'∪'},    {"Symbol", 0xCE, U'∈'},    {"Symbol", 0xD7, U'·'},
             {"Symbol", 0xDE, U'⇒'},    {"Wingdings", 0x6C, U'•'}, {"Wingdings", 0x9F, U'•'},
             {"Wingdings", 0xE0, U'→'}, {"Wingdings", 0xE8, U'⇒'}};

typedef struct {
    Arena *arena;
    XmlEvents numbering;
    XmlEvents spelt;
    VEC(const XmlEvent *) open; /* the elements round the event at hand */
    Pool lists;                 /* each level of each list that has been met */
    Indices counts;             /* by those: the paragraphs so far */
} Speller;

static void say(Speller *s, const char *text) {
    PUSH(s->arena, s->spelt, {.kind = XML_SAYS, .text = text});
}

/* A place may be given as it is, or in the private area from F000 on. */
static void add_sign(Buffer *text, const char *font, Rune code) {
    enum { PRIVATE_AREA = 0xF000, FONT_SIZE = 0x100 };
    bool is_private = code >= PRIVATE_AREA && code < PRIVATE_AREA + FONT_SIZE;
    Rune place = is_private ? code - PRIVATE_AREA : code;
    Rune sign = Text_equal(font, "Symbol") ? place : code;
    for (uint32_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (SIGNS[i].place == place && Text_equal(font, SIGNS[i].font))
            sign = SIGNS[i].sign;
    Buffer_add_rune(text, MAX(sign, 1));
}

static void spell_text(Speller *s, const XmlEvent *run, const char *at) {
    const char *font = XmlEvent_attribute(XmlEvent_find(run, "rFonts"), "ascii");
    Buffer text = Buffer_make(s->arena);
    while (*at)
        add_sign(&text, font, Text_next(&at));
    say(s, Buffer_text(&text));
}

static void spell_symbol(Speller *s, const XmlEvent *symbol) {
    Buffer text = Buffer_make(s->arena);
    add_sign(&text, XmlEvent_attribute(symbol, "font"),
             (Rune)strtoul(XmlEvent_attribute(symbol, "char"), NULL, 16) & 0xFFFF);
    say(s, Buffer_text(&text));
}

/* A sign of a delimiter that is not named is the usual one, and one without a value is none. */
static void spell_delimiter(Speller *s, const XmlEvent *delimiter, const char *name,
                            const char *usual) {
    bool has_properties = XmlEvent_is(XmlEvent_next_element(delimiter), XML_OPENS, "dPr");
    const XmlEvent *sign =
        has_properties ? XmlEvent_find(XmlEvent_next_element(delimiter), name) : NULL;
    say(s, sign ? XmlEvent_attribute(sign, "val") : usual);
}

/* Writes the label that Word puts before a paragraph, such as "3." or "I3". */
static void spell_number(Speller *s, const XmlEvent *properties) {
    const char *id = XmlEvent_value(properties, "numId");
    const char *depth =
        *XmlEvent_value(properties, "ilvl") ? XmlEvent_value(properties, "ilvl") : "0";
    const XmlEvent *list = XmlEvent_find_with(s->numbering.at, "num", "numId", id);
    const XmlEvent *model = XmlEvent_find_with(s->numbering.at, "abstractNum", "abstractNumId",
                                               XmlEvent_value(list, "abstractNumId"));
    const XmlEvent *level = XmlEvent_find_with(model, "lvl", "ilvl", depth);
    const char *label = XmlEvent_value(level, "lvlText");
    const char *gap = strrchr(label, '%');
    if (!gap || !gap[1] || !Text_equal(XmlEvent_value(level, "numFmt"), "decimal"))
        return;
    uint32_t start = 0;
    Text_to_number(XmlEvent_value(level, "start"), &start);
    Text_to_number(
        XmlEvent_value(XmlEvent_find_with(list, "lvlOverride", "ilvl", depth), "startOverride"),
        &start);
    uint32_t index = Pool_intern_text(&s->lists, Text_format(s->arena, "%s %s", id, depth));
    if (index == s->counts.count)
        PUSH(s->arena, s->counts, 0);
    say(s, Text_format(s->arena, "%.*s%u%s ", (int)strcspn(label, "%"), label,
                       start + s->counts.at[index]++, gap + 2));
}

static void spell_opening(Speller *s, const XmlEvent *event) {
    if (Text_equal(event->text, "sym"))
        spell_symbol(s, event);
    else if (Text_equal(event->text, "numPr"))
        spell_number(s, event);
    else if (Text_equal(event->text, "d"))
        spell_delimiter(s, event, "begChr", "(");
    else if (Text_equal(event->text, "noBreakHyphen"))
        say(s, "-");
    PUSH(s->arena, s->open, event);
}

/* The element e is an argument of a delimiter, a line of an array or a cell of a matrix. */
static void spell_closing(Speller *s, const XmlEvent *event) {
    if (s->open.count == 0)
        return;
    const XmlEvent *opening = POP(s->open);
    const XmlEvent *parent = s->open.count > 0 ? LAST(s->open) : opening;
    bool has_next = s->open.count > 0 && XmlEvent_is(XmlEvent_next_element(event), XML_OPENS, "e");
    if (Text_equal(event->text, "d"))
        spell_delimiter(s, opening, "endChr", ")");
    else if (Text_equal(event->text, "mr") ||
             (has_next && Text_equal(event->text, "e") && Text_equal(parent->text, "eqArr")))
        PUSH(s->arena, s->spelt, {.kind = XML_OPENS, .text = "br"});
    else if (has_next && Text_equal(event->text, "e") && Text_equal(parent->text, "d"))
        spell_delimiter(s, parent, "sepChr", "|");
    else if (has_next && Text_equal(event->text, "e"))
        say(s, "  ");
}

XmlEvents Word_spell_out(Arena *arena, XmlEvents document, XmlEvents numbering) {
    Speller s = {.arena = arena, .numbering = numbering, .lists = Pool_make(arena)};
    FOR_EACH (const XmlEvent, event, document) {
        if (XmlEvent_is(event, XML_OPENS, "r") && XmlEvent_is_struck(event)) {
            event = XmlEvent_end(event);
        } else if (event->kind == XML_OPENS) {
            PUSH(arena, s.spelt, *event);
            spell_opening(&s, event);
        } else if (event->kind == XML_CLOSES) {
            spell_closing(&s, event);
            PUSH(arena, s.spelt, *event);
        } else if (s.open.count > 1 && Text_equal(LAST(s.open)->text, "t")) {
            spell_text(&s, s.open.at[s.open.count - 2], event->text);
        }
    }
    return s.spelt;
}

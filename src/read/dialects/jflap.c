/* A grammar that JFLAP has saved. Each character is a symbol, and the capitals are the variables.
 */
#include "read/dialects/readers.h"

#include <string.h>
#include <wctype.h>

#include "read/dialects/cursor.h"
#include "read/markup/xml.h"
#include "read/text/spellings.h"

static Place place_of(const Reading *r, Strings lines, const XmlEvent *event) {
    uint32_t line = MIN(MAX(event->line, 1), lines.count);
    return (Place){r->file, line, lines.at[line - 1], 0};
}

/* Gives the text of the element that opens with this event. */
static const char *text_of(Arena *arena, XmlEvents events, const XmlEvent *event) {
    Buffer text = Buffer_make(arena);
    while (++event <= &LAST(events) && event->kind == XML_SAYS)
        Buffer_add(&text, event->text);
    return Text_trim(arena, Buffer_text(&text));
}

static void add_production(Reading *r, const char *left, const char *right, Place place) {
    if (Text_length(left) != 1 || !iswupper(Text_peek(left))) {
        Diagnostics_error(
            r->diagnostics, place,
            _("A context-free rule has one capital letter on its left side."),
            _("the left side is not one nonterminal, so the grammar is not context-free"));
        return;
    }
    WrittenRule *rule = Reading_add_rule(r, (Token){TOKEN_BARE, left, place});
    bool is_empty = Text_length(right) == 1 && Spelling_is_empty(right);
    while (*right && !is_empty) {
        const char *start = right;
        Rune rune = Text_next(&right);
        if (rune > ' ')
            PUSH(r->arena, rule->rhs,
                 {iswupper(rune) ? TOKEN_BARE : TOKEN_QUOTED,
                  Text_copy(r->arena, start, (size_t)(right - start)), place});
        else
            Reading_guess(r, _("Use another character for a terminal."),
                          _("Spaces in a right side are passed over."));
    }
}

void Jflap_read(Reading *r, const char *text) {
    XmlEvents events = {0};
    const char *trouble = Xml_read(r->arena, (Bytes){text, strlen(text)}, &events);
    if (trouble) {
        Diagnostics_error(r->diagnostics, (Place){.file = r->file},
                          _("Save the grammar again in JFLAP, or type its rules into a text file."),
                          "%s", trouble);
        return;
    }
    Strings lines = Text_split(r->arena, text, '\n');
    const char *sides[2] = {"", ""};
    FOR_EACH (const XmlEvent, event, events) {
        const char *content = event->kind == XML_OPENS ? text_of(r->arena, events, event) : "";
        if (XmlEvent_is(event, XML_OPENS, "type") && !Text_equal(content, "grammar")) {
            Diagnostics_error(
                r->diagnostics, place_of(r, lines, event),
                _("In JFLAP, choose Convert to Grammar, and save the result."),
                _("this JFLAP file holds an automaton or the like (\"%s\"), not a grammar"),
                content);
            return;
        }
        if (XmlEvent_is(event, XML_OPENS, "left") || XmlEvent_is(event, XML_OPENS, "right"))
            sides[*event->text == 'r'] = content;
        if (XmlEvent_is(event, XML_CLOSES, "production")) {
            add_production(r, sides[0], sides[1], place_of(r, lines, event));
            sides[0] = "";
            sides[1] = "";
        }
    }
    Cursor_finish(&(Cursor){.r = r});
}

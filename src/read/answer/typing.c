#include "read/answer/typing.h"

#include "base/text.h"

void Typing_add(Typing *t, Part part) {
    PUSH(t->s.arena, t->typed.parts, part);
}

void Typing_stumble(Typing *t, const char *wanted) {
    enum { SHOWN = 16 };
    if (t->typed.trouble)
        return;
    if (Scanner_at_end(&t->s))
        t->typed.trouble = Text_format(t->s.arena, _("At the end there should be %s."), wanted);
    else
        t->typed.trouble = Text_format(t->s.arena, _("At \"%s\" there should be %s."),
                                       Text_shorten(t->s.arena, t->s.at, SHOWN), wanted);
}

bool Typing_goes_on(Typing *t) {
    return !t->typed.trouble && !Scanner_at_end(&t->s);
}

bool Typing_take_separator(Typing *t, const char *signs) {
    Scanner *s = &t->s;
    if (Scanner_at_end(s) || !strchr(signs, *s->at))
        return false;
    Scanner as_symbol = *s;
    if (Scanner_symbol(&as_symbol) != NONE &&
        (as_symbol.at > s->at + 1 || Scanner_at_end(&as_symbol)))
        return false;
    s->at++;
    return true;
}

bool Typing_otherwise(Typing *t) {
    Choices *choices = t->choices;
    if (choices->met == choices->taken.count)
        PUSH(t->s.arena, choices->taken, 0);
    return choices->taken.at[choices->met++];
}

bool Choices_next(Choices *choices) {
    choices->taken.count = choices->met;
    choices->met = 0;
    while (choices->taken.count > 0 && LAST(choices->taken) == 1)
        choices->taken.count--;
    if (choices->taken.count == 0)
        return false;
    LAST(choices->taken) = 1;
    return true;
}

bool Typing_take_list_sign(Typing *t) {
    Scanner *s = &t->s;
    bool is_glued = *s->at != ' ';
    if (Scanner_at_end(s) || !strchr(",;", *s->at))
        return false;
    Scanner as_symbol = *s;
    if (Scanner_symbol(&as_symbol) != NONE && !(is_glued && s->at[1] == ' ') && Typing_otherwise(t))
        return false;
    s->at++;
    return true;
}

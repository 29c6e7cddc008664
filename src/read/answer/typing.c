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
        (Scanner_at_end(&as_symbol) || as_symbol.at > s->at + 1))
        return false;
    s->at++;
    return true;
}

#include "read/answer/typing.h"

#include "base/text.h"

void Typing_add(Typing *t, Part part) {
    PUSH(t->s.arena, t->typed.parts, part);
}

void Typing_stumble(Typing *t, const char *wanted) {
    enum { SHOWN = 16 };
    if (t->typed.trouble)
        return;
    if (Writing_at_end(&t->s))
        t->typed.trouble = Text_format(t->s.arena, _("At the end there should be %s."), wanted);
    else
        t->typed.trouble = Text_format(t->s.arena, _("At \"%s\" there should be %s."),
                                       Text_shorten(t->s.arena, t->s.at, SHOWN), wanted);
}

bool Typing_goes_on(Typing *t) {
    return !t->typed.trouble && !Writing_at_end(&t->s);
}

bool Typing_take_separator(Typing *t, const char *signs) {
    Writing *s = &t->s;
    if (Writing_at_end(s) || !strchr(signs, *s->at))
        return false;
    Writing as_symbol = *s;
    if (Writing_symbol(&as_symbol) != NONE &&
        (as_symbol.at > s->at + 1 || Writing_at_end(&as_symbol)))
        return false;
    s->at++;
    return true;
}

bool Typing_otherwise(Typing *t) {
    Forks *forks = t->forks;
    if (forks->met == forks->taken.count)
        PUSH(t->s.arena, forks->taken, 0);
    return forks->taken.at[forks->met++];
}

bool Forks_next(Forks *forks) {
    forks->taken.count = forks->met;
    forks->met = 0;
    while (forks->taken.count > 0 && LAST(forks->taken) == 1)
        forks->taken.count--;
    if (forks->taken.count == 0)
        return false;
    LAST(forks->taken) = 1;
    return true;
}

bool Typing_take_list_sign(Typing *t) {
    Writing *s = &t->s;
    bool is_glued = *s->at != ' ';
    if (Writing_at_end(s) || !strchr(",;", *s->at))
        return false;
    Writing as_symbol = *s;
    if (Writing_symbol(&as_symbol) != NONE && !(is_glued && s->at[1] == ' ') && Typing_otherwise(t))
        return false;
    s->at++;
    return true;
}

#include "grammar/method.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

static const struct {
    Method method;
    const char *key;
    const char *name;
    const char *alias;
} METHODS[METHOD_COUNT] = {
    {{FAMILY_LR, 0}, "lr0", "LR(0)", "lr0"},        {{FAMILY_SLR, 1}, "slr1", "SLR(1)", "slr"},
    {{FAMILY_LALR, 1}, "lalr1", "LALR(1)", "lalr"}, {{FAMILY_LR, 1}, "lr1", "LR(1)", "clr"},
    {{FAMILY_LR, 2}, "lr2", "LR(2)", "clr2"},       {{FAMILY_LR, 3}, "lr3", "LR(3)", "clr3"},
    {{FAMILY_LR, 4}, "lr4", "LR(4)", "clr4"},       {{FAMILY_LL, 1}, "ll1", "LL(1)", "ll"},
    {{FAMILY_LL, 2}, "ll2", "LL(2)", "ll2"},        {{FAMILY_LL, 3}, "ll3", "LL(3)", "ll3"},
    {{FAMILY_LL, 4}, "ll4", "LL(4)", "ll4"},
};

Method Method_at(uint32_t index) {
    return METHODS[index].method;
}

uint32_t Method_index(Method method) {
    uint32_t index = 0;
    while (index + 1 < METHOD_COUNT && !Method_equal(METHODS[index].method, method))
        index++;
    return index;
}

const char *Method_parse(Arena *arena, const char *text, Method *method) {
    Buffer plain = Buffer_make(arena);
    for (const char *at = text; *at; at++)
        if (!strchr("() ", *at))
            Buffer_add_bytes(&plain, &(char){(char)tolower((unsigned char)*at)}, 1);
    const char *key = Text_equal(Buffer_text(&plain), "clr1") ? "clr" : Buffer_text(&plain);
    for (uint32_t i = 0; i < METHOD_COUNT; i++) {
        if (Text_equal(key, METHODS[i].key) || Text_equal(key, METHODS[i].alias)) {
            *method = METHODS[i].method;
            return NULL;
        }
    }
    uint32_t k = 0;
    if ((Text_starts(key, "ll") || Text_starts(key, "lr")) && Text_to_number(key + 2, &k) &&
        k > MAX_K)
        return Text_format(arena, _("\"%s\" is past the limit of k = %d"), text, MAX_K);
    return Text_format(arena, _("\"%s\" is no method"), text);
}

const char *Method_key(Method method) {
    return METHODS[Method_index(method)].key;
}

const char *Method_name(Method method) {
    return METHODS[Method_index(method)].name;
}

const char *Method_class(Arena *arena, Method method) {
    if (method.family == FAMILY_LL && method.k > 1)
        return Text_format(arena, _("strong %s"), Method_name(method));
    return Method_name(method);
}

const char *Method_choices(void) {
    return _("Choose lr0, slr1, lalr1, lr1 to lr4, or ll1 to ll4.");
}

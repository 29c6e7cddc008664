#include "web/query.h"

#include <ctype.h>
#include <stdlib.h>

static const char *unescaped(Arena *arena, const char *text) {
    Buffer plain = Buffer_make(arena);
    for (; *text; text++) {
        char byte = *text;
        if (byte == '+') {
            byte = ' ';
        } else if (byte == '%' && isxdigit((unsigned char)text[1]) &&
                   isxdigit((unsigned char)text[2])) {
            byte = (char)strtol((const char[]){text[1], text[2], '\0'}, NULL, 16);
            text += 2;
        }
        Buffer_add_bytes(&plain, &byte, 1);
    }
    return Buffer_text(&plain);
}

Query Query_read(Arena *arena, const char *text) {
    Query query = {0};
    Strings fields = Text_split(arena, text, '&');
    FOR_EACH (const char *, field, fields) {
        const char *equals = strchr(*field, '=');
        if (equals)
            PUSH(arena, query,
                 {Text_copy(arena, *field, (size_t)(equals - *field)),
                  unescaped(arena, equals + 1)});
    }
    return query;
}

const char *Query_value(Query query, const char *name) {
    FOR_EACH (const QueryField, field, query)
        if (Text_equal(field->name, name))
            return field->value;
    return NULL;
}

Strings Query_values(Arena *arena, Query query, const char *name) {
    Strings values = {0};
    FOR_EACH (const QueryField, field, query)
        if (Text_equal(field->name, name))
            PUSH(arena, values, field->value);
    return values;
}

uint32_t Query_number(Query query, const char *name) {
    const char *value = Query_value(query, name);
    uint32_t number = 0;
    return value && Text_to_number(value, &number) ? number : NONE;
}

void Query_add(Buffer *query, const char *name, const char *value) {
    if (!value)
        return;
    Buffer_add(query, Text_format(query->arena, "%s%s=", query->bytes.count > 0 ? "&" : "", name));
    for (; *value; value++) {
        if (isalnum((unsigned char)*value) || strchr("-._:", *value))
            Buffer_add_bytes(query, value, 1);
        else
            Buffer_add(query, *value == ' '
                                  ? "+"
                                  : Text_format(query->arena, "%%%02X", (unsigned char)*value));
    }
}

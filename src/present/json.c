#include "present/json.h"

#include "base/text.h"

static void separate(Json *j) {
    if (j->after_value)
        fputs(", ", j->out);
    j->after_value = true;
}

void Json_raw(Json *j, const char *text) {
    separate(j);
    fputs(text, j->out);
}

void Json_number(Json *j, uint32_t value) {
    separate(j);
    fprintf(j->out, "%u", value);
}

void Json_string(Json *j, const char *text) {
    Json_raw(j, "\"");
    while (*text) {
        const char *start = text;
        Rune rune = Text_next(&text);
        if (rune == '"' || rune == '\\')
            fprintf(j->out, "\\%c", *start);
        else if (Rune_is_control(rune) || rune == BAD_RUNE)
            fprintf(j->out, "\\u%04x", rune);
        else
            fwrite(start, 1, (size_t)(text - start), j->out);
    }
    fputc('"', j->out);
}

void Json_begin(Json *j, const char *bracket) {
    Json_raw(j, bracket);
    j->after_value = false;
}

void Json_end(Json *j, const char *bracket) {
    fputs(bracket, j->out);
    j->after_value = true;
    if (ferror(j->out))
        Budget_stop(Arena_budget(j->arena), STOP_CANCELLED);
}

Json *Json_key(Json *j, const char *name) {
    Json_string(j, name);
    fputs(": ", j->out);
    j->after_value = false;
    return j;
}

Json *Json_on_new_line(Json *j) {
    fputs(j->after_value ? ",\n " : "\n ", j->out);
    j->after_value = false;
    return j;
}

void Json_numbers(Json *j, Indices values) {
    Json_begin(j, "[");
    FOR_EACH (const uint32_t, value, values)
        Json_number(j, *value);
    Json_end(j, "]");
}

void Json_names(Json *j, const SymbolId *symbols, uint32_t count) {
    Json_begin(j, "[");
    for (uint32_t i = 0; i < count; i++)
        Json_string(j, Grammar_name(j->g, symbols[i]));
    Json_end(j, "]");
}

void Json_lookahead(Json *j, const Construction *c, LookaheadId id) {
    Json_names(j, Lookaheads_at(c->la, id)->at, Lookaheads_at(c->la, id)->length);
}

void Json_set(Json *j, const Construction *c, SetId members) {
    Json_begin(j, "[");
    FOR_EACH_MEMBER (member, c->la->sets, members)
        Json_lookahead(j, c, member);
    Json_end(j, "]");
}

void Json_grammar(Json *j) {
    Json_begin(j, "{");
    Json_string(Json_key(j, "start"), Grammar_name(j->g, j->g->start));
    Json_begin(Json_key(j, "productions"), "[");
    for (ProductionId p = 0; p < j->g->productions.count; p++) {
        Json_begin(Json_on_new_line(j), "{");
        Json_string(Json_key(j, "lhs"), Grammar_name(j->g, Grammar_lhs(j->g, p)));
        Json_names(Json_key(j, "rhs"), Grammar_rhs(j->g, p).at, Grammar_rhs(j->g, p).count);
        Json_end(j, "}");
    }
    Json_end(j, "]}");
}

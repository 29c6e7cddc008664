#include "export/json.h"

#include "base/text.h"
#include "model/parse/parser.h"
#include "present/report_marks.h"

typedef struct {
    const Export *export;
    FILE *out;
    Arena *arena;
    Lesson *lesson;
    const Grammar *g;
    bool after_value;
} Json;

static void separate(Json *j) {
    if (j->after_value)
        fputs(", ", j->out);
    j->after_value = true;
}

static void raw(Json *j, const char *text) {
    separate(j);
    fputs(text, j->out);
}

static void number(Json *j, uint32_t value) {
    separate(j);
    fprintf(j->out, "%u", value);
}

static void string(Json *j, const char *text) {
    raw(j, "\"");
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

static void begin(Json *j, const char *bracket) {
    raw(j, bracket);
    j->after_value = false;
}

static void end(Json *j, const char *bracket) {
    fputs(bracket, j->out);
    j->after_value = true;
    Export_check(j->export);
}

/* Returns `j`, so that the value can follow in the same statement. */
static Json *key(Json *j, const char *name) {
    string(j, name);
    fputs(": ", j->out);
    j->after_value = false;
    return j;
}

static Json *on_new_line(Json *j) {
    fputs(j->after_value ? ",\n " : "\n ", j->out);
    j->after_value = false;
    return j;
}

static void numbers(Json *j, Indices values) {
    begin(j, "[");
    FOR_EACH (const uint32_t, value, values)
        number(j, *value);
    end(j, "]");
}

static void names(Json *j, const SymbolId *symbols, uint32_t count) {
    begin(j, "[");
    for (uint32_t i = 0; i < count; i++)
        string(j, Grammar_name(j->g, symbols[i]));
    end(j, "]");
}

static void lookahead(Json *j, const Construction *c, LookaheadId id) {
    names(j, Lookaheads_at(c->la, id)->at, Lookaheads_at(c->la, id)->length);
}

static void set(Json *j, const Construction *c, SetId members) {
    begin(j, "[");
    FOR_EACH_MEMBER (member, c->la->sets, members)
        lookahead(j, c, member);
    end(j, "]");
}

static void write_grammar(Json *j) {
    begin(key(on_new_line(j), "grammar"), "{");
    string(key(j, "start"), Grammar_name(j->g, j->g->start));
    begin(key(j, "productions"), "[");
    for (ProductionId p = 0; p < j->g->productions.count; p++) {
        begin(on_new_line(j), "{");
        string(key(j, "lhs"), Grammar_name(j->g, Grammar_lhs(j->g, p)));
        names(key(j, "rhs"), Grammar_rhs(j->g, p).at, Grammar_rhs(j->g, p).count);
        end(j, "}");
    }
    end(j, "]}");
}

static void write_warnings(Json *j, const Diagnostics *warnings) {
    begin(key(on_new_line(j), "warnings"), "[");
    FOR_EACH (const Diagnostic, warning, warnings->list) {
        begin(j, "{");
        number(key(j, "line"), warning->place.line);
        string(key(j, "message"), warning->message);
        end(j, "}");
    }
    end(j, "]");
}

static void write_sets(Json *j, const Construction *c, const char *name, const Passes *passes) {
    begin(key(on_new_line(j), name), "{");
    FOR_RANGE (symbol, j->g->nonterminals)
        set(key(j, Grammar_name(j->g, symbol)), c, GrowingSets_final(&passes->sets, symbol));
    end(j, "}");
}

/* Goes by the additions, since there can be as many passes as nonterminals. */
static void write_passes(Json *j, const Construction *c) {
    const GrowingSets *sets = &c->follow->sets;
    uint32_t *written_in = Arena_nones(j->arena, j->g->symbols.count);
    AdditionId gain = 0;
    begin(key(on_new_line(j), "follow_passes"), "[");
    for (uint32_t pass = 0; pass < c->follow->pass_ends.count; pass++) {
        begin(j, "{");
        for (; gain < sets->additions.count &&
               sets->additions.at[gain].born < c->follow->pass_ends.at[pass];
             gain++) {
            SymbolId symbol = sets->additions.at[gain].owner;
            if (written_in[symbol] != pass)
                set(key(j, Grammar_name(j->g, symbol)), c,
                    Passes_added(c->follow, symbol, pass, NONE));
            written_in[symbol] = pass;
        }
        end(j, "}");
    }
    end(j, "]");
}

/* Keys must differ, so a terminal is quoted if the state also has an edge on its namesake. */
static const char *edge_name(const Json *j, const Automaton *a, EdgeId edge) {
    SymbolId symbol = a->edges.at[edge].symbol;
    const char *name = Grammar_name(j->g, symbol);
    bool collides =
        j->g->symbols.at[symbol].has_namesake &&
        Automaton_goto(a, Automaton_state_of_edge(a, edge), Grammar_find(j->g, name)) != NONE;
    return collides ? Text_format(j->arena, "'%s'", name) : name;
}

static void write_state(Json *j, const Construction *c, const State *state) {
    const Automaton *a = c->automaton;
    begin(on_new_line(j), "{");
    begin(key(j, "items"), "[");
    FOR_RANGE (item, state->items) {
        begin(j, "{");
        number(key(j, "production"), Core_production(j->g, a->items.at[item].core));
        number(key(j, "dot"), Core_dot(j->g, a->items.at[item].core));
        if (Construction_has_lookaheads(c))
            set(key(j, "lookaheads"), c, Item_lookaheads(a, item));
        end(j, "}");
    }
    end(j, "]");
    begin(key(j, "goto"), "{");
    FOR_RANGE (edge, state->edges)
        number(key(j, edge_name(j, a, edge)), a->edges.at[edge].target);
    end(j, "}}");
}

static const char *action_code(Arena *arena, Action action) {
    static const char LETTERS[] = {
        [ACTION_SHIFT] = 's', [ACTION_REDUCE] = 'r', [ACTION_PREDICT] = 'p'};
    return action.kind == ACTION_ACCEPT
               ? "acc"
               : Text_format(arena, "%c%u", LETTERS[action.kind], action.target);
}

static void write_place(Json *j, const Construction *c, Cell cell) {
    if (Construction_is_ll(c))
        string(key(j, "row"), Grammar_name(j->g, Construction_row_symbol(c, cell.row)));
    else
        number(key(j, "row"), cell.row);
    lookahead(key(j, "on"), c, cell.column);
}

static void write_row(Json *j, const Construction *c, RowId row) {
    const Table *table = c->table;
    Arena *scratch = Arena_new(j->arena);
    Range entries = Table_row(table, row);
    Indices places = {0};
    FOR_RANGE (id, entries)
        PUSH(scratch, places,
             table->entries.at[id].kind == ACTION_GOTO || table->entries.at[id].struck
                 ? NONE
                 : table->position[table->entries.at[id].column]);
    Groups cells = Groups_make(scratch, places.at, places.count, table->columns.count);
    for (uint32_t place = 0; place < table->columns.count; place++) {
        Indices cell = Groups_at(cells, place);
        if (cell.count == 0)
            continue;
        FOR_EACH (EntryId, entry, cell)
            *entry += entries.first;
        Table_sort(table, &cell);
        begin(on_new_line(j), "{");
        write_place(j, c, (Cell){row, table->columns.at[place]});
        begin(key(j, "actions"), "[");
        FOR_EACH (const EntryId, entry, cell)
            string(j, action_code(scratch, Table_action(table, *entry)));
        end(j, "]}");
    }
    Arena_free(scratch);
}

static void write_parse(Json *j, const Parse *parse) {
    static const char *const OUTCOMES[] = {"accepted", "rejected", "conflict", "loop"};
    begin(on_new_line(j), "{");
    names(key(j, "input"), parse->request.sentence.at, parse->request.sentence.count);
    string(key(j, "outcome"), OUTCOMES[parse->outcome]);
    number(key(j, "consumed"), LAST(parse->moves).position);
    begin(key(j, "moves"), "[");
    FOR_EACH (const Move, move, parse->moves) {
        if (move->kind == MOVE_SHIFT || move->kind == MOVE_REDUCE || move->kind == MOVE_PREDICT)
            string(j, action_code(j->arena, Table_action(parse->c->table, move->entry)));
        else if (move->kind == MOVE_MATCH || move->kind == MOVE_ACCEPT)
            string(j, move->kind == MOVE_MATCH ? "match" : "acc");
    }
    end(j, "]");
    numbers(key(j, "output"), Parse_output(j->arena, parse, parse->moves.count - 1));
    end(j, "}");
}

static void write_sentence(Json *j, const Parse *parse) {
    if (parse)
        names(j, parse->request.sentence.at, parse->request.sentence.count);
    else
        raw(j, "null");
}

static void write_explanation(Json *j, Arena *scratch, const Explanation *x) {
    begin(on_new_line(j), "{");
    write_place(j, x->c, x->cell);
    raw(key(j, "resolved_by"),
        x->cure ? Text_format(scratch, "\"%s\"", Method_key(x->cure->method)) : "null");
    begin(key(j, "examples"), "{");
    FOR_EACH (const Example, example, x->examples)
        write_sentence(key(j, action_code(scratch, Table_action(x->c->table, example->entry))),
                       example->parse);
    end(j, "}");
    if (x->ambiguous) {
        begin(key(j, "ambiguity"), "{");
        write_sentence(key(j, "sentence"), x->readings[0].parse);
        begin(key(j, "derivations"), "[");
        for (int side = 0; side < 2; side++)
            numbers(j, Tree_derivation(scratch, &x->readings[side].parse->tree, LEFTMOST));
        end(j, "]}");
    } else {
        raw(key(j, "ambiguity"), "null");
    }
    end(j, "}");
}

static Stop write_explanations(Json *j, const Construction *c) {
    Stop stop = STOP_NONE;
    begin(key(on_new_line(j), "explanations"), "[");
    for (uint32_t i = 0; i < c->table->conflicts.count && stop == STOP_NONE; i++) {
        Arena *scratch = Arena_new(j->arena);
        const Explanation *x =
            Lesson_explain(scratch, j->lesson, c, c->table->conflicts.at[i], &stop);
        if (x)
            write_explanation(j, scratch, x);
        Arena_free(scratch);
    }
    end(j, "]");
    return stop;
}

static Stop write_result(Json *j, const Task *task) {
    const Construction *c = task->c;
    begin(on_new_line(j), "{");
    string(key(j, "method"), Method_key(c->method));
    if (c->first)
        write_sets(j, c, "first", &c->first->passes);
    if (c->follow) {
        write_sets(j, c, "follow", c->follow);
        write_passes(j, c);
    }
    if (c->automaton) {
        begin(key(on_new_line(j), "states"), "[");
        FOR_EACH (const State, state, c->automaton->states)
            write_state(j, c, state);
        end(j, "]");
    }
    begin(key(on_new_line(j), "cells"), "[");
    for (RowId row = 0; row < Table_row_count(c->table); row++)
        write_row(j, c, row);
    end(j, "]");
    number(key(on_new_line(j), "conflicts"), c->table->conflicts.count);
    begin(key(j, "parses"), "[");
    FOR_EACH (const Parse *, parse, task->parses)
        write_parse(j, *parse);
    end(j, "]");
    Stop stop = j->export->report->conflicts ? write_explanations(j, c) : STOP_NONE;
    end(j, "}");
    return stop;
}

static void write_classes(Json *j, const Classes *classes) {
    static const char *const ANSWERS[] = {"null", "false", "true"};
    begin(key(on_new_line(j), "classes"), "{");
    for (uint32_t i = 0; i < CLASS_COUNT; i++) {
        const ClassVerdict *verdict = &classes->verdicts[i];
        bool is_strong =
            verdict->method.family == FAMILY_LL && verdict->method.k > 1 && !verdict->full_ll;
        raw(key(j, Text_format(j->arena, "%s%s", is_strong ? "strong " : "",
                               Method_name(verdict->method))),
            ANSWERS[verdict->answer]);
    }
    end(j, "}");
}

static void write_marks(Json *j, const Marks *marks) {
    begin(on_new_line(j), "{");
    string(key(j, "file"), marks->file);
    raw(key(j, "correct"), marks->answer && marks->mistakes.count == 0 ? "true" : "false");
    if (!marks->answer)
        string(key(j, "error"), marks->diagnostics.list.at[0].message);
    begin(key(j, "mistakes"), "[");
    FOR_EACH (const Mistake, mistake, marks->mistakes) {
        MistakeText text = Report_mistake(&j->export->v, marks, mistake);
        begin(on_new_line(j), "{");
        string(key(j, "row"), Line_text(j->arena, text.row));
        string(key(j, "on"), Line_text(j->arena, text.column));
        string(key(j, "found"), Line_text(j->arena, text.found));
        string(key(j, "expected"), Line_text(j->arena, text.expected));
        string(key(j, "why"), Line_text(j->arena, text.why));
        end(j, "}");
    }
    end(j, "]}");
}

Stop Json_export(const Export *export) {
    const Report *report = export->report;
    Stop stop = STOP_NONE;
    Lesson *lesson = Lesson_by_symbol(export->v.arena, report->lesson, &stop);
    if (!lesson)
        return stop;
    Json json = {export, export->out, export->v.arena, lesson, lesson->g, false};
    Json *j = &json;
    begin(j, "{");
    number(key(j, "format"), 1);
    write_grammar(j);
    write_warnings(j, &lesson->warnings);
    begin(key(on_new_line(j), "results"), "[");
    for (uint32_t index = report->tasks.first; index < report->tasks.end && stop == STOP_NONE;
         index++)
        stop = write_result(j, lesson->tasks.at[index]);
    end(j, "]");
    if (report->classes)
        write_classes(j, lesson->classes);
    if (report->marks.count > 0) {
        begin(key(on_new_line(j), "checks"), "[");
        FOR_EACH (const Marks, marks, report->marks)
            write_marks(j, marks);
        end(j, "]");
    }
    end(j, "}\n");
    return stop;
}

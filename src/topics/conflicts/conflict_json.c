/* The explanations of a table's conflicts as JSON. */
#include "topics/tools.h"

#include "topics/table/table_json.h"

static void write_sentence(Json *j, const Parse *parse) {
    if (parse)
        Json_names(j, parse->request.sentence.at, parse->request.sentence.count);
    else
        Json_raw(j, "null");
}

static void write_explanation(Json *j, Arena *scratch, const Explanation *x) {
    Json_begin(Json_on_new_line(j), "{");
    TableJson_place(j, x->c, x->cell);
    Json_raw(Json_key(j, "resolved_by"),
             x->cure ? Text_format(scratch, "\"%s\"", x->cure->method->key) : "null");
    Json_begin(Json_key(j, "examples"), "{");
    FOR_EACH (const Example, example, x->examples)
        write_sentence(
            Json_key(j, TableJson_action(scratch, Table_action(x->c->table, example->entry))),
            example->parse);
    Json_end(j, "}");
    if (x->ambiguous) {
        Json_begin(Json_key(j, "ambiguity"), "{");
        write_sentence(Json_key(j, "sentence"), x->readings[0].parse);
        Json_begin(Json_key(j, "derivations"), "[");
        for (int side = 0; side < 2; side++)
            Json_numbers(j, Tree_derivation(scratch, &x->readings[side].parse->tree, LEFTMOST));
        Json_end(j, "]}");
    } else {
        Json_raw(Json_key(j, "ambiguity"), "null");
    }
    Json_end(j, "}");
}

Stop ConflictJson_write(Json *j, const View *v) {
    const Construction *c = v->c;
    Stop stop = STOP_NONE;
    Json_begin(Json_key(Json_on_new_line(j), "explanations"), "[");
    for (uint32_t i = 0; i < c->table->conflicts.count && stop == STOP_NONE; i++) {
        Arena *scratch = Arena_new(j->arena);
        const Explanation *x =
            Cure_explain(scratch, v->lesson->catalog, c, c->table->conflicts.at[i], &stop);
        if (x)
            write_explanation(j, scratch, x);
        Arena_free(scratch);
    }
    Json_end(j, "]");
    return stop;
}

/* The automata and the parse trees of all tasks, in one Graphviz graph. */
#include "export/writers.h"

#include "model/lr/lr_construction.h"
#include "present/automaton_kind.h"
#include "present/lesson/reason.h"
#include "present/show.h"
#include "topics/tools.h"

/* For a label in angle brackets. Graphviz reads backslashes even there. */
static void write_label(const Export *export, Line line) {
    FOR_EACH (const Span, span, line) {
        for (const char *at = span->text; *at; at++) {
            if (*at == '&' || *at == '<' || *at == '>' || *at == '"' || *at == '[' || *at == ']')
                fprintf(export->out, "&#%d;", *at);
            else if (*at == '\\')
                fputs("\\\\", export->out);
            else
                fputc(*at, export->out);
        }
    }
}

static void begin_cluster(const Export *export, const char *name, Line title) {
    fprintf(export->out, "  subgraph cluster_%s {\n    label=<", name);
    write_label(export, title);
    fputs(">;\n", export->out);
}

static void write_items(const Export *export, const View *v, Range items, const char *colour) {
    if (items.first == items.end)
        return;
    fprintf(export->out, "\n      <tr><td align=\"left\" bgcolor=\"%s\">", colour);
    FOR_RANGE (item, items) {
        write_label(export, v->c->method->automaton->item(v, Lr_of(v->c)->automaton, item));
        fputs("<br align=\"left\"/>", export->out);
    }
    fputs("</td></tr>", export->out);
}

/* `conflict` walks through the table's conflicts, which come row by row. */
static void write_state(const Export *export, const View *v, const char *name, StateId id,
                        uint32_t *conflict) {
    const Automaton *a = Lr_of(v->c)->automaton;
    const Table *table = v->c->table;
    const State *state = &a->states.at[id];
    fprintf(export->out,
            "    %s_%u [label=<<table border=\"0\" cellborder=\"1\" cellspacing=\"0\">\n      "
            "<tr><td><b>",
            name, id);
    write_label(export, v->c->method->automaton->state(v, a, id));
    fputs("</b></td></tr>", export->out);
    write_items(export, v, (Range){state->items.first, state->kernel_end}, "white");
    write_items(export, v, (Range){state->kernel_end, state->items.end}, "gray92");
    for (; *conflict < table->conflicts.count && table->conflicts.at[*conflict].row == id;
         (*conflict)++) {
        fputs("\n      <tr><td bgcolor=\"mistyrose\"><font color=\"darkred\">", export->out);
        write_label(export,
                    SAY(v, _("Conflict: {1}"), Show_conflict(v, table->conflicts.at[*conflict])));
        fputs("</font></td></tr>", export->out);
    }
    fputs("</table>>];\n", export->out);
    FOR_RANGE (edge, state->edges) {
        fprintf(export->out, "    %s_%u -> %s_%u [label=< ", name, id, name,
                a->edges.at[edge].target);
        write_label(export, Show_symbol(v, a->edges.at[edge].symbol));
        fputs(" >];\n", export->out);
    }
}

static void write_automaton(const Export *export, const View *v, const char *name) {
    begin_cluster(export, name, Show_method(v, v->c->method));
    const Automaton *a = Lr_of(v->c)->automaton;
    uint32_t conflict = 0;
    for (StateId state = 0; a && state < a->states.count; state++) {
        View scratch = View_in(*v, Arena_new(v->arena));
        write_state(export, &scratch, name, state, &conflict);
        Arena_free(scratch.arena);
        Export_check(export);
    }
    fputs("  }\n", export->out);
}

static void write_machine(const Export *export, const View *v, const char *name, const Machine *m) {
    begin_cluster(export, name, Show_method(v, v->c->method));
    for (MachineStateId state = 0; state < m->names.count; state++) {
        fprintf(export->out, "    %s_%u [shape=%s, width=0.4, label=<", name, state,
                Machine_accepts(m, state) ? "doublecircle" : "circle");
        write_label(export, Show_text(v, m->names.at[state]));
        fputs(">];\n", export->out);
    }
    fprintf(export->out, "    %s_start [shape=point];\n    %s_start -> %s_%u;\n", name, name, name,
            m->start);
    FOR_EACH (const Arc, arc, m->arcs) {
        fprintf(export->out, "    %s_%u -> %s_%u [label=< ", name, arc->from, name, arc->to);
        write_label(export, arc->on == NONE ? Show_empty(v) : Show_text(v, m->letters.at[arc->on]));
        fputs(" >];\n", export->out);
    }
    fputs("  }\n", export->out);
}

static void write_node(const Export *export, const char *node, Line label) {
    fprintf(export->out, "    %s [ordering=out, margin=0.04, label=<", node);
    write_label(export, label);
    fputs(">];\n", export->out);
}

/* Writes a node with the edges to its children, and adds it to `leaves` if it has none. */
static void write_family(const Export *export, const View *v, const char *name, const Tree *tree,
                         NodeId id, Strings *leaves) {
    const Node *node = &tree->nodes.at[id];
    const char *own = Text_format(v->arena, "%s_%u", name, id);
    write_node(export, own, Show_symbol(v, node->symbol));
    for (NodeId child = node->first_child; child != NONE;
         child = tree->nodes.at[child].next_sibling)
        fprintf(export->out, "    %s -> %s_%u [dir=none];\n", own, name, child);
    if (node->production == NONE) {
        PUSH(v->arena, *leaves, own);
    } else if (node->first_child == NONE) {
        PUSH(v->arena, *leaves, Text_format(v->arena, "%s_empty", own));
        write_node(export, LAST(*leaves), Show_empty(v));
        fprintf(export->out, "    %s -> %s [dir=none];\n", own, LAST(*leaves));
    }
}

/* Graphviz keeps an order only within a rank, so the leaves are chained on one. */
static void write_leaf_order(const Export *export, Strings leaves) {
    fputs("    {rank=same;\n", export->out);
    for (uint32_t i = 1; i < leaves.count; i++)
        fprintf(export->out, "      %s -> %s [style=invis];\n", leaves.at[i - 1], leaves.at[i]);
    fputs("    }\n", export->out);
}

/* The title stands over the first root that is no leaf. Its cluster holds no more than that, since
 * Graphviz reorders leaves within a cluster. */
static void write_title(const Export *export, const char *name, Line title, const Tree *tree,
                        Indices roots) {
    begin_cluster(export, name, title);
    const NodeId *root = roots.at;
    while (root < roots.at + roots.count && tree->nodes.at[*root].production == NONE)
        root++;
    if (root < roots.at + roots.count)
        fprintf(export->out, "    peripheries=0;\n    %s_%u;\n  }\n", name, *root);
    else
        fprintf(export->out, "    peripheries=0;\n    title_%s [label=\"\"];\n  }\n", name);
}

/* Draws the trees under these roots side by side. */
static void write_trees(const Export *export, const View *v, const char *name, Line title,
                        Tree tree, Indices roots) {
    Strings leaves = {0};
    fprintf(export->out, "  subgraph %s {\n", name);
    FOR_EACH (const NodeId, root, roots) {
        tree.root = *root;
        Indices order = Tree_walk(v->arena, &tree, LEFTMOST);
        FOR_EACH (const NodeId, node, order)
            write_family(export, v, name, &tree, *node, &leaves);
    }
    write_leaf_order(export, leaves);
    fputs("  }\n", export->out);
    write_title(export, name, title, &tree, roots);
}

/* Of a parse that did not accept, all that it had built. */
static void write_parse(const Export *export, const View *v, const char *name, const Parse *parse) {
    Line title = SAY(v, "{1}: {2}", Show_method(v, v->c->method), Reason_outcome(v, parse));
    View own = View_of_grammar(*v, parse->tree.g);
    write_trees(export, &own, name, title, parse->tree, Tree_roots(v->arena, &parse->tree));
    for (uint32_t i = 1; i < parse->trees.list.count; i++) {
        Tree tree = parse->trees.list.at[i];
        write_trees(export, v, Text_format(v->arena, "%sn%u", name, i + 1),
                    Show_count(v, _("Tree {1}"), i + 1), tree, (Indices){&tree.root, 1, 0});
    }
}

Stop Dot_export(const Export *export) {
    const Lesson *lesson = export->report->lesson;
    fputs("digraph lrtutor {\n  labelloc=t;\n  label=<", export->out);
    write_label(export, Show_text(&export->v, lesson->title));
    fputs(" >;\n  node [shape=plaintext, margin=0, width=0, height=0];\n", export->out);
    FOR_RANGE (index, export->report->tasks) {
        const Task *task = lesson->tasks.at[index];
        View v = View_of(export->v, task->c);
        if (MachineReport_result(task->c)) {
            write_machine(export, &v, Text_format(v.arena, "t%u", index + 1),
                          MachineReport_result(task->c));
            continue;
        }
        if (Lr_of(task->c)->automaton)
            write_automaton(export, &v, Text_format(v.arena, "t%u", index + 1));
        for (uint32_t i = 0; i < task->parses.count; i++)
            write_parse(export, &v, Text_format(v.arena, "t%up%u", index + 1, i + 1),
                        task->parses.at[i]);
        if (!Lr_of(task->c)->automaton && task->parses.count == 0)
            Diagnostics_warn(export->diagnostics, (Place){.file = lesson->path},
                             _("Give it a sentence with --input, and its tree is drawn."),
                             _("the %s task has nothing to draw, and is passed over"),
                             Method_title(task->method));
    }
    fputs("}\n", export->out);
    return STOP_NONE;
}

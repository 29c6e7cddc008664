/* Trees and automata in TikZ. */
#include "export/tex.h"

enum { MOST_STATES = 40, PAGE_POINTS = 440, PAGE_HEIGHT_POINTS = 600, LARGEST_POINTS = 12000 };

/* A picture that is too large is shrunk to the page. Sizes are in points. */
static void begin_picture(FILE *out, double width, double height, double share) {
    double room = PAGE_POINTS * share;
    if (width > room && width / room > height / PAGE_HEIGHT_POINTS)
        fprintf(out, "\\resizebox{%d.%02d\\linewidth}{!}{", (int)share, (int)(share * 100) % 100);
    else if (height > PAGE_HEIGHT_POINTS)
        fputs("\\resizebox{!}{0.85\\textheight}{", out);
    else
        fputc('{', out);
    fputs("\\begin{tikzpicture}[x=1pt, y=-1pt, >=stealth, baseline=(current bounding box.north)]\n",
          out);
}

static void end_picture(FILE *out) {
    fputs("\\end{tikzpicture}}", out);
}

static void write_tree(FILE *out, const TreePicture *tree, Line caption, double share) {
    enum { LEVEL = 26 };
    uint32_t columns = tree->spots.at[0].width;
    uint32_t column = MAX(1, MIN(8, LARGEST_POINTS / columns));
    begin_picture(out, MAX(columns, Line_width(caption)) * column,
                  (LAST(tree->spots).depth + 1) * LEVEL, share);
    if (caption.count > 0) {
        fprintf(out, "\\node at (%u, -%d) {", tree->spots.at[0].middle * column, LEVEL);
        Tex_line(out, caption);
        fputs("};\n", out);
    }
    for (uint32_t i = 0; i < tree->spots.count; i++) {
        const Spot *spot = &tree->spots.at[i];
        fprintf(out, "\\node[inner sep=2pt] (n%u) at (%u, %u) {", i, spot->middle * column,
                spot->depth * LEVEL);
        Tex_line(out, spot->label);
        fputs("};\n", out);
        if (spot->parent != NONE)
            fprintf(out, "\\draw%s (n%u) -- (n%u);\n", spot->skips ? "[dotted]" : "", spot->parent,
                    i);
    }
    end_picture(out);
}

void Tex_trees(FILE *out, const Block *block) {
    fputs("\\begin{center}\n", out);
    for (uint32_t i = 0; i < block->number; i++) {
        fputs(i > 0 ? "\\qquad\n" : "", out);
        write_tree(out, &block->trees[i], block->captions[i], block->number > 1 ? 0.45 : 1.0);
    }
    fputs("\n\\end{center}\n", out);
}

typedef struct {
    uint32_t layer; /* the length of its shortest prefix */
    uint32_t rank;  /* from the top */
} Seat;

/* The edges on which the states were found make a tree, whose leaves get a rank each. */
static Seat *seat_states(Arena *arena, const Automaton *a, Seat *extent) {
    Seat *seats = NEW_ARRAY(arena, Seat, a->states.count);
    uint32_t *leaves = NEW_ARRAY(arena, uint32_t, a->states.count);
    uint32_t *taken = NEW_ARRAY(arena, uint32_t, a->states.count);
    for (StateId state = a->states.count; state-- > 1;) {
        leaves[state] = MAX(leaves[state], 1);
        leaves[a->states.at[state].parent] += leaves[state];
    }
    *extent = (Seat){0, leaves[0]};
    for (StateId state = 1; state < a->states.count; state++) {
        StateId parent = a->states.at[state].parent;
        seats[state] = (Seat){seats[parent].layer + 1, seats[parent].rank + taken[parent]};
        taken[parent] += leaves[state];
        extent->layer = MAX(extent->layer, seats[state].layer);
    }
    return seats;
}

static const char *route_of(const Automaton *a, StateId from, StateId to) {
    if (from == to)
        return "loop, out=110, in=70, looseness=6";
    return a->states.at[to].parent == from ? "" : "bend left=22, gray";
}

static bool has_conflict(const Table *table, StateId state) {
    FOR_EACH (const Cell, cell, table->conflicts)
        if (cell->row == state)
            return true;
    return false;
}

bool Tex_automaton(FILE *out, const View *v) {
    enum { ACROSS = 84, DOWN = 54 };
    const Automaton *a = v->c->automaton;
    if (a->states.count > MOST_STATES)
        return false;
    Seat extent;
    const Seat *seats = seat_states(v->arena, a, &extent);
    fputs("\\begin{center}\n", out);
    begin_picture(out, (extent.layer + 1) * ACROSS, extent.rank * DOWN, 1.0);
    for (StateId state = 0; state < a->states.count; state++) {
        fprintf(out,
                "\\node[draw, circle, inner sep=1pt, minimum size=22pt%s%s] (s%u) at (%u, %u) {",
                has_conflict(v->c->table, state) ? ", very thick, red" : "",
                state == Automaton_goto(a, 0, v->g->start) ? ", double" : "", state,
                seats[state].layer * ACROSS, seats[state].rank * DOWN);
        Tex_line(out, Show_state(v, a, state));
        fputs("};\n", out);
    }
    for (StateId state = 0; state < a->states.count; state++) {
        FOR_RANGE (edge, a->states.at[state].edges) {
            StateId target = a->edges.at[edge].target;
            fprintf(out,
                    "\\draw[->] (s%u) edge[%s] node[black, fill=white, inner sep=1pt, pos=%s] "
                    "{\\small ",
                    state, route_of(a, state, target),
                    a->states.at[target].parent == state || target == state ? "0.5" : "0.22");
            Tex_line(out, Show_symbol(v, a->edges.at[edge].symbol));
            fprintf(out, "} (s%u);\n", target);
        }
    }
    end_picture(out);
    fputs("\n\\end{center}\n", out);
    return true;
}

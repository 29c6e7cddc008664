#include "export/tex_picture.h"

#include "export/tex_line.h"
#include "present/show.h"
#include "topics/automaton/show_state.h"

enum { MOST_RANKS = 48, PAGE_POINTS = 440, PAGE_HEIGHT_POINTS = 600, LARGEST_POINTS = 12000 };

/* A picture that is too large is shrunk to the page. Sizes are in points. */
static void begin_picture(FILE *out, double width, double height, double share) {
    double room = PAGE_POINTS * share;
    if (width > room && width / room > height / PAGE_HEIGHT_POINTS)
        fprintf(out, "\\resizebox{%d.%02d\\linewidth}{!}{", (int)share, (int)(share * 100) % 100);
    else if (height > PAGE_HEIGHT_POINTS)
        fputs("\\resizebox*{!}{0.85\\textheight}{", out);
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

enum { ACROSS = 62, DOWN = 26 };

typedef struct {
    uint32_t layer; /* the length of its shortest prefix */
    uint32_t rank;  /* from the top */
} Seat;

/* By state: the ranks that it takes up with all that was first reached through it. */
static uint32_t *count_ranks(Arena *arena, const Automaton *a) {
    uint32_t *ranks = NEW_ARRAY(arena, uint32_t, a->states.count);
    for (StateId state = a->states.count; state-- > 0;) {
        FOR_RANGE (edge, a->states.at[state].edges) {
            StateId target = a->edges.at[edge].target;
            ranks[state] += a->states.at[target].parent == state ? ranks[target] : 1;
        }
        ranks[state] = MAX(ranks[state], 1);
    }
    return ranks;
}

static bool has_conflict(const Table *table, StateId state) {
    FOR_EACH (const Cell, cell, table->conflicts)
        if (cell->row == state)
            return true;
    return false;
}

static void write_state(FILE *out, const View *v, StateId state, Seat seat, bool is_circled) {
    const Automaton *a = v->c->automaton;
    fputs(is_circled ? "\\node[draw, circle, inner sep=1pt, minimum size=21pt" : "\\node[gray",
          out);
    fputs(is_circled && has_conflict(v->c->table, state) ? ", very thick, red" : "", out);
    fputs(is_circled && state == Automaton_goto(a, 0, v->g->start) ? ", double" : "", out);
    fprintf(out, "] (s%u_%u) at (%u, %u) {", seat.layer, seat.rank, seat.layer * ACROSS,
            seat.rank * DOWN);
    Tex_line(out, Show_state(v, a, state));
    fputs("};\n", out);
}

static void write_edge(FILE *out, const View *v, SymbolId symbol, Seat from, Seat to) {
    fprintf(out, "\\draw[->] (s%u_%u) %s node[above, inner sep=1.5pt, pos=%s] {\\small ",
            from.layer, from.rank, from.rank == to.rank ? "--" : "|-",
            from.rank == to.rank ? "0.5" : "0.78");
    Tex_line(out, Show_symbol(v, symbol));
    fprintf(out, "} (s%u_%u);\n", to.layer, to.rank);
}

/* The edges on which the states were found make a tree. Any other edge ends at the bare name of
 * its state, as in the textbooks, so that no two lines cross. */
bool Tex_automaton(FILE *out, const View *v) {
    const Automaton *a = v->c->automaton;
    const uint32_t *ranks = count_ranks(v->arena, a);
    uint32_t layers = Automaton_prefix(v->arena, a, a->states.count - 1).count + 2;
    if (ranks[0] > MOST_RANKS || layers > MOST_RANKS / 2)
        return false;
    Seat *seats = NEW_ARRAY(v->arena, Seat, a->states.count);
    fputs("\\begin{center}\n", out);
    begin_picture(out, layers * ACROSS, ranks[0] * DOWN, 1.0);
    write_state(out, v, 0, seats[0], true);
    for (StateId state = 0; state < a->states.count; state++) {
        Seat next = {seats[state].layer + 1, seats[state].rank};
        FOR_RANGE (id, a->states.at[state].edges) {
            Edge edge = a->edges.at[id];
            bool finds_it = a->states.at[edge.target].parent == state;
            seats[edge.target] = finds_it ? next : seats[edge.target];
            write_state(out, v, edge.target, next, finds_it);
            write_edge(out, v, edge.symbol, seats[state], next);
            next.rank += finds_it ? ranks[edge.target] : 1;
        }
    }
    end_picture(out);
    fputs("\n\\end{center}\n", out);
    return true;
}

#include "present/lesson/piece_filter.h"

/* A block belongs to the phase of its view, unless it names a piece of its own. */
static const char *piece_of(const View *v, const Block *block) {
    if (block->piece)
        return block->piece;
    if (block->kind == BLOCK_DIAGRAM)
        return "automaton";
    if (block->kind == BLOCK_TREES)
        return "tree";
    return v->at.phase && v->at.phase->piece ? v->at.phase->piece : "";
}

bool PieceFilter_wants(Strings pieces, const char *piece) {
    FOR_EACH (const char *, wanted, pieces)
        if (piece && Text_equal(*wanted, piece))
            return true;
    return pieces.count == 0;
}

static void put(Document *document, const View *v, const Block *block) {
    const PieceFilter *filter = (const PieceFilter *)document;
    bool is_alone = filter->pieces.count == 1 && !filter->names_tasks;
    bool passes =
        block->kind != BLOCK_TITLE && PieceFilter_wants(filter->pieces, piece_of(v, block));
    if (block->kind == BLOCK_HEADING)
        passes = filter->names_tasks;
    if (block->kind == BLOCK_SUBHEADING && is_alone)
        passes = false;
    Block wanted = *block;
    wanted.is_wanted = true;
    if (passes)
        filter->inner->put(filter->inner, v, &wanted);
}

PieceFilter PieceFilter_make(Document *inner, Strings pieces, bool names_tasks) {
    return (PieceFilter){{put}, inner, pieces, names_tasks};
}

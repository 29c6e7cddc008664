/* A document is a stream of blocks. Each format, and the screen's pager, takes them one by one. */
#ifndef LRTUTOR_PRESENT_DOCUMENT_H
#define LRTUTOR_PRESENT_DOCUMENT_H

#include "present/tree_picture.h"

typedef enum {
    BLOCK_TITLE,
    BLOCK_HEADING,
    BLOCK_SUBHEADING,
    BLOCK_TEXT,
    BLOCK_ITEM, /* of a list: numbered, or with `number` 0 not */
    BLOCK_SHEET,
    BLOCK_TREES,
    BLOCK_DIAGRAM, /* a format that has only characters draws it only if `is_wanted` */
    BLOCK_ROOM,    /* to write in: `number` lines */
} BlockKind;

typedef struct {
    BlockKind kind;
    Line line;
    uint32_t number;
    Sheet *sheet;
    const TreePicture *trees; /* `number` of them, side by side */
    Line captions[2];
    /* Draws a diagram. Its figure is empty if there is too much to draw. */
    Figure (*draw)(const View *v, Drawing drawing);
    bool is_wanted;    /* the user has asked for this very piece */
    const char *piece; /* as --only names it, where that is not the key of its phase */
} Block;

/* The first member of each writer. */
typedef struct Document {
    void (*put)(Document *document, const View *v, const Block *block);
} Document;

static inline void Document_line(Document *d, const View *v, BlockKind kind, Line line) {
    d->put(d, v, &(Block){.kind = kind, .line = line});
}

static inline void Document_text(Document *d, const View *v, Line line) {
    Document_line(d, v, BLOCK_TEXT, line);
}

static inline void Document_sheet(Document *d, const View *v, Sheet *sheet) {
    d->put(d, v, &(Block){.kind = BLOCK_SHEET, .sheet = sheet});
}

static inline void Document_titled_sheet(Document *d, const View *v, Sheet *sheet) {
    Document_line(d, v, BLOCK_SUBHEADING, sheet->title);
    Document_sheet(d, v, sheet);
}

/* Writes a titled sheet that --only knows by a name of its own. */
static inline void Document_piece(Document *d, const View *v, const char *piece, Sheet *sheet) {
    d->put(d, v, &(Block){.kind = BLOCK_SUBHEADING, .line = sheet->title, .piece = piece});
    d->put(d, v, &(Block){.kind = BLOCK_SHEET, .sheet = sheet, .piece = piece});
}

static inline void Document_item(Document *d, const View *v, Line line) {
    Document_line(d, v, BLOCK_ITEM, line);
}

static inline bool Block_is_heading(const Block *block) {
    return block->kind == BLOCK_TITLE || block->kind == BLOCK_HEADING ||
           block->kind == BLOCK_SUBHEADING;
}

/* True if all that it holds is its line. */
static inline bool Block_is_line(const Block *block) {
    return Block_is_heading(block) || block->kind == BLOCK_TEXT || block->kind == BLOCK_ITEM;
}

#endif

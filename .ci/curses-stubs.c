/* Stands in for ncurses in a build that is only asked to print. A call of any function aborts. */
#include <stdlib.h>

#define STUB(name)                                                                                 \
    void name(void);                                                                               \
    void name(void) {                                                                              \
        abort();                                                                                   \
    }

int COLORS;
int COLS;
int LINES;
struct term *cur_term;
struct window *curscr;
struct window *stdscr;

STUB(cbreak)
STUB(clearok)
STUB(curs_set)
STUB(define_key)
STUB(del_curterm)
STUB(delscreen)
STUB(endwin)
STUB(getmouse)
STUB(has_colors)
STUB(init_pair)
STUB(keypad)
STUB(mouseinterval)
STUB(mousemask)
STUB(newterm)
STUB(noecho)
STUB(set_escdelay)
STUB(setupterm)
STUB(start_color)
STUB(tigetstr)
STUB(unget_wch)
STUB(use_default_colors)
STUB(waddnstr)
STUB(wattrset)
STUB(wbkgd)
STUB(werase)
STUB(wget_wch)
STUB(wgetch)
STUB(whline)
STUB(wmove)
STUB(wrefresh)
STUB(wtimeout)

#include "tui/core/key.h"

/* Gives the choice among `count` after an arrow key, a page key, Home or End. */
uint32_t Key_moves_choice(Key key, uint32_t chosen, uint32_t count) {
    enum { PAGE = 10 };

    uint32_t by = key == UP_KEY || key == DOWN_KEY ? 1 : PAGE;
    if (key == HOME_KEY || key == END_KEY)
        by = count;
    if (key == UP_KEY || key == PAGE_UP_KEY || key == HOME_KEY)
        return chosen - MIN(chosen, by);
    return MIN(chosen + by, MAX(count, 1) - 1);
}

uint32_t Key_moves_step(Key key, uint32_t step, uint32_t count) {
    if (key == HOME_KEY || key == END_KEY)
        return key == HOME_KEY ? 0 : count - 1;
    if (key == RIGHT_KEY || key == ' ' || key == PAGE_DOWN_KEY)
        return MIN(step + 1, count - 1);
    return step - (step > 0);
}

#include "tui/terminal/rescue.h"

#include "base/base.h"

#include <curses.h>
#include <signal.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

static const int FATAL_SIGNALS[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};

enum { LONGEST_FAREWELL = 256, HANDLER_STACK = 1 << 16 };

/* A handler may not call ncurses, so all that it needs is laid out beforehand. */
static struct {
    int descriptor;
    bool has_modes;
    struct termios modes;
    char farewell[LONGEST_FAREWELL];
    size_t farewell_size;
    struct sigaction earlier[COUNT_OF(FATAL_SIGNALS)];
    char stack[HANDLER_STACK]; /* since the fault may be that the usual one is full */
} rescue;

void Rescue_note_modes(int descriptor) {
    rescue.descriptor = descriptor;
    rescue.has_modes = tcgetattr(descriptor, &rescue.modes) == 0;
}

void Rescue_disarm(void) {
    for (uint32_t i = 0; i < COUNT_OF(FATAL_SIGNALS); i++)
        sigaction(FATAL_SIGNALS[i], &rescue.earlier[i], NULL);
}

static void restore_and_die(int number) {
    if (rescue.has_modes)
        tcsetattr(rescue.descriptor, TCSANOW, &rescue.modes);
    ssize_t written = write(STDOUT_FILENO, rescue.farewell, rescue.farewell_size);
    (void)written;
    Rescue_disarm();
    raise(number);
}

/* Leaves out a sequence that the terminal lacks, and the delay that may end one. */
static void add_to_farewell(const char *sequence) {
    size_t size = sequence ? strcspn(sequence, "$") : 0;
    if (size == 0 || rescue.farewell_size + size > LONGEST_FAREWELL)
        return;
    memcpy(rescue.farewell + rescue.farewell_size, sequence, size);
    rescue.farewell_size += size;
}

void Rescue_arm(void) {
    /* These end the colours, the hidden cursor, the keypad's mode and the second screen. */
    static const char *const CAPABILITIES[] = {"sgr0", "cnorm", "rmkx", "rmcup"};
    rescue.farewell_size = 0;
    /* This ends the reports of pastes and of the mouse. */
    add_to_farewell("\033[?2004l\033[?1000l\033[?1006l");
    for (uint32_t i = 0; i < COUNT_OF(CAPABILITIES); i++)
        add_to_farewell(tigetstr(CAPABILITIES[i]));
    stack_t present;
    if (sigaltstack(NULL, &present) == 0 && (present.ss_flags & SS_DISABLE))
        sigaltstack(&(stack_t){.ss_sp = rescue.stack, .ss_size = sizeof rescue.stack}, NULL);
    struct sigaction action = {.sa_handler = restore_and_die, .sa_flags = SA_ONSTACK};
    for (uint32_t i = 0; i < COUNT_OF(FATAL_SIGNALS); i++)
        sigaction(FATAL_SIGNALS[i], &action, &rescue.earlier[i]);
}

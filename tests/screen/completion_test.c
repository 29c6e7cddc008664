#include "support/screen.h"
#include "support/shell.h"

TEST_NEEDING(zsh_completes, "zsh") {
    Shell_write(".zshrc", TEXT("fpath=(%s $fpath); autoload compinit; compinit -u; PS1='zsh> '\n",
                               Shell_quoted(SOURCE_FOLDER "/data/completions")));
    Screen_run("zsh");
    SEE("zsh>");
    Screen_tmux("send-keys 'lrtutor --cla' Tab '-m la' Tab sem Tab");
    SEE("lrtutor --classify -m lalr1 seminar3.g");
}

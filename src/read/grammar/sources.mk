src_liblrtutor_a_SOURCES += \
  %D%/arrows.c %D%/arrows.h %D%/checks.c %D%/choices.c %D%/choices.h %D%/chunks.c \
  %D%/directives.c %D%/empty_string.c %D%/exercise.h %D%/fit.h %D%/headers.c %D%/headers.h \
  %D%/lines.c %D%/long_names.c %D%/markup.c %D%/markup.h %D%/notes.c %D%/notes.h \
  %D%/productions.c %D%/reading.c %D%/reading.h %D%/rule_ends.c %D%/rule_head.c %D%/rule_head.h \
  %D%/rules.c %D%/signs.c %D%/signs.h %D%/stages.h %D%/symbols.c %D%/terminals.c

src_liblrtutor_a_SOURCES += \
  %D%/arrows.c %D%/arrows.h %D%/checks.c %D%/checks.h %D%/choices.c %D%/choices.h %D%/chunks.c \
  %D%/chunks.h %D%/directives.c %D%/directives.h %D%/empty_string.c %D%/empty_string.h \
  %D%/exercise.h %D%/fit.h %D%/headers.c %D%/headers.h %D%/lines.c %D%/lines.h %D%/long_names.c \
  %D%/long_names.h %D%/markup.c %D%/markup.h %D%/notes.c %D%/notes.h %D%/productions.c \
  %D%/productions.h %D%/reading.c %D%/reading.h %D%/rule_ends.c %D%/rule_ends.h %D%/rule_head.c \
  %D%/rule_head.h %D%/rules.c %D%/rules.h %D%/signs.c %D%/signs.h %D%/symbols.c %D%/symbols.h \
  %D%/terminals.c %D%/terminals.h

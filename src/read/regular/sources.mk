src_liblrtutor_a_SOURCES += \
  %D%/characters.c %D%/characters.h %D%/machine_text.c %D%/machine_text.h %D%/pattern.c \
  %D%/pattern.h %D%/token_rules.c %D%/token_rules.h

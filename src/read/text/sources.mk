src_liblrtutor_a_SOURCES += \
  %D%/decode.c %D%/decode.h %D%/grid.c %D%/grid.h %D%/latex.c %D%/latex.h %D%/normalize.c \
  %D%/normalize.h %D%/phrase.c %D%/phrase.h %D%/spellings.c %D%/spellings.h

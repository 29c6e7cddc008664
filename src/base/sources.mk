src_liblrtutor_a_SOURCES += \
  %D%/agenda.c %D%/agenda.h %D%/arena.c %D%/arena.h %D%/base.h %D%/budget.c %D%/budget.h \
  %D%/diagnostics.c %D%/diagnostics.h %D%/file.c %D%/file.h %D%/heap.c %D%/heap.h %D%/natural.c \
  %D%/natural.h %D%/new_file.c %D%/new_file.h %D%/pages.c %D%/pages.h %D%/pool.c %D%/pool.h \
  %D%/random.h %D%/sets.c %D%/sets.h %D%/tex_signs.c %D%/tex_signs.h %D%/text.c %D%/text.h \
  %D%/translation.c %D%/translation.h %D%/vec.c %D%/vec.h

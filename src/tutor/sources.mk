src_liblrtutor_a_SOURCES += \
  %D%/catalog.c %D%/catalog.h %D%/comparison.c %D%/comparison.h %D%/fixed_states.c \
  %D%/fixed_states.h %D%/generator.c %D%/generator.h %D%/glossary.c %D%/glossary.h \
  %D%/grammar_walk.c %D%/grammar_walk.h %D%/lesson.c %D%/lesson.h %D%/library.c %D%/library.h \
  %D%/method.c %D%/method.h %D%/phase.h %D%/registry.c %D%/registry.h %D%/scanning.c \
  %D%/scanning.h %D%/shown.h %D%/skill.h %D%/task.c %D%/task.h

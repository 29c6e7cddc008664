src_liblrtutor_a_SOURCES += \
  %D%/grammar_tasks.c %D%/grammar_tasks.h %D%/grouping.c %D%/grouping.h %D%/language_report.c \
  %D%/own_answer.c %D%/own_answer.h

src_liblrtutor_a_SOURCES += \
  %D%/flaw_report.c %D%/flaw_report.h %D%/grammar_phase.c %D%/grammar_phase.h %D%/grammar_sheet.c \
  %D%/grammar_sheet.h %D%/obstacles.c %D%/production_fact.c %D%/production_fact.h %D%/rewriting.c

src_liblrtutor_a_SOURCES += \
  %D%/lr_advice.c %D%/lr_cause.c %D%/lr_conflict.c %D%/lr_conflict.h %D%/lr_entries.c \
  %D%/lr_entries.h %D%/lr_explaining.h %D%/lr_methods.c %D%/lr_methods.h %D%/lr_parse_phase.c \
  %D%/lr_skills.c %D%/lr_table_phase.c %D%/tables.h

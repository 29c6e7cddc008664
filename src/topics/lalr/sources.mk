src_liblrtutor_a_SOURCES += \
  %D%/lalr_method.c %D%/lalr_skills.c %D%/lookahead_phase.c %D%/merge_phase.c %D%/tables.h

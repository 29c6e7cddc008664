src_liblrtutor_a_SOURCES += \
  %D%/first_phase.c %D%/follow_phase.c %D%/mistaken_sets.c %D%/mistaken_sets.h %D%/set_facts.c \
  %D%/set_facts.h %D%/set_json.c %D%/set_json.h %D%/set_reason.c %D%/set_reason.h \
  %D%/set_sheet.c %D%/set_sheet.h %D%/set_skills.c %D%/set_skills.h %D%/tables.h

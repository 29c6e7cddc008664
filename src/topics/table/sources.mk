src_liblrtutor_a_SOURCES += \
  %D%/entry_reason.c %D%/entry_reason.h %D%/show_action.c %D%/show_action.h %D%/table_check.c \
  %D%/table_check.h %D%/table_facts.c %D%/table_facts.h %D%/table_json.c %D%/table_json.h \
  %D%/table_kind.h %D%/table_marks.h %D%/table_mistakes.c %D%/table_mistakes.h %D%/table_phase.c \
  %D%/table_phase.h %D%/table_sheet.c %D%/table_sheet.h %D%/table_skills.c %D%/table_skills.h \
  %D%/verdict.c %D%/verdict.h

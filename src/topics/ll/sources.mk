src_liblrtutor_a_SOURCES += \
  %D%/context_fact.c %D%/context_phase.c %D%/context_sheet.c %D%/ll_conflict.c %D%/ll_conflict.h \
  %D%/ll_entries.c %D%/ll_entries.h %D%/ll_methods.c %D%/ll_parse_phase.c %D%/ll_table_phase.c \
  %D%/select_phase.c %D%/select_sheet.c %D%/sheets.h %D%/tables.h

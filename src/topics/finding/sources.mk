src_liblrtutor_a_SOURCES += \
  %D%/finders.h %D%/item_finding.c %D%/set_finding.c %D%/table_finding.c %D%/trace_finding.c

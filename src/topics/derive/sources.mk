src_liblrtutor_a_SOURCES += \
  %D%/derivation_sheet.c %D%/derivation_sheet.h %D%/derive_method.c %D%/derive_method.h \
  %D%/derived_step.c %D%/derived_step.h %D%/phrase_sheet.c %D%/phrase_sheet.h %D%/tree_phase.c \
  %D%/tree_phase.h %D%/tree_report.c %D%/tree_report.h

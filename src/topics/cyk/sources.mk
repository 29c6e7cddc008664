src_liblrtutor_a_SOURCES += \
  %D%/cyk_answers.c %D%/cyk_answers.h %D%/cyk_method.c %D%/normal_form_phase.c %D%/tables.h \
  %D%/triangle_sheet.c %D%/triangle_sheet.h

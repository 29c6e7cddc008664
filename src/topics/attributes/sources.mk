src_liblrtutor_a_SOURCES += \
  %D%/attributes.h %D%/definition_phase.c %D%/evaluate_method.c
